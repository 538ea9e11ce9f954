"""Slips in sizing and rating: the capacity rates, the effectiveness and the number of transfer units."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text
from solvers.exchangers.slips.coefficients import ONE_PASS
from solvers.exchangers.slips.differences import (
    ARITHMETIC_MEAN,
    AS_COLD_MIXED,
    AS_HOT_MIXED,
    COMMON_LOGARITHM,
    MEETING_MIDWAY,
    WRONG_ARRANGEMENT,
    WRONG_MEAN,
)

LARGER_IN_NTU = Mistake(
    "cmax-in-ntu",
    Text("`Cmax` in the transfer units", "`Cmax` في عدد وحدات انتقال الحرارة"),
    Text(
        "You linked `NTU` and `UA` through the larger capacity rate. The relations and charts are all made for "
        "`NTU = UA/Cmin`. Work out `ṁ·cp` for both streams, and take the smaller.",
        "ربطت بين `NTU` و`UA` بمعدل السعة الأكبر. والعلاقات والمخططات كلها موضوعة على أن `NTU = UA/Cmin`. احسب `ṁ·cp` "
        "للتيارين وخذ الأصغر.",
    ),
    "exchanger-balance",
)
LARGER_IN_DUTY = Mistake(
    "cmax-in-greatest-duty",
    Text("`Cmax` in the greatest duty", "`Cmax` في أقصى حرارة ممكنة"),
    Text(
        "You multiplied the effectiveness by the larger capacity rate. Only the stream with the smaller rate could "
        "change by the whole difference between the inlets, so `q = ε·Cmin·ΔTin`.",
        "ضربت الفاعلية في معدل السعة الأكبر. والتيار صاحب المعدل الأصغر هو وحده الذي يمكن أن يتغير بمقدار الفرق بين "
        "درجتي الدخول كله، ولذلك `q = ε·Cmin·ΔTin`.",
    ),
    "exchanger-balance",
)
RATIO_INVERTED = Mistake(
    "capacity-ratio-inverted",
    Text("The capacity ratio upside down", "نسبة السعة مقلوبة"),
    Text(
        "You used a capacity ratio above 1. In the effectiveness relations it is `Cmin/Cmax`, whichever stream is the "
        "hot one, so it always lies between 0 and 1.",
        "استخدمت نسبة سعة أكبر من 1. وهي في علاقات الفاعلية `Cmin/Cmax` أيًّا كان التيار الساخن، فتقع دائمًا بين 0 و1.",
    ),
    "exchanger-balance",
)
SMALLER_CHANGE = Mistake(
    "effectiveness-from-smaller-change",
    Text("The effectiveness from the wrong stream", "الفاعلية من التيار الخطأ"),
    Text(
        "You divided the smaller temperature change by the difference between the inlets. The effectiveness belongs "
        "to the stream with `Cmin`, and that is the one that changes more. Use the larger change.",
        "قسمت التغير الأصغر في درجة الحرارة على الفرق بين درجتي الدخول. والفاعلية تُحسب للتيار صاحب `Cmin`، وهو "
        "الأكبر تغيرًا. استخدم التغير الأكبر.",
    ),
    "exchanger-balance",
)
STREAMS_SWAPPED = Mistake(
    "capacity-rate-of-other-stream",
    Text("The other stream's capacity rate", "معدل السعة للتيار الآخر"),
    Text(
        "You paired one stream's temperature change with the other stream's capacity rate. Each has its own balance, "
        "`q = C·ΔT`, so the smaller rate goes with the larger change.",
        "قرنت تغير درجة حرارة أحد التيارين بمعدل السعة للتيار الآخر. ولكل تيار اتزانه `q = C·ΔT`، فالمعدل الأصغر "
        "يقترن بالتغير الأكبر.",
    ),
    "exchanger-balance",
)
INLET_DIFFERENCE = Mistake(
    "exchanger-inlet-difference-throughout",
    Text("The inlets' difference all along", "فرق درجتي الدخول على طول المبادل"),
    Text(
        "You found the duty as `UA` times the difference between the inlets. The streams draw together as heat "
        "passes, so the mean difference is smaller. Find the effectiveness from `NTU`, and then `q = ε·Cmin·ΔTin`.",
        "حسبت معدل انتقال الحرارة بضرب `UA` في الفرق بين درجتي الدخول. والتياران يتقاربان مع انتقال الحرارة، فمتوسط "
        "الفرق أصغر من ذلك. أوجد الفاعلية من `NTU`، ثم `q = ε·Cmin·ΔTin`.",
    ),
    "exchanger-balance",
)
KILOJOULES = Mistake(
    "kilojoules-in-ntu",
    Text("Kilojoules beside watts", "الكيلوجول مع الواط"),
    Text(
        "Your result is that of an exchanger of almost unlimited size. This happens when `cp` is in kilojoules and "
        "`U` in watts, which makes `NTU` a thousand times too large. Convert to joules first.",
        "نتيجتك هي نتيجة مبادل يكاد حجمه يكون غير محدود. ويحدث هذا إذا كانت `cp` بالكيلوجول و`U` بالواط، فيكبر `NTU` "
        "ألف مرة. حوِّل إلى الجول أولًا.",
    ),
    "exchanger-balance",
)
SATURATION_ALONE = Mistake(
    "saturation-temperature-for-difference",
    Text("The saturation temperature for the difference", "درجة حرارة التشبع بدل الفرق"),
    Text(
        "You used the saturation temperature itself as the greatest change. The stream starts from its inlet "
        "temperature, not from zero, so it can warm by `Ts − Tin` at most. The effectiveness is its rise over that.",
        "استخدمت درجة حرارة التشبع نفسها على أنها أقصى تغير ممكن. والتيار يبدأ من درجة حرارة دخوله لا من الصفر، فأقصى "
        "ارتفاع له `Ts − Tin`. والفاعلية هي ارتفاعه الفعلي مقسومًا على ذلك.",
    ),
    "one-side-at-one-temperature",
)
SHARE_LEFT = Mistake(
    "remaining-share-for-effectiveness",
    Text("The share that is left", "النسبة المتبقية بدل الفاعلية"),
    Text(
        "You took `exp(−NTU)` as the effectiveness. That is the share of the inlet difference that is still left at "
        "the outlet. The stream has closed the rest, so `ε = 1 − exp(−NTU)`.",
        "أخذت `exp(−NTU)` على أنه الفاعلية. وهو النسبة التي تبقى عند المخرج من فرق المدخل. والتيار قد قطع الباقي، "
        "ولذلك `ε = 1 − exp(−NTU)`.",
    ),
    "one-side-at-one-temperature",
)

_PLAIN = {"arrangement": ["counterflow", "parallel_flow"]}
_FROM_SIZE = {"size": ["area", "tubes", "conductance"]}
_INVERTED = Slip(RATIO_INVERTED, {"capacity_ratio": "1 / capacity_ratio"}, only=_PLAIN)

EFFECTIVENESS = (*WRONG_ARRANGEMENT, _INVERTED)
SIZING = (
    *WRONG_ARRANGEMENT,
    AS_HOT_MIXED,
    *WRONG_MEAN,
    Slip(LARGER_IN_NTU, {"conductance": "conductance / capacity_ratio"}),
    Slip(LARGER_IN_NTU, {"ntu": "ntu * capacity_ratio"}, only=_PLAIN),
    Slip(
        SMALLER_CHANGE,
        {
            "effectiveness": "effectiveness * capacity_ratio",
            "conductance": "ntu * heat_rate * capacity_ratio / (effectiveness * inlet_difference)",
        },
    ),
    ONE_PASS,
)
RATING = (
    *WRONG_ARRANGEMENT,
    AS_COLD_MIXED,
    AS_HOT_MIXED,
    Slip(LARGER_IN_NTU, {"ntu": "ntu * capacity_ratio"}, only=_FROM_SIZE),
    Slip(LARGER_IN_DUTY, {"heat_rate": "heat_rate / capacity_ratio"}, only={"find": ["outlets"]}),
    _INVERTED,
    Slip(
        STREAMS_SWAPPED,
        {
            "hot_temperature_drop": "heat_rate / cold_capacity_rate",
            "cold_temperature_rise": "heat_rate / hot_capacity_rate",
        },
        only={"find": ["outlets"]},
    ),
    Slip(INLET_DIFFERENCE, {"effectiveness": "ntu"}),
    Slip(KILOJOULES, {"ntu": "1000 * ntu"}, only=_FROM_SIZE),
    MEETING_MIDWAY,
)
DUTY = (
    *WRONG_ARRANGEMENT,
    *WRONG_MEAN,
    Slip(STREAMS_SWAPPED, {"heat_rate": "heat_rate * capacity_ratio"}, only={"given_as": ["changes"]}),
)
CONDENSER = (
    Slip(
        SATURATION_ALONE,
        {"inlet_difference": "saturation_temperature - 273.15"},
        only={"isothermal_side": ["condensing"]},
    ),
    # Sizing finds NTU from the effectiveness, and rating the reverse, so one formula of the pair applies.
    Slip(ARITHMETIC_MEAN, {"ntu": "effectiveness / (1 - effectiveness / 2)", "effectiveness": "ntu / (1 + ntu / 2)"}),
    Slip(SHARE_LEFT, {"ntu": "-ln(effectiveness)", "effectiveness": "exp(-ntu)"}),
    Slip(COMMON_LOGARITHM, {"ntu": "-log10(1 - effectiveness)"}),
    ONE_PASS,
)
