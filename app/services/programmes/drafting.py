"""Working a programme out from today's data, its overrides, and what was adopted before."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter

from sqlmodel import Session

from app.methods.follow_up import finding, has_started
from app.methods.programme.actions import AS_FOUND, base_cost
from app.methods.programme.planner import STRATEGIES, Need, Slot, plan
from app.services.buildings.filters import read_filters
from app.services.installation.folder import Installation
from app.services.programmes.plans import Item, Plan
from app.services.programmes.standings import Standing, filtered_standings, standings_of
from app.services.programmes.terms import Override, Terms, read_terms
from app.services.programmes.versions import Commitment, commitments, versions_in_force
from app.store.tables import Campaign, Programme

_UNCHANGED = Override()


@dataclass(frozen=True)
class _Drafter:
    terms: Terms
    overrides: Mapping[str, Override]
    # What this programme's latest version funds, and when that was adopted.
    funded: Mapping[str, list[Commitment]]
    adopted_at: str
    # The buildings that other programmes fund.
    taken: set[str]

    def started(self, standing: Standing) -> list[Commitment]:
        """Works are planned afresh once a study has found against them."""
        if not (earlier := self.funded.get(standing.item.building_id)) or not standing.records:
            return []
        found, is_stopped = finding(standing.records), standing.records[-1].status in ("planned", "cancelled")
        is_begun = has_started(standing.records, self.adopted_at)
        return [
            one
            for one in earlier
            if (is_begun or (one.is_started and (not is_stopped or (one.action == "study" and found))))
            and (one.action == "study" or AS_FOUND.get(found or "", one.action) == one.action)
        ]

    def _need(self, rank: int, item: Item, cost: int | None, year: int | None) -> Need:
        return Need(rank, item.action, cost, item.occupants or 0, item.place, year)

    def _kept(self, rank: int, standing: Standing, one: Commitment) -> tuple[Item, Need | str]:
        item = standing.item._replace(action=one.action, is_started=True)
        if all(one.year != year.year for year in self.terms.years):
            return (standing.item, "closed") if item.priority == "closed" else (item, "started_earlier")
        is_confirmed = standing.why.startswith("needs_") or item.priority == "closed"
        item = item._replace(is_provisional=item.is_works and not is_confirmed)
        return item, self._need(rank, item, one.cost, one.year)._replace(kept_cost=one.cost)

    def _proposed(self, rank: int, standing: Standing) -> tuple[Item, Need | str]:
        item, override = standing.item, self.overrides.get(standing.item.building_id, _UNCHANGED)
        if override.action == "study" and standing.why in AS_FOUND:
            override = _UNCHANGED  # The study that it ordered is done.
        action = item.action if item.priority == "closed" else override.action or item.action
        if item.building_id in self.taken and action != "none":
            return item._replace(action="none"), "other_programme"
        if action == "none":
            return item, standing.why
        is_provisional = action != "study" and AS_FOUND.get(standing.why) != action
        item = item._replace(action=action, is_provisional=is_provisional)
        cost = base_cost(standing.area_m2, self.terms.rates.get(action), override.quote)
        return item, self._need(rank, item, cost, override.year)._replace(is_excluded=override.is_excluded)

    def entries(self, rank: int, standing: Standing) -> Iterator[tuple[Item, Need | str]]:
        """Each item with its need, or with the reason why it has none."""
        started = self.started(standing)
        yield from (self._kept(3 * rank + index, standing, one) for index, one in enumerate(started))
        is_studied = standing.why.startswith("needs_") and all(one.action == "study" for one in started)
        if not started or is_studied:
            yield self._proposed(3 * rank + 2, standing)


def _drafter(larzeh: Installation, session: Session, programme: Programme) -> _Drafter:
    versions = versions_in_force(session, programme.campaign_id)
    own = versions.pop(programme.id, None)
    return _Drafter(
        read_terms(programme.terms),
        {building_id: Override(**one) for building_id, one in programme.overrides.items()},
        commitments(larzeh, own) if own else {},
        own.details["at"] if own else "",
        {building_id for version in versions.values() for building_id in commitments(larzeh, version)},
    )


def draft_plan(larzeh: Installation, session: Session, programme: Programme) -> Plan:
    """A started item stays in, even once it no longer fits the filters."""
    drafter, campaign = _drafter(larzeh, session, programme), session.get_one(Campaign, programme.campaign_id)
    terms = drafter.terms
    standings = list(filtered_standings(session, campaign, terms, read_filters(programme.filters)))
    outside = drafter.funded.keys() - {standing.item.building_id for standing in standings}
    standings += filter(drafter.started, standings_of(session, campaign, terms, outside))
    standings.sort(key=attrgetter("order"))
    entries = [entry for rank, standing in enumerate(standings) for entry in drafter.entries(rank, standing)]
    needs = [need for _, need in entries if isinstance(need, Need)]
    plans, slots = plan(needs, terms.years, terms.price_rise_percent, terms.county_minimum), {}
    for strategy in STRATEGIES:
        placed = iter(plans.slots[strategy])
        slots[strategy] = [
            next(placed) if isinstance(need, Need) else Slot(None, None, need) for _, need in entries
        ]
    return Plan(terms, dict(drafter.overrides), [item for item, _ in entries], slots, plans.ceiling)
