"""Slips in the overall coefficient and in the count of tubes."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

COEFFICIENTS_ADDED = Mistake(
    "exchanger-coefficients-added",
    Text("Coefficients added", "جمع المعاملين"),
    Text(
        "You added the two film coefficients. The heat crosses one film after the other, so it is their resistances, "
        "`1/h`, that add. The overall coefficient must come out below the smaller of the two.",
        "جمعت معاملي الغشاءين. والحرارة تعبرهما واحدًا بعد الآخر، فالذي يُجمع هو مقاومتاهما `1/h`. ولا بد أن يكون "
        "المعامل الإجمالي أقل من أصغر المعاملين.",
    ),
    "fouled-tube-resistances",
)
NO_DIAMETER_RATIO = Mistake(
    "diameter-ratio-left-out",
    Text("The ratio of the diameters left out", "إغفال نسبة القطرين"),
    Text(
        "You added the resistances as if the wall were flat. The inner film and deposit act on the smaller area, so "
        "on the outer area they count for more. Multiply them by `do/di`.",
        "جمعت المقاومات كأن الجدار مستوٍ. والغشاء والراسب الداخليان يقعان على المساحة الأصغر، فيكبر أثرهما إذا نُسبا "
        "إلى المساحة الخارجية. اضرب مقاومتيهما في `do/di`.",
    ),
    "fouled-tube-resistances",
)
DIAMETER_RATIO_INVERTED = Mistake(
    "diameter-ratio-inverted",
    Text("The ratio of the diameters upside down", "نسبة القطرين مقلوبة"),
    Text(
        "You multiplied the inner resistances by `di/do`. The smaller inner area makes it harder for heat to pass, "
        "not easier. On the outer area the factor is `do/di`, which is above 1.",
        "ضربت المقاومات الداخلية في `di/do`. وصغر المساحة الداخلية يصعّب مرور الحرارة ولا يسهّله. فالعامل على المساحة "
        "الخارجية هو `do/di`، وهو أكبر من 1.",
    ),
    "fouled-tube-resistances",
)
OTHER_AREA = Mistake(
    "coefficient-on-other-area",
    Text("The coefficient of the other area", "معامل المساحة الأخرى"),
    Text(
        "Your result fits the coefficient on the inner area, used where that on the outer area belongs. Only the "
        "product `UA` is the same for both. Keep each coefficient with its own diameter: `Ui·di = Uo·do`.",
        "تتفق نتيجتك مع استخدام المعامل المنسوب إلى المساحة الداخلية مكان المنسوب إلى الخارجية. والثابت بينهما هو "
        "حاصل الضرب `UA` وحده. اقرن كل معامل بقطره: `Ui·di = Uo·do`.",
    ),
    "fouled-tube-resistances",
)
NO_FOULING = Mistake(
    "fouling-left-out",
    Text("The fouling left out", "إغفال الاتساخ"),
    Text(
        "Your result is that of a clean surface. Each deposit is one more resistance in series, so add the fouling "
        "factors to `1/U` before you turn it over.",
        "نتيجتك هي نتيجة سطح نظيف. وكل راسب مقاومة أخرى على التوالي، فأضف عوامل الاتساخ إلى `1/U` قبل أن تأخذ المقلوب.",
    ),
    "fouled-tube-resistances",
)
COEFFICIENTS_SUBTRACTED = Mistake(
    "fouling-from-coefficient-difference",
    Text("Coefficients subtracted", "طرح المعاملين"),
    Text(
        "You subtracted the two coefficients and then took the inverse. It is resistances that add and subtract, so "
        "turn each over first: `Rf = 1/U − 1/Uc`.",
        "طرحت المعاملين ثم أخذت المقلوب. والذي يُجمع ويُطرح هو المقاومات، فخذ مقلوب كل منهما أولًا: `Rf = 1/U − 1/Uc`.",
    ),
    "fouled-tube-resistances",
)
PASSES_LEFT_OUT = Mistake(
    "tube-passes-left-out",
    Text("Only one pass counted", "حساب ممر واحد فقط"),
    Text(
        "You counted the tubes of one pass as the whole bundle. Every pass has its own tubes, and all of them carry "
        "heat. Multiply by the number of passes for the total of tubes and for the surface.",
        "حسبت أنابيب ممر واحد على أنها الحزمة كلها. ولكل ممر أنابيبه، وكلها تنقل الحرارة. اضرب في عدد الممرات لتحصل "
        "على العدد الكلي للأنابيب وعلى مساحة السطح.",
    ),
    "exchanger-film-coefficients",
)
PASSES_IN_PARALLEL = Mistake(
    "flow-shared-among-passes",
    Text("The flow shared among the passes", "توزيع السريان على الممرات"),
    Text(
        "You shared the flow among the tubes of all the passes. The passes are in series, so the whole flow goes "
        "through each in turn. The count that the velocity gives is that of one pass.",
        "وزعت السريان على أنابيب الممرات كلها. والممرات على التوالي، فيمر السريان كله في كل منها تباعًا. فالعدد الذي "
        "تعطيه السرعة هو عدد أنابيب الممر الواحد.",
    ),
    "exchanger-film-coefficients",
)
ROUNDED_DOWN = Mistake(
    "tube-count-rounded-down",
    Text("The tubes rounded down", "تقريب عدد الأنابيب إلى الأدنى"),
    Text(
        "You rounded the number of tubes down. With fewer tubes the velocity would be above the one allowed, so round "
        "up, however small the fraction is.",
        "قرّبت عدد الأنابيب إلى الأدنى. ومع عدد أقل تتجاوز السرعة القيمة المسموح بها، فقرِّب إلى الأعلى مهما صغر الكسر.",
    ),
    "exchanger-film-coefficients",
)
DIAMETER_FOR_RADIUS = Mistake(
    "tube-bore-diameter-for-radius",
    Text("Diameter for radius in the bore", "القطر بدل نصف القطر في مقطع الأنبوب"),
    Text(
        "You put the diameter into `πr²`, so each tube's flow area is four times too large. With a diameter, the area "
        "is `πd²/4`.",
        "عوّضت بالقطر في `πr²`، فجاءت مساحة السريان في كل أنبوب أربعة أمثال الصحيحة. المساحة بدلالة القطر هي `πd²/4`.",
    ),
    "exchanger-film-coefficients",
)


def _inner_side_times(factor: str) -> dict[str, str]:
    """The inner film and deposit, with another factor in place of the ratio of the diameters."""
    error = f"({factor} - outer_diameter / inner_diameter)"
    return {
        "inner_film_resistance": f"inner_film_resistance + {error} / inner_heat_transfer_coefficient",
        "fouling_resistance": f"fouling_resistance + {error} * inner_fouling_resistance",
    }


ONE_PASS = Slip(PASSES_LEFT_OUT, {"tube_passes": "1"})

OVERALL = (
    Slip(
        COEFFICIENTS_ADDED, {"overall_coefficient": "inner_heat_transfer_coefficient + outer_heat_transfer_coefficient"}
    ),
    Slip(NO_FOULING, {"fouling_resistance": "0"}, only={"find": ["coefficient"]}),
    Slip(NO_DIAMETER_RATIO, _inner_side_times("1")),
    Slip(DIAMETER_RATIO_INVERTED, _inner_side_times("inner_diameter / outer_diameter")),
    Slip(OTHER_AREA, {"overall_coefficient": "overall_coefficient * outer_diameter / inner_diameter"}),
    Slip(COEFFICIENTS_SUBTRACTED, {"fouling_resistance": "1 / (clean_overall_coefficient - overall_coefficient)"}),
)
TUBES = (
    Slip(ROUNDED_DOWN, {"tubes_per_pass": "floor(unrounded_tubes_per_pass)"}),
    Slip(PASSES_IN_PARALLEL, {"unrounded_tubes_per_pass": "unrounded_tubes_per_pass / tube_passes"}),
    Slip(DIAMETER_FOR_RADIUS, {"bore_area": "pi * inner_diameter^2"}),
)
