import csv
import io
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from heatweb.courses.models import Quiz
from tests.site.courses.classroom import (
    CONCEPT,
    PLATE,
    RADIUS_SLIP,
    answer,
    begin,
    biot_from_the_radius,
    finish,
    own_example,
    person,
)
from tests.site.pages import Page
from tests.site.quizzes.student import wrong_option


@pytest.fixture
def answered(owner, course, quiz, student):
    """One student slips twice and recovers, one slips and gives up, one is right at once, one stays away."""
    second, third = person("سارة علي", joins=course), person("-2+3", joins=course)
    person("student-04", joins=course)
    problem, concept = begin(student, quiz).questions.all()
    for suffix in ("", "e0"):
        answer(student, problem, biot=f"{float(biot_from_the_radius(problem)):.7f}{suffix}")
    answer(student, problem)
    answer(student, concept, choice=wrong_option(concept).place)
    for client in (second, owner):
        problem = begin(client, quiz).questions.first()
        answer(client, problem, biot=biot_from_the_radius(problem))
    for question in begin(third, quiz).questions.all():
        answer(third, question)
    finish(third, begin(third, quiz, 2))
    return wrong_option(concept).text["en"]


def table(response):
    assert response.content.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))


def test_the_report_counts_attempts_successes_and_slips_and_not_the_owners_trial(owner, quiz, answered):
    text = Page(owner.get(f"{quiz.get_absolute_url()}report/")).text
    problem, concept = text.split("Attempts ")[1:]
    assert "In the course 4 Have started 3 Have finished 2" in text
    assert problem.startswith("3 Success rate 67 % At the first try 33 %")
    assert (RADIUS_SLIP in problem, "2 of 3" in problem) == (True, True)
    assert concept.startswith("2 Success rate 50 % At the first try 50 %")
    assert (answered in concept, "1 of 2" in concept) == (True, True)


def test_the_charts_show_the_same_figures_and_are_private(owner, quiz, answered):
    address = f"{quiz.get_absolute_url()}report/"
    pictures = [owner.get(each) for each in Page(owner.get(address)).values("img", "src")[1:]]
    assert [(each["Content-Type"], "private" in each["Cache-Control"]) for each in pictures] == [
        ("image/svg+xml", True)
    ] * 2
    assert table(owner.get(f"{address}slips.csv"))[1:] == [[RADIUS_SLIP, "2"]]
    assert [row[1] for row in table(owner.get(f"{address}questions.csv"))[1:]] == ["50", "67"]


def test_the_marks_are_the_best_attempts_and_no_cell_is_a_formula(owner, course, answered):
    Quiz.objects.update(title="=1+1")
    assert table(owner.get(f"/en/teach/courses/{course.pk}/marks.csv")) == [
        ["Student", "'=1+1: best mark out of 100", "'=1+1: attempts"],
        ["'-2+3", "100", "2"],
        ["student-01", "50", "1"],
        ["student-04", "", "0"],
        ["سارة علي", "0", "1"],
    ]


def test_each_students_progress_is_shown_until_they_are_removed(owner, course, quiz, student, answered):
    address = f"/en/teach/courses/{course.pk}/students/"
    text = Page(owner.get(address)).text
    assert "student-01 1 of 1 50 % student-04 0 of 1 Not started سارة علي 0 of 1 0 % under way" in text
    assert "student-01" not in Page(owner.get(address, {"q": "سارة\0", "page": "x"})).text
    assert re.search(f"[0-9] : {RADIUS_SLIP} .* {answered}", Page(owner.get(f"{address}{student.user.pk}/")).text)
    owner.post(f"{address}{student.user.pk}/remove/")
    assert "In the course 3 Have started 2" in Page(owner.get(f"{quiz.get_absolute_url()}report/")).text


def test_a_question_that_was_taken_out_stays_in_the_report(owner, quiz, answered):
    Quiz.objects.update(contents=[CONCEPT, PLATE])
    text = Page(owner.get(f"{quiz.get_absolute_url()}report/")).text
    assert "Nobody has answered it yet" in text
    assert "No longer in the quiz Attempts 3" in text


def test_a_quiz_that_nobody_has_taken_has_a_report_without_charts(owner, quiz):
    assert "<figure" not in Page(owner.get(f"{quiz.get_absolute_url()}report/")).html
    assert owner.get(f"{quiz.get_absolute_url()}report/slips.svg").status_code == 404


def test_no_page_takes_more_queries_for_a_larger_class(owner, course, quiz, student):
    teach = f"/en/teach/courses/{course.pk}/"
    addresses = ["/en/teach/", teach, course.get_absolute_url(), f"{quiz.get_absolute_url()}report/"]
    addresses += [teach + each for each in ("students/", f"students/{student.user.pk}/", "marks.csv")]

    def grow(client):
        example = own_example(owner, audience="course", course=course)
        for each in (quiz, course.quizzes.create(title="More", contents=[CONCEPT, example.id], published=True)):
            for taker in (student, client):
                answer(taker, begin(taker, each).questions.first())
        with CaptureQueriesContext(connection) as queries:
            assert {owner.get(address).status_code for address in addresses} == {200}
        return len(queries)

    assert grow(person("student-02", joins=course)) == grow(person("student-03", joins=course))
