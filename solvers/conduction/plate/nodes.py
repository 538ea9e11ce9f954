"""The grid that a worksheet describes, and the equations of sample nodes with their solved neighbours put in."""

from collections.abc import Sequence

import numpy as np

from solvers.conduction.plate.grid import CORNERS, Condition, Edges, Field, Grid
from solvers.conduction.plate.inputs import DIVISIONS_X, DIVISIONS_Y, EDGES, SPACING_X, SPACING_Y, WIDTH, Edge
from solvers.conduction.shared import GENERATION
from solvers.core.algebra.expressions import Equation, Expr, Variable
from solvers.core.algebra.functions import added
from solvers.core.quantities import kinds
from solvers.core.quantities.common import CONDUCTIVITY, HEIGHT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.tables import Table
from solvers.core.text import Text, notation
from solvers.core.worksheet import Worksheet

LESSON = "finite-differences"
MOST_TABULATED = 7

CONDUCTANCE_X = Quantity(
    "conductance_x", "a_x", kinds.CONDUCTIVITY, Text("Conductance between nodes across", "المواصلة الأفقية بين عقدتين")
)
CONDUCTANCE_Y = Quantity(
    "conductance_y", "a_y", kinds.CONDUCTIVITY, Text("Conductance between nodes upwards", "المواصلة الرأسية بين عقدتين")
)
CELL_HEAT = Quantity(
    "cell_heat", "s", kinds.POWER_PER_LENGTH, Text("Heat generated in one cell", "الحرارة المتولدة في خلية واحدة")
)

INTERIOR_NODE = Text("An interior node", "عقدة داخلية")
EDGE_NODE = Text("A node on the {edge}", "عقدة على {edge}")
CORNER_NODE = Text("A corner node", "عقدة ركنية")
COLUMN = Text("Temperature in column {column}", "درجة الحرارة في العمود {column}")
NODE_TABLE = Text(
    "Temperatures at nodes `(m, n)`, counted from 0 at the bottom left corner",
    "درجات الحرارة عند العقد `(m, n)`، ويبدأ العد من الصفر عند الركن السفلي الأيسر",
)

WHY_SPACING = Why(
    "Cover the plate with nodes `(m, n)`, edges included, counted from 0 at the bottom left corner.",
    "نغطي اللوح وحوافه بعقد `(m, n)`، ويبدأ العد من الصفر عند الركن السفلي الأيسر.",
    LESSON,
)
WHY_CONDUCTANCE = Why(
    "Fourier's law gives the heat that passes between two neighbours for each degree, per unit depth.",
    "يعطي قانون فورير الحرارة التي تنتقل بين عقدتين متجاورتين لكل درجة، لوحدة العمق.",
    LESSON,
)
WHY_FILM = Why(
    "A node on this edge also exchanges heat with the fluid, over one spacing.",
    "تتبادل العقدة الواقعة على هذه الحافة الحرارة مع المائع أيضًا، على طول مسافة واحدة بين العقد.",
    LESSON,
)
WHY_CELL_HEAT = Why(
    "Each node takes the heat generated in the cell around it.", "تأخذ كل عقدة الحرارة المتولدة في الخلية المحيطة بها."
)
WHY_INTERIOR = Why(
    "The heat into a node's cell adds up to zero. Every node of unknown temperature has such an equation, and all "
    "are solved together. Here is one, with its four solved neighbours put in.",
    "مجموع الحرارة الداخلة إلى خلية العقدة صفر. ولكل عقدة مجهولة الحرارة معادلة كهذه، وتُحل المعادلات كلها معًا. "
    "وهذه واحدة منها، عوّضنا فيها بقيم جاراتها الأربع بعد الحل.",
    LESSON,
)
WHY_EDGE = Why(
    "A node on an edge owns half a cell, so its links along the edge are halved. "
    "A fluid or a flux takes the place of the missing neighbour; insulation adds nothing.",
    "للعقدة الواقعة على الحافة نصف خلية، فتُنصَّف وصلتاها على امتداد الحافة. "
    "ويحل المائع أو الفيض محل الجارة الغائبة، أما العزل فلا يضيف شيئًا.",
    LESSON,
)
WHY_CORNER = Why(
    "A corner owns a quarter of a cell, with two neighbours and two half faces. Its balance is doubled here.",
    "للركن ربع خلية، وله جارتان ونصفا وجهين. وقد ضربنا معادلة اتزانه هنا في اثنين.",
    LESSON,
)


def lay_out(sheet: Worksheet) -> None:
    k = sheet[CONDUCTIVITY]
    across = sheet.step(SPACING_X, sheet[WIDTH] / sheet[DIVISIONS_X], WHY_SPACING)
    up = sheet.step(SPACING_Y, sheet[HEIGHT] / sheet[DIVISIONS_Y], WHY_SPACING)
    sheet.step(CONDUCTANCE_X, k * up / across, WHY_CONDUCTANCE)
    sheet.step(CONDUCTANCE_Y, k * across / up, WHY_CONDUCTANCE)
    for edge in EDGES.values():
        if h := sheet.get(edge.coefficient):
            sheet.step(edge.film, h * sheet[edge.spacing], WHY_FILM)
    if GENERATION in sheet:
        sheet.step(CELL_HEAT, sheet[GENERATION] * across * up, WHY_CELL_HEAT)


def grid_of(sheet: Worksheet) -> Grid:
    """Of a sheet on which the grid has been laid out."""
    return Grid(
        round(sheet[DIVISIONS_X].value),
        round(sheet[DIVISIONS_Y].value),
        sheet[CONDUCTANCE_X].value,
        sheet[CONDUCTANCE_Y].value,
        sheet[CELL_HEAT].value if CELL_HEAT in sheet else 0,
        Edges(**{name: _condition(sheet, edge) for name, edge in EDGES.items()}),
    )


def _condition(sheet: Worksheet, edge: Edge) -> Condition:
    if held := sheet.get(edge.temperature):
        return Condition(held=True, temperature=held.value)
    if fluid := sheet.get(edge.fluid):
        return Condition(temperature=fluid.value, film=sheet[edge.film].value)
    if flux := sheet.get(edge.flux):
        return Condition(inflow=flux.value * sheet[edge.spacing].value)
    return Condition()


def show_equations(sheet: Worksheet, field: Field, near: tuple[float, float]) -> None:
    """One interior node, one on each edge that is not held, and one corner: those nearest to the student's point."""
    rows, columns = field.temperatures.shape
    m, n = (
        min(max(round(share * (count - 1)), 1), count - 2) for share, count in zip(near, (columns, rows), strict=True)
    )
    _equation(sheet, field, "interior", INTERIOR_NODE, WHY_INTERIOR, (m, n), [])
    free = {name: edge for name, edge in EDGES.items() if edge.temperature not in sheet}
    places = {"left": (0, n), "right": (columns - 1, n), "bottom": (m, 0), "top": (m, rows - 1)}
    for name, edge in free.items():
        _equation(sheet, field, name, EDGE_NODE.fill(edge=edge.title.in_a_sentence), WHY_EDGE, places[name], [edge])
    for upright, level in CORNERS:
        if upright in free and level in free:
            corner = places[upright][0], places[level][1]
            _equation(sheet, field, "corner", CORNER_NODE, WHY_CORNER, corner, [free[upright], free[level]])
            return


def _equation(
    sheet: Worksheet, field: Field, name: str, label: Text, why: Why, node: tuple[int, int], edges: Sequence[Edge]
) -> None:
    """The balance of a node that lies on none, one or two of the edges, solved for its temperature."""
    m, n = node
    rows, columns = field.temperatures.shape
    a_x, a_y = sheet[CONDUCTANCE_X], sheet[CONDUCTANCE_Y]
    beside = [_node(field, each, n) for each in (m - 1, m + 1) if 0 <= each < columns]
    over = [_node(field, m, each) for each in (n - 1, n + 1) if 0 <= each < rows]
    conductances: list[Expr] = [a_x, a_y]
    gains = [
        (0.5 * link if edges and len(neighbours) == 2 else link) * added(neighbours)
        for link, neighbours in ((a_x, beside), (a_y, over))
    ]
    for edge in edges:
        if film := sheet.get(edge.film):
            conductances.append(film)
            gains.append(film * sheet[edge.fluid])
        elif flux := sheet.get(edge.flux):
            gains.append(flux * sheet[edge.spacing])
    if heat := sheet.get(CELL_HEAT):
        gains.append(0.5 * heat if edges else heat)
    total = added(conductances) if edges else 2 * (a_x + a_y)
    own = _node(field, m, n)
    quantity = Quantity(f"{name}_node_temperature", own.quantity.symbol, kinds.TEMPERATURE, label)
    sheet.found(quantity, lambda unknown: Equation(unknown, 1 / total * added(gains)), why, value=own.value)


def _node(field: Field, m: int, n: int) -> Variable:
    quantity = Quantity(f"node_{m}_{n}", f"T_{m},{n}", kinds.TEMPERATURE, notation(f"({m}, {n})"))
    return Variable(quantity, float(field.temperatures[n, m]))


def table(field: Field) -> Table:
    """Every node of a small grid, or an even sample of a large one, laid out as on the plate."""
    ns, ms = (
        range(count) if count <= MOST_TABULATED else np.linspace(0, count - 1, 5).round().astype(int).tolist()
        for count in field.temperatures.shape
    )
    return Table(
        [Quantity(f"column_{m}", f"T_{m},n", kinds.TEMPERATURE, COLUMN.fill(column=str(m))) for m in ms],
        [[float(field.temperatures[n, m]) for m in ms] for n in reversed(ns)],
        NODE_TABLE,
        [notation(f"n = {n}") for n in reversed(ns)],
        left_to_right=True,
    )
