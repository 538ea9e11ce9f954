"""The charts that the chapter's solvers share: temperatures along the exchanger, ε against NTU, and F against P."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from solvers.core.charts import Array, Chart, Curve, Point
from solvers.core.quantities.common import ANY_TEMPERATURE
from solvers.core.quantities.figures import typeset
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet
from solvers.exchangers import arrangements, terminals
from solvers.exchangers.quantities import (
    CHANGE_RATIO,
    COLD_EFFECTIVENESS,
    CORRECTION_FACTOR,
    EFFECTIVENESS,
    NTU,
    RATIO,
)
from solvers.exchangers.relations.relation import Form, Relation
from solvers.exchangers.streams import COLD_LABEL, HOT_LABEL

POSITION = Quantity("area_share", "x", RATIO, Text("Share of the area passed", "نسبة المساحة المقطوعة"))
ALONG = np.linspace(0, 1, 101)
CAPACITY_RATIOS = (0, 0.25, 0.5, 0.75, 1)
CHANGE_RATIOS = (4, 2, 1, 0.5, 0.2)

PROFILE_TITLE = Text("Temperatures along the exchanger", "درجات الحرارة على امتداد المبادل")
EQUIVALENT_TITLE = Text("The same duty in counterflow", "معدل انتقال الحرارة نفسه في سريان متعاكس")
PROFILE_SHAPE = Text(
    "The hot stream cools from left to right, and the cold stream stays below it all the way.",
    "يبرد المائع الساخن من اليسار إلى اليمين، ويبقى المائع البارد دونه على طول المبادل.",
)


@dataclass(frozen=True)
class Profile:
    """Both temperatures from the hot inlet on. Cross flow and shells have no one path, so counterflow stands in."""

    hot: Point
    cold: Point
    growth: float
    """The logarithm of the last temperature difference over the first."""

    @classmethod
    def between(cls, relation: Relation, temperatures: list[float], ntu: float) -> "Profile":
        """The temperatures are in the order of `terminals.EXAMPLES`."""
        hot_in, hot_out, cold_in, cold_out = temperatures
        cold = (cold_in, cold_out) if relation.form is Form.PARALLEL else (cold_out, cold_in)
        first, last, larger = hot_in - cold[0], hot_out - cold[1], max(hot_in - hot_out, cold_out - cold_in)
        if relation.needs_correction and min(first, last) > 0:
            return cls((hot_in, hot_out), cold, math.log(last / first))
        # This form still holds where one end difference is lost in rounding.
        return cls((hot_in, hot_out), cold, ntu * (last - first) / larger if larger > 0 else 0)

    @property
    def ends(self) -> list[Point]:
        return [(end, stream[end]) for stream in (self.hot, self.cold) for end in (0, 1)]

    def temperatures(self) -> tuple[Array, Array]:
        decay = -abs(self.growth)
        share = np.expm1(decay * ALONG) / math.expm1(decay) if decay < -1e-9 else ALONG
        share = 1 - share[::-1] if self.growth > 0 else share
        hot, cold = (start + (end - start) * share for start, end in (self.hot, self.cold))
        return hot, cold

    def curves(self, hot_label: Text = HOT_LABEL, cold_label: Text = COLD_LABEL) -> list[Curve]:
        hot, cold = self.temperatures()
        return [Curve(hot_label, ALONG, hot), Curve(cold_label, ALONG, cold)]


def profile_of(sheet: Worksheet) -> Profile:
    temperatures = [sheet[each].value for each in terminals.EXAMPLES]
    return Profile.between(terminals.relation(sheet), temperatures, sheet[NTU].value)


def profile_chart(title: Text, shape: Text, points: list[Point], curves: Callable[[], list[Curve]]) -> Chart:
    return Chart("temperatures", title, shape, POSITION, ANY_TEMPERATURE, points, curves)


def profile_title(relation: Relation) -> Text:
    return EQUIVALENT_TITLE if relation.needs_correction else PROFILE_TITLE


def along_the_exchanger(sheet: Worksheet) -> Chart:
    profile = profile_of(sheet)
    return profile_chart(profile_title(terminals.relation(sheet)), PROFILE_SHAPE, profile.ends, profile.curves)


def ntu_axis(own: float) -> Array:
    """Closest where the curves bend, and through the student's own value."""
    return np.union1d(max(5, 1.25 * own) * np.linspace(0, 1, 41) ** 2, [own])


def effectiveness_chart(
    relation: Relation, ntu: float, ratio: float, family: Sequence[float] = CAPACITY_RATIOS
) -> Chart:
    def curve(ratio: float, units: Array) -> Array:
        return np.array([relation.effectiveness_at(each, ratio) for each in units])

    def curves() -> list[Curve]:
        units = ntu_axis(ntu)
        others = (Curve(_named("R", each), units, curve(each, units), "family") for each in family)
        return [Curve(_named("R", ratio), units, curve(ratio, units)), *others]

    return Chart(
        "effectiveness",
        Text("Effectiveness against `NTU`", "الفاعلية مع `NTU`"),
        Text(
            "Each curve rises steeply and then levels off. The smaller the capacity ratio, the higher it lies.",
            "يرتفع كل منحنى بسرعة ثم يستوي. وكلما صغرت نسبة معدلي السعة علا المنحنى.",
        ),
        NTU,
        EFFECTIVENESS,
        [(ntu, relation.effectiveness_at(ntu, ratio))],
        curves,
        y_range=(0, 1.02),
    )


def correction_charts(sheet: Worksheet) -> list[Chart]:
    """One chart, or none where the log-mean needs no correction."""
    if CHANGE_RATIO not in sheet:
        return []
    own, factor = sheet[CHANGE_RATIO].value, sheet[CORRECTION_FACTOR].value
    units = np.union1d(np.geomspace(0.1, 40, 40), [sheet[NTU].value])

    def curves() -> list[Curve]:
        family = (Curve(_named("Z", each), *_factors(sheet, each, units), "family") for each in CHANGE_RATIOS)
        return [Curve(_named("Z", own), *_factors(sheet, own, units)), *family]

    chart = Chart(
        "correction-factor",
        Text("Correction factor against `P`", "عامل التصحيح مع `P`"),
        Text(
            "Each curve starts at one and falls ever more steeply. The larger the ratio Z, the sooner it falls.",
            "يبدأ كل منحنى من الواحد ثم يهبط بانحدار متزايد. وكلما كبرت النسبة `Z` بكّر في الهبوط.",
        ),
        COLD_EFFECTIVENESS,
        CORRECTION_FACTOR,
        [(sheet[COLD_EFFECTIVENESS].value, factor)],
        curves,
        y_range=(min(0.5, 0.9 * factor), 1.02),
    )
    return [chart]


def _factors(sheet: Worksheet, change_ratio: float, units: Array) -> tuple[Array, Array]:
    """P and F, traced by raising NTU, which needs no search. F is the counterflow NTU over the true one."""
    hot_is_smaller, ratio = change_ratio >= 1, min(change_ratio, 1 / change_ratio)
    relation, counterflow = arrangements.relation_of(sheet, hot_is_smaller=hot_is_smaller), Relation(Form.COUNTERFLOW)
    points = [(0.0, 1.0)]
    for ntu in units:
        if counterflow.reaches(effectiveness := relation.effectiveness_at(ntu, ratio), ratio):
            factor = counterflow.transfer_units_at(effectiveness, ratio) / ntu
            points.append((effectiveness * (ratio if hot_is_smaller else 1), factor))
    across, up = np.transpose(points)
    return across, up


def _named(symbol: str, value: float) -> Text:
    return notation(f"{symbol} = {typeset(value, 3)}")
