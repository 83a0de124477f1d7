"""Finding what is damaged in an installation, and repairing what follows from the rest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Executable, union
from sqlmodel import Session, col, select

from app.i18n.messages import N_, translate
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.list_columns import due_columns
from app.services.installation.folder import Installation
from app.services.maps.areas import loaded_areas
from app.services.screenings.loading import Needs
from app.services.screenings.merging import applied, without
from app.services.screenings.writing import Edit, write
from app.store.integrity import database_faults
from app.store.rollups import recount_rollups, rollups_agree
from app.store.tables import Attachment, Building, Campaign, ImportJob, LogEntry, Revision, Screening

_AT_ONCE = 500
_FINDINGS = {
    "database": N_("The database is damaged: {subject}"),
    "missing": N_("The attachment {subject} is missing."),
    "altered": N_("The attachment {subject} was altered."),
    "revisions": N_("The answers of screening {subject} are not the sum of its revisions."),
    "score": N_("The score or list entry of building {subject} disagrees with its answers."),
    "totals": N_("The running totals disagree with the buildings."),
}
REPAIRABLE = ("score", "totals")


class Finding(NamedTuple):
    kind: str
    subject: str = ""

    def message(self, language: str) -> str:
        return translate(_FINDINGS[self.kind], language, subject=self.subject)


def stored_hashes(session: Session) -> Iterator[str]:
    columns = (
        Attachment.file_hash,
        Attachment.thumbnail_hash,
        ImportJob.file_hash,
        ImportJob.refused_hash,
        Campaign.logo_hash,
        LogEntry.file_hash,
    )
    query: Executable = union(*(select(column) for column in columns)).execution_options(yield_per=_AT_ONCE)
    return filter(None, session.connection().scalars(query))


def count_missing_files(larzeh: Installation) -> int:
    with larzeh.database.reading() as session:
        return sum(not larzeh.files.path(digest).is_file() for digest in stored_hashes(session))


def file_finding(larzeh: Installation, digest: str) -> Finding:
    path = larzeh.files.path(digest)
    return Finding("altered" if path.exists() else "missing", str(path))


def _unexplained(session: Session, screenings: Sequence[Screening]) -> Iterator[Finding]:
    history: dict[str, list[Any]] = defaultdict(list)
    revisions = select(Revision.screening_id, Revision.changes).order_by(col(Revision.number))
    for screening_id, changes in session.exec(
        revisions.where(col(Revision.screening_id).in_([one.id for one in screenings]))
    ):
        history[screening_id].append(changes)
    for one in screenings:
        past = history[one.id]
        if (one.answers, one.revision) != (without(applied({}, *past), ["status"]), len(past)):
            yield Finding("revisions", one.id)


def _stale(larzeh: Installation, session: Session, buildings: Sequence[Building]) -> Iterator[Finding]:
    visits = defaultdict(list)
    for visit in session.exec(
        select(Screening).where(col(Screening.building_id).in_([one.id for one in buildings]))
    ):
        visits[visit.building_id].append(visit)
    campaigns, areas = {one.id: one for one in session.exec(select(Campaign))}, loaded_areas(session)
    for building in buildings:
        campaign = campaigns[building.campaign_id]
        # New rules reach the buildings in batches, and a row without a kept line is written anew.
        if campaign.reband_from is not None and (building.number or 0) >= campaign.reband_from:
            continue
        excused = ["export_line"] * (building.export_line is None)
        own, zone = visits[building.id], larzeh.settings.timezone
        try:
            due = due_columns(building, own, campaign.bounds, zone, campaign.exempt_from, areas)
        except (TypeError, ValueError, LookupError):
            yield Finding("database", building.id)
            continue
        if any(getattr(building, name) != value for name, value in without(due, excused).items()):
            yield Finding("score", building.id)


def check(larzeh: Installation) -> Iterator[Finding]:
    """On one snapshot, so the server may be running."""
    with larzeh.database.reading() as session:
        if faults := database_faults(session.connection()):
            yield from (Finding("database", fault) for fault in faults)
            return
        for digest in stored_hashes(session):
            if not larzeh.files.is_intact(digest):
                yield file_finding(larzeh, digest)
        for screenings in session.exec(select(Screening).execution_options(yield_per=_AT_ONCE)).partitions():
            yield from _unexplained(session, screenings)
        for buildings in session.exec(select(Building).execution_options(yield_per=_AT_ONCE)).partitions():
            yield from _stale(larzeh, session, buildings)
        if not rollups_agree(session.connection()):
            yield Finding("totals")


def repair(larzeh: Installation, finding: Finding) -> None:
    """Works a `REPAIRABLE` finding's values out afresh. No answer is touched."""
    if finding.kind == "totals":
        with larzeh.database.writing_in_background() as session:
            recount_rollups(session.connection())
    else:
        write(larzeh, refreshing(finding.subject))


def refreshing(building_id: str) -> Edit:
    """A building that is put into a batch gets its list columns afresh."""
    needs = Needs(COMMAND_LINE, building_ids=[building_id])
    return Edit(needs, lambda batch: list(filter(None, [batch.buildings[building_id]])))
