"""How far the follow-up has come, and how the occupants at risk have fallen with it."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

from sqlalchemy import select
from sqlmodel import func

from app.i18n.calendar import solar_hijri_text
from app.i18n.digits import local_digits
from app.i18n.display import left_to_right
from app.i18n.messages import translate
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.buildings.selection import LIST, matches_of
from app.services.installation.folder import Installation

_MOST_PERIODS = 8
_MONTH, _YEAR = len("1405/01"), len("1405")


@dataclass(frozen=True)
class FollowUpCounts:
    statuses: Counter[str]
    # The occupants who stopped being at risk on each day.
    resolved: Counter[date]

    def over_time(self, at_risk_today: int, language: str) -> list[tuple[str, int]]:
        """At first, and after each month or year with a resolution. Today's figure is traced back."""
        months = {solar_hijri_text(day)[:_MONTH] for day in self.resolved}
        length, by_period = _MONTH if len(months) <= _MOST_PERIODS else _YEAR, Counter[str]()
        for day, occupants in self.resolved.items():
            by_period[solar_hijri_text(day)[:length]] += occupants
        left = at_risk_today + by_period.total()
        points = [(translate("At first", language), left)] if by_period else []
        for period, occupants in sorted(by_period.items()):
            points.append((left_to_right(local_digits(period, language)), left := left - occupants))
        return points[:1] + points[1:][-_MOST_PERIODS:]


def follow_up_counts(larzeh: Installation, actor: Actor, filters: Filters) -> FollowUpCounts:
    counts, grouped = FollowUpCounts(Counter(), Counter()), (LIST.follow_up, LIST.resolved_on)
    with matches_of(larzeh, actor, filters) as matches:
        query = select(*grouped, func.count(), func.sum(LIST.occupants_resolved)).group_by(*grouped)
        for status, day, buildings, occupants in matches.rows(
            query.where(LIST.follow_up > "", *matches.where)
        ):
            counts.statuses[str(status)] += buildings
            if day:
                counts.resolved[day] += int(occupants or 0)
    return counts
