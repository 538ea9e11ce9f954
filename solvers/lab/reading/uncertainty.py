"""The instruments' accuracy, carried to the results to first order. The errors are taken as independent."""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import added, fraction, sqrt
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    HEAT_RATE,
    INLET_TEMPERATURE,
    NUSSELT,
    OUTLET_TEMPERATURE,
    OVERALL_COEFFICIENT,
    SATURATION_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.log_mean import LMTD
from solvers.lab.quantities import (
    CALIBRATED,
    CALIBRATION_ACCURACY,
    CONDENSING,
    DIFFERENCE,
    FLOW_ACCURACY,
    FLOW_EXPONENT,
    HEAT_UNCERTAINTY,
    NUSSELT_UNCERTAINTY,
    RELATIVE_UNCERTAINTY,
    RISE,
    THERMOMETER_ACCURACY,
    UNCERTAINTY,
)

LESSON = "measurement-uncertainty"

GAIN = Quantity("error_gain", "G", kinds.NUMBER, Text("Magnification of errors", "معامل تضخيم الأخطاء"))
FROM_FLOW = Quantity("flow_error", "e_V", kinds.COEFFICIENT, Text("From the flow meter", "من مقياس السريان"))
FROM_INLET = Quantity(
    "inlet_error", "e_in", kinds.COEFFICIENT, Text("From the inlet thermometer", "من مقياس حرارة الدخول")
)
FROM_OUTLET = Quantity(
    "outlet_error", "e_out", kinds.COEFFICIENT, Text("From the outlet thermometer", "من مقياس حرارة الخروج")
)
FROM_STEAM = Quantity(
    "steam_error", "e_sat", kinds.COEFFICIENT, Text("From the steam thermometer", "من مقياس حرارة البخار")
)
FROM_WALL = Quantity("wall_error", "e_w", kinds.COEFFICIENT, Text("From the wall thermometer", "من مقياس حرارة الجدار"))
FROM_CALIBRATION = Quantity("calibration_error", "e_c", kinds.COEFFICIENT, Text("From the calibration", "من المعايرة"))
SOURCES = (FROM_FLOW, FROM_INLET, FROM_OUTLET, FROM_STEAM, FROM_WALL, FROM_CALIBRATION)

WHY_HEAT = Why(
    "Relative errors of a product add as squares. The warming is read on two thermometers, so their term counts twice.",
    "تُجمع الأخطاء النسبية لحاصل الضرب جمعًا تربيعيًا. والارتفاع في درجة الحرارة يُقرأ بمقياسين، فيُحسب حدهما مرتين.",
    LESSON,
)
WHY_GAIN = Why(
    "The condensate's resistance is a small difference of two larger ones, so an error in `U` grows by this factor.",
    "مقاومة المتكثف فرق صغير بين مقاومتين أكبر منها، فيتضخم الخطأ النسبي في `U` بهذا المعامل.",
    LESSON,
)
WHY_SOURCE = Why(
    "This is how far `h` moves when one instrument alone is out by its accuracy.",
    "هذا مقدار تغير `h` إذا أخطأ جهاز واحد فقط بقدر دقته.",
    LESSON,
)
WHY_TOTAL = Why(
    "Independent errors seldom all push the same way, so they add as squares.",
    "قلما تجتمع الأخطاء المستقلة في اتجاه واحد، ولذلك تُجمع جمعًا تربيعيًا.",
    LESSON,
)
WHY_SHARE = Why(
    "The Nusselt number is proportional to `h`, so both are uncertain by the same share.",
    "يتناسب رقم نسلت مع `h`، فارتيابهما النسبي واحد.",
    LESSON,
)


def carry(sheet: Worksheet) -> Variable:
    relative = sqrt(sheet[FLOW_ACCURACY] ** 2 + 2 * (sheet[THERMOMETER_ACCURACY] / sheet[RISE]) ** 2)
    sheet.step(HEAT_UNCERTAINTY, sheet[HEAT_RATE] * relative, WHY_HEAT)
    shares = _with_calibration(sheet) if CALIBRATED in sheet else _with_measured_wall(sheet)
    errors = [sheet.step(source, sheet[CONDENSING] * share, WHY_SOURCE) for source, share in shares.items()]
    # A power, unlike a root sign, lets a phone break the line.
    total = sheet.step(UNCERTAINTY, added(each**2 for each in errors) ** fraction(1, 2), WHY_TOTAL)
    share = sheet.step(RELATIVE_UNCERTAINTY, total / sheet[CONDENSING], WHY_SHARE)
    sheet.step(NUSSELT_UNCERTAINTY, sheet[NUSSELT] * share, WHY_SHARE)
    return total


def _with_calibration(sheet: Worksheet) -> dict[Quantity, Expr]:
    gain = sheet.step(GAIN, sheet[CONDENSING] / sheet[OVERALL_COEFFICIENT], WHY_GAIN)
    at_inlet, at_outlet = (sheet[SATURATION_TEMPERATURE] - sheet[t] for t in (INLET_TEMPERATURE, OUTLET_TEMPERATURE))
    accuracy, lmtd, rise = sheet[THERMOMETER_ACCURACY], sheet[LMTD], sheet[RISE]
    return {
        # The flow enters both U and the calibration, and the two effects partly cancel.
        FROM_FLOW: (gain - sheet[FLOW_EXPONENT] * (gain - 1)) * sheet[FLOW_ACCURACY],
        FROM_INLET: gain * accuracy * lmtd / (rise * at_inlet),
        FROM_OUTLET: gain * accuracy * lmtd / (rise * at_outlet),
        FROM_STEAM: gain * accuracy * lmtd / (at_inlet * at_outlet),
        FROM_CALIBRATION: (gain - 1) * sheet[CALIBRATION_ACCURACY],
    }


def _with_measured_wall(sheet: Worksheet) -> dict[Quantity, Expr]:
    of_rise, of_difference = (sheet[THERMOMETER_ACCURACY] / sheet[each] for each in (RISE, DIFFERENCE))
    return {
        FROM_FLOW: sheet[FLOW_ACCURACY],
        FROM_INLET: of_rise,
        FROM_OUTLET: of_rise,
        FROM_STEAM: of_difference,
        FROM_WALL: of_difference,
    }
