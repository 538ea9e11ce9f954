"""The heat that a film gives up in cooling below saturation. The notes neglect it; today's textbooks do not."""

from collections.abc import Sequence

from solvers.condensation import fluid
from solvers.condensation.quantities import DIFFERENCE
from solvers.condensation.rivals import Rival, Working
from solvers.core import labels
from solvers.core.algebra.expressions import Expr, Variable
from solvers.core.inputs import Choice, Group
from solvers.core.quantities import kinds
from solvers.core.quantities.common import LATENT_HEAT
from solvers.core.quantities.quantity import Quantity
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import CORRECTED_LATENT_HEAT, LIQUID_SPECIFIC_HEAT

JAKOB = Quantity("jakob", "Ja", kinds.NUMBER, Text("Jakob number", "رقم جاكوب"))
SUBCOOLING = Choice(
    "subcooling",
    Text("Subcooling of the film", "التبريد الدوني للغشاء"),
    {
        "neglected": Text("Neglected, as in the notes", "مهمل، كما في المذكرة"),
        "rohsenow": Text("Added to the latent heat (Rohsenow)", "يُضاف إلى الحرارة الكامنة (روزناو)"),
    },
)
NEGLECTED = SUBCOOLING.among("neglected")
GROUPS = (fluid.STEAM_AND_WALL, Group(labels.METHOD_LABEL, (SUBCOOLING,)), fluid.steam_properties(NEGLECTED))
"""How a form ends if this is its only choice of method."""

ROHSENOW = 0.68
CHANGE_WORTH_A_WARNING = 0.1
JAKOB_RANGE = Range(JAKOB, Text("the corrected latent heat", "تصحيح الحرارة الكامنة"), labels.EXTRAPOLATED, high=1)

ONLY_LATENT_HEAT = Text(
    "The condensate gives up only its latent heat: its cooling below saturation is neglected.",
    "لا يفقد المتكثف إلا حرارته الكامنة، فتبريده دون درجة التشبع مهمل.",
)
IF_CORRECTED = Text(
    "Today's textbooks add the subcooling of the film to the latent heat. That gives: {results}.",
    "تضيف الكتب الحديثة التبريد الدوني للغشاء إلى الحرارة الكامنة، فتكون النتائج: {results}.",
)
IF_NEGLECTED = Text(
    "The notes neglect the subcooling of the film. That gives: {results}.",
    "تهمل المذكرة التبريد الدوني للغشاء، فتكون النتائج: {results}.",
)
TOO_LARGE_TO_NEGLECT = Text(
    "The subcooling of the film is too large to neglect here: it changes an answer by more than 10 %.",
    "التبريد الدوني للغشاء هنا أكبر من أن يُهمل، فهو يغير إحدى النتائج بأكثر من `10 %`.",
)
WHY_JAKOB = Why(
    "This compares the heat of cooling the liquid to the wall temperature with the latent heat.",
    "يقارن هذا الرقم حرارة تبريد السائل إلى درجة حرارة الجدار بالحرارة الكامنة.",
    "condensate-subcooling",
)
WHY_ROHSENOW = Why(
    "The film leaves colder than saturation, so each kilogram gives up more than its latent heat.",
    "يغادر الغشاء وهو أبرد من درجة التشبع، فيفقد كل كيلوجرام أكثر من حرارته الكامنة.",
    "condensate-subcooling",
)


def prepare(sheet: Worksheet, *, specific_heat: bool = False) -> None:
    """Put the properties on the sheet, with the latent heat corrected if the student asks for it."""
    neglected = NEGLECTED.holds(sheet.choices)
    fluid.on_a_wall(sheet, specific_heat=specific_heat or not neglected)
    if neglected:
        sheet.assume(ONLY_LATENT_HEAT)
    else:
        correct(sheet, ROHSENOW, WHY_ROHSENOW)


def correct(sheet: Worksheet, share: Expr | float, why: Why) -> None:
    jakob = sheet.step(JAKOB, sheet[LIQUID_SPECIFIC_HEAT] * sheet[DIFFERENCE] / sheet[LATENT_HEAT], WHY_JAKOB)
    sheet.check(JAKOB_RANGE)
    sheet.step(CORRECTED_LATENT_HEAT, sheet[LATENT_HEAT] * (1 + share * jakob), why)


def compared(sheet: Worksheet, working: Working, solver_id: str) -> Sequence[Variable]:
    """Do the working, and say what the other treatment of subcooling gives."""
    answers = working(sheet)
    if not NEGLECTED.holds(sheet.choices):
        sheet.remark(IF_NEGLECTED.fill(results=Rival(sheet, working, answers, subcooling="neglected").results))
        return answers
    rival = Rival(sheet, working, answers, subcooling="rohsenow")
    sheet.remark(IF_CORRECTED.fill(results=rival.results))
    if rival.largest_change > CHANGE_WORTH_A_WARNING and not rival.guesses_specific_heat:
        sheet.warn(TOO_LARGE_TO_NEGLECT, instead=sheet.handed_to(solver_id, subcooling="rohsenow"))
    return answers
