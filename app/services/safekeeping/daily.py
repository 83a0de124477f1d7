"""The daily backup: its schedule, running it, and what an administrator should be told.

Both files lie in the data folder and in no backup, since they name this machine's folders.
"""

import re
import shutil
import tempfile
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from app.assets import STATIC
from app.fields.inputs import read_one, whole
from app.fields.values import printable
from app.i18n.messages import N_, Text, in_both
from app.problems import Problem, invalid
from app.services.accounts.access import COMMAND_LINE, Actor
from app.services.installation.folder import Installation
from app.services.safekeeping.backups import lock_for, write_backup
from app.store.encryption import Lock
from app.store.files import write_durably
from app.store.process_lock import lock_if_free
from app.store.tables import now

OLD_AFTER, _RETRY_AFTER = timedelta(days=2), timedelta(hours=1)
_LEAST_FREE_BYTES = 1_000_000_000
_SCHEDULE, _RECORD, _RUNNING = "backup-schedule.json", "backup-record.json", "backup.lock"
_NUMBERS = {"hour": (0, 23), "keep": (1, 365)}


class Schedule(BaseModel):
    folder: Path
    hour: int
    keep: int
    lock: Lock | None = None
    since: datetime


class Record(BaseModel):
    """Of the last backup that was written and read back, and of any failure since."""

    verified_at: datetime | None = None
    file: Path | None = None
    size: int = 0
    free: int = 0
    damaged: int = 0
    is_on_the_same_disk: bool = False
    failed_at: datetime | None = None
    failure: Text | None = None
    damaged_in_download: int = 0


def _store(larzeh: Installation, name: str, content: BaseModel) -> None:
    write_durably(larzeh.settings.data / name, [content.model_dump_json().encode()], 0o600)


def schedule_of(larzeh: Installation) -> Schedule | None:
    """One that cannot be read must not pass for none."""
    path = larzeh.settings.data / _SCHEDULE
    try:
        return Schedule.model_validate_json(path.read_bytes())
    except FileNotFoundError:
        return None
    except (ValidationError, OSError):
        raise Problem("damaged_schedule") from None


def record_of(larzeh: Installation) -> Record:
    """Without one, the next backup is due at once."""
    try:
        return Record.model_validate_json((larzeh.settings.data / _RECORD).read_bytes())
    except (ValidationError, OSError):
        return Record()


def _note(larzeh: Installation, **facts: Any) -> None:
    _store(larzeh, _RECORD, record_of(larzeh).model_copy(update=facts))


def note_download(larzeh: Installation, damaged: int) -> None:
    if damaged != record_of(larzeh).damaged_in_download:
        _note(larzeh, damaged_in_download=damaged)


def _usable_folder(larzeh: Installation, typed: str) -> Path:
    """Windows' “Copy as path” puts it in quotation marks."""
    folder = Path(printable(typed).strip().strip('"'))
    try:
        own = (larzeh.settings.data.resolve(), STATIC.resolve())
        if not folder.is_absolute() or any(map(folder.resolve().is_relative_to, own)):
            example = "E:\\Larzeh" if larzeh.settings.data.drive else "/mnt/usb/larzeh"
            raise invalid("folder", "not_a_backup_folder", example=example)
        folder.mkdir(exist_ok=True)
        with tempfile.TemporaryFile(dir=folder):
            return folder
    except OSError as error:
        raise invalid("folder", "folder_unusable", reason=error.strerror) from None


def _number(name: str, typed: str) -> int:
    return int(read_one(name, whole(*_NUMBERS[name]), typed, is_required=True))


def set_schedule(
    larzeh: Installation, actor: Actor, folder: str, hour: str, keep: str, passphrase: str | None
) -> None:
    """A blank passphrase keeps the present one, and None does without."""
    actor.require("admin")
    numbers = {"hour": _number("hour", hour), "keep": _number("keep", keep)}
    lock = lock_for(passphrase) if passphrase else None
    if passphrase == "" and not (lock := getattr(schedule_of(larzeh), "lock", None)):
        raise invalid("passphrase", "required")
    _store(
        larzeh, _SCHEDULE, Schedule(folder=_usable_folder(larzeh, folder), lock=lock, since=now(), **numbers)
    )


def stop_schedule(larzeh: Installation, actor: Actor) -> None:
    actor.require("admin")
    (larzeh.settings.data / _SCHEDULE).unlink(missing_ok=True)


def _drop_oldest(larzeh: Installation, schedule: Schedule, newest: Path) -> None:
    """Only this installation's own daily files."""
    own = re.compile(rf"larzeh-{larzeh.id[:8]}-[0-9-]{{17}}\.tar(\.age)?")
    others = sorted(path for path in schedule.folder.iterdir() if own.fullmatch(path.name) and path != newest)
    for path in others[: max(len(others) + 1 - schedule.keep, 0)]:
        path.unlink()


def _drop_abandoned(folder: Path, at: datetime) -> None:
    """A computer that is switched off during a backup leaves its start."""
    for path in folder.glob(f"{'[0-9a-f]' * 32}.partial"):
        if path.stat().st_mtime < (at - timedelta(days=1)).timestamp():
            path.unlink()


def _back_up(larzeh: Installation, schedule: Schedule, at: datetime) -> None:
    name = f"larzeh-{larzeh.id[:8]}-{at.astimezone(larzeh.settings.timezone):%Y-%m-%d-%H%M%S}.tar"
    file = schedule.folder / (f"{name}.age" if schedule.lock else name)
    try:
        _drop_abandoned(schedule.folder, at)
        damaged = write_backup(larzeh, COMMAND_LINE, file, schedule.lock)
        # An earlier backup may hold the only sound copy of what this one lacks.
        if not damaged:
            _drop_oldest(larzeh, schedule, file)
        record = Record(
            verified_at=at,
            file=file,
            size=file.stat().st_size,
            free=shutil.disk_usage(schedule.folder).free,
            damaged=len(damaged),
            is_on_the_same_disk=file.stat().st_dev == larzeh.settings.data.stat().st_dev,
        )
    except OSError as error:
        failure = Problem("unreadable_file", name=schedule.folder, reason=error.strerror)
    except Problem as problem:
        failure = problem
    else:
        return _store(larzeh, _RECORD, record)
    return _note(larzeh, failed_at=at, failure=Text(failure.message("en"), failure.message("fa")))


def _is_due(larzeh: Installation, schedule: Schedule, at: datetime) -> bool:
    """A computer that was off at the hour makes up for it. A time in the future is from a wrong clock."""
    record, local = record_of(larzeh), at.astimezone(larzeh.settings.timezone)
    planned = local.replace(hour=schedule.hour, minute=0, second=0, microsecond=0)
    planned -= timedelta(days=planned > local)
    if record.failed_at and at - _RETRY_AFTER < record.failed_at <= at:
        return False
    return not (record.verified_at and planned <= record.verified_at <= at)


def back_up_if_due(larzeh: Installation, at: datetime, *, at_once: bool = False) -> None:
    """Of several server processes, one does it."""
    if schedule := schedule_of(larzeh):
        with lock_if_free(larzeh.settings.data / _RUNNING) as is_free:
            if is_free and (at_once or _is_due(larzeh, schedule, at)):
                _back_up(larzeh, schedule, at)


def is_running(larzeh: Installation) -> bool:
    with lock_if_free(larzeh.settings.data / _RUNNING) as is_free:
        return not is_free


def warnings_for(larzeh: Installation, at: datetime) -> list[Text]:
    """It never touches the backups' own disk, which may be gone or asleep."""
    record, free = record_of(larzeh), shutil.disk_usage(larzeh.settings.data).free
    try:
        schedule = schedule_of(larzeh)
    except Problem as problem:
        return [Text(problem.message("en"), problem.message("fa"))]
    raised = {
        N_("The server's disk is nearly full: {free} MB are left."): free < _LEAST_FREE_BYTES,
        N_("The last backup failed. {failure}"): schedule and record.failure,
        N_("No backup has succeeded for more than two days."): (
            schedule and at - (record.verified_at or schedule.since) > OLD_AFTER
        ),
        N_("The backups' disk is nearly full."): (
            schedule and record.file and record.free < max(2 * record.size, _LEAST_FREE_BYTES)
        ),
        N_("Damaged attachments were left out of the last backup: {damaged}. Run larzeh check."): (
            record.damaged or record.damaged_in_download
        ),
    }
    damaged = max(record.damaged, record.damaged_in_download)
    return [
        in_both(message, free=free // 1_000_000, failure=record.failure, damaged=damaged)
        for message, applies in raised.items()
        if applies
    ]
