"""The one way in which a screening or its building is written.

A save, a row of an import, a verdict or a move is an `Edit`: what it needs, and a pure function that decides
which rows to store. `write_edits` loads for all the edits, lets each decide, and stores the rows.
"""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import NamedTuple
from zoneinfo import ZoneInfo

from sqlmodel import Session

from app.problems import Problem
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs, load_batch
from app.store.driver import run_statements


class Edit(NamedTuple):
    needs: Needs
    # Gives new rows and new versions of rows, or raises a `Problem`. It alters nothing.
    decide: Callable[[Batch], Rows]


class Written(NamedTuple):
    """How one edit ended."""

    batch: Batch
    rows: Rows = ()
    refusal: Problem | None = None

    def accepted(self) -> "Written":
        if self.refusal:
            raise self.refusal
        return self


def write_edits(session: Session, zone: ZoneInfo, edits: Sequence[Edit]) -> list[Written]:
    """Each edit sees those before it. A refused one leaves no trace, and the rest go on."""
    batch = load_batch(session, zone, [edit.needs for edit in edits])
    outcomes = []
    for edit in edits:
        try:
            rows = edit.decide(batch)
        except Problem as problem:
            outcomes.append(Written(batch, refusal=problem))
        else:
            batch.put(rows)
            outcomes.append(Written(batch, rows))
    run_statements(session, batch.statements(session.connection().dialect))
    return outcomes


def _write_gathered(session: Session, gathered: list[tuple[ZoneInfo, Edit]]) -> list[Written]:
    return write_edits(session, gathered[0][0], [edit for _, edit in gathered])


def begin_write(larzeh: Installation, edit: Edit) -> Future[Written]:
    """Edits that arrive together share one commit. The result comes once that is on the disk."""
    return larzeh.database.write_together(_write_gathered, (larzeh.settings.timezone, edit))


def write(larzeh: Installation, edit: Edit) -> Written:
    return begin_write(larzeh, edit).result().accepted()
