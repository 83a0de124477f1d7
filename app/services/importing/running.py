"""Running an import job, with its progress in the database.

A large one takes a process of its own, which gives its memory back and leaves the server's core to tablets.
"""

import json
import logging
import subprocess
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any

from sqlmodel import col, update

from app.fields.declaration import Values
from app.formats.table_in import Row, read_table
from app.i18n.messages import LANGUAGES
from app.interpreter import tune_interpreter
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.importing.tables import ImportReport, import_rows
from app.services.installation.folder import Installation
from app.services.screenings.merging import without
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.tables import ImportJob, now

RUNNING = ("checking", "storing")
_MOST_LISTED = 100
_PREVIEWED_ROWS = 5
_LARGEST_IN_SERVER = 100_000
_HEARTBEAT_SECONDS = 20
_large_turn = threading.Lock()


def _findings(report: ImportReport) -> Values:
    """Long lists are cut, and their lengths kept."""
    faults = [
        {
            "row": fault.row,
            "field": fault.field,
            **{language: fault.message(language) for language in LANGUAGES},
        }
        for fault in report.faults
    ]
    counts = {
        f"{name}_count": report.counts[name] for name in ("incomplete_rows", "swapped_rows", "lookalikes")
    }
    return without(vars(report), ["counts"]) | counts | {"faults": faults}


class _Run:
    def __init__(self, larzeh: Installation, actor: Actor, job: ImportJob) -> None:
        self.larzeh, self.actor, self.job = larzeh, actor, job
        self.done, self._noted_at = 0, time.monotonic()
        self.preview: list[Values] = []

    def _note(self, **values: Any) -> None:
        with self.larzeh.database.writing(side_by_side=True) as session:
            running = update(ImportJob).filter_by(id=self.job.id).where(col(ImportJob.status).in_(RUNNING))
            session.exec(running.values(updated_at=now(), **values))

    def _advance(self, rows: int) -> None:
        self.done += rows
        if time.monotonic() - self._noted_at > 0.5:
            self._noted_at = time.monotonic()
            self._note(done=self.done)

    def _previewing(self, rows: Iterable[Row]) -> Iterator[Row]:
        for row in rows:
            if not row.faults and len(self.preview) < _PREVIEWED_ROWS:
                self.preview.append(row.values)
            yield row

    def work(self) -> None:
        is_preview = self.job.status == "checking"
        with self.larzeh.files.path(self.job.file_hash).open("rb") as file:
            table = read_table(file, {int(index): name for index, name in self.job.mapping.items()})
            self._note(total=table.height * (1 if is_preview else 2))
            report = import_rows(
                self.larzeh,
                self.actor,
                self._previewing(table.rows),
                self.job.campaign_id,
                dry_run=is_preview,
                skip_faulty=is_preview or self.job.skip_faulty,
                progress=self._advance,
                most_listed=_MOST_LISTED,
            )
        shown = {
            "headings": table.headings,
            "placed": table.placed,
            "examples": table.examples,
            "preview": self.preview,
        }
        self._note(status="checked" if is_preview else "stored", findings=_findings(report) | shown)

    def fail(self, error: Exception) -> None:
        if not isinstance(error, Problem):
            logging.getLogger(__name__).error("An import failed", exc_info=error)
        problem = error if isinstance(error, Problem) else Problem("server_error")
        # Where even this cannot be stored, the job's silence tells.
        with suppress(Problem):
            self._note(status="failed", failure={one: problem.message(one) for one in LANGUAGES})

    def here(self) -> None:
        try:
            self.work()
        except Exception as error:
            self.fail(error)

    def _in_a_process(self) -> None:
        told = [self.larzeh.settings.model_dump(mode="json"), [self.actor.id, self.actor.role], self.job.id]
        command = [sys.executable, "-P", "-m", __name__]
        with _large_turn:
            subprocess.run(command, input=json.dumps(told).encode(), capture_output=True, check=True)

    def apart(self) -> None:
        with ThreadPoolExecutor(1) as pool:
            work = pool.submit(self._in_a_process)
            while wait([work], _HEARTBEAT_SECONDS).not_done:
                with suppress(Problem):
                    self._note()
        if isinstance(error := work.exception(), Exception):
            self.fail(error)


def start_job(larzeh: Installation, actor: Actor, job: ImportJob) -> None:
    run = _Run(larzeh, actor, job)
    is_large = larzeh.files.path(job.file_hash).stat().st_size > _LARGEST_IN_SERVER
    threading.Thread(target=run.apart if is_large else run.here, daemon=True).start()


def _run_as_told() -> None:
    tune_interpreter()
    settings, actor, job_id = json.load(sys.stdin)
    larzeh = open_installation(Settings(**settings))
    with larzeh.database.reading() as session:
        job = session.get_one(ImportJob, job_id)
    run = _Run(larzeh, Actor(*actor), job)
    try:
        run.work()
    except Problem as problem:
        run.fail(problem)


if __name__ == "__main__":
    _run_as_told()
