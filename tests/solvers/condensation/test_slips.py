"""Each slip changes an example's answer by the factor that working it by hand gives."""

from math import pi, radians, sin, tan

import pytest

from solvers.condensation.slips import film, tubes, upright
from tests.solvers.boiling.support import slip_factors

H = "heat_transfer_coefficient"
SLOPE = radians(25)
LAMINAR_TALL_PLATE = 1.13 * (973.7 * 973.1 * 9.81 * 0.668**3 * 2257e3 / (365e-6 * 3.2 * 46)) ** 0.25

FACTORS = [
    ("local-and-mean", H, film.LOCAL_FOR_MEAN, 0.75),
    ("local-and-mean", H, film.THREE_QUARTERS, 0.5625),
    ("local-and-mean", "local_coefficient", film.KILOJOULES, 0.178),
    ("local-and-mean", H, film.WALL_FOR_DIFFERENCE, (20 / 70) ** 0.25),
    ("film-velocity", "maximum_velocity", film.VELOCITIES_CONFUSED, 2 / 3),
    ("cold-plate", H, film.MCADAMS_MISPLACED, 1.2),
    ("cold-plate", "heat_rate", upright.BOTH_FACES, 2),
    ("cold-plate", "heat_rate", upright.WIDTH_FOR_HEIGHT, 0.5**0.25),
    ("plate-mcadams", "mass_flow", film.MCADAMS_LEFT_OUT, 0.835),
    ("plate-mcadams", "heat_rate", film.MCADAMS_TWICE, 1.2),
    ("plate-mcadams", "film_thickness", film.KILOJOULES, 5.623),
    ("plate-mcadams", "reynolds", film.FOUR_DROPPED, 0.25),
    ("vertical-tube", H, upright.DIAMETER_FOR_HEIGHT, 20**0.25),
    ("vertical-tube", "reynolds", upright.DIAMETER_FOR_PERIMETER, pi),
    ("drum-length", "reynolds", upright.DIAMETER_FOR_PERIMETER, pi),
    # The heat rate goes as the constant times L^(3/4).
    ("drum-length", "length", film.LOCAL_FOR_MEAN, 1.467),
    ("drum-length", "length", film.MCADAMS_LEFT_OUT, (1.13 / 0.943) ** (4 / 3)),
    ("inclined-plate", "inclined_coefficient", upright.COSINE, tan(SLOPE) ** -0.25),
    ("inclined-plate", "inclined_coefficient", upright.SINE_OUTSIDE_THE_ROOT, sin(SLOPE) ** 0.75),
    ("turbulent-plate", H, film.LAMINAR_KEPT, LAMINAR_TALL_PLATE / 6013.59),
    ("transition-distance", "transition_distance", film.FOUR_DROPPED, 4 ** (4 / 3)),
    ("horizontal-tube", H, tubes.LENGTH_FOR_DIAMETER, 50**-0.25),
    ("horizontal-tube", "mass_flow", tubes.VERTICAL_CONSTANT, 1.3),
    ("square-bank", H, tubes.ALL_IN_ONE_COLUMN, 625 ** (-1 / 8)),
    ("square-bank", H, tubes.NO_DRIPPING, 25**0.25),
    ("square-bank", "mass_flow", tubes.ONE_TUBE, 1 / 625),
    ("condenser-length", "length", tubes.ONE_TUBE, 400),
    ("condenser-length", "length", film.KILOJOULES, 5.623),
    ("film-round-tube", "top_film_thickness", tubes.DIAMETER_FOR_RADIUS, 2**0.25),
    # The sines are equal, so only the integrals to 60° and to 120° differ.
    ("film-round-tube", "local_film_thickness", tubes.ANGLE_FROM_BELOW, (0.7780 / 1.8091) ** 0.25),
    ("inside-tube-chato", H, tubes.OUTSIDE_CONSTANT, 1.306),
    ("inside-tube-chato", "mass_flow", tubes.NO_SUBCOOLING, (168.52 / 163) ** 0.75),
    ("inside-tube-chato", "vapour_reynolds", tubes.LIQUID_FOR_VAPOUR, (1167.5 / 172) / (50.1 / 12.4)),
    ("vertical-loading", "loading", tubes.FLOW_NOT_SHARED, 60),
    ("vertical-loading", H, upright.DIAMETER_FOR_PERIMETER, pi ** (-1 / 3)),
    ("kern-bundle", "loading", tubes.KERN_LEFT_OUT, 300 ** (-1 / 3)),
    ("inside-tube-loading", H, tubes.KERN_LEFT_OUT, 2 ** (1 / 3)),
    ("orientation-ratio", "coefficient_ratio", upright.RATIO_INVERTED, 3.065**-2),
    ("orientation-ratio", "break_even_length", upright.CONSTANTS_CANCELLED, 1 / 2.86),
    ("steam-shortcuts", "vertical_coefficient", upright.BRITISH_CONSTANTS, 4000 / (1.2**0.25 * 16 ** (1 / 3)) / 5260.4),
]
UNTOUCHED = [
    ("cold-plate", H, upright.BOTH_FACES),
    ("cold-plate", H, film.PROPERTIES_AT_ONE_FACE),
    ("plate-mcadams", "film_thickness", film.MCADAMS_LEFT_OUT),
    ("drum-length", "length", upright.DIAMETER_FOR_PERIMETER),
    ("turbulent-plate", H, film.LOCAL_FOR_MEAN),
    ("horizontal-tube", "mass_flow", tubes.ONE_TUBE),
]


@pytest.mark.parametrize(("example", "answer", "mistake", "factor"), FACTORS)
def test_a_slip_gives_what_a_student_would_get(example, answer, mistake, factor):
    assert pytest.approx(factor, rel=3e-3) in slip_factors(f"condensation-{example}", answer, mistake)


@pytest.mark.parametrize(("example", "answer", "mistake"), UNTOUCHED)
def test_a_slip_leaves_alone_what_does_not_depend_on_it(example, answer, mistake):
    assert slip_factors(f"condensation-{example}", answer, mistake) == []
