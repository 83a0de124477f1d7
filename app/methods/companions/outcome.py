"""What a companion's calculation gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from app.methods.working import Working, verdict
from app.problems import Fault, Problem

# The inputs by name, already read. One that was left blank is None.
Given = Mapping[str, Any]


@dataclass
class Outcome:
    work: Working = field(default_factory=Working)
    results: dict[str, Any] = field(default_factory=dict)
    # Only the checks that were made, or are "incomplete".
    verdicts: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # What a check that was begun still wants. The other results stand.
    faults: list[Fault] = field(default_factory=list)

    def judge(self, check: str, passes: bool) -> None:
        # One limit failed is not mended by another one met.
        if self.verdicts.get(check) != "non_compliant":
            self.verdicts[check] = verdict(passes)

    def can_check(self, check: str, given: Given, *own: str, also: tuple[str, ...] = ()) -> bool:
        """A check begins with any of its `own` inputs, and then needs them all, and `also`."""
        if all(given[name] is None for name in own):
            return False
        if wanted := missing(given, *own, *also):
            self.faults += wanted
            self.verdicts[check] = "incomplete"
        return not wanted


def missing(given: Given, *names: str) -> list[Fault]:
    return [Fault(name, "required") for name in names if given[name] is None]


def refuse(faults: list[Fault]) -> None:
    if faults:
        raise Problem("invalid_input", faults)


def at_most(value: float, limit: float) -> bool:
    """A sum such as 3.2 × 15 must not exceed 48 by a rounding error."""
    return round(value - limit, 9) <= 0
