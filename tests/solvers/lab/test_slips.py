from dataclasses import replace

import pytest

from solvers.lab import condensation_reading, slips


@pytest.mark.parametrize(
    ("mistake", "name", "expected"),
    [
        (slips.OVERALL_FOR_CONDENSING, "heat_transfer_coefficient", 996.3 / (4.712e-3 * (100 - 33.99))),
        (slips.COEFFICIENTS_SUBTRACTED, "heat_transfer_coefficient", 6000 * 0.8**0.8 - 3223),
        (slips.CALIBRATION_NOT_SCALED, "heat_transfer_coefficient", 1 / (1 / 3223 - 1 / 6000)),
        (slips.HALF_THE_DIFFERENCE, "film_temperature", (100 - 76.52) / 2),
        (slips.DIAMETER_IN_NUSSELT, "nusselt", 1340 * 15 / 100),
        (slips.ERRORS_ADDED, "coefficient_uncertainty", 244.8 + 122.4 + 161 + 38.6 + 323.2),
    ],
)
def test_a_slip_gives_what_the_student_would_get(mistake, name, expected):
    slip = next(each for each in condensation_reading.slips if each.mistake is mistake)
    result = replace(condensation_reading, making=slip).submit(condensation_reading.example())
    assert result[name].value == pytest.approx(expected, rel=1e-3)
