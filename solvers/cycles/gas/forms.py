"""The parts of a form, and the results, that the gas cycles share."""

from dataclasses import replace

from solvers.core import labels
from solvers.core.inputs import ALWAYS, Choice, Group, Input, Number, Picker, Preset, When
from solvers.core.quantities.common import SPECIFIC_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.cycles.gas.quantities import (
    BORE,
    COMPRESSION_WORK,
    CYCLE_WORK,
    EXPANSION_WORK,
    FOUR,
    HEAT_RATIO,
    INITIAL_PRESSURE,
    INITIAL_TEMPERATURE,
    MAXIMUM_PRESSURE,
    MEAN_PRESSURE,
    STROKE,
    TWO,
)
from solvers.cycles.shared import BACK_WORK_RATIO, CARNOT_EFFICIENCY, EFFICIENCY, HEAT_ADDED, HEAT_REJECTED, NET_WORK

SMALLEST_RATIO = 1.001
"""At a ratio of 1 the loop has no area."""


def _gas(label: Text, specific_heat: float, heat_ratio: float) -> Preset:
    return Preset(label, {SPECIFIC_HEAT.name: f"{specific_heat} kJ/(kg·K)", HEAT_RATIO.name: str(heat_ratio)})


ISOBARIC_HEAT = replace(
    SPECIFIC_HEAT, label=Text("Specific heat at constant pressure", "الحرارة النوعية عند ثبات الضغط")
)
GASES = Picker(
    "gas",
    Text("Gas", "الغاز"),
    Text("Ideal-gas values at about 300 K", "قيم الغاز المثالي عند نحو `300 K`"),
    {
        "air": _gas(Text("Air", "الهواء"), 1.005, 1.4),
        "nitrogen": _gas(Text("Nitrogen", "النيتروجين"), 1.04, 1.4),
        "helium": _gas(Text("Helium", "الهيليوم"), 5.193, 1.667),
        "hydrogen": _gas(Text("Hydrogen", "الهيدروجين"), 14.31, 1.405),
    },
)
GAS = Group(
    Text("Working gas", "غاز التشغيل"),
    (Number(ISOBARIC_HEAT, "1.005 kJ/(kg·K)", at_least=50), Number(HEAT_RATIO, "1.4", at_least=1.05, at_most=1.7)),
    GASES,
)

SIZE = Choice(
    "size",
    Text("Work is wanted", "الشغل المطلوب"),
    {
        "per_kilogram": Text("Per kilogram of gas", "لكل كيلوجرام من الغاز"),
        "cylinder": Text("Also for a cylinder of known size", "ولأسطوانة معلومة الأبعاد أيضًا"),
    },
)
CYLINDER = Group(
    Text("Cylinder", "الأسطوانة"),
    (SIZE, Number(BORE, "80 mm", SIZE.among("cylinder")), Number(STROKE, "90 mm", SIZE.among("cylinder"))),
)

PERFORMANCE = (
    EFFICIENCY,
    NET_WORK,
    HEAT_ADDED,
    HEAT_REJECTED,
    CARNOT_EFFICIENCY,
    COMPRESSION_WORK,
    EXPANSION_WORK,
    BACK_WORK_RATIO,
    MAXIMUM_PRESSURE,
    TWO.temperature,
    FOUR.temperature,
)
PISTON_PERFORMANCE = (MEAN_PRESSURE, CYCLE_WORK, *PERFORMANCE)


def find(unknown: Quantity) -> Choice:
    """The efficiency of a given cycle, or the value of `unknown` that gives a wanted efficiency."""
    return Choice("find", labels.FIND_LABEL, {"efficiency": EFFICIENCY.label, unknown.name: unknown.label})


def question(choice: Choice, efficiency: str) -> Group:
    wanted = Number(EFFICIENCY, efficiency, choice.other_than("efficiency"), at_least=0.001, at_most=0.999)
    return Group(labels.QUESTION, (choice, wanted))


def heating(*quantities: Quantity) -> Choice:
    """Which of several quantities tells how much heat the gas takes in."""
    return Choice("heating", labels.GIVEN_AS_LABEL, {each.name: each.label for each in quantities})


def ratio(quantity: Quantity, example: str, when: When = ALWAYS) -> Number:
    return Number(quantity, example, when, at_least=SMALLEST_RATIO, at_most=1000)


def cycle(*inputs: Input, temperature: str, pressure: str = "1 bar") -> Group:
    """The state at the start of compression, then the cycle's own inputs."""
    start = Number(INITIAL_TEMPERATURE, temperature, at_least=10), Number(INITIAL_PRESSURE, pressure)
    return Group(Text("Cycle", "الدورة"), (*start, *inputs))
