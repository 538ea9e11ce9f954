"""A gas cycle's two loops, and its efficiency against one of its inputs."""

from collections.abc import Callable, Sequence

import numpy as np

from solvers.core.algebra.expressions import Expr, evaluate
from solvers.core.charts import Array, Chart, Curve, level, traced
from solvers.core.quantities.common import ANY_TEMPERATURE, PRESSURE
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles import shared
from solvers.cycles.gas import working
from solvers.cycles.gas.forms import SMALLEST_RATIO
from solvers.cycles.gas.quantities import ANY_VOLUME, ENTROPY_CHANGE, STATES
from solvers.cycles.shared import CARNOT_EFFICIENCY, EFFICIENCY

ISOTHERMAL = Text("Isothermal", "درجة حرارة ثابتة")
ISENTROPIC = Text("Isentropic", "إنتروبيا ثابتة")
ISOCHORIC = Text("Constant volume", "حجم ثابت")
ISOBARIC = Text("Constant pressure", "ضغط ثابت")

POINTS = 80


def loops(sheet: Worksheet, processes: Sequence[Text]) -> list[Chart]:
    """`processes` names 1-2, 2-3, 3-4 and 4-1.

    Along each of them `p·vⁿ` is constant. So as the entropy changes by equal steps, `p`, `v` and `T` change by equal
    factors, and the two end states fix the whole path.
    """
    temperatures, pressures, volumes = np.transpose([[sheet[each].value for each in state] for state in STATES])
    entropies = np.array([working.entropy(sheet, state) for state in STATES])

    def legs(corners: Array, space: Callable[[float, float, int], Array] = np.geomspace) -> list[Array]:
        return [space(start, end, POINTS) for start, end in zip(corners, np.roll(corners, -1), strict=True)]

    return [
        Chart(
            "pressure-volume",
            Text("`p-v` diagram", "مخطط `p-v`"),
            Text(
                "The gas goes clockwise through states 1 to 4. The area of the loop is the net work.",
                "يمر الغاز بالحالات من `1` إلى `4` مع عقارب الساعة، ومساحة الحلقة هي الشغل الصافي.",
            ),
            ANY_VOLUME,
            PRESSURE,
            list(zip(volumes, pressures, strict=True)),
            lambda: list(map(Curve, processes, legs(volumes), legs(pressures))),
            point_labels=shared.STATE_NUMBERS,
        ),
        Chart(
            "temperature-entropy",
            shared.TS_DIAGRAM,
            Text(
                "The area of the loop is the net heat, which equals the net work.",
                "مساحة الحلقة هي الحرارة الصافية، وهي تساوي الشغل الصافي.",
            ),
            ENTROPY_CHANGE,
            ANY_TEMPERATURE,
            list(zip(entropies, temperatures, strict=True)),
            lambda: list(map(Curve, processes, legs(entropies, np.linspace), legs(temperatures))),
            point_labels=shared.STATE_NUMBERS,
        ),
    ]


def efficiency(sheet: Worksheet, varied: Quantity, shape: Text, curves: Callable[[], Sequence[Curve]]) -> Chart:
    title = Text("Efficiency against {varied}", "الكفاءة مع {varied}").fill(varied=varied.label.in_a_sentence)
    point = sheet[varied].value, sheet[EFFICIENCY].value
    return Chart("efficiency", title, shape, varied, EFFICIENCY, [point], curves)


def axis(own: float, *, low: float = SMALLEST_RATIO, high: float = np.inf) -> Array:
    """Values on both sides of the student's own, closest together at the low end, where the curves are steep."""
    return np.union1d(np.geomspace(min(low, own), min(2.5 * own, high), POINTS), [own])


def swept(label: Text, formula: Expr, varied: Quantity, values: Array) -> Curve:
    """The formula, with one of its variables changed and the others held."""

    def at(value: float) -> float:
        return evaluate(formula, lambda each: value if each.quantity.name == varied.name else each.value)

    return traced(label, values, at)


def carnot_ceiling(sheet: Worksheet, values: Array) -> Curve:
    return level(Text("Carnot limit", "حد كارنو"), values, sheet[CARNOT_EFFICIENCY].value)
