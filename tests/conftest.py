import pytest
from django.core.management import call_command
from hypothesis import settings

from tests.support import FIXTURE_FILES, FUZZ

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200 * FUZZ)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        call_command("loaddata", *(path.name for path in FIXTURE_FILES), verbosity=0)
