"""Slips in the film coefficients inside and outside the tubes."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

ONE_TUBE = Mistake(
    "whole-flow-in-one-tube",
    Text("The whole flow in one tube", "السريان كله في أنبوب واحد"),
    Text(
        "You found the Reynolds number with the whole flow in a single tube. The flow divides among the tubes of one "
        "pass, so divide it by their number first.",
        "حسبت رقم رينولدز والسريان كله في أنبوب واحد. والسريان يتوزع على أنابيب الممر الواحد، فاقسمه على عددها أولًا.",
    ),
    "exchanger-film-coefficients",
)
KILOJOULES = Mistake(
    "kilojoules-in-prandtl",
    Text("Kilojoules in the Prandtl number", "الكيلوجول في رقم براندتل"),
    Text(
        "Your Prandtl number is a thousand times too small, as when `cp` is left in kilojoules while `k` is in watts. "
        "Use `J/(kg·K)`. As a check, `Pr` is about 0.7 for a gas and from 2 to 10 for water.",
        "رقم براندتل عندك أصغر من الصحيح ألف مرة، كما يحدث إذا بقيت `cp` بالكيلوجول و`k` بالواط. استخدم `J/(kg·K)`. "
        "وللتحقق: `Pr` نحو `0.7` للغاز، ومن 2 إلى 10 للماء.",
    ),
    "exchanger-film-coefficients",
)
OTHER_EXPONENT = Mistake(
    "other-prandtl-exponent",
    Text("Another exponent of the Prandtl number", "أس آخر لرقم براندتل"),
    Text(
        "You used a different exponent of `Pr` in the Dittus–Boelter correlation. Books use 0.4, 0.3 or `1/3`, and "
        "for a liquid the choice matters. Take the one that the problem names.",
        "استخدمت أسًّا مختلفًا لرقم `Pr` في علاقة ديتوس وبولتر. تستخدم الكتب `0.4` أو `0.3` أو `1/3`، وللاختيار أثر "
        "واضح في السوائل. خذ الأس الذي تذكره المسألة.",
    ),
    "exchanger-film-coefficients",
)
OTHER_PERIMETER = Mistake(
    "annulus-other-perimeter",
    Text("The other equivalent diameter", "القطر المكافئ الآخر"),
    Text(
        "You took the annulus's equivalent diameter on the wrong perimeter. On the wetted perimeter it is `D − do`, "
        "and on the heated one `(D² − do²)/do`. Use the one that goes with the given correlation or Nusselt number.",
        "حسبت القطر المكافئ للحيز الحلقي على المحيط الخطأ. فهو `D − do` على المحيط المبتل، و`(D² − do²)/do` على "
        "المحيط المسخَّن. استخدم الذي يوافق العلاقة المعطاة أو رقم نسلت المعطى.",
    ),
    "exchanger-film-coefficients",
)
EQUIVALENT_CIRCLE = Mistake(
    "flow-area-from-equivalent-diameter",
    Text("The flow area from the equivalent diameter", "مساحة السريان من القطر المكافئ"),
    Text(
        "You took the flow area as a circle of the equivalent diameter. That diameter is only the length in `Re` and "
        "`Nu`. The velocity comes from the real area, which for an annulus is `π(D² − do²)/4`.",
        "حسبت مساحة السريان على أنها دائرة قطرها القطر المكافئ. وهذا القطر ليس إلا الطول الداخل في `Re` و`Nu`. أما "
        "السرعة فتُحسب من المساحة الفعلية، وهي للحيز الحلقي `π(D² − do²)/4`.",
    ),
    "exchanger-film-coefficients",
)
FANNING_OVER_EIGHT = Mistake(
    "exchanger-fanning-over-eight",
    Text("Fanning's factor over 8", "معامل فانينغ مقسومًا على 8"),
    Text(
        "You used `f/8` in the analogy, which is the form for Darcy's factor. The factor here is Fanning's, a quarter "
        "of Darcy's, so the analogy has `f/2`.",
        "استخدمت `f/8` في التناظر، وهذه صيغة معامل دارسي. والمعامل هنا معامل فانينغ، وهو ربع معامل دارسي، فيكون في "
        "التناظر `f/2`.",
    ),
    "exchanger-film-coefficients",
)
NO_SUBLAYER = Mistake(
    "exchanger-sublayer-left-out",
    Text("The laminar layer at the wall left out", "إغفال الطبقة الرقائقية عند الجدار"),
    Text(
        "You stopped at `St = f/2`, the Reynolds analogy, which holds only for `Pr` near 1. The Taylor–Prandtl "
        "analogy divides this by a factor for the laminar layer at the wall, which heat must cross by conduction.",
        "توقفت عند `St = f/2`، وهو تناظر رينولدز الذي لا يصح إلا إذا اقترب `Pr` من 1. وتناظر تايلور وبراندتل يقسم ذلك "
        "على عامل للطبقة الرقائقية عند الجدار، التي تعبرها الحرارة بالتوصيل.",
    ),
    "exchanger-film-coefficients",
)
LOCAL_FOR_MEAN = Mistake(
    "exchanger-local-for-mean",
    Text("The local value for the mean", "القيمة الموضعية بدل المتوسطة"),
    Text(
        "You used the Nusselt number at the end of the plate for all of it. The layer is thinner nearer the leading "
        "edge, and passes more heat there. The mean is twice the value at the end.",
        "استخدمت رقم نسلت عند نهاية اللوح للوح كله. والطبقة أرق قرب الحافة الأمامية، فتنقل هناك حرارة أكثر. والمتوسط "
        "ضعف القيمة عند النهاية.",
    ),
    "exchanger-film-coefficients",
)
CELSIUS_RATIO = Mistake(
    "celsius-in-wall-temperature-ratio",
    Text("Celsius in the temperature ratio", "الدرجة المئوية في نسبة درجتي الحرارة"),
    Text(
        "You formed `Ts/T∞` from degrees Celsius. A ratio of temperatures means something only from absolute zero, so "
        "put both in kelvins.",
        "حسبت `Ts/T∞` بالدرجات المئوية. ولا معنى لنسبة بين درجتي حرارة إلا إذا قيستا من الصفر المطلق، فحوِّل كلتيهما "
        "إلى الكلفن.",
    ),
    "exchanger-film-coefficients",
)
ONE_FACE = Mistake(
    "exchanger-one-face-counted",
    Text("Only one face counted", "حساب وجه واحد فقط"),
    Text(
        "You counted one face of the plate. Both are in the stream, each with its own boundary layer, so the area is "
        "twice the length times the width.",
        "حسبت وجهًا واحدًا من اللوح. والوجهان كلاهما في التيار، ولكل منهما طبقته الحدية، فالمساحة ضعف حاصل ضرب الطول "
        "في العرض.",
    ),
    "exchanger-film-coefficients",
)

_IN_KILOJOULES = Slip(KILOJOULES, {"prandtl": "prandtl / 1000"}, only={"prandtl_as": ["computed"]})
_CELSIUS_OVER_KELVIN = "(1 - 273.15 / surface_temperature) / (1 - 273.15 / fluid_temperature)"

INSIDE_FILM = (
    Slip(ONE_TUBE, {"tubes_per_pass": "1"}),
    _IN_KILOJOULES,
    Slip(OTHER_EXPONENT, choices={"exponent": "heated"}),
    Slip(OTHER_EXPONENT, choices={"exponent": "cooled"}),
    Slip(OTHER_PERIMETER, choices={"perimeter": "heated"}),
    Slip(OTHER_PERIMETER, choices={"perimeter": "wetted"}),
    Slip(EQUIVALENT_CIRCLE, {"flow_area": "pi * equivalent_diameter^2 / 4"}),
    Slip(FANNING_OVER_EIGHT, {"stanton": "stanton / 4"}),
    Slip(NO_SUBLAYER, {"sublayer_factor": "1"}),
)
OUTSIDE_FILM = (
    # It halves the heat rate as the next does. Coming first, it is the one named when the coefficient is right.
    Slip(ONE_FACE, {"sides": "1"}),
    Slip(LOCAL_FOR_MEAN, {"nusselt": "local_nusselt"}),
    Slip(CELSIUS_RATIO, {"local_nusselt": f"local_nusselt * ({_CELSIUS_OVER_KELVIN})^0.117"}),
    _IN_KILOJOULES,
)
