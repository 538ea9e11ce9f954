"""Slips in the coefficient inside a pipe, and in the heat balance along it."""

from solvers.convection.slips.common import HALF_REYNOLDS, IMPERIAL_GALLONS, IN_CENTIPOISE, WALL_VISCOSITY
from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

FANNING_OVER_EIGHT = Mistake(
    "fanning-in-darcy-analogy",
    Text("Fanning's factor over 8", "معامل فانينغ مقسومًا على 8"),
    Text(
        "You put Fanning's factor into `St = f/8`, which is written for Darcy's, so the coefficient is a quarter of "
        "the true one. With Fanning's factor the analogy reads `St = f/2`.",
        "عوّضت بمعامل فانينغ في `St = f/8`، وهي مكتوبة لمعامل دارسي، فجاء معامل انتقال الحرارة ربع الصحيح. مع معامل "
        "فانينغ يكون التناظر `St = f/2`.",
    ),
    "pipe-analogies",
)
NO_SUBLAYER = Mistake(
    "pipe-sublayer-left-out",
    Text("The laminar sublayer left out", "إغفال الطبقة الرقائقية عند الجدار"),
    Text(
        "This is the result of the plain Reynolds analogy, which holds only for `Pr` near 1. The Taylor–Prandtl "
        "analogy adds the sublayer that heat must cross by conduction. Divide the Stanton number by "
        "`1 + 2·Re^(−1/8)·(Pr − 1)`.",
        "هذه نتيجة تناظر رينولدز البسيط، ولا يصح إلا إذا اقترب `Pr` من 1. وتناظر تايلور وبراندتل يضيف الطبقة التي "
        "تعبرها الحرارة بالتوصيل. اقسم رقم ستانتون على `1 + 2·Re^(−1/8)·(Pr − 1)`.",
    ),
    "pipe-analogies",
)
WRONG_EXPONENT = Mistake(
    "heating-and-cooling-exponents-swapped",
    Text("The other exponent of the Prandtl number", "الأس الآخر لرقم براندتل"),
    Text(
        "You took the wrong exponent of `Pr` in the Dittus–Boelter correlation. It is 0.4 when the fluid in the pipe "
        "is heated, and 0.3 when it is cooled. Ask what happens to the fluid, not to the wall.",
        "أخذت الأس الخطأ لرقم `Pr` في علاقة ديتوس وبولتر. فهو `0.4` إذا كان المائع داخل الأنبوب يُسخَّن، و`0.3` إذا "
        "كان يُبرَّد. انظر إلى ما يحدث للمائع لا للجدار.",
    ),
    "pipe-analogies",
)
COEFFICIENTS_ADDED = Mistake(
    "pipe-coefficients-added",
    Text("Coefficients added", "جمع المعاملين"),
    Text(
        "You added the two coefficients. The heat crosses one film after the other, so it is their resistances that "
        "add: `1/U = 1/h + 1/ho`. The result must be below the smaller coefficient.",
        "جمعت المعاملين. والحرارة تعبر الغشاءين واحدًا بعد الآخر، فالذي يُجمع هو مقاومتاهما: `1/U = 1/h + 1/ho`. ولا "
        "بد أن يكون الناتج أقل من أصغر المعاملين.",
    ),
    "convection-coefficient",
)
TURBULENT_RELATION = Mistake(
    "turbulent-relation-in-laminar-pipe",
    Text("A turbulent relation in laminar flow", "علاقة مضطربة في سريان رقائقي"),
    Text(
        "You used a relation for turbulent flow, but the Reynolds number is below 2100. There are no eddies to carry "
        "the heat, so the relation does not apply. Check the regime first, and then take a laminar relation.",
        "استخدمت علاقة للسريان المضطرب، ورقم رينولدز أقل من 2100. فلا دوامات تنقل الحرارة، ولا تنطبق العلاقة. حدد نمط "
        "السريان أولًا، ثم اختر علاقة رقائقية.",
    ),
    "laminar-pipe-flow",
)
WRONG_LAMINAR_NUSSELT = Mistake(
    "wrong-laminar-nusselt",
    Text("The Nusselt number of another case", "رقم نسلت لحالة أخرى"),
    Text(
        "You took `Nu = 3.66`, which needs both a wall at one temperature and developed flow. With a uniform flux the "
        "number is 4.364. While the temperature profile is still developing, use the Graetz correlation.",
        "أخذت `Nu = 3.66`، وهو يشترط جدارًا منتظم درجة الحرارة وسريانًا تام التطور معًا. فمع الفيض المنتظم تكون "
        "القيمة `4.364`. وما دام توزيع درجة الحرارة في طور التطور فاستخدم علاقة جريتز.",
    ),
    "laminar-pipe-flow",
)
ARITHMETIC_MEAN = Mistake(
    "pipe-arithmetic-for-log-mean",
    Text("The arithmetic mean difference", "المتوسط الحسابي للفرق"),
    Text(
        "You averaged the gaps between wall and stream at the two ends. The gap closes exponentially, so that average "
        "is too large. Use their log-mean instead.",
        "أخذت المتوسط الحسابي للفرق بين الجدار والتيار عند الطرفين. والفرق يتناقص أُسّيًا، فهذا المتوسط أكبر من "
        "الصحيح. استخدم المتوسط اللوغاريثمي بدلًا منه.",
    ),
    "pipe-heat-balance",
)
INLET_GAP = Mistake(
    "pipe-inlet-difference-throughout",
    Text("The inlet's difference all along", "فرق المدخل على طول الأنبوب"),
    Text(
        "You drove the heat with the gap between the wall and the inlet along the whole pipe. The stream draws nearer "
        "to the wall's temperature as it goes, so the gap shrinks. Use the log-mean of the gaps at the two ends.",
        "استخدمت الفرق بين الجدار ودرجة حرارة الدخول على طول الأنبوب كله. والتيار يقترب من درجة حرارة الجدار في أثناء "
        "سيره، فيتناقص الفرق. استخدم المتوسط اللوغاريثمي للفرقين عند الطرفين.",
    ),
    "pipe-heat-balance",
)
OUTLET_FOR_RISE = Mistake(
    "outlet-temperature-for-rise",
    Text("The outlet temperature for the rise", "درجة حرارة الخروج بدل الارتفاع"),
    Text(
        "This is the temperature at which the stream leaves. The question asks how much it warms, so take the inlet "
        "temperature from it.",
        "هذه درجة الحرارة التي يخرج عندها التيار. والسؤال عن مقدار ارتفاعها، فاطرح منها درجة حرارة الدخول.",
    ),
    "pipe-heat-balance",
)


def _other_exponent(excess: str) -> dict[str, str]:
    """`excess` is positive if the fluid is heated, so its sign says which way the exponent moves."""
    return {"nusselt": f"nusselt / prandtl^(0.1 * ({excess}) / abs({excess}))"}


_GAP = "(surface_temperature - inlet_temperature)"
_FOR_THE_OUTLET = {"find": ["outlet_temperature"]}
_PLAIN_ANALOGY = Slip(NO_SUBLAYER, choices={"method": "reynolds_analogy"}, only={"method": ["taylor_prandtl"]})

PIPE_COEFFICIENT = (
    _PLAIN_ANALOGY,
    Slip(FANNING_OVER_EIGHT, {"nusselt": "fanning_friction_factor / 8 * reynolds"}),
    Slip(WRONG_EXPONENT, _other_exponent("outer_temperature - fluid_temperature"), only={"method": ["dittus_boelter"]}),
    Slip(COEFFICIENTS_ADDED, {"overall_coefficient": "heat_transfer_coefficient + outer_heat_transfer_coefficient"}),
    HALF_REYNOLDS,
    IN_CENTIPOISE,
)
HEATED_PIPE = (
    # Sizing finds the transfer units from the rise, and rating the reverse, so one formula of each pair applies.
    Slip(
        ARITHMETIC_MEAN,
        {
            "transfer_units": f"temperature_rise / ({_GAP} - temperature_rise / 2)",
            "temperature_rise": f"{_GAP} * transfer_units / (1 + transfer_units / 2)",
        },
    ),
    Slip(INLET_GAP, {"transfer_units": f"temperature_rise / {_GAP}", "temperature_rise": f"{_GAP} * transfer_units"}),
    Slip(
        OUTLET_FOR_RISE,
        {"temperature_rise": "inlet_temperature + temperature_rise", "outlet_temperature": "temperature_rise"},
        only=_FOR_THE_OUTLET,
    ),
    Slip(
        OUTLET_FOR_RISE,
        {
            "temperature_rise": "inlet_temperature + temperature_rise - 273.15",
            "outlet_temperature": "temperature_rise + 273.15",
        },
        only=_FOR_THE_OUTLET,
    ),
    _PLAIN_ANALOGY,
    Slip(TURBULENT_RELATION, choices={"method": "taylor_prandtl"}, only={"method": ["graetz"]}),
    Slip(
        TURBULENT_RELATION,
        choices={"method": "dittus_boelter"},
        only={"method": ["graetz", "laminar_isothermal", "laminar_flux"]},
    ),
    Slip(WRONG_LAMINAR_NUSSELT, choices={"method": "laminar_isothermal"}, only={"method": ["graetz", "laminar_flux"]}),
    Slip(
        WRONG_EXPONENT,
        _other_exponent(_GAP),
        only={"method": ["dittus_boelter"], "find": ["outlet_temperature", "length"]},
    ),
    *WALL_VISCOSITY,
    IMPERIAL_GALLONS,
)
