"""One cell as an office writes it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.fields.declaration import FIELDS
from app.formats.tables.proposals import proposal
from app.methods.bands import Bounds
from app.methods.priority import PRIORITIES, priority_of
from app.problems import Problem
from tests.support.site import SOFT_STOREY
from tests.support.tables import as_csv, as_workbook, read

PLACE = {"latitude": 35.7, "longitude": 51.425}


def cells(saved=as_csv, choices=None, **typed):
    [row], _ = read(saved([["address", *typed], ["x", *typed.values()]]), **choices or {})
    return row if isinstance(row, list) else {name: value for name, value in row.items() if name != "address"}


def estimate(name, value):
    return {name: value, "estimated": [name]}


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        *[("ref", typed, {}) for typed in ("-", "—", "؟", "N/A", "نامشخص", "ندارد")],
        *[("supervised", typed, {}) for typed in ("-", "unknown", "نامعلوم", "none")],
        ("soil_type", "نامشخص", {"soil_type": "unknown"}),
        ("code_edition", "none", {"code_edition": "none"}),
        ("falling_hazards", "ندارد", {}),
        ("falling_hazards", "Attached equipment Parapet", {"falling_hazards": ["parapet", "equipment"]}),
        ("system_x", "C1 یا C3", {"system_x": ["C1", "C3"]}),
        ("system_x", "RC moment frame (C1)", {"system_x": ["C1"]}),
        ("supervised", "✓", {"supervised": True}),
        ("supervised", "*", ["not_yes_no"]),
        ("supervised", "خیر *", estimate("supervised", False)),
        ("storeys", "٭۳", estimate("storeys", 3)),
        ("storeys", "3?", estimate("storeys", 3)),
        ("storeys", "۳ طبقه", {"storeys": 3}),
        ("storeys", "3 m", ["not_a_number"]),
        ("occupants", "حدود ۳۰۰ نفر", estimate("occupants", 300)),
        ("name", "Sarv*", {"name": "Sarv*"}),
        ("soil_type", "I-II", estimate("soil_type", "II")),
        ("soil_type", "۲ یا ۳", estimate("soil_type", "III")),
        *[
            ("construction_year", typed, estimate("construction_year", 1369))
            for typed in (
                "1369-1385",
                "۱۳۸۵ تا ۱۳۶۹",
                "1369-72",
                "قبل از ۱۳۷۰",
                "1990-2005",
                "1990+",
                "c. 1369",
            )
        ],
        ("construction_year", "دهه ۶۰", estimate("construction_year", 1360)),
        ("construction_year", "5-10", ["not_a_year"]),
        *[
            ("visit_date", typed, {"visit_date": "2025-03-21"})
            for typed in ("۱ فروردین ۱۴۰۴", "21-Mar-25", "March 21, 2025", "2025-03-20T21:00:00Z")
        ],
        ("visit_date", "2025-03-20T20:00:00Z", {"visit_date": "2025-03-20"}),
        *[("name", typed, ["error_cell"]) for typed in ("#REF!", "#N/A", "#DIV/0!", "#NAME?", "#####")],
        ("name", "#1 School", {"name": "#1 School"}),
        ("storeys", "=B2+1", ["uncalculated"]),
        *[
            (name, typed, ["spoiled_code"])
            for name in ("ref", "phone")
            for typed in ("9.12E+09", "۴٫۰۱e+۱۱", "1E+12")
        ],
        ("ref", "12E4", {"ref": "12E4"}),
        *[
            ("position", typed, PLACE)
            for typed in (
                "35.7 51.425 1190.0 4.8",
                "(35.7,51.425)",
                "۳۵٫۷، ۵۱٫۴۲۵",
                "35,7; 51,425",
                "35,7 51,425",
                "POINT (51.425 35.7)",
                """35°42'00"N 51°25'30"E""",
                "51.425E, 35.7N",
            )
        ],
        ("position", "0, 0", {}),
        ("latitude", "N 35 42 00", {"latitude": 35.7}),
        ("latitude", "35°42'S", {"latitude": -35.7}),
        ("latitude", "51°25'E", ["not_a_number"]),
        ("latitude", "35°72'", ["not_a_number"]),
    ],
)
def test_a_cell_is_read_as_it_is_meant_or_refused(name, typed, expected):
    assert cells(**{name: typed}) == expected


def test_a_code_too_long_for_a_workbooks_number_is_refused():
    assert cells(as_workbook, ref=401235000123) == {"ref": "401235000123"}
    assert cells(as_workbook, ref=4012350001234567) == ["spoiled_code"]


@pytest.mark.parametrize("zone", ["39", "39S", "39 N", "۳۹"])
def test_utm_needs_its_zone_whose_letter_is_a_band(zone):
    assert cells(X=538448.9, Y=3950758.1, Zone=zone) == cells(Y=538448.9, X=3950758.1, Zone=zone) == PLACE
    assert cells(X=538448.9, Y=3950758.1, Zone="high") == ["needs_utm_zone"]
    assert cells(choices={"constants": {"utm_zone": zone}}, X=538448.9, Y=3950758.1) == PLACE


def test_columns_that_only_sound_like_a_position_are_not_taken_for_one():
    assert cells(X=3, Y=4, Location="Behind the bazaar") == {}


@pytest.mark.parametrize(
    ("system", "typed", "expected"),
    # A frame gains from its fourth storey, and one with no lateral system is very vulnerable above a few.
    [("C1", "3-5", 3), ("C1", "۴ تا ۷", 4), ("C1", "8+", 8), ("NL", "2-9", 9), ("URM", "1-3", 3)],
)
def test_a_range_of_storeys_becomes_its_cautious_end(system, typed, expected):
    row = cells(**SOFT_STOREY | {"system_x": system, "storeys": typed})
    assert (row["storeys"], row["estimated"]) == (expected, ["storeys"])


@given(
    st.sampled_from(list(FIELDS["system_x"].choices)),
    st.sampled_from(["I", "IV", "unknown"]),
    st.integers(1, 12),
    st.integers(1, 6),
)
def test_no_number_of_storeys_within_a_range_is_worse_than_the_one_taken(system, soil, lowest, more):
    row = cells(
        **SOFT_STOREY | {"system_x": system, "soil_type": soil, "storeys": f"{lowest}-{lowest + more}"}
    )
    levels = [priority_of(row | {"storeys": one}, Bounds()).level for one in range(lowest, lowest + more + 1)]
    assert priority_of(row, Bounds()).level == min(levels, key=PRIORITIES.index)


def test_a_total_of_storeys_may_count_the_basements():
    row = cells(**{"system_x": "C1", "تعداد طبقات کل": 4, "basement_storeys": 1})
    assert (row["storeys"], row["estimated"]) == (3, ["storeys"])


def test_pupils_are_kept_and_proposed_as_occupants_unless_those_are_given_or_it_is_declined():
    assert cells(choices={"keep_columns": True}, Pupils=300) == {"own:Pupils": "300"} | estimate(
        "occupants", 300
    )
    assert cells(Pupils=300, Occupants=340) == {"occupants": 340}
    assert cells(choices={"columns": {"Pupils": None}}, Pupils=300) == {}


def test_an_ambiguous_date_or_number_is_settled_only_by_the_mapping():
    typed = {"visit_date": "01/02/2024", "floor_area_m2": "1.200"}
    assert cells(**typed) == ["ambiguous_date", "ambiguous_number"]
    european, american = (
        {"date_order": "day_first", "thousands_mark": "."},
        {"date_order": "month_first", "thousands_mark": ","},
    )
    assert cells(choices=european, **typed) == {"visit_date": "2024-02-01", "floor_area_m2": 1200}
    assert cells(choices=american, **typed) == {"visit_date": "2024-01-02", "floor_area_m2": 1.2}
    assert cells(choices=european, floor_area_m2="1.200,5") == {"floor_area_m2": 1200.5}


def test_a_mapping_places_columns_and_values_and_fills_blanks():
    mapping = {
        "columns": {"Frame": "system_x", "Storeys": None, "Ground": "soil_type"},
        "values": {"system_x": {"بتني": ["C1", "C3"]}, "soil_type": {"۲۴۸.۵۰": "III*", "#N/A": None}},
        "constants": {"supervised": False, "city": "Qom"},
    }
    rows, _ = read("frame,Storeys,Ground,city\nبتنی,x,248.5,\nS1,x,#N/A,Saveh\n".encode(), **mapping)
    assert rows == [
        {"system_x": ["C1", "C3"], "supervised": False, "city": "Qom"} | estimate("soil_type", "III"),
        {"system_x": ["S1"], "supervised": False, "city": "Saveh"},
    ]


@pytest.mark.parametrize(
    ("mapping", "named"),
    [
        ({"colums": {}}, "colums"),
        ({"columns": {"a": "floors"}}, "no field named floors"),
        ({"constants": {"storeys": "many"}}, "“many” is not a number"),
        ({"values": {"soil_type": {"clay": "V"}}}, "“V” is not one of"),
    ],
)
def test_a_wrong_mapping_names_its_fault(mapping, named):
    with pytest.raises(Problem) as refused:
        cells(choices=mapping, soil_type="I")
    assert named in refused.value.message("en")


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        ("system_x", "RC Dual system (8+ Storeys)", "C2"),
        ("system_x", "اسکلت فلزی", "S1|S2|S4*"),
        ("system_x", "بنایی بدون کلاف", "URM"),
        ("system_x", "آجری با کلاف", "CM"),
        ("system_x", "Container", None),
        ("soil_type", "248.9", "III*"),
        ("supervised", "نداشته است", "no"),
        ("construction_year", "1375/06/01", "1375*"),
        ("hazard_zone", "با خطر نسبی خیلی زیاد", "very_high"),
    ],
)
def test_a_proposal_is_cautious_or_absent(name, typed, expected):
    assert proposal(FIELDS[name], typed) == expected
