"""Effectiveness from NTU, NTU from effectiveness, and the limiting effectiveness, as steps for any arrangement.

Wherever a formula tends to 0/0, the step shows its limit instead. The switch is made where both are right to about
eight figures.

>>> sheet = Worksheet({})
>>> Relation(Form.COUNTERFLOW).effectiveness(sheet, Variable(NTU, 3), Variable(CAPACITY_RATIO, 1)).measure
0.75
>>> sheet.steps[0].formula
'ε = NTU / (1 + NTU)'
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from solvers.core.algebra.expressions import Expr, LookUp, Variable, lift
from solvers.core.algebra.functions import exp, ln, sqrt, tanh
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers.quantities import CAPACITY_RATIO, EFFECTIVENESS, GREATEST_EFFECTIVENESS, NTU, SHELL_PASSES
from solvers.exchangers.relations import reasons, unmixed

NEGLIGIBLE = 1e-8

DECAY = Quantity("decay", "E", kinds.NUMBER, Text("Exponential term", "الحد الأسي"))
SUM = Quantity("series_sum", "S", kinds.NUMBER, Text("Sum of the series", "مجموع المتسلسلة"))
ROOT = Quantity("shell_root", "s", kinds.NUMBER, Text("Root for the shell", "جذر علاقة الغلاف"))
SHELL_QUOTIENT = Quantity("shell_quotient", "X", kinds.NUMBER, Text("Quotient for the shell", "كسر علاقة الغلاف"))
ONE_SHELL = Quantity(
    "shell_effectiveness", "ε_1", kinds.FRACTION, Text("Effectiveness of one shell", "فاعلية ممر الغلاف الواحد")
)
SHELL_FACTOR = Quantity("shell_factor", "Y", kinds.NUMBER, Text("Factor for one shell", "عامل ممر الغلاف الواحد"))
ONE_SHELL_LIMIT = Quantity(
    "limiting_shell_effectiveness",
    "ε_1,max",
    kinds.FRACTION,
    Text("Limiting effectiveness of one shell", "الفاعلية الحدية لممر الغلاف الواحد"),
)
SHELL_FACTOR_LIMIT = Quantity(
    "limiting_shell_factor", "Y_max", kinds.NUMBER, Text("Limiting factor for one shell", "العامل الحدي للممر الواحد")
)
ONE_PASS = Variable(SHELL_PASSES, 1)

Formula = tuple[Expr, Why]


class Form(Enum):
    COUNTERFLOW = auto()
    PARALLEL = auto()
    UNMIXED = auto()
    SMALLER_MIXED = auto()
    LARGER_MIXED = auto()
    SHELLS = auto()


def _itself(quantity: Quantity) -> Quantity:
    return quantity


@dataclass(frozen=True)
class Relation:
    form: Form
    shells: Variable = ONE_PASS
    named: Callable[[Quantity], Quantity] = _itself
    """Gives the steps other names, where one sheet holds two states of an exchanger."""

    @property
    def needs_correction(self) -> bool:
        return self.form not in (Form.COUNTERFLOW, Form.PARALLEL)

    def effectiveness(self, sheet: Worksheet, ntu: Variable, ratio: Variable) -> Variable:
        return sheet.step(self.named(EFFECTIVENESS), *self._forwards(sheet, ntu, ratio))

    def transfer_units(self, sheet: Worksheet, effectiveness: Variable, ratio: Variable) -> Variable:
        """The effectiveness must be within reach."""
        return sheet.step(self.named(NTU), *self._backwards(sheet, effectiveness, ratio))

    def limit(self, sheet: Worksheet, ratio: Variable) -> Variable:
        return sheet.step(self.named(GREATEST_EFFECTIVENESS), self._limit(sheet, ratio), reasons.LIMIT)

    def effectiveness_at(self, ntu: float, ratio: float) -> float:
        return self.effectiveness(Worksheet({}), Variable(NTU, ntu), Variable(CAPACITY_RATIO, ratio)).value

    def transfer_units_at(self, effectiveness: float, ratio: float) -> float:
        given = Variable(EFFECTIVENESS, effectiveness), Variable(CAPACITY_RATIO, ratio)
        return self.transfer_units(Worksheet({}), *given).value

    def limit_at(self, ratio: float) -> float:
        return self._limit(Worksheet({}), Variable(CAPACITY_RATIO, ratio)).value

    def reaches(self, effectiveness: float, ratio: float) -> bool:
        # What is on the limit in exact arithmetic must not pass by a rounding error.
        return effectiveness < self.limit_at(ratio) * (1 - 1e-11)

    def _forwards(self, sheet: Worksheet, ntu: Variable, ratio: Variable) -> Formula:
        if ntu.value < 10 * NEGLIGIBLE:
            return ntu, reasons.VERY_SMALL
        if ratio.value * min(ntu.value, 1) < NEGLIGIBLE:
            return 1 - exp(-ntu), reasons.ISOTHERMAL
        match self.form:
            case Form.COUNTERFLOW if _balanced(ratio, ntu.value):
                return ntu / (1 + ntu), reasons.BALANCED
            case Form.COUNTERFLOW:
                decay = sheet.step(self.named(DECAY), exp(-ntu * (1 - ratio)), reasons.DECAY)
                return (1 - decay) / (1 - ratio * decay), reasons.COUNTERFLOW
            case Form.PARALLEL:
                return (1 - exp(-ntu * (1 + ratio))) / (1 + ratio), reasons.PARALLEL
            case Form.UNMIXED:
                total = sheet.step(self.named(SUM), unmixed.series(ntu, ratio), reasons.SERIES)
                return total / (ratio * ntu), reasons.UNMIXED
            case Form.SMALLER_MIXED:
                return 1 - exp((exp(-ratio * ntu) - 1) / ratio), reasons.SMALLER_MIXED
            case Form.LARGER_MIXED:
                return (1 - exp(ratio * (exp(-ntu) - 1))) / ratio, reasons.LARGER_MIXED
            case Form.SHELLS:
                return self._shells_forwards(sheet, ntu, ratio)

    def _backwards(self, sheet: Worksheet, effectiveness: Variable, ratio: Variable) -> Formula:
        if effectiveness.value < 10 * NEGLIGIBLE:
            return effectiveness, reasons.VERY_SMALL
        if ratio.value * effectiveness.value < NEGLIGIBLE:
            return -ln(1 - effectiveness), reasons.ISOTHERMAL
        match self.form:
            case Form.COUNTERFLOW if _balanced(ratio, _odds(effectiveness)):
                return effectiveness / (1 - effectiveness), reasons.BALANCED
            case Form.COUNTERFLOW:
                return 1 / (1 - ratio) * ln(_end_ratio(effectiveness, ratio)), reasons.COUNTERFLOW
            case Form.PARALLEL:
                return -(ln(1 - effectiveness * (1 + ratio)) / (1 + ratio)), reasons.PARALLEL
            case Form.UNMIXED:
                found = unmixed.transfer_units(effectiveness.value, ratio.value)
                return LookUp(self.named(NTU), found, (effectiveness, ratio)), reasons.UNMIXED_BACKWARDS
            case Form.SMALLER_MIXED:
                return -(ln(1 + ratio * ln(1 - effectiveness)) / ratio), reasons.SMALLER_MIXED
            case Form.LARGER_MIXED:
                return -ln(1 + ln(1 - ratio * effectiveness) / ratio), reasons.LARGER_MIXED
            case Form.SHELLS:
                return self._shells_backwards(sheet, effectiveness, ratio)

    def _limit(self, sheet: Worksheet, ratio: Variable) -> Expr:
        if ratio.value < NEGLIGIBLE:
            return lift(1)
        match self.form:
            case Form.COUNTERFLOW | Form.UNMIXED:
                return lift(1)
            case Form.PARALLEL:
                return 1 / (1 + ratio)
            case Form.SMALLER_MIXED:
                return 1 - exp(-(1 / ratio))
            case Form.LARGER_MIXED:
                return (1 - exp(-ratio)) / ratio
            case Form.SHELLS:
                limit = 2 / (1 + ratio + self._root(sheet, ratio))
                if self.shells.value == 1:
                    return limit
                each = sheet.step(self.named(ONE_SHELL_LIMIT), limit, reasons.LIMIT)
                return self._in_series(sheet, each, ratio, SHELL_FACTOR_LIMIT)[0]

    def _root(self, sheet: Worksheet, ratio: Variable) -> Variable:
        return sheet.get(self.named(ROOT)) or sheet.step(self.named(ROOT), sqrt(1 + ratio**2), reasons.SHELL_ROOT)

    def _shells_forwards(self, sheet: Worksheet, ntu: Variable, ratio: Variable) -> Formula:
        root, single = self._root(sheet, ratio), self.shells.value == 1
        effectiveness = 2 / (1 + ratio + root / tanh(root * ntu / (2 if single else 2 * self.shells)))
        if single:
            return effectiveness, reasons.ONE_SHELL
        each = sheet.step(self.named(ONE_SHELL), effectiveness, reasons.EACH_SHELL)
        return self._in_series(sheet, each, ratio, SHELL_FACTOR)

    def _in_series(self, sheet: Worksheet, each: Variable, ratio: Variable, factor_as: Quantity) -> Formula:
        shells = self.shells
        if _balanced(ratio, _odds(each)):
            return shells * each / (1 + (shells - 1) * each), reasons.BALANCED_SHELLS
        factor = sheet.step(self.named(factor_as), _end_ratio(each, ratio), reasons.END_RATIO)
        return (factor**shells - 1) / (factor**shells - ratio), reasons.SHELLS_IN_SERIES

    def _shells_backwards(self, sheet: Worksheet, effectiveness: Variable, ratio: Variable) -> Formula:
        shells, single = self.shells, self.shells.value == 1
        each = effectiveness if single else sheet.step(self.named(ONE_SHELL), *self._each(sheet, effectiveness, ratio))
        root = self._root(sheet, ratio)
        quotient = (2 - each * (1 + ratio - root)) / (2 - each * (1 + ratio + root))
        logarithm = ln(sheet.step(self.named(SHELL_QUOTIENT), quotient, reasons.SHELL_QUOTIENT))
        return (1 / root * logarithm, reasons.ONE_SHELL) if single else (shells / root * logarithm, reasons.EACH_SHELL)

    def _each(self, sheet: Worksheet, effectiveness: Variable, ratio: Variable) -> Formula:
        shells = self.shells
        if _balanced(ratio, _odds(effectiveness) / shells.value):
            return effectiveness / (shells - (shells - 1) * effectiveness), reasons.BALANCED_SHELLS
        share = _end_ratio(effectiveness, ratio) ** (1 / shells)
        factor = sheet.step(self.named(SHELL_FACTOR), share, reasons.END_RATIO)
        return (factor - 1) / (factor - ratio), reasons.SHELLS_IN_SERIES


def _end_ratio(effectiveness: Variable, ratio: Variable) -> Expr:
    """The larger counterflow end difference over the smaller."""
    return (1 - ratio * effectiveness) / (1 - effectiveness)


def _odds(effectiveness: Variable) -> float:
    return effectiveness.value / (1 - effectiveness.value)


def _balanced(ratio: Variable, ntu: float) -> bool:
    """Whether the temperature difference is as good as constant over this many transfer units."""
    return abs(1 - ratio.value) * ntu < NEGLIGIBLE
