"""Reads a printed substitution as a student with a calculator would. It shares no code with the solvers."""

import ast
import operator
from xml.etree import ElementTree

import mpmath

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
SPECIAL = {
    "erfcx": lambda x: mpmath.exp(x * x) * mpmath.erfc(x),
    "gammainc": lambda n, x: mpmath.gammainc(n, 0, x, regularized=True),
    "ceil": lambda x: mpmath.ceil(x - 1e-11 * abs(x)),
    "abs": abs,
    "min": min,
    "max": max,
    "J0": mpmath.j0,
    "J1": mpmath.j1,
}


def calculate(text):
    with mpmath.workdps(40):
        return float(_value(ast.parse(text.replace("^", "**").strip(), mode="eval").body))


def _value(node):
    match node:
        case ast.Constant(value):
            return mpmath.mpf(value)
        case ast.Name("pi"):
            return mpmath.pi
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand)
        case ast.BinOp(left, sign, right):
            return OPERATORS[type(sign)](_value(left), _value(right))
        case ast.Call(ast.Name(name), arguments):
            return (SPECIAL.get(name) or getattr(mpmath, name))(*map(_value, arguments))
    raise ValueError(ast.dump(node))


def calculate_mathml(markup):
    return calculate(_linear(ElementTree.fromstring(f"<mrow>{markup}</mrow>")))


def _linear(element):
    parts = [_linear(child) for child in element]
    match element.tag, parts:
        case "mfrac", [above, below]:
            return f"(({above})/({below}))"
        case "msup", ["erf", "-1"]:
            return "erfinv"
        case "msup", [base, exponent]:
            # No brackets are added round the base: the printed ones must be enough.
            return f"{base}^({exponent})"
        case "mrow", ["|", inner, "|"]:
            return f"abs({inner})"
        case "msqrt", _:
            return f"sqrt({''.join(parts)})"
        case "mroot", [inner, degree]:
            return f"(({inner})^(1/{degree}))"
    return "".join(parts) or {"×": "*", "−": "-", "π": "pi", "γ": "gammainc"}.get(element.text, element.text or "")
