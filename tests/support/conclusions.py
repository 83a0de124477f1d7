"""Each row of the tables of docs/priority.md, as cases that the server and the tablet must both get right."""

import random

from app.methods.bands import Bounds
from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import plan, slots_of
from app.methods.priority import priority_of
from app.methods.pub364.conclusion import conclude
from app.methods.pub364.deficiencies import weight_of
from app.methods.screening import screen

FAILS, PASSES, WAIVED = ({"value": value} for value in ("non_compliant", "compliant", "not_applicable"))
REGULAR = {"vertical_irregularity": False, "plan_irregularity": False, "soil_type": "I", "supervised": True}
# 2.5 + 0.1 = 2.6
MODERATE = REGULAR | {"system_x": ["C1"], "storeys": 3, "construction_year": 1375}
# 2.6 - 1.5 = 1.1
HIGH = MODERATE | {"vertical_irregularity": True}
# 2.5 - 1.5 - 1.2 = -0.2
VERY_HIGH = HIGH | {"construction_year": 1350}
# 2.5 + 1.4 = 3.9
LOW = MODERATE | {"construction_year": 1390}
ITEMS = [key for key, item in catalogue().items.items() if not item.companion]
BEGUN = {"assessment_level": "supplementary", "performance_level": "LS", "diaphragm": "rigid"}
FINISHED = (
    BEGUN | {"drawings": "available", "hazard_zone": "high"} | {f"answer:{key}": PASSES for key in ITEMS}
)
CLEAR = MODERATE | FINISHED
CHECKED = "column-shear-stress"
CEILING = "ceiling-tile-clips"
NEVER_MINOR = ["load-path", "weak-storey", "soft-storey", "vertical-continuity"]
NEVER_MINOR += ["liquefaction", "slope-failure", "surface-fault-rupture"]


def failing(item, **parts):
    return {f"answer:{item}": FAILS} | {f"{part}:{item}": value for part, value in parts.items()}


def given(facts):
    return {key: value for key, value in facts.items() if value is not None}


def major(item):
    return "detailed_study", [("major_deficiency", item)]


def undone(code, item=None):
    return "finish_sheets", [(code, item)]


DROP = "drop", [("no_major_deficiency", None)]
# Its facts, what the quick checks propose, and the suggestion with its reasons.
SUGGESTIONS = {
    "adobe": ({"system_x": ["ADOBE"]}, {}, ("replacement", [("adobe_or_stone", None)])),
    "stone or a frame": (CLEAR | {"system_y": ["STONE"]}, {}, ("replacement", [("adobe_or_stone", None)])),
    "masonry": (
        HIGH | FINISHED | {"system_x": ["RM"], "soil_type": "II"},
        {},
        ("detailed_study", [("masonry", None)]),
    ),
    "masonry, very high": (
        VERY_HIGH | {"system_x": ["URM"], "soil_type": "IV"},
        {},
        ("replacement", [("masonry", None)]),
    ),
    "no band": ({"system_x": ["TIMBER"]}, {}, (None, [])),
    "very high": (VERY_HIGH | FINISHED, {}, ("replacement", [("band_very_high", None)])),
    "high": (HIGH | FINISHED, {}, ("detailed_study", [("band_high", None)])),
    "major, moderate": (CLEAR | failing("mass"), {}, major("mass")),
    "major, low": (LOW | FINISHED | failing("mass"), {}, major("mass")),
    "low": (LOW, {}, ("drop", [("band_low", None)])),
    "no drawings": (CLEAR | {"drawings": "partial"}, {}, ("detailed_study", [("no_drawings", None)])),
    "basic only": (CLEAR | {"assessment_level": "basic"}, {}, ("supplementary", [("basic_only", None)])),
    "clear": (CLEAR, {}, DROP),
    "called minor": (CLEAR | failing("mass", minor="2% over"), {}, DROP),
    "major wins": (CLEAR | failing("mass", minor="2% over", major=True), {}, major("mass")),
    **{
        f"never minor: {item}": (CLEAR | failing(item, minor="small"), {}, major(item))
        for item in NEVER_MINOR
    },
    "its check fails": (CLEAR | failing(CHECKED, minor="small"), {CHECKED: "non_compliant"}, major(CHECKED)),
    "its check passes": (CLEAR | failing(CHECKED, minor="small"), {CHECKED: "compliant"}, DROP),
    "a ceiling tile": (CLEAR | failing(CEILING), {}, DROP),
    "a ceiling marked major": (CLEAR | failing(CEILING, major=True), {}, major(CEILING)),
    "on a level that was left": (
        CLEAR | failing("beam-stirrup-spacing") | {"assessment_level": "basic"},
        {},
        major("beam-stirrup-spacing"),
    ),
    "not begun": (MODERATE | {"drawings": "available"}, {}, undone("not_begun")),
    "open": (CLEAR | {"answer:mass": None}, {}, undone("open_item", "mass")),
    "stale": (
        CLEAR | {"answer:soft-storey": PASSES | {"basis": "S1"}},
        {},
        undone("stale_item", "soft-storey"),
    ),
    "a probe": (CLEAR | {"probe:mass": True}, {}, undone("open_probe", "mass")),
    "a probe's result": (CLEAR | {"probe:mass": True, "probe_result:mass": "As drawn"}, {}, DROP),
    "lenient": (CLEAR, {CHECKED: "non_compliant"}, undone("unexplained_override", CHECKED)),
    "lenient, with a reason": (
        CLEAR | {f"override:{CHECKED}": "A full analysis"},
        {CHECKED: "non_compliant"},
        DROP,
    ),
    "no load path to judge": (
        CLEAR | {"answer:load-path": WAIVED},
        {},
        undone("load_path_not_applicable", "load-path"),
    ),
    "a check waived": (CLEAR | {f"answer:{CHECKED}": WAIVED}, {}, undone("check_not_applicable", CHECKED)),
    "a check waived, with a note": (
        CLEAR | {f"answer:{CHECKED}": WAIVED, f"note:{CHECKED}": "Why"},
        {},
        DROP,
    ),
    "no performance level": (CLEAR | {"performance_level": None}, {}, undone("no_performance_level")),
}

TICKED = LOW | {"latest_code": True}
LOW_FRAME = {"system_x": ["NL"], "storeys": 3}
DAMAGED = {"earthquake_damaged": True}
# Its facts, whether it is approved, and its outcome, priority and basis.
PRIORITY_ROWS = {
    "decided on replacement": (LOW | {"decision": "replacement"}, False, "scored very_high decision"),
    "a tie goes to the decision": (
        VERY_HIGH | {"decision": "replacement"},
        False,
        "scored very_high decision",
    ),
    "very high": (VERY_HIGH, False, "scored very_high score"),
    "high": (HIGH, False, "scored high score"),
    "moderate": (MODERATE, False, "scored moderate score"),
    "low": (LOW, False, "scored low score"),
    "adobe": ({"system_x": ["ADOBE"]}, False, "out_of_scope very_high type"),
    "stone": ({"system_x": ["STONE"], "latest_code": True}, False, "out_of_scope very_high type"),
    "tall, with no lateral system": (LOW_FRAME | {"storeys": 4}, False, "out_of_scope very_high type"),
    "other masonry": (LOW | {"system_x": ["CM"]}, False, "out_of_scope high masonry"),
    "decided on detailed study": (LOW | {"decision": "detailed_study"}, False, "scored high decision"),
    "a tie goes to the score": (HIGH | {"decision": "detailed_study"}, False, "scored high score"),
    "a decision never lowers": (VERY_HIGH | {"decision": "detailed_study"}, True, "scored very_high score"),
    "the consultant goes on": (
        LOW_FRAME | {"consultant_decision": "continue"},
        False,
        "consultant_decision high decision",
    ),
    "a major deficiency": (LOW | BEGUN | failing("load-path"), False, "scored high deficiency"),
    "a minor one": (LOW | BEGUN | failing("mass", minor="Slight"), False, "scored low score"),
    "a hazard to fix": (LOW | BEGUN | failing(CEILING), False, "scored low score"),
    "damaged": (LOW | DAMAGED, False, "out_of_scope high damage"),
    "damaged, and worse undamaged": (VERY_HIGH | DAMAGED, False, "out_of_scope very_high damage"),
    "damaged adobe": ({"system_x": ["ADOBE"]} | DAMAGED, False, "out_of_scope very_high type"),
    "damaged, and nothing else known": (DAMAGED, False, "out_of_scope high damage"),
    "exempt": (TICKED, False, "exempt low exemption"),
    "exempt from 1384": (TICKED | {"design_year": 1384}, False, "exempt low exemption"),
    "designed in 1383": (TICKED | {"design_year": 1383}, False, "scored low score"),
    "ticked in 1350": (VERY_HIGH | {"latest_code": True}, False, "scored very_high score"),
    "ticked, to no edition": (TICKED | {"code_edition": "none"}, False, "scored high score"),
    "ticked, to the first": (TICKED | {"code_edition": "first"}, False, "scored moderate score"),
    "ticked, in another use": (
        TICKED | {"design_use": "office", "current_use": "health"},
        False,
        "scored low score",
    ),
    "ticked, with one use given": (TICKED | {"current_use": "health"}, False, "exempt low exemption"),
    "ticked, with no year": (TICKED | {"construction_year": None}, False, "exempt undetermined none"),
    "ticked too early, and no more": (
        {"latest_code": True, "design_year": 1350},
        False,
        "incomplete undetermined none",
    ),
    "ticked over a deficiency": (TICKED | BEGUN | failing("soft-storey"), False, "exempt high deficiency"),
    "the level cleared over one": (LOW | failing("soft-storey"), False, "scored high deficiency"),
    "incomplete": (LOW | {"supervised": None}, False, "incomplete undetermined none"),
    "no method": ({"system_x": ["LSF"]}, False, "out_of_scope undetermined none"),
    "the consultant is awaited": (LOW_FRAME, False, "consultant_decision undetermined none"),
    "no access": ({"visit_result": "no_access"}, True, "not_surveyed undetermined none"),
    "two families": (HIGH | {"system_x": ["C1", "TIMBER"]}, False, "out_of_scope high score"),
    "one has no result": (LOW | {"system_y": ["TIMBER"]}, False, "out_of_scope undetermined none"),
    "a drop awaits approval": (HIGH | {"decision": "drop"}, False, "scored high score"),
    "an approved drop": (VERY_HIGH | {"decision": "drop"}, True, "scored low decision"),
    "the consultant's": (
        LOW_FRAME | {"consultant_decision": "drop"},
        True,
        "consultant_decision low decision",
    ),
    "the two disagree": (
        LOW_FRAME | {"consultant_decision": "drop", "decision": "detailed_study"},
        True,
        "consultant_decision high decision",
    ),
    "reported demolished": ({"visit_result": "demolished"}, False, "not_surveyed undetermined none"),
    "demolished": ({"visit_result": "demolished"}, True, "not_surveyed closed demolished"),
}


def assessed_building(seed):
    """Any kind of building, with its sheets in any state."""
    rng = random.Random(seed)
    facts = rng.choice([VERY_HIGH, HIGH, MODERATE, MODERATE, MODERATE, LOW, LOW]) | FINISHED
    twists = [
        {"latest_code": True},
        {"latest_code": True, "construction_year": None},
        {"latest_code": True, "exempt_from": 1394},
        DAMAGED,
        {"supervised": None},
        {"storeys": 5},
        {"drawings": None},
        {"assessment_level": rng.choice(["basic", None])},
        {"performance_level": rng.choice(["IO", None])},
        {"system_y": [rng.choice(["S2", "NL", "ADOBE", "TIMBER", "URM"])]},
        {"system_x": [rng.choice(["NL", "STONE", "LSF"])]},
        {"decision": rng.choice(["replacement", "detailed_study", "supplementary", "drop"])},
        {"consultant_decision": rng.choice(["continue", "drop"])},
        {"visit_result": rng.choice(["no_access", "demolished"])},
    ]
    for twist in rng.sample(twists, rng.choice([0, 1, 1, 2, 3])):
        facts |= twist
    for item in rng.sample(ITEMS, rng.choice([0, 0, 3, 12])):
        facts[f"answer:{item}"] = rng.choice([FAILS, WAIVED, None])
        for part in rng.sample(["minor", "major", "probe", "probe_result", "note", "override"], 2):
            facts[f"{part}:{item}"] = True if part in ("major", "probe") else "Some words"
    return given(facts), rng.choice([{}, {CHECKED: "non_compliant"}]), rng.random() < 0.3


def concluded(facts, proposals, is_approved=False):
    """The server's conclusion and priority."""
    slots = slots_of(plan(facts))
    majors = [slot.key for slot in slots if weight_of(slot, facts, proposals) == "major"]
    priority = priority_of(facts, Bounds(), majors, is_approved=is_approved)
    return conclude(screen(facts).band, slots, facts, proposals, Bounds()), priority
