"""Each Shapefile in a zip as a sheet."""

import codecs
import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any

import shapefile

from app.fields.declaration import FIELDS
from app.formats.sheets.points import UNDECLARED, Feature, feature_sheet, zone_of
from app.formats.sheets.sheet import Sheet
from app.problems import Problem

_LONGEST_NAME = 10
# Every byte is a letter in it, so the text can be read first and decoded later.
_BYTES = "latin-1"


def _decoded(text: str, encoding: str) -> str:
    """A column's width can cut a letter in two, and that half is left off."""
    return codecs.getincrementaldecoder(encoding)().decode(text.encode(_BYTES))


def _encoding(declared: str, texts: list[str]) -> str:
    page = re.search("[0-9]{3,5}$", declared)
    for name in filter(None, (declared, page and f"cp{page[0]}", "utf-8", "cp1256")):
        try:
            for text in texts:
                _decoded(text, name)
        except (LookupError, UnicodeError):
            continue
        return name
    raise Problem("unknown_encoding")


def _whole_name(heading: str) -> str:
    """The format cuts names at ten letters. One that can only be a field's is made whole."""
    fitting = [name for name in FIELDS if name.startswith(heading.lower())]
    return fitting[0] if len(heading) == _LONGEST_NAME and len(fitting) == 1 else heading


def _features(parts: dict[str, bytes]) -> list[Feature]:
    files = {suffix[1:]: io.BytesIO(parts[suffix]) for suffix in (".shp", ".shx", ".dbf") if suffix in parts}
    reader: Any = shapefile.Reader(encoding=_BYTES, **files)
    names = [field.name for field in reader.fields[1:]]
    pairs = zip(reader.iterRecords(deleted_as_None=True), reader.iterShapes(), strict=True)
    rows = [(list(record), shape.points) for record, shape in pairs if record is not None]
    texts = [
        *names,
        *(cell for cells, _ in rows for cell in cells if isinstance(cell, str) and not cell.isascii()),
    ]
    encoding = _encoding(parts.get(".cpg", b"").decode("ascii", "ignore").strip(), texts)
    headings = [_whole_name(_decoded(name, encoding)) for name in names]
    headings = [
        f"{name} ({index + 1})" if name in headings[:index] else name for index, name in enumerate(headings)
    ]
    return [
        (
            dict(
                zip(
                    headings,
                    (_decoded(one, encoding) if isinstance(one, str) else one for one in cells),
                    strict=True,
                )
            ),
            points,
        )
        for cells, points in rows
    ]


def shapefile_sheets(packed: zipfile.ZipFile, names: list[str]) -> Iterator[Sheet]:
    layers: dict[PurePosixPath, dict[str, bytes]] = {}
    for path in map(PurePosixPath, names):
        if (suffix := path.suffix.lower()) in (".shp", ".shx", ".dbf", ".prj", ".cpg"):
            layers.setdefault(path.with_suffix(""), {})[suffix] = packed.read(str(path))
    for path, parts in layers.items():
        if not parts.keys() >= {".shp", ".dbf"}:
            raise Problem("part_of_a_shapefile")
        projection = parts.get(".prj", b"").decode("ascii", "ignore").strip()
        is_alone = [other.name for other in layers].count(path.name) == 1
        yield feature_sheet(
            _features(parts),
            zone_of(projection) if projection else UNDECLARED,
            path.name if is_alone else str(path),
        )
