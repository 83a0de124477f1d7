"""Import a table's rows into a campaign.

The rows stream through twice: all are checked and planned, and only then are any stored. Between the two they
wait on disk, so a table of any length takes the same memory.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from itertools import islice

from sqlmodel import Session

from app.formats.tables.reading import Row
from app.problems import Fault, Problem
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.lookalikes import NEAR_DEGREES
from app.services.campaigns.hazard_zones import known_zones
from app.services.campaigns.managing import insert_campaign
from app.services.importing.duplicates import DuplicateSearch
from app.services.importing.foreseeing import foresee
from app.services.importing.own_columns import OwnSample
from app.services.importing.planning import Plan, Planner, Progress
from app.services.importing.report import ImportReport
from app.services.importing.storing import ROWS_AT_ONCE, changes_to_store, store_changes, sweep_abandoned
from app.services.installation.folder import Installation
from app.services.jobs.running import Run, attended
from app.store.scratch import Places, SpillingDict, Spool
from app.store.tables import Campaign, Job

__all__ = ["ImportReport", "Source", "campaign_to_fill", "import_rows"]

OnRefused = Callable[[Row, list[Fault]], None]


@dataclass(frozen=True)
class Source:
    """The file that rows come from, and what its reader wants to be told."""

    name: str = ""
    # Its own columns in their order, the empty ones too.
    own_keys: Sequence[str] = ()
    # Also work out each change to a known building, which takes about as long as storing it.
    foresees: bool = False
    on_refused: OnRefused | None = None
    # About how many rows it has.
    height: int = 0
    # It is called in the transaction that ends the planning, if the rows are then to be stored.
    on_planned: Callable[[Session, Job, ImportReport], None] | None = None


def _plans(
    session: Session,
    campaign: Campaign,
    rows: Iterator[Row],
    report: ImportReport,
    on_refused: OnRefused | None,
) -> Iterator[tuple[int, Plan]]:
    """How many rows each part has, and its plan. The report is whole once the last has been taken."""
    with SpillingDict() as earlier_rows, Places(NEAR_DEGREES) as places:
        planner, duplicates = Planner(session, campaign, earlier_rows), DuplicateSearch(places)
        while part := list(islice(rows, ROWS_AT_ONCE)):
            report.add(plan := planner.plan(part))
            duplicates.add(planned.row for planned in plan.rows if planned.is_new)
            named = (planned.row for planned in plan.rows if "assignee" in planned.row.ids)
            report.note(
                "unassigned_rows",
                (row.number for row in named if not planner.assignee_id(row.ids["assignee"])),
            )
            if on_refused and plan.faults:
                _pass_on_refused(part, plan, on_refused)
            yield len(part), plan
        report.note("lookalikes", duplicates.found(session, campaign))


def _pass_on_refused(rows: list[Row], plan: Plan, on_refused: OnRefused) -> None:
    accepted = {id(planned.row) for planned in plan.rows}
    for row in rows:
        if id(row) not in accepted:
            on_refused(row, row.faults or [fault for fault in plan.faults if fault.row is row.number])


def campaign_to_fill(larzeh: Installation, actor: Actor, name: str | None) -> tuple[Campaign, bool]:
    """And whether it has yet to be made."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        try:
            return find_campaign(session, actor, name), False
        except Problem:
            return Campaign(name=name or ""), True


def _store(
    run: Run, campaign: Campaign, spool: Spool, report: ImportReport, source: Source, progress: Progress
) -> None:
    with run.batch() as (session, job):
        if report.new_campaign:
            job.campaign_id = insert_campaign(session, run.actor, campaign).id
        changed = report.updated + report.held
        job.details = job.details | {"new": report.new_buildings, "changed": changed}
        # Planning was half of the work.
        job.done, job.total = report.new_buildings + changed, 2 * (report.new_buildings + changed)
        if source.on_planned:
            source.on_planned(session, job, report)
    progress(report.unchanged + report.faulty_rows)
    store_changes(run, campaign, spool, progress, report.own_columns)
    report.entry_id = run.job.id


def import_rows(
    larzeh: Installation,
    actor: Actor,
    rows: Iterable[Row],
    campaign_name: str | None = None,
    *,
    dry_run: bool = False,
    skip_faulty: bool = False,
    progress: Progress = lambda _: None,
    most_listed: int | None = None,
    source: Source | None = None,
    run: Run | None = None,
) -> ImportReport:
    """A campaign that does not exist yet is made. `progress` counts each row twice: planned, then stored.

    Unless it is a dry run, or is already a job's `run`, it is recorded as a job.
    """
    source, report = source or Source(), ImportReport(most_listed=most_listed)
    campaign, report.new_campaign = campaign_to_fill(larzeh, actor, campaign_name)
    report.own_columns |= {key: OwnSample() for key in source.own_keys}
    job = Job(
        campaign_id=None if report.new_campaign else campaign.id,
        kind="import",
        details={"file_name": source.name},
    )
    with nullcontext(run) if run or dry_run else attended(larzeh, actor, job) as run, Spool() as spool:
        sweep_abandoned(larzeh, campaign.id, run.job if run else None)
        planned = run.counting(source.height * (1 if dry_run else 2)) if run else None
        with larzeh.database.reading() as session:
            zones = known_zones(session) if source.foresees else {}
            for row_count, plan in _plans(session, campaign, iter(rows), report, source.on_refused):
                if source.foresees:
                    report.add_foreseen(foresee(session, larzeh.settings.timezone, actor, zones, plan.rows))
                if not dry_run and (changes := changes_to_store(plan)):
                    spool.add(changes)
                progress(row_count)
                if planned:
                    planned(row_count)
        if report.faults and not skip_faulty:
            refusal = Problem("invalid_rows", report.faults)
            refusal.unlisted_faults = report.counts["faults"] - len(report.faults)
            raise refusal
        if run and not dry_run:
            _store(run, campaign, spool, report, source, progress)
    return report
