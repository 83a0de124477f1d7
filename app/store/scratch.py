"""Working data that can outgrow memory, kept in temporary files."""

import marshal
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from typing import Any, Self

from app.problems import Problem

_MOST_IN_MEMORY = 100_000


class _Scratch(AbstractContextManager[Any]):
    """A private SQLite file, which is deleted when it is closed."""

    def __init__(self, schema: str) -> None:
        self._database = sqlite3.connect("")
        self._database.executescript(f"PRAGMA journal_mode=OFF; PRAGMA cache_size=-8000; {schema}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        self._database.close()
        if isinstance(error, sqlite3.OperationalError) and error.sqlite_errorname == "SQLITE_FULL":
            raise Problem("disk_full") from error


class Spool(_Scratch):
    """Lists of plain values, read back in the order in which they were added."""

    def __init__(self) -> None:
        super().__init__("CREATE TABLE parts (content)")

    def add(self, part: list[Any]) -> None:
        self._database.execute("INSERT INTO parts VALUES (?)", [marshal.dumps(part)])

    def __iter__(self) -> Iterator[list[Any]]:
        return (marshal.loads(content) for (content,) in self._database.execute("SELECT content FROM parts"))


class SpillingDict(_Scratch):
    """Texts or numbers by text. The latest are in memory, and the earlier on disk."""

    def __init__(self) -> None:
        super().__init__("CREATE TABLE entries (key PRIMARY KEY, value) WITHOUT ROWID")
        self._latest: dict[str, Any] = {}
        self._has_spilled = False

    def get(self, key: str) -> Any:
        if key in self._latest or not self._has_spilled:
            return self._latest.get(key)
        found = self._database.execute("SELECT value FROM entries WHERE key = ?", [key]).fetchone()
        return found and found[0]

    def put(self, key: str, value: str | int | None) -> None:
        if len(self._latest) >= _MOST_IN_MEMORY:
            self._database.executemany("REPLACE INTO entries VALUES (?, ?)", sorted(self._latest.items()))
            self._latest, self._has_spilled = {}, True
        self._latest[key] = value

    def first(self, key: str, value: str | int) -> Any:
        """The value that the key has already, or else this one, which it keeps."""
        if (earlier := self.get(key)) is not None:
            return earlier
        self.put(key, value)
        return value


class Places(_Scratch):
    """Points with a whole number as their id, and a note that is carried along."""

    def __init__(self, reach_degrees: tuple[float, float]) -> None:
        """Points are neighbours within so many degrees of latitude and of longitude."""
        super().__init__("CREATE TABLE places (id INTEGER PRIMARY KEY, latitude, longitude, strip, note)")
        self._north, self._east = reach_degrees

    def add(self, places: Iterable[Iterable[Any]]) -> None:
        """Each is its id, latitude, longitude and note."""
        strip = f"CAST((?2 + 90) / {self._north} AS INTEGER)"
        self._database.executemany(f"INSERT INTO places VALUES (?1, ?2, ?3, {strip}, ?4)", map(tuple, places))

    def neighbours(self, most: int) -> Iterator[tuple[Any, ...]]:
        """Each point with a positive id, in order, beside up to `most` neighbours that have lower ids."""
        self._database.execute("CREATE INDEX nearby ON places (strip, longitude, latitude)")
        near = (
            "SELECT id FROM places INDEXED BY nearby "
            "WHERE strip IN (one.strip - 1, one.strip, one.strip + 1) "
            f"AND longitude BETWEEN one.longitude - {self._east} AND one.longitude + {self._east} "
            f"AND abs(latitude - one.latitude) <= {self._north} AND id < one.id LIMIT {most}"
        )
        columns = ", ".join(
            f"{side}.{name}" for side in ("one", "other") for name in ("id", "latitude", "longitude", "note")
        )
        return self._database.execute(
            f"SELECT {columns} FROM places one CROSS JOIN places other ON other.id IN ({near}) "
            "WHERE one.id > 0 ORDER BY one.id"
        )
