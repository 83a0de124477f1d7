import pytest

from app.methods.answers import Answers
from app.methods.bands import Bounds, band
from app.methods.pub364.result import evaluate
from tests.support.cases import SYSTEMS

PLAIN = {
    "system_x": ["S1"],
    "storeys": 2,
    "code_edition": "first",
    "vertical_irregularity": False,
    "plan_irregularity": False,
    "soil_type": "I",
    "supervised": True,
}
# The printed table: each row, the answers that make it apply, and its cells from S1 to PC.
PRINTED = [
    ("base", {}, "2.8 3.0 2.8 2.0 2.5 2.8 1.6 2.4"),
    ("mid_rise", {"storeys": 4}, "0.2 0.4 0.4 0.4 0.4 0.4 0.2 0.2"),
    ("high_rise", {"storeys": 8}, "0.6 0.8 0.8 0.8 0.6 0.8 0.3 0.4"),
    ("vertical", {"vertical_irregularity": True}, "-1.0 -1.5 -1.0 -1.0 -1.5 -1.0 -1.3 -1.0"),
    ("plan", {"plan_irregularity": True}, "-0.5 -0.5 -0.5 -0.5 -0.5 -0.5 -0.5 -0.5"),
    ("code_none", {"code_edition": "none"}, "-1.0 -0.8 -0.8 -0.2 -1.2 -1.0 -0.2 -0.2"),
    ("code_first", {}, "0.2 0.3 0.4 0.1 0.1 0.7 0.1 0.1"),
    ("code_second_or_later", {"code_edition": "second_or_later"}, "1.4 1.4 1.6 0.2 1.4 2.4 0.2 0.2"),
    ("soil_II", {"soil_type": "II"}, "-0.4 -0.4 -0.4 -0.4 -0.4 -0.4 -0.4 -0.4"),
    ("soil_III", {"soil_type": "III"}, "-0.6 -0.6 -0.6 -0.6 -0.6 -0.6 -0.4 -0.6"),
    ("soil_IV", {"soil_type": "IV"}, "-1.2 -1.2 -1.2 -0.8 -1.2 -0.8 -0.8 -1.2"),
    ("unsupervised", {"supervised": False}, "-0.7 -0.5 -0.5 -0.4 -0.8 -0.6 -0.4 -0.4"),
]


def result(**answers):
    return evaluate(Answers.of(PLAIN | answers), Bounds())


def rows(**answers):
    return set(result(**answers).sums[0].terms)


@pytest.mark.parametrize(("row", "answers", "cells"), PRINTED)
def test_every_cell_of_the_table(row, answers, cells):
    for system, cell in zip(SYSTEMS, cells.split(), strict=True):
        found = result(system_x=[system], **answers)
        terms = found.sums[0].terms
        assert terms[row] == int(cell.replace(".", "")), system
        assert set(terms) == {"base", f"code_{answers.get('code_edition', 'first')}", row}
        assert found.score == sum(terms.values())


@pytest.mark.parametrize(
    ("systems", "storeys", "year", "vertical", "plan", "soil", "supervised", "score", "expected_band"),
    [
        ("C1", 5, 1375, True, False, "III", True, 9, "high"),
        ("S4", 3, 1355, True, True, None, False, -9, "very_high"),
        ("C2", 12, 1392, False, False, "II", True, 56, "low"),
        ("S1 S2", 2, 1380, False, False, "I", True, 30, "moderate"),
        ("S1", 4, 1360, False, False, "I", True, 20, "high"),
        ("C2", 2, 1360, True, False, "IV", True, 0, "high"),
    ],
)
def test_worked_cases(systems, storeys, year, vertical, plan, soil, supervised, score, expected_band):
    x, *y = systems.split()
    found = evaluate(
        Answers("surveyed", [x], y, storeys, None, None, year, None, vertical, plan, soil, supervised),
        Bounds(),
    )
    assert (found.outcome, found.score, found.band) == ("scored", score, expected_band)


@pytest.mark.parametrize(
    ("score", "expected"),
    [(-1, "very_high"), (0, "high"), (20, "high"), (21, "moderate"), (30, "moderate"), (31, "low")],
)
def test_a_building_on_a_bound_stays_in(score, expected):
    assert band(score, Bounds()) == expected
    assert band(score + 5, Bounds(5, 25, 35)) == expected


@pytest.mark.parametrize(("storeys", "row"), [(3, None), (4, "mid_rise"), (7, "mid_rise"), (8, "high_rise")])
def test_storey_classes(storeys, row):
    assert rows(storeys=storeys) & {"mid_rise", "high_rise"} == {row} - {None}


@pytest.mark.parametrize(
    ("design", "construction", "row"),
    [
        (None, 1369, "code_none"),
        (1370, None, "code_first"),
        (None, 1380, "code_first"),
        (None, 1381, "code_second_or_later"),
        (1369, 1385, "code_none"),
        (1385, 1379, "code_first"),
    ],
)
def test_the_earlier_year_gives_the_edition(design, construction, row):
    assert row in rows(code_edition=None, design_year=design, construction_year=construction)


def test_a_stated_edition_overrides_the_years_and_says_so():
    assert "code_first" in rows(construction_year=1350)
    assert result(construction_year=1350).notes == ["edition_overrides_years"]
    assert result(construction_year=1375).notes == []


@pytest.mark.parametrize("soil", [None, "unknown"])
@pytest.mark.parametrize(
    ("storeys", "height", "row"),
    [(2, None, "soil_III"), (2, 8, "soil_III"), (2, 8.1, "soil_IV"), (3, 7, "soil_IV")],
)
def test_unknown_soil(soil, storeys, height, row):
    assert row in rows(soil_type=soil, storeys=storeys, height_m=height)


def test_a_tie_names_the_first_in_the_table():
    # S3: 2.8 - 0.8 and S2: 3.0 - 0.8 differ; S1: 2.8 - 1.0 and C2: 2.8 - 1.0 tie.
    assert result(system_x=["S2", "S3"], code_edition="none").governing_system == "S3"
    assert result(system_x=["C2"], system_y=["S1"], code_edition="none").governing_system == "S1"


def test_a_lower_hazard_zone_changes_no_score_and_is_noted():
    assert (result(hazard_zone="low").score, result(hazard_zone="low").notes) == (30, ["lower_hazard_zone"])
    assert result(hazard_zone="high").notes == []


@pytest.mark.parametrize(
    ("answers", "outcome", "reason"),
    [
        ({"system_x": ["NL"], "storeys": 3}, "consultant_decision", "no_lateral_system"),
        ({"system_x": ["NL"], "storeys": 4}, "out_of_scope", "very_vulnerable"),
        ({"system_x": ["NL"]}, "incomplete", None),
        ({"system_x": ["C1"], "system_y": ["URM"]}, "out_of_scope", "masonry"),
        *(({"system_x": [code]}, "out_of_scope", "very_vulnerable") for code in ("ADOBE", "STONE")),
        *(({"system_x": [code]}, "out_of_scope", "other_system") for code in ("RM", "LSF", "TIMBER")),
        ({"earthquake_damaged": True, "latest_code": True}, "out_of_scope", "earthquake_damaged"),
        ({"system_x": ["NL", "URM"], "storeys": 2}, "out_of_scope", "masonry"),
        ({"system_x": ["NL"], "storeys": 2, "latest_code": True}, "consultant_decision", "no_lateral_system"),
        ({"latest_code": True}, "exempt", "latest_code"),
        (PLAIN | {"visit_result": "no_access"}, "not_surveyed", "no_access"),
    ],
)
def test_buildings_that_get_no_score(answers, outcome, reason):
    found = evaluate(Answers.of(answers), Bounds())
    assert (found.outcome, found.reason, found.score, found.band) == (outcome, reason, None, None)


@pytest.mark.parametrize("name", sorted(PLAIN.keys() - {"soil_type"}))
def test_an_unanswered_input_is_named_and_never_guessed(name):
    found = result(**{name: None})
    assert (found.outcome, found.score) == ("incomplete", None)
    assert found.missing == ["construction_year" if name == "code_edition" else name]
