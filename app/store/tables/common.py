"""What every table shares."""

import secrets
from datetime import UTC, datetime
from uuid import uuid4

from sqlalchemy import Index, text
from sqlmodel import SQLModel

SQLModel.metadata.naming_convention = {
    "ix": "ix_%(column_0_label)s",
    "uq": "uq_%(table_name)s_%(column_0_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "pk": "pk_%(table_name)s",
}


def new_number() -> int:
    return secrets.randbits(47) + 1


def now() -> datetime:
    return datetime.now(UTC)


def new_id() -> str:
    return str(uuid4())


def sparse_index(table: str, column: str, *carried: str) -> Index:
    """Of the rows that have a value in `column`."""
    filled = text(f"{column} IS NOT NULL")
    return Index(f"ix_{table}_{column}", column, *carried, sqlite_where=filled, postgresql_where=filled)
