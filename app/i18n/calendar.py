"""The Solar Hijri calendar."""

from datetime import UTC, date, datetime
from functools import lru_cache

from persiantools.jdatetime import JalaliDate

# A Gregorian year less this is the Solar Hijri year that begins in it.
GREGORIAN_OFFSET = 621


def from_solar_hijri(year: int, month: int, day: int) -> date:
    """Raises ValueError for a day that the calendar does not have."""
    gregorian: date = JalaliDate(year, month, day).to_gregorian()
    return gregorian


@lru_cache(maxsize=4096)
def solar_hijri_text(day: date) -> str:
    solar = JalaliDate(day)
    return f"{solar.year:04}/{solar.month:02}/{solar.day:02}"


def current_solar_year() -> int:
    return int(solar_hijri_text(datetime.now(UTC).date())[:4])
