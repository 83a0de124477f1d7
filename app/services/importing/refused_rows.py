"""The rows that an import refused: kept as a file, and given back as a workbook to fix and send again."""

import gzip
import io
import json
from collections.abc import Generator, Iterator
from pathlib import Path

from app.fields.declaration import WORDING, Values
from app.formats.sheets.sheet import UNCALCULATED, column_letters
from app.formats.tables.reading import Row
from app.formats.tables_out.workbooks import xlsx_chunks
from app.i18n.messages import LANGUAGES
from app.problems import Fault


class RefusedRows:
    """A line of JSON for each: its cells by heading, and the reason in each language. It is stored."""

    def __init__(self) -> None:
        self._content = io.BytesIO()
        self._lines = gzip.GzipFile(fileobj=self._content, mode="wb", compresslevel=1, mtime=0)

    def add(self, row: Row, faults: list[Fault]) -> None:
        headings, cells = row.source
        named = [*headings, *(f"({column_letters(index)})" for index in range(len(headings), len(cells)))]
        reasons = {one: " ".join(fault.located_message(one) for fault in faults) for one in LANGUAGES}
        typed = dict.fromkeys(headings, "") | dict(zip(named, cells, strict=False))
        self._lines.write(json.dumps([typed, reasons]).encode() + b"\n")

    def content(self) -> bytes | None:
        is_empty = not self._lines.tell()
        self._lines.close()
        return None if is_empty else self._content.getvalue()


def refused_workbook(path: Path, language: str) -> Generator[bytes, None, None]:
    reason = WORDING["column"]["refusal"](language)

    def rows() -> Iterator[Values]:
        with gzip.open(path) as lines:
            for cells, reasons in map(json.loads, lines):
                shown = {
                    key: one.lstrip(UNCALCULATED) if isinstance(one, str) else one
                    for key, one in cells.items()
                }
                yield {
                    f"cell {heading}": cell for heading, cell in (shown | {reason: reasons[language]}).items()
                }

    # The prefix keeps a heading such as visit_date from being taken for a clean value of that field.
    columns = list(dict.fromkeys(key for row in rows() for key in row))
    columns.sort(key=lambda key: key == f"cell {reason}")
    return xlsx_chunks(columns, rows(), language, headings=[key.removeprefix("cell ") for key in columns])
