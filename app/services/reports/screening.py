"""One screening's report."""

from collections.abc import Iterator

from sqlmodel import select

from app.fields.item_wording import slot_title
from app.fields.showing import key_label
from app.formats.pdf.documents import MOST_PHOTOS, Block, Pdf, heading, paragraph, typed
from app.i18n import display
from app.i18n.display import left_to_right
from app.methods.screening import METHODS_VERSION
from app.services.accounts.access import Actor
from app.services.accounts.users import licences_by_name
from app.services.buildings.entries import building_priority
from app.services.campaigns.job_wording import signed_text
from app.services.installation.folder import Installation
from app.services.jobs.log import entries_of
from app.services.priorities.ranks import true_ranks
from app.services.reports import qualitative
from app.services.reports.companions import companion
from app.services.reports.maps import place_map
from app.services.reports.masonry_form import masonry_form
from app.services.reports.readings import readings
from app.services.reports.summary import summary
from app.services.reports.visual_form import form_photos, visual_form
from app.services.reports.writer import DISCLAIMER, Writer
from app.services.screenings.assessment import Assessment
from app.services.screenings.history import revisions_of
from app.services.screenings.views import get_screening
from app.store.tables import Building

_LONGEST_IN_HEADER, _LONGEST_CODE_IN_HEADER = 80, 30


def _other_photos(writer: Writer) -> Iterator[Block]:
    assessment, on_form = writer.assessment, form_photos(writer)
    slots = [slot for sheets in (assessment, *assessment.companions) for slot in sheets.slots]
    titles = {slot.key: slot_title(slot, writer.language) for slot in slots}
    shown = {slot.key for slot in slots if slot.is_deficiency}
    shown |= {f"component:{panel.component}" for one in assessment.companions for panel in one.panels}
    others = [photo for photo in assessment.view.photos if photo not in on_form and photo.item not in shown]
    if others:
        yield heading(writer.say("More photos"))
        yield from writer.photos(((photo, titles.get(photo.item or "", "")) for photo in others), 2, 56)
    if left_out := writer.pdf.photos_left_out:
        yield paragraph(
            writer.say(
                "A report prints at most {limit} photos. Left out: {count}. The export has them all.",
                limit=MOST_PHOTOS,
                count=left_out,
            ),
            bold=True,
        )


def _details(writer: Writer) -> Iterator[Block]:
    assessment = writer.assessment
    if assessment.sections:
        for part in (qualitative.deficiencies, qualitative.sheets, qualitative.calculations):
            yield from part(writer)
    yield from qualitative.conclusion(writer)
    for assessed in assessment.companions:
        yield from companion(writer, assessed)
    yield from _other_photos(writer)


def _blocks(writer: Writer, larzeh: Installation) -> Iterator[Block]:
    """The summary has its page to itself, unless only the appendix follows."""
    view = writer.assessment.view
    with larzeh.database.reading() as session:
        authors = {revision.author_id for revision in revisions_of(session, view.screening.id)}
        licences = licences_by_name(session, authors)
        building = session.exec(select(Building).filter_by(id=view.screening.building_id)).first()
        is_current = building is not None and building.row.screening_id == view.screening.id
        rank = true_ranks(session, [building]).get(building.id) if building and is_current else None
        changes = entries_of(session, [view.campaign.id], "bounds")
    history = [signed_text(logged, larzeh.settings.timezone, writer.language) for logged in changes]
    priority = (
        building_priority(building) if building and building.row.priority == "closed" else view.priority
    )
    *findings, signatures = summary(writer, priority, licences, rank, history)
    yield from (*findings, *place_map(larzeh, writer.pdf, view.screening.answers, priority.level), signatures)
    if details := list(_details(writer)):
        yield from ({"type": "page"}, *details)
    yield from readings(writer)


def _header(writer: Writer) -> str:
    answers, language = writer.assessment.answers, writer.language
    name = typed(answers.get("name", writer.say("Unnamed building"))[:_LONGEST_IN_HEADER])
    codes = [
        f"{key_label(key, language)}: {typed(answers[key][:_LONGEST_CODE_IN_HEADER])}"
        for key in ("ref", "block", "city")
        if key in answers
    ]
    return "  |  ".join([name, *codes])


def _footer(writer: Writer, larzeh: Installation) -> str:
    view = writer.assessment.view
    screening = view.screening
    warnings = {
        writer.say("Draft"): screening.status == "draft",
        writer.say("Archived"): screening.archived_at,
        writer.word("review", screening.review): screening.status != "draft",
        writer.say("Needs a choice"): view.conflicts,
    }
    parts = [
        *(text for text, applies in warnings.items() if applies),
        writer.say("Revision {number}", number=screening.revision),
        left_to_right(display.instant(screening.updated_at, larzeh.settings.timezone, writer.language)),
        f"{writer.say('Method version')} {left_to_right(METHODS_VERSION)}",
        left_to_right(screening.id),
    ]
    return f"{writer.say(DISCLAIMER)}\n{'  |  '.join(parts)}"


def screening_report(larzeh: Installation, actor: Actor, screening_id: str, language: str) -> bytes:
    assessment = Assessment(get_screening(larzeh, actor, screening_id))
    with Pdf(len(assessment.view.photos)) as pdf:
        writer = Writer(assessment, language, pdf, larzeh.files)
        is_masonry = "masonry" in assessment.view.other_results
        document = {
            "language": language,
            "title": writer.say("Seismic screening of a masonry building")
            if is_masonry
            else writer.say("Rapid seismic evaluation of an existing building"),
            "header": _header(writer),
            "footer": _footer(writer, larzeh),
            "form": masonry_form(writer) if is_masonry else visual_form(writer),
            "blocks": list(_blocks(writer, larzeh)),
        }
        return pdf.compile("screening.typ", document)
