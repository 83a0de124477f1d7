"""The counts behind the dashboard."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from sqlalchemy import select
from sqlmodel import func

from app.methods.bands import Bounds
from app.services.accounts.access import Actor
from app.services.assessments.companions import findings_in
from app.services.buildings.filters import Filters
from app.services.buildings.selection import HAS_HAZARDS_TO_FIX, LIST, Matches, matches_of
from app.services.campaigns.bounds import bounds_for
from app.services.installation.folder import Installation
from app.store.tables import GROUPED

_COUNTED = ("band", "outcome", "visit_result", "priority", "decision", "vulnerability_class")


@dataclass
class Findings:
    """Of one companion assessment."""

    assessed: int = 0
    with_findings: int = 0
    findings: int = 0


@dataclass
class Summary:
    """A closed building is in no count by band, score, system or class, since it is no longer at risk."""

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
    companions: dict[str, Findings] = field(default_factory=dict)
    # Buildings by band, outcome and latest visit together.
    kinds: Counter[tuple[str | None, str, str]] = field(default_factory=Counter)
    priorities: Counter[str] = field(default_factory=Counter)
    occupants_by_priority: Counter[str] = field(default_factory=Counter)
    decisions: Counter[str] = field(default_factory=Counter)
    # Buildings per priority, for each governing system and for each class of masonry.
    by_system: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    by_class: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    # Buildings by each non-structural item that is a hazard to fix, and how many have any.
    hazards_to_fix: Counter[str] = field(default_factory=Counter)
    with_hazards_to_fix: int = 0
    # Buildings by the values of `_COUNTED` together.
    combinations: Counter[tuple[str | None, str, str, str, str, str | None]] = field(default_factory=Counter)

    def count_of(self, chosen: Mapping[str, str]) -> int:
        wanted = [chosen.get(name) for name in _COUNTED]
        return sum(
            count
            for values, count in self.combinations.items()
            if all(one in (None, other) for one, other in zip(wanted, values, strict=True))
        )


def counted_groups(matches: Matches) -> Sequence[Any]:
    return matches.sums_by(*(LIST[name] for name in GROUPED))


def _findings(matches: Matches) -> dict[str, Findings]:
    found: dict[str, Findings] = defaultdict(Findings)
    # The few buildings with a companion have their own index.
    begun = select(LIST.findings, func.count()).where(LIST.findings > "", *matches.where)
    for text, count in matches.rows(begun.group_by(LIST.findings)):
        for name, findings in findings_in(text).items():
            found[name].assessed += count
            found[name].with_findings += count * bool(findings)
            found[name].findings += count * findings
    return dict(found)


def _count_hazards(summary: Summary, matches: Matches) -> None:
    for (items,) in matches.rows(select(LIST.hazard_items).where(HAS_HAZARDS_TO_FIX, *matches.where)):
        summary.hazards_to_fix.update({key.removesuffix("@y") for key in items.split("|")})
        summary.with_hazards_to_fix += 1


def _count_group(summary: Summary, group: Any) -> None:
    count, band, priority = group.buildings, group.band, group.priority
    visit, decision = group.last_visit_result or "not_visited", group.decision or "none"
    summary.combinations[band, group.outcome, visit, priority, decision, group.vulnerability_class] += count
    summary.occupants_by_priority[priority] += group.occupants
    if priority == "closed":
        return
    if group.system:
        summary.by_system[group.system][priority] += count
    if group.vulnerability_class:
        summary.by_class[group.vulnerability_class][priority] += count
    if band:
        summary.bands[band] += count
        summary.occupants[band] += group.occupants
        summary.scores[group.score][band] += count
        summary.systems[group.system][band] += count


def summarise(larzeh: Installation, actor: Actor, filters: Filters) -> Summary:
    with matches_of(larzeh, actor, filters) as matches:
        summary, groups = Summary(companions=_findings(matches)), counted_groups(matches)
        _count_hazards(summary, matches)
    rules = {campaign.number: campaign.bounds for campaign in matches.campaigns.values()}
    bounds_of = cache(lambda number, group: bounds_for(rules[number], group))
    for group in groups:
        _count_group(summary, group)
        if group.band and group.priority != "closed":
            summary.bounds[bounds_of(group.campaign_number, group.importance_group)] += group.buildings
    for (band, outcome, visit, priority, decision, _), count in summary.combinations.items():
        summary.total += count
        summary.kinds[band, outcome, visit] += count
        summary.outcomes[outcome] += count
        summary.visits[visit] += count
        summary.priorities[priority] += count
        summary.decisions[decision] += count
    return summary
