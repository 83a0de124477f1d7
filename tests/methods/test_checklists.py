import shutil
from pathlib import Path

import pytest

from app.methods.checklists.catalogue import catalogue, load_catalogue
from app.methods.checklists.plan import cautions_for, limits_of, plan, slots_of
from tests.support.cases import SYSTEMS
from tests.support.printed_sheets import SET_ASIDE_BY, SHEETS

BASIC = {"system_x": ["S1"], "assessment_level": "basic", "performance_level": "LS", "diaphragm": "rigid"}
DATA = Path(__file__).parents[2] / "app/methods/pub364/checklists"


def slots(**facts):
    return {slot.key: slot for slot in slots_of(plan(BASIC | facts))}


def answered(key, value="compliant", **facts):
    return {f"answer:{key}": {"value": value, "basis": slots(**facts)[key].basis}}


def test_each_sheet_holds_its_printed_items_in_order():
    printed = {name: items.split() for name, items in SHEETS.items()}
    assert {name: catalogue().sheets[name].items for name in printed} == printed
    assert (len(printed), len({item for items in printed.values() for item in items})) == (19, 142)


@pytest.mark.parametrize(("name", "value"), SET_ASIDE_BY)
def test_exactly_these_items_are_set_aside(name, value):
    everything = {"assessment_level": "supplementary", "performance_level": "IO", "diaphragm": None}
    sections = [plan(everything | {"system_x": [system], name: value}) for system in SYSTEMS]
    aside = {
        slot.item.id: slot.ruled_out_by for one in sections for slot in slots_of(one) if slot.state == "aside"
    }
    # C3's supplementary sheet repeats this basic item for rigid diaphragms, and it is asked once.
    expected = set(SET_ASIDE_BY[name, value].split()) - {"infill-slenderness-rigid"}
    assert aside == dict.fromkeys(expected, name)


def test_two_systems_get_a_sheet_each_and_share_what_does_not_depend_on_direction():
    sections = plan(BASIC | {"system_y": ["S2"]})
    assert [one[:2] for one in sections] == [
        ("geologic", None),
        ("S1-basic", "x"),
        ("S2-basic", "y"),
        ("nonstructural-basic", None),
    ]
    keys = [slot.key for slot in slots_of(sections)]
    assert len(keys) == len(set(keys))
    assert {"mass", "torsion", "soft-storey", "soft-storey@y"} <= set(keys) and "mass@y" not in keys


def test_a_shared_item_is_asked_on_the_sheet_where_it_applies():
    assert slots(diaphragm="flexible")["torsion"].state == "aside"
    torsion = slots(diaphragm="flexible", system_y=["S2"])["torsion"]
    assert (torsion.state, torsion.sheet) == ("open", "S2-basic")


def test_a_building_with_no_score_gets_no_sheets():
    assert plan(BASIC | {"system_y": ["TIMBER"]}) == plan(BASIC | {"assessment_level": None}) == []


def test_an_item_set_aside_can_be_brought_back_and_counts_only_then():
    failed = {"answer:sloping-site": {"value": "non_compliant"}}
    assert not slots(**failed)["sloping-site"].is_deficiency
    assert slots(**failed, **{"include:sloping-site": True})["sloping-site"].is_deficiency


@pytest.mark.parametrize(
    ("key", "change", "state"),
    [
        ("storey-drift", {"performance_level": "IO"}, "stale"),
        ("storey-drift", {"performance_level": "CP"}, "compliant"),
        (
            "mass",
            {"performance_level": "IO", "system_x": ["C1"], "assessment_level": "supplementary"},
            "compliant",
        ),
        ("urm-parapets", {"assessment_level": "supplementary"}, "stale"),
        ("soft-storey", {"system_x": ["C1"]}, "stale"),
    ],
)
def test_a_change_of_level_or_system_keeps_the_answer_and_marks_it_where_it_matters(key, change, state):
    slot = slots(**answered(key), **change)[key]
    assert (slot.answer, slot.state) == ("compliant", state)


@pytest.mark.parametrize(
    ("item", "facts", "expected"),
    [
        ("storey-drift", {"performance_level": "CP"}, [("<", 0.025)]),
        ("storey-drift", {"performance_level": "IO"}, [("<", 0.015)]),
        ("urm-parapets", {"performance_level": "IO"}, [("<=", 2.5)]),
        ("urm-parapets", {"assessment_level": "supplementary"}, [("<", 1.5)]),
        ("veneer-ties", {}, [("<=", 1)]),
        ("infill-slenderness", {"hazard_zone": "high", "performance_level": "IO"}, [("<", 8)]),
        ("infill-slenderness", {"hazard_zone": "low"}, [("<", 13)]),
    ],
)
def test_the_limit_follows_the_levels(item, facts, expected):
    assert [found[1:] for found in limits_of(catalogue().items[item], BASIC | facts)] == expected


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({}, []),
        ({"system_x": ["C2"]}, ["pounding"]),
        ({"system_x": ["C2"], "diaphragm": "flexible"}, []),
        (
            {"system_x": ["S4"], "answer:infill-shear-stress-s4": {"value": "compliant"}},
            ["pounding", "infill-slenderness", "clay-infill"],
        ),
        ({"performance_level": "IO"}, ["lenient-nonstructural"]),
        ({"performance_level": "CP"}, ["collapse-prevention"]),
        ({"answer:cladding-panel-connections": {"value": "compliant"}}, ["panel-links"]),
    ],
)
def test_cautions(facts, expected):
    assert [caution.id for caution in cautions_for(plan(BASIC | facts), BASIC | facts)] == expected


def test_every_item_of_the_sheets_says_what_its_deficiency_is():
    items = [item for item in catalogue().items.values() if not item.companion]
    assert len(items) == 142 + 30
    assert [item.id for item in items if item.finding in (None, item.requirement)] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("publication-364.sheets", "- mezzanines", "- mezanine", "mezanine"),
        ("structural.items", "0.6 * Sa", "exit(1)", "exit"),
        ("structural.items", "id: slope-failure", "id: liquefaction", "declared twice"),
        ("structural.items", "check: drift", "check: sway", "sway"),
        ("structural.items", "directional:", "direction:", "direction"),
    ],
)
def test_a_faulty_data_file_is_refused_when_loaded(tmp_path, file, old, new, named):
    path = shutil.copytree(DATA, tmp_path / "data") / f"{file}.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(ValueError, match=named):
        load_catalogue(tmp_path)
