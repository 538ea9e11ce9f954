"""Writes an expression out. This module decides where brackets go; a subclass supplies the characters."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple

from solvers.core.algebra.expressions import Binary, Call, Carrying, Constant, Expr, LookUp, Negative, Series, Variable
from solvers.core.algebra.substitution import Substitution
from solvers.core.quantities.figures import EXACT_FIGURES, typed


class Binding(IntEnum):
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class Piece(NamedTuple):
    markup: str
    binding: Binding = Binding.ATOM
    starts_with_minus: bool = False
    starts_with_digit: bool = False


class Notation(ABC):
    """Without a substitution it writes the formula in symbols; with one, in numbers."""

    def __init__(self, substitution: Substitution | None = None) -> None:
        self.substitution = substitution

    def write(self, expression: Expr) -> str:
        return self.piece(expression).markup

    def piece(self, expression: Expr) -> Piece:
        match expression:
            case Carrying(operand):
                return self.piece(operand)
            case Negative(operand):
                return Piece(self.minus(self.following(operand, Binding.PRODUCT).markup), Binding.PRODUCT, True)
            case Binary("+" | "-" | "*" as operator, left, right):
                binding = Binding.PRODUCT if operator == "*" else Binding.SUM
                bracket_minus = operator == "*" and isinstance(left, Variable)
                first = self.following(left, binding) if bracket_minus else self.bound(self.piece(left), binding)
                second = self.following(right, Binding.SUM if operator == "+" else Binding.PRODUCT)
                return first._replace(markup=self.join(first.markup, operator, second), binding=binding)
            case Binary("/", left, right):
                return self.quotient(left, right)
            case Binary("^", left, right):
                base = self.bound(self.piece(left), Binding.ATOM)
                return base._replace(markup=self.power(base.markup, right), binding=Binding.POWER)
            case Call(function, arguments):
                return self.call(function.symbol, self.separated(map(self.write, arguments)))
            case Series() if self.substitution:
                return self.piece(expression.written_out())
            case Series(terms):
                return Piece(self.summation(self.following(terms[0], Binding.PRODUCT).markup), Binding.SUM)
        return self._leaf(expression)

    def _leaf(self, expression: Expr) -> Piece:
        numbers = self.substitution
        match expression:
            case Constant(value, _, symbol):
                as_symbol = symbol == "π" or (symbol and not numbers)
                return self.symbol(symbol) if as_symbol else self.number(value, EXACT_FIGURES)
            case Variable() if numbers and expression is not numbers.unknown:
                return self.number(numbers.exact(expression), numbers.figures_of(expression))
            case Variable(quantity):
                return self.symbol(quantity.symbol)
            case LookUp(quantity, value) if numbers:
                return self._leaf(Variable(quantity, value))
            case LookUp(quantity, _, arguments):
                listing = self.brackets(self.separated(map(self.write, arguments))) if arguments else ""
                return Piece(self.symbol(quantity.symbol).markup + listing)
        raise TypeError(expression)

    def bound(self, piece: Piece, binding: Binding) -> Piece:
        return piece if piece.binding >= binding else Piece(self.brackets(piece.markup))

    def following(self, expression: Expr, binding: Binding) -> Piece:
        """An operand after an operator, where a leading minus needs brackets too."""
        piece = self.piece(expression)
        return Piece(self.brackets(piece.markup)) if piece.starts_with_minus else self.bound(piece, binding)

    @abstractmethod
    def symbol(self, symbol: str) -> Piece: ...
    @abstractmethod
    def number(self, value: float, figures: int) -> Piece: ...
    @abstractmethod
    def brackets(self, inner: str) -> str: ...
    @abstractmethod
    def minus(self, operand: str) -> str: ...
    @abstractmethod
    def join(self, left: str, operator: str, right: Piece) -> str: ...
    @abstractmethod
    def quotient(self, above: Expr, below: Expr) -> Piece: ...
    @abstractmethod
    def power(self, base: str, exponent: Expr) -> str: ...
    @abstractmethod
    def call(self, function: str, inner: str) -> Piece: ...
    @abstractmethod
    def separated(self, arguments: Iterable[str]) -> str: ...
    @abstractmethod
    def summation(self, term: str) -> str: ...


class Plain(Notation):
    """One line of text, as on a calculator: `300 * 0.006667 / 50`."""

    def symbol(self, symbol: str) -> Piece:
        return Piece("pi" if symbol == "π" else symbol)

    def number(self, value: float, figures: int) -> Piece:
        return Piece(typed(value, figures), Binding.PRODUCT if value < 0 else Binding.ATOM, value < 0)

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def minus(self, operand: str) -> str:
        return f"-{operand}"

    def join(self, left: str, operator: str, right: Piece) -> str:
        return f"{left} {operator} {right.markup}"

    def quotient(self, above: Expr, below: Expr) -> Piece:
        first = self.bound(self.piece(above), Binding.PRODUCT)
        markup = self.join(first.markup, "/", self.following(below, Binding.POWER))
        return first._replace(markup=markup, binding=Binding.PRODUCT)

    def power(self, base: str, exponent: Expr) -> str:
        return f"{base}^{self.following(exponent, Binding.ATOM).markup}"

    def call(self, function: str, inner: str) -> Piece:
        return Piece(f"{function}({inner})")

    def separated(self, arguments: Iterable[str]) -> str:
        return ", ".join(arguments)

    def summation(self, term: str) -> str:
        return f"sum({term})"
