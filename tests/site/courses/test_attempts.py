from datetime import timedelta

from django.utils import timezone

from heatweb.courses import attempts
from heatweb.courses.models import Quiz
from heatweb.examples.models import Example
from heatweb.quizzes.models import Attempt, Sitting
from tests.site.courses.classroom import CONCEPT, SPHERE, answer, begin, finish, own_example, person, press_start
from tests.site.pages import Page


def test_each_student_and_each_attempt_has_its_own_numbers(course, quiz, student):
    first = begin(student, quiz)
    finish(student, first)
    sittings = [first, begin(student, quiz, 2), begin(person("student-02", joins=course), quiz)]
    assert len({each.seed for each in sittings}) == 3
    assert len({str(each.questions.first().asked["given"]) for each in sittings}) == 3


def test_a_double_click_and_an_old_page_use_no_attempt(quiz, student):
    for number in (1, 1, 2, 0):
        sitting = begin(student, quiz, number)
    finish(student, sitting)
    assert press_start(student, quiz).redirect_chain[-1][0] == sitting.get_absolute_url()
    assert Sitting.objects.count() == 1


def test_two_requests_that_overlap_start_one_attempt(quiz, student, monkeypatch):
    ask = attempts.ask

    def ask_while_the_other_request_runs(item, seed):
        monkeypatch.setattr(attempts, "ask", ask)
        attempts.start(quiz, student.user, 1)
        return ask(item, seed)

    monkeypatch.setattr(attempts, "ask", ask_while_the_other_request_runs)
    assert begin(student, quiz).questions.count() == 2
    assert Sitting.objects.count() == 1


def test_the_attempt_limit_holds(course, quiz, student):
    Quiz.objects.update(attempt_limit=2)
    for number in (1, 2):
        finish(student, begin(student, quiz, number))
    assert "used all your attempts" in Page(press_start(student, quiz, 3)).text
    assert Sitting.objects.count() == 2
    assert Page(student.get(course.get_absolute_url())).values("form", "action") == []


def test_a_changed_closing_date_reaches_an_attempt_that_is_under_way(owner, course, quiz, student):
    question, settings = begin(student, quiz).questions.first(), f"{quiz.get_absolute_url()}settings/"
    owner.post(settings, {"title": "Week 1", "closes": "2020-01-01T00:00"})
    answer(student, question)
    assert not Attempt.objects.exists()
    assert "This quiz has closed." in Page(press_start(person("student-02", joins=course), quiz)).text
    owner.post(settings, {"title": "Week 1", "closes": ""})
    answer(student, question)
    assert Attempt.objects.count() == 1


def test_the_owner_can_try_a_closed_draft_and_a_student_cannot(owner, quiz, student):
    Quiz.objects.update(published=False, closes=timezone.now() - timedelta(days=1))
    assert begin(owner, quiz).is_open
    assert press_start(student, quiz).status_code == 404


def test_a_withdrawn_example_leaves_new_attempts_and_stays_in_old_ones(owner, course, quiz, student):
    example = own_example(owner, audience="course", course=course)
    Quiz.objects.update(contents=[example.id, SPHERE, CONCEPT])
    asked = begin(student, quiz).questions.first()
    Example.objects.filter(id=example.id).update(audience="draft", statement={"en": "Rewritten"})
    assert [each.source for each in begin(person("student-02", joins=course), quiz).questions.all()] == [
        SPHERE,
        CONCEPT,
    ]
    owner.post(f"{quiz.get_absolute_url()}delete/")
    assert "Its diameter is" in Page(student.get(asked.get_absolute_url())).text
