"""One whole number for each row of a table, whichever sheet it is on."""

from app.problems import SheetRow

_SHEET = 10_000_000


class RowNumbers:
    def __init__(self) -> None:
        self._sheets: dict[str, int] = {}

    def serial(self, number: int) -> int:
        if not isinstance(number, SheetRow):
            return number
        return self._sheets.setdefault(number.sheet, len(self._sheets) + 1) * _SHEET + number

    def number(self, serial: int) -> int:
        if not self._sheets:
            return serial
        return SheetRow(serial % _SHEET, list(self._sheets)[serial // _SHEET - 1])
