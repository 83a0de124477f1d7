"""Screening a building by every method that takes it. The rest of Larzeh reaches the methods through here.

`static/js/methods/screening.js` repeats this.
"""

from importlib import import_module
from pathlib import Path

from app.methods.answers import Facts
from app.methods.bands import Bounds
from app.methods.method import Method
from app.methods.result import Result

METHOD_FOLDERS = sorted(file.parent for file in Path(__file__).parent.glob("*/method.py"))
METHODS: dict[str, Method] = {
    folder.name: import_module(f"app.methods.{folder.name}.method").METHOD for folder in METHOD_FOLDERS
}
# It gives every building its `outcome`, `score` and `band`, even if only to say that it is out of scope.
LEADING = METHODS["pub364"]
# Each revision records it.
METHODS_VERSION = " ".join(method.version for method in METHODS.values())
_OTHERS = {name: method for name, method in METHODS.items() if method is not LEADING}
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
    result = screen({**facts, "system_x": x or y, "system_y": y, "earthquake_damaged": False}, bounds)
    notes = [note for note, applies in set_aside.items() if applies]
    return {"pub364": result._replace(notes=[*notes, *result.notes])}


def screen(facts: Facts, bounds: Bounds = _PUBLISHED_BOUNDS) -> Result:
    """The building's own result. Scores and bounds are whole tenths."""
    return LEADING.evaluate(facts, bounds)


def other_results(facts: Facts, bounds: Bounds = _PUBLISHED_BOUNDS) -> dict[str, Result]:
    """By the method's name, each result that the building's systems have beside its own."""
    others = {name: method.evaluate(facts, bounds) for name, method in _others_for(facts).items()}
    return _frames_alone(facts, bounds) | others


def needed_answers(facts: Facts) -> list[str]:
    """What the methods that take this building still lack for a result."""
    methods = [LEADING, *_others_for(facts).values()]
    return list(dict.fromkeys(name for method in methods for name in method.missing(facts)))
