"""Commands that back up, restore, check and move an installation."""

import os
from pathlib import Path
from typing import Annotated

import typer

from app.cli.common import Data, job_bar, language, opened, say, tell
from app.i18n.messages import translate
from app.problems import Problem
from app.services.accounts.access import COMMAND_LINE
from app.services.installation.folder import Installation
from app.services.safekeeping import backups, damage
from app.settings import load_settings
from app.store.files import sync_folder
from app.store.replacing import holds_data

commands = typer.Typer()
Archive = Annotated[Path, typer.Argument(metavar="FILE", help="The archive, a tar file.")]
ReplaceData = Annotated[bool, typer.Option("--replace", help="Set aside the data that is there now.")]


def _passphrase(*, is_new: bool = False) -> str:
    prompt = translate("Passphrase", language())
    again = is_new and translate("Passphrase, again", language())
    return os.environ.get("LARZEH_PASSPHRASE") or str(
        typer.prompt(prompt, hide_input=True, confirmation_prompt=again, err=True)
    )


def _warned_of_no_data(larzeh: Installation) -> bool:
    """Every command makes its folder, so a scheduled one that starts elsewhere would seem to succeed."""
    if is_empty := not holds_data(larzeh.settings.database):
        say("{folder} holds no data. Is it the right folder?", folder=larzeh.settings.data)
    return is_empty


@commands.command(epilog="Example: larzeh backup larzeh-1405-10-02.tar")
def backup(
    file: Archive,
    replace: Annotated[bool, typer.Option("--replace", help="Write over FILE if it exists.")] = False,
    data: Data = None,
    encrypt: Annotated[
        bool,
        typer.Option("--encrypt", help="With a passphrase, which is asked for or is in LARZEH_PASSPHRASE."),
    ] = False,
) -> None:
    """Write one archive of the database and the attachments. The server may be running."""
    if file.exists() and not (replace and file.is_file()):
        raise Problem("file_exists", name=file)
    lock = backups.lock_for(_passphrase(is_new=True)) if encrypt else None
    fresh = file.with_name(f"{file.name}.new")
    with opened(data) as larzeh:
        is_doubtful = _warned_of_no_data(larzeh)
        try:
            with job_bar() as watcher:
                damaged = backups.write_backup(larzeh, COMMAND_LINE, fresh, lock, watcher)
        except OSError as error:
            raise Problem("unreadable_file", name=file, reason=error.strerror) from None
        for digest in damaged:
            tell(damage.file_finding(larzeh, digest).message(language()))
    # The earlier archive may hold the only copy of what this one lacks.
    is_spared = file.exists() and bool(is_doubtful or damaged)
    written = fresh if is_spared else fresh.replace(file)
    sync_folder(file.parent)
    say("Backed up {folder} to {file}.", folder=larzeh.settings.data, file=written)
    if damaged:
        say("The files named above are not in it. Keep the earlier backups, which may have them.")
    raise typer.Exit(int(is_spared or bool(damaged)))


@commands.command(epilog="Example: larzeh restore larzeh-1405-10-02.tar --data restored")
def restore(file: Archive, replace: ReplaceData = False, data: Data = None) -> None:
    """Verify a backup, and then restore it to an empty installation. Stop the server first."""
    settings = load_settings(data)
    with backups.decrypted(file, settings.data, _passphrase) as plain:
        kept = backups.restore(settings, plain, replace=replace)
    if kept:
        say("The former database is kept as {file}.", file=kept)
    say("Restored {file} to {folder}.", file=file, folder=settings.data)
    with opened(data) as larzeh:
        if missing := damage.count_missing_files(larzeh):
            say("Attachments that the backup lacked: {count}. larzeh check names them.", count=missing)


@commands.command(epilog="Example: larzeh check")
def check(
    repair: Annotated[
        bool, typer.Option("--repair", help="Work out wrong scores and totals afresh from the answers.")
    ] = False,
    files_from: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="First take missing or altered attachments from a backup."),
    ] = None,
    data: Data = None,
) -> None:
    """Find missing or altered attachments, and scores that disagree with their answers."""
    with opened(data) as larzeh:
        _warned_of_no_data(larzeh)
        if files_from:
            with backups.decrypted(files_from, larzeh.settings.data, _passphrase) as plain:
                backups.restore_files(larzeh, plain)
        findings = []
        for finding in damage.check(larzeh):
            print(finding.message(language()), flush=True)
            findings.append(finding)
        repairable = [one for one in findings if one.kind in damage.REPAIRABLE]
        # A score worked out from altered answers would be no repair.
        can_repair = bool(repairable) and all(one.kind not in ("revisions", "database") for one in findings)
        repaired = repairable if repair and can_repair else []
        for finding in repaired:
            damage.repair(larzeh, finding)
    say("Faults found: {found}. Repaired: {repaired}.", found=len(findings), repaired=len(repaired))
    if can_repair and not repair:
        say("Add --repair to work out the scores and totals afresh.")
    raise typer.Exit(int(len(findings) > len(repaired)))


@commands.command(
    "move-to-postgres", epilog="Example: LARZEH_DATABASE_URL=postgresql://… larzeh move-to-postgres"
)
def move_to_postgres(replace: ReplaceData = False, data: Data = None) -> None:
    """Move the SQLite database to the one that LARZEH_DATABASE_URL names. Stop the server first."""
    kept = backups.move_to_postgres(load_settings(data), replace=replace)
    say("Moved to PostgreSQL. From now on, every command needs LARZEH_DATABASE_URL.")
    say("The former database is kept as {file}.", file=kept)
