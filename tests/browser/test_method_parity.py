"""The browser's copy of the method against the server's."""

import json
import random
from dataclasses import asdict
from datetime import date, timedelta

from app.i18n.calendar import solar_hijri_text
from app.methods.answers import Answers
from app.methods.bands import Bounds
from app.methods.pub364.result import evaluate
from tests.support.cases import READABLE, UNREADABLE, single_system_combinations, uncertain_building

SCORE_ALL = """async (cases) => {
  const { evaluate } = await import("/static/js/methods/pub364/result.js");
  return JSON.stringify(JSON.parse(cases).map(([answers, bounds]) => evaluate(answers, bounds)));
}"""
READ_ALL = """async (cases) => {
  const { faultIn, readValue } = await import("/static/js/fields/values.js");
  const { fields } = await import("/static/js/common/definition.js");
  return cases.map(([name, typed]) => faultIn(fields[name], typed)?.code ?? readValue(fields[name], typed));
}"""
UNSCORABLE = [
    *({"system_y": [code]} for code in ("NL", "URM", "ADOBE", "STONE", "RM", "LSF", "TIMBER")),
    {"system_x": ["NL"], "storeys": None},
    {"latest_code": True},
    {"earthquake_damaged": True},
    {"visit_result": "demolished"},
    {"supervised": None},
    {"system_x": []},
]


def on_server(answers, bounds):
    result = evaluate(Answers.of(answers), bounds)
    scored = result._asdict() | {"sums": [asdict(one) | {"total": one.total} for one in result.sums]}
    del scored["alternatives"]
    common = {name: scored.pop(name) for name in ("outcome", "reason", "missing")}
    return common | {"missing": list(result.missing), "scored": scored if result.band else None}


def test_both_sides_give_the_same_result(tablet):
    rng = random.Random(364)
    cases = [(answers, Bounds()) for answers in single_system_combinations()]
    for seed in range(3000):
        twists = rng.sample(UNSCORABLE, rng.choice([0, 0, 0, 1, 2]))
        answers = uncertain_building(seed) | {
            name: value for twist in twists for name, value in twist.items()
        }
        cases.append((answers, Bounds(*sorted(rng.sample(range(-10, 45), 3)))))
    in_browser = json.loads(tablet.page.evaluate(SCORE_ALL, json.dumps(cases)))
    for case, result in zip(cases, in_browser, strict=True):
        assert result == on_server(*case), case


def test_both_sides_read_typing_alike(tablet):
    cases = READABLE + UNREADABLE
    assert tablet.page.evaluate(READ_ALL, [list(case) for case in cases]) == [
        expected for *_, expected in cases
    ]


def test_both_calendars_agree_around_each_new_year_and_through_a_leap_year(tablet):
    days = [date(year, 3, 18) + timedelta(days=offset) for year in range(1922, 2118) for offset in range(5)]
    days += [date(2024, 3, 1) + timedelta(days=offset) for offset in range(400)]
    read = tablet.page.evaluate(READ_ALL, [["visit_date", solar_hijri_text(day)] for day in days])
    assert read == [day.isoformat() for day in days]
