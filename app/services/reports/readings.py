"""The appendix: how doubtful printed text was read, where this building's result rests on it."""

from collections.abc import Iterator

from app.formats.pdf.documents import Block, cell, heading, paragraph, table
from app.methods.pub364.score import edition_from_years
from app.services.reports.writer import Writer


def _of_the_score(writer: Writer) -> list[str]:
    view, answers = writer.assessment.view, writer.assessment.answers
    years = filter(None, (answers.get("design_year"), answers.get("construction_year")))
    editions = {edition_from_years(year, None) for year in years}
    used = {
        "on_a_bound": view.priority.score in view.bounds,
        "unknown_soil": "soil_assumed" in view.result.notes,
        "earlier_year": view.result.band and len(editions) > 1 and "code_edition" not in answers,
    }
    return [code for code, is_used in used.items() if is_used]


def readings(writer: Writer) -> Iterator[Block]:
    assessment, language = writer.assessment, writer.language
    subjects = dict.fromkeys(_of_the_score(writer), writer.say("Score S"))
    for panel in assessment.panels:
        subjects |= {code: panel.title(language) for code in panel.readings if code not in subjects}
    rows = [(subject, writer.word("reading", code)) for code, subject in subjects.items()]
    judged = (
        slot.item
        for slot in assessment.slots
        if slot.state in ("compliant", "non_compliant") or slot.is_deficiency
    )
    rows += [(item.title(language), item.doubt(language)) for item in judged if item.doubt]
    if rows:
        yield heading(writer.say("Appendix: readings of doubtful printed text"))
        yield paragraph(
            writer.say("Only those on which this building's result rests are listed."), tone="muted"
        )
        yield table(
            [2.4, 7.6], [], [[cell(subject, bold=True), text] for subject, text in dict.fromkeys(rows)]
        )
