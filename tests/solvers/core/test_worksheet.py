import pytest

from solvers.core.algebra.dimensions import DimensionError
from solvers.core.algebra.expressions import Equation, Variable
from solvers.core.quantities.common import (
    AREA,
    FLUID_TEMPERATURE,
    LENGTH,
    NUSSELT,
    PRANDTL,
    SURFACE_TEMPERATURE,
    VOLUME,
)
from solvers.core.steps import Why, leading_to
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from tests.support import fault_of

WHY = Why("Because.", "لأن.")


def sheet_with(*givens, pins=None):
    return Worksheet({quantity.name: Variable(quantity, value, given=True) for quantity, value in givens}, pins=pins)


def cube(sheet):
    sheet.step(VOLUME, sheet.step(AREA, sheet[LENGTH] ** 2, WHY) * sheet[LENGTH], WHY)
    return sheet.steps


def test_one_expression_gives_value_formula_and_substitution():
    _, volume = cube(sheet_with((LENGTH, 3)))
    assert (volume.formula, volume.substitution, volume.outcome) == ("V = A * L", "9 * 3", "27 m³")


def test_a_pinned_step_carries_forward_and_remembers_its_own_value():
    area, volume = cube(sheet_with((LENGTH, 3), pins={"area": 10}))
    assert (area.pinned, area.computed.value, volume.pinned, volume.result.value) == (True, 9, False, 30)


def test_a_step_of_the_wrong_dimension_fails_its_check():
    sheet = sheet_with((LENGTH, 3))
    sheet.step(VOLUME, sheet[LENGTH] ** 2, WHY)
    with pytest.raises(DimensionError):
        sheet.steps[0].check_dimensions()


def test_a_substitution_shows_more_figures_where_terms_nearly_cancel():
    sheet = sheet_with((LENGTH, 1.00001))
    area = sheet.step(AREA, sheet[LENGTH] ** 2, WHY)
    sheet.step(NUSSELT, area - 1, WHY)
    assert sheet.steps[1].substitution == "1.00002 - 1"


def test_temperatures_are_substituted_in_celsius_unless_the_formula_needs_kelvin():
    sheet = sheet_with((FLUID_TEMPERATURE, 300))
    fluid = sheet[FLUID_TEMPERATURE]
    surface = sheet.step(SURFACE_TEMPERATURE, 2 * fluid, WHY)
    sheet.step(NUSSELT, (surface - fluid) / (surface - fluid), WHY)
    doubled, ratio = sheet.steps
    assert (doubled.substitution, doubled.outcome) == ("2 * 300", "600 K")
    assert "26.85" in ratio.substitution


def test_a_temperature_below_absolute_zero_is_refused():
    sheet = sheet_with((FLUID_TEMPERATURE, 300))
    assert "absolute zero" in str(fault_of(sheet.step, SURFACE_TEMPERATURE, -sheet[FLUID_TEMPERATURE], WHY).cause)


@pytest.mark.parametrize("area", [1e-12, 2, 1e9])
def test_a_root_is_found_far_from_its_guess_and_stays_a_symbol(area):
    sheet = sheet_with((AREA, area))
    side = sheet.root(LENGTH, lambda side: Equation(sheet[AREA], side**2), WHY, near=1)
    assert side.value == pytest.approx(area**0.5, rel=1e-12)
    assert sheet.steps[0].substitution.endswith("= L^2")


@pytest.mark.parametrize(
    ("prandtl", "passed"), [(0.59, False), (0.6, True), (0.1 + 0.2 + 0.3, True), (160, True), (161, False)]
)
def test_a_range_reports_the_number_and_its_limits(prandtl, passed):
    sheet = sheet_with((PRANDTL, prandtl))
    sheet.check(Range(PRANDTL, Text("the rule", "القاعدة"), Text("Take care.", "احذر."), 0.6, 160))
    [check] = sheet.checks
    assert check.passed is passed
    assert f"= {prandtl:g}," in str(check.message)
    assert "from 0.6 to 160" in str(check.message)


def test_only_the_steps_that_lead_to_a_result_are_kept():
    sheet = sheet_with((LENGTH, 3))
    sheet.step(NUSSELT, 2, WHY)
    assert [step.name for step in leading_to(["volume"], cube(sheet))] == ["area", "volume"]


def test_numbers_keep_their_order_in_arabic_and_filled_text_is_not_markup():
    text = Text("At {where}, `a < b`.", "عند {where}، `a < b`.").fill(where="{where} `x`")
    assert text.render("en") == "At {where} `x`, a < b."
    assert text.render("ar") == "عند \u2066{where} `x`\u2069، \u2066a < b\u2069."
