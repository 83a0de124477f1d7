"""PDFs through typst. A document is JSON that a template lays out, so no text can become markup."""

import json
import logging
import math
import re
import shutil
import subprocess
import tempfile
import unicodedata
from pathlib import Path
from typing import Any

from PIL import Image

from app.assets import TEMPLATES
from app.formats.apart import decode_apart
from app.i18n.display import isolated
from app.problems import Problem
from app.turns import Turn

Block = dict[str, Any]
MOST_PHOTOS = 300
# Beyond so many photos, each is printed smaller, so that together they take the same memory.
_PRINTED_SIDE, _AT_FULL_SIZE = 1000, 60
_LAYOUT = "app.formats.pdf.layout"
# Typst cannot break inside a word, and one this long would run off the page.
_LONG_RUN = re.compile(r"[^\s\u200b]{28}(?=\S)")
# The fonts have Latin, Greek, Cyrillic, Arabic and the usual signs.
_WITHOUT_A_GLYPH = re.compile("[^\0-\u052f\u0600-\u06ff\u0750-\u077f\u1e00-\u22ff\ufb50-\ufdff\ufe70-\ufeff]")
_VARIANT_MARKS = re.compile("[\ufe00-\ufe0f\U0001f3fb-\U0001f3ff]")
_turn = Turn()


def in_print(text: str) -> str:
    """A character that no font has, such as an emoji, is printed as its name."""
    return _WITHOUT_A_GLYPH.sub(
        lambda found: f"[{unicodedata.name(found[0], f'U+{ord(found[0]):X}').lower()}]",
        _VARIANT_MARKS.sub("", text),
    )


def typed(text: object) -> str:
    """A user's text, with each line keeping its own direction."""
    return "\n".join(
        isolated(line) for line in _LONG_RUN.sub("\\g<0>\u200b", in_print(str(text))).splitlines()
    )


def cell(text: str, *notes: str | None, tone: str = "", bold: bool = False, ltr: bool = False) -> Block:
    return {"text": text, "notes": [note for note in notes if note], "tone": tone, "bold": bold, "ltr": ltr}


def equation_cell(sides: list[Any]) -> Block:
    return cell("") | {"sides": sides}


def heading(text: str, level: int = 1) -> Block:
    return {"type": "heading", "text": text, "level": level}


def paragraph(text: str, *notes: str | None, tone: str = "", bold: bool = False) -> Block:
    return {"type": "paragraph", **cell(text, *notes, tone=tone, bold=bold)}


def table(widths: list[float], header: list[str], rows: list[list[str | Block]]) -> Block:
    cells = [[cell(one) if isinstance(one, str) else one for one in row] for row in rows]
    return {"type": "table", "widths": widths, "header": header, "rows": cells}


def figures(pictures: list[Block], columns: int, height_mm: int) -> Block:
    return {"type": "figures", "pictures": pictures, "columns": columns, "height": height_mm}


class Pdf:
    """A scratch folder that gathers one document's pictures."""

    def __init__(self, photos: int = 0) -> None:
        """`photos` is how many it may be given."""
        self._side = int(
            _PRINTED_SIDE * math.sqrt(_AT_FULL_SIZE / min(max(photos, _AT_FULL_SIZE), MOST_PHOTOS))
        )
        self.photos_printed = self.photos_left_out = 0

    def __enter__(self) -> "Pdf":
        self._scratch = tempfile.TemporaryDirectory()
        self._folder = Path(shutil.copytree(TEMPLATES / "reports", Path(self._scratch.name, "report")))
        self._count = 0
        return self

    def __exit__(self, *_: object) -> None:
        self._scratch.cleanup()

    def _new_file(self, suffix: str) -> Path:
        self._count += 1
        return self._folder / f"{self._count}{suffix}"

    def drawing(self, svg: str, caption: str = "") -> Block:
        (file := self._new_file(".svg")).write_text(svg, encoding="utf-8")
        return {"layers": [file.name], "caption": caption}

    def photo(self, jpeg: Path, caption: str = "", markup_svg: str | None = None) -> Block:
        self.photos_printed += 1
        with Image.open(jpeg) as image:
            image.thumbnail((self._side, self._side), Image.Resampling.BILINEAR, reducing_gap=1)
            image.save(file := self._new_file(".jpg"), quality=80)
        marks = self.drawing(markup_svg)["layers"] if markup_svg else []
        return {"layers": [file.name, *marks], "caption": caption}

    def compile(self, template: str, document: Block) -> bytes:
        (self._folder / "document.json").write_text(json.dumps({"header": ""} | document), encoding="utf-8")
        try:
            return decode_apart(_LAYOUT, str(self._folder / template).encode(), turn=_turn)
        except subprocess.SubprocessError as error:
            logging.getLogger(__name__).error("No PDF: %s", getattr(error, "stderr", None) or error)
            raise Problem("layout_failed") from error
