"""Persian, Arabic and Latin digits."""

import re

PERSIAN_DIGITS = "۰۱۲۳۴۵۶۷۸۹"
ARABIC_DIGITS = "٠١٢٣٤٥٦٧٨٩"
_TO_LATIN = str.maketrans(PERSIAN_DIGITS + ARABIC_DIGITS, "0123456789" * 2)
_TO_PERSIAN = str.maketrans("0123456789.,", PERSIAN_DIGITS + "٫٬")
_DIRECTION_MARKS = re.compile("[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\u061c\ufeff]")


def latin_digits(text: str) -> str:
    return text if text.isascii() else text.translate(_TO_LATIN)


def local_digits(number: str, language: str) -> str:
    """A formatted number, date or time in the language's own digits and separators."""
    return number.translate(_TO_PERSIAN) if language == "fa" else number


def without_marks(text: str) -> str:
    """Drop the invisible direction marks that copying from Persian documents leaves behind."""
    return _DIRECTION_MARKS.sub("", text)
