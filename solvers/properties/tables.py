"""The steam and air tables: one state of a fluid, or a row of states over a range."""

import math
from collections.abc import Iterator
from dataclasses import replace

from solvers.core import labels
from solvers.core.inputs import Choice, Group, Number, Values
from solvers.core.quantities import kinds
from solvers.core.quantities.common import PRESSURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.questionnaire import Entries, Questionnaire
from solvers.core.refusal import Refusal, refuse
from solvers.core.tables import Table
from solvers.core.text import Text
from solvers.properties import states
from solvers.properties.columns import SATURATED, SINGLE_PHASE, TEMPERATURE, values_of
from solvers.properties.fluids import BOILING_FLUIDS, FLUIDS, Fluid
from solvers.properties.lookup import blaming
from solvers.properties.states import State

MOST_ROWS = 200
FIGURES = 5

LAST_TEMPERATURE = replace(TEMPERATURE, name="last_temperature", label=Text("Last temperature", "آخر درجة حرارة"))
LAST_PRESSURE = replace(PRESSURE, name="last_pressure", label=Text("Last pressure", "آخر ضغط"))
TEMPERATURE_STEP = Quantity("temperature_step", "ΔT", kinds.TEMPERATURE_DIFFERENCE, Text("Step", "مقدار الخطوة"))
PRESSURE_STEP = Quantity("pressure_step", "Δp", kinds.PRESSURE_DIFFERENCE, TEMPERATURE_STEP.label)
RANGES = {TEMPERATURE: (LAST_TEMPERATURE, TEMPERATURE_STEP), PRESSURE: (LAST_PRESSURE, PRESSURE_STEP)}

FLUID = Choice("fluid", labels.FLUID, {key: fluid.label for key, fluid in FLUIDS.items()})
STATE = Choice(
    "state",
    Text("State", "الحالة"),
    {
        "saturated": Text("Saturated liquid and vapour", "سائل وبخار مشبعان"),
        "single_phase": Text("One phase: liquid, gas or superheated vapour", "طور واحد: سائل أو غاز أو بخار محمص"),
    },
    restricted={"saturated": FLUID.among(*BOILING_FLUIDS)},
)
EXTENT = Choice(
    "extent",
    Text("Show", "اعرض"),
    {"one": Text("One state", "حالة واحدة"), "range": Text("A table over a range", "جدولًا على مدى من القيم")},
)
BY = Choice(
    "by",
    Text("By", "بدلالة"),
    {TEMPERATURE.name: TEMPERATURE.label, PRESSURE.name: PRESSURE.label},
    STATE.among("saturated") | EXTENT.among("range"),
)

LIQUID, GAS = Text("Liquid", "سائل"), Text("Gas", "غاز")
SUPERCRITICAL = Text("Supercritical", "فوق حرج")
TOO_MANY_ROWS = Text(
    "A table has at most {most} rows. For this range the step must be at least {step}.",
    "أقصى عدد لصفوف الجدول هو {most}، فيجب ألا تقل الخطوة في هذا المدى عن {step}.",
)


class PropertyTables(Questionnaire):
    groups = (
        Group(labels.QUESTION, (FLUID, STATE, EXTENT, BY)),
        Group(
            TEMPERATURE.label,
            (
                Number(TEMPERATURE, "100 °C", STATE.among("single_phase") | BY.among("temperature")),
                Number(LAST_TEMPERATURE, "300 °C", EXTENT.among("range") & BY.among("temperature")),
                Number(TEMPERATURE_STEP, "10 K", EXTENT.among("range") & BY.among("temperature")),
            ),
        ),
        Group(
            Text("Pressure", "الضغط"),
            (
                Number(PRESSURE, "1 bar", STATE.among("single_phase") | BY.among("pressure")),
                Number(LAST_PRESSURE, "20 bar", EXTENT.among("range") & BY.among("pressure")),
                Number(PRESSURE_STEP, "1 bar", EXTENT.among("range") & BY.among("pressure")),
            ),
        ),
    )

    def table(self, entries: Entries) -> Table:
        values, faults = self.read(entries)
        if faults:
            raise Refusal(*faults)
        fluid, saturated = FLUIDS[str(values[FLUID.name])], values[STATE.name] == "saturated"
        numbers = {name: value for name, value in values.items() if not isinstance(value, str)}
        varied = PRESSURE if values.get(BY.name) == PRESSURE.name else TEMPERATURE
        columns = SATURATED if saturated else SINGLE_PHASE
        rows, phases = [], []
        for field, value in _points(varied, values):
            point = numbers | {varied.name: value}
            with blaming(field if saturated or varied is TEMPERATURE else FLUID):
                if saturated:
                    rows.append(values_of(states.saturated(fluid, **{varied.name: value}), columns))
                else:
                    state = states.at(fluid, point[TEMPERATURE.name], point[PRESSURE.name])
                    rows.append(values_of(replace(state, pressure=point[PRESSURE.name]), columns))
                    phases.append(_phase(fluid, state))
        return Table(list(columns), rows, fluid.label, phases, FIGURES)


def _points(varied: Quantity, values: Values) -> Iterator[tuple[Quantity, float]]:
    """Each row's value, with the field to blame if there are no data for it."""
    first = float(values[varied.name])
    yield varied, first
    if values[EXTENT.name] == "range":
        end, step = RANGES[varied]
        span, stride = float(values[end.name]) - first, float(values[step.name])
        count = math.floor(abs(span) / stride + 1e-9)
        if count >= MOST_ROWS:
            least = Measure(1.001 * abs(span) / (MOST_ROWS - 1), step.kind)
            raise refuse(step, TOO_MANY_ROWS.fill(most=str(MOST_ROWS), step=least))
        yield from ((end, round(first + math.copysign(row * stride, span), 9)) for row in range(1, count + 1))


def _phase(fluid: Fluid, state: State) -> Text:
    span = states.limits(fluid)
    if fluid.liquid_only:
        return LIQUID
    if state.temperature >= span.critical_temperature:
        return SUPERCRITICAL if state.pressure >= span.critical_pressure else GAS
    return LIQUID if state.density > span.critical_density else GAS


PROPERTY_TABLES = PropertyTables()
