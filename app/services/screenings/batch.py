"""The rows that a batch of edits works on, in memory: as they were loaded, and as they will be stored."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import cast
from zoneinfo import ZoneInfo

from sqlalchemy import Dialect
from sqlmodel import SQLModel

from app.fields.declaration import Values
from app.problems import Problem
from app.services.accounts.access import Actor, permitted_building, permitted_screening
from app.services.buildings.list_row import Rules, with_list_row
from app.services.buildings.loading import row_statements
from app.services.buildings.visits import with_second_visit_settled
from app.services.campaigns.hazard_zones import Zones
from app.services.maps.areas import Areas
from app.services.screenings.revisions import filling_first_revision
from app.services.screenings.views import Belongings, ScreeningView
from app.store.driver import Statement
from app.store.rows import changed, new_row_statements, update_statements
from app.store.tables import Building, Campaign, Conflict, Delivery, Screening

Rows = Sequence[SQLModel]


@dataclass
class Batch:
    """Looking up what was never asked for raises `KeyError`, so that it cannot pass for absent."""

    zone: ZoneInfo
    campaigns: dict[Actor, dict[str, Campaign]] = field(default_factory=dict)
    # Each campaign that a building here belongs to, whether or not an actor can still see it.
    every_campaign: dict[str, Campaign] = field(default_factory=dict)
    screenings: dict[str, Screening | None] = field(default_factory=dict)
    buildings: dict[str, Building | None] = field(default_factory=dict)
    # Every building with one of these site codes and one of these blocks is loaded.
    refs: set[str] = field(default_factory=set)
    blocks: set[str] = field(default_factory=lambda: {""})
    # A screening's answers at a revision.
    past_answers: dict[tuple[str, int], Values] = field(default_factory=dict)
    deliveries: dict[str, list[Delivery]] = field(default_factory=lambda: defaultdict(list))
    belongings: Belongings = field(default_factory=Belongings)
    hazard_zones: Zones = field(default_factory=dict)
    areas: Areas | None = None
    # The import that hides the buildings which this batch writes, or 0.
    staging_id: int = 0
    is_locked: bool = True
    _visits: dict[str | None, dict[str, Screening]] = field(default_factory=lambda: defaultdict(dict))
    _ids_by_code: dict[tuple[str, str | None, str], str] = field(default_factory=dict)
    _stored: dict[tuple[type, str], SQLModel] = field(default_factory=dict)
    _latest: dict[tuple[type, str], SQLModel] = field(default_factory=dict)
    _appended: list[SQLModel] = field(default_factory=list)

    def screening_for(self, actor: Actor, screening_id: str, *, to_edit: bool = False) -> Screening:
        return permitted_screening(
            self.campaigns[actor], actor, self.screenings[screening_id], to_edit=to_edit
        )

    def building_for(self, actor: Actor, building_id: str | None) -> Building:
        return permitted_building(self.campaigns[actor], self.buildings[building_id] if building_id else None)

    def building(self, building_id: str | None) -> Building | None:
        """A building that was merged leads to the one that took its place."""
        found = self.buildings[building_id] if building_id else None
        return self.building(found.merged_into) if found and found.merged_into else found

    def building_with_code(self, campaign_id: str, answers: Values) -> Building | None:
        ref, block = answers.get("ref"), answers.get("block") or ""
        if not ref:
            return None
        if ref not in self.refs or block not in self.blocks:
            raise KeyError((ref, block))
        return self.building(self._ids_by_code.get((campaign_id, ref, block)))

    def screenings_of(self, building: Building) -> list[Screening]:
        return list(self._visits[building.id].values())

    def view(self, screening_id: str) -> ScreeningView:
        screening = self.screenings[screening_id]
        if screening is None:
            raise Problem("not_found")
        return self.belongings.view(screening, self.every_campaign[screening.campaign_id])

    def _file_screening(self, screening: Screening) -> None:
        if former := self.screenings.get(screening.id):
            del self._visits[former.building_id][former.id]
        self.screenings[screening.id] = self._visits[screening.building_id][screening.id] = screening
        self.past_answers[screening.id, screening.revision] = screening.answers

    def _file_building(self, building: Building) -> None:
        if former := self.buildings.get(building.id):
            self._ids_by_code.pop((former.campaign_id, former.ref, former.block), None)
        self.buildings[building.id] = building
        self._ids_by_code[building.campaign_id, building.ref, building.block] = building.id

    def _file(self, row: SQLModel, versions: dict[tuple[type, str], SQLModel]) -> None:
        """Only screenings, buildings and conflicts ever change. The other tables are only added to."""
        if type(row) is Screening:
            self._file_screening(row)
        elif type(row) is Building:
            self._file_building(row)
        elif type(row) is Conflict:
            self.belongings.conflicts[row.id] = row
        else:
            if type(row) is Delivery:
                self.deliveries[row.screening_id].append(row)
            self._appended.append(row)
            return
        versions[type(row), row.id] = row

    def remember(self, rows: Iterable[Screening | Building | Conflict]) -> None:
        """Rows as the database has them."""
        for row in rows:
            self._file(row, self._stored)

    def remember_visits(self, visits: Iterable[Screening]) -> None:
        """One that was asked for and absent has just been made elsewhere, and counts only as a visit."""
        for visit in visits:
            if visit.id not in self.screenings:
                self.remember([visit])
            elif self.screenings[visit.id] is None:
                self._visits[visit.building_id][visit.id] = visit

    def _buildings_affected_by(self, row: SQLModel) -> list[str | None]:
        if type(row) is Screening and row.status != "draft":
            former = self.screenings.get(row.id)
            return [row.building_id, former.building_id if former and former.status != "draft" else None]
        return [row.id] if type(row) is Building else []

    def visits_after(self, rows: Rows) -> Iterable[Screening]:
        """Those from which `put` would work its buildings out."""
        affected = [building_id for row in rows for building_id in self._buildings_affected_by(row)]
        visits = {
            id_: one
            for building_id in filter(None, affected)
            for id_, one in self._visits[building_id].items()
        }
        visits |= {row.id: row for row in rows if type(row) is Screening}
        return (one for one in visits.values() if one.status != "draft")

    def put(self, rows: Rows) -> None:
        """New rows, and new versions of rows. Each building that they affect is listed afresh."""
        affected: list[str | None] = []
        for row in rows:
            affected += self._buildings_affected_by(row)
            self._file(row, self._latest)
        for building_id in dict.fromkeys(filter(None, affected)):
            if building := self.buildings[building_id]:
                rules = Rules(self.every_campaign[building.campaign_id], self.zone, self.areas)
                visits = self.screenings_of(building)
                if building.staging_id != self.staging_id:
                    # Once a surveyor's work rests on a building, an import that fails must not sweep it away.
                    building = changed(building, staging_id=self.staging_id)
                self._file(
                    with_list_row(with_second_visit_settled(building, visits), visits, rules), self._latest
                )

    def statements(self, dialect: Dialect) -> Iterator[Statement]:
        """A building gives up its code before a new one takes it, and is made before a screening joins it."""
        updates = [(self._stored[key], row) for key, row in self._latest.items() if key in self._stored]
        new = [row for key, row in self._latest.items() if key not in self._stored]
        yield from update_statements(dialect, (pair for pair in updates if type(pair[0]) is Building))
        yield from new_row_statements(dialect, [*new, *self._appended])
        yield from update_statements(dialect, (pair for pair in updates if type(pair[0]) is not Building))
        for stored, wanted in updates:
            if type(stored) is Screening and type(wanted) is Screening:
                yield from filling_first_revision(dialect, stored, wanted)
        buildings = ((self._stored.get(key), row) for key, row in self._latest.items() if key[0] is Building)
        yield from row_statements(dialect, cast(Iterable[tuple[Building | None, Building]], buildings))
