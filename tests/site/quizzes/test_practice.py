import pytest
from django.contrib.auth.models import User
from django.test import Client

from heatweb.examples.models import Audience, Example
from heatweb.quizzes.models import Attempt, Question, Sitting
from tests.site.pages import HTMX, Page
from tests.site.quizzes.student import BALLS, PRACTICE, balls, send, times
from tests.support import both_languages, every_example


def test_the_address_gains_a_seed_and_looking_stores_nothing(client):
    response = client.get(f"/en/practice/{BALLS}/", follow=True)
    [(address, _)] = response.redirect_chain
    assert "?seed=" in address
    assert Page(response).text == Page(Client().get(address)).text
    assert not Sitting.objects.exists()
    assert "sessionid" not in client.cookies


@every_example
def test_a_question_shows_its_numbers_and_help_but_no_answer(client, example_id):
    language = "ar" if len(example_id) % 2 else "en"
    address = f"/{language}/practice/{example_id}/?seed=1"
    page = send(client, address, help="hint")
    page.assert_written_in(language)
    assert "outcome" not in page.html.replace("data-outcome", "")
    assert Question.objects.get().lesson


def test_a_slip_is_named_and_linked_and_the_next_part_is_carried(client):
    parts = balls()
    page = send(client, PRACTICE, biot=times(parts["biot"], 3), time=times(parts["time"], 3))
    marks = Attempt.objects.get().marks
    assert [marks[name]["verdict"] for name in ("biot", "time")] == ["wrong", "carried"]
    assert marks["biot"]["feedback"]["en"] in page.text.replace("\xa0", " ")
    assert page.link(f"/lessons/{marks['biot']['lesson']}/")
    assert "Tries left: 2 of 3." in page.text
    assert Question.objects.get().score == pytest.approx(0.5 / 5)


@pytest.mark.parametrize("entry", ["abc", "4 kg", "1,013 s", "9**9**9", "1" * 500, "<b>\0</b>", "nan"])
def test_what_cannot_be_read_costs_no_try_and_is_kept(client, entry):
    send(client, PRACTICE, time=entry, biot="0.5")
    page = Page(client.get(PRACTICE))
    assert not Attempt.objects.exists()
    assert (page.fields["answer.time"], page.fields["answer.biot"]) == (entry.replace("\0", "\ufffd"), "0.5")
    assert page.values("input", "aria-invalid") == ["true"]
    assert "Tries left: 3 of 3." in page.text


def test_a_doubtful_entry_is_settled_by_a_button(client):
    page = send(client, PRACTICE, time="1,013 s")
    client.post(PRACTICE, page.fields | {"reading": page.values("button", "value")[1]})
    assert Attempt.objects.get().typed == {"time": "1013 s"}


def test_a_double_click_or_a_stale_page_counts_once(client):
    first = Page(client.get(PRACTICE)).fields | {"answer.time": " ٥ min"}
    for fields in (first, first, first | {"answer.time": "7 s"}, first):
        assert "<html" not in client.post(PRACTICE, fields, headers=HTMX).content.decode()
    assert [each.typed for each in Attempt.objects.all()] == [{"time": " ٥ min"}, {"time": "7 s"}]
    assert Sitting.objects.count() == 1


def test_three_tries_end_the_question_and_show_the_solution(client):
    for entry in ("1", "2", "3"):
        page = send(client, PRACTICE, time=entry)
    assert f"Our answer: {balls()['time'].written}" in page.text
    assert "Assumptions" in page.text
    client.post(PRACTICE, {"answer.time": balls()["time"].written})
    assert (Attempt.objects.count(), Question.objects.get().score) == (3, 0)


def test_parts_can_be_answered_over_several_tries(client):
    answers = {name: part.written for name, part in balls().items()}
    send(client, PRACTICE, biot=answers.pop("biot"))
    client.post(PRACTICE, {f"answer.{name}": entry for name, entry in answers.items()})
    assert "Every part is right." in Page(client.get(PRACTICE)).text
    assert Question.objects.get().score == 1
    assert Sitting.objects.get().finished


@both_languages
def test_help_comes_by_degrees(client, language):
    address = PRACTICE.replace("/en/", f"/{language}/")
    assert Page(client.get(address)).values("button", "value") == ["hint"]
    page = send(client, address, help="hint", time="12")
    assert (page.html.count('class="working"'), page.fields["answer.time"]) == (0, "12")
    for _ in range(2):
        page = send(client, address, help="1")
    assert (page.html.count('class="working"'), page.values("button", "value")) == (1, ["2", "solution"])
    page = send(client, address, help="solution")
    page.assert_written_in(language)
    assert balls()["time"].written in page.text
    assert (Attempt.objects.count(), Question.objects.get().done) == (0, True)


def test_a_value_that_help_has_shown_earns_nothing(client):
    parts = balls()
    while parts["biot"].written not in (page := send(client, PRACTICE, help="hint")).text:
        send(client, PRACTICE, help=page.values("button", "value")[0])
    send(client, PRACTICE, **{name: part.written for name, part in parts.items()})
    assert Question.objects.get().score == pytest.approx(4 / 5)


def test_the_next_step_passes_over_what_is_already_right(client):
    send(client, PRACTICE, biot=balls()["biot"].written)
    page = send(client, PRACTICE, help="hint")
    assert (
        "Time constant" in send(client, PRACTICE, help=page.values("button", "value")[0]).text.split("Biot number")[-1]
    )


def test_an_attempt_outlives_its_example(client):
    before = send(client, PRACTICE, time="12 s").text
    example = Example.objects.get(id=BALLS)
    example.givens[0]["text"], example.statement["en"] = "9 cm", "Changed."
    example.save()
    assert Page(client.get(PRACTICE)).text == before
    example.delete()
    assert "Tries left: 1 of 3." in send(client, PRACTICE, time="13 s").text
    assert Client().get(PRACTICE).status_code == 404


def test_an_edit_before_the_first_answer_is_not_marked_against(client):
    fields = Page(client.get(PRACTICE)).fields | {"answer.time": "12 s"}
    Example.objects.filter(id=BALLS).update(title={"en": "Edited", "ar": "معدل"})
    page = Page(client.post(PRACTICE, fields))
    assert "was edited" in page.text
    assert (page.fields["answer.time"], Attempt.objects.count()) == ("12 s", 0)


def test_progress_moves_to_the_account_and_leaves_the_browser(client):
    User.objects.create_user("student-01", password="a long password")
    send(client, PRACTICE, time="12 s")
    client.post("/en/accounts/login/", {"username": "student-01", "password": "a long password"})
    assert Sitting.objects.values_list("user__username", "visitor").get() == ("student-01", "")
    assert "Tries left: 2 of 3." in Page(client.get(PRACTICE)).text
    client.post("/en/accounts/logout/")
    assert "Tries left: 3 of 3." in Page(client.get(PRACTICE)).text
    send(client, PRACTICE, time="14 s")
    assert [each.attempts.count() for each in Question.objects.all()] == [1, 1]


@pytest.mark.parametrize(
    "address", [f"/en/practice/{BALLS}/?seed=x", "/en/practice/none/", "/en/practice/none/?seed=1"]
)
def test_no_such_question(client, address):
    assert client.get(address).status_code == 404


def test_a_draft_cannot_be_practised(client):
    Example.objects.filter(id=BALLS).update(audience=Audience.DRAFT)
    addresses = PRACTICE, f"/en/practice/{BALLS}/check/?seed=1", f"/api/v1/practice/{BALLS}?seed=1"
    assert [client.get(each).status_code for each in addresses] == [404] * 3


def test_answers_need_the_pages_token():
    assert Client(enforce_csrf_checks=True).post(PRACTICE, {"answer.time": "1"}).status_code == 403
