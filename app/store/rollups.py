"""Running totals of the buildings, so that a dashboard or a country's map need not read a million rows.

Triggers keep them, whichever code or process writes. They follow from `buildings` alone, so migrations
know nothing of the triggers: these are dropped before an upgrade and made again after it.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Connection

from app.store.sql import whole_part_sql

# The side of a `MapCell`, in degrees: 64 pixels of a web map at zoom 9.
CELL_DEGREES = 360 / 2**11


@dataclass(frozen=True)
class _Rollup:
    """In its expressions, `@.` stands for the building's row."""

    table: str
    grouped: dict[str, str]
    summed: dict[str, str]
    counted_if: str

    @property
    def _key(self) -> str:
        """A unique index would take two NULLs for different, so the group is also spelt out."""
        return " || '/' || ".join(f"coalesce(CAST({one} AS TEXT), '')" for one in self.grouped.values())

    def _upsert(self, selected: str) -> str:
        columns = ", ".join(["staging_id", "key", *self.grouped, *self.summed])
        added = ", ".join(f"{name} = {self.table}.{name} + excluded.{name}" for name in self.summed)
        on_conflict = f"ON CONFLICT (staging_id, key) DO UPDATE SET {added}"
        return f"INSERT INTO {self.table} ({columns}) {selected} {on_conflict};"

    def _groups(self) -> list[str]:
        return [
            "coalesce((SELECT id FROM stagings WHERE id = @.staging_id), 0)",
            self._key,
            *self.grouped.values(),
        ]

    def count(self, row: str, sign: str) -> str:
        values = ", ".join([*self._groups(), *(f"{sign}{one}" for one in self.summed.values())])
        return self._upsert(f"SELECT {values} WHERE {self.counted_if}").replace("@.", f"{row}.")

    def _counted(self, sums: Iterable[str], groups: list[str]) -> str:
        values = ", ".join([*groups, *(f"sum({one})" for one in sums)])
        positions = ", ".join(str(index + 1) for index in range(len(groups)))
        selected = f"SELECT {values} FROM buildings WHERE {self.counted_if} GROUP BY {positions}"
        return selected.replace("@.", "buildings.")

    def count_all(self) -> str:
        return self._upsert(self._counted(self.summed.values(), self._groups()))

    def agrees(self, connection: Connection) -> bool:
        """Sums of degrees gather rounding errors, so only the whole numbers are compared."""
        whole = {name: one for name, one in self.summed.items() if not name.endswith("itudes")}
        kept = f"SELECT staging_id, key, {', '.join(whole)} FROM {self.table} WHERE buildings <> 0"
        counted = self._counted(whole.values(), self._groups()[:2])
        return not any(
            connection.exec_driver_sql(f"{one} EXCEPT {other}").first()
            for one, other in ((kept, counted), (counted, kept))
        )

    def publish(self) -> str:
        """An import's totals join the rest when its `Staging` is deleted."""
        staged = f"FROM {self.table} WHERE staging_id = OLD.id"
        return (
            self._upsert(f"SELECT 0, key, {', '.join([*self.grouped, *self.summed])} {staged}")
            + f"DELETE {staged};"
        )


_TALLIED = (
    "campaign_id",
    "importance_group",
    "outcome",
    "last_visit_result",
    "band",
    "score",
    "system",
    "stage",
)
_WATCHED = (*_TALLIED, "hidden", "staging_id", "occupants", "latitude", "longitude")
_TRIGGERS = ("count_insert", "count_update", "count_delete", "count_published")
ROLLUP_TABLES = ("tallies", "map_cells")


def _rollups(dialect: str) -> list[_Rollup]:
    cell = {
        "x": whole_part_sql(dialect, f"(@.longitude + 180) / {CELL_DEGREES}"),
        "y": whole_part_sql(dialect, f"(@.latitude + 90) / {CELL_DEGREES}"),
    }
    return [
        _Rollup(
            "tallies",
            {name: f"@.{name}" for name in _TALLIED},
            {"buildings": "1", "occupants": "coalesce(@.occupants, 0)"},
            "NOT @.hidden",
        ),
        _Rollup(
            "map_cells",
            {"campaign_id": "@.campaign_id", **cell, "band": "@.band"},
            {"buildings": "1", "latitudes": "@.latitude", "longitudes": "@.longitude", "numbers": "@.number"},
            "NOT @.hidden AND @.latitude IS NOT NULL AND @.longitude IS NOT NULL",
        ),
    ]


def rollups_agree(connection: Connection) -> bool:
    return all(rollup.agrees(connection) for rollup in _rollups(connection.dialect.name))


def drop_triggers(connection: Connection) -> None:
    is_sqlite = connection.dialect.name == "sqlite"
    for name in _TRIGGERS:
        connection.exec_driver_sql(
            f"DROP TRIGGER IF EXISTS {name}" if is_sqlite else f"DROP FUNCTION IF EXISTS {name} CASCADE"
        )


def _create_trigger(connection: Connection, name: str, event: str, body: str) -> None:
    start = f"CREATE TRIGGER {name} AFTER {event} FOR EACH ROW"
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql(f"{start} BEGIN {body} END")
    else:
        function = f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql"
        function += f" AS $$ BEGIN {body} RETURN NULL; END $$"
        connection.exec_driver_sql(f"{function}; {start} EXECUTE FUNCTION {name}()")


def recount_rollups(connection: Connection) -> None:
    for rollup in _rollups(connection.dialect.name):
        connection.exec_driver_sql(f"DELETE FROM {rollup.table}")
        connection.exec_driver_sql(rollup.count_all())


def rebuild_rollups(connection: Connection) -> None:
    """Count every building afresh, and make the triggers."""
    drop_triggers(connection)
    recount_rollups(connection)
    rollups = _rollups(connection.dialect.name)
    add, take = (
        "".join(one.count(row, sign) for one in rollups) for row, sign in (("NEW", ""), ("OLD", "-"))
    )
    events = (
        "INSERT ON buildings",
        f"UPDATE OF {', '.join(_WATCHED)} ON buildings",
        "DELETE ON buildings",
        "DELETE ON stagings",
    )
    bodies = (add, take + add, take, "".join(one.publish() for one in rollups))
    for name, event, body in zip(_TRIGGERS, events, bodies, strict=True):
        _create_trigger(connection, name, event, body)
