"""The relations that give the coefficient inside a pipe, once Re, Pr and k are on the sheet."""

from solvers.convection import shared
from solvers.convection.pipes import friction
from solvers.convection.pipes.flow import DIAMETER
from solvers.convection.pipes.friction import DARCY
from solvers.core import labels
from solvers.core.algebra.expressions import Constant, Equation, Expr, Variable
from solvers.core.algebra.functions import fraction
from solvers.core.inputs import Choice, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import NUSSELT, PRANDTL, REYNOLDS, STANTON
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.roots import positive_root
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Handover, Range
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube
from solvers.correlations.transport import VISCOSITY_RATIO

CONSTANT = Quantity("constant", "C", kinds.NUMBER, Text("Constant of the correlation", "ثابت العلاقة"))
REYNOLDS_EXPONENT = Quantity("reynolds_exponent", "m", kinds.NUMBER, Text("Exponent of `Re`", "أس رقم رينولدز"))
PRANDTL_EXPONENT = Quantity("prandtl_exponent", "n", kinds.NUMBER, Text("Exponent of `Pr`", "أس رقم براندتل"))
GRAETZ = Quantity("graetz", "Gz", kinds.NUMBER, Text("Graetz number", "رقم جريتز"))

METHOD = Choice(
    "method",
    labels.METHOD_LABEL,
    {
        "dittus_boelter": Text("Dittus–Boelter", "ديتوس وبولتر"),
        "reynolds_analogy": Text("Reynolds analogy", "تناظر رينولدز"),
        "taylor_prandtl": Text("Taylor–Prandtl analogy", "تناظر تايلور وبراندتل"),
        "blasius_analogy": Text("From Blasius's friction, `Pr = 1`", "من احتكاك بلازيوس، `Pr = 1`"),
        "power_law": Text("Your own correlation", "علاقة تكتب ثوابتها"),
        "laminar_isothermal": Text(
            "Developed laminar, uniform wall temperature", "رقائقي تام التطور، درجة حرارة جدار منتظمة"
        ),
        "laminar_flux": Text("Developed laminar, uniform flux", "رقائقي تام التطور، فيض منتظم"),
        "graetz": Text("Developing laminar (Graetz)", "رقائقي في طور التطور (جريتز)"),
    },
)
ANALOGIES = ("reynolds_analogy", "taylor_prandtl")
DEVELOPED_LAMINAR = ("laminar_isothermal", "laminar_flux")
LAMINAR = (*DEVELOPED_LAMINAR, "graetz")
POWER_LAW_INPUTS = (
    Number(CONSTANT, "0.0115", METHOD.among("power_law")),
    Number(REYNOLDS_EXPONENT, "0.9", METHOD.among("power_law"), at_least=0.1, at_most=0.99),
    Number(PRANDTL_EXPONENT, "0.333", METHOD.among("power_law"), may_be_zero=True, at_most=1),
)

_ANALOGY = Text("the analogy", "التناظر")
_TURBULENT = Range(REYNOLDS, _ANALOGY, tube.NOT_FULLY_TURBULENT, low=tube.TURBULENT_FROM)
_NEAR_ONE = Range(
    PRANDTL,
    Text("the Reynolds analogy", "تناظر رينولدز"),
    Text(
        "It takes heat and momentum to spread alike, and so overrates a liquid's coefficient badly.",
        "فهو يفترض أن الحرارة وكمية الحركة تنتشران بالمعدل نفسه، ولذلك يبالغ كثيرًا في معامل السوائل.",
    ),
    0.65,
    1.35,
)
RANGES = {
    "reynolds_analogy": (_TURBULENT, _NEAR_ONE),
    "taylor_prandtl": (_TURBULENT, Range(PRANDTL, _ANALOGY, labels.EXTRAPOLATED, 0.5, 30)),
    "blasius_analogy": (
        _TURBULENT,
        Range(REYNOLDS, friction.RELATIONS["blasius"].range.model, labels.EXTRAPOLATED, high=2e5),
        _NEAR_ONE,
    ),
    "power_law": (),
    "laminar_isothermal": (friction.LAMINAR_RANGE,),
    "laminar_flux": (friction.LAMINAR_RANGE,),
    "graetz": (
        friction.LAMINAR_RANGE,
        Range(
            GRAETZ,
            Text("the Graetz correlation", "علاقة جريتز"),
            Text(
                "The temperature profile is nearly developed, and the Nusselt number tends to 3.66.",
                "يكاد توزيع درجة الحرارة يكتمل تطوره، ويقترب رقم نسلت من `3.66`.",
            ),
            low=20,
        ),
    ),
}
NO_POSITIVE_VALUE = Text(
    "With this Prandtl number the analogy has no positive value below `Re` = {limit}, and the flow is laminar. "
    "Choose a laminar relation.",
    "ليس للتناظر عند رقم براندتل هذا قيمة موجبة دون رقم رينولدز {limit}، والسريان رقائقي. اختر علاقة رقائقية.",
)

WHY_FROM_STANTON = Why(
    "The Stanton number is `h/(ρ·cp·u)`, which is the same as `Nu/(Re·Pr)`.",
    "رقم ستانتون هو `h/(ρ·cp·u)`، وهو نفسه `Nu/(Re·Pr)`.",
    "pipe-analogies",
)
WHY = {
    "reynolds_analogy": Why(
        "The eddies that carry momentum to the wall carry heat in the same way, so friction gives the Stanton number.",
        "الدوامات التي تحمل كمية الحركة إلى الجدار تحمل الحرارة بالطريقة نفسها، فيُستنتج رقم ستانتون من الاحتكاك.",
        "pipe-analogies",
    ),
    "taylor_prandtl": Why(
        "The divisor adds the laminar sublayer at the wall, which heat must cross by conduction.",
        "يضيف المقام أثر الطبقة الرقائقية الملاصقة للجدار، ولا تعبرها الحرارة إلا بالتوصيل.",
        "pipe-analogies",
    ),
    "blasius_analogy": Why(
        "With `Pr = 1` the Stanton number is an eighth of the Darcy factor, or half the Fanning factor.",
        "عند `Pr = 1` يساوي رقم ستانتون ثُمن معامل دارسي، أي نصف معامل فانينغ.",
        "pipe-analogies",
    ),
    "power_law": Why(
        "The correlation that the problem gives. Check its range at its source.",
        "هذه هي العلاقة التي تعطيها المسألة. راجع مدى صلاحيتها في مصدرها.",
    ),
    "laminar_isothermal": Why(
        "In developed laminar flow the Nusselt number is a constant. This one is for a wall at one temperature.",
        "رقم نسلت ثابت في السريان الرقائقي تام التطور، وهذه قيمته لجدار منتظم درجة الحرارة.",
        "laminar-pipe-flow",
    ),
    "laminar_flux": Why(
        "In developed laminar flow the Nusselt number is a constant. This one is for a uniform flux.",
        "رقم نسلت ثابت في السريان الرقائقي تام التطور، وهذه قيمته للفيض المنتظم.",
        "laminar-pipe-flow",
    ),
    "graetz": Why(
        "The mean for laminar flow whose temperature profile is still developing, corrected for the wall's viscosity.",
        "هذا هو المتوسط لسريان رقائقي لم يكتمل تطور توزيع حرارته، مصححًا للزوجة عند الجدار.",
        "laminar-pipe-flow",
    ),
}


def method_of(sheet: Worksheet) -> str:
    return sheet.choices[METHOD.name]


def stanton(method: str, reynolds: Expr, prandtl: Expr) -> Expr:
    plain = 0.032 * reynolds**-0.25
    return plain if method == "reynolds_analogy" else plain / (1 + 2 * reynolds**-0.125 * (prandtl - 1))


def graetz_nusselt(graetz: Expr, viscosity_ratio: Expr) -> Expr:
    return 2 * graetz ** fraction(1, 3) * viscosity_ratio**0.14


def nusselt(sheet: Worksheet, method: str, reynolds: Expr, heated: bool) -> Expr:
    """The Nusselt number at any Reynolds number, by any method but Graetz's."""
    if method in DEVELOPED_LAMINAR:
        return fraction(48, 11) if method == "laminar_flux" else Constant(3.66)
    if method == "blasius_analogy":
        return (sheet[DARCY] if reynolds is sheet.get(REYNOLDS) else friction.blasius(reynolds)) / 8 * reynolds
    prandtl = sheet[PRANDTL]
    if method in ANALOGIES:
        return stanton(method, reynolds, prandtl) * reynolds * prandtl
    if method == "power_law":
        return sheet[CONSTANT] * reynolds ** sheet[REYNOLDS_EXPONENT] * prandtl ** sheet[PRANDTL_EXPONENT]
    return tube.dittus_boelter_nusselt(reynolds, prandtl, _exponent(heated))


def _exponent(heated: bool) -> float:
    return tube.HEATING_EXPONENT if heated else tube.COOLING_EXPONENT


def coefficient(sheet: Worksheet, heated: bool, laminar: Handover) -> Variable:
    """`laminar` is offered if a turbulent relation meets laminar flow."""
    method, reynolds = method_of(sheet), sheet[REYNOLDS]
    tube.remark_on_regime(sheet)
    instead = laminar if reynolds.value <= tube.LAMINAR_UP_TO and method not in LAMINAR else None
    if method == "dittus_boelter":
        tube.dittus_boelter(sheet, _exponent(heated), instead=instead)
        return shared.coefficient_from_nusselt(sheet, sheet[DIAMETER])
    for limits in (each for each in RANGES[method] if each.quantity in sheet):
        sheet.check(limits, instead=instead if limits is _TURBULENT else None)
    if method in ANALOGIES:
        _by_analogy(sheet, method)
    elif method == "graetz":
        sheet.step(NUSSELT, graetz_nusselt(sheet[GRAETZ], sheet[VISCOSITY_RATIO]), WHY[method])
    else:
        if method == "blasius_analogy":
            friction.both_factors(sheet, friction.RELATIONS["blasius"])
        sheet.step(NUSSELT, nusselt(sheet, method, reynolds, heated), WHY[method])
    return shared.coefficient_from_nusselt(sheet, sheet[DIAMETER])


def _by_analogy(sheet: Worksheet, method: str) -> None:
    reynolds, prandtl = sheet[REYNOLDS], sheet[PRANDTL]
    number = sheet.step(STANTON, stanton(method, reynolds, prandtl), WHY[method])
    if number.value <= 0:
        raise refuse(METHOD, NO_POSITIVE_VALUE.fill(limit=Measure((2 - 2 * prandtl.value) ** 8, REYNOLDS.kind)))
    sheet.step(NUSSELT, number * reynolds * prandtl, WHY_FROM_STANTON)


def reynolds_giving(sheet: Worksheet, required: Variable, heated: bool, why: Why) -> Variable:
    """The Reynolds number at which the chosen relation has the required Stanton number."""
    method, prandtl = method_of(sheet), sheet[PRANDTL]

    def equation(reynolds: Variable) -> Equation:
        if method in ANALOGIES:
            return Equation(stanton(method, reynolds, prandtl), required)
        return Equation(nusselt(sheet, method, reynolds, heated), required * reynolds * prandtl)

    def miss(reynolds: float) -> float:
        # Turned over, the Taylor-Prandtl analogy has no pole.
        both = equation(Variable(REYNOLDS, reynolds))
        return both.right.value / both.left.value - 1

    return sheet.found(REYNOLDS, equation, why, value=positive_root(miss, 1e4))
