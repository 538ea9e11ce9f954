from datetime import UTC, datetime

import pytest

from heatweb.courses.models import Course, OwnConcept, Quiz
from heatweb.examples.models import Example
from heatweb.quizzes import concepts
from tests.site.courses.classroom import CONCEPT, PLATE, SPHERE, begin, own_example, person
from tests.site.pages import Page

WRITTEN = {
    "chapter": "transient",
    "question_en": "Is <b>{this}</b> `lumped`?",
    **{"text0_en": "Yes", "why0_en": "Bi is small.", "text2_en": "No", "why2_en": "Look at Bi."},
}


def listed(client, address):
    return [each.removeprefix("item-") for each in Page(client.get(address)).values("li", "id")]


def test_the_course_page_keeps_the_order_that_the_instructor_gives_it(owner, course, quiz, student):
    address = f"/en/teach/courses/{course.pk}/"
    owner.post(f"{address}examples/", {"pick": [SPHERE, PLATE], "done": ""})
    assert listed(student, course.get_absolute_url()) == [quiz.key, PLATE, SPHERE]
    for button in ({"up": SPHERE}, {"down": quiz.key}, {"up": SPHERE}, {"down": "nothing"}, {"down": PLATE}):
        owner.post(address, button)
    assert listed(student, course.get_absolute_url()) == [SPHERE, quiz.key, PLATE]
    owner.post(address, {"remove": SPHERE})
    assert listed(student, course.get_absolute_url()) == [quiz.key, PLATE]
    assert "self-assessment: the solvers stay open" in Page(student.get(course.get_absolute_url())).text


def test_an_example_is_on_the_page_for_as_long_as_it_is_published_for_the_course(owner, course, student):
    example = own_example(owner, audience="course", course=course)
    assert listed(student, course.get_absolute_url()) == [example.id]
    owner.post(f"/en/teach/courses/{course.pk}/", {"up": example.id})
    Example.objects.filter(id=example.id).update(audience="draft")
    assert listed(student, course.get_absolute_url()) == []
    assert "Not published for this class" in Page(owner.get(f"/en/teach/courses/{course.pk}/")).text


def test_deleting_a_course_keeps_its_examples_as_drafts_and_the_students_attempts(owner, course, quiz, student):
    example, sitting = own_example(owner, audience="course", course=course), begin(student, quiz)
    owner.post(f"/en/teach/courses/{course.pk}/delete/")
    example.refresh_from_db()
    assert (example.audience, Quiz.objects.count()) == ("draft", 0)
    assert "Week 1" in Page(student.get(sitting.get_absolute_url())).text


def test_a_new_quiz_is_a_draft_until_it_has_a_question_and_is_published(owner, course, student):
    settings = {"title": "Week 2", "closes": "2090-03-01T23:30", "attempt_limit": "٢"}
    owner.post(f"/en/teach/courses/{course.pk}/new-quiz/", settings)
    quiz = Quiz.objects.get()
    assert (quiz.closes, quiz.attempt_limit) == (datetime(2090, 3, 1, 21, 30, tzinfo=UTC), 2)
    assert 'value="2090-03-01T23:30"' in Page(owner.get(f"{quiz.get_absolute_url()}settings/")).html
    assert "First add a question" in Page(owner.post(f"{quiz.get_absolute_url()}publish/", follow=True)).text
    owner.post(f"{quiz.get_absolute_url()}questions/", {"pick": SPHERE})
    assert listed(student, course.get_absolute_url()) == []
    owner.post(f"{quiz.get_absolute_url()}publish/")
    assert "It closes on 1 March 2090 at 23:30" in Page(student.get(course.get_absolute_url())).text


@pytest.mark.parametrize(
    ("field", "typed"),
    [
        *(("title", each) for each in ("", "a\0b", "x" * 201)),
        *(("closes", each) for each in ("soon", "0001-01-01T00:00", "9999-12-31T23:59", "2030-02-30T10:00")),
        *(("attempt_limit", each) for each in ("0", "1.5", "9" * 5000)),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_a_bad_setting_is_marked_at_its_field_and_the_rest_is_kept(owner, quiz, field, typed):
    sent = {"title": "Renamed", "attempt_limit": "3", field: typed}
    page = Page(owner.post(f"{quiz.get_absolute_url()}settings/", sent))
    assert [each["name"] for _, each in page.elements if "aria-invalid" in each] == [field]
    assert (page.fields["title"], page.fields["attempt_limit"]) == (sent["title"], sent["attempt_limit"])
    assert Quiz.objects.get().title == "Week 1"


def test_a_form_that_is_sent_twice_makes_one_thing(owner, course, quiz):
    for _ in range(2):
        owner.post("/en/teach/", {"name": "ME 302", "time_zone": "UTC"})
        owner.post(f"/en/teach/courses/{course.pk}/new-quiz/", {"title": "Week 2"})
        owner.post(f"{quiz.get_absolute_url()}new-concept/", WRITTEN)
    assert [each.objects.count() for each in (Course, Quiz, OwnConcept)] == [2, 2, 1]
    assert len(listed(owner, quiz.get_absolute_url())) == 3


def test_the_picker_offers_everything_and_saves_on_the_way_to_another_chapter(owner, quiz):
    address = f"{quiz.get_absolute_url()}questions/"
    response = owner.post(address, {"was": [SPHERE], "pick": [PLATE], "shelf": "boiling"})
    quiz.refresh_from_db()
    assert (quiz.contents, response.url) == ([CONCEPT, PLATE], f"{address}?shelf=boiling")
    shelves = [Page(owner.get(address, {"shelf": name})) for name in Page(owner.get(address)).values("button", "value")]
    offered = [each["value"] for page in shelves for _, each in page.elements if each.get("name") == "pick"]
    assert sorted(offered) == sorted([*Example.objects.values_list("id", flat=True), *concepts.built_in()])


@pytest.mark.parametrize("words", ["COPPER spheres", "الكره النحاسيه"])
def test_the_picker_searches_in_both_languages(owner, quiz, words):
    found = Page(owner.post(f"{quiz.get_absolute_url()}questions/", {"q": words}, follow=True)).values("input", "value")
    assert (SPHERE in found, PLATE in found) == (True, False)


def test_another_instructors_private_work_cannot_be_picked(owner, quiz):
    other = person("instructor-02", teaches=True)
    other.post("/en/teach/concepts/new/", WRITTEN)
    foreign = [own_example(other, audience="draft").id, OwnConcept.objects.get().concept.id, "nothing\0"]
    owner.post(f"{quiz.get_absolute_url()}questions/", {"pick": foreign})
    assert Quiz.objects.get().contents == [SPHERE, CONCEPT]


def test_too_many_questions_are_refused_and_stay_ticked(owner, quiz):
    picks = list(Example.objects.filter(chapter="exchangers").values_list("id", flat=True)[:29])
    page = Page(owner.post(f"{quiz.get_absolute_url()}questions/?shelf=exchangers", {"pick": picks, "shelf": "cycles"}))
    assert "at most 30 questions, and these would make 31" in page.text
    assert [each["value"] for _, each in page.elements if "checked" in each] == picks
    assert Quiz.objects.get().contents == [SPHERE, CONCEPT]


def test_an_own_concept_question_is_asked_as_text_in_either_language(owner, quiz, student):
    owner.post(f"{quiz.get_absolute_url()}new-concept/", WRITTEN)
    question = begin(student, quiz).questions.last()
    page = Page(student.get(question.get_absolute_url().replace("/en/", "/ar/")))
    assert all(each in page.text for each in (WRITTEN["question_en"], "Yes", "No"))


@pytest.mark.parametrize(
    ("change", "marked"),
    [
        ({"why2_en": " "}, ["why2_en"]),
        ({"text2_en": "", "why2_en": ""}, ["text1_en", "why1_en"]),
        ({"text2_en": "Yes"}, ["text0_en", "text2_en"]),
        ({"question_ar": "هل؟"}, ["text0_ar", "why0_ar", "text2_ar", "why2_ar"]),
        ({"chapter": "none"}, ["chapter"]),
    ],
)
def test_an_incomplete_concept_question_is_marked_where_it_lacks(owner, change, marked):
    page = Page(owner.post("/en/teach/concepts/new/", WRITTEN | change))
    assert [each["name"] for _, each in page.elements if "aria-invalid" in each] == marked
    assert (page.fields["question_en"], OwnConcept.objects.count()) == (WRITTEN["question_en"], 0)


def test_editing_and_deleting_a_concept_question_leave_a_past_attempt_alone(owner, quiz, student):
    owner.post(f"{quiz.get_absolute_url()}new-concept/", WRITTEN)
    asked, address = begin(student, quiz).questions.last(), OwnConcept.objects.get().get_absolute_url()
    owner.post(address, Page(owner.get(address)).fields | {"question_en": "Changed?"})
    assert "Changed?" in Page(owner.get(quiz.get_absolute_url())).text
    owner.post(f"{address}delete/")
    assert listed(owner, quiz.get_absolute_url()) == [SPHERE, CONCEPT]
    assert WRITTEN["question_en"] in Page(student.get(asked.get_absolute_url())).text
