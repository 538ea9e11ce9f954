import pytest

from heatweb.quizzes.models import Sitting
from tests.site.quizzes.student import BALLS
from tests.support import every_example, is_arabic

ADDRESS = f"/api/v1/practice/{BALLS}?seed=3"


def post(client, address, **body):
    return client.post(address, body, content_type="application/json")


@every_example
def test_the_key_comes_from_the_numbers_shown_and_zero_is_wrong(client, example_id):
    address = f"/api/v1/practice/{example_id}?seed=11"
    question = client.get(address).json()
    key = post(client, f"/api/v1/examples/{example_id}", given=question["given"]).json()["answers"]
    assert question["asks"] == list(key)
    for entry, verdict in (("{value:.3g} {unit}", "correct"), ("{value:.4g}", "correct"), ("0", "wrong")):
        marks = post(client, address, answers={name: entry.format(**each) for name, each in key.items()}).json()[
            "marks"
        ]
        assert {name: (each["verdict"], each["slip"]) for name, each in marks.items()} == dict.fromkeys(
            key, (verdict, None)
        )


def test_a_seed_is_one_question(client):
    given = [client.get(f"/api/v1/practice/{BALLS}?seed={seed}").json()["given"] for seed in ("3", "003", "4")]
    assert given[0] == given[1] != given[2]


def test_only_what_was_sent_is_marked_and_nothing_is_stored(client):
    marks = post(client, f"{ADDRESS}&lang=ar", answers={"time": "٢ min", "heat": "5 kg"}).json()["marks"]
    assert list(marks) == ["time", "heat"]
    assert (marks["time"]["read_as"], marks["heat"]["verdict"]) == ("2 min", "unreadable")
    assert is_arabic(marks["heat"]["feedback"])
    assert not Sitting.objects.exists()
    assert not client.cookies


@pytest.mark.parametrize(
    ("address", "body", "status", "field"),
    [
        (f"/api/v1/practice/{BALLS}", {}, 422, "seed"),
        (f"/api/v1/practice/{BALLS}?seed=1.5", {}, 422, "seed"),
        (f"/api/v1/practice/{BALLS}?seed={'9' * 5000}", {}, 422, "seed"),
        (ADDRESS, {"answers": {"speed": "1"}}, 422, "speed"),
        (ADDRESS, {"answers": {"time": ["1"]}}, 422, "time"),
        (ADDRESS, {"answers": "1"}, 400, "answers"),
        ("/api/v1/practice/none?seed=1", {}, 404, "__all__"),
    ],
    ids=range(7),
)
def test_a_bad_call_names_its_field(client, address, body, status, field):
    response = post(client, address, **body)
    assert (response.status_code, list(response.json()["errors"])) == (status, [field])
