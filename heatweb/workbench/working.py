"""One step's mathematics, laid out for a page."""

from html import escape

from django.utils.safestring import SafeString

from solvers.core.algebra.expressions import Equation
from solvers.core.algebra.mathml import MathML, symbol_markup
from solvers.core.steps import Step
from solvers.core.text import System

EQUALS = '<mo form="infix">=</mo>'

Side = list[list[str]]
"""What follows one equals sign: terms, each a list of factors."""


def working(step: Step, units: System) -> SafeString:
    """The formula, the substitution and the result. They share a line where there is room."""
    name, relation = symbol_markup(step.quantity.symbol), step.relation
    notations = MathML(), MathML(step.numbers)
    result = _result(step, units)
    if isinstance(relation, Equation):
        rows = [_row(each.write(relation.left), each.parts(relation.right)) for each in notations]
        return SafeString("".join([*rows, _row(name, result)]))
    symbols, numbers = (each.parts(relation) for each in notations)
    if not relation.operands:
        return SafeString(_row(name, result) if symbols in (numbers, [[name]]) else _row(name, symbols, result))
    return SafeString(_row(name, symbols, numbers, result) if symbols != numbers else _row(name, symbols, result))


def formula(step: Step) -> SafeString:
    """The formula alone, in symbols."""
    notation, relation = MathML(), step.relation
    if isinstance(relation, Equation):
        return SafeString(_row(notation.write(relation.left), notation.parts(relation.right)))
    return SafeString(_row(symbol_markup(step.quantity.symbol), notation.parts(relation)))


def _result(step: Step, units: System) -> Side:
    """In the units of the substitution, then in those that the student chose."""
    measure = step.computed.measure
    first, *others = dict.fromkeys((step.outcome, measure.text(units), measure.handier_text(units)))
    return [
        [f'<mtext class="outcome">{escape(first)}</mtext>'],
        *([f"{EQUALS}<mtext>{escape(each)}</mtext>"] for each in others if each),
    ]


def _row(left: str, *sides: Side) -> str:
    chain = "".join(map(_side, sides))
    return f'<span class="left">{_math(left)}</span><span class="chain">{chain}</span>'


def _side(side: Side) -> str:
    (first, *factors), *others = side
    terms = "".join(f'<span class="term">{_math(*each)}</span>' for each in ([EQUALS + first, *factors], *others))
    return f'<span class="formula">{terms}</span>'


def _math(*parts: str) -> str:
    return "".join(f'<math displaystyle="true">{part}</math>' for part in parts)
