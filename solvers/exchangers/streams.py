"""A stream that warms or cools: its fields on a form, and its capacity rate at its mean bulk temperature."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.inputs import ALWAYS, NEVER, Input, Number, When
from solvers.core.quantities import common, kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers import quantities
from solvers.properties.lookup import FluidField

BULK_TEMPERATURE = quantities.temperature(
    "bulk_temperature", "T_b", Text("Mean bulk temperature", "متوسط درجة حرارة المائع")
)
CAPACITY_RATE = Quantity("capacity_rate", "C", kinds.CONDUCTANCE, Text("Capacity rate", "معدل السعة الحرارية"))

HOT_LABEL, COLD_LABEL = Text("Hot stream", "المائع الساخن"), Text("Cold stream", "المائع البارد")
AT_THE_MEAN = Text("This is the stream's mean bulk temperature.", "وهذه الدرجة هي متوسط درجتي دخول المائع وخروجه.")
ONLY_FOR_THE_FLOW = Text(
    "Left blank, it is looked up for a listed fluid. For another fluid it is needed only where a mass flow is used.",
    "إذا تُرك فارغًا أُخذ من الجداول للموائع المدرجة. ولا يلزم لغيرها إلا حيث يُستخدم معدل السريان الكتلي.",
)
WHY_MEAN = Why(
    "The properties belong to the mean of the inlet and outlet temperatures.",
    "تؤخذ الخواص عند متوسط درجتي حرارة الدخول والخروج.",
    "exchanger-balance",
)
WHY_ITERATED = Why(
    "The specific heat belongs to the mean temperature, which depends on the answer. "
    "So we guess it, solve, and repeat until it no longer changes.",
    "تؤخذ الحرارة النوعية عند متوسط درجة الحرارة، وهو يعتمد على الجواب. فنخمّنه ثم نحل، ونكرر حتى يثبت.",
    "exchanger-balance",
)
WHY_CAPACITY = Why(
    "The capacity rate is the heat rate that changes this stream's temperature by one degree.",
    "معدل السعة الحرارية هو معدل انتقال الحرارة الذي يغيّر درجة حرارة هذا المائع درجة واحدة.",
    "exchanger-balance",
)


@dataclass(frozen=True)
class Stream:
    fluid: FluidField
    mass_flow: Quantity
    specific_heat: Quantity
    capacity_rate: Quantity
    inlet: Quantity
    outlet: Quantity
    mean: Quantity

    def fluid_inputs(
        self,
        when: When = ALWAYS,
        *,
        flow_sought: When = NEVER,
        opens_with: str = "water",
        example: str = "4180 J/(kg·K)",
    ) -> tuple[Input, ...]:
        """Where the flow is sought, a typed fluid can do without its specific heat."""
        specific_heat = self.fluid.number(self.specific_heat, example, when)
        if flow_sought.clauses:
            specific_heat = replace(specific_heat, optional=self.fluid.picked | flow_sought, hint=ONLY_FOR_THE_FLOW)
        pressure = Number(self.fluid.pressure, "1 atm", self.fluid.picked)
        return replace(self.fluid.choice, when=when, opens_with=opens_with), pressure, specific_heat

    def is_looked_up(self, sheet: Worksheet) -> bool:
        return self.fluid.fluid(sheet) is not None and self.specific_heat not in sheet

    def known_temperature(self, sheet: Worksheet) -> Variable:
        return sheet.givens.get(self.inlet.name) or sheet[self.outlet]

    def midway(self, sheet: Worksheet) -> Expr:
        return (sheet[self.inlet] + sheet[self.outlet]) / 2

    def find_specific_heat(self, sheet: Worksheet) -> Variable | None:
        """To look it up takes both end temperatures, or a trial value of their mean."""
        if not self.is_looked_up(sheet):
            return sheet.get(self.specific_heat)
        mean = sheet.get(self.mean) or sheet.step(self.mean, self.midway(sheet), WHY_MEAN)
        source = self.fluid.single_phase(sheet, mean, AT_THE_MEAN, phase_at=self.known_temperature(sheet))
        return source.get(self.specific_heat, "specific_heat")

    def find_capacity_rate(self, sheet: Worksheet) -> Variable:
        self.find_specific_heat(sheet)
        return sheet.step(self.capacity_rate, sheet[self.mass_flow] * sheet[self.specific_heat], WHY_CAPACITY)

    def settle_capacity_rate(self, sheet: Worksheet, heat_rate: Variable, towards: Variable) -> Variable:
        """For a stream of known duty and unknown outlet, which heads towards another temperature."""
        inlet = sheet[self.inlet]

        def attempt(sheet: Worksheet) -> list[Expr]:
            capacity = self.find_capacity_rate(sheet)
            # An impossible duty is refused later, with its limit. Until then the trials stay within the data.
            if heat_rate.value > capacity.value * abs(towards.value - inlet.value):
                return [(inlet + towards) / 2]
            half = heat_rate / (2 * capacity)
            return [inlet + half if towards.value > inlet.value else inlet - half]

        if self.is_looked_up(sheet):
            sheet.iterate({self.mean: inlet.value}, WHY_ITERATED, attempt)
        else:
            attempt(sheet)
        return sheet[self.capacity_rate]

    def review(self, sheet: Worksheet) -> None:
        """Once both temperatures are known: warn of a phase change, and point out and check a typed property."""
        known = self.known_temperature(sheet)
        self.fluid.check_phase(sheet, known, sheet[self.inlet], sheet[self.outlet])
        self.fluid.note_typed(sheet, self.specific_heat)
        if self.specific_heat in sheet:
            self.fluid.single_phase(sheet, known, AT_THE_MEAN, phase_at=known).get(self.specific_heat, "specific_heat")


def settle(sheet: Worksheet, streams: Sequence[Stream], work: Callable[[Worksheet], object]) -> None:
    """Do work that finds the streams' missing temperatures, and repeat it if their properties depend on those."""
    looked_up = [stream for stream in streams if stream.is_looked_up(sheet)]

    def attempt(sheet: Worksheet) -> list[Expr]:
        work(sheet)
        return [stream.midway(sheet) for stream in looked_up]

    if looked_up:
        sheet.iterate({each.mean: each.known_temperature(sheet).value for each in looked_up}, WHY_ITERATED, attempt)
    else:
        work(sheet)


def _side(name: str, label: Text, owner: Text, inlet: Quantity, outlet: Quantity) -> Stream:
    def own(quantity: Quantity, symbol: str, noun: Text | None = None) -> Quantity:
        noun = noun or quantity.label
        full_label = Text(f"{noun.en} {owner.en}", f"{noun.ar} {owner.ar}")
        return Quantity(f"{name}_{quantity.name}", symbol + name[0], quantity.kind, full_label)

    pressure = own(common.PRESSURE, "p_")
    return Stream(
        FluidField.offering(opens_with="water", name=f"{name}_fluid", label=label, pressure=pressure),
        own(common.MASS_FLOW, "ṁ_"),
        own(common.SPECIFIC_HEAT, "c_p,"),
        own(CAPACITY_RATE, "C_"),
        inlet,
        outlet,
        own(BULK_TEMPERATURE, "T_b,", Text("Mean temperature", "درجة الحرارة المتوسطة")),
    )


HOT = _side(
    "hot",
    Text("Hot fluid", "نوع المائع الساخن"),
    Text("of the hot stream", "للمائع الساخن"),
    quantities.HOT_INLET,
    quantities.HOT_OUTLET,
)
COLD = _side(
    "cold",
    Text("Cold fluid", "نوع المائع البارد"),
    Text("of the cold stream", "للمائع البارد"),
    quantities.COLD_INLET,
    quantities.COLD_OUTLET,
)
ONLY = Stream(
    FluidField.offering(
        opens_with="water",
        label=labels.FLUID,
        pressure=Quantity(
            "stream_pressure", "p_b", kinds.PRESSURE, Text("Absolute pressure of the stream", "الضغط المطلق للمائع")
        ),
    ),
    common.MASS_FLOW,
    common.SPECIFIC_HEAT,
    CAPACITY_RATE,
    common.INLET_TEMPERATURE,
    common.OUTLET_TEMPERATURE,
    BULK_TEMPERATURE,
)
"""A stream that faces a wall, and may be either the hotter or the colder."""
