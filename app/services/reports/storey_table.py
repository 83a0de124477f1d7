"""The storey table, as the engineer entered it."""

from collections.abc import Iterator
from itertools import groupby

from app.fields.calculators import INPUTS
from app.fields.showing import entered_value
from app.formats.pdf.documents import Block, cell, heading, paragraph, table, typed
from app.i18n.display import left_to_right, number
from app.services.assessments.stored_inputs import input_key
from app.services.assessments.storey_table import StoreyTable
from app.services.reports.writer import Writer

_IN_TABLE = [declared for declared in INPUTS.values() if declared.in_table]


def _columns(writer: Writer, storeys: int) -> Iterator[tuple[str, list[str]]]:
    """Each heading, with its cell for every storey."""
    for declared in (declared for declared in _IN_TABLE if declared.each):
        for direction in ("",) if declared.scope == "building" else ("x", "y"):
            entry = writer.assessment.answers.get(input_key(declared, direction), {})
            values = [*entry.get("value", []), *[None] * storeys][:storeys]
            if any(value is not None for value in values):
                named = f"{declared.field.label(writer.language)} {direction.upper()}".strip()
                unit = entry.get("unit", declared.unit)
                title = f"{named}\n{left_to_right(unit)}" if unit else named
                yield (
                    title,
                    [typed(entered_value(declared.field, value, writer.language)) for value in values],
                )


def _grid(writer: Writer) -> Iterator[str]:
    single = [declared for declared in _IN_TABLE if not declared.each]
    for direction in ("x", "y"):
        if given := StoreyTable(writer.assessment.answers, direction).as_entered(single, {}):
            yield "  |  ".join(
                f"{label(writer.language)}: {typed(text(writer.language))}" for label, text in given
            )


def storey_table(writer: Writer) -> Iterator[Block]:
    """Neighbouring storeys that are alike share a row."""
    columns = list(_columns(writer, writer.assessment.answers.get("storeys", 0)))
    if not columns:
        return
    yield heading(writer.say("Storey table"), 2)
    yield from map(paragraph, _grid(writer))
    rows: list[list[str | Block]] = []
    numbered = enumerate(zip(*(cells for _, cells in columns), strict=True), 1)
    for cells, alike in groupby(numbered, key=lambda row: row[1]):
        storeys = [number(storey, writer.language) for storey, _ in alike]
        span = f" {writer.say('to')} ".join(dict.fromkeys((storeys[0], storeys[-1])))
        rows.append([cell(span, bold=True), *cells])
    yield table([1] * (len(columns) + 1), [writer.say("Storey"), *(title for title, _ in columns)], rows)
