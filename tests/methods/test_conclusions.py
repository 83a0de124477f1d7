import random

import pytest

from app.methods.bands import Bounds
from app.methods.checklists.plan import plan, slots_of
from app.methods.priority import PRIORITIES
from app.methods.pub364.conclusion import is_more_lenient, suggestion
from app.methods.screening import other_results, screen
from tests.support.conclusions import (
    CEILING,
    CHECKED,
    CLEAR,
    FAILS,
    FINISHED,
    HIGH,
    LOW,
    PRIORITY_ROWS,
    SUGGESTIONS,
    TICKED,
    WAIVED,
    assessed_building,
    concluded,
    failing,
    given,
)


@pytest.mark.parametrize("case", SUGGESTIONS)
def test_each_row_of_the_suggestion(case):
    facts, proposals, expected = SUGGESTIONS[case]
    conclusion, _ = concluded(given(facts), proposals)
    assert (conclusion.suggestion, list(conclusion.reasons)) == expected


@pytest.mark.parametrize("case", PRIORITY_ROWS)
def test_each_row_of_the_priority(case):
    facts, is_approved, expected = PRIORITY_ROWS[case]
    _, priority = concluded(given(facts), {}, is_approved)
    assert f"{screen(given(facts)).outcome} {priority.level} {priority.basis}" == expected


def test_sheets_with_every_item_not_applicable_are_unfinished():
    facts = CLEAR | {key: WAIVED for key in CLEAR if key.startswith("answer:")}
    assert suggestion("moderate", slots_of(plan(facts)), facts) == "finish_sheets"


@pytest.mark.parametrize(
    ("facts", "is_published"),
    [
        (CLEAR, True),
        (CLEAR | failing("mass"), True),
        (CLEAR | failing(CEILING), False),
        (CLEAR | failing("mass", minor="Slight"), False),
        (CLEAR | {"answer:mass": None}, False),
        (LOW | FINISHED | failing("mass"), False),
    ],
)
def test_a_suggestion_is_called_the_publications_only_where_it_says_so(facts, is_published):
    assert concluded(given(facts), {})[0].is_published == is_published


@pytest.mark.parametrize(
    ("decision", "suggested", "expected"),
    [
        ("drop", "finish_sheets", True),
        ("supplementary", "detailed_study", True),
        ("detailed_study", "replacement", True),
        ("drop", None, True),
        ("supplementary", "finish_sheets", False),
        ("detailed_study", "drop", False),
        ("drop", "drop", False),
    ],
)
def test_which_decisions_are_more_lenient(decision, suggested, expected):
    assert is_more_lenient(decision, suggested) == expected


@pytest.mark.parametrize(
    ("change", "notes"),
    [
        ({"design_year": 1383}, ["too_old_to_exempt"]),
        ({"exempt_from": 1391}, ["too_old_to_exempt"]),
        ({"exempt_from": 1390}, []),
        ({"code_edition": "first"}, ["edition_not_exempt", "edition_overrides_years"]),
        ({"design_use": "انبار", "current_use": "education"}, ["use_not_exempt"]),
        ({"design_use": "كارگاه", "current_use": "کارگاه"}, []),
        ({"construction_year": None}, ["exempt_undated"]),
    ],
)
def test_an_exemption_that_fails_says_why(change, notes):
    assert list(screen(TICKED | change).notes) == notes


def test_a_frame_beside_another_family_shows_its_own_result():
    facts = HIGH | {"system_x": ["C1", "URM"]}
    frames = other_results(facts, Bounds())["pub364"]
    assert (screen(facts).score, frames.score, frames.band, frames.notes) == (
        None,
        11,
        "high",
        ["frames_alone"],
    )


# From the softest. Finishing the sheets and the supplementary ones both only keep the question open.
FIRMNESS = {"drop": 0, "supplementary": 1, "finish_sheets": 1, "detailed_study": 2, "replacement": 3}


def worsenings(facts, proposals, rng):
    """A deficiency, a doubt or an unanswered item more."""
    slots = slots_of(plan(facts))
    if sound := [slot.key for slot in slots if not slot.is_deficiency]:
        item = rng.choice(sound)
        yield {f"answer:{item}": FAILS}, proposals
        yield {f"answer:{item}": None}, proposals
        yield {f"answer:{item}": {"value": "compliant", "basis": "another"}}, proposals
        yield {f"probe:{item}": True, f"probe_result:{item}": None}, proposals
    for slot in slots:
        if slot.is_deficiency:
            yield {f"minor:{slot.key}": None}, proposals
            yield {f"major:{slot.key}": True}, proposals
    yield {}, {CHECKED: "non_compliant"}
    yield {"estimated": ["storeys", "construction_year", "plan_irregularity"]}, proposals
    yield {"drawings": None}, proposals
    yield {"performance_level": None}, proposals
    yield {"earthquake_damaged": True}, proposals
    yield (
        {"system_x": [*facts["system_x"], rng.choice(["C3", "S1", "NL", "TIMBER", "ADOBE", "URM"])]},
        proposals,
    )


def test_no_deficiency_doubt_or_unanswered_item_lowers_a_priority_or_softens_a_suggestion():
    raised = 0
    for seed in range(250):
        facts, proposals, _ = assessed_building(seed)
        conclusion, priority = concluded(facts, proposals)
        for change, proposed in worsenings(facts, proposals, random.Random(seed)):
            after, priority_after = concluded(given(facts | change), proposed)
            assert PRIORITIES.index(priority_after.level) <= PRIORITIES.index(priority.level), (seed, change)
            # A building that has lost its band gets no suggestion, and its priority speaks for it.
            if conclusion.suggestion and after.suggestion:
                assert FIRMNESS[after.suggestion] >= FIRMNESS[conclusion.suggestion], (seed, change)
            raised += priority_after.level != priority.level
    assert raised > 100
