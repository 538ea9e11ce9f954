"""The heat transfer surface: an area or a bundle of tubes, with its overall coefficient."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.algebra.functions import PI, ceil
from solvers.core.inputs import NEVER, Choice, Group, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import AREA, DIAMETER, LENGTH, OVERALL_COEFFICIENT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers.quantities import CONDUCTANCE, SHELL_PASSES, TUBE_COUNT, TUBE_PASSES, TUBES_PER_PASS

TUBE_DIAMETER = replace(DIAMETER, label=Text("Tube diameter", "قطر الأنبوب"))
TUBE_LENGTH = replace(LENGTH, label=Text("Tube length in one pass", "طول الأنبوب في الممر الواحد"))
EXACT_TUBES = Quantity(
    "unrounded_tubes_per_pass",
    "n_x",
    kinds.NUMBER,
    Text("Tubes in a pass, before rounding", "أنابيب الممر قبل التقريب"),
)
OUTPUTS = (AREA, TUBE_LENGTH, TUBE_COUNT, TUBES_PER_PASS, OVERALL_COEFFICIENT, CONDUCTANCE)

TITLE = Text("Exchanger", "المبادل")
UNKNOWNS = {
    "area": AREA.label,
    "length": Text("Tube length", "طول الأنبوب"),
    "tube_count": Text("Number of tubes", "عدد الأنابيب"),
    "coefficient": OVERALL_COEFFICIENT.label,
}
"""What a duty can be made to decide, as options of a solver's `find`."""
DESCRIPTIONS = {"area": Text("Its area", "مساحته"), "tubes": Text("Its tubes", "أنابيبه")}

ONE_PASS_IF_BLANK = Text("Left blank, all the tubes count as one pass.", "إذا تُرك فارغًا عُدَّت الأنابيب كلها ممرًا واحدًا.")
ODD_PASSES = Text(
    "The shell-and-tube relation assumes an even number of tube passes in each shell, so a multiple of {multiple} "
    "in all, not {passes}. With a single tube pass, choose counterflow or parallel flow.",
    "تفترض علاقة الغلاف والأنابيب عددًا زوجيًا من ممرات الأنابيب في كل غلاف، أي مضاعفًا للعدد {multiple} "
    "في المجموع، لا {passes}. وإن كان للأنابيب ممر واحد فاختر السريان المتعاكس أو المتوازي.",
)
WHY_TUBE_AREA = Why(
    "Every tube of every pass counts. The diameter must be the one on which the overall coefficient is based.",
    "يُحسب كل أنبوب في كل ممر. ويجب أن يكون القطر هو القطر الذي نُسب إليه المعامل الإجمالي.",
    "fouled-tube-resistances",
)
WHY_CONDUCTANCE = Why(
    "This is the heat rate for each degree of mean temperature difference.",
    "هذا هو معدل انتقال الحرارة لكل درجة من متوسط فرق درجة الحرارة.",
    "exchanger-balance",
)
WHY_AREA = Why(
    "The area must provide this conductance with the given coefficient.",
    "يجب أن توفر المساحة هذه المواصلة بالمعامل المعطى.",
    "exchanger-balance",
)
WHY_COEFFICIENT = Why(
    "The coefficient is the conductance of each unit of area.",
    "المعامل هو المواصلة لكل وحدة من المساحة.",
    "exchanger-balance",
)
WHY_LENGTH = Why("The area is shared among all the tubes.", "تتوزع المساحة على الأنابيب كلها.")
WHY_EXACT_TUBES = Why(
    "The area of one pass is divided by the area of one tube.", "نقسم مساحة الممر الواحد على مساحة الأنبوب الواحد."
)
WHY_ROUNDED_UP = Why(
    "Tubes come whole, and one fewer would not be enough, so we round up.",
    "عدد الأنابيب عدد صحيح، ونقصان أنبوب واحد لا يفي بالمطلوب، فنقرّب إلى الأعلى.",
)
WHY_TUBE_COUNT = Why("Each pass has its own tubes.", "لكل ممر أنابيبه.")


@dataclass(frozen=True)
class Surface:
    """The fields for a surface, in a solver that is given it in some cases and sizes it in others."""

    described: When
    """The cases in which the size is given."""
    find: Choice | None = None
    """It offers `UNKNOWNS`."""
    shells: When = NEVER
    shortcuts: Mapping[str, Text] | None = None
    """Further ways to state the size, whose fields the solver supplies."""

    @cached_property
    def choice(self) -> Choice:
        label = Text("The exchanger is described by", "المعطى عن المبادل")
        return Choice("size", label, DESCRIPTIONS | dict(self.shortcuts or {}), self.described)

    def group(self, *others: Number) -> Group:
        by_tubes, for_length, for_count = self.choice.among("tubes"), self._finds("length"), self._finds("tube_count")
        with_tubes = by_tubes | for_length | for_count
        with_coefficient = self.choice.among(*DESCRIPTIONS)
        if self.find:
            with_coefficient &= self.find.other_than("coefficient")
        return Group(
            TITLE,
            (
                self.choice,
                Number(
                    OVERALL_COEFFICIENT, "1200 W/(m²·K)", with_coefficient | self._finds("area", "length", "tube_count")
                ),
                Number(AREA, "4.5 m²", self.choice.among("area")),
                Number(TUBE_DIAMETER, "20 mm", with_tubes),
                Number(TUBE_LENGTH, "3 m", by_tubes | for_count),
                Number(TUBES_PER_PASS, "24", by_tubes | for_length),
                passes(with_tubes | self.shells),
                *others,
            ),
        )

    def _finds(self, *keys: str) -> When:
        return self.find.among(*keys) if self.find else NEVER


def passes(when: When) -> Number:
    return Number(TUBE_PASSES, "2", when, optional=when, hint=ONE_PASS_IF_BLANK, at_most=1000)


def _in_all_passes(sheet: Worksheet, per_pass: Expr) -> Expr:
    return sheet[TUBE_PASSES] * per_pass if TUBE_PASSES in sheet else per_pass


def check_passes(sheet: Worksheet) -> None:
    shells, tubes = sheet.get(SHELL_PASSES), sheet.get(TUBE_PASSES)
    if shells and not tubes and TUBE_DIAMETER in sheet:
        tubes = Variable(TUBE_PASSES, 1)
    if shells and tubes and tubes.value % (2 * shells.value):
        sheet.warn(ODD_PASSES.fill(multiple=f"{2 * shells.value:g}", passes=tubes.measure))


def area(sheet: Worksheet) -> Variable:
    if AREA in sheet:
        return sheet[AREA]
    tubes = _in_all_passes(sheet, sheet[TUBES_PER_PASS])
    return sheet.step(AREA, tubes * PI * sheet[TUBE_DIAMETER] * sheet[TUBE_LENGTH], WHY_TUBE_AREA)


def conductance(sheet: Worksheet) -> Variable:
    return sheet.get(CONDUCTANCE) or sheet.step(CONDUCTANCE, sheet[OVERALL_COEFFICIENT] * area(sheet), WHY_CONDUCTANCE)


def size(sheet: Worksheet, unknown: str) -> Variable:
    """One of `UNKNOWNS`, from the conductance that the duty needs."""
    if unknown == "coefficient":
        return sheet.step(OVERALL_COEFFICIENT, sheet[CONDUCTANCE] / area(sheet), WHY_COEFFICIENT)
    needed = sheet.step(AREA, sheet[CONDUCTANCE] / sheet[OVERALL_COEFFICIENT], WHY_AREA)
    if unknown == "length":
        tubes = _in_all_passes(sheet, sheet[TUBES_PER_PASS])
        return sheet.step(TUBE_LENGTH, needed / (tubes * PI * sheet[TUBE_DIAMETER]), WHY_LENGTH)
    if unknown == "tube_count":
        one_in_each_pass = _in_all_passes(sheet, PI * sheet[TUBE_DIAMETER] * sheet[TUBE_LENGTH])
        return whole_tubes(sheet, needed / one_in_each_pass, WHY_EXACT_TUBES)
    return needed


def whole_tubes(sheet: Worksheet, per_pass: Expr, why: Why) -> Variable:
    """The total number of tubes."""
    whole = sheet.step(TUBES_PER_PASS, ceil(sheet.step(EXACT_TUBES, per_pass, why)), WHY_ROUNDED_UP)
    return sheet.step(TUBE_COUNT, _in_all_passes(sheet, whole), WHY_TUBE_COUNT)
