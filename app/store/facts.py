"""Named values about the database itself."""

from sqlalchemy import Connection, delete, insert, inspect, select
from sqlmodel import col

from app.store.tables import Fact

# When it changes, tablets look for work that the server has lost.
RESTORED_AT = "restored_at"
_TABLES = "tables"


def set_fact(connection: Connection, name: str, value: str) -> None:
    connection.execute(delete(Fact).where(col(Fact.name) == name))
    connection.execute(insert(Fact).values(name=name, value=value))


def note_own_tables(connection: Connection) -> None:
    set_fact(connection, _TABLES, " ".join([*Fact.metadata.tables, "alembic_version"]))


def own_tables(connection: Connection) -> list[str]:
    """As the release that last migrated the database listed them. Any other table is someone else's."""
    if not inspect(connection).has_table("screenings"):
        return []
    return (connection.scalar(select(col(Fact.value)).where(col(Fact.name) == _TABLES)) or "").split()
