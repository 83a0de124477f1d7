"""The method tries only each input's two ends. Here every alternative is spelt out and tried."""

from itertools import product

from app.methods.answers import Answers
from app.methods.bands import Bounds, band
from app.methods.pub364.result import evaluate
from app.methods.pub364.score import edition, score
from tests.support.cases import uncertain_building
from tests.support.site import SOFT_STOREY

EDITIONS = ["none", "first", "second_or_later"]
SOILS = ["I", "II", "III", "IV"]


def either_way(classes, value):
    return [other for index, other in enumerate(classes) if abs(index - classes.index(value)) <= 1]


def alternatives(building):
    found = {name: [[one] for one in building[name]] for name in ("system_x", "system_y") if building[name]}
    for name in building["estimated"]:
        value = building.get(name)
        if isinstance(value, bool):
            found[name] = [True, False]
        elif name == "storeys":
            found[name] = range(max(value - 1, 1), value + 2)
        elif name.endswith("_year") and value:
            found[name] = range(value - 5, value + 6)
        elif name == "soil_type" and value in SOILS:
            found[name] = either_way(SOILS, value)
    return found | ({} if building.get("soil_type") in SOILS else {"soil_type": SOILS})


def editions(building):
    stated = edition(Answers.of(building))
    return either_way(EDITIONS, stated) if "code_edition" in building["estimated"] else [stated]


def test_range_and_verify_agree_with_trying_every_combination():
    for seed in range(400):
        building = uncertain_building(seed)
        options = alternatives(building)
        variants = [
            building | dict(zip(options, values, strict=True)) for values in product(*options.values())
        ]
        scores = [
            score(Answers.of(one | {"code_edition": code})) for one in variants for code in editions(one)
        ]
        found = evaluate(Answers.of(building), Bounds())
        decisive = {
            name
            for name, values in (options | {"code_edition": editions(building)}).items()
            if any(
                band(score(Answers.of(building | {name: value})), Bounds()) != found.band for value in values
            )
        }
        assert (found.score_min, found.score_max) == (min(scores), max(scores)), building
        assert set(found.verify) == decisive, building


def test_a_doubtful_soft_storey_is_worth_verifying_and_a_doubtful_plan_is_not():
    estimated = ["vertical_irregularity", "plan_irregularity"]
    found = evaluate(Answers.of(SOFT_STOREY | {"estimated": estimated}), Bounds())
    # 0.9 - 0.5 and 0.9 + 1.5
    assert (found.score, found.score_min, found.score_max, found.verify) == (
        9,
        4,
        24,
        ["vertical_irregularity"],
    )
