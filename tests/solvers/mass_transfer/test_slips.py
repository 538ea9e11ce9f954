"""Each slip changes an example's answer by the factor that working it by hand gives."""

from math import log, log10

import pytest

from solvers.mass_transfer.slips import diffusion, gases, streams
from tests.solvers.boiling.support import slip_factors

H_M = "mass_transfer_coefficient"
BENZENE = 13.3 / 101.3
LAKE_REYNOLDS, LAKE_SCHMIDT = 1.186 * 5 * 500 / 1.836e-5, 1.836e-5 / (1.186 * 2.6e-5)
POND_REYNOLDS, POND_LEWIS = 1.177 * 6 * 15 / 1.846e-5, 1.846e-5 / (1.177 * 2.79e-5) / 0.707

FACTORS = [
    ("test-tube", "mass_flow", diffusion.DIAMETER_FOR_RADIUS, 4),
    ("test-tube", "mass_flow", diffusion.COMMON_LOGARITHM, log10(2) / log(2)),
    ("test-tube", "mass_flow", gases.CONSTANT_OF_AIR, 462 / 287),
    ("test-tube", "mass_flow", gases.MOLES_FOR_MASS, 1 / 18),
    ("test-tube", "mass_flow", gases.CELSIUS, 298.15 / 25),
    ("benzene-layer", "mass_flow", diffusion.LINEAR_LAW, BENZENE / log(1 / (1 - BENZENE))),
    ("oxygen-through-nitrogen", "mass_flux", diffusion.LINEAR_LAW, (0.2 - 0.1) / log(0.9 / 0.8)),
    ("oxygen-through-nitrogen", "mass_flux", diffusion.FAR_SIDE_EMPTY, log(1 / 0.8) / log(0.9 / 0.8)),
    ("acetone-diffusivity", "mass_diffusivity", diffusion.PATH_HELD, 1.10 / 1.575),
    ("acetone-diffusivity", "mass_diffusivity", gases.MILLIMETRES_OF_MERCURY, 101325 / 760),
    ("pan-drying", "time", diffusion.PATH_HELD, 30 / 22.5),
    ("hydrogen-steel-wall", "molar_flux", diffusion.NO_GRADIENT, 0.016),
    ("hydrogen-steel-wall", "molar_flux", diffusion.MEAN_FOR_DIFFERENCE, 0.5),
    ("ammonia-counterdiffusion", "mass_flow_b", diffusion.EQUAL_MASSES, 17 / 29),
    ("ammonia-counterdiffusion", "molar_flow", gases.CELSIUS, 300.15 / 27),
    ("binary-mixture", "mass_fraction_b", gases.FRACTIONS_CONFUSED, 0.25 / 0.4),
    ("binary-mixture", "pressure", gases.CONSTANT_OF_AIR, 287 / 277.1),
    ("air-composition", "density_a", gases.TOTAL_FOR_PARTIAL, 1 / 0.21),
    ("air-composition", "density_b", gases.MOLES_FOR_MASS, 1 / 28),
    ("lake-evaporation", "sherwood", streams.PRANDTL_FOR_SCHMIDT, (0.71 / LAKE_SCHMIDT) ** (1 / 3)),
    ("lake-evaporation", "sherwood", streams.LAMINAR_KEPT, 0.664 / 0.036 * LAKE_REYNOLDS**-0.3),
    ("lake-evaporation", H_M, streams.LOCAL_FOR_MEAN, 0.822),
    ("lake-evaporation", "mass_flow_2", streams.DRY_STREAM, 1 / 0.2),
    ("lake-evaporation", "mass_flow_2", streams.HUMIDITY_AS_THE_DRIVE, 0.8 / 0.2),
    ("tray-evaporation", H_M, streams.LOCAL_FOR_MEAN, 0.5),
    ("tray-evaporation", "mass_flow", streams.WIDTH_FOR_LENGTH, (320 / 420) ** 0.5),
    ("tray-evaporation", "mass_flow", gases.CELSIUS, 288.15 / 15),
    ("iodine-tube", "sherwood", streams.SCHMIDT_INVERTED, (15.5 / 8.2) ** -0.88),
    ("pond-analogy", H_M, streams.LAMINAR_START_LEFT_OUT, 1 / (1 - 23100 / POND_REYNOLDS**0.8)),
    ("pond-analogy", H_M, streams.EQUAL_DIFFUSIVITIES, POND_LEWIS ** (2 / 3)),
    ("pond-analogy", H_M, streams.LEWIS_INVERTED, POND_LEWIS ** (4 / 3)),
    # The notes make this slip, and print 17.98 %.
    ("wet-bulb-humidity", "relative_humidity", streams.DIFFERENCE_FOR_AIR, 17.98 / 27.68),
    ("wet-bulb-humidity", "relative_humidity", streams.SATURATION_AT_THE_WICK, 0.0342 / 0.015622),
    ("wet-bulb-dry-air", "surface_concentration", gases.CONSTANT_OF_AIR, 462 / 287),
    ("humidity-measures", "specific_humidity", gases.TOTAL_FOR_DRY_AIR, 1 - 3.3228 / 101.325),
    ("humidity-measures", "specific_humidity", gases.RATIO_OF_MOLES, 28.97 / 18.02),
    ("humidity-measures", "percentage_saturation", gases.HUMIDITIES_CONFUSED, 45 / 43.135),
]
UNTOUCHED = [
    # So dilute a vapour obeys the linear law within the tolerance.
    ("test-tube", "mass_flow", diffusion.LINEAR_LAW),
    ("benzene-layer", "time", diffusion.DIAMETER_FOR_RADIUS),
    ("floor-spill", "vapour_pressure", diffusion.FAR_SIDE_EMPTY),
    ("ammonia-counterdiffusion", "mass_flow_a", diffusion.EQUAL_MASSES),
    ("air-composition", "mole_fraction_a", gases.FRACTIONS_CONFUSED),
]


@pytest.mark.parametrize(("example", "answer", "mistake", "factor"), FACTORS)
def test_a_slip_gives_what_a_student_would_get(example, answer, mistake, factor):
    assert pytest.approx(factor, rel=3e-3) in slip_factors(f"mass-{example}", answer, mistake)


@pytest.mark.parametrize(("example", "answer", "mistake"), UNTOUCHED)
def test_a_slip_leaves_alone_what_does_not_depend_on_it(example, answer, mistake):
    assert slip_factors(f"mass-{example}", answer, mistake) == []
