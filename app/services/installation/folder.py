"""One data folder, opened: its settings, database and files."""

from dataclasses import dataclass

from sqlmodel import select

from app.problems import Problem
from app.settings import Settings
from app.store.database import Database
from app.store.files import Files
from app.store.migrating import ShowProgress, migrate, quietly
from app.store.replacing import holds_data
from app.store.tables import Campaign, Fact, new_id

DEFAULT_CAMPAIGN = "default"
_POSTGRES_MARK = "database-is-postgresql"


@dataclass(frozen=True)
class Installation:
    id: str
    settings: Settings
    database: Database
    files: Files


def _identity(database: Database) -> str:
    """The installation's id. The first call also makes the default campaign."""
    with database.reading() as session:
        if known := session.get(Fact, "installation_id"):
            return known.value
    with database.writing() as session:
        fact = session.get(Fact, "installation_id") or Fact(name="installation_id", value=new_id())
        session.add(fact)
        if not session.exec(select(Campaign).where(Campaign.is_default)).first():
            session.add(Campaign(name=DEFAULT_CAMPAIGN, is_default=True))
        return fact.value


def open_folder(settings: Settings) -> Files:
    try:
        settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise Problem("unreadable_file", name=str(settings.data), reason=error.strerror) from None
    return Files(settings.data / "attachments")


def is_marked_postgres(settings: Settings) -> bool:
    return (settings.data / _POSTGRES_MARK).exists()


def note_postgres(settings: Settings) -> None:
    if settings.database_url and not is_marked_postgres(settings):
        (settings.data / _POSTGRES_MARK).touch()


def require_url_if_postgres(settings: Settings) -> None:
    """A forgotten setting must not start another installation beside the real one."""
    if is_marked_postgres(settings) and not (settings.database_url or settings.sqlite_file.exists()):
        raise Problem("needs_database_url", name=settings.data)


def open_stores(settings: Settings, show_progress: ShowProgress = quietly) -> Installation:
    """Create the data folder and migrate its tables as needed. `open_installation` also does the rest."""
    files = open_folder(settings)
    require_url_if_postgres(settings)
    if settings.database_url and holds_data(settings.sqlite_file) and not holds_data(settings.database_url):
        raise Problem("needs_moving", name=settings.data)
    database = Database(settings.database)
    migrate(database, settings.data, show_progress)
    note_postgres(settings)
    return Installation(_identity(database), settings, database, files)


def check_health(larzeh: Installation) -> None:
    with larzeh.database.reading() as session:
        session.get(Fact, "installation_id")
