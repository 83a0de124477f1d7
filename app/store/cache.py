"""The one cache: the rows of a query, for as long as nothing in the database has changed."""

import threading
from collections.abc import Hashable, Sequence
from typing import Any

from sqlalchemy import Select, String, cast, func, select
from sqlmodel import Session

_MOST_ROWS = 30_000


class Cache:
    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._version: Hashable = None
        self._rows: dict[Hashable, Sequence[Any]] = {}

    def get(self, version: Hashable, question: Hashable) -> Sequence[Any] | None:
        with self._turn:
            return self._rows.get(question) if version == self._version else None

    def keep(self, version: Hashable, question: Hashable, rows: Sequence[Any]) -> None:
        with self._turn:
            # An answer with no rows takes room too.
            held = sum(len(kept) + 100 for kept in self._rows.values())
            if version != self._version or held + len(rows) > _MOST_ROWS:
                self._version, self._rows = version, {}
            if len(rows) <= _MOST_ROWS:
                self._rows[question] = rows


def remembered_rows(session: Session, query: Select[*tuple[Any, ...]]) -> Sequence[Any]:
    """A writer's session has no cache, since it sees its own changes."""
    connection, cache = session.connection(), session.info.get("cache")
    if cache is None:
        return connection.execute(query).all()
    # On SQLite the session was given its version. On PostgreSQL its snapshot is one.
    if "version" not in session.info:
        session.info["version"] = connection.scalar(select(cast(func.txid_current_snapshot(), String)))
    compiled = query.compile(connection)
    version, question = session.info["version"], (str(compiled), repr(compiled.params))
    if (rows := cache.get(version, question)) is None:
        cache.keep(version, question, rows := connection.execute(query).all())
    found: Sequence[Any] = rows
    return found
