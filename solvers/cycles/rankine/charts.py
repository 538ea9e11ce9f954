"""The steam cycle under its saturation dome, and what a colder condenser would gain."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache

import numpy as np

from solvers.core.charts import Chart, Curve, Role
from solvers.core.quantities.common import ANY_TEMPERATURE
from solvers.core.refusal import Refusal
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.cycles import shared
from solvers.cycles.rankine import working
from solvers.cycles.rankine.quantities import CONDENSER_TEMPERATURE, REFERENCE_TEMPERATURE
from solvers.cycles.shared import EFFICIENCY
from solvers.properties import states
from solvers.properties.fluids import WATER
from solvers.properties.states import State

TITLE = Text("Rankine cycle", "دورة رانكن")
USUAL_CONDENSERS = 283.15, 383.15


def charts(sheet: Worksheet) -> list[Chart]:
    corners = condensate, feed, inlet, exhaust = working.four_states(sheet)
    return [
        Chart(
            "temperature-entropy",
            shared.TS_DIAGRAM,
            Text(
                "The water is pumped from 1 to 2, boiled to 3, expanded to 4 and condensed. Under the dome it is wet.",
                "يُضخ الماء من `1` إلى `2`، ويُبخَّر حتى `3`، ويتمدد حتى `4`، ثم يتكثف. وهو تحت القبة بخار رطب.",
            ),
            shared.ANY_ENTROPY,
            ANY_TEMPERATURE,
            [(each.entropy, each.temperature) for each in corners],
            lambda: [
                _curve(TITLE, [condensate, *_isobar(feed, inlet), *reversed(_isobar(condensate, exhaust))]),
                _dome(),
            ],
            point_labels=shared.STATE_NUMBERS,
        ),
        Chart(
            "efficiency",
            Text("Efficiency against condenser temperature", "الكفاءة مع درجة حرارة المكثف"),
            Text(
                "The colder the condenser, the further the steam expands and the higher the efficiency.",
                "كلما برد المكثف زاد تمدد البخار وارتفعت الكفاءة.",
            ),
            CONDENSER_TEMPERATURE,
            EFFICIENCY,
            [(sheet[CONDENSER_TEMPERATURE].value, sheet[EFFICIENCY].value)],
            lambda: [_efficiencies(sheet)],
        ),
    ]


def _curve(label: Text, path: Sequence[State], role: Role = "main") -> Curve:
    return Curve(label, np.array([each.entropy for each in path]), np.array([each.temperature for each in path]), role)


@cache
def _dome() -> Curve:
    span = states.limits(WATER)
    # The top of the dome is flat, so the points crowd towards it.
    below_critical = np.linspace(1, 0.01, 45) ** 3 * (span.critical_temperature - span.coldest - 0.01)
    rows = [states.saturated(WATER, temperature=span.critical_temperature - each) for each in below_critical]
    path = [*(row.liquid for row in rows), *(row.vapour for row in reversed(rows))]
    return _curve(Text("Saturation", "خط التشبع"), path, "guide")


def _isobar(start: State, end: State) -> list[State]:
    """In the order of rising entropy, with a corner wherever the line meets the dome."""
    between: list[State] = []
    # Beside the critical point the tables have gaps, which the line simply bridges.
    for temperature in np.linspace(start.temperature, end.temperature, 50)[1:-1]:
        with suppress(Refusal):
            between.append(states.at(WATER, temperature, end.pressure))
    with suppress(Refusal):
        both = states.saturated(WATER, pressure=end.pressure)
        between += both.liquid, both.vapour
    inside = (each for each in between if start.entropy < each.entropy < end.entropy)
    return [start, *sorted(inside, key=lambda each: each.entropy), end]


def _efficiencies(sheet: Worksheet) -> Curve:
    ends = [*USUAL_CONDENSERS, *sheet.values(CONDENSER_TEMPERATURE, REFERENCE_TEMPERATURE).values()]
    found = {sheet[CONDENSER_TEMPERATURE].value: sheet[EFFICIENCY].value}
    for temperature in np.linspace(min(ends), max(ends), 21):
        # The curve ends where the condenser would be as hot as the boiler.
        with suppress(Refusal):
            found[temperature] = working.condensing_at(sheet, temperature)[EFFICIENCY].value
    temperatures, efficiencies = np.transpose(sorted(found.items()))
    return Curve(TITLE, temperatures, efficiencies)
