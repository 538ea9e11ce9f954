"""The friction factor of a pipe. Both kinds are always worked out and named: Darcy's is four times Fanning's."""

from collections.abc import Callable
from dataclasses import dataclass

from solvers.convection.pipes.flow import DIAMETER, PIPE
from solvers.core.algebra.expressions import Equation, Expr, Variable
from solvers.core.algebra.functions import ln, log10, sqrt
from solvers.core.guards import require_below
from solvers.core.inputs import Choice, Group, Number, Picker, Preset
from solvers.core.labels import EXTRAPOLATED
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LENGTH, REYNOLDS
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube

FANNING = Quantity(
    "fanning_friction_factor", "f_F", kinds.NUMBER, Text("Fanning friction factor", "معامل احتكاك فانينغ")
)
DARCY = Quantity("darcy_friction_factor", "f_D", kinds.NUMBER, Text("Darcy friction factor", "معامل احتكاك دارسي"))
ROUGHNESS = Quantity("roughness", "ε", kinds.LENGTH, Text("Roughness of the wall", "خشونة الجدار"))
RELATIVE_ROUGHNESS = Quantity("relative_roughness", "ε_r", kinds.NUMBER, Text("Relative roughness", "الخشونة النسبية"))

LAMINAR_FLOW = Text("laminar flow", "السريان الرقائقي")
NOT_LAMINAR = Text(
    "The flow is probably not laminar, and the true value is then much higher.",
    "الأرجح أن السريان ليس رقائقيًا، فتكون القيمة الحقيقية أكبر بكثير.",
)
MAY_BE_TRANSITIONAL = Text(
    "The result is extrapolated. Below 4000 the flow may be laminar for part of the time, with less friction.",
    "النتيجة مستقرأة خارج المدى. ودون `4000` قد يكون السريان رقائقيًا بعض الوقت، فيقل الاحتكاك.",
)
FILLS_THE_PIPE = Text("Roughness is the height of the bumps on the wall.", "الخشونة هي ارتفاع النتوءات على الجدار.")
LAMINAR_INSTEAD = Text(
    "The flow is laminar, so `f = 16/Re` (Fanning) replaces the chosen relation.",
    "السريان رقائقي، فتحل العلاقة `f = 16/Re` (فانينغ) محل العلاقة المختارة.",
)
LAMINAR_RANGE = Range(REYNOLDS, LAMINAR_FLOW, NOT_LAMINAR, high=tube.LAMINAR_UP_TO)
ROUGHNESS_RANGE = Range(RELATIVE_ROUGHNESS, Text("the Moody chart", "مخطط مودي"), EXTRAPOLATED, high=0.05)

WHY_RELATIVE_ROUGHNESS = Why(
    "What matters is the height of the bumps beside the bore.",
    "المهم هو ارتفاع النتوءات منسوبًا إلى القطر.",
    "fanning-and-darcy",
)
WHY_LAMINAR = Why(
    "In laminar flow the parabolic profile gives the Fanning factor exactly, and roughness plays no part.",
    "في السريان الرقائقي يعطي توزيع السرعة المكافئ معامل فانينغ بالضبط، ولا أثر للخشونة.",
    "laminar-pipe-flow",
)
WHY_COLEBROOK = Why(
    "Colebrook's equation, from which the Moody chart is drawn, gives the Darcy factor. It is solved by trial.",
    "تعطي معادلة كولبروك، ومنها يُرسم مخطط مودي، معامل دارسي. وتُحل بالمحاولة والتكرار.",
    "fanning-and-darcy",
)
WHY_KARMAN = Why(
    "Von Kármán's equation gives the Fanning factor of a smooth pipe. It is solved by trial.",
    "تعطي معادلة فون كارمان معامل فانينغ للأنبوب الأملس، وتُحل بالمحاولة والتكرار.",
    "fanning-and-darcy",
)
WHY_FANNING_FIT = Why(
    "This fit to measurements on smooth pipes gives the Fanning factor.",
    "تعطي هذه العلاقة التجريبية معامل فانينغ للأنابيب الملساء.",
    "fanning-and-darcy",
)
WHY_BLASIUS = Why(
    "Blasius's fit to measurements on smooth pipes gives the Darcy factor.",
    "تعطي علاقة بلازيوس التجريبية معامل دارسي للأنابيب الملساء.",
    "fanning-and-darcy",
)
WHY_OTHER_FACTOR = Why(
    "The Darcy factor is four times the Fanning factor. Always check which one a formula or a chart means.",
    "معامل دارسي أربعة أمثال معامل فانينغ. تحقق دائمًا من أيهما المقصود في العلاقة أو المخطط.",
    "fanning-and-darcy",
)


def blasius(reynolds: Expr) -> Expr:
    """The Darcy factor."""
    return 0.316 * reynolds**-0.25


def _colebrook(sheet: Worksheet) -> Variable:
    def equation(darcy: Variable) -> Equation:
        viscous = 2.51 / (sheet[REYNOLDS] * sqrt(darcy))
        return Equation(1 / sqrt(darcy), -2 * log10(sheet[RELATIVE_ROUGHNESS] / 3.7 + viscous))

    return sheet.root(DARCY, equation, WHY_COLEBROOK, near=0.02)


def _karman(sheet: Worksheet) -> Variable:
    def equation(factor: Variable) -> Equation:
        return Equation(1 / sqrt(factor / 2), 2.5 * ln(sheet[REYNOLDS] * sqrt(factor / 8)) + 1.75)

    return sheet.root(FANNING, equation, WHY_KARMAN, near=0.005)


@dataclass(frozen=True)
class Relation:
    label: Text
    step: Callable[[Worksheet], Variable]
    """Records whichever of the two factors the relation is written for."""
    range: Range


def _turbulent(name: Text, low: float, high: float) -> Range:
    return Range(REYNOLDS, name, MAY_BE_TRANSITIONAL if low <= tube.TURBULENT_FROM else EXTRAPOLATED, low, high)


RELATIONS = {
    "colebrook": Relation(
        Text("Colebrook (the Moody chart)", "كولبروك (مخطط مودي)"),
        _colebrook,
        _turbulent(Text("Colebrook's equation", "معادلة كولبروك"), tube.TURBULENT_FROM, 1e8),
    ),
    "karman": Relation(
        Text("Smooth pipe: von Kármán", "أنبوب أملس: فون كارمان"),
        _karman,
        _turbulent(Text("von Kármán's equation", "معادلة فون كارمان"), tube.TURBULENT_FROM, 3e6),
    ),
    "drew": Relation(
        Text("Smooth pipe: Drew", "أنبوب أملس: درو"),
        lambda sheet: sheet.step(FANNING, 0.0014 + 0.125 * sheet[REYNOLDS] ** -0.32, WHY_FANNING_FIT),
        _turbulent(Text("Drew's relation", "علاقة درو"), 3000, 3e6),
    ),
    "power_law": Relation(
        Text("Smooth pipe: one-fifth power law", "أنبوب أملس: قانون الأس الخُمسي"),
        lambda sheet: sheet.step(FANNING, 0.046 * sheet[REYNOLDS] ** -0.2, WHY_FANNING_FIT),
        _turbulent(Text("the one-fifth power law", "قانون الأس الخُمسي"), 5e4, 1e6),
    ),
    "blasius": Relation(
        Text("Smooth pipe: Blasius", "أنبوب أملس: بلازيوس"),
        lambda sheet: sheet.step(DARCY, blasius(sheet[REYNOLDS]), WHY_BLASIUS),
        _turbulent(Text("Blasius's relation", "علاقة بلازيوس"), tube.TURBULENT_FROM, 2e5),
    ),
    "laminar": Relation(
        Text("Laminar at any Reynolds number", "رقائقي مهما كان رقم رينولدز"),
        lambda sheet: sheet.step(FANNING, 16 / sheet[REYNOLDS], WHY_LAMINAR),
        LAMINAR_RANGE,
    ),
}
LAMINAR, COLEBROOK = RELATIONS["laminar"], RELATIONS["colebrook"]
RELATION = Choice(
    "friction",
    Text("Friction, if the flow is not laminar", "علاقة الاحتكاك إن لم يكن السريان رقائقيًا"),
    {key: relation.label for key, relation in RELATIONS.items()},
)

WALLS = {
    "drawn_tubing": (Text("Drawn tubing", "أنابيب مسحوبة"), "0.0015 mm"),
    "commercial_steel": (Text("Commercial steel", "فولاذ تجاري"), "0.046 mm"),
    "galvanised_iron": (Text("Galvanised iron", "حديد مجلفن"), "0.15 mm"),
    "cast_iron": (Text("Cast iron", "حديد زهر"), "0.26 mm"),
}


def pipe_group(diameter: str, length: str) -> Group:
    picker = Picker(
        "wall",
        Text("Material of the pipe", "مادة الأنبوب"),
        Text("Roughness of new pipe, after Moody (1944)", "خشونة الأنابيب الجديدة، عن مودي (`1944`)"),
        {key: Preset(label, {ROUGHNESS.name: roughness}) for key, (label, roughness) in WALLS.items()},
    )
    roughness = Number(ROUGHNESS, "0.046 mm", RELATION.among("colebrook"), may_be_zero=True)
    return Group(PIPE, (Number(DIAMETER, diameter), Number(LENGTH, length), RELATION, roughness), picker)


def chosen(sheet: Worksheet) -> Relation:
    return RELATIONS[sheet.choices[RELATION.name]]


def by_regime(sheet: Worksheet) -> Relation:
    if sheet[REYNOLDS].value > tube.LAMINAR_UP_TO:
        return chosen(sheet)
    if chosen(sheet) is not LAMINAR:
        sheet.remark(LAMINAR_INSTEAD)
    return LAMINAR


def used(sheet: Worksheet) -> Relation:
    """The relation that gave the factors on a finished sheet."""
    return LAMINAR if any(check.range is LAMINAR.range for check in sheet.checks) else chosen(sheet)


def relative_roughness(sheet: Worksheet) -> None:
    if ROUGHNESS in sheet:
        require_below(sheet[ROUGHNESS], sheet[DIAMETER], FILLS_THE_PIPE)
        sheet.step(RELATIVE_ROUGHNESS, sheet[ROUGHNESS] / sheet[DIAMETER], WHY_RELATIVE_ROUGHNESS)


def both_factors(sheet: Worksheet, relation: Relation) -> None:
    first = relation.step(sheet)
    other, value = (FANNING, first / 4) if first.quantity is DARCY else (DARCY, 4 * first)
    sheet.step(other, value, WHY_OTHER_FACTOR)


def fanning(sheet: Worksheet, relation: Relation) -> Variable:
    """Fanning's factor, with Darcy's beside it and the relation's range checked."""
    both_factors(sheet, relation)
    sheet.check(relation.range)
    if relation is COLEBROOK:
        sheet.check(ROUGHNESS_RANGE)
    return sheet[FANNING]
