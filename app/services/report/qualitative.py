"""The report's qualitative part: deficiencies, sheets, calculations and conclusion."""

from collections.abc import Iterator

from app.fields.declaration import FIELDS
from app.fields.item_wording import limit_lines, section_title, slot_title
from app.fields.showing import key_label
from app.formats.pdf import Block, cell, figures, heading, paragraph, table, typed
from app.i18n import display
from app.i18n.display import left_to_right
from app.methods.checklists.plan import Slot
from app.services.panels import Panel
from app.services.report.writer import Writer


def _remarks_on(writer: Writer, slot: Slot) -> list[str | None]:
    assessment = writer.assessment
    reason = writer.text(f"override:{slot.key}") or writer.say("No reason is given.")
    return [
        writer.text(f"note:{slot.key}"),
        writer.word("part", "probe") if assessment.answers.get(f"probe:{slot.key}") else None,
        writer.say("The answer differs from the calculation: {reason}", reason=reason)
        if assessment.overrides(slot)
        else None,
    ]


def deficiencies(writer: Writer) -> Iterator[Block]:
    assessment, language = writer.assessment, writer.language
    yield heading(writer.say("Deficiencies"))
    yield paragraph(
        "   |   ".join(
            f"{key_label(name, language)}: {writer.value(name)}"
            for name in ("assessment_level", "performance_level", "diaphragm")
        )
    )
    if still_open := sum(slot.is_open for slot in assessment.slots):
        yield paragraph(
            writer.say("Items still open: {count}. They do not count as compliant.", count=still_open),
            tone="open",
            bold=True,
        )
    if not assessment.deficiencies:
        yield paragraph(writer.say("No answered item is non-compliant."))
    for group, slots in assessment.deficiencies.items():
        yield heading(writer.word("group", group), 2)
        for slot in slots:
            is_major = bool(assessment.answers.get(f"major:{slot.key}"))
            title = slot_title(slot, language) + (f" — {writer.word('part', 'major')}" if is_major else "")
            unmet = writer.say("Not met: {requirement}", requirement=slot.item.requirement)
            yield paragraph(
                title, unmet, *_remarks_on(writer, slot), tone="non_compliant" if is_major else "", bold=True
            )
            if photos := [photo for photo in assessment.view.photos if photo.item == slot.key]:
                yield figures([writer.photo(photo) for photo in photos], 3, 42)


def _item_row(writer: Writer, slot: Slot) -> list[str | Block]:
    language, state = writer.language, writer.word("state", slot.state)
    if slot.state == "aside":
        title = cell(slot.item.title(language), tone="aside")
        return [
            title,
            cell(writer.word("aside", slot.ruled_out_by or ""), tone="aside"),
            cell(state, tone="aside"),
        ]
    earlier = writer.word("state", slot.answer) if slot.answer and slot.state == "stale" else None
    limits = limit_lines(slot, writer.assessment.answers, language)
    return [
        cell(slot.item.title(language), bold=True),
        cell(slot.item.requirement(language), *limits, *_remarks_on(writer, slot)),
        cell(state, earlier, tone=slot.state, bold=slot.is_deficiency),
    ]


def sheets(writer: Writer) -> Iterator[Block]:
    yield heading(writer.say("Checklists"))
    yield paragraph(
        writer.say("These restate the publication and are not its official text. A shared item stands once."),
        tone="muted",
    )
    header = [writer.say("Item"), writer.say("Requirement"), writer.word("part", "answer")]
    for section in writer.assessment.sections:
        yield heading(section_title(section, writer.language), 2)
        yield table([2, 6.6, 1.4], header, [_item_row(writer, slot) for slot in section.slots])


def _clause(number: str) -> str:
    return left_to_right(f"({number})") if number else ""


def _panel(writer: Writer, panel: Panel) -> Iterator[Block]:
    language = writer.language
    direction = f" ({writer.word('direction', panel.direction)})" if panel.direction else ""
    yield heading(panel.title(language) + direction, 2)
    governing = panel.governing_storey and writer.say(
        "Storey {number} governs", number=panel.governing_storey
    )
    parts = (
        panel.headline and left_to_right(panel.headline),
        panel.state and writer.word("state", panel.state),
        governing,
    )
    notes = [text(language) for text in (*panel.missing, *panel.notes)]
    given = [f"{label(language)}: {left_to_right(typed(entered))}" for label, entered in panel.given]
    yield paragraph(
        "   |   ".join(str(part) for part in parts if part), *notes, *given, tone=panel.state or "", bold=True
    )
    if panel.steps:
        rows: list[list[str | Block]] = [
            [
                cell(step.text, ltr=True),
                cell(f"{writer.word('source', step.source)} {_clause(step.clause)}", tone="muted"),
            ]
            for step in panel.steps
        ]
        yield table([7.6, 2.4], [], rows)
    if len(panel.storeys) > 1:
        yield table(
            [1, 6.6, 2.4],
            [writer.say("Storey"), writer.say("Result"), ""],
            [
                [
                    display.number(number, language),
                    cell(result, ltr=True),
                    cell(writer.word("state", state) if state else "", tone=state or ""),
                ]
                for number, result, state in panel.storeys
            ],
        )
    if panel.plots:
        yield figures([writer.pdf.drawing(plot) for plot in panel.plots], 2, 48)


def calculations(writer: Writer) -> Iterator[Block]:
    """Checks for which nothing was entered are named in one line."""
    panels = writer.assessment.panels
    yield heading(writer.say("Quick checks"))
    for panel in panels:
        if panel.steps:
            yield from _panel(writer, panel)
    not_done = [
        f"{panel.title(writer.language)} ({(panel.direction or '').upper()})"
        for panel in panels
        if not panel.steps
    ]
    if not_done:
        yield paragraph(writer.say("Not calculated, for want of inputs:"), *not_done, tone="incomplete")


def _prose(writer: Writer, name: str, *more: str) -> Iterator[Block]:
    if lines := [*filter(None, [writer.text(name)]), *more]:
        yield heading(key_label(name, writer.language), 2)
        yield from map(paragraph, lines)


def conclusion(writer: Writer) -> Iterator[Block]:
    assessment, language = writer.assessment, writer.language
    yield heading(writer.say("Conclusion"))
    if assessment.cautions:
        yield heading(writer.say("Cautions"), 2)
        yield from (paragraph(caution.text(language)) for caution in assessment.cautions)
    probes = [
        f"{writer.word('part', 'probe')}: {slot_title(slot, language)}"
        for slot in assessment.slots
        if assessment.answers.get(f"probe:{slot.key}")
    ]
    yield from _prose(writer, "drawing_differences")
    yield from _prose(writer, "proposed_tests", *probes)
    yield from _prose(writer, "conclusion")
    if assessment.view.result.outcome == "consultant_decision":
        names = [name for name, field in FIELDS.items() if field.group == "consultant"]
        yield table([3, 7], [], [[key_label(name, language), typed(writer.value(name))] for name in names])
    else:
        suggested = writer.word("suggestion", assessment.suggestion) if assessment.suggestion else "—"
        header = [key_label("decision", language), writer.say("The publication suggests")]
        yield table([1, 1], header, [[cell(writer.value("decision"), bold=True), suggested]])
    signed = [
        cell(key_label("assessor", language), writer.text("assessor")),
        cell(writer.say("Signature and date")),
    ]
    yield {"type": "signature", "cells": signed}
