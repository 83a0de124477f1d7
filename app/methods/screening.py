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


def _others_for(facts: Facts) -> dict[str, Method]:
    if facts.get("visit_result") not in (None, "surveyed"):
        return {}
    candidates = {*(facts.get("system_x") or ()), *(facts.get("system_y") or ())}
    return {name: method for name, method in _OTHERS.items() if candidates.intersection(method.systems)}


def screen(facts: Facts, bounds: Bounds = _PUBLISHED_BOUNDS) -> Result:
    """The building's own result. Scores and bounds are whole tenths."""
    return LEADING.evaluate(facts, bounds)


def other_results(facts: Facts, bounds: Bounds = _PUBLISHED_BOUNDS) -> dict[str, Result]:
    """By name, the result of each other method that takes one of the building's systems."""
    return {name: method.evaluate(facts, bounds) for name, method in _others_for(facts).items()}


def needed_answers(facts: Facts) -> list[str]:
    """What the methods that take this building still lack for a result."""
    methods = [LEADING, *_others_for(facts).values()]
    return list(dict.fromkeys(name for method in methods for name in method.missing(facts)))
