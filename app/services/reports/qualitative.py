"""The report's qualitative part: deficiencies, sheets, calculations and conclusion."""

from collections.abc import Iterator

from app.fields.declaration import FIELDS
from app.fields.item_wording import section_title, slot_title
from app.fields.showing import key_label
from app.formats.pdf import Block, cell, heading, paragraph, table, typed
from app.services.reports.calculations import panel_blocks
from app.services.reports.items import findings, sheet_table
from app.services.reports.writer import Writer


def deficiencies(writer: Writer) -> Iterator[Block]:
    assessment, language = writer.assessment, writer.language
    yield heading(writer.say("Deficiencies"))
    yield paragraph(
        "   |   ".join(
            f"{key_label(name, language)}: {writer.value(name)}"
            for name in ("assessment_level", "performance_level", "diaphragm")
        )
    )
    yield from findings(writer, assessment)
    if not assessment.deficiencies:
        yield paragraph(writer.say("No answered item is non-compliant."))


def sheets(writer: Writer) -> Iterator[Block]:
    yield heading(writer.say("Checklists"))
    yield paragraph(
        writer.say("These restate the publication and are not its official text. A shared item stands once."),
        tone="muted",
    )
    for section in writer.assessment.sections:
        yield heading(section_title(section, writer.language), 2)
        yield sheet_table(writer, writer.assessment, section)


def calculations(writer: Writer) -> Iterator[Block]:
    """Checks for which nothing was entered are named in one line."""
    panels = writer.assessment.panels
    yield heading(writer.say("Quick checks"))
    for panel in panels:
        if panel.steps:
            yield heading(
                f"{panel.title(writer.language)} ({writer.word('direction', panel.direction or '')})", 2
            )
            yield from panel_blocks(writer, writer.assessment, panel)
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
