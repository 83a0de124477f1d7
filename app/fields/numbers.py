"""Numbers as people type them."""

import re

from app.i18n.digits import latin_digits, without_marks
from app.problems import BadValue

_SIGNS = str.maketrans({"−": "-", "–": "-", "،": ",", "’": "٬", "'": "٬"})
_PLAIN = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,2})?")
_WHOLE = re.compile("[0-9]+")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([,.٬\s])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,٫/]([0-9]+))?")
_DECIMAL_MARKS = re.compile("[,٫/]")


def read_number(typed: str, *, large: bool) -> float:
    """Read 3.5, 3٫5, 3/5, 3,5 and grouped thousands, in any of the three digit sets.

    `large` says that the field runs into thousands, so that 1,200 is twelve hundred and not 1.2.
    """
    if (_WHOLE if large else _PLAIN).fullmatch(typed):
        return float(typed)
    text = latin_digits(without_marks(typed)).translate(_SIGNS).strip()
    if large and (grouped := _GROUPED.fullmatch(text)):
        whole, separator, fraction = grouped.groups()
        if separator == "." and whole.count(".") == 1 and fraction is None:
            raise BadValue("ambiguous_number", value=typed)
        text = f"{whole.replace(separator, '')}.{fraction or ''}"
    text = _DECIMAL_MARKS.sub(".", text)
    if not _PLAIN.fullmatch(text):
        raise BadValue("not_a_number", value=typed)
    return float(text)
