"""Zuber's critical heat flux, with the constants that different books give it."""

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import GRAVITY, fraction, sqrt
from solvers.core.inputs import Choice
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LATENT_HEAT, SURFACE_TENSION
from solvers.core.quantities.figures import change
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_DENSITY, VAPOUR_DENSITY

CRITICAL_FLUX = Quantity(
    "critical_heat_flux", "q″_max", kinds.HEAT_FLUX, Text("Critical heat flux", "الفيض الحراري الحرج")
)
DENSITY_RATIO = Quantity(
    "density_ratio", "r_ρ", kinds.NUMBER, Text("Vapour to liquid density ratio", "نسبة كثافة البخار إلى كثافة السائل")
)
PROPERTIES = (LIQUID_DENSITY, VAPOUR_DENSITY, LATENT_HEAT, SURFACE_TENSION)

CONSTANTS = {"notes": 0.18, "lienhard": 0.149, "zuber": 0.131}
MODEL = Choice(
    "critical_model",
    Text("Constant of the critical flux", "ثابت الفيض الحرج"),
    {
        "notes": Text("0.18 (the notes)", "`0.18` (المذكرة)"),
        "lienhard": Text("0.149 (Lienhard, flat heater)", "`0.149` (لينهارد، سخان مستوٍ)"),
        "zuber": Text("0.131 (Zuber)", "`0.131` (زوبر)"),
    },
)

LIGHT_VAPOUR = Range(
    DENSITY_RATIO,
    Text("the relation for the critical flux", "علاقة الفيض الحرج"),
    Text(
        "The fluid is near its critical point, where the critical flux is only a rough guide.",
        "المائع قريب من نقطته الحرجة، وعندها لا يكون الفيض الحرج المحسوب إلا تقديرًا تقريبيًا.",
    ),
    high=0.2,
)
RIVAL = Text("{model} gives {flux} ({change})", "يعطي {model} القيمة {flux} ({change})")
RIVALS = Text(
    "Books differ on the constant of the critical flux: {first}, and {second}. Today's textbooks mostly use 0.149.",
    "تختلف الكتب في ثابت الفيض الحرج: {first}، و{second}. وأكثر الكتب الحديثة يستخدم `0.149`.",
)
WHY_CRITICAL_FLUX = Why(
    "At this flux the vapour leaves so fast that it keeps the liquid from the surface. This is Zuber's relation.",
    "عند هذا الفيض يندفع البخار بسرعة تمنع السائل من بلوغ السطح. وهذه هي علاقة زوبر.",
    "critical-flux",
)
WHY_DENSITY_RATIO = Why(
    "The relation for the critical flux takes the vapour to be much lighter than the liquid.",
    "تفترض علاقة الفيض الحرج أن البخار أخف كثيرًا من السائل.",
    "critical-flux",
)


def relation(sheet: Worksheet, model: str = "notes") -> Expr:
    liquid, vapour, latent_heat, tension = (sheet[each] for each in PROPERTIES)
    return CONSTANTS[model] * latent_heat * sqrt(vapour) * (GRAVITY * tension * (liquid - vapour)) ** fraction(1, 4)


def critical_flux(sheet: Worksheet) -> Variable:
    """The step, its range, and how far the other constants lie from the chosen one."""
    model = sheet.choices[MODEL.name]
    sheet.step(DENSITY_RATIO, sheet[VAPOUR_DENSITY] / sheet[LIQUID_DENSITY], WHY_DENSITY_RATIO)
    sheet.check(LIGHT_VAPOUR)
    first, second = (
        RIVAL.fill(
            model=label,
            flux=Measure(relation(sheet, key).value, kinds.HEAT_FLUX),
            change=change(CONSTANTS[key], CONSTANTS[model]),
        )
        for key, label in MODEL.options.items()
        if key != model
    )
    sheet.remark(RIVALS.fill(first=first, second=second))
    return sheet.step(CRITICAL_FLUX, relation(sheet, model), WHY_CRITICAL_FLUX)
