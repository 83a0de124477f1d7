from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import pytest

from app.i18n.calendar import from_solar_hijri
from app.i18n.display import instant


@pytest.mark.parametrize(("minute", "expected"), [(0, "1404/03/31 23:30"), (45, "1404/04/01 00:15")])
def test_instants_are_shown_in_tehran_time(minute, expected):
    assert instant(datetime(2025, 6, 21, 20, minute, tzinfo=UTC), ZoneInfo("Asia/Tehran"), "en") == expected


def test_new_year_matches_the_calendar_authority(samples):
    lines = (samples / "solar-hijri/kabise.txt").read_text().splitlines()
    starts = {int(line[:4]): date.fromisoformat(line.split()[1]) for line in lines if line[:1].isdigit()}
    assert {year: from_solar_hijri(year, 1, 1) for year in range(1300, 1499)}.items() <= starts.items()
