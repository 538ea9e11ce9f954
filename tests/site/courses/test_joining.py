import pytest

from heatweb.courses.models import Course
from tests.site.courses.classroom import begin, finish, person, press_start
from tests.site.pages import Page


def join(client, code):
    return client.post("/en/courses/", {"code": code}, follow=True)


def test_an_instructor_makes_a_course_and_a_student_joins_by_its_link(owner):
    page = Page(owner.post("/en/teach/", {"name": "ME 302", "time_zone": "Africa/Cairo"}, follow=True))
    newcomer = person("student-02")
    assert "ME 302" in Page(join(newcomer, Page(newcomer.get(page.link("?code="))).fields["code"])).text
    assert list(Course.objects.get(name="ME 302").students.all()) == [newcomer.user]


@pytest.mark.parametrize("typed", ["abcd2345", " ABCD - 2345 ", "ABCD-٢٣٤٥", "\u200fabcd–2345"])
def test_a_code_is_read_however_it_is_typed(course, typed):
    Course.objects.update(code="ABCD2345")
    join(person("student-02"), typed)
    assert course.students.count() == 1


@pytest.mark.parametrize(
    ("typed", "reason"),
    [("", "required"), ("ABC", "eight letters"), ("ABCD\x002345", "Null"), ("11111111", "No course has this join")],
)
def test_a_bad_code_is_refused_with_the_reason(course, typed, reason):
    assert reason in Page(join(person("student-02"), typed)).text
    assert not course.students.exists()


def test_guessing_stops_the_guesser_and_not_the_classmate_at_the_same_address(course):
    guesser, classmate = person("student-02"), person("student-03")
    for number in range(5):
        join(guesser, f"1111111{number}")
    refused = join(guesser, course.code)
    assert (refused.status_code, b"Too many wrong tries" in refused.content) == (429, True)
    join(classmate, course.code)
    assert list(course.students.all()) == [classmate.user]


def test_a_changed_code_and_a_closed_course_let_nobody_new_in(owner, course, student):
    admission, newcomer = f"/en/teach/courses/{course.pk}/admission/", person("student-02")
    owner.post(admission, {"new_code": ""})
    assert "No course has" in Page(join(newcomer, course.code)).text
    owner.post(admission, {"close": ""})
    course.refresh_from_db()
    assert "closed to new students" in Page(join(newcomer, course.code)).text
    assert list(course.students.all()) == [student.user]
    owner.post(admission)
    assert "You have joined" in Page(join(newcomer, course.code)).text


def test_the_owner_does_not_become_a_student(owner, course):
    assert "your own course" in Page(join(owner, course.code)).text


def test_leaving_and_joining_again_gives_no_attempt_back(course, quiz, student):
    course.quizzes.update(attempt_limit=1)
    finish(student, begin(student, quiz))
    student.post(f"/en/courses/{course.pk}/leave/")
    assert student.get(course.get_absolute_url()).status_code == 404
    join(student, course.code)
    assert "used all your attempts" in Page(press_start(student, quiz, 2)).text
