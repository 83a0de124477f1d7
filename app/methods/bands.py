"""The vulnerability bands of Publication 364 (chapter 2), which every method shares."""

from pathlib import Path
from typing import Any, NamedTuple

from app.methods.data import load_data

BAND_TABLE: dict[str, Any] = load_data(Path(__file__).with_name("bands.yaml"))
NEXT_STEPS: dict[str, str] = BAND_TABLE["next_steps"]
BANDS = tuple(NEXT_STEPS)


class Bounds(NamedTuple):
    """SL < SB < SU, in tenths. The defaults are the publication's; a client may set others."""

    sl: int = 0
    sb: int = 20
    su: int = 30


def band(score: int, bounds: Bounds) -> str:
    """A building on a bound stays in the study, so SL and SB are `high`, and SU is `moderate`."""
    if score < bounds.sl:
        return "very_high"
    if score <= bounds.sb:
        return "high"
    return "moderate" if score <= bounds.su else "low"
