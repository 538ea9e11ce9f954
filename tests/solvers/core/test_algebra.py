import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.core.algebra.dimensions import DimensionError, dimension
from solvers.core.algebra.expressions import Binary, Constant, Undefined, Variable
from solvers.core.algebra.functions import exp, ln, sqrt
from solvers.core.algebra.grammar import FormulaError, parse
from solvers.core.algebra.mathml import MathML
from solvers.core.algebra.notation import Plain
from solvers.core.algebra.substitution import Substitution
from solvers.core.quantities import kinds
from solvers.core.quantities.figures import typeset
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from tests.solvers.calculator import calculate, calculate_mathml


def variable(symbol, value, kind=kinds.NUMBER):
    return Variable(Quantity(symbol, symbol, kind, Text(symbol, symbol)), value)


a, b, c = variable("a", 2), variable("b", -3), variable("c", 1.5e-7)
length, time = variable("L", 2, kinds.LENGTH), variable("t", 4, kinds.TIME)


@pytest.mark.parametrize(
    ("expression", "formula", "substitution"),
    [
        (b + a, "b + a", "-3 + 2"),
        (a - b, "a - b", "2 - (-3)"),
        (b**2, "b^2", "(-3)^2"),
        (-(b**2), "-b^2", "-(-3)^2"),
        (-b, "-b", "-(-3)"),
        (a**b, "a^b", "2^(-3)"),
        (a / (b * c), "a / (b * c)", "2 / ((-3) * 1.5e-7)"),
        (a - (a - b), "a - (a - b)", "2 - (2 - (-3))"),
    ],
)
def test_terms_keep_their_order_and_negative_numbers_their_brackets(expression, formula, substitution):
    assert Plain().write(expression) == formula
    assert Plain(Substitution()).write(expression) == substitution


def combine(parts):
    operator, left, right = parts
    try:
        return -left if operator == "negate" else Binary(operator, left, Constant(2) if operator == "^" else right)
    except Undefined:
        return left


expressions = st.recursive(
    st.sampled_from([a, b, variable("d", 7e-5), variable("e", -4e6), Constant(-1.25)]),
    lambda inner: st.tuples(st.sampled_from(["+", "-", "*", "/", "^", "negate"]), inner, inner).map(combine),
    max_leaves=6,
)


@given(expressions)
def test_any_expression_is_written_so_that_it_reads_back(expression):
    written = calculate(Plain(Substitution()).write(expression))
    assert written == pytest.approx(expression.value, rel=1e-3, abs=1e-9)
    assert calculate_mathml(MathML(Substitution()).write(expression)) == pytest.approx(written, rel=1e-3, abs=1e-9)
    assert "".join(map("".join, MathML().parts(expression))) == MathML().write(expression)


@pytest.mark.parametrize(
    "operation", [lambda: a / 0, lambda: ln(b), lambda: b**0.5, lambda: exp(1000 * a), lambda: 1e308 * a]
)
def test_an_operation_without_a_finite_real_result_is_undefined(operation):
    with pytest.raises(Undefined):
        operation()


def test_dimensions_follow_the_arithmetic():
    assert dimension(sqrt(length**2 / time * time)) == kinds.LENGTH.dimension
    assert dimension(Constant(9.81, kinds.SPEED) * time) == kinds.LENGTH.dimension


@pytest.mark.parametrize("expression", [length + time, length - 1, exp(time), a**length])
def test_mismatched_dimensions_are_caught(expression):
    with pytest.raises(DimensionError):
        dimension(expression)


@pytest.mark.parametrize(
    ("formula", "value"),
    [("a + b * 2", -4), ("-a^2", -4), ("2^3^2", 512), ("8 / a / a", 2), ("ceil(pi) - 1e-1", 3.9), ("a^-1", 0.5)],
)
def test_a_stored_formula_has_the_usual_precedence(formula, value):
    assert parse(formula, {"a": a, "b": b}).value == pytest.approx(value)


@pytest.mark.parametrize(
    "formula",
    [
        "",
        "a +",
        "a a",
        "(a",
        "z",
        "a.value",
        "__import__('os')",
        "sqrt a",
        "(" * 30 + "a" + ")" * 30,
        "a+" * 200 + "a",
        "²",
        "1e999",
    ],
)
def test_a_stored_formula_outside_the_grammar_is_rejected(formula):
    with pytest.raises(FormulaError):
        parse(formula, {"a": a})


def test_a_tower_of_powers_is_undefined_at_once():
    with pytest.raises(Undefined):
        parse("9^9^9", {})


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (120.669, "120.7"),
        (0.04, "0.04"),
        (-183, "−183"),
        (57998.6, "58000"),
        (1.3e-5, "1.3×10⁻⁵"),
        (999_999, "1×10⁶"),
        (-0.0, "0"),
    ],
)
def test_numbers_are_shown_to_four_figures(value, text):
    assert typeset(value) == text


@given(
    st.text(max_size=80)
    | st.lists(st.sampled_from([*"ab019.+-*/^(()) ,e_", "sqrt(", "ln(", "exp(", "ceil(", "pi", "1e308"])).map("".join)
)
def test_any_text_is_a_finite_formula_or_is_rejected(text):
    try:
        expression = parse(text, {"a": a, "b": b})
    except (FormulaError, ArithmeticError):
        return
    assert math.isfinite(expression.value)
    assert Plain().write(expression)
