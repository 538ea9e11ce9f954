"""How the two streams meet: the choice on a form, and what each arrangement can reach."""

from dataclasses import replace

from solvers.core.algebra.expressions import Variable
from solvers.core.inputs import Choice, Number
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import Refusal, refuse
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.exchangers.quantities import CAPACITY_RATIO, EFFECTIVENESS, SHELL_PASSES
from solvers.exchangers.relations.relation import ONE_PASS, Form, Relation

MOST_SHELLS = 20

ARRANGEMENT = Choice(
    "arrangement",
    Text("Arrangement", "ترتيب السريان"),
    {
        "counterflow": Text("Counterflow", "سريان متعاكس"),
        "parallel_flow": Text("Parallel flow", "سريان متوازٍ"),
        "cross_unmixed": Text("Cross flow, both fluids unmixed", "سريان متعارض، والمائعان غير مخلوطين"),
        "cross_hot_mixed": Text("Cross flow, hot fluid mixed", "سريان متعارض، والمائع الساخن مخلوط"),
        "cross_cold_mixed": Text("Cross flow, cold fluid mixed", "سريان متعارض، والمائع البارد مخلوط"),
        "shell_and_tube": Text("Shell and tube", "غلاف وأنابيب"),
    },
)
IN_SHELLS = ARRANGEMENT.among("shell_and_tube")
INPUTS = (ARRANGEMENT, Number(SHELL_PASSES, "1", IN_SHELLS, at_most=MOST_SHELLS))

STEADY = Text(
    "The flow is steady, and no heat is lost to the surroundings.", "السريان مستقر، ولا تتسرب حرارة إلى المحيط."
)
UNIFORM = Text(
    "The overall coefficient and the specific heats are the same all along the exchanger.",
    "المعامل الإجمالي والحرارة النوعية لكل مائع ثابتة على امتداد المبادل.",
)
OUT_OF_REACH = Text(
    "This asks for an effectiveness of {wanted}. With a capacity ratio of {ratio}, this arrangement stays below "
    "{limit}, however large it is.{outlets}{advice}",
    "يتطلب هذا فاعلية قدرها {wanted}. وعند نسبة سعة قدرها {ratio} تبقى فاعلية هذا الترتيب دون {limit} "
    "مهما كبرت مساحته.{outlets}{advice}",
)
NOTHING = Text("", "")
USE_COUNTERFLOW = Text(" Counterflow can do it.", " ويمكن تحقيق المطلوب بالسريان المتعاكس.")
USE_MORE_SHELLS = Text(
    " It takes at least {shells} shell passes, or counterflow.",
    " ويلزم لذلك عدد من ممرات الغلاف لا يقل عن {shells}، أو سريان متعاكس.",
)


def relation_of(sheet: Worksheet, *, hot_is_smaller: bool, arrangement: str = "") -> Relation:
    """For the arrangement chosen, or for a rival. Which stream has the smaller capacity rate matters if one mixes."""
    forms = {
        "counterflow": Form.COUNTERFLOW,
        "parallel_flow": Form.PARALLEL,
        "cross_unmixed": Form.UNMIXED,
        "cross_hot_mixed": Form.SMALLER_MIXED if hot_is_smaller else Form.LARGER_MIXED,
        "cross_cold_mixed": Form.LARGER_MIXED if hot_is_smaller else Form.SMALLER_MIXED,
        "shell_and_tube": Form.SHELLS,
    }
    return Relation(forms[arrangement or sheet.choices[ARRANGEMENT.name]], sheet.get(SHELL_PASSES) or ONE_PASS)


def require_effectiveness(relation: Relation, effectiveness: Variable, ratio: Variable) -> None:
    if not relation.reaches(effectiveness.value, ratio.value):
        raise out_of_reach(effectiveness.quantity, relation, effectiveness.value, ratio.value)


def out_of_reach(field: Quantity, relation: Relation, wanted: float, ratio: float, outlets: Text = NOTHING) -> Refusal:
    message = OUT_OF_REACH.fill(
        wanted=Measure(wanted, EFFECTIVENESS.kind),
        ratio=Measure(ratio, CAPACITY_RATIO.kind),
        limit=Measure(relation.limit_at(ratio), EFFECTIVENESS.kind),
        outlets=outlets,
        advice=_advice(relation, wanted, ratio),
    )
    return refuse(field, message)


def _advice(relation: Relation, wanted: float, ratio: float) -> Text:
    if not Relation(Form.COUNTERFLOW).reaches(wanted, ratio):
        return NOTHING
    if relation.form is Form.SHELLS:
        for count in range(2, MOST_SHELLS + 1):
            if replace(relation, shells=Variable(SHELL_PASSES, count)).reaches(wanted, ratio):
                return USE_MORE_SHELLS.fill(shells=str(count))
    return USE_COUNTERFLOW
