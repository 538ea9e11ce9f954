"""One line of arithmetic from a stored problem, turned into an expression. Nothing is executed.

sum     = product { ("+" | "-") product }
product = signed { ("*" | "/") signed }
signed  = "-" signed | atom [ "^" signed ]
atom    = number | name | function "(" sum ")" | "(" sum ")"
"""

import math
import re
from collections.abc import Mapping

from solvers.core.algebra import functions
from solvers.core.algebra.expressions import Binary, Constant, Expr

LONGEST_FORMULA = 300
DEEPEST_NESTING = 20

FUNCTIONS = {
    function.symbol: function
    for function in (
        functions.sqrt,
        functions.exp,
        functions.ln,
        functions.log10,
        functions.ceil,
        functions.floor,
        functions.absolute,
    )
}
CONSTANTS = {"pi": functions.PI, "g": functions.GRAVITY}
_TOKEN = re.compile(r"\d+(?:\.\d+)?(?:e[-+]?\d+)?|[a-z]\w*|\S", re.ASCII)


class FormulaError(Exception):
    pass


class UnknownName(FormulaError):
    pass


def parse(formula: str, names: Mapping[str, Expr]) -> Expr:
    if len(formula) > LONGEST_FORMULA:
        raise FormulaError(f"longer than {LONGEST_FORMULA} characters")
    parser = _Parser(_TOKEN.findall(formula), {**CONSTANTS, **names})
    expression = parser.sum(depth=0)
    parser.expect("")
    return expression


class _Parser:
    def __init__(self, tokens: list[str], names: Mapping[str, Expr]) -> None:
        self.tokens = tokens
        self.names = names

    def peek(self) -> str:
        return self.tokens[0] if self.tokens else ""

    def take(self) -> str:
        return self.tokens.pop(0) if self.tokens else ""

    def expect(self, token: str) -> None:
        if (found := self.take()) != token:
            raise FormulaError(f"expected {token or 'the end'}, found {found or 'the end'}")

    def sum(self, depth: int) -> Expr:
        expression = self.product(depth)
        while self.peek() in ("+", "-"):
            expression = Binary(self.take(), expression, self.product(depth))
        return expression

    def product(self, depth: int) -> Expr:
        expression = self.signed(depth)
        while self.peek() in ("*", "/"):
            expression = Binary(self.take(), expression, self.signed(depth))
        return expression

    def signed(self, depth: int) -> Expr:
        if depth > DEEPEST_NESTING:
            raise FormulaError(f"nested more than {DEEPEST_NESTING} deep")
        if self.peek() == "-":
            self.take()
            return -self.signed(depth + 1)
        base = self.atom(depth)
        return Binary(self.take(), base, self.signed(depth + 1)) if self.peek() == "^" else base

    def atom(self, depth: int) -> Expr:
        if self.peek() == "(":
            return self.bracketed(depth)
        token = self.take()
        if token in FUNCTIONS:
            return FUNCTIONS[token](self.bracketed(depth))
        if token in self.names:
            return self.names[token]
        if token.isascii() and token[:1].isdigit() and math.isfinite(float(token)):
            return Constant(float(token))
        error = UnknownName if token[:1].isalpha() else FormulaError
        raise error(f"expected a number or a known name, found {token or 'the end'}")

    def bracketed(self, depth: int) -> Expr:
        self.expect("(")
        inner = self.sum(depth + 1)
        self.expect(")")
        return inner
