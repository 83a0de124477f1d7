"""Numbers, dates and instants as a reader of each language expects them."""

import re
from collections.abc import Iterable
from datetime import date, datetime
from zoneinfo import ZoneInfo

from app.i18n.calendar import solar_hijri_text
from app.i18n.digits import local_digits

_SIGNED_NUMBER = re.compile(r"(?<![^\s(«:])[-−+]\d+([.٫/]\d+)?")


def left_to_right(text: str) -> str:
    return f"\u2066{text}\u2069"


def isolated(text: str) -> str:
    """Keeps its own direction within a line."""
    return f"\u2068{text}\u2069"


def with_signs_on_the_left(sentence: str) -> str:
    """In a Persian sentence -1.5 would otherwise show as 1.5-."""
    return _SIGNED_NUMBER.sub(lambda signed: left_to_right(signed[0]), sentence)


def plain_number(value: float) -> str:
    """ASCII digits, with no exponent and no needless decimals."""
    return f"{value:.8f}".rstrip("0").rstrip(".")


def number(value: float, language: str) -> str:
    return local_digits(f"{value:,.8f}".rstrip("0").rstrip("."), language)


def share(part: int, whole: int, language: str) -> str:
    """Rounded down, so that 100% means every one."""
    return number(100 * part // whole, language) + ("٪" if language == "fa" else "%") if whole else "—"


def tenths(value: int, language: str = "en", *, signed: bool = False) -> str:
    return local_digits(f"{value / 10:{'+' if signed else ''}.1f}", language)


def year(value: int, language: str) -> str:
    return local_digits(str(value), language)


def day(value: date, language: str) -> str:
    return local_digits(solar_hijri_text(value), language)


def instant(value: datetime, zone: ZoneInfo, language: str) -> str:
    local = value.astimezone(zone)
    return f"{day(local.date(), language)} {local_digits(f'{local:%H:%M}', language)}"


def listed(texts: Iterable[str], language: str) -> str:
    """With the Persian comma a list of numbers reads from the right, like the sentence around it."""
    return ("، " if language == "fa" else ", ").join(texts)
