"""Each slip changes an example's answer by the factor that working it by hand gives."""

from math import pi, sqrt

import pytest

from solvers.boiling.slips import bubbles, film, pool, relations
from tests.solvers.boiling.support import slip_factors

H = "heat_transfer_coefficient"
CAPILLARY_LENGTH = 2.504e-3
BRACKET_AT_15_K = 4220 * 15 / (0.013 * 2257e3 * 1.75)
CONVECTION, RADIATION = 213.237, 20.021
COMBINED = CONVECTION + 0.75 * RADIATION

FACTORS = [
    ("pressurised-wire", "heat_flux", pool.CROSS_SECTION, 4 * 200 / 1.2),
    ("pressurised-wire", "heat_flux", pool.HALF_THE_SIDE, 2),
    ("pressurised-wire", H, pool.BOILS_AT_100, 35.03 / 100),
    ("pressurised-wire", H, pool.SURFACE_FOR_EXCESS, 35.03 / 200),
    ("wire-excess-temperature", "excess_temperature", relations.CUBE_LOST, 1.58 * 825059**0.75 / 5.62 / 19.7437),
    ("burnout-voltage", "voltage", pool.HALF_THE_SIDE, 0.5),
    ("burnout-voltage", "critical_heat_flux", relations.DENSITY_OUTSIDE_THE_ROOT, 0.5955 / sqrt(0.5955)),
    ("burnout-voltage", "voltage", relations.SQUARE_ROOT, 553.4**0.5 / 553.4**0.25),
    ("pan-temperature", "heat_flux", pool.PAN_AREA, 1 / 4),
    ("pan-temperature", "surface_temperature", pool.EXCESS_FOR_SURFACE, 285.37 / 385.37),
    ("pan-burner-power", "heat_flux", relations.CUBE_LOST, BRACKET_AT_15_K**-2),
    ("pan-burner-power", "heat_flux", relations.OTHER_EXPONENT, 0.309),
    ("pan-burner-power", "heat_flux", relations.KILOJOULES, 1e6),
    ("pan-burner-power", "heat_flux", pool.SURFACE_FOR_EXCESS, (115 / 15) ** 3),
    ("pan-burner-power", "heat_flux", bubbles.ROOT_LOST, 1 / CAPILLARY_LENGTH),
    ("ethanol-chromium", "heat_flux", relations.OTHER_EXPONENT, 8.4 ** (3 * 0.7)),
    ("bubble-superheat", "superheat", bubbles.DIAMETER_FOR_RADIUS, 0.5),
    ("bubble-superheat", "superheat", bubbles.UNIVERSAL_CONSTANT, 18.015),
    ("bubble-superheat", "superheat", bubbles.CELSIUS, (100 / 373.15) ** 2),
    ("departure-diameter", "fritz_diameter", bubbles.RADIANS, (pi / 4) / 45),
    ("departure-diameter", "departure_diameter", bubbles.TENSIONS_INVERTED, 1 / 1.44),
    ("low-flux-plate", "horizontal_coefficient", relations.OTHER_POSITION, 720.759 / 788.923),
    ("low-flux-plate", "vertical_coefficient", relations.GRASHOF_ALONE, 1.75**-0.25),
    ("low-flux-plate", "grashof", relations.DYNAMIC_VISCOSITY, 9.81 * 7.5e-4 * 3 * 0.05**3 / 279e-6**2 / 32557200),
    ("film-heater", "radiation_coefficient", film.CELSIUS, (260**4 - 100**4) / (533.15**4 - 373.15**4)),
    ("film-heater", "radiation_coefficient", film.BLACK_SURFACE, 1 / 0.92),
    ("film-heater", "heat_rate_per_length", film.RADIATION_ADDED_WHOLE, (CONVECTION + RADIATION) / COMBINED),
    ("film-heater", "heat_rate_per_length", film.RADIATION_LEFT_OUT, CONVECTION / COMBINED),
    # Steam tables: 2201.6 kJ/kg at 2 bar, and 2.11 kJ/(kg·K) at the film temperature of 460 °C.
    ("radiating-rod", "convection_coefficient", film.NO_SUPERHEAT, (2201.6 / (2201.6 + 0.4 * 2.11 * 680)) ** 0.25),
]
UNTOUCHED = [
    ("pan-burner-power", "heat_flux", pool.PAN_AREA),
    ("pan-burner-power", "heat_rate", pool.CROSS_SECTION),
    ("pan-burner-power", "heat_flux", pool.EXCESS_FOR_SURFACE),
    ("bubble-superheat", "pressure_difference", bubbles.CELSIUS),
    ("film-heater", "convection_coefficient", pool.HALF_THE_SIDE),
]


@pytest.mark.parametrize(("example", "answer", "mistake", "factor"), FACTORS)
def test_a_slip_gives_what_a_student_would_get(example, answer, mistake, factor):
    assert pytest.approx(factor, rel=3e-3) in slip_factors(f"boiling-{example}", answer, mistake)


@pytest.mark.parametrize(("example", "answer", "mistake"), UNTOUCHED)
def test_a_slip_leaves_alone_what_does_not_depend_on_it(example, answer, mistake):
    assert slip_factors(f"boiling-{example}", answer, mistake) == []


def test_without_its_cube_root_the_excess_temperature_follows_the_flux():
    """As stated, the pan's bracket is so near one that its cube root hardly matters."""
    bracket = 4220 * 12.2162 / (0.013 * 2257e3 * 1.75)
    [factor] = slip_factors("boiling-pan-temperature", "excess_temperature", relations.CUBE_LOST, mass_flow="50 kg/h")
    assert factor == pytest.approx(2 * bracket**3 / (2 ** (1 / 3) * bracket), rel=1e-3)
