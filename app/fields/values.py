"""Read one value of a declared field, from JSON or from a table cell."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any
from uuid import UUID

from app.fields.dates import read_date, solar_year
from app.fields.declaration import Code, Field
from app.fields.numbers import read_number
from app.i18n.digits import latin_digits, without_marks
from app.i18n.display import plain_number
from app.i18n.folding import fold, persian_letters
from app.problems import BadValue

_YES = ("yes", "y", "true", "1", "بله", "بلی", "آری", "دارد")
_NO = ("no", "n", "false", "0", "خیر", "نه", "ندارد")
_YES_NO = {fold(word): word in _YES for word in _YES + _NO}
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
# Word ends a line with a vertical tab, and a page with a form feed.
_WORDS_BREAKS = re.compile("[\x0b\x0c]")
_LIST_SEPARATORS = re.compile("[|,;،؛]")
_BETWEEN_BARS = re.compile(r"(?:\\.?|[^|\\])+")
_LONGEST_TOKEN = 200
_LONGEST_LIST = 40


def _as_text(raw: Any, limit: int = _LONGEST_TOKEN) -> str:
    if type(raw) is str and len(raw) <= limit and raw.isprintable():
        return raw.strip()
    if isinstance(raw, bool):
        return "yes" if raw else "no"
    if isinstance(raw, float) and math.isfinite(raw):
        raw = plain_number(raw)
    if not isinstance(raw, str | int):
        raise BadValue("wrong_type")
    text = _UNPRINTABLE.sub("", _WORDS_BREAKS.sub("\n", str(raw))).strip()
    if len(text) > limit:
        raise BadValue("too_long", limit=limit)
    return text


def _line(field: Field, raw: Any) -> str:
    return " ".join(_as_text(raw, field.length).split())


def _paragraphs(field: Field, raw: Any) -> str:
    return re.sub(r"\r\n?", "\n", _as_text(raw, field.length))


def _code(field: Field, raw: Any) -> str:
    line = _line(field, raw)
    return line if line.isascii() else persian_letters(latin_digits(without_marks(line))).strip()


def _number(field: Field, raw: Any) -> float:
    low, high = field.range
    if type(raw) in (int, float) and low <= raw <= high:
        return round(float(raw), 8)
    typed = _as_text(raw)
    value = read_number(typed, large=high >= 1000 and isinstance(raw, str))
    if not low <= value <= high:
        raise BadValue("out_of_range", value=typed, low=low, high=high)
    return value


def _decimal(field: Field, raw: Any) -> float:
    return round(_number(field, raw), field.decimals) + 0.0


def _integer(field: Field, raw: Any) -> int:
    value = _number(field, raw)
    if not value.is_integer():
        raise BadValue("not_whole", value=_as_text(raw))
    return int(value)


def typed_year(raw: Any) -> int:
    """The year as written, in whichever calendar."""
    typed = _as_text(raw)
    try:
        value = read_number(typed, large=True)
    except BadValue:
        value = math.nan
    if not value.is_integer():
        raise BadValue("not_a_year", value=typed)
    return int(value)


def _yes_no(field: Field, raw: Any) -> bool:
    typed = _as_text(raw)
    answer = _YES_NO.get(_spelling(typed))
    if answer is None:
        raise BadValue("not_yes_no", value=typed)
    return answer


@lru_cache(maxsize=4096)
def _spelling(typed: str) -> str:
    """Folding drops signs and points, so a number is read as one first: 2.0 is 2, and -1 is not 1."""
    try:
        number = read_number(typed, large=False)
    except BadValue:
        return fold(typed)
    return plain_number(number)


def _choice(field: Field, raw: Any) -> Code:
    typed = _line(field, raw)
    code = field.spellings.get(_spelling(typed))
    if code is not None:
        return code
    if field.open:
        return typed
    raise BadValue("not_a_choice", value=typed, allowed=", ".join(map(str, field.choices)))


def joined_choices(codes: list[str], bar: str = "|") -> str:
    """As one cell. A bar tells `_list_items` that the commas belong to the text."""
    text = bar.join([code.replace("\\", "\\\\").replace("|", "\\|") for code in codes])
    return f"{text}|" if len(codes) == 1 and (_LIST_SEPARATORS.search(text) or "\\" in text) else text


def _list_items(field: Field, text: str) -> list[str]:
    if not field.open or "|" not in text:
        return _LIST_SEPARATORS.split(text)
    items: list[str] = []
    for item in _BETWEEN_BARS.findall(text):
        parts = _LIST_SEPARATORS.split(item)
        are_known = all(_spelling(part.strip()) in field.spellings for part in parts)
        items += parts if are_known else [re.sub(r"\\([\\|])", r"\1", item)]
    return items


def _choices(field: Field, raw: Any) -> list[Code]:
    items = raw if isinstance(raw, list) else _list_items(field, _as_text(raw, _LONGEST_LIST * field.length))
    if len(items) > _LONGEST_LIST:
        raise BadValue("too_many", limit=_LONGEST_LIST)
    chosen = dict.fromkeys(_choice(field, item) for item in items if not is_blank(item))
    # One order for one set, so that equal answers compare equal.
    if len(chosen) < 2:
        return list(chosen)
    return [code for code in field.choices if code in chosen] + [c for c in chosen if c not in field.choices]


_READERS: dict[str, Callable[[Field, Any], Any]] = {
    "text": _line,
    "long_text": _paragraphs,
    "code": _code,
    "integer": _integer,
    "decimal": _decimal,
    "year": lambda _, raw: solar_year(typed_year(raw), _as_text(raw)),
    "date": lambda _, raw: read_date(_as_text(raw)).isoformat(),
    "yes_no": _yes_no,
    "choice": _choice,
    "choices": _choices,
}


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw[:1].isalnum() and not without_marks(raw).strip())


def read_value(field: Field, raw: Any) -> Any:
    """The value in its stored form. None is unanswered, which a default also counts as."""
    if is_blank(raw):
        return None
    value = _READERS[field.kind](field, raw)
    return None if value in ("", []) or (field.default is not None and value == field.default) else value


def read_id(raw: Any) -> str:
    typed = _as_text(raw)
    try:
        return str(UUID(typed))
    except ValueError:
        raise BadValue("not_an_id", value=typed) from None


def printable(text: str) -> str:
    """Without the control characters that databases and spreadsheets cannot hold."""
    return _UNPRINTABLE.sub("", text)
