"""Make texts comparable whichever keyboard typed them."""

import re
import string
import unicodedata
from collections.abc import Iterable

from app.i18n.digits import ARABIC_DIGITS, PERSIAN_DIGITS

_FOLDED = {
    **dict(zip(PERSIAN_DIGITS + ARABIC_DIGITS + "يىكةەı", "0123456789" * 2 + "ییکههi", strict=True)),
    **dict.fromkeys("ءـ", ""),
}
# Folding leaves no capitals and no punctuation, so these are free.
_STAND_INS = dict(zip("ابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی", f"{string.ascii_uppercase}!#$&()", strict=True))
# Unicode has پ, چ, ژ, ک, گ and ی after all the other letters.
_IN_ORDER = {letter: chr(0x0410 + place) for place, letter in enumerate(_STAND_INS)}
_TO_FOLD = str.maketrans(_FOLDED)
_MOST_REMEMBERED = 10_000
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


def persian_letters(text: str) -> str:
    """Replace the Arabic forms of ی and ک."""
    return text.replace("ي", "ی").replace("ى", "ی").replace("ك", "ک")


class _ByCharacter(dict[int, str]):
    """A table for `str.translate` that works out each character when it first meets it."""

    def __init__(self, replacements: dict[str, str]) -> None:
        self._replacements = str.maketrans(replacements)

    def __missing__(self, code: int) -> str:
        letters = unicodedata.normalize("NFKD", chr(code)).casefold().translate(_TO_FOLD)
        folded = _NOT_ALPHANUMERIC.sub("", letters).translate(self._replacements)
        if len(self) < _MOST_REMEMBERED:
            self[code] = folded
        return folded


_FOLDING, _FOLDING_TO_BYTES = _ByCharacter({}), _ByCharacter(_STAND_INS)


def fold(text: str) -> str:
    """Letters and digits alone: no case, spaces, half-spaces, punctuation, hamza or vowel marks."""
    return text.translate(_FOLDING)


def search_key(words: Iterable[str]) -> str:
    """Folded, with a byte for each Persian letter: half the index, and a quicker search. It is stored."""
    return " ".join([word.translate(_FOLDING_TO_BYTES) for word in words])


_FOLDING_IN_ORDER = _ByCharacter(_IN_ORDER)


def sort_key(text: str) -> str:
    """In the order of the Persian alphabet, which 32 Cyrillic capitals stand in for. It is stored."""
    return text.translate(_FOLDING_IN_ORDER)
