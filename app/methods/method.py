"""What a screening method offers. A folder here is one if its `method.py` defines `METHOD`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from app.i18n.messages import Text
from app.methods.answers import Facts
from app.methods.bands import Bounds
from app.methods.result import Result


@dataclass(frozen=True)
class Method:
    title: Text
    # Raised whenever a result could change.
    version: str
    # The codes of the structural systems to which it gives a result.
    systems: Sequence[str]
    # The names of the answers that it needs and does not have yet.
    missing: Callable[[Facts], list[str]]
    evaluate: Callable[[Facts, Bounds], Result]
    # Its data, which the tablet's copy of the method reads too.
    table: Mapping[str, Any]
    # A system's vulnerability class, if the method gives classes.
    class_of: Callable[[str, Facts], str | None] = lambda _system, _facts: None
