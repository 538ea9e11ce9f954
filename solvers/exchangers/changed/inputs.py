"""The form of the changed exchanger, and the names of its second state."""

from solvers.core import labels
from solvers.core.inputs import ALWAYS, Choice, Group, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LENGTH
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.exchangers import arrangements, terminals
from solvers.exchangers.quantities import COLD_INLET, COLD_OUTLET, HOT_INLET, HOT_OUTLET

BEFORE = Text("Before the change", "قبل التغيير")


def new(quantity: Quantity) -> Quantity:
    """The same quantity in the second state."""
    base, bar, subscript = quantity.symbol.partition("_")
    symbol = f"{base}_new" if base == "NTU" else f"{base}′{bar}{subscript}"
    label = Text(f"{quantity.label.en} after the change", f"{quantity.label.ar} بعد التغيير")
    return Quantity(f"new_{quantity.name}", symbol, quantity.kind, label)


def _ratio(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(f"{name}_ratio", symbol, kinds.NUMBER, label)


HOT_FLOW_RATIO = _ratio("hot_flow", "r_h", Text("New hot flow over the old", "معدل سريان الساخن الجديد إلى القديم"))
COLD_FLOW_RATIO = _ratio("cold_flow", "r_c", Text("New cold flow over the old", "معدل سريان البارد الجديد إلى القديم"))
COEFFICIENT_RATIO = _ratio(
    "overall_coefficient", "r_U", Text("New overall coefficient over the old", "المعامل الإجمالي الجديد إلى القديم")
)
AREA_RATIO = _ratio("area", "r_A", Text("New area over the old", "المساحة الجديدة إلى القديمة"))
DUTY_RATIO = _ratio("heat_rate", "r_q", Text("New duty over the old", "معدل انتقال الحرارة الجديد إلى القديم"))
HOT_FILM = Quantity(
    "hot_heat_transfer_coefficient",
    "h_h",
    kinds.COEFFICIENT,
    Text("Film coefficient on the hot side", "معامل الحمل في الجانب الساخن"),
)
COLD_FILM = Quantity(
    "cold_heat_transfer_coefficient",
    "h_c",
    kinds.COEFFICIENT,
    Text("Film coefficient on the cold side", "معامل الحمل في الجانب البارد"),
)

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "outlets": Text("The new outlets", "درجتا الخروج الجديدتان"),
        "size_for_hot_outlet": Text("The size for a new hot outlet", "الحجم اللازم لخروج جديد للساخن"),
        "size_for_cold_outlet": Text("The size for a new cold outlet", "الحجم اللازم لخروج جديد للبارد"),
    },
    opens_with="size_for_hot_outlet",
)
COEFFICIENT_CHANGE = Choice(
    "coefficient_change",
    Text("The overall coefficient", "المعامل الإجمالي"),
    {
        "factor": Text("Stays, or changes by a known factor", "ثابت، أو يتغير بنسبة معلومة"),
        "with_flow": Text("Follows the flows (turbulent films)", "يتبع معدلي السريان (سريان مضطرب)"),
    },
)

UNCHANGED_IF_BLANK = Text("Left blank, it does not change.", "إذا تُرك فارغًا بقي بلا تغيير.")
LENGTH_HINT = Text("Gives the new length, if only the length changes.", "يعطي الطول الجديد، إذا لم يتغير غير الطول.")


def _change(quantity: Quantity, example: str, when: When = ALWAYS) -> Number:
    return Number(quantity, example, when, optional=ALWAYS, hint=UNCHANGED_IF_BLANK)


GROUPS = (
    Group(labels.QUESTION, (FIND, *arrangements.INPUTS)),
    Group(
        BEFORE,
        (*terminals.inputs(), Number(LENGTH, "3 m", FIND.other_than("outlets"), ALWAYS, hint=LENGTH_HINT)),
    ),
    Group(
        Text("The change", "التغيير"),
        (
            Number(new(HOT_OUTLET), "48 °C", FIND.among("size_for_hot_outlet")),
            Number(new(COLD_OUTLET), "43 °C", FIND.among("size_for_cold_outlet")),
            _change(new(HOT_INLET), "95 °C"),
            _change(new(COLD_INLET), "15 °C"),
            _change(HOT_FLOW_RATIO, "1.2"),
            _change(COLD_FLOW_RATIO, "1.1"),
            _change(AREA_RATIO, "1.5", FIND.among("outlets")),
            COEFFICIENT_CHANGE,
            _change(COEFFICIENT_RATIO, "1.1", COEFFICIENT_CHANGE.among("factor")),
            Number(HOT_FILM, "2000 W/(m²·K)", COEFFICIENT_CHANGE.among("with_flow")),
            Number(COLD_FILM, "3000 W/(m²·K)", COEFFICIENT_CHANGE.among("with_flow")),
        ),
    ),
)
