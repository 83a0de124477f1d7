"""Screening a building by every method that takes it. The rest of Larzeh reaches the methods through here.

`static/js/methods/screening.js` repeats this.
"""

from collections.abc import Mapping
from importlib import import_module
from itertools import combinations
from pathlib import Path
from typing import Any

from app.methods.answers import Answers, Facts
from app.methods.bands import BANDS, Bounds
from app.methods.method import Method
from app.methods.pub364.uncertainty import roof_alternatives, single_changes
from app.methods.result import Result, place_in_order

METHOD_FOLDERS = sorted(file.parent for file in Path(__file__).parent.glob("*/method.py"))
METHODS: dict[str, Method] = {
    folder.name: import_module(f"app.methods.{folder.name}.method").METHOD for folder in METHOD_FOLDERS
}
# It gives every building its `outcome`, `score` and `band`, even if only to say that it is out of scope.
LEADING = METHODS["pub364"]
_OTHERS = {name: method for name, method in METHODS.items() if method is not LEADING}
# Each revision records it.
METHODS_VERSION = " ".join(method.version for method in (LEADING, *_OTHERS.values()))
SCREENED_SYSTEMS = [system for method in (LEADING, *_OTHERS.values()) for system in method.systems]
_PUBLISHED_BOUNDS = Bounds()


def candidates_of(facts: Facts) -> set[str]:
    """The systems listed in either direction. A visit that did not get in has none."""
    if facts.get("visit_result") not in (None, "surveyed"):
        return set()
    return {*(facts.get("system_x") or ()), *(facts.get("system_y") or ())}


def _others_for(facts: Facts) -> dict[str, Method]:
    candidates = candidates_of(facts)
    return {name: method for name, method in _OTHERS.items() if candidates.intersection(method.systems)}


def _frames_alone(facts: Facts, bounds: Bounds) -> dict[str, Result]:
    """The frames' result, where damage or a candidate of another family keeps the building from a score."""
    candidates = candidates_of(facts)
    frames = candidates.intersection(LEADING.systems)
    set_aside = {"frames_alone": frames != candidates, "as_undamaged": facts.get("earthquake_damaged")}
    if not frames or not any(set_aside.values()):
        return {}
    x, y = ([one for one in facts.get(name) or () if one in frames] for name in ("system_x", "system_y"))
    result = LEADING.evaluate(
        {**facts, "system_x": x or y, "system_y": y, "earthquake_damaged": False}, bounds
    )
    notes = [note for note, applies in set_aside.items() if applies]
    return {"pub364": result._replace(notes=[*notes, *result.notes])}


def other_results(facts: Facts, bounds: Bounds = _PUBLISHED_BOUNDS) -> dict[str, Result]:
    """By the method's name, each result that the building's systems have beside its own."""
    others = {name: method.evaluate(facts, bounds) for name, method in _others_for(facts).items()}
    if any("latest_code_ignored" in result.notes for result in others.values()):
        facts = {**facts, "latest_code": False}
    return _frames_alone(facts, bounds) | others


def results_by_method(facts: Facts, bounds: Bounds) -> dict[str, Result]:
    """Those from which its priority follows: the other results, or else its own."""
    return other_results(facts, bounds) or {"pub364": LEADING.evaluate(facts, bounds)}


def class_in(name: str, result: Result, facts: Facts) -> str | None:
    return METHODS[name].class_of(result.governing_system, facts) if result.governing_system else None


def governing_method(results: Mapping[str, Result], facts: Facts) -> str | None:
    places = {
        name: place_in_order(result.band, class_in(name, result, facts), result.score)
        for name, result in results.items()
        if result.band
    }
    return min(places, key=places.__getitem__, default=None)


def _worst_band(facts: Facts, bounds: Bounds) -> str | None:
    bands = (result.band for result in results_by_method(facts, bounds).values())
    return min(filter(None, bands), key=BANDS.index, default=None)


def _alternatives(facts: Facts) -> list[tuple[str, Any]]:
    answers = Answers.of(facts)
    return [*single_changes(answers), *(("roof_type", roof) for roof in roof_alternatives(answers))]


def _worth_verifying(facts: Facts, bounds: Bounds, found_band: str | None) -> list[str]:
    """Each uncertain input that, changed alone, would change the worst band."""
    decisive = []
    for name, value in _alternatives(facts):
        if name not in decisive and _worst_band({**facts, name: value}, bounds) != found_band:
            decisive.append(name)
    return decisive


def decisive_together(facts: Facts, bounds: Bounds) -> list[str]:
    """Where no input alone could change the worst band: the first two, or else three, that could."""
    found_band, alternatives = _worst_band(facts, bounds), _alternatives(facts)
    for size in (1, 2, 3) if found_band else ():
        for changes in map(dict, combinations(alternatives, size)):
            if len(changes) == size and _worst_band({**facts, **changes}, bounds) != found_band:
                return list(changes) if size > 1 else []
    return []


def screen(facts: Facts, bounds: Bounds = _PUBLISHED_BOUNDS) -> Result:
    """The building's own result. Scores and bounds are whole tenths.

    Where another method takes it, its next step, notes, missing answers and those to verify come from there.
    """
    own = LEADING.evaluate(facts, bounds)
    if not _others_for(facts):
        return own
    results = other_results(facts, bounds)
    notes = [note for name, result in results.items() if name != "pub364" for note in result.notes]
    own = own._replace(notes=notes, missing=_missing_from(results))
    if (name := governing_method(results, facts)) is None:
        return own
    return own._replace(
        next_step=results[name].next_step, verify=_worth_verifying(facts, bounds, results[name].band)
    )


def _scores(facts: Facts, bounds: Bounds) -> list[Any]:
    """Each method's result, without what follows from the bounds."""
    described = []
    for name, result in results_by_method(facts, bounds).items():
        totals = [(one.system, one.total, METHODS[name].class_of(one.system, facts)) for one in result.sums]
        ends = result.score_min, result.score_max
        described.append((name, result.outcome, totals or result.governing_system, ends))
    return described


def working_of(facts: Facts, bounds: Bounds, own: Result) -> list[Any]:
    """All from which any bounds would give its results, and the answers to verify. `own` is its `screen`."""
    working: list[Any] = [own.outcome, own.reason, own.alternatives, _scores(facts, bounds)]
    if _others_for(facts):
        working += [(name, _scores({**facts, name: value}, bounds)) for name, value in _alternatives(facts)]
    return working


def _missing_from(results: Mapping[str, Result]) -> list[str]:
    """Nothing, once a type alone has given the worst band."""
    if any(result.band and result.score is None for result in results.values()):
        return []
    return list(dict.fromkeys(name for result in results.values() for name in result.missing))


def needed_answers(facts: Facts) -> list[str]:
    """What the methods that take this building still lack for a result."""
    for_the_others = screen(facts).missing if _others_for(facts) else []
    return list(dict.fromkeys([*LEADING.missing(facts), *for_the_others]))
