"""Checklist items in a report: the findings with their photos, and a sheet as a table."""

from collections.abc import Iterator

from app.fields.item_wording import limit_lines, slot_title
from app.formats.pdf.documents import Block, cell, heading, paragraph, table
from app.i18n.display import left_to_right
from app.methods.checklists.plan import Section, Slot
from app.services.assessments.answered_sheets import AnsweredSheets
from app.services.reports.writer import Writer


def _probe(writer: Writer, sheets: AnsweredSheets, slot: Slot) -> str | None:
    if result := writer.text(f"probe_result:{slot.key}"):
        return f"{writer.word('part', 'probe_result')}: {result}"
    return writer.word("part", "probe") if sheets.facts.get(f"probe:{slot.key}") else None


def _remarks_on(writer: Writer, sheets: AnsweredSheets, slot: Slot) -> list[str | None]:
    reason = writer.text(f"override:{slot.key}") or writer.say("No reason is given.")
    is_minor = sheets.weight_of(slot) == "minor"
    return [
        slot.item.force and writer.word("force", slot.item.force),
        writer.text(f"note:{slot.key}"),
        writer.say("Called minor: {reason}", reason=writer.text(f"minor:{slot.key}")) if is_minor else None,
        _probe(writer, sheets, slot),
        writer.say("The answer differs from the calculation: {reason}", reason=reason)
        if sheets.overrides(slot)
        else None,
    ]


def photos_of(writer: Writer, key: str) -> Iterator[Block]:
    return writer.photos(((photo, "") for photo in writer.photos_by_item.get(key, [])), 3, 42)


def findings(writer: Writer, sheets: AnsweredSheets) -> Iterator[Block]:
    if still_open := sum(slot.is_open for slot in sheets.slots):
        warning = writer.say("Items still open: {count}. They do not count as compliant.", count=still_open)
        yield paragraph(warning, tone="open", bold=True)
    for group, slots in sheets.deficiencies.items():
        yield heading(writer.word("group", group), 2)
        for slot in slots:
            weight = sheets.weight_of(slot)
            title = filter(
                None, (slot_title(slot, writer.language), weight and writer.word("weight", weight))
            )
            yield paragraph(
                " — ".join(title),
                *sheets.found_on(slot, writer.language),
                *_remarks_on(writer, sheets, slot),
                tone="non_compliant" if weight == "major" else "",
                bold=True,
            )
            yield from photos_of(writer, slot.key)


def _provenance(writer: Writer, slot: Slot) -> str | None:
    item = slot.item
    return (
        item.confirmed
        and f"{writer.word('confirmation', item.confirmed)}\n{left_to_right(item.clause or '')}"
    )


def _item_row(writer: Writer, sheets: AnsweredSheets, slot: Slot) -> list[str | Block]:
    language = writer.language
    title, state = slot.item.title(language), sheets.state_word(slot.state)(language)
    if slot.state == "aside":
        return [
            cell(text, tone="aside") for text in (title, writer.word("aside", slot.ruled_out_by or ""), state)
        ]
    earlier = sheets.state_word(slot.answer)(language) if slot.answer and slot.state == "stale" else None
    limits = limit_lines(slot, sheets.facts, language)
    return [
        cell(title, _provenance(writer, slot), bold=True),
        cell(slot.item.requirement(language), *limits, *_remarks_on(writer, sheets, slot)),
        cell(state, earlier, tone=slot.state, bold=slot.is_deficiency),
    ]


def sheet_table(writer: Writer, sheets: AnsweredSheets, section: Section) -> Block:
    header = [writer.say("Item"), writer.say("Requirement"), writer.word("part", "answer")]
    return table([2, 6.6, 1.4], header, [_item_row(writer, sheets, slot) for slot in section.slots])
