"""What has been done about a building. No status changes a score. See docs/programme.md."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

STEPS = ("planned", "study", "design", "tender", "works", "done")
STOPS = ("on_hold", "cancelled")
STATUSES = (*STEPS, *STOPS)
# These close the building, and its occupants count as reached.
RESOLUTIONS = ("retrofitted", "replaced", "vacated")
FINDINGS = ("not_needed", "needs_retrofit", "needs_replacement")
RESULTS = (*RESOLUTIONS, *FINDINGS)


class Record(NamedTuple):
    """It is stored. Dates and instants are ISO text, and money is millions of rials."""

    status: str
    result: str | None
    date: str
    note: str | None = None
    # In all, so far.
    spent: int | None = None
    author_id: str | None = None
    recorded_at: str = ""
    # Of a resolution: the occupants who were at risk until then.
    occupants_at_risk: int = 0

    def says_the_same(self, other: "Record") -> bool:
        return self[:5] == other[:5]


def records_of(stored: Iterable[Mapping[str, Any]] | None) -> list[Record]:
    return [Record(**record) for record in stored or ()]


def needs_reason(records: Sequence[Record], new: Record) -> bool:
    """To stop, or to step back. The works that follow a study's finding are no step back."""
    last = next((record for record in reversed(records) if record.status in STEPS), None)
    if new.status in STOPS or last is None:
        return new.status in STOPS
    if last.result in RESOLUTIONS:
        return new.result not in RESOLUTIONS
    calls_for_works = last.result in ("needs_retrofit", "needs_replacement") and new.status != "study"
    return STEPS.index(new.status) < STEPS.index(last.status) and not calls_for_works


def resolution(records: Sequence[Record]) -> Record | None:
    """The record that closed it, if it is still closed. Vacated and then replaced, it closed when vacated."""
    closed = list(takewhile(lambda record: record.result in RESOLUTIONS, reversed(records)))
    return next((record for record in closed if record.result == closed[-1].result), None)


def finding(records: Sequence[Record]) -> str | None:
    """What the latest study found. That no works are needed holds only until something else is recorded."""
    found = next((record for record in reversed(records) if record.result in FINDINGS), None)
    return (
        None if found is None or (found.result == "not_needed" and found is not records[-1]) else found.result
    )


def has_started(records: Sequence[Record], since: str) -> bool:
    """Work that is on hold has started if it had before. A finding from before `since` starts nothing."""
    last = next((record for record in reversed(records) if record.status != "on_hold"), None)
    if last is None or last.status in ("planned", "cancelled"):
        return False
    return last.result not in FINDINGS or last.recorded_at > since


def spent_on(records: Sequence[Record]) -> int:
    return next((record.spent for record in reversed(records) if record.spent is not None), 0)
