"""Adding and removing rows, as a browser without JavaScript does it."""

import pytest

from solvers.conduction import layered_wall, wall_design
from tests.site.pages import Page, solver_address


def pressing(client, solver, *presses):
    """Each press is what a button sends, with any fields that were changed before it."""
    page = Page(client.get(solver_address(solver)))
    for press in presses:
        page = Page(client.post(solver_address(solver), page.fields | press, follow=True))
    return page


def thicknesses(page):
    return [entry for name, entry in page.fields.items() if name.startswith("thickness_")]


def test_a_new_row_starts_from_its_example_and_what_was_typed_stays(client):
    page = pressing(client, layered_wall, {"add_row": "1", "thickness_1": "9 cm"})
    assert thicknesses(page) == ["9 cm", "115 mm", "110 mm", "25 mm"]
    assert "Resistance of layer 4" in page.text


def test_later_rows_move_up_with_their_materials(client):
    page = pressing(client, layered_wall, {"material_3": "copper", "fill": "material_3"}, {"remove_row": "2"})
    assert thicknesses(page) == ["230 mm", "110 mm"]
    assert (page.fields["material_2"], page.fields["conductivity_2"]) == ("copper", "380 W/(m·K)")


@pytest.mark.parametrize(("button", "count"), [("add_row", 6), ("remove_row", 1)])
def test_the_buttons_stop_at_the_limits(client, button, count):
    page = pressing(client, layered_wall, *[{button: "1"}] * 4)
    assert len(thicknesses(page)) == count
    assert button not in page.values("button", "name")


@pytest.mark.parametrize(("sought", "removed", "now"), [("2", "1", "1"), ("2", "3", "2"), ("3", "3", "2")])
def test_a_choice_that_points_at_a_row_follows_it(client, sought, removed, now):
    page = pressing(client, wall_design, {"sought_layer": sought, "remove_row": removed})
    assert page.fields["sought_layer"] == now
    assert "cannot be solved" not in page.text


@pytest.mark.parametrize(("removed", "unknown"), [("1", "thickness_2"), ("3", "")])
def test_the_input_to_solve_for_follows_its_row(client, removed, unknown):
    goal = {"solve_for": "thickness_3", "target_output": "heat_flux", "target": "500"}
    page = pressing(client, layered_wall, goal | {"remove_row": removed})
    assert page.fields["solve_for"] == unknown
    assert "cannot be solved" not in page.text
