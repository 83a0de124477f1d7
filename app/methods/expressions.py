"""Arithmetic written as text, so that the formula shown is the one computed. Nothing is executed."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
# A number, a symbol, or a list of an operator or function and its operands.
Tree = float | str | list[Any]
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    # A rounding error must not cost or add a whole person.
    "floor": lambda value: math.floor(round(value, 9)),
    "ceil": lambda value: math.ceil(round(value, 9)),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


@cache
def _parsed(formula: str) -> ast.expr:
    try:
        return ast.parse(formula, mode="eval").body
    except SyntaxError:
        raise ValueError(f"{formula!r} is not a formula") from None


def _value(node: ast.expr, symbols: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return number
        case ast.Name(id=name) if name in symbols:
            return symbols[name]
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left, symbols), _value(right, symbols))
        case ast.Call(ast.Name(id=name), arguments, []) if name in _FUNCTIONS:
            return float(_FUNCTIONS[name](*(_value(argument, symbols) for argument in arguments)))
    raise ValueError(f"{ast.unparse(node)!r} is not arithmetic on known symbols")


def compute(formula: str, symbols: Mapping[str, float]) -> float:
    """Numbers, symbols, + - * / **, and the functions above. Anything else raises ValueError."""
    return _value(_parsed(formula), symbols)


def _tree(node: ast.expr) -> Tree:
    match node:
        case ast.Constant(value=int() | float() as number):
            return number
        case ast.Name(id=name):
            return name
        case ast.BinOp(left, op, right):
            return [_SIGNS[type(op)], _tree(left), _tree(right)]
        case ast.Call(ast.Name(id=name), arguments, []):
            return [name, *map(_tree, arguments)]
    raise ValueError(f"{ast.unparse(node)!r} is not arithmetic")


def tree(formula: str) -> Tree:
    """For a reader that has no parser, such as the tablet or the report's template."""
    return _tree(_parsed(formula))


@cache
def symbols_in(formula: str) -> tuple[str, ...]:
    names = re.findall(r"\b[A-Za-z]\w*", formula)
    return tuple(name for name in dict.fromkeys(names) if name not in _FUNCTIONS)


def typeset(formula: str) -> str:
    return formula.replace("**", "^").replace("*", "×").replace(" - ", " − ").replace("sqrt", "√")
