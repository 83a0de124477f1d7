"""Make texts comparable whichever keyboard typed them."""

import re
import string
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from app.i18n.digits import ARABIC_DIGITS, PERSIAN_DIGITS

_FOLDED = {
    **dict(zip(PERSIAN_DIGITS + ARABIC_DIGITS + "يىكةەı", "0123456789" * 2 + "ییکههi", strict=True)),
    **dict.fromkeys("ءـ", ""),
}
# Folding leaves no capitals and no punctuation, so these are free. Indexing a list is quicker than a dict.
_STAND_INS = dict(zip("ابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی", f"{string.ascii_uppercase}!#$&()", strict=True))
_ONE_BYTE = [_STAND_INS.get(letter, letter) for letter in map(chr, range(0x700))]
_TO_FOLD = re.compile(f"[{''.join(_FOLDED)}]")
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


def persian_letters(text: str) -> str:
    """Replace the Arabic forms of ی and ک."""
    return text.replace("ي", "ی").replace("ى", "ی").replace("ك", "ک")


def _folded(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    return _NOT_ALPHANUMERIC.sub("", _TO_FOLD.sub(lambda found: _FOLDED[found[0]], decomposed))


_remembered = lru_cache(maxsize=4096)(_folded)


def fold(text: str) -> str:
    """Letters and digits alone: no case, spaces, half-spaces, punctuation, hamza or vowel marks."""
    return _remembered(text) if len(text) <= 30 else _folded(text)


def search_key(words: Iterable[str]) -> str:
    """Folded, with a byte for each Persian letter: half the index, and a quicker search. It is stored."""
    return " ".join(map(fold, words)).translate(_ONE_BYTE)
