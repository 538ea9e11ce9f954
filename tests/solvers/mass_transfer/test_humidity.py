import re

import pytest
from CoolProp.CoolProp import HAPropsSI
from iapws import IAPWS97

from solvers.mass_transfer import air_humidity, mass_transfer_analogy, wet_bulb
from solvers.mass_transfer.humidity.measures import MEASURES
from tests.solvers.mass_transfer.support import R, changed, draws, refused, said

AIRS = draws(20, dry_bulb_temperature=(8, 70), pressure=(7e4, 1.2e5), relative_humidity=(0.25, 1))
FROSTY = {"dry_bulb_temperature": -12, "pressure": 9e4, "relative_humidity": 0.5}
HOT = {"dry_bulb_temperature": 150, "pressure": 1e5, "relative_humidity": 0.02}


def coolprop(name, air):
    return HAPropsSI(
        name, "T", air["dry_bulb_temperature"] + 273.15, "P", air["pressure"], "R", air["relative_humidity"]
    )


def test_the_state_of_the_air_agrees_with_coolprop():
    for air in (*AIRS, FROSTY, HOT):
        result = air_humidity.solve(**air)
        for ours, theirs in (("specific_humidity", "W"), ("enthalpy", "H"), ("specific_volume", "V")):
            assert result[ours].si == pytest.approx(coolprop(theirs, air), rel=1e-2)
        for ours, theirs in (("dew_point", "D"), ("wet_bulb_temperature", "B")):
            assert result[ours].si == pytest.approx(coolprop(theirs, air), abs=0.15)


@pytest.mark.parametrize("known", [each.name for each in MEASURES])
def test_any_one_measure_gives_back_the_others(known):
    for air in (*AIRS[:5], FROSTY):
        first = air_humidity.solve(**air)
        state = {name: air[name] for name in ("dry_bulb_temperature", "pressure")}
        again = air_humidity.solve(**state, **{known: first[known].value})
        assert [again[each.name].si for each in MEASURES] == pytest.approx([first[each.name].si for each in MEASURES])


@pytest.mark.parametrize("changes", [{}, {"saturation_pressure": 4250}])
def test_saturated_air_is_at_its_dew_point_and_wet_bulb(changes):
    result = changed(air_humidity, relative_humidity=1, **changes)
    assert [result[name].value for name in ("dew_point", "wet_bulb_temperature", "percentage_saturation")] == (
        pytest.approx([30, 30, 1])
    )


def test_a_measure_that_does_not_exist_is_left_out_and_explained():
    dry, hot = changed(air_humidity, relative_humidity=0), air_humidity.solve(**HOT)
    assert ("dew_point" in dry.outputs, "too dry" in said(dry)) == (False, True)
    assert ("percentage_saturation" in hot.outputs, "cannot be saturated" in said(hot)) == (False, True)


def test_a_saturation_pressure_of_another_temperature_is_used_but_warned_of():
    result = changed(air_humidity, saturation_pressure=3000)
    assert (result["vapour_pressure"].si, "tables give 4247 Pa" in said(result)) == (pytest.approx(1350), True)


def test_adiabatic_saturation_reads_coolprops_wet_bulb():
    for air in (*AIRS, FROSTY):
        reading = {"wet_bulb_temperature": coolprop("B", air) - 273.15, "pressure": air["pressure"]}
        result = changed(wet_bulb, method="adiabatic", dry_bulb_temperature=air["dry_bulb_temperature"], **reading)
        assert result["relative_humidity"].si == pytest.approx(air["relative_humidity"], abs=4e-3)


@pytest.mark.parametrize(("dry", "wet"), [(32.2, 18.3), (12, 9), (70, 40)])
def test_by_the_analogy_convection_pays_for_the_evaporation(dry, wet):
    humidity = changed(wet_bulb, dry_bulb_temperature=dry, wet_bulb_temperature=wet)["relative_humidity"].si
    surface = {"surface_temperature": wet, "fluid_temperature": dry, "relative_humidity": humidity, "area": 1}
    rate = changed(mass_transfer_analogy, temperatures="different", heat_transfer_coefficient=40, **surface)
    liquid, vapour = (IAPWS97(T=wet + 273.15, x=quality).h for quality in (0, 1))
    assert rate["mass_flow"].si * 1e3 * (vapour - liquid) == pytest.approx(40 * (dry - wet), rel=1e-3)


def test_the_iterated_dry_bulb_is_the_exact_root():
    for data in draws(8, wet_bulb_temperature=(1, 40), pressure=(8e4, 2e5), lewis=(0.7, 1.2)):
        result = changed(wet_bulb, find="dry_bulb", specific_heat=1000, latent_heat=2.4e6, molar_mass=18, **data)
        wet = result["wet_bulb_temperature"].si
        vapour = result["wet_bulb_saturation_pressure"].si * 18 / (R * wet)
        ratio = vapour * 2.4e6 * 287 / (data["pressure"] * 1000 * data["lewis"] ** (2 / 3))
        assert result["dry_bulb_temperature"].si == pytest.approx(wet * (2 + ratio) / (2 - ratio))


@pytest.mark.parametrize("method", ["analogy", "adiabatic"])
@pytest.mark.parametrize("wet", [-8, 18.3, 42])
def test_the_two_questions_and_the_refusal_agree_on_dry_air(method, wet):
    dry = changed(wet_bulb, find="dry_bulb", method=method, wet_bulb_temperature=wet)["dry_bulb_temperature"].value
    air = {"method": method, "dry_bulb_temperature": dry}
    assert changed(wet_bulb, **air, wet_bulb_temperature=wet + 1e-5)["relative_humidity"].si == pytest.approx(
        0, abs=1e-5
    )
    field, reason = refused(wet_bulb, **air, wet_bulb_temperature=wet - 2)
    assert field == "wet_bulb_temperature"
    assert float(re.search(r"about (\S+) °C", reason)[1].replace("−", "-")) == pytest.approx(wet, abs=0.06)


@pytest.mark.parametrize("method", ["analogy", "adiabatic"])
def test_either_method_says_how_far_the_other_differs(method):
    assert re.search("gives 27.7 %.*gives 24.8 %.*by 2.9 percentage", said(changed(wet_bulb, method=method)))
    assert re.search(r"gives 5[45]\.\d+ °C.*gives 50.5", said(changed(wet_bulb, find="dry_bulb", method=method)))
    assert changed(wet_bulb, method=method, wet_bulb_temperature=32.2)["relative_humidity"].si == pytest.approx(1)


def test_the_analogy_is_warned_of_for_a_rich_vapour():
    assert "safer method" in said(changed(wet_bulb, dry_bulb_temperature=80, wet_bulb_temperature=70))


@pytest.mark.parametrize(
    ("solver", "changes", "field", "words"),
    [
        (wet_bulb, {"wet_bulb_temperature": 33}, "wet_bulb_temperature", "32.2 °C"),
        (wet_bulb, {"dry_bulb_temperature": 150, "wet_bulb_temperature": 101}, "wet_bulb_temperature", "99.97 °C"),
        (wet_bulb, {"find": "dry_bulb", "wet_bulb_temperature": 70}, "wet_bulb_temperature", "hotter than 370 °C"),
        (wet_bulb, {"saturation_pressure": 481}, "saturation_pressure", "impossible"),
        (air_humidity, {"known": "specific_humidity", "specific_humidity": 0.03}, "specific_humidity", "0.02721"),
        (air_humidity, {"known": "vapour_pressure", "vapour_pressure": 5000}, "vapour_pressure", "4247 Pa"),
        (air_humidity, {"known": "dew_point", "dew_point": 31}, "dew_point", "30 °C"),
        (air_humidity, {"known": "wet_bulb_temperature", "wet_bulb_temperature": 5}, "wet_bulb_temperature", "10.5 °C"),
        (air_humidity, {"dry_bulb_temperature": 150}, "relative_humidity", "below 21.3 %"),
        (air_humidity, {"known": "percentage_saturation", "pressure": 4000}, "percentage_saturation", "boiling"),
    ],
)
def test_what_cannot_happen_is_refused_with_the_limit(solver, changes, field, words):
    blamed, reason = refused(solver, **changes)
    assert (blamed, words in reason) == (field, True), reason
