import random

from heatweb.quizzes.models import Sitting
from solvers.transient import lumped_body
from tests.site.pages import HTMX, Page, solver_address
from tests.site.quizzes.student import BALLS, PRACTICE, send
from tests.support import every_solver

# A 4 cm steel ball, by hand: Lc = 6.667 mm, Bi = 0.04, τ = 85.5 s, θ = 0.2437, t = 120.7 s.
EXAMPLE = f"/en/examples/{BALLS}/check/"


def check(client, address, **values):
    return Page(client.post(address, {f"answer.1.{name}": entry for name, entry in values.items()}, follow=True))


def test_right_working_agrees(client):
    page = check(client, EXAMPLE, characteristic_length="6.67 mm", biot="0.04", time="2 min")
    assert "Every value that you typed agrees with ours." in page.text
    assert not Sitting.objects.exists()


def test_the_first_departure_is_named_and_later_steps_are_carried(client):
    page = check(client, EXAMPLE, radius="2 cm", characteristic_length="9 mm", biot="0.054", time="162.9 s")
    assert ": Characteristic length" in page.text.split("Your working departs at step")[1][:40]
    verdicts = [each.split()[-1] for each in page.values("div", "class") if each.startswith("field part")]
    assert [each for each in verdicts if each != "part"] == ["correct", "wrong", "carried", "carried"]


def test_a_departure_points_back_to_steps_left_blank(client):
    assert check(client, EXAMPLE, time="77 s").link("#field-1.time_constant")


def test_the_address_reproduces_the_check_for_changed_numbers(client):
    response = client.post(f"{EXAMPLE}?diameter=2+cm", {"answer.1.time": "60.3"}, headers=HTMX)
    page = Page(client.get(response["HX-Push-Url"]))
    assert "agrees with ours" in page.text
    assert page.fields["answer.1.time"] == "60.3"


def test_an_unreadable_value_is_kept_and_explained(client):
    page = check(client, EXAMPLE, time="4 kg")
    assert page.fields["answer.1.time"] == "4 kg"
    assert "This field takes a time" in page.text


def test_an_open_question_does_not_show_the_right_value(client):
    for page in (Page(client.get(PRACTICE)), send(client, PRACTICE, time="1")):
        checked = check(client, page.link("/check/"), time="77")
        assert "Your working departs" in checked.text
        assert 'class="working"' not in checked.html


def test_a_solution_found_backwards_can_be_checked(client):
    goal = {"solve_for": "diameter", "target_output": "time", "target": "1 min"}
    solution = Page(client.get(solver_address(lumped_body, page="solution/", **lumped_body.example(), **goal)))
    assert "agrees with ours" in check(client, solution.link("/check/"), radius="9.94 mm").text


@every_solver
def test_any_values_at_all_can_be_checked_for_every_solver(client, solver):
    address = Page(client.get(solver_address(solver, "ar", "solution/"))).link("/check/")
    names, chance = list(Page(client.get(address)).fields), random.Random(solver.id)
    for entries in (["0", "-1", "1e300"], ["0.001", "0.5", "3", "40", "700", "1e5"]):
        page = Page(client.post(address, {name: chance.choice(entries) for name in names}, follow=True))
        page.assert_written_in("ar")
        assert "يفترق حلك" in page.text
