"""Draft the migration that brings the schema up to `app/store/tables`.

Usage: python scripts/new_migration.py "What changes"
"""

import re
import sys
import tempfile
from pathlib import Path

from alembic import command

from app.assets import MIGRATIONS
from app.store.database import Database
from app.store.migrating import migration_config


def main(message: str) -> None:
    versions = MIGRATIONS / "versions"
    number = f"{len(list(versions.glob('*.py'))) + 1:04}"
    with tempfile.TemporaryDirectory() as folder:
        database = Database(Path(folder, "scratch.db"))
        with database.writing() as session:
            command.upgrade(migration_config(session.connection()), "head")
            command.revision(
                migration_config(session.connection()), message, autogenerate=True, rev_id=number
            )
        database.close()
    # Plain SQLAlchemy types keep an old migration independent of SQLModel's.
    [draft] = versions.glob(f"{number}_*.py")
    text = re.sub(r" *# ###.*\n", "", draft.read_text(encoding="utf-8"))
    text = text.replace("sqlmodel.sql.sqltypes.AutoString()", "sa.String()")
    text = text.replace("sqlmodel.sql.sqltypes.UTCDateTime()", "sa.DateTime(timezone=True)")
    draft.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
