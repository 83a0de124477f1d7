"""The tables that follow from `buildings` alone: the running totals, the list index and the text index.

Triggers keep them, whichever code or process writes. Backups leave them out and migrations know nothing of
the triggers: these are dropped before an upgrade, and everything is worked out afresh after it.
"""

import re

from sqlalchemy import Connection

from app.store.list_index import LIST_COPIES, ListCopy
from app.store.text_index import build_text_index, drop_text_index
from app.store.totals import RunningTotal, running_totals


def _rollups(dialect: str) -> list[RunningTotal | ListCopy]:
    return [*running_totals(dialect), *LIST_COPIES]


ROLLUP_TABLES = (*(rollup.table for rollup in _rollups("sqlite")), "kinds")
# Version 0.1.0 had one trigger for all updates.
_TRIGGERS = ("count_insert", "count_update", "count_delete", "count_published")


def rollups_agree(connection: Connection) -> bool:
    return all(rollup.agrees(connection) for rollup in _rollups(connection.dialect.name))


def drop_triggers(connection: Connection) -> None:
    is_sqlite = connection.dialect.name == "sqlite"
    for name in (*_TRIGGERS, *(f"update_{table}" for table in ROLLUP_TABLES)):
        connection.exec_driver_sql(
            f"DROP TRIGGER IF EXISTS {name}" if is_sqlite else f"DROP FUNCTION IF EXISTS {name} CASCADE"
        )
    drop_text_index(connection)


def _create_trigger(connection: Connection, name: str, event: str, body: str, when: str = "") -> None:
    start = f"CREATE TRIGGER {name} AFTER {event} FOR EACH ROW" + (f" WHEN ({when})" if when else "")
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql(f"{start} BEGIN {body} END")
    else:
        function = f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql"
        function += f" AS $$ BEGIN {body} RETURN NULL; END $$"
        connection.exec_driver_sql(f"{function}; {start} EXECUTE FUNCTION {name}()")


def recount_rollups(connection: Connection) -> None:
    drop_text_index(connection)
    connection.exec_driver_sql("DELETE FROM kinds")
    for rollup in _rollups(connection.dialect.name):
        for statement in rollup.fill():
            connection.exec_driver_sql(statement)
    build_text_index(connection)


def rebuild_rollups(connection: Connection) -> None:
    """Work every rollup out afresh, and make the triggers."""
    drop_triggers(connection)
    recount_rollups(connection)
    dialect = connection.dialect.name
    differs = "IS NOT" if dialect == "sqlite" else "IS DISTINCT FROM"
    rollups = _rollups(dialect)
    for rollup in rollups:
        watched = sorted(set(re.findall(r"@\.(\w+)", rollup.reads)) - {"number"})
        event = f"UPDATE OF {', '.join(watched)} ON buildings"
        when = " OR ".join(f"OLD.{name} {differs} NEW.{name}" for name in watched)
        _create_trigger(connection, f"update_{rollup.table}", event, rollup.on_update(), when)
    on_insert = "".join(rollup.on_insert() for rollup in rollups)
    on_delete = "".join(rollup.on_delete() for rollup in rollups)
    _create_trigger(connection, "count_insert", "INSERT ON buildings", on_insert)
    _create_trigger(connection, "count_delete", "DELETE ON buildings", on_delete)
    published = "".join(total.publish() for total in running_totals(dialect))
    _create_trigger(connection, "count_published", "DELETE ON stagings", published)
