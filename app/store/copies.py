"""What is set aside in the data folder before something takes its place."""

from collections.abc import Callable
from pathlib import Path

from sqlalchemy import Connection

from app.store.archive import archive_chunks
from app.store.dumping import dump_tables, header_of
from app.store.files import write_durably
from app.store.tables import now


def copy_path(data: Path, name: str, suffix: str) -> Path:
    (data / "copies").mkdir(exist_ok=True)
    return data / "copies" / f"{name}-{now():%Y%m%d-%H%M%S-%f}{suffix}"


def keep_copy(
    connection: Connection, data: Path, name: str, progress: Callable[[int], None] = lambda _: None
) -> Path:
    """A backup of the database alone. Attachments never change and are never deleted, so they need none."""
    path = copy_path(data, name, ".tar")
    write_durably(path, archive_chunks(header_of(connection), dump_tables(connection, progress)))
    return path
