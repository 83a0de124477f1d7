"""The one way in which a screening or its building is written.

A save, a row of an import, a verdict or a move is an `Edit`: what it needs, and a pure function that decides
which rows to store. `write_edits` loads for all the edits, lets each decide, and stores the rows.
"""

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple
from zoneinfo import ZoneInfo

from sqlmodel import Session

from app.fields.declaration import Values
from app.problems import Problem
from app.services.assessments.register_states import count_failed, slow_registers
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs, load_batch
from app.store.driver import run_statements

_preparing = ThreadPoolExecutor(2)


class Edit(NamedTuple):
    needs: Needs
    # Gives new rows and new versions of rows, or raises a `Problem`. It alters nothing.
    decide: Callable[[Batch], Rows]
    can_wait: bool = False


class Written(NamedTuple):
    """How one edit ended."""

    batch: Batch
    rows: Rows = ()
    refusal: Problem | None = None
    # It was put off, until these registers have been worked out away from the write lock.
    waits_for: Sequence[tuple[str, Values]] = ()

    def accepted(self) -> "Written":
        if self.refusal:
            raise self.refusal
        return self


def _slow_work(batch: Batch, rows: Rows) -> list[tuple[str, Values]]:
    visits = batch.visits_after(rows)
    return [(register, one.answers) for one in visits for register in slow_registers(one.answers)]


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
            if edit.can_wait and (slow := _slow_work(batch, rows)):
                outcomes.append(Written(batch, waits_for=slow))
                continue
            batch.put(rows)
            outcomes.append(Written(batch, rows))
    run_statements(session, batch.statements(session.connection().dialect))
    return outcomes


def _write_gathered(session: Session, gathered: list[tuple[ZoneInfo, Edit]]) -> list[Written]:
    return write_edits(session, gathered[0][0], [edit for _, edit in gathered])


def _submit(larzeh: Installation, edit: Edit, outcome: Future[Written]) -> None:
    def prepare(put_off: Written) -> None:
        try:
            for register, answers in put_off.waits_for:
                count_failed(register, answers)
            _submit(larzeh, edit._replace(can_wait=False), outcome)
        except Exception as error:
            outcome.set_exception(error)

    def settle(attempt: Future[Written]) -> None:
        if error := attempt.exception():
            outcome.set_exception(error)
        elif (written := attempt.result()).waits_for:
            _preparing.submit(prepare, written)
        else:
            outcome.set_result(written)

    larzeh.database.write_together(_write_gathered, (larzeh.settings.timezone, edit)).add_done_callback(
        settle
    )


def begin_write(larzeh: Installation, edit: Edit) -> Future[Written]:
    """Edits that arrive together share one commit. The result comes once that is on the disk."""
    outcome: Future[Written] = Future()
    outcome.set_running_or_notify_cancel()
    _submit(larzeh, edit._replace(can_wait=True), outcome)
    return outcome


def write(larzeh: Installation, edit: Edit) -> Written:
    return begin_write(larzeh, edit).result().accepted()
