"""Three-way merge of a screening's answers, key by key. Pure: the caller loads and stores."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from app.fields.declaration import Values


@dataclass
class Merge:
    changes: Values = field(default_factory=dict)
    conflicts: Values = field(default_factory=dict)
    touched: list[str] = field(default_factory=list)


def applied(answers: Values, *changes: Values) -> Values:
    """The answers after each set of changes in turn; None clears."""
    result = dict(answers)
    for change in changes:
        result |= change
    if None not in result.values():
        return result
    return {key: value for key, value in result.items() if value is not None}


def without(values: Values, keys: Iterable[str]) -> Values:
    dropped = set(keys)
    return {key: value for key, value in values.items() if key not in dropped}


def merge(stored: Values, base: Values, sent: Values) -> Merge:
    """`base` is what the sender believed to be stored."""
    result = Merge()
    for key, value in sent.items():
        if value == base.get(key):
            continue
        result.touched.append(key)
        if stored.get(key) == base.get(key):
            result.changes[key] = value
        elif stored.get(key) != value:
            result.conflicts[key] = value
    return result
