"""A calculation's step laid out as mathematics, for `formula` in blocks.typ.

A layout is a list of a kind and its parts. It is data, so that nothing in it is ever run as markup.
"""

import re
from collections.abc import Mapping
from typing import Any

from app.methods.expressions import Tree, tree
from app.methods.working import Step, figure

Layout = list[Any]
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SPELT = {"theta": ["symbol", "θ", ""], "fc": ["symbol", "f′", "c"]}
# In the order in which they bind.
_SUM, _PRODUCT, _POWER = range(3)


def _number(value: float) -> Layout:
    mantissa, _, exponent = figure(value).partition("×10")
    digits = ["number", mantissa.replace("-", "−")]
    power = ["power", ["number", "10"], ["number", exponent.translate(_LOWERED).replace("-", "−")]]
    return ["row", digits, ["sign", "×"], power] if exponent else digits


def _symbol(name: str) -> Layout:
    """Vj is V with j below it. A whole word stays one."""
    head, _, tail = name.partition("_")
    if name in _SPELT:
        return _SPELT[name]
    if re.fullmatch("[a-z]{4,}|[A-Z]{2,}", head):
        return ["word", head, tail.replace("_", ",")]
    return ["symbol", head[0], ",".join(filter(None, [head[1:], *tail.split("_")]))]


def _factors(node: Tree) -> tuple[list[Tree], list[Tree]]:
    """A chain of products and quotients as one fraction: what is above the line, and what is below."""
    if not isinstance(node, list) or node[0] not in ("*", "/"):
        return [node], []
    (above, below), (over, under) = _factors(node[1]), _factors(node[2])
    return (above + over, below + under) if node[0] == "*" else (above + under, below + over)


def _bracketed(layout: Layout, is_needed: bool) -> Layout:
    return ["brackets", layout] if is_needed else layout


def _joined(parts: list[Layout], sign: str) -> Layout:
    return ["row", *[each for part in parts for each in (["sign", sign], part)][1:]]


def _product(factors: list[Tree], values: Mapping[str, float]) -> Layout:
    factors = [factor for factor in factors if factor != 1] or [1]
    binding = _PRODUCT if len(factors) > 1 else _SUM
    return _joined([_laid_out(factor, values, binding) for factor in factors], "×" if values else "·")


def _laid_out(node: Tree, values: Mapping[str, float], within: int = _SUM) -> Layout:
    """Symbols that have `values` show as those."""
    if isinstance(node, str) and node not in values:
        return _symbol(node)
    if not isinstance(node, list):
        value = values[node] if isinstance(node, str) else node
        layout = _number(value)
        return _bracketed(layout, value < 0 or (layout[0] == "row" and within == _POWER))
    operation, *operands = node
    if operation in ("+", "-"):
        left, right = _laid_out(operands[0], values), _laid_out(operands[1], values, int(operation == "-"))
        return _bracketed(_joined([left, right], operation.replace("-", "−")), within > _SUM)
    if operation in ("*", "/"):
        above, below = _factors(node)
        layout = _product(above, values)
        return _bracketed(
            ["fraction", layout, _product(below, values)] if below else layout, within == _POWER
        )
    if operation == "**":
        return ["power", _laid_out(operands[0], values, _POWER), _laid_out(operands[1], values)]
    inside = _joined([_laid_out(operand, values) for operand in operands], ",")
    return ["root", inside] if operation == "sqrt" else ["row", ["word", operation, ""], ["brackets", inside]]


def equation(step: Step) -> list[Layout]:
    """The sides of its equation: the symbol, the formula, the numbers put in, and the result."""
    sides = [_symbol(step.symbol)]
    if step.expression and not isinstance(formula := tree(step.expression), int | float):
        sides.append(_laid_out(formula, {}))
        if step.put_in and not isinstance(formula, str):
            sides.append(_laid_out(formula, dict(step.put_in)))
    return [*sides, ["row", _number(step.value), ["unit", step.unit]]]
