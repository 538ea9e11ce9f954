import pytest

from heatweb.courses.models import Course
from tests.site.courses.classroom import CONCEPT, SPHERE, person


@pytest.fixture
def owner():
    return person("instructor-01", teaches=True)


@pytest.fixture
def course(owner):
    return Course.objects.create(owner=owner.user, name="ME 301", time_zone="Africa/Khartoum")


@pytest.fixture
def quiz(course):
    return course.quizzes.create(title="Week 1", contents=[SPHERE, CONCEPT], published=True)


@pytest.fixture
def student(course):
    return person("student-01", joins=course)
