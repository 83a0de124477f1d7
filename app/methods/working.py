"""A hand calculation that shows its working."""

import re
from dataclasses import dataclass, field
from typing import Literal

from app.methods.expressions import compute, symbols_in, typeset

# Where a formula comes from: readable in the publication; restored from elsewhere and compared with
# public material, or not compared; a stand-in from another standard; Larzeh's own decision where the
# publication is silent; a default that stands in for a blank; or the user.
Source = Literal["printed", "confirmed", "unconfirmed", "restored", "decision", "assumed", "entered"]
# A reader is shown four marks.
MARKS = {
    "printed": "printed",
    **dict.fromkeys(("confirmed", "unconfirmed", "restored"), "restored"),
    **dict.fromkeys(("decision", "assumed"), "default"),
    "entered": "entered",
}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def figure(value: float) -> str:
    """Four significant figures. Rounding is for display alone."""
    rounded = float(f"{value:.4g}")
    if rounded == 0 or 1e-4 <= abs(rounded) < 1e6:
        return f"{rounded:.8f}".rstrip("0").rstrip(".")
    mantissa, exponent = f"{rounded:.3e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}×10{str(int(exponent)).translate(_RAISED)}"


@dataclass(frozen=True)
class Step:
    symbol: str
    formula: str
    numbers: str
    value: float
    unit: str
    source: Source
    clause: str
    # The formula as it was computed, and the values of its symbols, for setting it as mathematics.
    expression: str = ""
    put_in: tuple[tuple[str, float], ...] = ()

    @property
    def text(self) -> str:
        parts = (self.symbol, self.formula, self.numbers, figure(self.value))
        return f"{' = '.join(dict.fromkeys(filter(None, parts)))} {self.unit}".strip()


class Working:
    def __init__(self, **symbols: float) -> None:
        self.symbols = symbols
        self.steps: list[Step] = []

    def take(self, symbol: str, value: float, source: Source, unit: str = "", clause: str = "") -> float:
        """A value read from a table."""
        self.symbols[symbol] = value
        self.steps.append(Step(symbol, "", "", value, unit, source, clause))
        return value

    def let(self, symbol: str, formula: str, source: Source, unit: str = "", clause: str = "") -> float:
        value = compute(formula, self.symbols)
        numbers = re.sub(r"\b[A-Za-z]\w*", lambda name: self._put_in(name[0]), formula)
        put_in = tuple((name, self.symbols[name]) for name in symbols_in(formula))
        self.symbols[symbol] = value
        self.steps.append(
            Step(symbol, typeset(formula), typeset(numbers), value, unit, source, clause, formula, put_in)
        )
        return value

    def values(self, *symbols: str) -> dict[str, float]:
        return {symbol: self.symbols[symbol] for symbol in symbols}

    def _put_in(self, name: str) -> str:
        shown = figure(self.symbols[name]) if name in self.symbols else name
        return f"({shown})" if "×" in shown or shown.startswith("-") else shown


@dataclass(frozen=True)
class Calculation:
    """`verdict` is compliant, non_compliant or not_computable; None where there is no limit."""

    symbol: str
    value: float | None
    unit: str
    limit: float | None
    verdict: str | None
    steps: list[Step]
    notes: list[str] = field(default_factory=list)


def verdict(passes: bool) -> str:
    return "compliant" if passes else "non_compliant"
