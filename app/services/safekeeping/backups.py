"""Backing up an installation, restoring one, and moving one to PostgreSQL."""

import hashlib
import tempfile
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import IO

from app.i18n.digits import latin_digits
from app.i18n.folding import persian_letters
from app.i18n.messages import LANGUAGES
from app.problems import Problem, invalid
from app.services.accounts.access import Actor
from app.services.installation.folder import (
    Installation,
    is_marked_postgres,
    note_postgres,
    open_folder,
    require_url_if_postgres,
)
from app.services.jobs.running import Run, Watcher, attended, job_kind, unwatched
from app.services.safekeeping.damage import file_finding, stored_hashes
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.archive import AUTHORITY, DAMAGE_NOTE, Member, archive_chunks, read_header, read_members
from app.store.copies import copy_path
from app.store.dumping import count_rows, dump_tables, header_of
from app.store.encryption import Lock, is_encrypted, new_lock, read_encrypted, write_encrypted
from app.store.files import Files, content_hash, durable_file, write_durably
from app.store.migrating import known_revisions
from app.store.replacing import holds_data, replace_database, require_unused, set_aside
from app.store.tables import Job

_OWNER_ONLY = 0o600
_SHORTEST_PASSPHRASE = 10
# For the progress: so many rows take about as long as one attachment.
_ROWS_LIKE_A_FILE = 50


def _unseen(_done: int) -> None:
    pass


def _files(
    larzeh: Installation, hashes: IO[str], on_damage: Callable[[str], None], progress: Callable[[int], None]
) -> Iterator[Member]:
    damaged = []
    for digest in map(str.strip, hashes):
        progress(_ROWS_LIKE_A_FILE)
        path = larzeh.files.path(digest)
        content = path.read_bytes() if path.is_file() else None
        if content is not None and content_hash(content) == digest:
            yield f"attachments/{digest}", content
        else:
            on_damage(digest)
            damaged.append(file_finding(larzeh, digest))
    if damaged:
        lines = (finding.message(language) for language in LANGUAGES for finding in damaged)
        yield DAMAGE_NOTE, "".join(f"{line}\r\n" for line in lines).encode()
    if (authority := larzeh.settings.data / AUTHORITY).is_file():
        yield AUTHORITY, authority.read_bytes()


def backup_chunks(
    larzeh: Installation,
    actor: Actor,
    on_damage: Callable[[str], None],
    counting: Callable[[int], Callable[[int], None]] | None = None,
) -> Generator[bytes, None, None]:
    """One snapshot, and the files that it names. A missing or altered file is reported and left out."""
    actor.require("admin")

    def chunks() -> Generator[bytes, None, None]:
        with tempfile.TemporaryFile("w+") as hashes, ExitStack() as snapshot:
            session = snapshot.enter_context(larzeh.database.reading())
            files = sum(bool(hashes.write(f"{digest}\n")) for digest in stored_hashes(session))
            progress = (
                counting(count_rows(session.connection()) + files * _ROWS_LIKE_A_FILE)
                if counting
                else _unseen
            )

            def members() -> Iterator[Member]:
                yield from dump_tables(session.connection(), progress)
                # Files never change, and copying them can take hours.
                snapshot.close()
                hashes.seek(0)
                yield from _files(larzeh, hashes, on_damage, progress)

            yield from archive_chunks(header_of(session.connection()), members())

    return chunks()


def _on_any_keyboard(passphrase: str) -> str:
    return persian_letters(latin_digits(passphrase))


def lock_for(passphrase: str) -> Lock:
    if len(passphrase) < _SHORTEST_PASSPHRASE:
        raise invalid("passphrase", "too_short", limit=_SHORTEST_PASSPHRASE)
    return new_lock(_on_any_keyboard(passphrase))


def _write_and_verify(run: Run, path: Path, lock: Lock | None) -> list[str]:
    damaged: list[str] = []
    written, read = hashlib.sha256(), hashlib.sha256()

    def counted(chunk: bytes) -> bytes:
        written.update(chunk)
        return chunk

    with (
        closing(backup_chunks(run.larzeh, run.actor, damaged.append, run.counting)) as chunks,
        durable_file(path, _OWNER_ONLY) as file,
    ):
        if lock:
            spare_key = write_encrypted(file, map(counted, chunks), lock)
        else:
            file.writelines(map(counted, chunks))
    try:
        if lock:
            read_encrypted(path, spare_key, read.update)
        else:
            with path.open("rb") as stored:
                read = hashlib.file_digest(stored, "sha256")
        if read.digest() != written.digest():
            raise Problem("damaged_backup", name=path)
    except Problem:
        path.unlink()
        raise Problem("not_as_written", name=path) from None
    return damaged


def write_backup(
    larzeh: Installation, actor: Actor, path: Path, lock: Lock | None = None, watcher: Watcher = unwatched
) -> list[str]:
    """Writes it and reads it back. Returns the hashes of the attachments that were damaged and left out."""
    actor.require("admin")
    job = Job(kind="backup", details={"file_name": path.name.removesuffix(".new")})
    with attended(larzeh, actor, job, watcher) as run:
        return _write_and_verify(run, path, lock)


@job_kind("backup", must_finish=False)
def _give_up(_run: Run) -> None:
    """A daily backup is still due, and begins afresh by itself."""
    raise Problem("interrupted")


@contextmanager
def decrypted(archive: Path, scratch: Path, ask_passphrase: Callable[[], str]) -> Iterator[Path]:
    """The archive itself, or a plain copy that lies under `scratch` meanwhile."""
    if not is_encrypted(archive):
        yield archive
        return
    scratch.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        with (plain := Path(folder, archive.name)).open("wb") as file:
            read_encrypted(archive, _on_any_keyboard(ask_passphrase()), file.write)
        yield plain


def _restore_authority(data: Path, content: bytes) -> None:
    """The tablets trust the backup's, not one that a trial start on a new machine has made."""
    path = data / AUTHORITY
    if path.exists() and path.read_bytes() != content:
        path.replace(copy_path(data, "authority", ".pem"))
    path.parent.mkdir(mode=0o700, exist_ok=True)
    write_durably(path, [content], 0o600)


def _unpacking_files(archive: Path, files: Files, data: Path) -> Iterator[Member]:
    """Gives the tables' parts. The files are on disk before it ends, and so before the rows are committed."""
    for name, content in read_members(archive):
        if name.startswith("tables/"):
            yield name, content
        elif name.startswith("attachments/"):
            files.put(content)
        elif name == AUTHORITY:
            _restore_authority(data, content)


def restore(settings: Settings, archive: Path, *, replace: bool) -> Path | None:
    """Returns where the replaced data is kept, if there was any."""
    revision = read_header(archive).revision
    deque(read_members(archive), maxlen=0)
    if revision not in known_revisions():
        raise Problem("newer_backup")
    require_url_if_postgres(settings)
    if holds_data(settings.database):
        # A trial in a scratch folder must not reach the live database through a setting left in the shell.
        if settings.database_url and not is_marked_postgres(settings):
            raise Problem("another_folders_database", name=settings.data)
        if not replace:
            raise Problem("not_empty", name="PostgreSQL" if settings.database_url else settings.data)
    parts = _unpacking_files(archive, open_folder(settings), settings.data)
    kept = replace_database(settings.database, settings.data, revision, parts)
    note_postgres(settings)
    return kept


def restore_files(larzeh: Installation, archive: Path) -> None:
    """Only the attachments. Each is stored under its own content's hash, so nothing sound is replaced."""
    read_header(archive)
    for name, content in read_members(archive):
        if name.startswith("attachments/"):
            larzeh.files.put(content)


def move_to_postgres(settings: Settings, *, replace: bool) -> Path:
    """Attachments stay in the data folder. Returns where the SQLite file is kept."""
    if not settings.database_url:
        raise Problem(
            "bad_setting", name="LARZEH_DATABASE_URL", reason="postgresql://user:password@host/name"
        )
    if not settings.sqlite_file.exists():
        raise Problem("nothing_to_move", name=settings.data)
    require_unused(settings.sqlite_file)
    if not replace and holds_data(settings.database_url):
        raise Problem("not_empty", name="PostgreSQL")
    source = open_installation(settings.model_copy(update={"database_url": None})).database
    # As a writer, so that a server started by mistake can store nothing meanwhile.
    with closing(source), source.writing() as session:
        parts = dump_tables(session.connection())
        replace_database(settings.database_url, settings.data, known_revisions()[0], parts)
    note_postgres(settings)
    return set_aside(settings.sqlite_file, "moved-to-postgresql")
