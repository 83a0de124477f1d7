"""Values as they are written in lists, and never typed into the form: ranges, units, dates in words."""

import re
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

from app.fields.declaration import Code, Field
from app.fields.values import read_value
from app.i18n.digits import latin_digits, without_marks
from app.i18n.folding import fold, persian_letters
from app.problems import BadValue

_UNITS = re.compile(
    r"(.*[0-9])\s*(?:(?P<storeys>طبقه|stor(?:e?ys?|ies)|floors?)|(?P<area>m2|m²|sqm|متر\W?مربع|متر)"
    r"|(?P<height>m)|(?P<occupants>نفر|persons?|people)|(?P<year>شمسی|ه\W*ش\W*|میلادی))"
)
_ABOUT = re.compile(r"(?:about|approx\w*\.?|circa|ca?\.?|~|≈|حدوداً?|حدود|تقریباً?)\s*([0-9].*)")
_BETWEEN = re.compile(
    r"(?:from|between|از|بین)?\s*([0-9]+)\s*(?:[-–—~]|to|and|or|تا|الی|یا|و|/(?=[0-9]{4}))\s*([0-9]+)"
)
_FROM = re.compile(
    r"(?:\+|≥|>=|since|from|دهه\W*ی?)\s*([0-9]+)|"
    r"([0-9]+)\s*(?:\+|'?s|or more|or later|به بعد|به بالا|و بیشتر)"
)
_ABOVE = re.compile(r"(?:>|after|post|over|more than|بعد از|پس از|بیش از|بیشتر از)[\s-]*([0-9]+)")
_BELOW = re.compile(r"(?:<=?|≤|before|pre|under|up to|قبل از|پیش از|کمتر از|تا)[\s-]*([0-9]+)")
_MONTHS = {
    fold(name): number
    for names in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "january february march april may june july august september october november december",
        "فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند",
    )
    for number, name in enumerate(names.split(), 1)
}
_DATE_WORDS = re.compile(r"[0-9]+|[^\W0-9]+")
_CLOCK = re.compile(r"[T\s,]+([0-9]{1,2}):([0-9]{2})(?::[0-9.]+)?\s*([ap]m)?\s*$", re.IGNORECASE)
_WITH_OFFSET = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9:.]+\s?(Z|[+-][0-9:]{2,5})")
_EITHER_WAY = re.compile(r"([0-9]{1,2})\s*[-/.]\s*([0-9]{1,2})\s*[-/.]\s*([0-9]{4})")
_CHOICE_MARKS = re.compile(r"[\s/+,،;|()–-]+")
_JOINING = ("or", "and", "یا", "و", "تا", "to")
_MOST_WORDS = 40


def plain(text: str) -> str:
    """The same whichever keyboard typed it, but with its punctuation."""
    return " ".join(persian_letters(latin_digits(without_marks(text))).casefold().split())


def without_unit(field: Field, text: str) -> str:
    """Only a unit that the field is measured in."""
    if not (found := _UNITS.fullmatch(text)):
        return text
    is_metres = field.name == "height_m" and text.endswith("متر")
    return found[1] if is_metres or str(found.lastgroup) in field.name else text


def about(text: str) -> str | None:
    return found[1] if (found := _ABOUT.fullmatch(text)) else None


def ends_of(text: str, *, is_year: bool) -> tuple[int, int] | None:
    """The lowest and highest that a range allows. Where it is open above, both are its lowest."""
    if found := _BETWEEN.fullmatch(text):
        # In 1375-76 the second is short for a year.
        first, second = found[1], found[2] if not is_year or len(found[2]) >= len(found[1]) else found[1]
        return min(int(first), int(second)), max(int(first), int(second))
    if found := _FROM.fullmatch(text):
        return (lowest := int(found[1] or found[2])), lowest
    if found := _ABOVE.fullmatch(text):
        return (lowest := int(found[1]) + (not is_year)), lowest
    if found := _BELOW.fullmatch(text):
        return (int(found[1]) - 1,) * 2 if is_year else (1, int(found[1]))
    return None


def _in_words(text: str) -> str | None:
    words = [word for word in _DATE_WORDS.findall(text) if word not in ("st", "nd", "rd", "th", "of", "ماه")]
    months = [_MONTHS[fold(word)] for word in words if fold(word) in _MONTHS]
    numbers = [word for word in words if word.isdigit()]
    if len(months) != 1 or len(numbers) != 2:
        return None
    day, year = sorted(numbers, key=len) if max(map(len, numbers)) == 4 else numbers
    # Excel's own 21-Mar-25.
    century = "20" if len(year) == 2 and text.isascii() else ""
    return f"{century}{year}/{months[0]}/{day}"


def local_date(field: Field, typed: str, zone: ZoneInfo, order: str | None, *, is_utc: bool) -> Any:
    """An instant falls on the date of `zone`. `is_utc` says that a bare clock time is one."""
    text = latin_digits(without_marks(typed)).strip()
    if _WITH_OFFSET.fullmatch(text) and int(text[:4]) > 1900:
        with suppress(ValueError, OverflowError):
            return read_value(field, str(datetime.fromisoformat(text).astimezone(zone).date()))
    clock, day = _CLOCK.search(text), _CLOCK.sub("", text)
    if order and (parts := _EITHER_WAY.fullmatch(day)) and int(parts[3]) > 1900:
        first, second = parts.group(1, 2) if order == "month_first" else parts.group(2, 1)
        day = f"{parts[3]}/{first}/{second}"
    try:
        found = read_value(field, _in_words(day.casefold()) or day)
    except BadValue as error:
        raise BadValue(error.code, **error.values | {"value": typed}) from None
    if not (is_utc and clock and found):
        return found
    hour = int(clock[1]) % 12 + 12 * (clock[3].lower() == "pm") if clock[3] else int(clock[1]) % 24
    instant = datetime.fromisoformat(found).replace(hour=hour, minute=int(clock[2]) % 60, tzinfo=UTC)
    return str(instant.astimezone(zone).date())


def choices_in(field: Field, text: str) -> list[Code] | None:
    """Choices that are joined by spaces or slashes, if the text holds nothing else."""
    words, found = [word for word in _CHOICE_MARKS.split(text) if word], []
    while 0 < len(words) <= _MOST_WORDS:
        # "I-II" must not run together as III.
        runs = range(1 if set(words[0]) <= set("iv") else len(words), 0, -1)
        length = next((length for length in runs if fold("".join(words[:length])) in field.spellings), 0)
        if length:
            found.append(field.spellings[fold("".join(words[:length]))])
        elif words[0] not in _JOINING:
            return None
        words = words[length or 1 :]
    return list(dict.fromkeys(found)) or None
