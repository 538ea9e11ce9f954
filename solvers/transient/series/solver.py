"""Temperatures inside a slab, a long cylinder or a sphere. It replaces the Heisler charts.

Source: the separation-of-variables solution of the diffusion equation. Valid at any Biot and Fourier number.

>>> series_solution.solve(
...     shape="insulated_slab", thickness="45 cm", diffusivity="0.0042 cm2/s",
...     initial_temperature="290 K", surface_temperature="870 K", centre_temperature="470 K",
... )["fourier"]
0.2475
"""

from solvers.core.quantities.common import COEFFICIENT, DIFFUSIVITY, SURFACE_TEMPERATURE, TEMPERATURE, TIME
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.transient import slips
from solvers.transient.series.charts import charts
from solvers.transient.series.inputs import CENTRE_TEMPERATURE, GROUPS, MEAN_TEMPERATURE
from solvers.transient.series.working import HEAT_FRACTION, work
from solvers.transient.shared import BIOT, FOURIER, HEAT_TAKEN_IN

series_solution = Solver(
    id="series-solution",
    title=Text("Slab, cylinder or sphere", "لوح أو أسطوانة أو كرة"),
    summary=Text(
        "The inside lags behind the surface. "
        "The exact series gives the temperature at any point, with no Heisler chart to read.",
        "يتأخر الداخل عن السطح. تعطي المتسلسلة الدقيقة درجة الحرارة عند أي نقطة، دون حاجة إلى قراءة مخططات هايسلر.",
    ),
    sketch=Text(
        "A section through the body, "
        "with a temperature profile that is highest at the centre and falls towards the surface.",
        "مقطع في الجسم، عليه توزيع لدرجة الحرارة يبلغ أعلاه عند المركز وينخفض نحو السطح.",
    ),
    groups=GROUPS,
    outputs=(
        TIME,
        COEFFICIENT,
        TEMPERATURE,
        CENTRE_TEMPERATURE,
        SURFACE_TEMPERATURE,
        MEAN_TEMPERATURE,
        HEAT_TAKEN_IN,
        HEAT_FRACTION,
        BIOT,
        FOURIER,
        DIFFUSIVITY,
    ),
    work=work,
    charts=charts,
    slips=slips.SERIES,
)
