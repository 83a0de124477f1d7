"""PDFs through typst. A document is JSON that a template lays out, so no text can become markup."""

import json
import re
import shutil
import tempfile
import threading
from pathlib import Path
from typing import Any

from PIL import Image

from app.assets import STATIC, TEMPLATES
from app.i18n.display import isolated

Block = dict[str, Any]
_PRINTED_SIDE = 1000
# Typst cannot break inside a word, and one this long would run off the page.
_LONG_RUN = re.compile(r"[^\s\u200b]{28}(?=\S)")
_turns = threading.Semaphore(2)


def typed(text: object) -> str:
    """A user's text, with each line keeping its own direction."""
    return "\n".join(isolated(line) for line in _LONG_RUN.sub("\\g<0>\u200b", str(text)).splitlines())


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
        with Image.open(jpeg) as image:
            image.thumbnail((_PRINTED_SIDE, _PRINTED_SIDE), Image.Resampling.BILINEAR, reducing_gap=1)
            image.save(file := self._new_file(".jpg"), quality=80)
        marks = self.drawing(markup_svg)["layers"] if markup_svg else []
        return {"layers": [file.name, *marks], "caption": caption}

    def compile(self, template: str, document: Block) -> bytes:
        import typst  # A server that prints nothing is spared its memory.

        (self._folder / "document.json").write_text(json.dumps({"header": ""} | document), encoding="utf-8")
        fonts = [str(STATIC / "vendor")]
        with _turns:
            pdf: bytes = typst.compile(
                str(self._folder / template), font_paths=fonts, ignore_system_fonts=True
            )
        return pdf
