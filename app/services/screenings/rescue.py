"""Import a tablet's unsent work, exactly as if the tablet had sent it."""

from dataclasses import dataclass, field
from typing import IO

from app.fields.values import printable
from app.formats.rescue_file import Answers, Attached, Header, read_entries, read_header
from app.problems import Fault, Problem
from app.services.accounts.access import ROLES, Actor
from app.services.accounts.credentials import user_named
from app.services.installation.folder import Installation
from app.services.screenings.attachments import put_attachment
from app.services.screenings.saving import Receipt, save_screening
from app.store.tables import User


@dataclass
class RescueReport:
    surveyor: str
    screenings: int = 0
    attachments: int = 0
    conflicted: list[str] = field(default_factory=list)
    # The building's name, where it is known, and what went wrong.
    failures: list[tuple[str, Problem]] = field(default_factory=list)


def _author(larzeh: Installation, importer: Actor, header: Header) -> Actor:
    """The work stays its surveyor's, but reaches nothing that the importer could not."""
    with larzeh.database.reading() as session:
        user = session.get(User, header.user_id) or user_named(session, header.username)
    if user is None or user.id != importer.id:
        importer.require("manager")
    if user is None:
        raise Problem("unknown_user", [Fault("", "make_the_account")], name=header.username)
    role = min(max(user.role, "surveyor", key=ROLES.index), importer.role, key=ROLES.index)
    return Actor(user.id, role, user.username, user.name, through=importer)


def _save(larzeh: Installation, author: Actor, entry: Answers) -> Receipt:
    try:
        return save_screening(larzeh, author, str(entry.screening), entry.body)
    except Problem as problem:
        if not any(fault.code == "unknown_revision" for fault in problem.faults):
            raise
    # The server has lost revisions that the tablet saw, as after a restore, so it needs every value.
    return save_screening(
        larzeh, author, str(entry.screening), entry.values | entry.body | {"base_revision": None}
    )


def _attach(larzeh: Installation, author: Actor, entry: Attached) -> None:
    try:
        put_attachment(larzeh, author, str(entry.screening), str(entry.attachment), entry.kind, entry.base64)
    except Problem as problem:
        if not (entry.sent and problem.code == "attachment_differs"):
            raise


def import_rescue_file(larzeh: Installation, importer: Actor, file: IO[bytes]) -> RescueReport:
    """Stores all that it can, and reports the rest."""
    importer.require("surveyor")
    author = _author(larzeh, importer, read_header(file))
    report = RescueReport(author.name)
    name = ""
    for entry in read_entries(file):
        try:
            if isinstance(entry, Answers):
                name = printable(str(entry.values.get("name") or entry.screening))
                if _save(larzeh, author, entry).view.conflicts:
                    report.conflicted.append(str(entry.screening))
                report.screenings += 1
            elif isinstance(entry, Attached):
                _attach(larzeh, author, entry)
                report.attachments += 1
            else:
                report.failures.append(("", entry))
        except Problem as problem:
            report.failures.append((name, problem))
    return report
