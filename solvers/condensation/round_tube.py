"""The thickness and the local coefficient of the film at an angle round a horizontal tube.

Source: the thesis on condensation, section II-6, with its integral evaluated exactly and not from a graph. Valid for a
laminar film much thinner than the tube, so not at the very bottom, where the condensate gathers and drips.

>>> film_round_tube.solve(
...     outer_diameter="25 mm", angle=120, fluid="water", pressure="1 atm", surface_temperature=84,
...     subcooling="neglected",
... )["thickness_ratio"]
1.307
"""

from collections.abc import Sequence

import numpy as np
from scipy import special

from solvers.condensation import nusselt, slips, subcooling
from solvers.condensation.nusselt import QUARTER, THIRD
from solvers.condensation.quantities import FILM_STATE, FILM_THICKNESS, LOCAL_AXIS, LOCAL_COEFFICIENT, MEAN_COEFFICIENT
from solvers.core import labels
from solvers.core.algebra.expressions import Constant, Expr, Variable
from solvers.core.algebra.functions import radians, sin
from solvers.core.charts import Array, Chart, Curve, level
from solvers.core.inputs import Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import OUTER_DIAMETER
from solvers.core.quantities.figures import rounded, typeset
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

ANGLE = Quantity("angle", "α", kinds.ANGLE, Text("Angle from the top", "الزاوية من قمة الأنبوب"))
TOP_THICKNESS = Quantity(
    "top_film_thickness", "δ_0", kinds.LENGTH, Text("Film thickness at the top", "سُمك الغشاء عند القمة")
)
INTEGRAL = Quantity("sine_integral", "I", kinds.NUMBER, Text("Integral round the tube", "التكامل حول الأنبوب"))
RATIO = Quantity("thickness_ratio", "ψ", kinds.NUMBER, Text("Thickness ratio", "نسبة السُّمك"))
ACROSS = Quantity("across", "x", kinds.LENGTH, Text("Across", "البعد الأفقي"))
UPWARDS = Quantity("upwards", "y", kinds.LENGTH, Text("Upwards", "البعد الرأسي"))

BOTTOM = 180
LAST_DRAWN = 175

AT_THE_BOTTOM = Text(
    "It must be below 180°. At the very bottom the condensate gathers and drips, and the theory gives a film without "
    "limit and a coefficient of zero.",
    "يجب أن تقل عن `180°`. ففي أسفل الأنبوب تمامًا يتجمع المتكثف ويتقاطر، "
    "وتعطي النظرية سُمكًا غير محدود ومعاملًا يساوي الصفر.",
)
LONE_TUBE = Text(
    "The film is laminar, and nothing drips onto the tube from above.",
    "الغشاء رقائقي، ولا يتقاطر على الأنبوب شيء من فوقه.",
)
ENLARGED = Text("Film, enlarged {times} times", "الغشاء مكبرًا {times} مرة")
FILM = Text("Film", "الغشاء")

WHY_TOP = Why(
    "The film is thinnest at the top, but not zero: there it drains slowly, since the surface is level.",
    "الغشاء أرق ما يكون عند القمة، لكن سُمكه ليس صفرًا، فالسطح هناك أفقي والانسياب بطيء.",
    "film-round-a-tube",
)
WHY_INTEGRAL = Why(
    "The cube root of the sine is integrated numerically from the top to this angle, in radians.",
    "نكامل الجذر التكعيبي للجيب عدديًا من القمة حتى هذه الزاوية، بالتقدير الدائري.",
    "film-round-a-tube",
)
WHY_RATIO = Why(
    "The thickness over that at the top depends on the angle alone.",
    "نسبة السُّمك إلى السُّمك عند القمة لا تعتمد إلا على الزاوية.",
    "film-round-a-tube",
)
WHY_RATIO_AT_THE_TOP = Why(
    "At the top the ratio takes its limit, which is one.",
    "عند القمة تأخذ النسبة قيمة نهايتها، وهي الواحد.",
    "film-round-a-tube",
)
WHY_THICKNESS = Why(
    "The film thickens all the way from the top to the bottom.",
    "يزداد سُمك الغشاء باطراد من القمة إلى الأسفل.",
    "film-round-a-tube",
)
WHY_MEAN = Why(
    "For comparison, this is the mean round the whole tube, with the notes' constant. Exact integration gives 0.728.",
    "للمقارنة: هذا هو المتوسط حول الأنبوب كله بثابت المذكرة. أما التكامل الدقيق فيعطي `0.728`.",
    "film-round-a-tube",
)


def work(sheet: Worksheet) -> Sequence[Variable]:
    return subcooling.compared(sheet, _solve, film_round_tube.id)


def _solve(sheet: Worksheet) -> list[Variable]:
    angle, diameter = sheet[ANGLE], sheet[OUTER_DIAMETER]
    if angle.value == BOTTOM:
        raise refuse(ANGLE, AT_THE_BOTTOM)
    subcooling.prepare(sheet)
    sheet.assume(LONE_TUBE)
    top = sheet.step(TOP_THICKNESS, nusselt.thickness(sheet, 1.5 * diameter), WHY_TOP)
    if angle.value == 0:
        ratio = sheet.step(RATIO, 1, WHY_RATIO_AT_THE_TOP)
    else:
        integral = sheet.look_up(INTEGRAL, _integral(angle.value), WHY_INTEGRAL, angle)
        ratio = sheet.step(RATIO, _ratio(angle, integral), WHY_RATIO)
    film = sheet.step(FILM_THICKNESS, ratio * top, WHY_THICKNESS)
    local = nusselt.local_coefficient(sheet, film)
    nusselt.check_thin(sheet, local)
    sheet.step(MEAN_COEFFICIENT, nusselt.mean_coefficient(sheet, nusselt.HORIZONTAL, diameter), WHY_MEAN)
    return [film, local]


def _integral(degrees: float) -> float:
    """Of sin^(1/3) from the top. With t = sin²(α/2) it is an incomplete beta function."""
    upper = np.sin(np.radians(degrees) / 2) ** 2
    return float(np.cbrt(2) * special.beta(2 / 3, 2 / 3) * special.betainc(2 / 3, 2 / 3, upper))


def _ratio(angle: Expr, integral: Expr) -> Expr:
    return (4 * integral / 3) ** QUARTER / sin(radians(angle)) ** THIRD


def charts(sheet: Worksheet) -> list[Chart]:
    angle, top, film, local = (sheet[each].value for each in (ANGLE, TOP_THICKNESS, FILM_THICKNESS, LOCAL_COEFFICIENT))
    angles = np.union1d(np.linspace(0, LAST_DRAWN, 71), [angle])
    radius = sheet[OUTER_DIAMETER].value / 2
    times = max(1, rounded(0.12 * radius / top, 1))

    def films() -> Array:
        ratios = [_ratio(Constant(each), Constant(_integral(each))).value for each in angles[1:]]
        return np.array([top * ratio for ratio in (1, *ratios)])

    def outline(degrees: Array, radii: Array | float) -> tuple[Array, Array]:
        return radii * np.sin(np.radians(degrees)), radii * np.cos(np.radians(degrees))

    def section() -> list[Curve]:
        x, y = outline(angles, radius + times * films())
        label = ENLARGED.fill(times=typeset(times)) if times > 1 else FILM
        tube = Curve(Text("Tube", "الأنبوب"), *outline(np.linspace(0, 360, 91), radius), "guide")
        return [Curve(label, x, y), Curve(label, -x, y), tube]

    across, upwards = outline(np.array([angle]), radius + times * film)
    return [
        Chart(
            "coefficient",
            Text("Local coefficient round the tube", "المعامل الموضعي حول الأنبوب"),
            Text(
                "It is greatest at the top, falls slowly down the side and drops steeply near the bottom.",
                "أكبر قيمة له عند القمة، ويقل ببطء على الجانب، ثم يهبط بحدة قرب الأسفل.",
            ),
            ANGLE,
            LOCAL_AXIS,
            [(angle, local)],
            lambda: [
                Curve(Text("Local", "الموضعي"), angles, local * film / films()),
                level(Text("Mean", "المتوسط"), angles, sheet[MEAN_COEFFICIENT].value),
            ],
        ),
        Chart(
            "section",
            Text("The film drawn round the tube", "رسم الغشاء حول الأنبوب"),
            Text(
                "The film is nearly even over the upper half, and swells towards the bottom.",
                "يكاد سُمك الغشاء يكون منتظمًا على النصف العلوي، ثم يتضخم نحو الأسفل.",
            ),
            ACROSS,
            UPWARDS,
            [(across[0], upwards[0])],
            section,
            to_scale=True,
        ),
    ]


film_round_tube = Solver(
    id="film-round-tube",
    title=Text("Film round a tube", "الغشاء حول أنبوب"),
    summary=Text(
        "Follow the film from the top of a horizontal tube. Find its thickness and local coefficient at any angle.",
        "تتبَّع الغشاء من قمة أنبوب أفقي، وأوجد سُمكه ومعامله الموضعي عند أي زاوية.",
    ),
    sketch=Text(
        "The section of a tube, with a film that thickens towards the bottom and an angle measured from the top.",
        "مقطع أنبوب عليه غشاء يزداد سُمكه من القمة إلى الأسفل، وزاوية مقيسة من القمة.",
    ),
    groups=(
        Group(labels.DIMENSIONS, (Number(OUTER_DIAMETER, "25 mm"), Number(ANGLE, "120 deg", may_be_zero=True))),
        *subcooling.GROUPS,
    ),
    outputs=(
        FILM_THICKNESS,
        LOCAL_COEFFICIENT,
        TOP_THICKNESS,
        RATIO,
        MEAN_COEFFICIENT,
        *FILM_STATE,
    ),
    work=work,
    charts=charts,
    slips=slips.ROUND_TUBE,
)
