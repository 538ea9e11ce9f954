"""The local losses of a line: its entry, its exit and its fittings, each counted in velocity heads."""

from solvers.core.algebra.expressions import Expr
from solvers.core.algebra.functions import added
from solvers.core.inputs import ALWAYS, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

ENTRY = Quantity(
    "entry_coefficient",
    "K_c",
    kinds.NUMBER,
    Text("Entry loss coefficient (0.4 from a tank)", "معامل فقد الدخول (`0.4` من خزان)"),
)
EXIT = Quantity(
    "exit_coefficient",
    "K_e",
    kinds.NUMBER,
    Text("Exit loss coefficient (1 into a tank or the open)", "معامل فقد الخروج (`1` إلى خزان أو إلى الجو)"),
)
OTHER = Quantity("other_loss_coefficient", "K_o", kinds.NUMBER, Text("Other loss coefficients", "معاملات الفقد الأخرى"))
FITTINGS = Quantity(
    "fittings_coefficient", "K_f", kinds.NUMBER, Text("Loss coefficient of the fittings", "معامل الفقد في الوصلات")
)

COEFFICIENTS = {
    Quantity("gate_valves", "n_gate", kinds.COUNT, Text("Open gate valves", "صمامات بوابية مفتوحة")): 0.2,
    Quantity("globe_valves", "n_globe", kinds.COUNT, Text("Open globe valves", "صمامات كروية مفتوحة")): 10,
    Quantity("elbows_90", "n_90", kinds.COUNT, Text("90° elbows", "أكواع `90°`")): 0.9,
    Quantity("elbows_45", "n_45", kinds.COUNT, Text("45° elbows", "أكواع `45°`")): 0.4,
    Quantity("tees", "n_tee", kinds.COUNT, Text("Tees", "وصلات ثلاثية")): 1.8,
}

EACH = Text("Each has {coefficient}.", "لكل واحد منها {coefficient}.")
OTHER_HINT = Text("The sum of `K` for anything not listed.", "مجموع قيم `K` لما لم يُذكر أعلاه.")
WHY_FITTINGS = Why(
    "Each fitting wastes a fixed number of velocity heads, and the losses add.",
    "تبدد كل وصلة عددًا ثابتًا من أمثال طاقة الحركة، والفواقد تُجمع.",
    "pipe-energy-balance",
)

GROUP = Group(
    Text("Ends and fittings", "الطرفان والوصلات"),
    (
        Number(ENTRY, "0.4", may_be_zero=True),
        Number(EXIT, "1", may_be_zero=True),
        *(
            Number(count, "2", optional=ALWAYS, may_be_zero=True, hint=EACH.fill(coefficient=f"K = {each}"))
            for count, each in COEFFICIENTS.items()
        ),
        Number(OTHER, "1.5", optional=ALWAYS, may_be_zero=True, hint=OTHER_HINT),
    ),
)


def add_up(sheet: Worksheet) -> None:
    terms: list[Expr] = [each * sheet[count] for count, each in COEFFICIENTS.items() if count in sheet]
    if OTHER in sheet:
        terms.append(sheet[OTHER])
    if terms:
        sheet.step(FITTINGS, added(terms), WHY_FITTINGS)


def added_to(sheet: Worksheet, pipe: Expr) -> Expr:
    """The whole line's loss coefficient, from that of its straight pipe."""
    return sum((sheet[each] for each in (ENTRY, EXIT, FITTINGS) if each in sheet), pipe)
