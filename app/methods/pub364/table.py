"""The visual stage's table and class limits, from `visual.yaml`."""

from pathlib import Path
from typing import Any

from app.methods.bands import BAND_TABLE
from app.methods.data import load_data

TABLE: dict[str, Any] = load_data(Path(__file__).with_name("visual.yaml")) | BAND_TABLE
METHOD_VERSION: str = TABLE["version"]
SYSTEMS: list[str] = TABLE["systems"]
EDITIONS = ("none", "first", "second_or_later")
SOILS = ("I", "II", "III", "IV")
