"""The geometry of the charts, which the pages and the campaign report both draw."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from app.fields.declaration import WORDING
from app.fields.showing import shown_value
from app.i18n.messages import N_, translate
from app.methods.bands import Bounds
from app.methods.checklists.catalogue import catalogue
from app.methods.masonry.table import CLASSES
from app.methods.priority import PRIORITIES
from app.methods.screening import SCREENED_SYSTEMS
from app.services.buildings.filters import group_value
from app.services.priorities.breakdowns import THE_REST, Insights
from app.services.priorities.counts import Summary


class Segment(NamedTuple):
    band: str
    buildings: int
    start: float
    length: float


def stack(bands: Counter[str], scale: float) -> list[Segment]:
    segments = []
    start = 0.0
    for band in filter(bands.get, PRIORITIES):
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


class Bar(NamedTuple):
    """Its segments run on a scale of 100 for the chart's longest bar."""

    label: str
    total: int
    segments: list[Segment]


class Chart(NamedTuple):
    title: str
    bars: list[Bar]


def legend_of(chart: Chart, language: str) -> dict[str, str]:
    """The words for each colour that the chart shows."""
    shown = {segment.band for bar in chart.bars for segment in bar.segments}
    return {level: WORDING["priority"][level](language) for level in PRIORITIES if level in shown}


def _chart(title: str, rows: list[tuple[str, Counter[str]]]) -> Chart:
    longest = max((bands.total() for _, bands in rows), default=1)
    return Chart(title, [Bar(label, bands.total(), stack(bands, 100 / longest)) for label, bands in rows])


def systems_chart(summary: Summary, language: str) -> Chart:
    shown = (system for system in SCREENED_SYSTEMS if system in summary.by_system)
    rows = [(shown_value("system_x", [system], language), summary.by_system[system]) for system in shown]
    return _chart(translate("Priorities by structural type", language), rows)


def classes_chart(summary: Summary, language: str) -> Chart:
    shown = (name for name in CLASSES if summary.by_class.get(name))
    rows = [(WORDING["vulnerability_class"][name](language), summary.by_class[name]) for name in shown]
    return _chart(translate("Masonry by vulnerability class", language), rows)


def risk_chart(points: list[tuple[str, int]], language: str) -> Chart:
    most = max((count for _, count in points), default=0) or 1
    bars = [
        Bar(name, count, [Segment("plain", count, 0, round(100 * count / most, 2))]) for name, count in points
    ]
    return Chart(translate("Occupants at risk over time", language), bars)


_BREAKDOWNS = {
    "county": N_("Priorities by county"),
    "city": N_("Priorities by city"),
    "use": N_("Priorities by use"),
    "era": N_("Priorities by era"),
    "importance_group": N_("Priorities by importance group"),
    "hazards": N_("Falling hazards"),
}


def insight_charts(insights: Insights, language: str) -> list[Chart]:
    """A field that no building has gets no chart."""

    def label(name: str, value: Any) -> str:
        return (
            translate("All the others", language) if value == THE_REST else group_value(name, value, language)
        )

    charts = [
        _chart(
            translate(title, language),
            [(label(name, value), bands) for value, bands in insights.breakdowns[name]],
        )
        for name, title in _BREAKDOWNS.items()
        if any(value is not None for value, _ in insights.breakdowns.get(name, ()))
    ]
    deficiencies = items_chart(
        translate("The commonest deficiencies", language), insights.deficiencies, language
    )
    return [chart for chart in (*charts, deficiencies) if chart.bars]


def items_chart(title: str, counts: list[tuple[str, int]], language: str) -> Chart:
    """Buildings by checklist item, the commonest first."""
    bars = [
        Bar(
            catalogue().items[item].title(language),
            count,
            [Segment("plain", count, 0, round(count / counts[0][1] * 100, 2))],
        )
        for item, count in counts
    ]
    return Chart(title, bars)


def hazards_chart(summary: Summary, language: str) -> Chart:
    counts = sorted(summary.hazards_to_fix.items(), key=lambda entry: (-entry[1], entry[0]))
    return items_chart(translate("Hazards to fix", language), counts, language)
