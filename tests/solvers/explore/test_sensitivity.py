import pytest

from solvers.catalogue import SOLVERS
from solvers.core.explore.sensitivity import Sensitivity


def sensitivity_of(solver_id, output, **entries):
    solver = SOLVERS[solver_id]
    result = solver.submit(solver.example(**entries) | entries)
    return Sensitivity(result, result.sheet.variables[output].quantity)


def by_input(effects):
    return {each.input.quantity.name: each for each in effects}


def test_it_recovers_the_exponents_of_dittus_boelter_also_for_properties_that_were_looked_up():
    sensitivity = sensitivity_of("pipe-coefficient", "heat_transfer_coefficient")
    found = {name: 100 * each.change.share for name, each in by_input(sensitivity.ranked).items()}
    powers = {"velocity": 0.8, "diameter": -0.2, "density": 0.8, "viscosity": -0.4, "conductivity": 0.6}
    assert {name: found[name] for name in powers} == pytest.approx(powers, rel=1e-3)
    sizes = [round(abs(each), 4) for each in found.values()]
    assert sizes == sorted(sizes, reverse=True)
    assert [100 * value for _, value in sensitivity.chart.bars] == pytest.approx(list(found.values())[:8], rel=5e-3)


@pytest.mark.parametrize(("inside", "outside"), [("20 °C", "0 °C"), ("1020 K", "1000 K")])
def test_the_origin_of_the_temperature_scale_does_not_matter(inside, outside):
    data = {"inner_fluid_temperature": inside, "outer_fluid_temperature": outside}
    sensitivity = sensitivity_of("layered-wall", "heat_flux", **data)
    assert sensitivity.temperature_step.si == pytest.approx(0.2)
    assert [by_input(sensitivity.ranked)[name].change.text() for name in data] == ["+1 %", "−1 %"]


def test_a_temperature_changes_in_degrees():
    effects = by_input(sensitivity_of("solid-with-generation", "maximum_temperature").ranked)
    fluid = effects["fluid_temperature"]
    assert fluid.change.text("us") == f"+{fluid.degrees.text('us')}"


def test_zeros_and_whole_numbers_are_set_apart():
    sensitivity = sensitivity_of("exchanger-rating", "area", size="tubes", tubes_per_pass="20")
    assert by_input(sensitivity.counts)["tubes_per_pass"].change.text() == "+5 %"
    assert "tubes_per_pass" not in by_input(sensitivity.ranked)
    smooth = sensitivity_of("pipe-friction", "pressure_drop", roughness="0")
    assert [each.quantity.name for each in smooth.unmoved] == ["roughness"]


def test_an_input_at_its_limit_is_moved_one_way_and_said_to_be():
    effects = by_input(sensitivity_of("rankine-cycle", "turbine_work", turbine_efficiency="1").ranked)
    assert (effects["turbine_efficiency"].change.text(), effects["turbine_efficiency"].uneven) == ("+1 %", True)
    assert not effects["boiler_pressure"].uneven


def test_a_result_of_zero_changes_by_an_amount():
    data = {"inner_fluid_temperature": "20", "outer_fluid_temperature": "20"}
    [first, *_] = sensitivity_of("layered-wall", "heat_flux", **data).ranked
    assert first.change.text().endswith("W/m²")
