import pytest
from django.contrib.auth.models import User

from heatweb.accounts.roles import make_instructor
from tests.site.authoring.editing import NEW, send


@pytest.fixture
def instructor(client):
    user = User.objects.create_user("instructor-01")
    make_instructor(user)
    client.force_login(user)
    return user


@pytest.fixture
def published(client, instructor):
    send(client, NEW, title_en="A steel ball", title_ar="")
    return instructor.examples.get()
