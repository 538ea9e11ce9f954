"""A fluid on a form and on a worksheet. A property that is typed is used; any other is looked up, as a step."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Never

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import ALWAYS, Choice, Number, When
from solvers.core.labels import FLUID
from solvers.core.quantities.common import PRESSURE
from solvers.core.quantities.kinds import TEMPERATURE
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Labelled, Refusal, refuse
from solvers.core.steps import Why
from solvers.core.text import Text, listed
from solvers.core.worksheet import Worksheet
from solvers.properties import states
from solvers.properties.fluids import FLUIDS, Fluid
from solvers.properties.states import Saturation, State

TYPED = "typed"
ANOTHER_FLUID = Text("Another fluid: I will type its properties", "مائع آخر: سأكتب خواصه بنفسي")
BLANK_IS_LOOKED_UP = Text("Left blank, it is looked up.", "إذا تُرك فارغًا أُخذت قيمته من الجداول.")
TYPED_OVER = Text(
    "These properties were typed, so the values for {fluid} were not used for them: {names}.",
    "كُتبت الخواص التالية يدويًا، فلم تُستخدم لها قيم {fluid}: {names}.",
)
NOT_IN_THE_DATA = Text(
    "The data have no value for it in this state. Type it yourself.",
    "لا تتضمن البيانات قيمة لهذه الخاصية في هذه الحالة، فاكتبها بنفسك.",
)
FAR_FROM_THE_TABLES = Text(
    "“{name}” was read as {typed}, but for this fluid it is about {table}. Check the value and its unit.",
    "قُرئت قيمة «{name}» على أنها {typed}، وهي لهذا المائع نحو {table}. راجع القيمة ووحدتها.",
)
BOILS = Text(
    "At {pressure}, {fluid} boils at {saturation}, and it meets {temperature} here. "
    "It may boil, which this method does not cover. The properties are those of the liquid.",
    "درجة غليان {fluid} عند {pressure} هي {saturation}، وتبلغ درجة الحرارة هنا {temperature}. "
    "قد يحدث غليان، وهذه الطريقة لا تشمله. الخواص المستخدمة هي خواص السائل.",
)
CONDENSES = Text(
    "At {pressure}, {fluid} condenses at {saturation}, and it meets {temperature} here. "
    "It may condense, which this method does not cover. The properties are those of the vapour.",
    "درجة تكثف {fluid} عند {pressure} هي {saturation}، وتبلغ درجة الحرارة هنا {temperature}. "
    "قد يحدث تكثيف، وهذه الطريقة لا تشمله. الخواص المستخدمة هي خواص البخار.",
)
FREEZES = Text(
    "The data for {fluid} end at {limit}, and it meets {temperature} here. It may freeze.",
    "تنتهي بيانات {fluid} عند {limit}، وتبلغ درجة الحرارة هنا {temperature}، فقد يحدث تجمد.",
)
WHY_SINGLE_PHASE = Why(
    "Looked up in CoolProp for {fluid}{phase} at {temperature} and {pressure}. {reason}",
    "من مكتبة `CoolProp`: خواص {fluid}{phase} عند {temperature} و{pressure}. {reason}",
)
WHY_SATURATED = Why(
    "Looked up in CoolProp for saturated {fluid} at {state}. {reason}",
    "من مكتبة `CoolProp`: خواص {fluid} في حالة التشبع عند {state}. {reason}",
)
AS_LIQUID, AS_GAS = Text(" as a liquid", " في الطور السائل"), Text(" as a gas", " في الطور الغازي")
NOTHING = Text("", "")

STILL_LIQUID = 0.1
"""Kelvins above saturation. Whoever writes "water at 100 °C and 1 atm" means the liquid, which boils at 99.97 °C."""


@dataclass(frozen=True)
class Source:
    """Properties at one state. Nothing is looked up until something that was not typed is asked for."""

    sheet: Worksheet
    state: Callable[[], State | Saturation]
    why: Callable[[], Why]
    arguments: tuple[Variable, ...]

    @classmethod
    def typed(cls, sheet: Worksheet) -> "Source":
        """For a case with no state at which to look anything up."""

        def nothing() -> Never:
            raise LookupError("this case must require every property that it uses")

        return cls(sheet, nothing, nothing, ())

    def get(self, quantity: Quantity, field: str = "") -> Variable:
        """`field` is the state's name for it, if that differs. `liquid_density` finds `liquid.density` unaided."""
        if known := self.sheet.get(quantity):
            if known.given and self.arguments and known not in self.arguments:
                # With the property typed, the state need not lie within the data.
                with suppress(Refusal):
                    warn_if_far(self.sheet, known, self._tabulated(quantity, field))
            return known
        return self.sheet.look_up(quantity, self._tabulated(quantity, field), self.why(), *self.arguments)

    def _tabulated(self, quantity: Quantity, field: str) -> float:
        value: float = attrgetter(field or re.sub("^(liquid|vapour)_", r"\1.", quantity.name))(self.state())
        if not math.isfinite(value):
            raise refuse(quantity, NOT_IN_THE_DATA)
        return value


@dataclass(frozen=True)
class FluidField:
    """The choice of a fluid. A solver with two streams has two, with different names."""

    choice: Choice
    pressure: Quantity = PRESSURE

    @classmethod
    def offering(
        cls,
        keys: Iterable[str] = FLUIDS,
        *,
        opens_with: str,
        name: str = "fluid",
        label: Text = FLUID,
        when: When = ALWAYS,
        pressure: Quantity = PRESSURE,
    ) -> "FluidField":
        fluids = {key: FLUIDS[key].label for key in keys}
        options = {TYPED: ANOTHER_FLUID, **fluids}
        return cls(Choice(name, label, options, when, opens_with=opens_with, alike=tuple(fluids)), pressure)

    @property
    def typed(self) -> When:
        return self.choice.among(TYPED)

    @property
    def picked(self) -> When:
        return self.choice.other_than(TYPED)

    def number(self, quantity: Quantity, example: str, when: When = ALWAYS) -> Number:
        """A property's field: needed for a typed fluid, and otherwise there to be typed over."""
        return Number(quantity, example, when, optional=self.picked, hint=BLANK_IS_LOOKED_UP, looked_up=True)

    def fluid(self, sheet: Worksheet) -> Fluid | None:
        return FLUIDS.get(sheet.chosen(self.choice) or TYPED)

    def single_phase(self, sheet: Worksheet, temperature: Variable, reason: Text, *, phase_at: Variable) -> Source:
        """Properties at `temperature`, for the `reason` given, in the phase that the fluid has at `phase_at`."""

        def state() -> State:
            fluid, pressure = self._picked(sheet), sheet[self.pressure].value
            with blaming(self.choice):
                both = _saturation(fluid, pressure)
                if both and _is_liquid(phase_at, both) and temperature.value > both.temperature:
                    return states.saturated(fluid, temperature=temperature.value).liquid
                if both and not _is_liquid(phase_at, both) and temperature.value < both.temperature:
                    return both.vapour
                return states.at(fluid, temperature.value, pressure)

        def why() -> Why:
            fluid, pressure = self._picked(sheet), sheet[self.pressure]
            both = _saturation(fluid, pressure.value)
            phase = NOTHING if not both else AS_LIQUID if _is_liquid(phase_at, both) else AS_GAS
            where = {"temperature": temperature.measure, "pressure": pressure.measure}
            return WHY_SINGLE_PHASE.fill(fluid=fluid.label.in_a_sentence, phase=phase, reason=reason, **where)

        return (
            Source(sheet, state, why, (temperature, sheet[self.pressure])) if self.fluid(sheet) else Source.typed(sheet)
        )

    def saturated(self, sheet: Worksheet, state: Variable, reason: Text) -> Source:
        """Properties of the saturated liquid and vapour, at a temperature or a pressure."""

        def both() -> Saturation:
            by = "temperature" if state.quantity.kind is TEMPERATURE else "pressure"
            with blaming(state.quantity if state.given else self.choice):
                return states.saturated(self._picked(sheet), **{by: state.value})

        def why() -> Why:
            return WHY_SATURATED.fill(fluid=self._picked(sheet).label.in_a_sentence, state=state.measure, reason=reason)

        return Source(sheet, both, why, (state,)) if self.fluid(sheet) else Source.typed(sheet)

    def check_phase(self, sheet: Worksheet, phase_at: Variable, *others: Variable) -> None:
        """Warn if the fluid would change phase between `phase_at` and any other temperature that it meets."""
        if not (fluid := self.fluid(sheet)):
            return
        ordered = sorted((phase_at, *others), key=lambda each: each.value)
        coldest, hottest, pressure = ordered[0], ordered[-1], sheet[self.pressure]
        name = fluid.label.in_a_sentence
        if both := _saturation(fluid, pressure.value):
            facts = {"pressure": pressure.measure, "saturation": Measure(both.temperature, TEMPERATURE)}
            if _is_liquid(phase_at, both) and not _is_liquid(hottest, both):
                sheet.warn(BOILS.fill(fluid=name, temperature=hottest.measure, **facts))
            elif not _is_liquid(phase_at, both) and coldest.value < both.temperature:
                sheet.warn(CONDENSES.fill(fluid=name, temperature=coldest.measure, **facts))
        if coldest.value < (limit := states.limits(fluid).coldest):
            sheet.warn(FREEZES.fill(fluid=name, limit=Measure(limit, TEMPERATURE), temperature=coldest.measure))

    def note_typed(self, sheet: Worksheet, *properties: Quantity) -> None:
        """Say which properties of a picked fluid were typed over, since a value left in a field is easily missed."""
        typed = [each.label.in_a_sentence for each in properties if each.name in sheet.givens]
        if typed and (fluid := self.fluid(sheet)):
            sheet.remark(TYPED_OVER.fill(fluid=fluid.label.in_a_sentence, names=listed(*typed)))

    def _picked(self, sheet: Worksheet) -> Fluid:
        return FLUIDS[sheet.choices[self.choice.name]]


def warn_if_far(sheet: Worksheet, typed: Variable, tabulated: float) -> None:
    """Books differ by a few per cent. A factor of three is a slip, most often in the unit. Zero neglects it."""
    if typed.value and tabulated > 0 and not 1 / 3 < typed.value / tabulated < 3:
        table = Measure(tabulated, typed.quantity.kind)
        sheet.warn(FAR_FROM_THE_TABLES.fill(name=typed.quantity.label, typed=typed.measure, table=table))


@contextmanager
def blaming(field: Labelled) -> Iterator[None]:
    """Put a refusal of the property data on the field that led to it."""
    try:
        yield
    except Refusal as refusal:
        raise Refusal(*(replace(fault, field=field.name, label=field.label) for fault in refusal.faults)) from None


def _saturation(fluid: Fluid, pressure: float) -> Saturation | None:
    span = states.limits(fluid)
    changes_phase = not fluid.liquid_only and span.triple_pressure < pressure < 0.999 * span.critical_pressure
    return states.saturated(fluid, pressure=pressure) if changes_phase else None


def _is_liquid(temperature: Variable, both: Saturation) -> bool:
    return temperature.value <= both.temperature + STILL_LIQUID
