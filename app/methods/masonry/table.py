"""The masonry method's table, from `masonry.yaml`."""

from pathlib import Path
from typing import Any

from app.methods.data import load_data

MASONRY_TABLE: dict[str, Any] = load_data(Path(__file__).with_name("masonry.yaml"))
MASONRY_SYSTEMS: list[str] = list(MASONRY_TABLE["systems"])
CLASSES = ("A", "B", "C", "D")


def _by_floors(system: str, part: str, roof_type: str | None) -> str:
    """A roof that is not known is taken as not concrete."""
    found: str = MASONRY_TABLE["systems"][system][part][roof_type not in MASONRY_TABLE["concrete_roofs"]]
    return found


def class_of(system: str, roof_type: str | None) -> str:
    """The most likely class of EMS-98. A is the most vulnerable."""
    return _by_floors(system, "classes", roof_type)


def column_of(system: str, roof_type: str | None) -> str:
    """Class A has none."""
    return _by_floors(system, "columns", roof_type)
