"""The charts of a reduced table."""

from collections.abc import Sequence

import numpy as np

from solvers.core.charts import Array, Chart, Curve
from solvers.core.quantities.common import COEFFICIENT, HEAT_RATE, OVERALL_COEFFICIENT
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text, listed
from solvers.lab.experiment.reduction import Run
from solvers.lab.fitting.study import drawn
from solvers.lab.quantities import CONDENSING, DIFFERENCE, FLOW, HEAT_UNCERTAINTY, THEORY, UNCERTAINTY
from solvers.lab.reading.solver import NUSSELT_FILM

RIPPLES = 1.2

_SHORT = {"copper": Text("Copper", "النحاس"), "gold": Text("Gold", "الذهب")}


def charts(runs: Sequence[Run]) -> list[Chart]:
    def beside_theory() -> list[Curve]:
        differences, theory = (np.concatenate([run[each] for run in runs]) for each in (DIFFERENCE, THEORY))
        order = drawn(differences.argsort())
        return [
            *(_points(run, _SHORT[run.specimen], DIFFERENCE, CONDENSING, UNCERTAINTY) for run in runs),
            *_theory(differences[order], theory[order]),
        ]

    def with_flow() -> list[Curve]:
        return [
            _points(run, listed(_SHORT[run.specimen], y.symbol), FLOW, y, error)
            for run in runs
            for y, error in ((CONDENSING, UNCERTAINTY), (OVERALL_COEFFICIENT, None))
        ]

    return [
        Chart(
            "theory",
            Text("The readings beside Nusselt's theory", "القراءات مقارنة بنظرية نسلت"),
            Text(
                "Each reading is a point with its error bar. The theory falls as the wall gets colder.",
                "كل قراءة نقطة مع شريط ارتيابها، ويهبط منحنى النظرية كلما برد الجدار.",
            ),
            DIFFERENCE,
            CONDENSING,
            (),
            beside_theory,
        ),
        Chart(
            "flow",
            Text("The coefficients against the flow", "المعاملان مع معدل السريان"),
            Text(
                "The condensing coefficient of each reading lies above its overall coefficient.",
                "يقع معامل التكثيف لكل قراءة فوق معاملها الإجمالي.",
            ),
            FLOW,
            COEFFICIENT,
            (),
            with_flow,
        ),
        Chart(
            "heat",
            Text("The heat rate against the difference", "معدل انتقال الحرارة مع فرق درجة الحرارة"),
            Text("Each reading is a point with its error bar.", "كل قراءة نقطة مع شريط ارتيابها."),
            DIFFERENCE,
            HEAT_RATE,
            (),
            lambda: [_points(run, _SHORT[run.specimen], DIFFERENCE, HEAT_RATE, HEAT_UNCERTAINTY) for run in runs],
        ),
    ]


def _points(run: Run, label: Text, x: Quantity, y: Quantity, error: Quantity | None) -> Curve:
    return Curve(label, drawn(run[x]), drawn(run[y]), "points", y_error=drawn(run[error]) if error else None)


def _theory(differences: Array, coefficients: Array) -> list[Curve]:
    """A smooth curve through the theory's value for each reading, from which the fourth root is first taken out."""
    smooth = np.geomspace(0.9 * differences[0], 1.05 * differences[-1], 60)
    curve = np.interp(smooth, differences, coefficients * differences**0.25) / smooth**0.25
    rippled = Text("With ripples, `+20 %`", "مع التموجات، `+20 %`")
    return [Curve(NUSSELT_FILM, smooth, curve), Curve(rippled, smooth, RIPPLES * curve, "guide")]
