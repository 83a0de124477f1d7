"""Running an import job, with its progress in the database.

A large one takes a process of its own, which gives its memory back and leaves the server's core to tablets.
"""

import json
import logging
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from typing import IO, Any

from sqlmodel import col, select, update

from app.fields.declaration import Values
from app.fields.own import is_own
from app.formats.tables.mapping import TableMapping
from app.formats.tables.reading import Table, read_table
from app.i18n.messages import LANGUAGES
from app.interpreter import tune_interpreter
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.campaigns.own_fields import own_fields
from app.services.importing.findings import MOST_LISTED, changes_found, findings, headings_key
from app.services.importing.refused_rows import RefusedRows
from app.services.importing.storing import sweep_abandoned
from app.services.importing.tables import Source, campaign_to_fill, import_rows
from app.services.installation.folder import Installation
from app.services.screenings.merging import without
from app.services.screenings.undoing import undo
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.tables import Campaign, ImportJob, now

RUNNING = ("checking", "storing", "undoing")
_LARGEST_IN_SERVER, _MOST_UNDONE_IN_SERVER = 100_000, 1000
_HEARTBEAT_SECONDS = 20
_RECENT_JOBS = 100
_large_turn = threading.Lock()


class _Run:
    def __init__(self, larzeh: Installation, actor: Actor, job: ImportJob) -> None:
        self.larzeh, self.actor, self.job = larzeh, actor, job
        self.done, self._noted_at = 0, time.monotonic()

    def _note(self, **values: Any) -> None:
        with self.larzeh.database.writing(side_by_side=True) as session:
            running = update(ImportJob).filter_by(id=self.job.id).where(col(ImportJob.status).in_(RUNNING))
            session.exec(running.values(updated_at=now(), **values))

    def _advance(self, rows: int) -> None:
        self.done += rows
        if time.monotonic() - self._noted_at > 0.5:
            self._noted_at = time.monotonic()
            self._note(done=self.done)

    def _read(self, file: IO[bytes], campaign: Campaign, choices: Values) -> Table:
        return read_table(
            file,
            {int(index): name for index, name in self.job.mapping.items()},
            choices=TableMapping.read(choices),
            keep_columns=True,
            own_fields=own_fields(campaign),
            zone=self.larzeh.settings.timezone,
        )

    def _earlier_choices(self, table: Table) -> tuple[Values, str] | None:
        """The campaign's latest mapping of a file with the same headings, and that file's name."""
        key, sheets = headings_key(table), {sheet.name for sheet in table.account.sheets}
        jobs = (
            select(ImportJob)
            .filter_by(campaign_id=self.job.campaign_id)
            .order_by(col(ImportJob.updated_at).desc())
        )
        with self.larzeh.database.reading() as session:
            for job in session.exec(jobs.limit(_RECENT_JOBS).execution_options(yield_per=5)):
                if job.choices and key in (keys := job.findings.get("keys", ())):
                    # The header's row holds only for a file that is laid out as that one was.
                    dropped = ["header_row"] * (key == keys[-1])
                    dropped += ["sheets"] * (not sheets.issuperset(job.choices.get("sheets", ())))
                    return without(job.choices, dropped), job.file_name
        return None

    def _import(self) -> None:
        job, is_preview, refused = self.job, self.job.status == "checking", RefusedRows()
        campaign, _ = campaign_to_fill(self.larzeh, self.actor, job.campaign_id)
        choices, origin = (
            job.choices,
            {name: job.findings[name] for name in ("keys", "reused") if name in job.findings},
        )
        with self.larzeh.files.path(job.file_hash).open("rb") as file:
            table = self._read(file, campaign, choices)
            first_key = origin.get("keys", [headings_key(table)])[0]
            if not job.findings and not choices and (earlier := self._earlier_choices(table)):
                choices, origin["reused"] = earlier
                table = self._read(file, campaign, choices)
            self._note(total=table.height * (1 if is_preview else 2))
            report = import_rows(
                self.larzeh,
                self.actor,
                table.rows,
                job.campaign_id,
                dry_run=is_preview,
                skip_faulty=is_preview or job.skip_faulty,
                progress=self._advance,
                most_listed=MOST_LISTED,
                source=Source(job.file_name, list(filter(is_own, table.columns)), is_preview, refused.add),
            )
        found = findings(table, report, campaign) | origin | {"keys": [first_key, headings_key(table)]}
        if not is_preview:
            found |= {name: job.findings[name] for name in changes_found(report) if name in job.findings}
        refused_hash = (content := refused.content()) and self.larzeh.files.put(content)
        status = "checked" if is_preview else "stored"
        self._note(
            status=status,
            findings=found,
            choices=choices,
            refused_hash=refused_hash,
            entry_id=report.entry_id,
        )

    def work(self) -> None:
        if self.job.status == "undoing" and self.job.entry_id:
            sweep_abandoned(self.larzeh, self.job.campaign_id)
            undo(self.larzeh, self.actor, self.job.entry_id, self._advance)
            self._note(status="undone")
        else:
            self._import()

    def fail(self, error: Exception) -> None:
        if not isinstance(error, Problem):
            logging.getLogger(__name__).error("An import failed", exc_info=error)
        problem = error if isinstance(error, Problem) else Problem("server_error")
        # Where even this cannot be stored, the job's silence tells.
        with suppress(Problem):
            status = "stored" if self.job.status == "undoing" else "failed"
            self._note(status=status, failure={one: problem.full_message(one) for one in LANGUAGES})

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
    is_large = (
        job.total > _MOST_UNDONE_IN_SERVER
        if job.status == "undoing"
        else larzeh.files.path(job.file_hash).stat().st_size > _LARGEST_IN_SERVER
    )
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
