"""The readers of tables, numbers and dates give a value or name a fault, whatever they are given."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.fields.dates import read_date
from app.fields.declaration import FIELDS
from app.fields.numbers import read_number
from app.fields.reading import read_complete
from app.formats.tables.reading import read_table
from app.i18n.calendar import solar_hijri_text
from app.problems import BadValue, Problem
from app.services.importing.table_scoring import scored_row

SCRAPS = [
    *"0159۰۱۹٠٩²½.,٫٬/-+−eE' :T\u200f\u200c\x00",
    "000",
    "1403",
    "2024",
    "12",
    "30",
    "inf",
    "nan",
    "9" * 40,
]
typing = st.lists(st.sampled_from(SCRAPS), max_size=9).map("".join)
CELLS = [*",,,;\t\n\n\r\"'|=", "sep=", "\ufeff", "yes", "C1", "NL", "دبستان", "building_id", *FIELDS, *SCRAPS]
tables = st.builds(
    lambda header, cells, encoding, noise: (
        (",".join(header) + "\n" + "".join(cells)).encode(encoding, "replace") + noise
    ),
    st.lists(st.sampled_from(list(FIELDS)), max_size=6),
    st.lists(st.sampled_from(CELLS), max_size=40),
    st.sampled_from(["utf-8", "utf-8", "utf-16", "utf-16-be", "cp1256", "utf-32"]),
    st.just(b"") | st.binary(max_size=3),
)


@pytest.mark.slow
@settings(max_examples=600)
@given(typing, st.booleans())
def test_a_number_is_finite_or_refused(typed, large):
    with suppress(BadValue):
        assert math.isfinite(read_number(typed, large=large))


@pytest.mark.slow
@settings(max_examples=600)
@given(typing | st.builds("{}/{}/{}".format, *[st.integers(0, 32) | st.integers(1290, 2130)] * 3))
def test_a_date_that_is_read_can_be_read_back_in_both_calendars(typed):
    try:
        day = read_date(typed)
    except BadValue:
        return
    assert read_date(day.isoformat()) == read_date(solar_hijri_text(day)) == day


@pytest.mark.slow
@settings(max_examples=400)
@given(tables)
def test_a_table_gives_rows_that_read_back_the_same_or_is_refused(content):
    with suppress(Problem):
        for row in read_table(content).rows:
            assert scored_row(row, "en")["outcome"]
            again = read_complete(row.values)
            assert (again.values, again.faults) == (row.values, [])
