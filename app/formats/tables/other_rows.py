"""The rows of a printed list that are no buildings: headers again, totals, signatures and notes."""

import re
from collections.abc import Sequence
from typing import Any

from app.formats.tables.header import Header, as_text
from app.formats.tables.headings import Placing, is_known, place
from app.formats.tables.loose_values import plain
from app.i18n.folding import fold
from app.problems import Problem, row_name

_TOTAL = re.compile(
    r"(grand |sub-?)?totals?|sum|average|(جمع|مجموع|میانگین)([ \u200c].*|کل)?|subtotal .*|.* total"
)
_LABELLED = re.compile(r"[^:]{1,40}:(\s.*)?|[*#]+ .*")
_SIGNATURE = re.compile(
    r"(محل |مهر و |نام و )?امضاء?( .*)?|(تهیه|تنظیم|تایید|تأیید)\W?کننده.*|signature|(prepared|approved) by.*"
)
_PAGE = re.compile(r"(page|صفحه) [0-9]+( (of|از) [0-9]+)?")
_FEW_CELLS = 3
_SENTENCE_WORDS = 4


class OtherRows:
    def __init__(self, header: Header, placings: Sequence[Placing]) -> None:
        self._targets = [placing.target for placing in placings]
        self._above = [_filled(cells) for cells in header.head[: header.end]]
        self._openings = {cells[0] for cells in self._above if cells}
        self._is_wide = len(placings) > 2

    def _is_a_header(self, cells: list[Any], number: int) -> bool:
        """Also the same one in other words. Another would have its rows misread, so it is refused."""
        found = [placing.target for placing in place(list(map(as_text, cells)), {})[0]]
        pairs = [(own, other) for own, other in zip(self._targets, found, strict=False) if other]
        if len(pairs) < 2 or 2 * len(pairs) <= len(_filled(cells)):
            return False
        if sum(own not in (other, None, "") for own, other in pairs) > 1:
            raise Problem("second_header", row=row_name(number))
        return True

    def _is_a_note(self, cells: list[Any], filled: list[Any], opening: str, follows_a_gap: bool) -> bool:
        if _LABELLED.fullmatch(opening) or _SIGNATURE.fullmatch(opening) or _PAGE.fullmatch(opening):
            return len(filled) == 1 or 2 * len(filled) < len(self._targets)
        if len(filled) > 1 or not self._is_wide or " " not in opening or fold(opening).isdigit():
            return False
        target = next(iter(self._targets[cells.index(filled[0]) :]), None)
        # A name alone lists a building. Words alone in another column head a section.
        if target in ("name", "address"):
            return follows_a_gap and len(opening.split()) > _SENTENCE_WORDS
        return target != "ref" or follows_a_gap or not any(map(str.isdigit, opening)) or not opening.isascii()

    def reason(self, cells: list[Any], number: int, *, follows_a_gap: bool) -> str | None:
        """Why the row is skipped, if it is."""
        filled = _filled(cells)
        if not filled:
            return "empty"
        first = filled[0]
        if first in self._openings and filled in self._above:
            return "header"
        if first in (1, "1", "۱") and len(filled) > _FEW_CELLS and filled[1] in (2, "2", "۲"):
            counted = [str(place) for place in range(1, len(filled) + 1)]
            return "header" if [fold(as_text(cell)) for cell in filled] == counted else None
        if not isinstance(first, str) or first[:60].isdigit():
            return None
        opening = plain(first[:300])
        if _TOTAL.fullmatch(opening.rstrip(": ")) and all(_is_a_figure(cell) for cell in filled[1:]):
            return "total"
        if len(filled) > 1 and is_known(opening) and self._is_a_header(cells, number):
            return "header"
        return (
            "note"
            if len(filled) <= _FEW_CELLS and self._is_a_note(cells, filled, opening, follows_a_gap)
            else None
        )


def _filled(cells: list[Any]) -> list[Any]:
    return [cell for cell in cells if cell != "" and not (type(cell) is str and cell.isspace())]


def _is_a_figure(cell: Any) -> bool:
    text = as_text(cell)
    return fold(text).isdigit() or not fold(text) or text.startswith(("=", "#"))
