"""The report's qualitative part: deficiencies, sheets, calculations and conclusion."""

from collections.abc import Iterator
from dataclasses import replace

from app.fields.declaration import FIELDS
from app.fields.item_wording import section_title, slot_title
from app.fields.showing import key_label
from app.formats.pdf.documents import Block, heading, paragraph, table, typed
from app.services.assessments.calculation_results import Panel
from app.services.reports.calculations import legend, panel_blocks
from app.services.reports.items import findings, sheet_table
from app.services.reports.storey_table import storey_table
from app.services.reports.writer import Writer


def deficiencies(writer: Writer) -> Iterator[Block]:
    assessment, language = writer.assessment, writer.language
    yield heading(writer.say("Deficiencies"))
    yield paragraph(
        "   |   ".join(
            f"{key_label(name, language)}: {writer.value(name)}"
            for name in ("assessment_level", "performance_level", "diaphragm")
            if name in assessment.answers
        )
    )
    yield from findings(writer, assessment)
    if not assessment.deficiencies:
        yield paragraph(writer.say("No answered item is non-compliant."))


def sheets(writer: Writer) -> Iterator[Block]:
    yield heading(writer.say("Checklists"))
    yield paragraph(
        writer.say("These restate the publication and are not its official text. A shared item stands once."),
        writer.say(
            "The masonry sheet restates Part 8 of the building regulations, which is for new buildings."
        )
        if any(slot.item.confirmed for slot in writer.assessment.slots)
        else None,
        tone="muted",
    )
    for section in writer.assessment.sections:
        yield heading(section_title(section, writer.language), 2)
        yield sheet_table(writer, writer.assessment, section)


def _once_where_equal(writer: Writer, panels: list[Panel]) -> Iterator[tuple[str, Panel]]:
    """Each panel with its title. Two directions that come to the same stand as one."""

    def content(panel: Panel) -> Panel:
        warned = [replace(doubt, key="") for doubt in panel.warnings]
        return replace(panel, direction=None, slot=None, warnings=warned)

    for name in dict.fromkeys(panel.calculator for panel in panels):
        first, *others = (panel for panel in panels if panel.calculator == name)
        title = first.title(writer.language)
        if others and content(others[0]) == content(first):
            yield writer.say("{title} (both directions)", title=title), first
        else:
            for panel in (first, *others):
                yield f"{title} ({writer.word('direction', panel.direction or '')})", panel


def calculations(writer: Writer) -> Iterator[Block]:
    """A check with no result is named with what it lacks."""
    titled = list(_once_where_equal(writer, writer.assessment.panels))
    if not titled:
        return
    yield heading(writer.say("Quick checks"))
    if any(panel.steps for _, panel in titled):
        yield legend(writer)
    yield from storey_table(writer)
    lacking: dict[tuple[str, ...], list[str]] = {}
    for title, panel in titled:
        if panel.steps:
            yield heading(title, 2)
            yield from panel_blocks(writer, writer.assessment, panel)
        else:
            lacking.setdefault(tuple(text(writer.language) for text in panel.missing), []).append(title)
    if lacking:
        yield heading(writer.say("Not calculated, for want of inputs"), 2)
    for missing, titles in lacking.items():
        yield paragraph("\n".join(titles), *missing, tone="incomplete")


def _prose(writer: Writer, name: str, *more: str) -> Iterator[Block]:
    if lines := [*filter(None, [writer.text(name)]), *more]:
        yield heading(key_label(name, writer.language), 2)
        yield from map(paragraph, lines)


def _closing_remarks(writer: Writer) -> Iterator[Block]:
    assessment, language = writer.assessment, writer.language
    if assessment.cautions:
        yield heading(writer.say("Cautions"), 2)
        yield from (paragraph(caution.text(language)) for caution in assessment.cautions)
    probes = [
        f"{writer.word('part', 'probe')}: {slot_title(slot, language)}"
        for slot in assessment.slots
        if assessment.answers.get(f"probe:{slot.key}")
        and f"probe_result:{slot.key}" not in assessment.answers
    ]
    yield from _prose(writer, "drawing_differences")
    yield from _prose(writer, "proposed_tests", *probes)
    yield from _prose(writer, "conclusion")
    names = [name for name, field in FIELDS.items() if field.group == "consultant"]
    if assessment.answers.keys() & names:
        yield table([3, 7], [], [[key_label(name, language), typed(writer.value(name))] for name in names])


def conclusion(writer: Writer) -> Iterator[Block]:
    """The decision itself, and the signatures, are on the summary page."""
    if blocks := list(_closing_remarks(writer)):
        yield from (heading(writer.say("Conclusion")), *blocks)
