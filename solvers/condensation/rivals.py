"""The same problem worked by another method, so that a solution can say how far the two differ."""

from collections.abc import Callable, Sequence

from solvers.condensation.fluid import FLUID
from solvers.core.algebra.expressions import Variable
from solvers.core.quantities.common import HEAT_RATE
from solvers.core.quantities.figures import change
from solvers.core.text import Text, listed
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_SPECIFIC_HEAT

Working = Callable[[Worksheet], Sequence[Variable]]

WATERS_SPECIFIC_HEAT = Variable(LIQUID_SPECIFIC_HEAT, 4200)

CHANGED = Text("{label} {value} ({change})", "{label} {value} ({change})")
WITH_WATERS_SPECIFIC_HEAT = Text(
    "{results}, if the liquid has water's specific heat of {value}",
    "{results}، وذلك إذا كانت الحرارة النوعية للسائل مثلها للماء، أي {value}",
)


class Rival:
    """`answers` are the student's own, which `working` found on `sheet`. `choices` make the other method."""

    def __init__(self, sheet: Worksheet, working: Working, answers: Sequence[Variable], **choices: str) -> None:
        known = FLUID.fluid(sheet) or LIQUID_SPECIFIC_HEAT in sheet
        stand_in = {} if known else {LIQUID_SPECIFIC_HEAT.name: WATERS_SPECIFIC_HEAT}
        self.sheet = Worksheet({**sheet.givens, **stand_in}, {**sheet.choices, **choices})
        pairs = zip(answers, working(self.sheet), strict=True)
        # The heat rate changes just as the coefficient does.
        self.ratios = [(theirs, (theirs / ours).value) for ours, theirs in pairs if ours.quantity is not HEAT_RATE]

    @property
    def largest_change(self) -> float:
        return max((abs(ratio - 1) for answer, ratio in self.ratios if not answer.quantity.kind.whole), default=0)

    @property
    def guesses_specific_heat(self) -> bool:
        return any(each is WATERS_SPECIFIC_HEAT for step in self.sheet.steps for each in step.relation.variables())

    @property
    def results(self) -> Text:
        results = listed(
            *(
                CHANGED.fill(label=answer.quantity.label.in_a_sentence, value=answer.measure, change=change(ratio, 1))
                for answer, ratio in self.ratios
            )
        )
        if self.guesses_specific_heat:
            return WITH_WATERS_SPECIFIC_HEAT.fill(results=results, value=WATERS_SPECIFIC_HEAT.measure)
        return results
