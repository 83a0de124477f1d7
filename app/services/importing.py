"""Store a table's buildings and screenings, all or nothing."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from uuid import UUID, uuid5
from zoneinfo import ZoneInfo

from sqlmodel import Session

from app.fields.declaration import Values
from app.formats.table_in import Row
from app.problems import Fault, Problem
from app.services.access import Actor, find_campaign
from app.services.campaigns import insert_campaign
from app.services.installation import Installation
from app.services.lookalikes import lookalike_rows
from app.services.placement import building_by_id, building_by_ref, listed_fields, refresh_building, set_ref
from app.services.ranking import result_of
from app.services.revisions import append_revision
from app.services.save_request import digest
from app.store.tables import Building, Campaign, Screening


@dataclass
class ImportReport:
    new_buildings: int = 0
    new_screenings: int = 0
    updated: int = 0
    unchanged: int = 0
    new_campaign: bool = False
    incomplete_rows: list[int] = field(default_factory=list)
    lookalikes: list[tuple[int, int]] = field(default_factory=list)


class _Importer:
    """Ids that the table does not give are derived from its content, so the same file finds its own rows."""

    def __init__(self, session: Session, actor: Actor, campaign: Campaign, zone: ZoneInfo) -> None:
        self.session, self.actor, self.campaign, self.zone = session, actor, campaign, zone
        self.report = ImportReport()
        self.faults: list[Fault] = []
        self._occurrences: Counter[str] = Counter()
        self._first_rows: dict[str, int] = {}

    def _derived_id(self, name: str) -> str:
        return str(uuid5(UUID(self.campaign.id), name))

    def _building_id(self, row: Row) -> str:
        if given := row.ids.get("building_id"):
            holder = building_by_id(self.session, given)
            return self._derived_id(given) if holder and holder.campaign_id != self.campaign.id else given
        # Blocks on one site can be alike in every cell; each such row is a building.
        content = digest(row.values)
        self._occurrences[content] += 1
        return self._derived_id(f"{content}/{self._occurrences[content]}")

    def _building(self, row: Row) -> tuple[Building, bool]:
        building_id = self._building_id(row)
        by_ref = building_by_ref(self.session, self.campaign.id, row.values)
        if known := by_ref or building_by_id(self.session, building_id):
            return set_ref(known, row.values) if row.values.get("ref") else known, False
        building = set_ref(Building(id=building_id, campaign_id=self.campaign.id), row.values)
        self.session.add(building)
        self.session.flush()
        return building, True

    def _screening_id(self, row: Row, building: Building) -> str:
        given = row.ids.get("screening_id")
        if given and (
            (holder := self.session.get(Screening, given)) is None or holder.building_id == building.id
        ):
            return given
        return self._derived_id(f"{building.id}/{given or row.values.get('visit_date')}")

    def _store_screening(self, row: Row, building: Building, screening_id: str) -> bool:
        screening = self.session.get(Screening, screening_id) or Screening(
            id=screening_id, campaign_id=self.campaign.id, building_id=building.id, author_id=self.actor.id
        )
        if screening.import_digest == (row_digest := digest(row.values)):
            return False
        screening.import_digest = row_digest
        # A blank cell leaves an answer alone, but a stated default, such as "no", clears it.
        stated: Values = dict.fromkeys(row.stated) | row.values
        changes = {name: value for name, value in stated.items() if screening.answers.get(name) != value}
        if screening.status == "draft":
            changes["status"] = "submitted"
            self.report.new_screenings += 1
        if changes:
            append_revision(self.session, self.actor, screening, changes)
        return bool(changes)

    def store(self, row: Row) -> None:
        building, is_new = self._building(row)
        listed = listed_fields(row.values)
        has_answers = len(row.values) > len(listed) or "screening_id" in row.ids
        screening_id = self._screening_id(row, building) if has_answers else None
        if (first := self._first_rows.setdefault(screening_id or building.id, row.number)) != row.number:
            self.faults.append(Fault("ref", "repeated_row", {"row": first}, row=row.number))
            return
        before = building.answers
        building.listed = (building.listed or {}) | listed
        changed = self._store_screening(row, building, screening_id) if screening_id else False
        refresh_building(self.session, building, self.zone)
        self.report.new_buildings += is_new
        self.report.updated += not is_new and (changed or building.answers != before)
        self.report.unchanged += not (is_new or changed) and building.answers == before
        if has_answers and result_of(row.values, self.campaign.bounds).outcome == "incomplete":
            self.report.incomplete_rows.append(row.number)


def store_rows(
    session: Session, actor: Actor, campaign: Campaign, rows: Iterable[Row], zone: ZoneInfo
) -> ImportReport:
    importer = _Importer(session, actor, campaign, zone)
    for row in rows:
        importer.store(row)
    if importer.faults:
        raise Problem("invalid_rows", importer.faults)
    return importer.report


def import_rows(
    larzeh: Installation,
    actor: Actor,
    rows: Sequence[Row],
    campaign_name: str | None = None,
    *,
    dry_run: bool = False,
    track: Callable[[Sequence[Row]], Iterable[Row]] = iter,
) -> ImportReport:
    """A campaign that does not exist yet is made. `track` can show progress as the rows go by."""
    actor.require("manager")
    if faults := [fault for row in rows for fault in row.faults]:
        raise Problem("invalid_rows", faults)
    with larzeh.database.writing() as session:
        try:
            campaign, is_new = find_campaign(session, actor, campaign_name), False
        except Problem:
            campaign, is_new = insert_campaign(session, actor, campaign_name or ""), True
        report = store_rows(session, actor, campaign, track(rows), larzeh.settings.timezone)
        if dry_run:
            session.rollback()
    report.new_campaign = is_new
    report.lookalikes = lookalike_rows(rows)
    return report
