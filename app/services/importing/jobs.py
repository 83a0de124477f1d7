"""An import from the page: checked, previewed and then stored, with its progress in the database."""

import logging
import threading
import time
from dataclasses import asdict, replace
from datetime import timedelta
from itertools import islice
from typing import IO, Any

from sqlmodel import Session, col, select, update

from app.fields.declaration import FIELDS, Values
from app.fields.values import printable
from app.formats.cells import read_limited
from app.formats.table_in import Table, read_table
from app.i18n.messages import LANGUAGES
from app.problems import Problem, invalid
from app.services.access import Actor, find_campaign, visible_campaigns
from app.services.importing.tables import ImportReport, import_rows
from app.services.installation import Installation
from app.store.tables import ImportJob, now

RUNNING = ("checking", "storing")
_MOST_LISTED = 100
_PREVIEWED_ROWS = 5
_SILENCE = timedelta(minutes=2)


def _findings(report: ImportReport) -> Values:
    """Long lists are cut, and their lengths kept."""
    listed = {name: getattr(report, name) for name in ("incomplete_rows", "lookalikes")}
    faults = [
        {
            "row": fault.row,
            "field": fault.field,
            **{language: fault.message(language) for language in LANGUAGES},
        }
        for fault in report.faults[:_MOST_LISTED]
    ]
    return {
        **asdict(replace(report, incomplete_rows=[], lookalikes=[], faults=[])),
        **{name: entries[:_MOST_LISTED] for name, entries in listed.items()},
        **{f"{name}_count": len(entries) for name, entries in listed.items()},
        "faults": faults,
        "faulty_rows": len({fault.row for fault in report.faults}),
    }


class _Run:
    def __init__(self, larzeh: Installation, actor: Actor, job: ImportJob) -> None:
        self.larzeh, self.actor, self.job = larzeh, actor, job
        self.done, self._noted_at = 0, time.monotonic()

    def _note(self, **values: Any) -> None:
        with self.larzeh.database.writing() as session:
            session.exec(
                update(ImportJob).filter_by(id=self.job.id).values(updated_at=now(), done=self.done, **values)
            )

    def _advance(self, rows: int) -> None:
        self.done += rows
        if time.monotonic() - self._noted_at > 0.5:
            self._noted_at = time.monotonic()
            self._note()

    def _table(self) -> Table:
        content = self.larzeh.files.path(self.job.file_hash).read_bytes()
        return read_table(content, {int(index): name for index, name in self.job.mapping.items()})

    def _import(self) -> None:
        table, is_preview = self._table(), self.job.status == "checking"
        rows = []
        while chunk := list(islice(table.rows, 1000)):
            rows += chunk
            self._advance(len(chunk))
        self._note(total=len(rows) * (2 if is_preview else 3))
        report = import_rows(
            self.larzeh,
            self.actor,
            rows,
            self.job.campaign_id,
            dry_run=is_preview,
            skip_faulty=is_preview or self.job.skip_faulty,
            progress=self._advance,
        )
        shown = {
            "headings": table.headings,
            "placed": table.placed,
            "examples": table.examples,
            "preview": [row.values for row in rows if not row.faults][:_PREVIEWED_ROWS],
        }
        self._note(status="checked" if is_preview else "stored", findings=_findings(report) | shown)

    def __call__(self) -> None:
        try:
            self._import()
        except Exception as error:
            if not isinstance(error, Problem):
                logging.getLogger(__name__).exception("An import failed")
            problem = error if isinstance(error, Problem) else Problem("server_error")
            self._note(
                status="failed", failure={language: problem.message(language) for language in LANGUAGES}
            )


def _start(larzeh: Installation, actor: Actor, job: ImportJob) -> None:
    threading.Thread(target=_Run(larzeh, actor, job), daemon=True).start()


def _find(session: Session, actor: Actor, job_id: str) -> ImportJob:
    actor.require("manager")
    job = session.get(ImportJob, job_id)
    if job is None or job.campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    return job


def is_running(job: ImportJob) -> bool:
    """One that has been silent for long died with its server."""
    return job.status in RUNNING and job.updated_at > now() - _SILENCE


def upload_table(
    larzeh: Installation, actor: Actor, campaign: str, file_name: str, file: IO[bytes]
) -> ImportJob:
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign_id = find_campaign(session, actor, campaign).id
    file_hash = larzeh.files.put(read_limited(file))
    job = ImportJob(
        campaign_id=campaign_id, author_id=actor.id, file_name=printable(file_name)[:200], file_hash=file_hash
    )
    with larzeh.database.writing() as session:
        session.add(job)
    _start(larzeh, actor, job)
    return job


def check_again(larzeh: Installation, actor: Actor, job_id: str, mapping: dict[str, str]) -> None:
    """`mapping` gives a field, or "" to leave it out, for each column by its index."""
    chosen = [name for name in mapping.values() if name]
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        for index, name in mapping.items():
            if name and (name not in FIELDS or chosen.count(name) > 1):
                raise invalid(f"column_{index}", "mapped_twice" if name in FIELDS else "unknown_field")
        if is_running(job) or job.status == "stored":
            return
        job.sqlmodel_update(
            {
                "mapping": job.mapping | mapping,
                "status": "checking",
                "done": 0,
                "total": 0,
                "updated_at": now(),
            }
        )
    _start(larzeh, actor, job)


def confirm_import(larzeh: Installation, actor: Actor, job_id: str, *, skip_faulty: bool) -> None:
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        if job.status != "checked":
            return
        if job.findings["faulty_rows"] and not skip_faulty:
            raise Problem("invalid_rows")
        job.sqlmodel_update(
            {"skip_faulty": skip_faulty, "status": "storing", "done": 0, "total": 0, "updated_at": now()}
        )
    _start(larzeh, actor, job)


def get_import(larzeh: Installation, actor: Actor, job_id: str) -> ImportJob:
    with larzeh.database.reading() as session:
        return _find(session, actor, job_id)


def recent_imports(larzeh: Installation, actor: Actor) -> list[ImportJob]:
    actor.require("manager")
    with larzeh.database.reading() as session:
        visible = select(ImportJob).where(col(ImportJob.campaign_id).in_(visible_campaigns(session, actor)))
        return list(session.exec(visible.order_by(col(ImportJob.updated_at).desc()).limit(10)))
