"""Import a table's rows into a campaign.

The rows stream through twice: all are checked and planned, and only then are any stored. Between the two they
wait on disk, so a table of any length takes the same memory.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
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
from app.store.scratch import Places, SpillingDict, Spool
from app.store.tables import Campaign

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
) -> ImportReport:
    """A campaign that does not exist yet is made. `progress` counts each row twice: planned, then stored."""
    source, report = source or Source(), ImportReport(most_listed=most_listed)
    campaign, report.new_campaign = campaign_to_fill(larzeh, actor, campaign_name)
    report.own_columns |= {key: OwnSample() for key in source.own_keys}
    sweep_abandoned(larzeh, campaign.id)
    with Spool() as spool:
        with larzeh.database.reading() as session:
            zones = known_zones(session) if source.foresees else {}
            for row_count, plan in _plans(session, campaign, iter(rows), report, source.on_refused):
                if source.foresees:
                    report.add_foreseen(foresee(session, larzeh.settings.timezone, actor, zones, plan.rows))
                if not dry_run and (changes := changes_to_store(plan)):
                    spool.add(changes)
                progress(row_count)
        if report.faults and not skip_faulty:
            refusal = Problem("invalid_rows", report.faults)
            refusal.unlisted_faults = report.counts["faults"] - len(report.faults)
            raise refusal
        if not dry_run:
            if report.new_campaign:
                with larzeh.database.writing() as session:
                    insert_campaign(session, actor, campaign)
            progress(report.unchanged + report.faulty_rows)
            details = {
                "file_name": source.name,
                "new": report.new_buildings,
                "changed": report.updated + report.held,
            }
            report.entry_id = store_changes(
                larzeh, actor, campaign, spool, progress, details, report.own_columns
            )
    return report
