"""A calculation in a report."""

from collections.abc import Iterator

from app.fields.declaration import WORDING
from app.formats.pdf.documents import Block, cell, equation_cell, figures, paragraph, table, typed
from app.formats.pdf.mathematics import equation
from app.i18n import display
from app.i18n.display import left_to_right
from app.services.assessments.answered_sheets import AnsweredSheets
from app.services.assessments.calculation_results import Panel
from app.services.reports.writer import Writer


def _clause(number: str) -> str:
    return left_to_right(f"({number})") if number else ""


def panel_blocks(writer: Writer, sheets: AnsweredSheets, panel: Panel) -> Iterator[Block]:
    language = writer.language

    def state_cell(state: str | None) -> Block:
        return cell(sheets.state_word(state)(language) if state else "", tone=state or "")

    parts = (
        panel.headline and left_to_right(panel.headline),
        panel.indicative and writer.say("Indicative"),
        panel.state and sheets.state_word(panel.state)(language),
        panel.governing_storey and writer.say("Storey {number} governs", number=panel.governing_storey),
    )
    notes = [text(language) for text in (*panel.missing, *panel.notes)]
    given = [f"{label(language)}: {typed(entered(language))}" for label, entered in panel.given]
    yield paragraph(
        "   |   ".join(str(part) for part in parts if part),
        *notes,
        "  |  ".join(given),
        tone=panel.state or "",
        bold=True,
    )
    for doubt in panel.warnings:
        state = (
            writer.say("The engineer confirmed these numbers.")
            if doubt.is_confirmed
            else writer.say("Not confirmed, so a pass proposes no answer.")
        )
        yield paragraph(doubt.text(language), state, tone="open")
    if panel.figures:
        yield table(
            [5, 2.6, 2.4],
            [],
            [[one.label(language), one.value(language), state_cell(one.state)] for one in panel.figures],
        )
    if panel.steps:
        rows: list[list[str | Block]] = [
            [
                equation_cell(equation(step)),
                cell(f"{writer.word('source', step.source)} {_clause(step.clause)}", tone="muted"),
            ]
            for step in panel.steps
        ]
        yield table([7.6, 2.4], [], rows)
    if len(panel.storeys) > 1:
        rows = [
            [display.number(number, language), cell(result, ltr=True), state_cell(state)]
            for number, result, state in panel.storeys
        ]
        yield table([1, 6.6, 2.4], [writer.say("Storey"), writer.say("Result"), ""], rows)
    if panel.remedies:
        yield paragraph(
            writer.say("Remedies, if it falls short"), *(remedy(language) for remedy in panel.remedies)
        )
    if panel.plots:
        yield figures([writer.pdf.drawing(plot) for plot in panel.plots], 2, 48)


def legend(writer: Writer) -> Block:
    marks = [writer.word("mark", mark) for mark in WORDING["mark"]]
    return paragraph(writer.say("The mark beside each step says where it comes from."), *marks, tone="muted")
