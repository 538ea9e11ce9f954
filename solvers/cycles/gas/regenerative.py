"""The Stirling and Ericsson cycles: two isotherms, joined through a regenerator at constant volume or pressure.

Source: the standard relations for the cycles that source D describes in §I-6-6 and §I-6-7. Valid for constant
specific heats.

>>> engine = {"initial_temperature": "300 K", "maximum_temperature": "900 K", "initial_pressure": "1 bar"}
>>> air = {"specific_heat": 1005, "specific_heat_ratio": 1.4}
>>> stirling_cycle.solve(compression_ratio=3, regenerator_effectiveness=0.8, **engine, **air)["efficiency"]
0.5115
>>> ericsson_cycle.solve(pressure_ratio=3, regenerator_effectiveness=1, **engine, **air)["efficiency"]
0.6667
"""

from dataclasses import dataclass

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.charts import Chart, Curve
from solvers.core.inputs import Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles import slips
from solvers.cycles.gas import charts, forms, working
from solvers.cycles.gas.quantities import (
    COMPRESSION_RATIO,
    COMPRESSION_WORK,
    EXPANSION_WORK,
    FOUR,
    ISOCHORIC_HEAT,
    MAXIMUM_TEMPERATURE,
    ONE,
    PRESSURE_RATIO,
    THREE,
    TWO,
    State,
)
from solvers.cycles.shared import HEAT_ADDED, HEAT_REJECTED

LESSON = "regenerative-cycles"
EFFECTIVENESS = Quantity(
    "regenerator_effectiveness", "ε", kinds.FRACTION, Text("Regenerator effectiveness", "فاعلية المجدِّد")
)
REGENERATOR_HEAT = Quantity(
    "regenerator_heat",
    "q_reg",
    kinds.SPECIFIC_ENERGY,
    Text("Heat passed through the regenerator", "الحرارة المارة عبر المجدِّد"),
)
OUTPUTS = (REGENERATOR_HEAT, *forms.PISTON_PERFORMANCE)

WHY_WORK = Why(
    "All the net work comes from the two isotherms, and along each the heat equals the work.",
    "يأتي الشغل الصافي كله من الإجراءين ثابتي درجة الحرارة، وفي كل منهما تساوي الحرارةُ الشغلَ.",
    LESSON,
)
WHY_REGENERATOR = Why(
    "The regenerator stores heat as the gas cools and returns it as the gas warms. It does not count as heat added.",
    "يخزن المجدِّد الحرارة حين يبرد الغاز ويردها إليه حين يسخن، فلا تُحسب ضمن الحرارة المضافة.",
    LESSON,
)
WHY_ADDED = Why(
    "The source supplies the heat of the expansion, and whatever the regenerator fails to return.",
    "يمد المصدر الغاز بحرارة التمدد، وبما يعجز المجدِّد عن ردّه.",
    LESSON,
)
WHY_REJECTED = Why(
    "The sink takes the heat of the compression, and whatever the regenerator fails to store.",
    "يأخذ المصرف حرارة الانضغاط، وما يعجز المجدِّد عن خزنه.",
    LESSON,
)
SHAPE = Text(
    "With a perfect regenerator the efficiency is Carnot's at any ratio. Otherwise it rises with the ratio.",
    "مع مجدِّد تام تساوي الكفاءةُ كفاءةَ كارنو عند أي نسبة، وإلا فإنها ترتفع بارتفاع النسبة.",
)


@dataclass(frozen=True)
class Regenerative:
    """What sets the two cycles apart."""

    title: Text
    ratio: Quantity
    held: str
    """The property of a state that stays constant in the regenerator."""
    process: Text
    specific_heat: Quantity
    largest_volume: State

    def work(self, sheet: Worksheet) -> list[Variable]:
        working.begin(sheet)
        working.compress_isothermally(sheet, self.ratio)
        working.unchanged(sheet, getattr(THREE, self.held), getattr(TWO, self.held))
        working.complete(sheet, THREE)
        working.unchanged(sheet, FOUR.temperature, THREE.temperature)
        working.unchanged(sheet, getattr(FOUR, self.held), getattr(ONE, self.held))
        working.complete(sheet, FOUR)

        compression = sheet.step(COMPRESSION_WORK, working.isothermal_work(sheet, ONE, self.ratio), WHY_WORK)
        expansion = sheet.step(EXPANSION_WORK, working.isothermal_work(sheet, THREE, self.ratio), WHY_WORK)
        sheet.step(REGENERATOR_HEAT, self._warming(sheet, sheet[EFFECTIVENESS]), WHY_REGENERATOR)
        shortfall = self._warming(sheet, 1 - sheet[EFFECTIVENESS])
        sheet.step(HEAT_ADDED, expansion + shortfall, WHY_ADDED)
        sheet.step(HEAT_REJECTED, compression + shortfall, WHY_REJECTED)
        working.conclude(sheet)
        working.piston(sheet, largest=self.largest_volume, smallest=TWO)
        return working.answers(sheet)

    def diagrams(self, sheet: Worksheet) -> list[Chart]:
        def curves() -> list[Curve]:
            hot, cold = (working.isothermal_work(sheet, state, self.ratio) for state in (THREE, ONE))
            formula = (hot - cold) / (hot + self._warming(sheet, 1 - sheet[EFFECTIVENESS]))
            ratios = charts.axis(sheet[self.ratio].value)
            return [charts.swept(self.title, formula, self.ratio, ratios), charts.carnot_ceiling(sheet, ratios)]

        loops = charts.loops(sheet, (charts.ISOTHERMAL, self.process) * 2)
        return [*loops, charts.efficiency(sheet, self.ratio, SHAPE, curves)]

    def groups(self, *, ratio: str, pressure: str) -> tuple[Group, ...]:
        """The arguments are the fields' examples."""
        own = (
            Number(MAXIMUM_TEMPERATURE, "600 °C"),
            forms.ratio(self.ratio, ratio),
            Number(EFFECTIVENESS, "0.9", may_be_zero=True),
        )
        return forms.cycle(*own, temperature="30 °C", pressure=pressure), forms.GAS, forms.CYLINDER

    def _warming(self, sheet: Worksheet, share: Expr) -> Expr:
        """A share of the heat that takes the gas from the cold isotherm to the hot one."""
        return share * sheet[self.specific_heat] * working.warmer(sheet, THREE, ONE)


STIRLING = Regenerative(
    Text("Stirling cycle", "دورة ستيرلينغ"), COMPRESSION_RATIO, "volume", charts.ISOCHORIC, ISOCHORIC_HEAT, ONE
)
ERICSSON = Regenerative(
    Text("Ericsson cycle", "دورة إريكسون"), PRESSURE_RATIO, "pressure", charts.ISOBARIC, SPECIFIC_HEAT, FOUR
)

stirling_cycle = Solver(
    id="stirling-cycle",
    title=STIRLING.title,
    summary=Text(
        "Two isotherms and a regenerator at constant volume. Find the work, and how near it comes to Carnot.",
        "إجراءان ثابتا درجة الحرارة ومجدِّد عند حجم ثابت. أوجد الشغل، ومدى اقتراب الدورة من دورة كارنو.",
    ),
    sketch=Text(
        "Two pistons push the gas through a regenerator, between a hot space and a cold one.",
        "مكبسان يدفعان الغاز عبر مجدِّد، بين حيز ساخن وحيز بارد.",
    ),
    groups=STIRLING.groups(ratio="3", pressure="10 bar"),
    outputs=OUTPUTS,
    work=STIRLING.work,
    charts=STIRLING.diagrams,
    slips=slips.STIRLING,
)
ericsson_cycle = Solver(
    id="ericsson-cycle",
    title=ERICSSON.title,
    summary=Text(
        "Two isotherms and a regenerator at constant pressure. Find the work, the heats and the efficiency.",
        "إجراءان ثابتا درجة الحرارة ومجدِّد عند ضغط ثابت. أوجد الشغل وكميات الحرارة والكفاءة.",
    ),
    sketch=Text(
        "A cooled compressor and a heated expander. The two streams between them exchange heat in a regenerator.",
        "ضاغط مبرَّد وممدِّد مسخَّن، ويتبادل التياران بينهما الحرارة في مجدِّد.",
    ),
    groups=ERICSSON.groups(ratio="5", pressure="1 bar"),
    outputs=OUTPUTS,
    work=ERICSSON.work,
    charts=ERICSSON.diagrams,
    slips=slips.ERICSSON,
)
