"""Import a table's rows into a campaign."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.formats.table_in import Row
from app.problems import Fault, Problem
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.lookalikes import CELL_DEGREES, Neighbourhood, cell_of, cells_around
from app.services.campaigns.managing import insert_campaign
from app.services.importing.planning import Plan, Progress, is_incomplete, plan_rows
from app.services.importing.storing import store_plan, sweep_abandoned
from app.services.installation.folder import Installation
from app.store.tables import Building, Campaign

_CHUNK = 1000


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


def _seems_swapped(values: Values) -> bool:
    """Iran lies at 25 to 40 degrees north and 44 to 64 east, so the two cannot be mistaken."""
    return bool(44 <= values.get("latitude", 0) <= 64 and 25 <= values.get("longitude", 0) <= 40)


def _stored_near(session: Session, campaign: Campaign, rows: list[Row]) -> Iterator[Values]:
    """Positions come from an index; the answers of a whole campaign would not fit in memory."""
    if not rows:
        return
    latitudes = [row.values["latitude"] for row in rows]
    placed = (
        select(col(Building.number), col(Building.latitude), col(Building.longitude))
        .filter_by(campaign_id=campaign.id, hidden=False)
        .where(col(Building.latitude).between(min(latitudes) - CELL_DEGREES, max(latitudes) + CELL_DEGREES))
    )
    # Made only once a stored building turns up, which spares a campaign's first import.
    cells = cache(lambda: {cell for row in rows for cell in cells_around(row.values)})
    near = sorted(
        number or 0
        for number, latitude, longitude in session.exec(placed.execution_options(yield_per=_CHUNK))
        if latitude is not None and longitude is not None and cell_of(latitude, longitude) in cells()
    )
    for start in range(0, len(near), _CHUNK):
        some = col(Building.number).in_(near[start : start + _CHUNK])
        yield from map(dict, session.exec(select(Building.answers).where(some)))


def _lookalikes(session: Session, campaign: Campaign, plan: Plan) -> list[tuple[int, int | str]]:
    rows = [
        planned.row for planned in plan.rows if planned.is_new and Neighbourhood.can_place(planned.row.values)
    ]
    around: Neighbourhood[int | str] = Neighbourhood()
    for answers in _stored_near(session, campaign, rows):
        if Neighbourhood.can_place(answers):
            around.add(answers, answers["name"])
    found = []
    for row in rows:
        found += [(row.number, twin) for twin in around.twins(row.values)[:1]]
        around.add(row.values, row.number)
    return found


def _report(session: Session, campaign: Campaign, plan: Plan) -> ImportReport:
    rows = plan.rows
    return ImportReport(
        new_buildings=sum(one.is_new for one in rows),
        new_screenings=sum(one.adds_screening and not one.held for one in rows),
        updated=sum(one.does_something and not (one.is_new or one.held) for one in rows),
        held=sum(one.held for one in rows),
        unchanged=sum(not one.does_something for one in rows),
        incomplete_rows=[one.row.number for one in rows if one.adds_screening and is_incomplete(one.changes)],
        swapped_rows=[one.row.number for one in rows if _seems_swapped(one.row.values)],
        lookalikes=_lookalikes(session, campaign, plan),
        faults=plan.faults,
    )


def import_rows(
    larzeh: Installation,
    actor: Actor,
    rows: Sequence[Row],
    campaign_name: str | None = None,
    *,
    dry_run: bool = False,
    skip_faulty: bool = False,
    progress: Progress = lambda _: None,
) -> ImportReport:
    """A campaign that does not exist yet is made. `progress` counts each row twice: planned, then stored."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        try:
            campaign, is_new = find_campaign(session, actor, campaign_name), False
        except Problem:
            campaign, is_new = Campaign(name=campaign_name or ""), True
    sweep_abandoned(larzeh, campaign.id)
    with larzeh.database.reading() as session:
        plan = plan_rows(session, campaign, rows, progress)
        report = _report(session, campaign, plan)
    if plan.faults and not skip_faulty:
        raise Problem("invalid_rows", plan.faults)
    report.new_campaign = is_new
    if not dry_run:
        if is_new:
            with larzeh.database.writing() as session:
                insert_campaign(session, actor, campaign)
        store_plan(larzeh, actor, campaign, plan, progress)
    return report
