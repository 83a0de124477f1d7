"""Make texts comparable whichever keyboard typed them."""

import re
import unicodedata

from app.i18n.digits import latin_digits

_PERSIAN_LETTERS = str.maketrans("يىك", "ییک")
_LOOSE_LETTERS = str.maketrans({"ة": "ه", "ە": "ه", "ı": "i", "ء": None, "ـ": None})
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


def persian_letters(text: str) -> str:
    """Replace the Arabic forms of ی and ک."""
    return text.translate(_PERSIAN_LETTERS)


def fold(text: str) -> str:
    """Letters and digits alone: no case, spaces, half-spaces, punctuation, hamza or vowel marks."""
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    return _NOT_ALPHANUMERIC.sub("", persian_letters(latin_digits(decomposed)).translate(_LOOSE_LETTERS))
