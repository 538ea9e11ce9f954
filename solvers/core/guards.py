"""Refusals for two values that are in the wrong order. Each names the limit and says why it is one."""

from solvers.core.algebra.expressions import Variable
from solvers.core.refusal import refuse
from solvers.core.text import Text

MUST_BE_ABOVE = Text(
    "It is {value}, but must be above {limit} ({name}). {reason}",
    "القيمة {value}، ويجب أن تزيد على {limit} ({name}). {reason}",
)
MUST_BE_BELOW = Text(
    "It is {value}, but must be below {limit} ({name}). {reason}",
    "القيمة {value}، ويجب أن تقل عن {limit} ({name}). {reason}",
)


def require_above(variable: Variable, limit: Variable, reason: Text) -> None:
    if not variable.value > limit.value:
        raise refuse(variable.quantity, _filled(MUST_BE_ABOVE, variable, limit, reason))


def require_below(variable: Variable, limit: Variable, reason: Text) -> None:
    if not variable.value < limit.value:
        raise refuse(variable.quantity, _filled(MUST_BE_BELOW, variable, limit, reason))


def _filled(message: Text, variable: Variable, limit: Variable, reason: Text) -> Text:
    name = limit.quantity.label.in_a_sentence
    return message.fill(value=variable.measure, limit=limit.measure, name=name, reason=reason)
