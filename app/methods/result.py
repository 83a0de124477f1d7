"""What a screening method concludes, with its working."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from app.methods.bands import BAND_TABLE, BANDS, NEXT_STEPS, Bounds, band


@dataclass(frozen=True, slots=True)
class Sum:
    """One column of a method's table: the cells that apply, by row."""

    system: str
    terms: dict[str, int]

    @property
    def total(self) -> int:
        return sum(self.terms.values())


# In the order in which lists show them.
OUTCOMES = ("scored", "consultant_decision", "out_of_scope", "incomplete", "exempt", "not_surveyed")


class Result(NamedTuple):
    """Scores are whole tenths. Only the outcome `scored` has any."""

    outcome: str
    reason: str | None = None
    missing: Sequence[str] = ()
    score: int | None = None
    band: str | None = None
    next_step: str | None = None
    governing_system: str | None = None
    score_min: int | None = None
    score_max: int | None = None
    verify: Sequence[str] = ()
    sums: Sequence[Sum] = ()
    notes: Sequence[str] = ()
    # Each uncertain input, with the score that changing it alone would give.
    alternatives: Sequence[tuple[str, int]] = ()

    @property
    def needs_qualitative(self) -> bool:
        return self.band in BAND_TABLE["qualitative_bands"]

    def spans_bands(self, bounds: Bounds) -> bool:
        """Its estimates could put it in another band."""
        return band(self.score_min or 0, bounds) != band(self.score_max or 0, bounds)

    def under(self, bounds: Bounds) -> "Result":
        """With the band, and the inputs that could change it."""
        if self.score is None:
            return self
        official = band(self.score, bounds)
        spans_bands = self.spans_bands(bounds)
        decisive = (
            name for name, score in self.alternatives if spans_bands and band(score, bounds) != official
        )
        return self._replace(
            band=official, next_step=NEXT_STEPS[official], verify=list(dict.fromkeys(decisive))
        )


def class_place(vulnerability_class: str | None) -> int:
    """Classes C and D stand with the frames, whose most likely class is C or better."""
    return {"A": 0, "B": 1}.get(vulnerability_class or "", 2)


def place_in_order(
    found_band: str, vulnerability_class: str | None, score: int | None
) -> tuple[int, int, int]:
    """Of several candidates the first governs: by band, then class, then lower S."""
    return BANDS.index(found_band), class_place(vulnerability_class), score or 0
