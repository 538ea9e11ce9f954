"""The heat through each edge of the rectangle, and the energy balance of the whole."""

from solvers.conduction.plate.grid import CORNERS, Field
from solvers.conduction.plate.inputs import EDGES, WIDTH, Edge
from solvers.conduction.plate.nodes import CONDUCTANCE_X, CONDUCTANCE_Y, LESSON
from solvers.conduction.shared import GENERATION
from solvers.core.algebra.expressions import Constant, Expr, Variable
from solvers.core.algebra.functions import absolute, added
from solvers.core.quantities import kinds
from solvers.core.quantities.common import HEIGHT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet


def _heat(name: str, symbol: str, label: Text) -> Quantity:
    return Quantity(f"{name}_heat_rate_per_length", symbol, kinds.POWER_PER_LENGTH, label)


GENERATED = _heat("generated", "q′_g", Text("Heat generated", "الحرارة المتولدة"))
GAINED = _heat("incoming", "q′_in", Text("All the heat that enters or is generated", "مجموع الحرارة الداخلة والمتولدة"))
LOST = _heat("outgoing", "q′_out", Text("All the heat that leaves", "مجموع الحرارة الخارجة"))
NOTHING = Constant(0, kinds.POWER_PER_LENGTH)

BALANCE_CLOSES = Text(
    "The energy balance closes: per unit depth, the plate gains {gained} and loses {lost}.",
    "اتزان الطاقة متحقق: يكتسب اللوح {gained} ويفقد {lost} لوحدة العمق.",
)
CORNER_JUMPS = Text(
    "The {first} and the {second} meet at different temperatures. The true heat through them is infinite, so the "
    "values shown grow as the grid is refined. Temperatures away from that corner are sound.",
    "تلتقي {first} و{second} بدرجتي حرارة مختلفتين. فالحرارة الحقيقية التي تعبرهما لانهائية، وتزداد القيم المعروضة "
    "كلما دقّت الشبكة. أما درجات الحرارة بعيدًا عن هذا الركن فسليمة.",
)

WHY_HELD = Why(
    "A node of known temperature passes out whatever its cell gains. Add that up along the edge, per unit depth. "
    "A negative value means that heat enters.",
    "تُخرج العقدة المعلومة درجة حرارتها كل ما تكتسبه خليتها، فنجمع ذلك على طول الحافة لوحدة العمق. "
    "والقيمة السالبة تعني أن الحرارة تدخل.",
    LESSON,
)
WHY_MEAN = Why(
    "Average the nodes of this edge, giving half weight to the two corners.",
    "نأخذ متوسط عقد هذه الحافة، ولكل من الركنين نصف وزن.",
)
WHY_CONVECTED = Why(
    "Newton's law of cooling over the whole edge, per unit depth.",
    "نطبق قانون نيوتن للتبريد على الحافة كلها لوحدة العمق.",
)
WHY_FLUX = Why(
    "The given flux enters, so it counts as negative here.", "الفيض المعطى داخل إلى اللوح، فيُحسب هنا بإشارة سالبة."
)
WHY_INSULATED = Why("No heat crosses an insulated edge.", "لا تعبر الحرارة حافة معزولة.")
WHY_GENERATED = Why("The generation times the area, per unit depth.", "نضرب التوليد في المساحة، لوحدة العمق.")
WHY_BALANCE = Why(
    "In the steady state the plate loses as much heat as it gains. The two sums must agree.",
    "في الحالة المستقرة يفقد اللوح من الحرارة قدر ما يكتسب، فيجب أن يتساوى المجموعان.",
    LESSON,
)


def strike(sheet: Worksheet, field: Field) -> None:
    leaving = [_through(sheet, field, edge) for edge in EDGES.values()]
    gains: list[Expr] = [absolute(heat) for heat in leaving if heat.value < 0]
    losses: list[Expr] = [heat for heat in leaving if heat.value > 0]
    if GENERATION in sheet:
        generated = sheet.step(GENERATED, sheet[GENERATION] * sheet[WIDTH] * sheet[HEIGHT], WHY_GENERATED)
        if generated.value < 0:
            losses.append(absolute(generated))
        else:
            gains.append(generated)
    gained = sheet.step(GAINED, added(gains or [NOTHING]), WHY_BALANCE)
    lost = sheet.step(LOST, added(losses or [NOTHING]), WHY_BALANCE)
    sheet.remark(BALANCE_CLOSES.fill(gained=gained.measure, lost=lost.measure))
    _warn_of_jumps(sheet)


def _through(sheet: Worksheet, field: Field, edge: Edge) -> Variable:
    if held := sheet.get(edge.temperature):
        conductance = sheet[CONDUCTANCE_X if edge.upright else CONDUCTANCE_Y]
        return sheet.look_up(edge.heat, field.heat_out[edge.name], WHY_HELD, held, conductance)
    if h := sheet.get(edge.coefficient):
        mean = sheet.look_up(edge.mean_temperature, field.mean_along(edge.name), WHY_MEAN, sheet[edge.spacing])
        return sheet.step(edge.heat, h * sheet[edge.length] * (mean - sheet[edge.fluid]), WHY_CONVECTED)
    if flux := sheet.get(edge.flux):
        return sheet.step(edge.heat, -(flux * sheet[edge.length]), WHY_FLUX)
    return sheet.step(edge.heat, NOTHING, WHY_INSULATED)


def _warn_of_jumps(sheet: Worksheet) -> None:
    for first, second in ((EDGES[upright], EDGES[level]) for upright, level in CORNERS):
        one, other = sheet.get(first.temperature), sheet.get(second.temperature)
        # The same temperature, typed in two units, may differ by a rounding error.
        if one and other and abs(one.value - other.value) > 1e-9:
            sheet.warn(CORNER_JUMPS.fill(first=first.title.in_a_sentence, second=second.title.in_a_sentence))
