"""How far the follow-up has come, and how the occupants at risk have fallen with it."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

from sqlmodel import col, func, select

from app.i18n.calendar import solar_hijri_text
from app.i18n.digits import local_digits
from app.i18n.display import left_to_right
from app.i18n.messages import translate
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.selection import buildings_matching
from app.services.installation.folder import Installation
from app.store.tables import Building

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
    counts, grouped = (
        FollowUpCounts(Counter(), Counter()),
        (col(Building.follow_up), col(Building.resolved_on)),
    )
    with larzeh.database.reading() as session:
        matching = buildings_matching(campaigns_in(session, actor, filters), filters)
        query = select(*grouped, func.count(), func.sum(Building.occupants_resolved))
        for status, day, buildings, occupants in session.exec(
            query.where(col(Building.follow_up) > "", *matching).group_by(*grouped)
        ):
            counts.statuses[str(status)] += buildings
            if day:
                counts.resolved[day] += int(occupants or 0)
    return counts
