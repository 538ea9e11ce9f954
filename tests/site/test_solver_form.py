import pytest
from django.test import Client

from solvers.transient import lumped_body
from tests.site.pages import HTMX, Page, solver_address
from tests.support import both_languages

ADDRESS = solver_address(lumped_body)


@pytest.fixture
def submit(client):
    """Presses Solve on a fresh form with some fields changed."""

    def post(language="en", headers=None, **changes):
        address = solver_address(lumped_body, language)
        fields = Page(client.get(address)).fields | changes
        return Client(enforce_csrf_checks=True).post(address, fields, headers=headers, follow=True)

    return post


def test_htmx_gets_a_fragment_and_an_address_that_reproduces_it(client, submit):
    response = submit(headers=HTMX, diameter="٢ سم")
    fragment, address = Page(response), response["HX-Push-Url"]
    assert "<html" not in fragment.html
    assert "60.33 s" in fragment.text
    assert "Read as 2 cm = 0.02 m" in fragment.text
    # Back and reload ask for the address with or without htmx, and must get a whole page.
    page = Page(client.get(address, headers=HTMX))
    assert "<html" in page.html
    assert page.fields == fragment.fields
    assert "60.33 s" in Page(client.get(fragment.link("/ar/"))).text


def test_without_javascript_the_form_redirects_to_its_result(submit):
    response = submit(diameter="2 cm", thickness="7 mm")
    assert response.redirect_chain[0][0].endswith("#result")
    assert "60.33 s" in Page(response).text
    assert Page(response).fields["thickness"] == "7 mm", "a hidden field keeps what was typed"
    assert not response.cookies


def test_a_hidden_field_is_not_read(submit):
    assert "120.7 s" in Page(submit(thickness="nonsense")).text


def test_a_link_that_lacks_an_input_is_not_completed_from_the_example(client):
    entries = {name: entry for name, entry in lumped_body.example().items() if name != "diameter"}
    assert "Diameter: A value is needed" in Page(client.get(solver_address(lumped_body, **entries))).text


@both_languages
def test_an_error_names_the_field_and_the_cause_in_the_pages_language(submit, language):
    page = Page(submit(language, diameter="4 kg"))
    page.assert_written_in(language)
    assert {"en": "Diameter: The unit kg does not fit", "ar": "القطر: الوحدة kg لا تناسب"}[language] in page.text


def test_an_entry_in_doubt_offers_both_readings_as_buttons(submit):
    thousandth, thousand = Page(submit(heat_transfer_coefficient="1,013")).values("button", "value")[-2:]
    assert thousandth == "heat_transfer_coefficient=1.013"
    page = Page(submit(heat_transfer_coefficient="1,013", reading=thousand))
    assert page.fields["heat_transfer_coefficient"] == "1013"
    assert "35.74 s" in page.text


def test_us_units_change_the_results_but_not_how_entries_are_read(submit):
    page = Page(submit(units="us", find="temperature", time="120.669"))
    assert "392 °F" in page.text
    assert "54.97 Btu" in page.text


def test_the_picker_fills_fields_without_javascript_and_the_solution_cites_its_table(client, submit):
    fields = Page(submit(material="copper", fill="material", properties="density")).fields
    assert (fields["density"], fields["conductivity"]) == ("8900 kg/m³", "380 W/(m·K)")
    page = Page(submit(**fields | {"conductivity": "401"}))
    solution = Page(client.get(page.link("/solution/")))
    assert solution.text.count("DIN EN 12524") == 2
    assert "As entered 401 W/(m·K)" in solution.text


def test_a_warning_links_to_the_solver_that_fits_with_the_inputs_carried_over(client, submit):
    page = Page(submit(heat_transfer_coefficient="3000"))
    assert "Biot number = 0.4, which is outside" in page.text
    series = Page(client.get(page.link("/series-solution/")))
    assert (series.fields["diameter"], series.fields["mean_temperature"]) == ("0.04 m", "200 °C")
    assert "cannot be solved" not in series.text


@both_languages
def test_solving_for_another_input(client, submit, language):
    page = Page(submit(language, solve_for="diameter", diameter="", target_output="time", target="1 min"))
    solution = Page(client.get(page.link("/solution/")))
    for each in (page, solution):
        each.assert_written_in(language)
        assert "0.01989 m" in each.text


def test_a_solution_link_with_bad_inputs_leads_back_to_the_form(client):
    address = solver_address(lumped_body, page="solution/", **lumped_body.example() | {"diameter": "x"})
    assert Page(client.get(address, follow=True)).fields["diameter"] == "x"


def test_an_unknown_choice_is_an_error_on_its_field(submit):
    assert "Shape: Choose one of these" in Page(submit(shape="<torus>")).text
