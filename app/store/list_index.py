"""The SQL that copies a building into `ListEntry` and `ListDetail`. `@.` stands for the building's row."""

from dataclasses import dataclass

from sqlalchemy import Connection

from app.store.sql import differ, group_key
from app.store.tables import GROUPED, VISIT_COUNTS

_KIND = ("campaign_id", *GROUPED, "stage", "spans_bands")
_KIND_KEY = group_key(f"@.{name}" for name in _KIND)


@dataclass(frozen=True)
class ListCopy:
    table: str
    columns: dict[str, str]
    # A statement that must run first, with a gap for its FROM.
    preparing: str = ""

    @property
    def reads(self) -> str:
        return " ".join([*self.columns.values(), "@.hidden"])

    def _copy(self, source: str) -> list[str]:
        selected = f"SELECT {', '.join(self.columns.values())} {source} WHERE NOT @.hidden"
        replaced = ", ".join(f"{name} = excluded.{name}" for name in self.columns if name != "number")
        copy = f"INSERT INTO {self.table} ({', '.join(self.columns)}) {selected} "
        copy += f"ON CONFLICT (number) DO UPDATE SET {replaced};"
        return [self.preparing.format(source), copy] if self.preparing else [copy]

    def on_insert(self) -> str:
        return "".join(self._copy("")).replace("@.", "NEW.")

    def on_delete(self) -> str:
        return f"DELETE FROM {self.table} WHERE number = OLD.number;"

    def on_update(self) -> str:
        """In place, so that a text which stays the same is not indexed again."""
        return f"DELETE FROM {self.table} WHERE number = OLD.number AND NEW.hidden;{self.on_insert()}"

    def fill(self) -> list[str]:
        copying = (statement.replace("@.", "buildings.") for statement in self._copy("FROM buildings"))
        return [f"DELETE FROM {self.table}", *copying]

    def agrees(self, connection: Connection) -> bool:
        """Since two kinds may be alike, an entry's kind is compared by its key."""
        kind = f"(SELECT {_KIND_KEY.replace('@.', '')} FROM kinds WHERE id = kind_id)"
        kept = ", ".join(kind if name == "kind_id" else name for name in self.columns)
        due = ", ".join(_KIND_KEY if name == "kind_id" else value for name, value in self.columns.items())
        return not differ(
            connection,
            f"SELECT {kept} FROM {self.table}",
            f"SELECT {due} FROM buildings WHERE NOT hidden".replace("@.", ""),
        )


def _columns(*names: str) -> dict[str, str]:
    return {name: f"@.{name}" for name in names}


_OF_THIS_KIND = f"SELECT id FROM kinds WHERE key = {_KIND_KEY} LIMIT 1"
LIST_COPIES = [
    ListCopy(
        "list_entries",
        _columns("number", "staging_id", "rank", "priority_rank")
        | _columns("visited_on", "occupants", "latitude", "longitude")
        | {"kind_id": f"({_OF_THIS_KIND})", "is_assigned": "@.assignee_id IS NOT NULL"},
        f"INSERT INTO kinds (key, {', '.join(_KIND)}) "
        f"SELECT DISTINCT {_KIND_KEY}, @.{', @.'.join(_KIND)} {{}} "
        f"WHERE NOT @.hidden AND NOT EXISTS ({_OF_THIS_KIND});",
    ),
    ListCopy(
        "list_details",
        _columns("number", "search_text", "province", "county", "city", "own")
        | _columns("ref", "name_key", "storeys", "year", "assignee_id")
        | _columns("review", "use", "era", "hazards", *VISIT_COUNTS),
    ),
]
