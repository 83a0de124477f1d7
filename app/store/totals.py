"""The SQL of the running totals, so that a dashboard or a country's map need not read a million rows.

In its expressions, `@.` stands for the building's row.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Connection

from app.store.sql import differ, group_key, whole_part_sql
from app.store.tables import FILTERABLE, GROUPED, VISIT_COUNTS

# The sides of a `MapCell` and of a `RegionCell`, in degrees: 64 pixels of a web map at zoom 9, and at zoom 6.
CELL_DEGREES = 360 / 2**11
REGION_DEGREES = 360 / 2**8
_STAGING = "coalesce((SELECT id FROM stagings WHERE id = @.staging_id), 0)"


@dataclass(frozen=True)
class RunningTotal:
    dialect: str
    table: str
    grouped: dict[str, str]
    summed: dict[str, str]
    counted_if: str = "NOT @.hidden"

    @property
    def _key(self) -> str:
        return group_key(self.grouped.values())

    @property
    def reads(self) -> str:
        return " ".join([_STAGING, *self.grouped.values(), *self.summed.values(), self.counted_if])

    def _upsert(self, selected: str) -> str:
        columns = ", ".join(["lane", "staging_id", "key", *self.grouped, *self.summed])
        added = ", ".join(f"{name} = {self.table}.{name} + excluded.{name}" for name in self.summed)
        on_conflict = f"ON CONFLICT (staging_id, key, lane) DO UPDATE SET {added}"
        return f"INSERT INTO {self.table} ({columns}) {selected} {on_conflict};"

    def _count(self, sign: str) -> str:
        values = ", ".join(
            [_STAGING, self._key, *self.grouped.values(), *(sign + one for one in self.summed.values())]
        )
        if self.dialect == "sqlite":
            return self._upsert(f"SELECT 0, {values} WHERE {self.counted_if}")
        group = f"FROM {self.table} WHERE staging_id = {_STAGING} AND key = {self._key}"
        lane = f"coalesce((SELECT lane {group} LIMIT 1 FOR UPDATE SKIP LOCKED), txid_current())"
        return self._upsert(f"SELECT {lane}, {values} WHERE {self.counted_if}")

    def on_insert(self) -> str:
        return self._count("").replace("@.", "NEW.")

    def on_delete(self) -> str:
        return self._count("-").replace("@.", "OLD.")

    def on_update(self) -> str:
        return self.on_delete() + self.on_insert()

    def _counted(self, sums: Iterable[str], groups: list[str]) -> str:
        values = ", ".join([*groups, *(f"sum({one})" for one in sums)])
        positions = ", ".join(str(index + 1) for index in range(len(groups)))
        selected = f"SELECT {values} FROM buildings WHERE {self.counted_if} GROUP BY {positions}"
        return selected.replace("@.", "buildings.")

    def fill(self) -> list[str]:
        groups = ["0 + 0", _STAGING, self._key, *self.grouped.values()]
        return [f"DELETE FROM {self.table}", self._upsert(self._counted(self.summed.values(), groups))]

    def agrees(self, connection: Connection) -> bool:
        """Sums of degrees gather rounding errors, so only the whole numbers are compared."""
        whole = {name: one for name, one in self.summed.items() if not name.endswith("itudes")}
        sums = ", ".join(f"sum({name})" for name in whole)
        kept = f"SELECT staging_id, key, {sums} FROM {self.table} GROUP BY 1, 2 HAVING sum(buildings) <> 0"
        return not differ(connection, kept, self._counted(whole.values(), [_STAGING, self._key]))

    def publish(self) -> str:
        """An import's totals join the rest when its `Staging` is deleted."""
        staged, groups = f"FROM {self.table} WHERE staging_id = OLD.id", ", ".join(["key", *self.grouped])
        sums = ", ".join(f"sum({name})" for name in self.summed)
        return self._upsert(f"SELECT 0, 0, {groups}, {sums} {staged} GROUP BY {groups}") + f"DELETE {staged};"


def _columns(*names: str) -> dict[str, str]:
    return {name: f"@.{name}" for name in names}


def _cells(dialect: str, table: str, degrees: float, *names: str) -> RunningTotal:
    cell = {
        "x": whole_part_sql(dialect, f"(@.longitude + 180) / {degrees}"),
        "y": whole_part_sql(dialect, f"(@.latitude + 90) / {degrees}"),
    }
    return RunningTotal(
        dialect,
        table,
        _columns("campaign_id") | cell | _columns(*names),
        {"buildings": "1", "latitudes": "@.latitude", "longitudes": "@.longitude", "numbers": "@.number"},
        "NOT @.hidden AND @.latitude IS NOT NULL AND @.longitude IS NOT NULL",
    )


def running_totals(dialect: str) -> list[RunningTotal]:
    sums = {"occupants": "coalesce(@.occupants, 0)", "spanning_bands": "CAST(@.spans_bands AS INTEGER)"}
    one_each, classed = {"buildings": "1"}, _columns("campaign_id", "band", "priority")
    covered = one_each | {
        "occupants": sums["occupants"],
        "surveyed": "CASE WHEN @.outcome = 'not_surveyed' THEN 0 ELSE 1 END",
        "approved": "CASE WHEN @.outcome <> 'not_surveyed' AND @.review = 'approved' THEN 1 ELSE 0 END",
    }
    traits = classed | _columns("importance_group", "use", "era", "hazards")
    return [
        RunningTotal(
            dialect,
            "tallies",
            _columns("campaign_id", *GROUPED, "stage"),
            one_each | sums | _columns(*VISIT_COUNTS),
        ),
        _cells(dialect, "map_cells", CELL_DEGREES, "band", "priority"),
        _cells(dialect, "region_cells", REGION_DEGREES, *FILTERABLE, "stage"),
        RunningTotal(dialect, "city_totals", classed | _columns("province", "county", "city"), covered),
        RunningTotal(dialect, "trait_totals", traits, covered),
    ]
