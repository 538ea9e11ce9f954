from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from heatweb.chapters.registry import chapters
from heatweb.quizzes.models import Attempt, Question, Sitting
from tests.site.pages import Page
from tests.site.quizzes.student import BALLS, PRACTICE, balls, right_answers, send, times, wrong_option
from tests.support import both_languages


def begin(client, address="/en/transient/quiz/", seed="5"):
    client.post(address, {"seed": seed})
    return Sitting.objects.get(seed=seed)


@pytest.mark.parametrize("label", chapters())
def test_a_chapter_quiz_can_be_passed_in_full(client, label):
    sitting = begin(client, f"/ar/{label}/quiz/")
    questions = list(sitting.questions.all())
    assert [each.chapter for each in questions] == [label] * 7
    assert {each.kind for each in questions} == {"problem", "concept"}
    for question in questions:
        send(client, question.get_absolute_url(), **right_answers(question)).assert_written_in("ar")
    assert not Sitting.objects.get().is_open
    assert "7 out of 7" in Page(client.get(f"/en/quizzes/{sitting.id}/")).text


def test_starting_twice_starts_one_quiz_and_it_can_be_resumed(client):
    fields = Page(client.get("/en/transient/quiz/")).fields
    assert client.post("/en/transient/quiz/", fields).url == client.post("/en/transient/quiz/", fields).url
    assert Page(client.get("/en/transient/quiz/")).link(str(Sitting.objects.get().id))


def test_the_next_quiz_asks_other_questions(client):
    first = begin(client)
    first.questions.update(score=1, scored=timezone.now())
    sources = [set(each.questions.values_list("source", flat=True)) for each in (first, begin(client, seed="6"))]
    assert not sources[0] & sources[1]


def test_a_review_mixes_chapters_and_brings_back_a_mistake(client):
    send(client, PRACTICE, time="1 s")
    questions = begin(client, "/en/review/").questions.all()
    assert len({each.chapter for each in questions}) >= 4
    assert questions.get(source=BALLS).asked["given"] != Question.objects.get(sitting__kind="practice").asked["given"]


def test_a_wrong_option_gets_its_own_explanation_once(client):
    question = begin(client).questions.filter(kind="concept").first()
    address, offer = question.get_absolute_url(), wrong_option(question)
    assert "Choose one of the options first." in send(client, address, choice="9").text
    assert offer.why["en"] not in Page(client.get(address)).text
    assert offer.why["en"] in send(client, address, choice=offer.place).text
    send(client, address, **right_answers(question))
    assert (Attempt.objects.count(), Question.objects.get(pk=question.pk).score) == (1, 0)
    assert offer.why["en"] in Page(client.get(question.sitting.get_absolute_url())).text


@pytest.mark.parametrize("ending", ["finished", "closes"])
def test_an_ended_quiz_marks_nothing_and_keeps_what_was_typed(client, ending):
    sitting = begin(client)
    if ending == "finished":
        client.post(sitting.get_absolute_url())
    else:
        Sitting.objects.update(closes=timezone.now() - timedelta(seconds=1))
    question = sitting.questions.filter(kind="problem").first()
    answers = right_answers(question)
    page = send(client, question.get_absolute_url(), **answers)
    assert "This quiz has ended" in page.text
    assert set(answers.values()) <= set(page.fields.values())
    assert not Attempt.objects.exists()


def test_nobody_else_sees_a_sitting(client):
    sitting, stranger = begin(client), Client()
    for page in ("", "1/", "2/check/"):
        address = sitting.get_absolute_url() + page
        assert client.get(address).status_code == 200
        assert (stranger.get(address).status_code, stranger.post(address).status_code) == (404, 404)


@both_languages
def test_progress_leads_from_a_slip_to_its_lesson_and_a_retry(client, language):
    address = f"/{language}/progress/"
    assert Page(client.get(address)).link("/conduction/quiz/")
    send(client, PRACTICE, time=times(balls()["time"], 3))
    page = Page(client.get(address))
    page.assert_written_in(language)
    suggestion = page.html.split('id="suggestion"')[1].split("</section>")[0]
    assert f"/lessons/{Question.objects.get().lesson}/" in suggestion
    assert f'/practice/{BALLS}/"' in suggestion
    assert Attempt.objects.get().marks["time"]["title"]["en"] in Page(client.get("/en/progress/")).text


def test_a_secure_topic_is_not_suggested(client):
    send(client, PRACTICE, **{name: part.written for name, part in balls().items()})
    page = Page(client.get("/en/progress/"))
    assert "100 %" in page.text
    assert "Most topics of “Transient conduction” are still untried." in page.text


def test_progress_takes_a_fixed_number_of_queries(client, django_assert_max_num_queries):
    for seed in "123":
        for question in begin(client, "/en/review/", seed).questions.all()[:3]:
            send(client, question.get_absolute_url(), **dict.fromkeys(right_answers(question), "1"))
    with django_assert_max_num_queries(5):
        client.get("/en/progress/")


@both_languages
@pytest.mark.parametrize("page", ["practice/", "review/", "boiling/quiz/", "progress/"])
def test_the_pages_are_in_one_language(client, language, page):
    Page(client.get(f"/{language}/{page}")).assert_written_in(language)
