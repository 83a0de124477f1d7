"""Finding what is damaged in an installation, and repairing what follows from the rest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqlalchemy import Executable, union
from sqlmodel import Session, delete, select

from app.i18n.messages import N_, translate
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.list_row import Rules, with_list_row
from app.services.buildings.loading import fetch_with_visits
from app.services.buildings.rebanding import RELISTING
from app.services.installation.folder import Installation
from app.services.maps.areas import loaded_areas
from app.services.screenings.loading import Needs
from app.services.screenings.merging import applied, without
from app.services.screenings.revisions import checksum_of
from app.services.screenings.writing import Edit, write
from app.store.integrity import database_faults
from app.store.rows import fetch_rows
from app.store.tables import Attachment, Building, Campaign, ImportJob, Job, ListRow, Revision, Screening
from app.store.text_index import build_text_index, drop_text_index, is_text_index_sound

_AT_ONCE = 500
_FINDINGS = {
    "database": N_("The database is damaged: {subject}"),
    "missing": N_("The attachment {subject} is missing."),
    "altered": N_("The attachment {subject} was altered."),
    "revisions": N_("The answers of screening {subject} are not the sum of its revisions."),
    "score": N_("The score or list entry of building {subject} disagrees with its answers."),
    "totals": N_("The list or its search index holds what the buildings do not."),
}
REPAIRABLE = ("score", "totals")
_IS_STRAY = ~select(Building.id).where(Building.number == ListRow.number).exists()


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
        Job.file_hash,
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
    history = defaultdict(list)
    for revision in fetch_rows(session, Revision, screening_id=[one.id for one in screenings]):
        history[revision.screening_id].append(revision)
    for one in screenings:
        past = sorted(history[one.id], key=lambda revision: revision.number)
        if len(past) == 1 and past[0].checksum is not None:
            is_sound = past[0].checksum == checksum_of(one.answers)
        else:
            is_sound = one.answers == without(
                applied({}, *(revision.changes for revision in past)), ["status"]
            )
        if not is_sound or one.revision != len(past):
            yield Finding("revisions", one.id)


def _being_relisted(session: Session) -> set[str | None]:
    """New rules reach a campaign's buildings in batches. None stands for every campaign."""
    running = session.exec(select(Job).filter_by(state="running"))
    return {job.campaign_id for job in running if job.details.get("of_kind", job.kind) in RELISTING}


def _stale(larzeh: Installation, session: Session, numbers: Sequence[int | None]) -> Iterator[Finding]:
    zone, areas, excused = larzeh.settings.timezone, loaded_areas(session), _being_relisted(session)
    rules = {campaign.id: Rules(campaign, zone, areas) for campaign in fetch_rows(session, Campaign)}
    for building, visits in fetch_with_visits(session, number=numbers):
        try:
            due = with_list_row(building, visits, rules[building.campaign_id])
        except (TypeError, ValueError, LookupError):
            yield Finding("database", building.id)
            continue
        if vars(due.row) != vars(building.row) and excused.isdisjoint((None, building.campaign_id)):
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
        for numbers in session.exec(
            select(Building.number).execution_options(yield_per=_AT_ONCE)
        ).partitions():
            yield from _stale(larzeh, session, numbers)
        has_strays = session.exec(select(ListRow.number).where(_IS_STRAY).limit(1)).first() is not None
        if has_strays or not is_text_index_sound(session.connection()):
            yield Finding("totals")


def repair(larzeh: Installation, finding: Finding) -> None:
    """Works a `REPAIRABLE` finding's values out afresh. No answer is touched."""
    if finding.kind == "totals":
        with larzeh.database.writing_in_background() as session:
            drop_text_index(session.connection())
            session.exec(delete(ListRow).where(_IS_STRAY))
            build_text_index(session.connection())
    else:
        write(larzeh, refreshing(finding.subject))


def refreshing(building_id: str) -> Edit:
    """A building that is put into a batch gets its row of the list afresh."""
    needs = Needs(COMMAND_LINE, building_ids=[building_id])
    return Edit(needs, lambda batch: list(filter(None, [batch.buildings[building_id]])))
