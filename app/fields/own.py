"""A campaign's own fields: the office's columns, kept as text under `own:<heading>`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256
from typing import Any

from app.fields.declaration import Field, Values
from app.fields.numbers import read_number
from app.fields.values import printable, read_value
from app.i18n.folding import fold
from app.i18n.messages import Text
from app.problems import BadValue

OWN = "own:"
OWN_KINDS = ("text", "number", "choice")
MAX_OWN_FIELDS, MAX_OWN_CHOICES, LONGEST_HEADING = 100, 40, 100
OWN_VALUE = Field("own", "long_text", Text("", ""), length=2000, exact=True)


@dataclass(frozen=True)
class OwnField:
    heading: str
    # It decides how a tablet asks, how lists sort, and the type of a workbook's cells.
    kind: str = "text"
    choices: tuple[str, ...] = ()
    on_tablet: bool = False

    @property
    def key(self) -> str:
        return OWN + self.heading

    def typed(self, text: str | None) -> str | float | None:
        """What is no number stays as it was typed."""
        found = own_number(text) if text and self.kind == "number" else None
        return text if found is None else int(found) if found.is_integer() else found


def own_fields_of(stored: Iterable[Mapping[str, Any]]) -> list[OwnField]:
    """Of several campaigns' fields with one heading, the first."""
    found: dict[str, OwnField] = {}
    for entry in stored:
        found.setdefault(entry["heading"], OwnField(**{**entry, "choices": tuple(entry["choices"])}))
    return list(found.values())


def own_key(heading: str) -> str:
    return OWN + " ".join(printable(heading.removeprefix(OWN)).split())[:LONGEST_HEADING].strip()


def is_own(key: str) -> bool:
    return key.startswith(OWN)


def is_valid_own(key: str) -> bool:
    return is_own(key) and key != OWN and own_key(key) == key


def own_values(answers: Values) -> Values:
    return {key: value for key, value in answers.items() if key.startswith(OWN)}


def read_own(raw: Any) -> str | None:
    text: str | None = read_value(OWN_VALUE, raw)
    return text


@lru_cache(maxsize=4096)
@lru_cache(maxsize=1024)
def own_number(text: str) -> float | None:
    try:
        return read_number(text, large="." not in text or "," in text) if len(text) < 25 else None
    except BadValue:
        return None


@lru_cache(maxsize=1024)
def index_key(key: str) -> str:
    """A short name for the field in the list index, which is safe in a JSON path. It is stored."""
    return sha256(key.encode()).hexdigest()[:8]


def same_heading(key: str, known: Iterable[OwnField]) -> str:
    """The key of the known field that differs only by keyboard, case or spacing; or else `key`."""
    keys = [field.key for field in known]
    return key if key in keys else next((one for one in keys if fold(one) == fold(key) != fold(OWN)), key)
