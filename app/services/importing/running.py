"""The two jobs of an uploaded file: checking it, and storing it."""

from typing import IO

from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.fields.own import is_own
from app.formats.tables.mapping import TableMapping
from app.formats.tables.reading import Table, read_table
from app.problems import Problem
from app.services.campaigns.own_fields import own_fields
from app.services.importing.findings import MOST_LISTED, changes_found, findings, headings_key
from app.services.importing.known import change_the_known
from app.services.importing.refused_rows import RefusedRows
from app.services.importing.storing import sweep
from app.services.importing.tables import ImportReport, Source, campaign_to_fill, import_rows
from app.services.installation.folder import Installation
from app.services.jobs.running import Run, job_kind
from app.services.screenings.merging import without
from app.store.tables import Campaign, ImportJob, Job, now

_LARGEST_IN_SERVER = 100_000
_RECENT_FILES = 100


def _upload_of(larzeh: Installation, job: Job) -> ImportJob | None:
    """A command's import has none until it is planned, and then none with a file."""
    with larzeh.database.reading() as session:
        upload = session.get(ImportJob, job.details.get("upload", ""))
    return upload if upload and upload.file_hash else None


def _is_large(larzeh: Installation, job: Job) -> bool:
    path = larzeh.files.path(upload.file_hash) if (upload := _upload_of(larzeh, job)) else None
    return path is not None and path.is_file() and path.stat().st_size > _LARGEST_IN_SERVER


def _read(run: Run, upload: ImportJob, file: IO[bytes], campaign: Campaign, choices: Values) -> Table:
    return read_table(
        file,
        {int(index): name for index, name in upload.mapping.items()},
        choices=TableMapping.read(choices),
        keep_columns=True,
        own_fields=own_fields(campaign),
        zone=run.larzeh.settings.timezone,
    )


def _earlier_choices(run: Run, table: Table) -> tuple[Values, str] | None:
    """The campaign's latest mapping of a file with the same headings, and that file's name."""
    key, sheets = headings_key(table), {sheet.name for sheet in table.account.sheets}
    recent = (
        select(ImportJob)
        .filter_by(campaign_id=run.job.campaign_id)
        .order_by(col(ImportJob.updated_at).desc())
    )
    with run.larzeh.database.reading() as session:
        for upload in session.exec(recent.limit(_RECENT_FILES).execution_options(yield_per=5)):
            if upload.choices and key in (keys := upload.findings.get("keys", ())):
                dropped = []
                # The header's row holds only for a file that is laid out as that one was.
                if key == keys[-1]:
                    dropped.append("header_row")
                if not sheets.issuperset(upload.choices.get("sheets", ())):
                    dropped.append("sheets")
                return without(upload.choices, dropped), upload.file_name
    return None


def _go_through(run: Run, upload: ImportJob, file: IO[bytes]) -> None:
    larzeh, is_preview, refused = run.larzeh, run.job.kind == "check", RefusedRows()
    campaign, _ = campaign_to_fill(larzeh, run.actor, upload.campaign_id)
    choices = upload.choices
    origin = {name: upload.findings[name] for name in ("keys", "reused") if name in upload.findings}
    table = _read(run, upload, file, campaign, choices)
    first_key = origin.get("keys", [headings_key(table)])[0]
    if not upload.findings and not choices and (earlier := _earlier_choices(run, table)):
        choices, origin["reused"] = earlier
        table = _read(run, upload, file, campaign, choices)

    def keep_findings(session: Session, _job: Job, report: ImportReport) -> None:
        found = findings(table, report, campaign) | origin | {"keys": [first_key, headings_key(table)]}
        if not is_preview:
            found |= {
                name: upload.findings[name] for name in changes_found(report) if name in upload.findings
            }
        refused_hash = (content := refused.content()) and larzeh.files.put(content)
        kept = {"findings": found, "choices": choices, "refused_hash": refused_hash, "updated_at": now()}
        session.get_one(ImportJob, upload.id).sqlmodel_update(kept)

    own_keys = list(filter(is_own, table.columns))
    report = import_rows(
        larzeh,
        run.actor,
        table.rows,
        upload.campaign_id,
        dry_run=is_preview,
        skip_faulty=is_preview or upload.skip_faulty,
        most_listed=MOST_LISTED,
        source=Source(upload.file_name, own_keys, is_preview, refused.add, table.height, keep_findings),
        run=run,
    )
    if is_preview:
        with run.batch() as (session, job):
            keep_findings(session, job, report)
            job.state = "done"


@job_kind("check", "import", must_finish=False, is_heavy=_is_large)
def _check_or_store(run: Run) -> None:
    """One that was cut off before it was published starts afresh, if its file is here."""
    if run.job.is_reversible:
        return change_the_known(run)
    sweep(run.larzeh, run.job.id)
    if (upload := _upload_of(run.larzeh, run.job)) is None:
        raise Problem("interrupted")
    with run.larzeh.files.path(upload.file_hash).open("rb") as file:
        return _go_through(run, upload, file)
