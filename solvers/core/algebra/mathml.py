"""Expressions as MathML."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from solvers.core.algebra.expressions import Binary, Expr
from solvers.core.algebra.notation import Binding, Notation, Piece
from solvers.core.quantities.figures import mantissa_and_exponent

_BETWEEN_TERMS, _BETWEEN_FACTORS = "\n", "\t"
_LONG_BRACKET = 28
_MINUS = '<mo form="prefix">−</mo>'
_THIN_SPACE = '<mspace width="0.17em"></mspace>'
_OPERATORS = {"+": '<mo form="infix">+</mo>', "-": '<mo form="infix">−</mo>', "*": '<mo form="infix">×</mo>'}
_ACCENTS = {"\u0304": "¯", "\u0307": "˙"}
_FUNCTION_NAMES = {
    "J0": "<msub><mi>J</mi><mn>0</mn></msub>",
    "J1": "<msub><mi>J</mi><mn>1</mn></msub>",
    "gammainc": "<mi>γ</mi>",
    "log10": "<msub><mi>log</mi><mn>10</mn></msub>",
    "erfinv": f"<msup><mi>erf</mi><mrow>{_MINUS}<mn>1</mn></mrow></msup>",
}


@lru_cache(maxsize=2048)
def symbol_markup(symbol: str) -> str:
    base, _, subscript = escape(symbol).partition("_")
    # `Bi` is one upright name; `ΔT`, `q″` and `ṁ` are set letter by letter.
    letters = [base] if base.isascii() else re.findall(".[\u0304\u0307]?", unicodedata.normalize("NFD", base))
    markup = "".join(map(_letter, letters))
    markup = f"<mrow>{markup}</mrow>" if len(letters) > 1 else markup
    below = f"<mn>{subscript}</mn>" if subscript.isdigit() else f"<mi>{subscript}</mi>"
    return f"<msub>{markup}{below}</msub>" if subscript else markup


def _letter(letter: str) -> str:
    if accent := _ACCENTS.get(letter[-1]):
        return f"<mover><mi>{letter[0]}</mi><mo>{accent}</mo></mover>"
    return f"<mtext>{letter}</mtext>" if letter in "′″‴" else f"<mi>{letter}</mi>"


def _unbroken(markup: str) -> str:
    return markup.replace(_BETWEEN_TERMS, "").replace(_BETWEEN_FACTORS, "")


class MathML(Notation):
    def write(self, expression: Expr) -> str:
        return _unbroken(super().write(expression))

    def parts(self, expression: Expr) -> list[list[str]]:
        """The terms, each cut into factors, for a narrow page to break between. Browsers do not break MathML."""
        return [term.split(_BETWEEN_FACTORS) for term in super().write(expression).split(_BETWEEN_TERMS)]

    def symbol(self, symbol: str) -> Piece:
        return Piece(symbol_markup(symbol))

    def number(self, value: float, figures: int) -> Piece:
        mantissa, exponent = mantissa_and_exponent(abs(value), figures)
        markup = f"<mn>{mantissa}</mn>"
        if exponent:
            markup += f"<mo>×</mo><msup><mn>10</mn><mrow>{self.number(exponent, 3).markup}</mrow></msup>"
        binding = Binding.PRODUCT if exponent or value < 0 else Binding.ATOM
        return Piece(self.minus(markup) if value < 0 else markup, binding, value < 0, starts_with_digit=True)

    def brackets(self, inner: str) -> str:
        if "<mfrac>" in inner:
            return f"<mrow><mo>(</mo><mrow>{_unbroken(inner)}</mrow><mo>)</mo></mrow>"
        if len(re.sub("<.*?>", "", inner)) < _LONG_BRACKET:
            inner = _unbroken(inner)
        return f'<mo stretchy="false">(</mo>{inner}<mo stretchy="false">)</mo>'

    def minus(self, operand: str) -> str:
        return _MINUS + operand

    def join(self, left: str, operator: str, right: Piece) -> str:
        side_by_side = operator == "*" and not self.substitution and not right.starts_with_digit
        # A bracket that is long enough to break should start a line, not end one.
        cut = _BETWEEN_FACTORS if operator == "*" and _BETWEEN_TERMS not in right.markup else _BETWEEN_TERMS
        return left + (_THIN_SPACE if side_by_side else cut + _OPERATORS[operator]) + right.markup

    def quotient(self, above: Expr, below: Expr) -> Piece:
        return Piece(f"<mfrac><mrow>{self.write(above)}</mrow><mrow>{self.write(below)}</mrow></mfrac>", Binding.POWER)

    def power(self, base: str, exponent: Expr) -> str:
        match exponent:
            case Binary("/", above, below):
                first, second = self.bound(self.piece(above), Binding.PRODUCT), self.following(below, Binding.POWER)
                raised = f'{first.markup}<mo lspace="0" rspace="0">/</mo>{second.markup}'
            case _:
                raised = self.write(exponent)
        if subscripted := re.fullmatch("<msub>((?:(?!<msub>).)*)</msub>", base):
            return f"<msubsup>{subscripted[1]}<mrow>{_unbroken(raised)}</mrow></msubsup>"
        return _unbroken(f"<msup><mrow>{base}</mrow><mrow>{raised}</mrow></msup>")

    def call(self, function: str, inner: str) -> Piece:
        if function == "abs":
            return Piece(f"<mrow><mo>|</mo><mrow>{inner}</mrow><mo>|</mo></mrow>")
        if function == "sqrt":
            return Piece(f"<msqrt>{inner}</msqrt>", Binding.POWER)
        if function == "cbrt":
            return Piece(f"<mroot><mrow>{inner}</mrow><mn>3</mn></mroot>", Binding.POWER)
        return Piece(_FUNCTION_NAMES.get(function, f"<mi>{function}</mi>") + self.brackets(inner))

    def separated(self, arguments: Iterable[str]) -> str:
        return "<mo>,</mo>".join(arguments)

    def summation(self, term: str) -> str:
        return f"<munderover><mo>∑</mo><mrow><mi>n</mi><mo>=</mo><mn>1</mn></mrow><mi>∞</mi></munderover>{term}"
