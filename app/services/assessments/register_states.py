"""Which of a register's components fail, remembered by their inputs.

A building's row counts them at every save, inside the write lock. A hospital can have a thousand.
"""

import hashlib
from collections.abc import Iterator

from pydantic_core import to_json

from app.fields.calculators import CALCULATORS
from app.fields.declaration import Values
from app.fields.parts import components_in
from app.methods.checklists.catalogue import catalogue
from app.services.assessments.companion_results import companion_panel
from app.services.assessments.stored_inputs import input_key

_MOST_REMEMBERED = 50_000
_QUICK_TO_WORK_OUT = 20
_fails: dict[bytes, bool] = {}


def _keyed(register: str, answers: Values) -> Iterator[tuple[bytes, str]]:
    inputs = CALCULATORS[register].inputs
    shared = [one.answer or input_key(one, "") for one in inputs if one.answer or one.scope == "building"]
    own = [input_key(one, "") for one in inputs if not one.answer and one.scope != "building"]
    common = [register, *map(answers.get, ("storeys", *shared))]
    for component in components_in(answers):
        given = to_json([common, [answers.get(key + component) for key in own]])
        yield hashlib.blake2b(given, digest_size=16).digest(), component


def count_failed(register: str, answers: Values) -> int:
    if len(_fails) > _MOST_REMEMBERED:
        _fails.clear()
    count = 0
    for key, component in _keyed(register, answers):
        if (fails := _fails.get(key)) is None:
            fails = _fails[key] = companion_panel(register, answers, {}, component).state == "non_compliant"
        count += fails
    return count


def slow_registers(answers: Values) -> list[str]:
    """Those that are worth counting before the lock is taken."""
    if len(answers) < 10 * _QUICK_TO_WORK_OUT:
        return []
    return [
        one.register_of
        for name, one in catalogue().companions.items()
        if one.register_of
        and f"companion:{name}" in answers
        and sum(key not in _fails for key, _ in _keyed(one.register_of, answers)) > _QUICK_TO_WORK_OUT
    ]
