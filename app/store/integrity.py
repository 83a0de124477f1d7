"""What a database can tell of its own soundness."""

from sqlalchemy import Connection

_MOST_FAULTS = 20


def database_faults(connection: Connection) -> list[str]:
    """PostgreSQL has no such check built in, and reports a bad page when it is read."""
    if connection.dialect.name != "sqlite":
        return []
    pages = connection.exec_driver_sql(f"PRAGMA integrity_check({_MOST_FAULTS})").scalars().all()
    if pages != ["ok"]:
        return list(pages)
    orphans = connection.exec_driver_sql("PRAGMA foreign_key_check").fetchmany(_MOST_FAULTS)
    return [f"{table} {row} → {parent}" for table, row, parent, _ in orphans]
