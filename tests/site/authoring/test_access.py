import pytest
from django.contrib.auth.models import User
from django.core.management import call_command
from django.test import Client

from heatweb.accounts.roles import make_instructor
from heatweb.courses.models import Course
from heatweb.examples.models import INSTRUCTORS_PREFIX, Example
from heatweb.quizzes.models import Attempt
from tests.site.authoring.editing import NEW, editor_of, send
from tests.site.pages import Page
from tests.support import EXAMPLE_IDS, FIXTURE_FILES


@pytest.fixture
def course(instructor):
    return Course.objects.create(name="Heat 1", owner=instructor)


@pytest.fixture
def people(client, course):
    student, outsider, colleague = map(User.objects.create_user, ("student-01", "student-02", "instructor-02"))
    make_instructor(colleague)
    course.students.add(student)
    Course.objects.create(name="Heat 2", owner=colleague).students.add(outsider)
    clients = {"owner": client, "anonymous": Client()}
    for role, user in {"student": student, "outsider": outsider, "colleague": colleague}.items():
        clients[role] = Client()
        clients[role].force_login(user)
    return clients


@pytest.mark.parametrize(
    ("audience", "readers"),
    [
        ("draft", {"owner"}),
        ("course", {"owner", "student"}),
        ("everyone", {"owner", "student", "outsider", "colleague", "anonymous"}),
    ],
)
def test_one_rule_decides_who_sees_an_example(people, published, course, audience, readers):
    Example.objects.filter(id=published.id).update(audience=audience, course=course)
    last_built_in = Example.objects.built_in().filter(chapter="transient").last()
    for role, client in people.items():
        lists = ("/en/examples/", "/en/transient/", "/api/v1/examples", last_built_in.get_absolute_url())
        seen = {published.id.encode() in client.get(address).content for address in lists}
        seen.add(client.get(published.get_absolute_url()).status_code == 200)
        seen.add(client.post(f"/api/v1/examples/{published.id}", {}, "application/json").status_code == 200)
        assert seen == {role in readers}, role
    assert (people["colleague"].get(f"{editor_of(published)}copy/").status_code == 200) == ("colleague" in readers)


@pytest.mark.parametrize("page", ["", "export/", "unpublish/", "delete/"])
def test_only_the_owner_handles_an_example(people, published, page):
    before = Example.objects.values().get(id=published.id)
    method = "get" if page == "export/" else "post"
    for role, status in {"anonymous": 302, "student": 403, "colleague": 404}.items():
        assert getattr(people[role], method)(editor_of(published) + page).status_code == status
    assert Example.objects.values().get(id=published.id) == before
    assert getattr(people["owner"], method)(f"/en/teach/examples/{EXAMPLE_IDS[0]}/{page}").status_code == 404


def test_nobody_publishes_into_the_course_of_another(people, course):
    assert send(people["colleague"], NEW, audience=course.pk).status_code == 200
    assert not course.examples.exists()


def test_the_example_of_a_deleted_course_is_kept_and_stays_private(client, people, published, course):
    send(client, editor_of(published), audience=course.pk)
    course.delete()
    assert people["student"].get(published.get_absolute_url()).status_code == 404
    assert b"Choose who will see" in send(client, editor_of(published)).content


def test_loading_the_built_in_examples_cannot_touch_those_of_instructors(published):
    assert published.id.startswith(INSTRUCTORS_PREFIX)
    assert not [each for each in EXAMPLE_IDS if each.startswith(INSTRUCTORS_PREFIX)]
    before = Example.objects.values().get(id=published.id)
    call_command("loaddata", *FIXTURE_FILES, verbosity=0)
    assert Example.objects.values().get(id=published.id) == before


def test_editing_or_withdrawing_an_example_never_changes_a_past_attempt(client, people, published):
    student, practice = people["student"], f"/en/practice/{published.id}/?seed=1"
    student.post(practice, Page(student.get(practice)).fields | {"answer.time": "1 s"})
    [attempt] = Attempt.objects.all()
    address = f"/en/quizzes/{attempt.question.sitting_id}/1/"

    def seen():
        return Page(student.get(address, follow=True)).text, list(Attempt.objects.values())

    before = seen()
    send(client, editor_of(published), title_en="Another", statement_en="Other words", **{"given-conductivity": "20"})
    assert seen() == before
    for step in ("unpublish/", "delete/"):
        client.post(editor_of(published) + step)
        assert "A steel ball" in seen()[0]
        assert seen()[1] == before[1]
