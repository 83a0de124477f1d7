"""The database's own index of the buildings' words: FTS5 on SQLite, and pg_trgm on PostgreSQL.

Both index runs of three letters, so they find a word inside another. A shorter word is sought by reading the
texts, and so is every word where the database lacks the index.
"""

import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from functools import cache

from sqlalchemy import ColumnElement, Connection, Integer, String, column, literal_column, table
from sqlalchemy.exc import DatabaseError, DBAPIError
from sqlmodel import col, select

from app.store.sql import Position
from app.store.tables import ListRow

# SQLite keeps several tables whose names begin with it.
TEXT_INDEX = "building_words"
_RUN = 3
# Without the runs' positions it takes a third of the room.
_TRIGRAMS = "tokenize='trigram case_sensitive 1', columnsize=0, detail=none"
_WORDS = table(TEXT_INDEX, column("rowid", Integer), column(TEXT_INDEX))
_TRIGGERS = ("index_words", "forget_words", "index_new_words")
# pg_trgm skips punctuation, and `search_key` spells six Persian letters with it.
_MARKS, _AS_LETTERS = "!#$&()", "qwxzvj"


@cache
def sqlite_has_trigrams() -> bool:
    """They came with SQLite 3.34, and a build may lack FTS5 altogether."""
    with closing(sqlite3.connect(":memory:")) as trial, suppress(sqlite3.OperationalError):
        trial.execute(f"CREATE VIRTUAL TABLE trial USING fts5(text, {_TRIGRAMS})")
        return True
    return False


def is_declared(name: str | None, *_: object) -> bool:
    """For Alembic, which must leave the text index alone."""
    return not (name or "").startswith(TEXT_INDEX)


def is_text_index_as_it_should_be(connection: Connection) -> bool:
    """A SQLite file can move to a machine whose SQLite can do more, or less."""
    if connection.dialect.name != "sqlite":
        return True
    trigger = connection.exec_driver_sql("SELECT 1 FROM sqlite_master WHERE name = ?", (_TRIGGERS[0],))
    return bool(trigger.first()) == sqlite_has_trigrams()


def drop_text_index(connection: Connection) -> None:
    if connection.dialect.name != "sqlite":
        connection.exec_driver_sql(f"DROP INDEX IF EXISTS {TEXT_INDEX}")
        return
    for name in _TRIGGERS:
        connection.exec_driver_sql(f"DROP TRIGGER IF EXISTS {name}")
    if sqlite_has_trigrams():
        connection.exec_driver_sql(f"DROP TABLE IF EXISTS {TEXT_INDEX}")


def _as_letters(text: str) -> str:
    return f"translate({text}, '{_MARKS}', '{_AS_LETTERS}')"


def build_text_index(connection: Connection) -> None:
    drop_text_index(connection)
    run = connection.exec_driver_sql
    if connection.dialect.name != "sqlite":
        # The extension may not be installed, or not be this user's to make.
        with suppress(DBAPIError), connection.begin_nested():
            run("CREATE EXTENSION IF NOT EXISTS pg_trgm")
            trigrams = f"{_as_letters('search_text')} gin_trgm_ops"
            run(f"CREATE INDEX {TEXT_INDEX} ON list_rows USING gin ({trigrams})")
    elif sqlite_has_trigrams():
        content = "content=list_rows, content_rowid=number"
        run(f"CREATE VIRTUAL TABLE {TEXT_INDEX} USING fts5(search_text, {content}, {_TRIGRAMS})")
        run(f"INSERT INTO {TEXT_INDEX} ({TEXT_INDEX}) VALUES ('rebuild')")
        add = f"INSERT INTO {TEXT_INDEX} (rowid, search_text) VALUES (NEW.number, NEW.search_text);"
        remove = f"INSERT INTO {TEXT_INDEX} ({TEXT_INDEX}, rowid, search_text) "
        remove += "VALUES ('delete', OLD.number, OLD.search_text);"
        events = (
            f"INSERT ON list_rows BEGIN {add}",
            f"DELETE ON list_rows BEGIN {remove}",
            "UPDATE OF search_text ON list_rows WHEN OLD.search_text <> NEW.search_text "
            f"BEGIN {remove} {add}",
        )
        for name, event in zip(_TRIGGERS, events, strict=True):
            run(f"CREATE TRIGGER {name} AFTER {event} END")


def is_text_index_sound(connection: Connection) -> bool:
    """Against one that is built afresh, since SQLite's own check would hold the write lock throughout.

    PostgreSQL keeps its index itself.
    """
    if connection.dialect.name != "sqlite" or not sqlite_has_trigrams():
        return True
    run = connection.exec_driver_sql
    run(f"CREATE VIRTUAL TABLE temp.fresh USING fts5(search_text, content='', {_TRIGRAMS})")
    run("INSERT INTO fresh (rowid, search_text) SELECT number, search_text FROM list_rows")
    run("CREATE VIRTUAL TABLE temp.due USING fts5vocab(fresh, instance)")
    run(f"CREATE VIRTUAL TABLE temp.kept USING fts5vocab(main, {TEXT_INDEX}, instance)")
    sums = "SELECT count(*), total(doc * unicode(term)) FROM "
    try:
        return run(f"{sums} due").one() == run(f"{sums} kept").one()
    except DatabaseError:
        return False
    finally:
        for name in ("kept", "due", "fresh"):
            run(f"DROP TABLE temp.{name}")


def _runs(word: str) -> list[str]:
    return [word[start : start + _RUN] for start in range(len(word) - _RUN + 1)]


def has_words(dialect: str | None, words: Sequence[str]) -> list[ColumnElement[bool]]:
    """Each word is a `search_key`. The index proposes buildings, and their texts decide."""
    holding = [Position(ListRow.search_text, word) > 0 for word in words]
    indexed = [word for word in words if len(word) >= _RUN]
    if dialect == "postgresql":
        spelt = literal_column(_as_letters("list_rows.search_text"), String)
        letters = str.maketrans(_MARKS, _AS_LETTERS)
        return [*(spelt.like(f"%{word.translate(letters)}%") for word in indexed), *holding]
    if dialect != "sqlite" or not indexed or not sqlite_has_trigrams():
        return holding
    # A search key holds no quotation mark.
    runs = " ".join(f'"{run}"' for word in indexed for run in _runs(word))
    return [col(ListRow.number).in_(select(_WORDS.c.rowid).where(_WORDS.c[TEXT_INDEX].match(runs))), *holding]
