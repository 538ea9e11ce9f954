"""The mistakes that can be made in more than one kind of convection problem."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

IMPERIAL_GALLON = Mistake(
    "imperial-for-us-gallon",
    Text("The wrong gallon", "جالون غير المقصود"),
    Text(
        "Your flow is a fifth too large, which is what comes of converting with the imperial gallon of `4.546 L`. The "
        "gallon here is the US one: `3.785 L`, or `7.48` to the cubic foot.",
        "معدل السريان عندك أكبر من الصحيح بمقدار الخُمس، وهذا ما ينتج عن التحويل بالجالون الإمبراطوري `4.546 L`. "
        "الجالون هنا هو الأمريكي، ويساوي `3.785 L`، وفي القدم المكعبة منه `7.48`.",
    ),
    "continuity",
)
CENTIPOISE = Mistake(
    "convection-centipoise-for-pascal-second",
    Text("Viscosity a thousand times too large", "لزوجة أكبر ألف مرة"),
    Text(
        "Your result fits a viscosity a thousand times too large, as when centipoise go into a formula as if they "
        "were `Pa·s`. Convert first: `1 cP = 1 mPa·s = 0.001 Pa·s`.",
        "تتفق نتيجتك مع لزوجة أكبر من الصحيحة ألف مرة، كما يحدث عند التعويض بالسنتيبواز كأنه `Pa·s`. حوِّل أولًا: "
        "`1 cP = 1 mPa·s = 0.001 Pa·s`.",
    ),
    "continuity",
)
RADIUS_IN_REYNOLDS = Mistake(
    "convection-radius-in-reynolds",
    Text("Radius in the Reynolds number", "نصف القطر في رقم رينولدز"),
    Text(
        "You measured the Reynolds number on the radius, which halves it. The relations for pipes and spheres are all "
        "written for the diameter: `Re = ρud/μ`.",
        "حسبت رقم رينولدز على نصف القطر، فجاء نصف قيمته. علاقات الأنابيب والكرات كلها مكتوبة للقطر: `Re = ρud/μ`.",
    ),
    "continuity",
)
RATIO_INVERTED = Mistake(
    "viscosity-ratio-inverted",
    Text("Viscosity ratio upside down", "نسبة اللزوجة مقلوبة"),
    Text(
        "You put the viscosity at the wall on top. The ratio is `μ/μs`, stream over surface. As a check: a hot wall "
        "thins a liquid, so the correction must raise its coefficient.",
        "وضعت اللزوجة عند الجدار في البسط. النسبة هي `μ/μs`، أي لزوجة التيار على اللزوجة عند السطح. وللتحقق: الجدار "
        "الساخن يقلل لزوجة السائل، فلا بد أن يرفع التصحيح معامله.",
    ),
    "property-temperature",
)
RATIO_LEFT_OUT = Mistake(
    "viscosity-ratio-left-out",
    Text("No correction for the wall's viscosity", "إغفال تصحيح اللزوجة عند الجدار"),
    Text(
        "You left the factor with `μ/μs` out of the correlation. The other properties belong to the stream, so only "
        "this factor allows for the warmer or cooler fluid at the wall. Multiply the Nusselt number's flow term by "
        "it.",
        "أسقطت من العلاقة العامل الذي فيه `μ/μs`. بقية الخواص مأخوذة عند درجة حرارة التيار، فهذا العامل وحده يراعي "
        "المائع الأسخن أو الأبرد عند الجدار. اضرب فيه حد السريان في رقم نسلت.",
    ),
    "property-temperature",
)

IMPERIAL_GALLONS = Slip(
    IMPERIAL_GALLON, {"volume_flow": "volume_flow * 4.54609 / 3.78541"}, only={"flow_as": ["volume_flow"]}
)
IN_CENTIPOISE = Slip(
    CENTIPOISE,
    {"viscosity": "1000 * viscosity"},
    only={"viscosity_as": ["dynamic"]},
)
HALF_REYNOLDS = Slip(RADIUS_IN_REYNOLDS, {"reynolds": "reynolds / 2"})
WALL_VISCOSITY = (
    Slip(RATIO_INVERTED, {"viscosity_ratio": "1 / viscosity_ratio"}),
    Slip(RATIO_LEFT_OUT, {"viscosity_ratio": "1"}),
)
