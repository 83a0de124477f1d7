"""Rolled steel sections by name. `static/js/assessments/storey-table.js` repeats this."""

import re
from pathlib import Path
from typing import NamedTuple

from app.methods.data import load_data

# In cm² and cm⁴.
STEEL_SECTIONS: dict[str, list[float]] = load_data(Path(__file__).with_name("steel_sections.yaml"))
_FAMILIES = {"HEB": "IPB", "UPN": "UNP"}


class SteelSection(NamedTuple):
    """In mm² and mm⁴."""

    area: float
    strong: float
    weak: float


def section_named(name: str) -> SteelSection | None:
    """Such as IPE180, 2IPE180, or 2IPE18 in centimetres, as drawings write it.

    The members of a pair count apart about the weak axis, since their spacing is unknown.
    """
    match = re.fullmatch(r"([1-4]?)[X×*]?([A-Z]{3})([0-9]{1,3})", re.sub(r"[\s-]", "", name.upper()))
    if not match:
        return None
    count, listed = int(match[1] or 1), _FAMILIES.get(match[2], match[2]) + match[3]
    if not (row := STEEL_SECTIONS.get(listed) or STEEL_SECTIONS.get(f"{listed}0")):
        return None
    area, strong, weak = row
    return SteelSection(count * area * 100, count * strong * 1e4, count * weak * 1e4)
