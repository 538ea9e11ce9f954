"""Quantities, wording and checks that the transient solvers have in common."""

import numpy as np

from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Array
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.text import Text, notation

INITIAL_TEMPERATURE = Quantity(
    "initial_temperature", "T_i", kinds.TEMPERATURE, Text("Initial temperature", "درجة الحرارة الابتدائية")
)
FINAL_TEMPERATURE = Quantity(
    "final_temperature", "T", kinds.TEMPERATURE, Text("Final temperature", "درجة الحرارة النهائية")
)
RATIO = Quantity("temperature_ratio", "θ", kinds.NUMBER, Text("Temperature ratio", "نسبة درجة الحرارة"))
BIOT = Quantity("biot", "Bi", kinds.NUMBER, Text("Biot number", "رقم بيوت"))
FOURIER = Quantity("fourier", "Fo", kinds.NUMBER, Text("Fourier number", "رقم فورير"))
TIME_CONSTANT = Quantity("time_constant", "τ", kinds.TIME, Text("Time constant", "الثابت الزمني"))
HEAT_GIVEN_UP = Quantity("heat", "Q", kinds.ENERGY, Text("Heat given up", "الحرارة المفقودة"))
HEAT_TAKEN_IN = Quantity(
    "heat_per_area", "Q″", kinds.ENERGY_PER_AREA, Text("Heat taken in per unit area", "الحرارة المكتسبة لوحدة المساحة")
)

BODY = Text("Body", "الجسم")
TEMPERATURES_AND_TIME = Text("Temperatures and time", "درجات الحرارة والزمن")
HELD_AT_TEMPERATURE = Text("Held at a fixed temperature", "درجة حرارة ثابتة")
CONVECTION = Text("Convection with a fluid", "حمل مع مائع")

CONSTANT_PROPERTIES = Text(
    "The properties are constant, and no heat is generated in the body.",
    "الخواص ثابتة، ولا يوجد توليد حراري داخل الجسم.",
)
UNIFORM_AT_START = Text("The whole body starts at one temperature.", "درجة حرارة الجسم كله واحدة في البداية.")
STEADY_FLUID = Text(
    "The fluid temperature and the heat transfer coefficient do not change.",
    "درجة حرارة المائع ومعامل انتقال الحرارة لا يتغيران مع الزمن.",
)
SUDDEN_SURFACE = Text(
    "The surface takes its new temperature at once and keeps it: there is no surface resistance.",
    "يبلغ السطح درجة حرارته الجديدة فورًا ويبقى عندها، أي لا توجد مقاومة سطحية.",
)

NOTHING_CHANGES = Text(
    "It equals the initial temperature, so no heat flows and nothing changes.",
    "هذه القيمة تساوي درجة الحرارة الابتدائية، فلا تنتقل حرارة ولا يتغير شيء.",
)
NEVER_REACHED = Text(
    "{target} is never reached. The temperature starts at {start} and moves towards {end} without ever getting there.",
    "لا يمكن بلوغ {target}. تبدأ درجة الحرارة من {start} وتقترب من {end} دون أن تصل إليها.",
)
NEEDS_ELAPSED_TIME = Text(
    "The time must be greater than zero here: at the start nothing has changed yet.",
    "يجب أن يكون الزمن هنا أكبر من الصفر، ففي لحظة البداية لم يتغير شيء بعد.",
)
HELD_FROM_THE_START = Text(
    "This point is on the surface, which has its new temperature from the start. Choose a point inside the body.",
    "هذه النقطة على السطح، وهو عند درجة حرارته الجديدة منذ البداية. اختر نقطة داخل الجسم.",
)
NEEDS_A_CHANGE = Text(
    "It must differ from the initial temperature: a body that has not changed says nothing about the coefficient.",
    "يجب أن تختلف عن درجة الحرارة الابتدائية، فالجسم الذي لم تتغير درجة حرارته لا يدل على قيمة المعامل.",
)


def require_driving_difference(initial: Variable, surroundings: Variable) -> None:
    if initial.value == surroundings.value:
        raise refuse(surroundings.quantity, NOTHING_CHANGES)


def require_reachable(target: Variable, start: Variable, end: Variable) -> None:
    """The target must lie on the way from `start` to `end`, which is only approached."""
    require_driving_difference(start, end)
    if not 0 < (target.value - end.value) / (start.value - end.value) <= 1:
        raise refuse(target.quantity, NEVER_REACHED.fill(target=target.measure, start=start.measure, end=end.measure))


def require_elapsed(time: Variable) -> None:
    if time.value == 0:
        raise refuse(time.quantity, NEEDS_ELAPSED_TIME)


def require_measurable_change(measured: Variable, initial: Variable, time: Variable) -> None:
    require_elapsed(time)
    if measured.value == initial.value:
        raise refuse(measured.quantity, NEEDS_A_CHANGE)


def time_axis(time: float, time_constant: float) -> Array:
    """Times that show both the whole decay and the student's instant, however far apart the two are."""
    end = max(1.3 * time, 3 * time_constant)
    return np.union1d(np.linspace(0, min(end, 10 * time_constant), 100), [end])


def profile_times(time: float) -> list[tuple[Text, float]]:
    """The student's instant with one before and one after, each with its label and its multiple of that instant."""
    unit = kinds.TIME.handiest(time, "si")
    return [
        (notation(f"t = {Measure(factor * time, kinds.TIME, 3).written_in(unit)}"), factor) for factor in (1, 0.25, 3)
    ]
