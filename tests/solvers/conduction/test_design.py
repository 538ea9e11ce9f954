import random

import pytest

from solvers.conduction import layered_wall, wall_design
from tests.solvers.conduction.walls import entries_of, random_layers, random_sides
from tests.support import fault_of


@pytest.fixture(params=range(12))
def wall(request):
    """A wall's inputs, and what it does when solved forwards."""
    generator = random.Random(request.param)
    inputs = entries_of(random_layers(generator, request.param % 6 + 1)) | random_sides(generator)
    return inputs, layered_wall.solve(shape="plane", **inputs)


def rows_in(inputs):
    return [row for row in range(1, 7) if f"thickness_{row}" in inputs]


def without(inputs, *names):
    return {name: value for name, value in inputs.items() if name not in names}


def test_each_layer_is_sized_back_from_the_flux(wall):
    inputs, forwards = wall
    for row in rows_in(inputs):
        name = f"thickness_{row}"
        result = wall_design.solve(
            find="thickness", sought_layer=row, heat_flux=forwards["heat_flux"].si, **without(inputs, name)
        )
        assert result[name].si == pytest.approx(inputs[name])
        for face in (each for each in forwards.outputs if "temperature" in each):
            assert result[face].si == pytest.approx(forwards[face].si)


def test_a_thinned_layer_reappears_as_the_equivalent_thickness(wall):
    inputs, forwards = wall
    thinned = inputs | {"thickness_1": inputs["thickness_1"] / 4}
    result = wall_design.solve(find="hidden_resistance", sought_layer=1, heat_flux=forwards["heat_flux"].si, **thinned)
    assert result["equivalent_thickness"].si == pytest.approx(0.75 * inputs["thickness_1"])


def test_the_outer_coefficient_is_found_back_from_the_surface_temperature(wall):
    inputs, forwards = wall
    name, surface = "outer_heat_transfer_coefficient", forwards["outer_surface_temperature"].value
    result = wall_design.solve(find="coefficient", outer_surface_temperature=surface, **without(inputs, name))
    assert result[name].si == pytest.approx(inputs[name])


@pytest.mark.parametrize("count", range(1, 7))
def test_a_wall_built_to_its_limits_meets_them(count):
    entries = wall_design.example(find="all_thicknesses", layers=str(count))
    design = wall_design.submit(entries)
    inputs = {name: entry for name, entry in entries.items() if name in layered_wall.numbers}
    thicknesses = {f"thickness_{row}": design[f"thickness_{row}"].si for row in range(1, count + 1)}
    built = layered_wall.solve(shape="plane", **inputs, **thicknesses)
    assert built["heat_flux"].si == pytest.approx(800)
    for row in range(2, count + 1):
        assert built[f"interface_temperature_{row - 1}"].si == pytest.approx(design[f"maximum_temperature_{row}"].si)


@pytest.mark.parametrize(
    ("find", "field", "entry", "said"),
    [
        ("thickness", "heat_flux", "5000", "1730 W/m²"),
        ("hidden_resistance", "heat_flux", "5000", "1113 W/m²"),
        ("all_thicknesses", "heat_flux", "20000", "15510 W/m²"),
        ("thickness", "heat_flux", "-800", "hot to cold"),
        ("thickness", "heat_flux", "0", "hot to cold"),
        ("thickness", "outer_fluid_temperature", "1150", "no heat flows"),
        ("thickness", "sought_layer", "4", "Layer 3"),
        ("all_thicknesses", "maximum_temperature_3", "1000", "below 950 °C"),
        ("all_thicknesses", "maximum_temperature_3", "50", "above 74.44 °C"),
        ("coefficient", "outer_surface_temperature", "30", "between 1150 °C inside and 30 °C"),
    ],
)
def test_an_impossible_design_is_refused_with_its_limit(find, field, entry, said):
    fault = fault_of(wall_design.submit, wall_design.example(find=find) | {field: entry})
    assert fault.field == field
    assert said in str(fault.cause)
