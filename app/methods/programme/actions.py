"""Which action a building is proposed for, and its cost at first-year prices."""

from collections.abc import Mapping
from types import MappingProxyType

ACTIONS = ("study", "retrofit", "replace")
# The rows of the table that a manager can change for a whole programme, each with its usual action.
USUAL_ACTIONS: Mapping[str, str] = MappingProxyType(
    {"very_high": "replace", "high": "retrofit", "rest": "study", "not_surveyed": "none", "low": "none"}
)
AS_FOUND = {"needs_retrofit": "retrofit", "needs_replacement": "replace", "not_needed": "none"}


def row_of(priority: str, basis: str, decision: str | None, *, is_surveyed: bool) -> str:
    """A key of `USUAL_ACTIONS`, or "closed"."""
    if priority in ("closed", "low"):
        return priority
    if not is_surveyed:
        return "not_surveyed"
    if priority == "very_high":
        return "high" if decision == "detailed_study" else "very_high"
    return "high" if priority == "high" and basis != "damage" else "rest"


def proposed_action(row: str, finding: str | None, actions: Mapping[str, str]) -> tuple[str, str]:
    """The action or "none", and the row or the study's finding that gave it."""
    action = actions.get(row, "none")
    if finding is None or (action == "none" and row in ("closed", "low", "not_surveyed")):
        return action, row
    return AS_FOUND[finding], finding


def base_cost(area_m2: float | None, rate: int | None, quote: int | None = None) -> int | None:
    """In millions of rials, rounded up. Areas have two decimals, and one of zero is unknown."""
    if quote is not None:
        return max(quote, 1)
    if not area_m2 or rate is None:
        return None
    return max(-(-round(area_m2 * 100) * rate // 100), 1)
