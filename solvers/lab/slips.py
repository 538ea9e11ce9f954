"""Typical mistakes in reducing a reading."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

OVERALL_FOR_CONDENSING = Mistake(
    "lab-overall-for-condensing",
    Text("The coolant's temperature for the wall's", "درجة حرارة ماء التبريد بدل درجة حرارة الجدار"),
    Text(
        "You divided the heat flux by the difference between the steam and the coolant. That difference also drives "
        "the heat through the wall and the coolant side, so the result is an overall coefficient. "
        "Use the wall's temperature, or take the coolant side's resistance away first.",
        "قسمت الفيض الحراري على الفرق بين البخار وماء التبريد. وهذا الفرق يدفع الحرارة عبر الجدار وجانب التبريد أيضًا، "
        "فالناتج معامل إجمالي. استخدم درجة حرارة الجدار، أو اطرح مقاومة جانب التبريد أولًا.",
    ),
    "reducing-readings",
)
COEFFICIENTS_SUBTRACTED = Mistake(
    "lab-coefficients-subtracted",
    Text("Coefficients subtracted, not resistances", "طرح المعاملات بدل المقاومات"),
    Text(
        "You subtracted one coefficient from the other. In series it is the resistances that add, "
        "so subtract the reciprocals, `1/h = 1/U − 1/h_c`, and invert at the end.",
        "طرحت أحد المعاملين من الآخر. والذي يُجمع على التوالي هو المقاومات، "
        "فاطرح المقلوبين، `1/h = 1/U − 1/h_c`، ثم اقلب الناتج.",
    ),
    "reducing-readings",
)
CALIBRATION_NOT_SCALED = Mistake(
    "lab-calibration-not-scaled",
    Text("The calibration used at another flow", "استخدام المعايرة عند سريان آخر"),
    Text(
        "You used the calibrated coefficient as it stands. It holds only at the flow of the calibration, "
        "so scale it to the flow of this reading first.",
        "استخدمت المعامل المعايَر كما هو. وهو لا يصح إلا عند سريان المعايرة، فحوِّله أولًا إلى سريان هذه القراءة.",
    ),
    "reducing-readings",
)
HALF_THE_DIFFERENCE = Mistake(
    "lab-film-temperature-difference",
    Text("A difference in the film temperature", "الطرح بدل الجمع في درجة حرارة الغشاء"),
    Text(
        "You took the film temperature as half the difference between the steam and the wall. The film lies between "
        "the two, so its temperature is half their sum. Check that yours is warmer than the wall.",
        "حسبت درجة حرارة الغشاء نصفَ الفرق بين البخار والجدار. والغشاء يقع بينهما، فدرجة حرارته نصف مجموعهما. "
        "تحقق من أن قيمتك أعلى من درجة حرارة الجدار.",
    ),
    "reducing-readings",
)
DIAMETER_IN_NUSSELT = Mistake(
    "lab-diameter-in-nusselt",
    Text("The diameter in the Nusselt number", "القطر في رقم نسلت"),
    Text(
        "You built the Nusselt number on the diameter. The film grows as it runs down a vertical specimen, "
        "so the length that matters is its height.",
        "حسبت رقم نسلت بالقطر. والغشاء ينمو وهو ينحدر على العينة الرأسية، فالطول المميز هو ارتفاعها.",
    ),
    "reducing-readings",
)
ERRORS_ADDED = Mistake(
    "lab-errors-added",
    Text("Errors simply added", "جمع الأخطاء جمعًا مباشرًا"),
    Text(
        "You added the instruments' effects as they are. That is the worst case, in which all err the same way. "
        "For independent errors, add their squares and take the root.",
        "جمعت تأثيرات الأجهزة كما هي، وهذه أسوأ حالة، تخطئ فيها كلها في اتجاه واحد. "
        "أما الأخطاء المستقلة فاجمع مربعاتها ثم خذ الجذر.",
    ),
    "measurement-uncertainty",
)

_SHARED_ERRORS = "flow_error + inlet_error + outlet_error + steam_error"
_CALIBRATED, _MEASURED = {"wall": ["calibrated"]}, {"wall": ["measured"]}

READING = (
    Slip(OVERALL_FOR_CONDENSING, {"heat_transfer_coefficient": "apparent_coefficient"}, only=_CALIBRATED),
    Slip(
        COEFFICIENTS_SUBTRACTED,
        {"heat_transfer_coefficient": "coolant_coefficient - overall_coefficient"},
        only=_CALIBRATED,
    ),
    Slip(CALIBRATION_NOT_SCALED, {"coolant_coefficient": "calibrated_coefficient"}, only=_CALIBRATED),
    Slip(HALF_THE_DIFFERENCE, {"film_temperature": "273.15 + (saturation_temperature - wall_temperature) / 2"}),
    Slip(DIAMETER_IN_NUSSELT, {"nusselt": "nusselt * diameter / length"}),
    Slip(ERRORS_ADDED, {"coefficient_uncertainty": f"{_SHARED_ERRORS} + calibration_error"}, only=_CALIBRATED),
    Slip(ERRORS_ADDED, {"coefficient_uncertainty": f"{_SHARED_ERRORS} + wall_error"}, only=_MEASURED),
)
