"""The counts behind the dashboard."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from sqlmodel import col, func, select

from app.methods.pub364.bands import Bounds
from app.services.access import Actor
from app.services.companions import findings_in
from app.services.filters import Filters, campaigns_in, conditions
from app.services.installation import Installation
from app.services.ranking import bounds_for
from app.store.tables import Building


@dataclass
class Findings:
    """Of one companion assessment."""

    assessed: int = 0
    with_findings: int = 0
    findings: int = 0


@dataclass
class Summary:
    total: int = 0
    bands: Counter[str] = field(default_factory=Counter)
    occupants: Counter[str] = field(default_factory=Counter)
    outcomes: Counter[str] = field(default_factory=Counter)
    visits: Counter[str] = field(default_factory=Counter)
    # Buildings per band, for each score in tenths and for each governing system.
    scores: dict[int, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    systems: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    # How many scored buildings each set of bounds applies to.
    bounds: Counter[Bounds] = field(default_factory=Counter)
    companions: dict[str, Findings] = field(default_factory=lambda: defaultdict(Findings))


_GROUPED_BY = (
    col(Building.campaign_id),
    col(Building.importance_group),
    col(Building.outcome),
    col(Building.last_visit_result),
    col(Building.band),
    col(Building.score),
    col(Building.system),
)


def summarise(larzeh: Installation, actor: Actor, filters: Filters) -> Summary:
    summary = Summary()
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        counted = select(func.count(), func.sum(Building.occupants)).add_columns(*_GROUPED_BY)
        groups = session.connection().execute(
            counted.where(*conditions(campaigns, filters)).group_by(*_GROUPED_BY)
        )
        for count, occupants, campaign_id, group, outcome, visit, band, score, system in groups:
            summary.total += count
            summary.outcomes[outcome] += count
            summary.visits[visit or "not_visited"] += count
            if band:
                summary.bands[band] += count
                summary.occupants[band] += occupants or 0
                summary.scores[score][band] += count
                summary.systems[system][band] += count
                summary.bounds[bounds_for(campaigns[campaign_id].bounds, group)] += count
        # The few buildings with a companion are found by their own index.
        begun = select(Building.findings, func.count()).where(
            col(Building.findings) > "", *conditions(campaigns, filters, in_rank_order=True)
        )
        for text, count in session.exec(begun.group_by(col(Building.findings))):
            for name, findings in findings_in(text).items():
                tally = summary.companions[name]
                tally.assessed += count
                tally.with_findings += count * bool(findings)
                tally.findings += count * findings
    return summary
