"""The boiling curve as a chart: its branches, where they meet, and the regimes between."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import numpy as np

from solvers.boiling.shared import EXCESS
from solvers.core.charts import Band, Chart, Curve, Point, Role, level, traced
from solvers.core.quantities.common import HEAT_FLUX
from solvers.core.text import Text

TITLE = Text("Boiling curve", "منحنى الغليان")
WITHOUT_RADIATION = Text("Boiling curve (film without radiation)", "منحنى الغليان (الغشاء دون إشعاع)")
# One label for every computed branch gives them one solid pen, so that only an estimate is dashed.
COMPUTED, ESTIMATE = Text("Computed", "محسوب"), Text("Estimate", "تقدير")
EXTENDED = Text("{relation}, extended", "امتداد {relation}")
CRITICAL_FLUX = Text("Critical flux", "الفيض الحرج")
FREE, NUCLEATE = Text("Convection", "حمل حر"), Text("Nucleate", "تنوؤي")
TRANSITION, FILM = Text("Transition", "انتقالي"), Text("Film", "غشائي")
WHOLE_CURVE = Text(
    "The flux rises through free convection and nucleate boiling to the critical flux, falls in transition boiling, "
    "and rises again in film boiling. The dashed parts are only estimated.",
    "يزداد الفيض في الحمل الحر ثم في الغليان التنوؤي حتى الفيض الحرج، ثم يهبط في الغليان الانتقالي، "
    "ثم يعود إلى الزيادة في الغليان الغشائي. والأجزاء المتقطعة تقديرية فقط.",
)
ONE_BRANCH = Text(
    "The flux rises with the excess temperature. The typed data support only this part of the curve.",
    "يزداد الفيض مع درجة الحرارة الزائدة. ولا تكفي البيانات المكتوبة إلا لهذا الجزء من المنحنى.",
)


@dataclass(frozen=True)
class PowerLaw:
    """A branch along which the flux goes as a power of the excess temperature: a straight line on this chart."""

    name: Text
    through: Point
    exponent: float
    role: Role = "main"

    def flux_at(self, excess: float) -> float:
        return float(self.through[1] * (excess / self.through[0]) ** self.exponent)

    def excess_at(self, flux: float) -> float:
        return float(self.through[0] * (flux / self.through[1]) ** (1 / self.exponent))

    def meets(self, other: "PowerLaw") -> float:
        """The excess temperature at which both carry the same flux."""
        excess, flux = self.through
        return float(excess * (other.flux_at(excess) / flux) ** (1 / (self.exponent - other.exponent)))

    def between(self, start: float, end: float) -> Curve:
        excesses = np.geomspace(start, end, 12)
        label = COMPUTED if self.role == "main" else ESTIMATE
        return traced(label, excesses, self.flux_at, self.role)

    def extended(self, start: float, end: float) -> Curve:
        """In a pen of its own, for a stretch on which the relation is used but does not hold."""
        return replace(self.between(start, end), label=EXTENDED.fill(relation=self.name))


@dataclass(frozen=True)
class Drawing:
    curves: Sequence[Curve]
    bands: Sequence[Band] = ()


@dataclass(frozen=True)
class Regimes:
    """The branches that the data support. Only the nucleate one is needed."""

    nucleate: PowerLaw
    critical_flux: float
    free: PowerLaw | None = None

    @property
    def peak(self) -> float:
        """The excess temperature at the critical flux."""
        return self.nucleate.excess_at(self.critical_flux)

    @property
    def onset(self) -> float | None:
        """Where bubbles begin to carry more than free convection. Near the critical point they may never."""
        crossing = self.free.meets(self.nucleate) if self.free else None
        return crossing if crossing and crossing < self.peak else None

    def drawn(self, excess: float, *, own: PowerLaw | None = None, film: Curve | None = None) -> Drawing:
        """`own` is the branch that the student's point is on. It is extended to a point outside its regime."""
        peak, onset = self.peak, self.onset
        start = min(excess / 1.5, (onset or peak) / 4)
        end = max(1.3 * excess, film.x[-1] if film else 2 * peak)
        curves = [self.nucleate.between(onset or start, peak)]
        borders = [(onset or start, NUCLEATE), (peak, TRANSITION)]
        if self.free and onset:
            curves.insert(0, self.free.between(start, onset))
            borders.insert(0, (start, FREE))
        if film:
            curves += _transition((peak, self.critical_flux), (film.x[0], film.y[0])), film
            borders += (film.x[0], FILM), (end, FILM)
        if own:
            low, high = (onset or start, peak) if own is self.nucleate else (start, onset or start)
            if not low <= excess <= high:
                curves.append(own.extended(*((excess / 1.2, low) if excess < low else (high, 1.2 * excess))))
        bands = [Band(label, left, right) for (left, label), (right, _) in pairwise(borders)]
        return Drawing([*curves, level(CRITICAL_FLUX, np.array([start, end]), self.critical_flux)], bands)


def _transition(peak: Point, trough: Point) -> Curve:
    """No relation covers this regime. A smooth step on logarithmic scales joins its two ends."""
    along = np.linspace(0, 1, 16)
    fluxes = peak[1] * (trough[1] / peak[1]) ** (along**2 * (3 - 2 * along))
    return Curve(ESTIMATE, np.geomspace(peak[0], trough[0], len(along)), fluxes, "estimate")


def boiling_chart(point: Point, draw: Callable[[], Drawing], *, whole: bool, radiates: bool = False) -> Chart:
    drawing = cache(draw)
    shape = WHOLE_CURVE if whole else ONE_BRANCH
    return Chart(
        "boiling-curve",
        WITHOUT_RADIATION if whole and not radiates else TITLE,
        shape,
        EXCESS,
        HEAT_FLUX,
        [point],
        lambda: drawing().curves,
        log_x=True,
        log_y=True,
        bands=lambda: drawing().bands,
    )
