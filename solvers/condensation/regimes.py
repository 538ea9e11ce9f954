"""How the mean coefficient of a falling film follows its Reynolds number, in each regime."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from solvers.condensation import nusselt
from solvers.condensation.nusselt import THIRD
from solvers.condensation.quantities import FILM_REYNOLDS, LOADING, MEAN_COEFFICIENT, SCALE
from solvers.core.algebra.expressions import Constant, Expr, Variable
from solvers.core.algebra.functions import fraction, sqrt
from solvers.core.charts import Array
from solvers.core.inputs import Choice
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_VISCOSITY

FIRST_WAVES, TRANSITION = 30, 1800

LAMINAR, WAVY, TURBULENT = Text("Laminar", "رقائقي"), Text("Wavy", "متموج"), Text("Turbulent", "مضطرب")
REGIME = Choice(
    "regime",
    Text("Flow of the film", "نمط سريان الغشاء"),
    {
        "automatic": Text("Decided by its Reynolds number", "يحدده رقم رينولدز"),
        "laminar": LAMINAR,
        "turbulent": TURBULENT,
    },
)

LAMINAR_FILM = Text("the laminar film", "الغشاء الرقائقي")
IS_TURBULENT = Text(
    "The film turns turbulent, and then passes more heat than the laminar formula says.",
    "يصير الغشاء مضطربًا، فينقل حرارة أكثر مما تعطيه العلاقة الرقائقية.",
)
IS_LAMINAR = Text(
    "The film is still laminar, so the turbulent formula does not apply.",
    "ما زال الغشاء رقائقيًا، فلا تنطبق عليه علاقة الغشاء المضطرب.",
)
LAMINAR_RANGE = Range(FILM_REYNOLDS, LAMINAR_FILM, IS_TURBULENT, high=TRANSITION)
TURBULENT_RANGE = Range(FILM_REYNOLDS, Text("the turbulent film", "الغشاء المضطرب"), IS_LAMINAR, low=TRANSITION)
ROUND_A_TUBE_RANGE = Range(
    FILM_REYNOLDS, Text("the laminar film on a tube", "الغشاء الرقائقي على أنبوب"), IS_TURBULENT, high=2 * TRANSITION
)
"""Half of a horizontal tube's loading runs down each side."""

WHY_REYNOLDS = Why(
    "The hydraulic diameter of a film is four times its thickness, so its Reynolds number needs only the loading.",
    "القطر الهيدروليكي للغشاء أربعة أمثال سُمكه، فلا يحتاج رقم رينولدز له إلا إلى حِمل المتكثف.",
    "film-reynolds-number",
)
WHY_SCALE = Why(
    "This group holds all the properties that the correlation needs. It has the units of a coefficient.",
    "تضم هذه المجموعة الخواص التي تحتاج إليها العلاقة، ولها وحدات معامل انتقال الحرارة.",
    "film-reynolds-number",
)
WHY_LAMINAR = Why(
    "This is the laminar formula with the temperature difference replaced by the Reynolds number.",
    "هذه علاقة الغشاء الرقائقي بعد التعويض عن فرق درجة الحرارة بدلالة رقم رينولدز.",
    "condensate-loading",
)
WHY_KIRKBRIDE = Why(
    "Kirkbride's correlation for a turbulent film. Eddies carry heat across it, so more flow means a higher `h`.",
    "هذه علاقة كيركبرايد للغشاء المضطرب. تنقل الدوامات الحرارة عبره، فيزداد المعامل بازدياد السريان.",
    "film-reynolds-number",
)
WHY_KUTATELADZE = Why(
    "Kutateladze's correlation for a laminar film with waves, at Reynolds numbers from 30 to 1800.",
    "هذه علاقة كوتاتيلادزه للغشاء الرقائقي المتموج، عند أرقام رينولدز من `30` إلى `1800`.",
    "film-reynolds-number",
)
WHY_LABUNTSOV = Why(
    "Labuntsov's correlation for a film that is laminar at the top and turbulent further down.",
    "هذه علاقة لابونتسوف لغشاء رقائقي في أعلاه ومضطرب في أسفله.",
    "film-reynolds-number",
)


@dataclass(frozen=True)
class Law:
    """A correlation for the mean coefficient over the property group S, and the Reynolds numbers that it covers."""

    label: Text
    why: Why
    ratio: Callable[[Expr], Expr]
    """h̄/S, from the Reynolds number."""
    reynolds: Callable[[Expr], Expr]
    """From the film parameter Z: the root of Re = 4 Z h̄/S."""
    low: float
    high: float
    constant: float | None = None
    """Of Nusselt's formula, where the law is that formula."""

    def points(self, own: float | None, low: float, high: float) -> tuple[Array, Array]:
        """Re and h̄/S where the law holds between `low` and `high`, and on to the student's `own` Re if it has one."""
        ends = [max(self.low, low), min(self.high, high), *([own] if own else [])]
        reynolds = np.geomspace(min(ends), max(ends), 40)
        return reynolds, np.array([self.ratio(Constant(each)).value for each in reynolds])


def laminar(constant: float, high: float = TRANSITION, *, rounded_to: float | None = None) -> Law:
    """The loading form is exact, so that sizing undoes rating, unless its constant is `rounded_to` a printed one."""

    def ratio(reynolds: Expr) -> Expr:
        return rounded_to / reynolds**THIRD if rounded_to else (4 * Constant(constant) ** 4 / reynolds) ** THIRD

    return Law(
        LAMINAR,
        WHY_LAMINAR,
        ratio,
        lambda parameter: Constant(4) * constant * parameter ** fraction(3, 4),
        0,
        high,
        constant,
    )


KIRKBRIDE = Law(
    TURBULENT,
    WHY_KIRKBRIDE,
    lambda reynolds: 0.0077 * reynolds**0.4,
    lambda parameter: (0.0308 * parameter) ** fraction(5, 3),
    TRANSITION,
    math.inf,
)
KUTATELADZE = Law(
    WAVY,
    WHY_KUTATELADZE,
    lambda reynolds: reynolds / (1.08 * reynolds**1.22 - 5.2),
    lambda parameter: ((4 * parameter + 5.2) / 1.08) ** (Constant(1) / 1.22),
    FIRST_WAVES,
    TRANSITION,
)


def labuntsov(prandtl: Expr) -> Law:
    return Law(
        TURBULENT,
        WHY_LABUNTSOV,
        lambda reynolds: reynolds / (8750 + 58 * (reynolds**0.75 - 253) / sqrt(prandtl)),
        lambda parameter: ((4 * parameter - 8750) / (58 / sqrt(prandtl)) + 253) ** fraction(4, 3),
        TRANSITION,
        math.inf,
    )


def in_force(sheet: Worksheet, laws: Sequence[Law], reynolds: Callable[[Law], Expr]) -> Law:
    """The law that the student names, or else the first that is not exceeded by its own Reynolds number."""
    match sheet.chosen(REGIME):
        case "laminar":
            return laws[0]
        case "turbulent":
            return laws[-1]
    return next(law for law in laws if reynolds(law).value <= law.high)


def check(sheet: Worksheet, law: Law, solver_id: str) -> None:
    named = sheet.chosen(REGIME) in ("laminar", "turbulent")
    instead = sheet.handed_to(solver_id, regime="automatic") if named else None
    sheet.check(TURBULENT_RANGE if law.label is TURBULENT else LAMINAR_RANGE, instead=instead)


def scale(sheet: Worksheet) -> Expr:
    return sheet[LIQUID_CONDUCTIVITY] * (nusselt.drive(sheet) / sheet[LIQUID_VISCOSITY] ** 2) ** THIRD


def reynolds_from_loading(sheet: Worksheet, loading: Expr, why: Why) -> Variable:
    return sheet.step(FILM_REYNOLDS, 4 * sheet.step(LOADING, loading, why) / sheet[LIQUID_VISCOSITY], WHY_REYNOLDS)


def coefficient(sheet: Worksheet, law: Law) -> Variable:
    """From the Reynolds number on the sheet."""
    group = sheet.get(SCALE) or sheet.step(SCALE, scale(sheet), WHY_SCALE)
    return sheet.step(MEAN_COEFFICIENT, group * law.ratio(sheet[FILM_REYNOLDS]), law.why)
