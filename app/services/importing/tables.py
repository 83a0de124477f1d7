"""Import a table's rows into a campaign.

The rows stream through twice: all are checked and planned, and only then are any stored. Between the two they
wait on disk, so a table of any length takes the same memory.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from sqlmodel import Session

from app.fields.declaration import Values
from app.formats.table_in import Row
from app.problems import Fault, Problem
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.lookalikes import NEAR_DEGREES
from app.services.campaigns.managing import insert_campaign
from app.services.importing.duplicates import DuplicateSearch
from app.services.importing.planning import Plan, Planner, Progress, is_incomplete
from app.services.importing.storing import ROWS_AT_ONCE, changes_to_store, store_changes, sweep_abandoned
from app.services.installation.folder import Installation
from app.store.scratch import Places, SpillingDict, Spool
from app.store.tables import Campaign


@dataclass
class ImportReport:
    new_buildings: int = 0
    new_screenings: int = 0
    updated: int = 0
    held: int = 0
    unchanged: int = 0
    new_campaign: bool = False
    incomplete_rows: list[int] = field(default_factory=list)
    swapped_rows: list[int] = field(default_factory=list)
    # A row, and the earlier row's number or the stored building's name that it resembles.
    lookalikes: list[tuple[int, int | str]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    faulty_rows: int = 0
    # The most entries that each of the four lists keeps, and the length that it would have had.
    most_listed: int | None = None
    counts: Counter[str] = field(default_factory=Counter)

    def note(self, name: str, entries: Iterable[Any]) -> None:
        listed = getattr(self, name)
        for entry in entries:
            self.counts[name] += 1
            if self.most_listed is None or len(listed) < self.most_listed:
                listed.append(entry)

    def add(self, plan: Plan) -> None:
        rows = plan.rows
        self.new_buildings += sum(planned.is_new for planned in rows)
        self.new_screenings += sum(planned.adds_screening and not planned.held for planned in rows)
        self.updated += sum(
            planned.does_something and not (planned.is_new or planned.held) for planned in rows
        )
        self.held += sum(planned.held for planned in rows)
        self.unchanged += sum(not planned.does_something for planned in rows)
        self.faulty_rows += len({fault.row for fault in plan.faults})
        visits = (planned for planned in rows if planned.adds_screening)
        self.note(
            "incomplete_rows", (planned.row.number for planned in visits if is_incomplete(planned.changes))
        )
        self.note(
            "swapped_rows", (planned.row.number for planned in rows if _seems_swapped(planned.row.values))
        )
        self.note("faults", plan.faults)


def _seems_swapped(values: Values) -> bool:
    """Iran lies at 25 to 40 degrees north and 44 to 64 east, so the two cannot be mistaken."""
    return bool(44 <= values.get("latitude", 0) <= 64 and 25 <= values.get("longitude", 0) <= 40)


def _plans(
    session: Session, campaign: Campaign, rows: Iterator[Row], report: ImportReport
) -> Iterator[tuple[int, Plan]]:
    """How many rows each part has, and its plan. The report is whole once the last has been taken."""
    with SpillingDict() as earlier_rows, Places(NEAR_DEGREES) as places:
        planner, duplicates = Planner(session, campaign, earlier_rows), DuplicateSearch(places)
        while part := list(islice(rows, ROWS_AT_ONCE)):
            report.add(plan := planner.plan(part))
            duplicates.add(planned.row for planned in plan.rows if planned.is_new)
            yield len(part), plan
        report.note("lookalikes", duplicates.found(session, campaign))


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
) -> ImportReport:
    """A campaign that does not exist yet is made. `progress` counts each row twice: planned, then stored."""
    actor.require("manager")
    report = ImportReport(most_listed=most_listed)
    with larzeh.database.reading() as session:
        try:
            campaign = find_campaign(session, actor, campaign_name)
        except Problem:
            campaign, report.new_campaign = Campaign(name=campaign_name or ""), True
    sweep_abandoned(larzeh, campaign.id)
    with Spool() as spool:
        with larzeh.database.reading() as session:
            for row_count, plan in _plans(session, campaign, iter(rows), report):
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
            store_changes(larzeh, actor, campaign, spool, progress)
    return report
