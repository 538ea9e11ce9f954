import pytest
from CoolProp.CoolProp import PropsSI

from solvers.mass_transfer import counter_diffusion, gas_mixture, wall_diffusion
from solvers.mass_transfer.gases import MOLAR_MASSES
from solvers.properties.fluids import FLUIDS
from tests.solvers.mass_transfer.support import R, changed, draws, refused


def test_the_picker_has_coolprops_molar_masses():
    for key, molar_mass in MOLAR_MASSES.items():
        assert float(molar_mass) == pytest.approx(1e3 * PropsSI("M", FLUIDS[key].coolprop_name), rel=3e-4)


def test_a_mixture_agrees_with_coolprop():
    result = changed(gas_mixture, molar_mass_a=31.9988, molar_mass_b=28.0134, pressure=1e5, temperature=60)
    theirs = PropsSI("D", "T", 333.15, "P", 1e5, "Oxygen[0.21]&Nitrogen[0.79]")
    assert result["density"].si == pytest.approx(theirs, rel=5e-4)
    assert result["gas_constant"].si == pytest.approx(1e5 / (theirs * 333.15), rel=5e-4)


def test_every_way_to_state_a_mixture_gives_the_same_mixture():
    for gases in draws(10, molar_mass_a=(2, 150), molar_mass_b=(2, 150), temperature=(1, 900)):
        first = gas_mixture.solve(**gases, mass_a=3, mass_b=5, volume=7)
        known = {name: variable.value for name, variable in first.sheet.variables.items()}
        assert [known["mass_fraction_a"], known["density_b"]] == pytest.approx([3 / 8, 5 / 7])
        assert known["pressure"] * 7 == pytest.approx(
            (3 / gases["molar_mass_a"] + 5 / gases["molar_mass_b"]) * R * known["temperature"]
        )
        for names in (
            ("mole_fraction_a", "pressure"),
            ("mass_fraction_a", "density"),
            ("molar_mass", "pressure"),
            ("partial_pressure_a", "partial_pressure_b"),
        ):
            again = gas_mixture.solve(**gases, **{name: known[name] for name in names})
            assert {name: each.si for name, each in again.outputs.items()} == pytest.approx(
                {name: known[name] for name in again.outputs}
            )


@pytest.mark.parametrize(("molar_mass", "share"), [(32, 1), (28, 0)])
def test_a_pure_gas_is_a_mixture_too(molar_mass, share):
    assert changed(gas_mixture, composition="molar_mass", molar_mass=molar_mass)["mass_fraction_a"].si == share


def test_a_molar_mass_that_fixes_no_composition_is_refused():
    field, reason = refused(gas_mixture, composition="molar_mass", molar_mass=40)
    assert (field, "between 28 kg/kmol and 32 kg/kmol" in reason) == ("molar_mass", True)
    assert refused(gas_mixture, composition="molar_mass", molar_mass_b=32, molar_mass=32)[0] == "molar_mass_b"


def test_a_wall_passes_the_same_flow_by_moles_and_by_mass():
    wall = {"thickness": 0.01, "mass_diffusivity": 1e-9, "area": 3}
    molar = wall_diffusion.solve(**wall, inner_molar_concentration=1, outer_molar_concentration=5, molar_mass=4)
    mass = wall_diffusion.solve(**wall, inner_concentration=4, outer_concentration=20)
    assert [molar["mass_flow"].si, mass["mass_flow"].si] == pytest.approx([-4.8e-6, -4.8e-6])
    assert changed(wall_diffusion, outer_molar_concentration=1.2)["molar_flux"].si == 0


def test_counter_diffusion_is_ficks_law_for_either_gas():
    forwards = changed(counter_diffusion, section="unit", mole_fraction_1=0.7, mole_fraction_2=0.2)
    swapped = changed(
        counter_diffusion, section="unit", mole_fraction_1=0.3, mole_fraction_2=0.8, molar_mass_a=29, molar_mass_b=17
    )
    assert forwards["molar_flux"].si == pytest.approx(0.28e-4 * 101325 / (R * 298.15) * 0.5 / 2)
    assert forwards["mass_flux_b"].si == pytest.approx(swapped["mass_flux_a"].si, rel=1e-12, abs=0)


def test_a_partial_pressure_may_equal_the_total_but_not_exceed_it():
    assert changed(counter_diffusion, ends="pressures", partial_pressure_1="760 mmHg", pressure="1 atm").answers
    assert refused(counter_diffusion, ends="pressures", pressure="50 kPa")[0] == "partial_pressure_1"
