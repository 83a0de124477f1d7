"""Masonry, from a saved screening to the lists, the what-if and its report."""

import re

import pytest

from app.methods.bands import Bounds
from app.services.buildings.rebanding import set_bounds
from app.services.priorities.what_if import what_if
from app.services.safekeeping.damage import check
from tests.support.assessed import pdf_pages
from tests.support.commands import larzeh
from tests.support.conclusions import BEGUN, failing
from tests.support.masonry import WORKED_CASES, WORKED_ORDER, building, masonry_building
from tests.support.site import read_csv

RESULT = ("masonry_score", "vulnerability_class", "priority", "priority_basis", "notes")


def test_the_twelve_worked_cases_and_their_order(site):
    for number, (answers, *expected) in WORKED_CASES.items():
        saved = site.save(ref=str(number), **answers)
        for document in (saved, site.api("viewer").post("/score", json=answers).json()):
            assert [document[name] for name in RESULT] == expected, number
            assert (document["outcome"], document["score"], document["band"]) == ("out_of_scope", None, None)
    api = site.api("viewer")
    listed, exported = site.buildings(sort="priority"), read_csv(api.get("/export.csv?sort=priority").content)
    assert [int(row["ref"]) for row in listed] == [int(row["ref"]) for row in exported] == WORKED_ORDER
    assert [[row[name] for name in (*RESULT[:2], "next_step", "verify")] for row in exported[2:5]] == [
        ["-0.2", "B", "consider_replacement", "soil_type"],
        ["1.0", "D", "consider_replacement", "system_x"],
        ["1.0", "B", "masonry_checklist_then_detailed", ""],
    ]
    assert api.get("/summary").json()["classes"] == {"A": 1, "B": 5, "C": 2, "D": 3}
    assert [row["ref"] for row in site.buildings(vulnerability_class="C", sort="priority")] == ["6", "8"]
    assert [row["ref"] for row in site.buildings(system="RM", priority="high")] == ["8"]
    assert "It is masonry of class B, and its masonry score" in site.pages("viewer").get("/dashboard").text


def test_the_what_if_foresees_exactly_what_new_bounds_do_to_any_stock(site):
    for seed in range(120):
        more = [{}, {}, {}, BEGUN | failing("liquefaction"), {"decision": "detailed_study"}][seed % 5]
        site.save(campaign="schools", **masonry_building(seed) | more)
    manager, campaign = site.actor("manager"), site.campaign_id("schools")
    for bounds in (Bounds(8, 12, 16), Bounds(-10, 3, 9), Bounds()):
        foreseen = what_if(site.larzeh, manager, campaign, bounds)
        before = {row["building_id"]: row["priority"] for row in site.buildings()}
        set_bounds(site.larzeh, manager, campaign, {"all": [str(bound / 10) for bound in bounds]})
        moves = [(before[row["building_id"]], row["priority"]) for row in site.buildings()]
        assert +foreseen.buildings == {move: moves.count(move) for move in moves} and foreseen.moves
        assert list(check(site.larzeh)) == []


def test_a_table_scores_masonry_under_the_earlier_and_the_present_labels(tmp_path):
    (table := tmp_path / "list.csv").write_text(
        "system_x,roof_type,storeys,construction_year,vertical_irregularity,plan_irregularity,soil_type\n"
        "بنایی غیرمسلح,طاق ضربی,1,1355,no,no,\nConfined masonry,دال بتنی,2,1385,no,yes,II\n"
        "خشتی,,,,,,\nURM,,1,,,no,\n",
        encoding="utf-8",
    )
    rows = read_csv(larzeh("score", table).stdout)
    assert [[row[name] for name in RESULT[:3]] for row in rows] == [
        ["1.0", "B", "high"],
        ["0.9", "D", "high"],
        ["", "A", "very_high"],
        ["", "", "undetermined"],
    ]
    assert "vertical_irregularity" in rows[3]["problem"]


SCHOOL = building("CM", "jack_arch", 2, 1375, "II", assessment_level="basic", performance_level="LS")


def walls(lengths, thickness=35):
    table = {"input:floor_areas_m2": {"value": [210] * len(lengths)}, "storeys": len(lengths)}
    for direction in "xy":
        table[f"input:wall_length@{direction}"] = {"value": lengths, "unit": "m"}
        table[f"input:wall_thickness@{direction}"] = {"value": [thickness] * len(lengths), "unit": "cm"}
    return table


@pytest.mark.parametrize(
    ("table", "headline", "state"),
    [
        (walls([36, 24]), "r = 6 = 6 %", "compliant"),
        (walls([30, 30]), "r = 5 < 6 %", "non_compliant"),
        (walls([60, 18]), "r = 3 < 4 %", "non_compliant"),
        (walls([90, 90], 15), "r = 0 < 6 %", "non_compliant"),
        (walls([60, 60, 60]), "r = 10 > 6 %", "not_computable"),
        (walls([30, 30]) | {"answer:masonry-wall-ratio-brick": "not_applicable"}, "r = 5 %", None),
    ],
)
def test_the_wall_ratio_follows_from_lengths_and_thicknesses(site, table, headline, state):
    found = site.api("viewer").get(f"/screenings/{site.save(**SCHOOL | table)['id']}/assessment").json()
    assert [(one["calculator"], one["headline"], one["state"]) for one in found["calculations"]] == [
        ("wall_ratio", headline, state)
    ] * 2
    assert found["proposals"].get("masonry-wall-ratio-brick") == (
        state if state != "not_computable" else None
    )


def test_the_first_page_is_the_masonry_one_and_says_whose_method_it_is(site):
    def pages(answers):
        pdf = site.api("viewer").get(f"/screenings/{site.save(**answers)['id']}/report.pdf?lang=en").content
        return [re.sub("[\u2066-\u2069\u202a-\u202e]", "", page) for page in pdf_pages(pdf)]

    for case, parts in (
        (1, ["Class A has no score"]),
        (5, ["Class B *", "S = -0.2", "Roof type *"]),
        (10, ["RM2", "C1", "-0.1"]),
    ):
        first, summary, *_ = pages(WORKED_CASES[case][0])
        assert [
            part for part in (*parts, "masonry building", "not an assessment under") if part not in first
        ] == []
        assert "Very high priority" in summary and "Visual evaluation sheet of Publication 364" not in first
    assert "Verify the system" in summary
    whole = " ".join(pages(SCHOOL | walls([30, 30]) | failing("masonry-wall-ratio-brick")))
    assert all(part in whole for part in ("r = 5 < 6 %", "Doubtful reading", "Wall ratio (both directions)"))


def test_the_demo_is_mostly_masonry_and_every_surveyed_building_has_a_priority(site):
    for _ in ("once", "again"):
        larzeh("demo", "--buildings", 300, "--data", site.data)
    surveyed = [row for row in site.buildings() if row["outcome"] != "not_surveyed"]
    assert 0.55 < sum(bool(row["vulnerability_class"]) for row in surveyed) / len(surveyed) < 0.75
    waiting = {(*row["system_x"], row["outcome"]) for row in surveyed if row["priority"] == "undetermined"}
    assert waiting <= {("TIMBER", "out_of_scope"), ("NL", "consultant_decision")}
    illustrated = [
        saved for row in surveyed if row["deficiencies"] and (saved := site.screening(row["screening_id"]))
    ]
    assert [(len(one["photos"]), one["missing_attachments"], one["revision"]) for one in illustrated] == [
        (1, [], 2)
    ] * 3
    assert all(site.shapes(one["id"]) for one in illustrated)
