"""The masonry method's worked cases, and any building that it takes."""

import random

from tests.support.cases import uncertain_building

MASONRY = ["ADOBE", "STONE", "STONE_CEMENT", "URM", "CM", "RM"]
ROOFS = ["joist_block", "concrete_slab", "jack_arch", "timber", "vault", "light_pitched", "other", "حصیر"]


def building(systems, roof, storeys, year, soil=None, **more):
    answers = {"system_x": systems.split(), "roof_type": roof, "storeys": storeys, "construction_year": year}
    answers |= {"soil_type": soil, "vertical_irregularity": False, "plan_irregularity": False} | more
    return {name: value for name, value in answers.items() if value is not None}


SHOPS, WING = {"vertical_irregularity": True}, {"plan_irregularity": True}
# By number: the answers; then the masonry score, class, priority, basis and notes.
WORKED_CASES = {
    1: ({"system_x": ["ADOBE"]}, None, "A", "very_high", "type", []),
    2: (building("URM", "jack_arch", 1, 1355), 1.0, "B", "high", "masonry", ["soil_assumed"]),
    3: (building("URM", "jack_arch", 2, 1350, "III", **SHOPS | WING), -0.5, "B", "very_high", "masonry", []),
    4: (building("CM", "joist_block", 2, 1385, "II", **WING), 0.9, "D", "high", "masonry", []),
    5: (
        building("URM", None, 3, 1360, **SHOPS),
        -0.2,
        "B",
        "very_high",
        "masonry",
        ["over_masonry_height", "soil_assumed", "roof_assumed"],
    ),
    6: (building("URM", "joist_block", 2, 1365, "III", **SHOPS), 0.0, "C", "high", "masonry", []),
    7: (building("RM", "concrete_slab", 4, 1395, "II"), 2.4, "D", "moderate", "masonry", []),
    8: (building("RM", "timber", 1, 1365, "IV"), 1.2, "C", "high", "masonry", []),
    9: (building("S4 URM", "jack_arch", 2, 1360, "III", supervised=False), 1.0, "B", "high", "masonry", []),
    10: (
        building("C1 CM", "joist_block", 2, 1360, "III", supervised=False),
        1.0,
        "D",
        "very_high",
        "score",
        [],
    ),
    11: (
        building("STONE_CEMENT", "joist_block", 1, 1400, "I", latest_code=True),
        1.8,
        "B",
        "high",
        "masonry",
        ["latest_code_ignored"],
    ),
    12: (building("CM", "joist_block", 2, 1400, "II", latest_code=True), None, None, "low", "exemption", []),
}
# Cases 2 and 9 tie.
WORKED_ORDER = [1, 3, 5, 10, 2, 9, 11, 6, 4, 8, 7, 12]


def masonry_building(seed):
    rng = random.Random(seed)
    answers = uncertain_building(seed) | {
        "storeys": rng.randint(1, 4),
        "roof_type": rng.choice([None, *ROOFS]),
    }
    answers["system_x"] = rng.sample(MASONRY[2:] * 4 + MASONRY, 1) + rng.choice(
        [[], [], [], ["C3"], ["RM"], ["LSF"]]
    )
    answers["system_x"] = list(dict.fromkeys(answers["system_x"]))
    answers["system_y"] = rng.choice([None, None, None, ["S4"], ["CM"]])
    answers["estimated"] += ["roof_type"] * (rng.random() < 0.2)
    twists = [
        {"latest_code": True},
        {"latest_code": True, "design_year": None, "construction_year": 1395, "code_edition": None},
        {"latest_code": True, "design_year": None, "construction_year": None},
        {"earthquake_damaged": True},
        {"supervised": None},
        {"plan_irregularity": None},
    ]
    for twist in rng.sample(twists, rng.choice([0, 0, 0, 1, 2])):
        answers |= twist
    return {name: value for name, value in answers.items() if value is not None}
