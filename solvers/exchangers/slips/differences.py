"""Slips in the arrangement and in the mean temperature difference."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

AS_PARALLEL = Mistake(
    "counterflow-worked-as-parallel",
    Text("Counterflow worked as parallel flow", "حل السريان المتعاكس كأنه متوازٍ"),
    Text(
        "Your result is that of parallel flow. In counterflow the streams enter at opposite ends, so pair the hot "
        "inlet with the cold outlet, and the hot outlet with the cold inlet. By the effectiveness method, take the "
        "relation with `1 − R` in its exponent.",
        "نتيجتك هي نتيجة السريان المتوازي. في السريان المتعاكس يدخل التياران من طرفين متقابلين، فقابِل دخول الساخن "
        "بخروج البارد، وخروج الساخن بدخول البارد. وفي طريقة الفاعلية خذ العلاقة التي في أُسّها `1 − R`.",
    ),
    "counterflow-exchanger",
)
AS_COUNTERFLOW = Mistake(
    "parallel-worked-as-counterflow",
    Text("Parallel flow worked as counterflow", "حل السريان المتوازي كأنه متعاكس"),
    Text(
        "Your result is that of counterflow. In parallel flow the streams enter at the same end, so pair inlet with "
        "inlet and outlet with outlet; the two outlets can at best meet. By the effectiveness method, take the "
        "relation with `1 + R` in its exponent.",
        "نتيجتك هي نتيجة السريان المتعاكس. في السريان المتوازي يدخل التياران من الطرف نفسه، فقابِل الدخول بالدخول "
        "والخروج بالخروج، وأقصى ما تبلغه درجتا الخروج أن تتساويا. وفي طريقة الفاعلية خذ العلاقة التي في أُسّها "
        "`1 + R`.",
    ),
    "parallel-flow-exchanger",
)
NO_CORRECTION = Mistake(
    "correction-factor-left-out",
    Text("Worked as pure counterflow", "الحل كأن السريان متعاكس تمامًا"),
    Text(
        "Your result is that of pure counterflow, which does better than cross flow or a shell with several tube "
        "passes. Multiply the counterflow log-mean by `F`, or take the effectiveness relation of this arrangement.",
        "نتيجتك هي نتيجة السريان المتعاكس التام، وهو أفضل من السريان المتعارض ومن الغلاف ذي الممرات المتعددة. اضرب "
        "المتوسط اللوغاريثمي للسريان المتعاكس في `F`، أو خذ علاقة الفاعلية الخاصة بهذا الترتيب.",
    ),
    "correction-factor",
)
CORRECTED_PARALLEL = Mistake(
    "correction-of-parallel-log-mean",
    Text("`F` with the parallel-flow log-mean", "`F` مع متوسط السريان المتوازي"),
    Text(
        "You paired inlet with inlet and outlet with outlet for the log-mean. The factor `F` is defined against "
        "counterflow, whatever the real arrangement. Pair each inlet with the other stream's outlet, and then apply "
        "it.",
        "قابلت الدخول بالدخول والخروج بالخروج في المتوسط اللوغاريثمي. والعامل `F` معرَّف بالنسبة إلى السريان المتعاكس "
        "مهما كان الترتيب الفعلي. قابِل دخول كل تيار بخروج الآخر، ثم اضرب في العامل.",
    ),
    "correction-factor",
)
MIXED_SWAPPED = Mistake(
    "mixed-and-unmixed-swapped",
    Text("The wrong stream mixed", "الخلط في التيار الخطأ"),
    Text(
        "You used the cross-flow relation in which the other stream is mixed. There is one relation for a mixed "
        "`Cmin` and another for a mixed `Cmax`. Work out both capacity rates, and see which of them the mixed stream "
        "has.",
        "استخدمت علاقة السريان المتعارض التي يكون فيها التيار الآخر هو المخلوط. فهناك علاقة لخلط صاحب `Cmin` وأخرى "
        "لخلط صاحب `Cmax`. احسب معدلي السعة، وانظر أيهما للتيار المخلوط.",
    ),
    "correction-factor",
)
ARITHMETIC_MEAN = Mistake(
    "exchanger-arithmetic-for-log-mean",
    Text("The arithmetic mean difference", "المتوسط الحسابي للفرق"),
    Text(
        "You averaged the two end differences. The difference changes exponentially along the surface, so that "
        "average is always too large. Use the log-mean, `(θ1 − θ2)/ln(θ1/θ2)`.",
        "أخذت المتوسط الحسابي للفرقين عند الطرفين. والفرق يتغير أُسّيًا على طول السطح، فهذا المتوسط أكبر من الصحيح "
        "دائمًا. استخدم المتوسط اللوغاريثمي `(θ1 − θ2)/ln(θ1/θ2)`.",
    ),
    "arithmetic-and-log-mean",
)
COMMON_LOGARITHM = Mistake(
    "exchanger-log10-for-ln",
    Text("The logarithm to base 10", "اللوغاريثم العشري"),
    Text(
        "You took the logarithm to base 10, which is 2.3 times too small. It comes from integrating `dθ/θ`, so it is "
        "the natural one: the key `ln`, not `log`.",
        "أخذت اللوغاريثم للأساس 10، وهو أصغر من المطلوب `2.3` مرة. فاللوغاريثم هنا ناتج عن تكامل `dθ/θ`، أي أنه "
        "الطبيعي: استخدم المفتاح `ln` لا `log`.",
    ),
    "parallel-flow-exchanger",
)
MIDWAY_LIMIT = Mistake(
    "limit-midway-between-inlets",
    Text("The limit half way between the inlets", "الحد في منتصف ما بين درجتي الدخول"),
    Text(
        "You took the streams to meet half way between their inlets. That needs equal capacity rates. The stream with "
        "the larger rate changes less, so weight each inlet temperature by its capacity rate.",
        "افترضت أن التيارين يلتقيان في منتصف ما بين درجتي دخولهما. وهذا يتطلب تساوي معدلي السعة. فصاحب المعدل الأكبر "
        "يتغير أقل، ولذلك خذ متوسط درجتي الدخول موزونًا بمعدلي السعة.",
    ),
    "limiting-outlets",
)
EXCESS_BASE = Mistake(
    "excess-over-arithmetic-mean",
    Text("The excess on the wrong base", "نسبة الزيادة إلى الأساس الخطأ"),
    Text(
        "You measured the gap between the two means as a share of the arithmetic mean. An error is measured against "
        "the true value, which is the log-mean: `ΔTam/ΔTlm − 1`.",
        "نسبت الفرق بين المتوسطين إلى المتوسط الحسابي. والخطأ يُنسب إلى القيمة الصحيحة، وهي المتوسط اللوغاريثمي: "
        "`ΔTam/ΔTlm − 1`.",
    ),
    "arithmetic-and-log-mean",
)
ENDS_INVERTED = Mistake(
    "end-ratio-inverted",
    Text("The smaller end over the larger", "الفرق الأصغر على الأكبر"),
    Text(
        "You found the smaller end difference over the larger. The two means do not care which end is which, so this "
        "describes the same exchanger. The ratio asked for is the larger over the smaller: turn yours over.",
        "أوجدت نسبة الفرق الأصغر إلى الأكبر. والمتوسطان لا يتأثران بتبديل الطرفين، فنسبتك تصف المبادل نفسه. لكن "
        "المطلوب نسبة الأكبر إلى الأصغر، فخذ مقلوبها.",
    ),
    "arithmetic-and-log-mean",
)

_CORRECTED = {"arrangement": ["cross_unmixed", "cross_hot_mixed", "cross_cold_mixed", "shell_and_tube"]}


def _taken_for(mistake: Mistake, wrong: str, right: str) -> Slip:
    return Slip(mistake, choices={"arrangement": wrong}, only={"arrangement": [right]})


SWAPPED_DIRECTION = (
    _taken_for(AS_PARALLEL, "parallel_flow", "counterflow"),
    _taken_for(AS_COUNTERFLOW, "counterflow", "parallel_flow"),
)
WRONG_ARRANGEMENT = (*SWAPPED_DIRECTION, Slip(NO_CORRECTION, choices={"arrangement": "counterflow"}, only=_CORRECTED))
AS_COLD_MIXED = _taken_for(MIXED_SWAPPED, "cross_cold_mixed", "cross_hot_mixed")
AS_HOT_MIXED = _taken_for(MIXED_SWAPPED, "cross_hot_mixed", "cross_cold_mixed")

# The solvers find F from the log-mean, but a student reads it from P and Z, so a wrong mean must not move it.
# An arrangement that needs no correction has neither ratio, and skips this.
_P, _Z = "temperature_effectiveness", "temperature_change_ratio"
_TRUE_MEAN = f"cold_temperature_rise * (1 - {_Z}) / ln((1 - {_Z} * {_P}) / (1 - {_P}))"
_CHART_FACTOR = {"correction_factor": f"correction_factor * lmtd / ({_TRUE_MEAN})"}
_INLETS, _OUTLETS = (f"(hot_{end}_temperature - cold_{end}_temperature)" for end in ("inlet", "outlet"))
WRONG_MEAN = (
    Slip(ARITHMETIC_MEAN, {"lmtd": "(first_end_difference + second_end_difference) / 2", **_CHART_FACTOR}),
    Slip(COMMON_LOGARITHM, {"lmtd": "lmtd * ln(10)", **_CHART_FACTOR}),
    Slip(
        CORRECTED_PARALLEL,
        {"lmtd": f"({_INLETS} - {_OUTLETS}) / ln({_INLETS} / {_OUTLETS})", **_CHART_FACTOR},
        only=_CORRECTED,
    ),
)
_MIDWAY = "(hot_inlet_temperature + cold_inlet_temperature) / 2"
MEETING_MIDWAY = Slip(
    MIDWAY_LIMIT,
    {"lowest_hot_outlet_temperature": _MIDWAY, "highest_cold_outlet_temperature": _MIDWAY},
    only={"arrangement": ["parallel_flow"]},
)

MEAN_DIFFERENCE = (
    *SWAPPED_DIRECTION,
    Slip(NO_CORRECTION, {"correction_factor": "1"}),
    AS_COLD_MIXED,
    AS_HOT_MIXED,
    *WRONG_MEAN,
    MEETING_MIDWAY,
)
ARITHMETIC = (
    Slip(ENDS_INVERTED, {"end_difference_ratio": "1 / end_difference_ratio"}),
    Slip(EXCESS_BASE, {"excess": "1 - lmtd / arithmetic_mean_difference"}),
    Slip(COMMON_LOGARITHM, {"lmtd": "lmtd * ln(10)"}),
)
