"""One screening's report."""

from collections.abc import Iterator

from app.fields.item_wording import slot_title
from app.fields.showing import key_label
from app.formats.pdf import Block, Pdf, figures, heading, paragraph
from app.i18n import display
from app.i18n.display import left_to_right
from app.methods.screening import METHODS_VERSION
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.reports import qualitative
from app.services.reports.companions import companion
from app.services.reports.visual_form import REMARKS_ON_FORM, form_photos, visual_form
from app.services.reports.writer import DISCLAIMER, Writer
from app.services.screenings.assessment import Assessment
from app.services.screenings.views import get_screening


def _notes(writer: Writer) -> Iterator[Block]:
    result, language = writer.assessment.view.result, writer.language
    lines = [writer.word("note", note) for note in result.notes]
    if result.verify:
        names = ", ".join(key_label(name, language) for name in result.verify)
        lines.append(f"{writer.say('Worth verifying, as each could change the band:')} {names}")
    lines += filter(None, [writer.text("estimate_notes")])
    if len(writer.value("remarks")) > REMARKS_ON_FORM:
        lines.append(f"{key_label('remarks', language)}: {writer.text('remarks')}")
    if lines:
        yield heading(writer.say("Notes on the visual screening"))
        yield from map(paragraph, lines)


def _other_photos(writer: Writer) -> Iterator[Block]:
    assessment, on_form = writer.assessment, form_photos(writer)
    slots = [slot for sheets in (assessment, *assessment.companions) for slot in sheets.slots]
    titles = {slot.key: slot_title(slot, writer.language) for slot in slots}
    shown = {slot.key for slot in slots if slot.is_deficiency}
    shown |= {f"component:{panel.component}" for one in assessment.companions for panel in one.panels}
    others = [photo for photo in assessment.view.photos if photo not in on_form and photo.item not in shown]
    if others:
        yield heading(writer.say("More photos"))
        yield figures([writer.photo(photo, titles.get(photo.item or "", "")) for photo in others], 2, 56)


def _blocks(writer: Writer) -> Iterator[Block]:
    assessment = writer.assessment
    yield from _notes(writer)
    if assessment.sections:
        for part in (qualitative.deficiencies, qualitative.sheets, qualitative.calculations):
            yield from part(writer)
    if assessment.stage != "visual" or assessment.view.result.outcome == "consultant_decision":
        yield from qualitative.conclusion(writer)
    for assessed in assessment.companions:
        yield from companion(writer, assessed)
    yield from _other_photos(writer)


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
    with Pdf() as pdf:
        writer = Writer(assessment, language, pdf, larzeh.files)
        document = {
            "language": language,
            "title": writer.say("Rapid seismic evaluation of an existing building"),
            "footer": _footer(writer, larzeh),
            "form": visual_form(writer),
            "blocks": list(_blocks(writer)),
        }
        return pdf.compile("screening.typ", document)
