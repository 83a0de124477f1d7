"""What to propose for a value that a column cannot read."""

import re
from difflib import get_close_matches
from pathlib import Path

from app.fields.declaration import Field
from app.formats.tables.loose_values import plain
from app.i18n.folding import fold
from app.methods.data import load_data

_RULES: dict[str, list[list[str]]] = load_data(Path(__file__).with_name("proposals.yaml"))
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
# The soil types of Standard 2800, by the least shear-wave velocity of the top 30 m, in m/s.
_SOILS = ((750, "I"), (375, "II"), (175, "III"), (50, "IV"))


def proposal(field: Field, typed: str) -> str | None:
    """As a mapping writes it: with a final * where it is an estimate. None proposes nothing."""
    text = plain(typed)
    if text.startswith("#"):
        return None
    for value, *patterns in _RULES.get(field.name, _RULES.get(field.kind, [])):
        if all(re.search(pattern, text) for pattern in patterns):
            return value
    numbers = _NUMBER.findall(text)
    if field.name == "soil_type" and numbers == [text]:
        return next((f"{soil}*" for velocity, soil in _SOILS if float(text) > velocity), None)
    if field.kind == "year":
        return next(
            (f"{number}*" for number in numbers if re.fullmatch("1[2-4][0-9]{2}|(19|20)[0-9]{2}", number)),
            None,
        )
    if field.kind in ("integer", "decimal") and len(numbers) == 1 and numbers != [text.lstrip("-")]:
        return (
            f"{numbers[0]}*"
            if field.range[0] <= float(numbers[0]) <= field.range[1] and not field.exact
            else None
        )
    close = get_close_matches(fold(text), field.spellings, 1, 0.8)
    return str(field.spellings[close[0]]) if close else None
