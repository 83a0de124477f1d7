"""Years and dates in either calendar."""

import re
from datetime import date, timedelta

from app.i18n.calendar import GREGORIAN_OFFSET, current_solar_year, from_solar_hijri
from app.i18n.digits import latin_digits, without_marks
from app.problems import BadValue

FIRST_GREGORIAN_YEAR = 1800
_SOLAR_YEARS = range(1300, 1499)
_EXCEL_EPOCH = date(1899, 12, 30)
_TIME = re.compile(r"[T\s]+[0-9]{1,2}:[0-9]{2}.*")
_PARTS = re.compile(r"([0-9]{1,4})\s*[-/.٫]\s*([0-9]{1,2})\s*[-/.٫]\s*([0-9]{1,4})")


def solar_year(year: int, typed: str) -> int:
    """20 to 99 means 13xx, and 1800 and up is Gregorian."""
    if 20 <= year <= 99:
        year += 1300
    elif year >= FIRST_GREGORIAN_YEAR:
        year -= GREGORIAN_OFFSET
    if not FIRST_GREGORIAN_YEAR - GREGORIAN_OFFSET <= year <= current_solar_year() + 1:
        raise BadValue("not_a_year", value=typed)
    return year


def _year_month_day(text: str, typed: str) -> tuple[int, int, int]:
    if re.fullmatch("[0-9]{8}", text):
        return int(text[:4]), int(text[4:6]), int(text[6:])
    parts = _PARTS.fullmatch(text)
    if not parts:
        raise BadValue("not_a_date", value=typed)
    first, middle, last = map(int, parts.groups())
    if last < 1000:
        return first, middle, last
    # Nobody writes a Solar Hijri date month first.
    if last in _SOLAR_YEARS or first > 12 or first == middle:
        return last, middle, first
    if middle > 12:
        return last, first, middle
    raise BadValue("ambiguous_date", value=typed)


def read_date(typed: str) -> date:
    """The calendar is told by the year. Five digits are an Excel serial."""
    text = _TIME.sub("", latin_digits(without_marks(typed)).strip())
    if re.fullmatch(r"[2-6][0-9]{4}(\.[0-9]+)?", text):
        return _EXCEL_EPOCH + timedelta(days=int(text[:5]))
    year, month, day = _year_month_day(text, typed)
    try:
        if year in _SOLAR_YEARS:
            return from_solar_hijri(year, month, day)
        if year - GREGORIAN_OFFSET - 1 in _SOLAR_YEARS[:-1]:
            return date(year, month, day)
    except ValueError:
        pass
    raise BadValue("not_a_date", value=typed)
