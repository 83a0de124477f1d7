import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.fields.declaration import FIELDS
from app.fields.reading import read_complete
from app.fields.values import read_value
from app.i18n.folding import fold
from app.problems import BadValue
from tests.support.cases import READABLE, UNREADABLE

TABLE_CELLS = [
    ("visit_date", 45737.0, "2025-03-21"),
    ("ref", 120.0, "120"),
    ("supervised", "بلی", True),
    ("supervised", "TRUE", True),
    ("supervised", 0.0, False),
    ("earthquake_damaged", "no", None),
    ("system_x", "c1 | s2", ["S2", "C1"]),
    ("system_x", "قاب خمشي بتني", ["C1"]),
    ("soil_type", "تیپ ۳", "III"),
    ("soil_type", 2.0, "II"),
    ("hazard_zone", "Very High", "very_high"),
    ("importance_group", "گروه ۲", 2),
    ("current_use", "آموزشی", "education"),
    ("current_use", "سالن کشتی", "سالن کشتی"),
    ("estimated", "سال ساخت|storeys", ["storeys", "construction_year"]),
]
WRONG_CELLS = [
    ("supervised", "maybe", "not_yes_no"),
    ("supervised", "-1", "not_yes_no"),
    ("soil_type", "V", "not_a_choice"),
    ("importance_group", 5, "not_a_choice"),
    ("storeys", True, "not_a_number"),
    ("storeys", [3], "wrong_type"),
    ("height_m", float("nan"), "wrong_type"),
]


@pytest.mark.parametrize(("name", "typed", "expected"), READABLE + TABLE_CELLS)
def test_reads_values_as_people_type_them(name, typed, expected):
    assert read_value(FIELDS[name], typed) == expected


@pytest.mark.parametrize(("name", "typed", "code"), UNREADABLE + WRONG_CELLS)
def test_refuses_with_the_cause(name, typed, code):
    with pytest.raises(BadValue) as refusal:
        read_value(FIELDS[name], typed)
    assert refusal.value.code == code


def test_a_gregorian_year_is_marked_estimated():
    values = read_complete(
        {"design_year": "1996", "construction_year": "1376", "estimated": "storeys"}
    ).values
    assert values == {"design_year": 1375, "construction_year": 1376, "estimated": ["storeys", "design_year"]}


def test_every_label_of_a_choice_reads_back_as_that_choice():
    for field in FIELDS.values():
        for code, choice in field.choices.items():
            assert {field.spellings[fold(label)] for label in (choice.label.en, choice.label.fa)} == {code}


anything = st.one_of(
    st.text("0123456789۰۱۲٣٤.,/-٫ e|:T\u200f", max_size=12),
    st.text(max_size=8),
    st.integers(),
    st.floats(),
    st.lists(st.text(max_size=3), max_size=3),
)


@given(anything)
def test_any_input_is_refused_or_read_and_reading_again_changes_nothing(raw):
    for field in FIELDS.values():
        try:
            value = read_value(field, raw)
        except BadValue:
            continue
        assert read_value(field, value) == value, field.name
