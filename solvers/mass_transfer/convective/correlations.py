"""Mean values over a flat plate and in a tube. The plate's serve for Nu with Pr as they do for Sh with Sc."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import fraction
from solvers.core.inputs import Choice, When
from solvers.core.labels import EXTRAPOLATED
from solvers.core.quantities import common
from solvers.core.quantities.common import AREA, REYNOLDS, WIDTH
from solvers.core.quantities.figures import percent
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.correlations.tube import DITTUS_BOELTER
from solvers.mass_transfer.convective.stream import COEFFICIENT, LESSON, SCHMIDT

TRANSITION = 5e5
LENGTH = replace(common.LENGTH, label=Text("Length along the flow", "الطول في اتجاه السريان"))

REGIME = Choice(
    "regime",
    Text("The boundary layer is", "الطبقة الحدية"),
    {
        "mixed": Text("Laminar until it turns turbulent", "رقائقية حتى تتحول إلى مضطربة"),
        "laminar": Text("Laminar all along", "رقائقية على الطول كله"),
        "turbulent": Text("Turbulent from the leading edge", "مضطربة من الحافة الأمامية"),
    },
)
CORRELATION = Choice(
    "correlation",
    Text("Correlation for turbulent flow", "علاقة السريان المضطرب"),
    {
        "notes": Text("That of the notes", "علاقة المذكرة"),
        "modern": Text("That of today's textbooks", "علاقة الكتب الحديثة"),
    },
)

LAMINAR_PLATE = Text("the laminar plate formula", "علاقة اللوح للسريان الرقائقي")
TURBULENT_PLATE = Text("the turbulent plate formula", "علاقة اللوح للسريان المضطرب")
GILLILAND = Text("Gilliland's correlation", "علاقة جيليلاند")
TURNS_TURBULENT = Text(
    "The layer turns turbulent before the end of the plate, so the true coefficient is higher.",
    "تتحول الطبقة إلى مضطربة قبل نهاية اللوح، فالمعامل الحقيقي أكبر.",
)
UNLESS_TRIPPED = Text(
    "The result is extrapolated. Below this range the layer is laminar, unless something trips it.",
    "النتيجة مستقرأة خارج المدى. ودون هذا المدى تكون الطبقة رقائقية ما لم يُثِر اضطرابَها شيء.",
)
LAMINAR_TUBE = Text(
    "The result is extrapolated. Below Re = 2000 the flow is laminar, and a long tube has Sh = 3.66 instead.",
    "النتيجة مستقرأة خارج المدى. ودون `Re = 2000` يكون السريان رقائقيًا، وللأنبوب الطويل حينئذ `Sh = 3.66`.",
)
RIVALS = Text(
    "The notes' correlation gives {symbol} = {notes}, and that of today's textbooks {modern}. They differ by {gap}.",
    "تعطي علاقة المذكرة للرقم {symbol} القيمة {notes}، وتعطي علاقة الكتب الحديثة {modern}، والفرق بينهما {gap}.",
)
WHY_PLATE_REYNOLDS = Why(
    "On a plate the Reynolds number takes the length along the flow. The layer turns turbulent near 5×10⁵.",
    "يُحسب رقم رينولدز للوح على طوله في اتجاه السريان، وتتحول الطبقة إلى مضطربة قرب `5×10⁵`.",
)
WHY_LAMINAR = Why(
    "This is the mean value over a plate with a laminar boundary layer.",
    "هذه هي القيمة المتوسطة على لوح طبقته الحدية رقائقية.",
    LESSON,
)
WHY_TURBULENT = Why(
    "This is the mean value over a plate whose boundary layer is turbulent from the leading edge.",
    "هذه هي القيمة المتوسطة على لوح طبقته الحدية مضطربة من الحافة الأمامية.",
    LESSON,
)
WHY_MIXED = Why(
    "The layer starts laminar and turns turbulent. The number that is subtracted allows for the laminar stretch.",
    "تبدأ الطبقة رقائقية ثم تتحول إلى مضطربة، والعدد المطروح يراعي الجزء الرقائقي.",
    LESSON,
)
WHY_RECTANGLE = Why("The wet surface is a rectangle.", "السطح المبلل مستطيل.")
WHY_TUBE = Why(
    "We use {correlation} for turbulent flow in a tube or a wetted-wall column.",
    "نستخدم {correlation} للسريان المضطرب في أنبوب أو عمود مبلل الجدار.",
    LESSON,
)


@dataclass(frozen=True)
class Formula:
    expression: Expr
    why: Why
    ranges: tuple[Range, ...]


def choices(on_a_plate: When, in_a_tube: When) -> tuple[Choice, Choice]:
    return replace(REGIME, when=on_a_plate), replace(CORRELATION, when=REGIME.other_than("laminar") | in_a_tube)


def is_laminar(sheet: Worksheet, reynolds: float) -> bool:
    """At the place on a plate that has this Reynolds number."""
    regime = sheet.chosen(REGIME)
    return regime == "laminar" or (regime == "mixed" and reynolds <= TRANSITION)


def plate(sheet: Worksheet, quantity: Quantity, group: Variable, exponent: Expr | None = None) -> Variable:
    """`group` is Sc or Pr."""
    reynolds, factor = sheet[REYNOLDS], group ** (exponent or fraction(1, 3))

    def formula(modern: bool) -> Formula:
        if is_laminar(sheet, reynolds.value):
            ranges = (
                Range(REYNOLDS, LAMINAR_PLATE, TURNS_TURBULENT, high=TRANSITION),
                _group_range(group, LAMINAR_PLATE),
            )
            return Formula(0.664 * reynolds**0.5 * factor, WHY_LAMINAR, ranges)
        advice = UNLESS_TRIPPED if reynolds.value < TRANSITION else EXTRAPOLATED
        ranges = Range(REYNOLDS, TURBULENT_PLATE, advice, TRANSITION, 1e8), _group_range(group, TURBULENT_PLATE)
        if sheet.chosen(REGIME) == "turbulent":
            return Formula((0.037 if modern else 0.036) * reynolds**0.8 * factor, WHY_TURBULENT, ranges)
        flow = 0.037 * reynolds**0.8 - 871 if modern else 0.036 * (reynolds**0.8 - 23100)
        return Formula(flow * factor, WHY_MIXED, ranges)

    return _apply(sheet, quantity, formula)


def tube(sheet: Worksheet, quantity: Quantity) -> Variable:
    reynolds, schmidt = sheet[REYNOLDS], sheet[SCHMIDT]
    advice = LAMINAR_TUBE if reynolds.value < 2000 else EXTRAPOLATED

    def formula(modern: bool) -> Formula:
        if modern:
            name, value = DITTUS_BOELTER, 0.023 * reynolds**0.8 * schmidt**0.4
            ranges = Range(REYNOLDS, name, advice, 1e4), Range(SCHMIDT, name, EXTRAPOLATED, 0.6, 160)
        else:
            name, value = GILLILAND, 0.023 * reynolds**0.83 * schmidt**0.44
            ranges = Range(REYNOLDS, name, advice, 2000, 35000), Range(SCHMIDT, name, EXTRAPOLATED, 0.6, 2.5)
        return Formula(value, WHY_TUBE.fill(correlation=name), ranges)

    return _apply(sheet, quantity, formula)


def conductance(sheet: Worksheet) -> Expr | None:
    """The coefficient times the area of a flat surface, where the area is known."""
    if WIDTH in sheet:
        sheet.step(AREA, sheet[LENGTH] * sheet[WIDTH], WHY_RECTANGLE)
    return sheet[COEFFICIENT] * sheet[AREA] if AREA in sheet else None


def _group_range(group: Variable, model: Text) -> Range:
    # Books say "from about 0.6", and then apply the formulas to water vapour in air, which lies just either side of it.
    return Range(group.quantity, model, EXTRAPOLATED, 0.5)


def _apply(sheet: Worksheet, quantity: Quantity, formula: Callable[[bool], Formula]) -> Variable:
    notes, modern = formula(False), formula(True)
    chosen = modern if sheet.chosen(CORRELATION) == "modern" else notes
    for limits in chosen.ranges:
        sheet.check(limits)
    old, new = (Variable(quantity, each.expression.value) for each in (notes, modern))
    if old.value != new.value:
        gap = percent(abs(new.value / old.value - 1))
        sheet.remark(RIVALS.fill(symbol=quantity.symbol, notes=old.measure, modern=new.measure, gap=gap))
    return sheet.step(quantity, chosen.expression, chosen.why)
