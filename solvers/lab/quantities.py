"""The quantities of the condensation experiment."""

from dataclasses import replace

from solvers.core.quantities import common, kinds
from solvers.core.quantities.kind import Kind
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text

_CUBED_COEFFICIENT = Kind(
    Text("the cube of a heat transfer coefficient", "مكعب معامل انتقال حرارة"),
    ("W^3/(m^6*K^3)",),
    ("Btu^3/(hr^3*ft^6*delta_degF^3)",),
    1e-27,
    1e36,
)

FLOW = replace(common.VOLUME_FLOW, symbol="V̇", label=Text("Coolant flow", "معدل سريان ماء التبريد"))
WALL = Quantity("wall_temperature", "T_w", kinds.TEMPERATURE, Text("Wall temperature", "درجة حرارة الجدار"))
CALIBRATED = Quantity(
    "calibrated_coefficient", "h_c0", kinds.COEFFICIENT, Text("Calibrated coolant side", "معامل جانب التبريد المعايَر")
)
CALIBRATION_FLOW = Quantity(
    "calibration_flow", "V̇_0", kinds.VOLUME_FLOW, Text("Flow of the calibration", "معدل السريان عند المعايرة")
)
FLOW_EXPONENT = Quantity("flow_exponent", "n", kinds.NUMBER, Text("Exponent of the flow", "أس معدل السريان"))

MEAN = Quantity(
    "mean_temperature", "T_m", kinds.TEMPERATURE, Text("Mean coolant temperature", "متوسط درجة حرارة ماء التبريد")
)
RISE = Quantity(
    "temperature_rise",
    "ΔT_c",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Warming of the coolant", "الارتفاع في درجة حرارة ماء التبريد"),
)
APPARENT = Quantity("apparent_coefficient", "h_app", kinds.COEFFICIENT, Text("Apparent coefficient", "المعامل الظاهري"))
COOLANT_SIDE = Quantity(
    "coolant_coefficient", "h_c", kinds.COEFFICIENT, Text("Coolant side and wall", "معامل جانب التبريد والجدار")
)
CONDENSING = replace(common.COEFFICIENT, label=Text("Condensing coefficient", "معامل التكثيف"))
DIFFERENCE = Quantity(
    "temperature_difference",
    "ΔT",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Steam-to-wall difference", "الفرق بين البخار والجدار"),
)
FILM_REYNOLDS = replace(common.REYNOLDS, label=Text("Film Reynolds number", "رقم رينولدز للغشاء"))
FILM_GROUP = Quantity("film_group", "X", _CUBED_COEFFICIENT, Text("Film group", "مجموعة الغشاء"))
THEORY = Quantity("theory_coefficient", "h_N", kinds.COEFFICIENT, Text("Nusselt's coefficient", "معامل نظرية نسلت"))
RATIO = Quantity("theory_ratio", "r", kinds.NUMBER, Text("Measured over Nusselt's", "نسبة المقيس إلى معامل نسلت"))

THERMOMETER_ACCURACY = Quantity(
    "thermometer_accuracy",
    "u_T",
    kinds.TEMPERATURE_DIFFERENCE,
    Text("Accuracy of each thermometer", "دقة كل مقياس حرارة"),
)
FLOW_ACCURACY = Quantity(
    "flow_accuracy", "ε_V", kinds.FRACTION, Text("Accuracy of the flow meter", "دقة مقياس السريان")
)
CALIBRATION_ACCURACY = Quantity(
    "calibration_accuracy", "ε_c", kinds.FRACTION, Text("Accuracy of the calibration", "دقة المعايرة")
)
HEAT_UNCERTAINTY = Quantity(
    "heat_rate_uncertainty", "u_q", kinds.POWER, Text("Uncertainty of the heat rate", "الارتياب في معدل انتقال الحرارة")
)
UNCERTAINTY = Quantity(
    "coefficient_uncertainty", "u_h", kinds.COEFFICIENT, Text("Uncertainty of the coefficient", "الارتياب في المعامل")
)
RELATIVE_UNCERTAINTY = Quantity(
    "relative_uncertainty", "ε_h", kinds.FRACTION, Text("Relative uncertainty", "الارتياب النسبي")
)
NUSSELT_UNCERTAINTY = Quantity(
    "nusselt_uncertainty", "u_Nu", kinds.NUMBER, Text("Uncertainty of the Nusselt number", "الارتياب في رقم نسلت")
)
