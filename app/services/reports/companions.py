"""The report's section for each companion assessment."""

from collections.abc import Iterator

from app.formats.pdf.documents import Block, cell, heading, paragraph, table, typed
from app.i18n import display
from app.i18n.display import left_to_right
from app.services.assessments.companions import CompanionAssessment
from app.services.reports.calculations import legend, panel_blocks
from app.services.reports.items import findings, photos_of, sheet_table
from app.services.reports.writer import Writer


def _register(writer: Writer, assessed: CompanionAssessment) -> Block:
    language = writer.language
    rows: list[list[str | Block]] = [
        [
            display.number(number, language),
            cell(panel.title(language), typed(assessed.place_of(panel, language))),
            cell(
                left_to_right(panel.headline or "—"), writer.say("Indicative") if panel.indicative else None
            ),
            cell(writer.word("state", panel.state) if panel.state else "", tone=panel.state or ""),
        ]
        for number, panel in enumerate(assessed.panels, 1)
    ]
    return table(
        [0.5, 4, 3.8, 1.7], ["", writer.say("Component"), writer.say("Forces"), writer.say("Checks")], rows
    )


def companion(writer: Writer, assessed: CompanionAssessment) -> Iterator[Block]:
    language, described = writer.language, assessed.companion
    yield heading(described.title(language))
    yield paragraph(
        f"{described.findings(language)}: {display.number(assessed.findings, language)}",
        writer.say("Calculations that lack an input: {count}", count=assessed.uncalculated)
        if assessed.uncalculated
        else None,
        described.rests_on(language),
        described.trust(language),
        writer.say("It changes no Publication 364 score or band."),
        bold=True,
    )
    yield from findings(writer, assessed)
    if any(panel.steps for panel in assessed.panels):
        yield legend(writer)
    if described.register_of and assessed.panels:
        yield _register(writer, assessed)
    for number, panel in enumerate(assessed.panels, 1):
        numbered = f"{display.number(number, language)}. " if panel.component else ""
        yield heading(numbered + panel.title(language), 2)
        yield from panel_blocks(writer, assessed, panel)
        yield from photos_of(writer, f"component:{panel.component}")
    for section in assessed.sections:
        yield heading(writer.say("Checklist"), 2)
        yield sheet_table(writer, assessed, section)
