"""The geometry of the dashboard's charts; templates draw it."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from app.methods.pub364.bands import BANDS, Bounds
from app.services.summary import Summary


class Segment(NamedTuple):
    band: str
    buildings: int
    start: float
    length: float


def stack(bands: Counter[str], scale: float) -> list[Segment]:
    segments = []
    start = 0.0
    for band in filter(bands.get, BANDS):
        segments.append(Segment(band, bands[band], round(start, 2), round(bands[band] * scale, 2)))
        start += bands[band] * scale
    return segments


@dataclass(frozen=True)
class Histogram:
    """One bar for each tenth, so that no bar straddles a bound."""

    summary: Summary
    width = 560
    height = 190

    @property
    def bounds(self) -> Bounds:
        """The bounds under which most of the buildings fall."""
        return self.summary.bounds.most_common(1)[0][0]

    @property
    def whole_scores(self) -> range:
        marks = [*self.summary.scores, *self.bounds]
        return range((min(marks) - 1) // 10 * 10, max(marks) // 10 * 10 + 11, 10)

    @property
    def bar_width(self) -> float:
        return self.width / (self.whole_scores[-1] - self.whole_scores[0])

    @property
    def top(self) -> int:
        """The tallest bar, rounded up to an even figure."""
        tallest = max(bands.total() for bands in self.summary.scores.values())
        step = 2 * 10 ** max(len(str(tallest)) - 2, 0)
        return int(math.ceil(tallest / step) * step)

    def x(self, tenths: float) -> float:
        return round((tenths - self.whole_scores[0]) * self.bar_width, 2)

    @property
    def bars(self) -> list[tuple[int, list[Segment]]]:
        scale = self.height / self.top
        return [(score, stack(bands, scale)) for score, bands in sorted(self.summary.scores.items())]

    @property
    def lines(self) -> list[tuple[str, int, float]]:
        """Each bound's line passes on the side of its own bar where the band changes."""
        sl, sb, su = self.bounds
        return [("SL", sl, self.x(sl - 0.5)), ("SB", sb, self.x(sb + 0.5)), ("SU", su, self.x(su + 0.5))]
