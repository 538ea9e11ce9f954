"""The quantities of a gas cycle. In every cycle, state 1 starts the compression and state 3 starts the expansion."""

from typing import NamedTuple

from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text


class State(NamedTuple):
    temperature: Quantity
    pressure: Quantity
    volume: Quantity


def _state(number: int) -> State:
    temperature = Text("Temperature at state {n}", "درجة الحرارة في الحالة {n}").fill(n=str(number))
    pressure = Text("Pressure at state {n}", "الضغط في الحالة {n}").fill(n=str(number))
    volume = Text("Specific volume at state {n}", "الحجم النوعي في الحالة {n}").fill(n=str(number))
    return State(
        Quantity(f"temperature_{number}", f"T_{number}", kinds.TEMPERATURE, temperature),
        Quantity(f"pressure_{number}", f"p_{number}", kinds.PRESSURE, pressure),
        Quantity(f"specific_volume_{number}", f"v_{number}", kinds.SPECIFIC_VOLUME, volume),
    )


INITIAL_TEMPERATURE = Quantity(
    "initial_temperature", "T_1", kinds.TEMPERATURE, Text("Initial temperature", "درجة الحرارة الابتدائية")
)
INITIAL_PRESSURE = Quantity("initial_pressure", "p_1", kinds.PRESSURE, Text("Initial pressure", "الضغط الابتدائي"))
MAXIMUM_TEMPERATURE = Quantity(
    "maximum_temperature", "T_3", kinds.TEMPERATURE, Text("Highest temperature", "درجة الحرارة القصوى")
)
MAXIMUM_PRESSURE = Quantity("maximum_pressure", "p_3", kinds.PRESSURE, Text("Highest pressure", "الضغط الأقصى"))

ONE = _state(1)._replace(temperature=INITIAL_TEMPERATURE, pressure=INITIAL_PRESSURE)
TWO = _state(2)
THREE = _state(3)._replace(temperature=MAXIMUM_TEMPERATURE, pressure=MAXIMUM_PRESSURE)
FOUR = _state(4)
STATES = (ONE, TWO, THREE, FOUR)

HEAT_RATIO = Quantity(
    "specific_heat_ratio", "k", kinds.NUMBER, Text("Ratio of specific heats", "النسبة بين الحرارتين النوعيتين")
)
ISOCHORIC_HEAT = Quantity(
    "isochoric_specific_heat",
    "c_v",
    kinds.SPECIFIC_HEAT,
    Text("Specific heat at constant volume", "الحرارة النوعية عند ثبات الحجم"),
)
COMPRESSION_RATIO = Quantity("compression_ratio", "r", kinds.NUMBER, Text("Compression ratio", "نسبة الانضغاط"))
PRESSURE_RATIO = Quantity("pressure_ratio", "r_p", kinds.NUMBER, Text("Pressure ratio", "نسبة الضغط"))
COMPRESSION_WORK = Quantity("compression_work", "w_c", kinds.SPECIFIC_ENERGY, Text("Compression work", "شغل الانضغاط"))
EXPANSION_WORK = Quantity("expansion_work", "w_e", kinds.SPECIFIC_ENERGY, Text("Expansion work", "شغل التمدد"))
FORMULA_EFFICIENCY = Quantity(
    "formula_efficiency", "η", kinds.FRACTION, Text("Check of the efficiency", "التحقق من الكفاءة")
)

MEAN_PRESSURE = Quantity(
    "mean_effective_pressure",
    "MEP",
    kinds.PRESSURE_DIFFERENCE,
    Text("Mean effective pressure", "الضغط المتوسط الفعال"),
)
BORE = Quantity("bore", "d", kinds.LENGTH, Text("Bore", "قطر الأسطوانة"))
STROKE = Quantity("stroke", "L", kinds.LENGTH, Text("Stroke", "طول الشوط"))
PISTON_AREA = Quantity("piston_area", "A", kinds.AREA, Text("Piston area", "مساحة المكبس"))
CYCLE_WORK = Quantity("work_per_cycle", "W", kinds.ENERGY, Text("Work per cycle", "الشغل في الدورة الواحدة"))

ANY_VOLUME = Quantity("any_volume", "v", kinds.SPECIFIC_VOLUME, Text("Specific volume", "الحجم النوعي"))
ENTROPY_CHANGE = Quantity(
    "entropy_change", "Δs", kinds.SPECIFIC_ENTROPY, Text("Entropy from state 1", "الإنتروبيا من الحالة `1`")
)
