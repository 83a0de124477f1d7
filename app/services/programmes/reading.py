"""A programme for its page and its files: the draft or an adopted version, with how far that has come."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from app.methods.follow_up import Record, resolution, spent_on
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.accounts.users import names_by_id
from app.services.installation.folder import Installation
from app.services.jobs.log import Logged
from app.services.programmes.drafting import draft_plan
from app.services.programmes.managing import find_programme
from app.services.programmes.plans import Item, Line, Plan, Tally
from app.services.programmes.standings import Standing, standings_of
from app.services.programmes.terms import Override, Terms, read_terms
from app.services.programmes.versions import adopted_plan, versions_in
from app.store.tables import Campaign, Programme

_OF_THE_PINS = ("pins_overspend", "pin_outside_the_years")


@dataclass
class Progress:
    # What is finished, by its planned year. The money is all that was recorded, finished or not.
    done: dict[int, Tally] = field(default_factory=lambda: defaultdict(Tally))
    latest: dict[str, Record] = field(default_factory=dict)
    # The ids of the buildings whose band or proposed action is no longer the version's.
    changed: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class ProgrammeView:
    programme: Programme
    campaign: Campaign
    versions: list[Logged]
    # None for the draft.
    version: Logged | None
    terms: Terms
    # Each with its building's id, the building where it is still listed, and its author's name.
    overrides: list[tuple[str, Item | None, Override, str]]
    # Or else why the pins leave no plan.
    plan: Plan | None
    refusal: Problem | None
    progress: Progress | None


def _has_changed(then: Item, now: Standing | None, override: Override | None) -> bool:
    """A building that was resolved has not changed: it is done."""
    if now is None or resolution(now.records):
        return now is None
    is_set = then.is_started or bool(override and override.action) or then.action == "none"
    return (then.band, then.priority) != (now.item.band, now.item.priority) or not (
        is_set or then.action == now.item.action
    )


def _progress(plan: Plan, funded: Iterable[Line], today: dict[str, Standing]) -> Progress:
    progress = Progress(latest={id_: now.records[-1] for id_, now in today.items() if now.records})
    for item in plan.items:
        if _has_changed(item, today.get(item.building_id), plan.overrides.get(item.building_id)):
            progress.changed.add(item.building_id)
    last = {}
    for item, slot in funded:
        records = today[item.building_id].records if item.building_id in today else []
        if resolution(records) if item.is_works else any(record.result for record in records):
            progress.done[slot.year or 0].add(item, 0)
        last[item.building_id] = slot.year or 0, records
    for year, records in last.values():
        progress.done[year].spent += spent_on(records)
    return progress


def read_programme(larzeh: Installation, actor: Actor, programme_id: str, number: int = 0) -> ProgrammeView:
    """Version 0 is the draft."""
    with larzeh.database.reading() as session:
        programme = find_programme(session, actor, programme_id)
        campaign = session.get_one(Campaign, programme.campaign_id)
        versions = versions_in(session, campaign.id).get(programme.id, [])
        version = next((one for one in versions if one.entry.details["number"] == number), None)
        terms, plan, refusal, progress = read_terms(programme.terms), None, None, None
        overrides = {building_id: Override(**one) for building_id, one in programme.overrides.items()}
        if version:
            plan = adopted_plan(larzeh, version.entry)
            terms, overrides = plan.terms, plan.overrides
            today = standings_of(session, campaign, terms, {item.building_id for item in plan.items})
            funded = plan.lines(version.entry.details["strategy"], "funded")
            progress = _progress(plan, funded, {one.item.building_id: one for one in today})
        elif number:
            raise Problem("not_found")
        else:
            try:
                plan = draft_plan(larzeh, session, programme)
            except Problem as problem:
                if problem.code not in _OF_THE_PINS:
                    raise
                refusal = problem
        items = {one.item.building_id: one.item for one in standings_of(session, campaign, terms, overrides)}
        items |= {
            item.building_id: item for item in (plan.items if plan else ()) if item.building_id in overrides
        }
        names = names_by_id(session, {one.author_id for one in overrides.values()})
    signed = [(id_, items.get(id_), one, names.get(one.author_id, "")) for id_, one in overrides.items()]
    return ProgrammeView(programme, campaign, versions, version, terms, signed, plan, refusal, progress)


def read_one_building(
    larzeh: Installation, actor: Actor, programme_id: str, building_id: str
) -> tuple[Programme, Terms, Standing, Override | None]:
    """For the form that overrides it."""
    with larzeh.database.reading() as session:
        programme = find_programme(session, actor, programme_id, to_edit=True)
        terms, campaign = read_terms(programme.terms), session.get_one(Campaign, programme.campaign_id)
        standing = next(standings_of(session, campaign, terms, [building_id]), None)
    if standing is None:
        raise Problem("not_found")
    stored = programme.overrides.get(building_id)
    return programme, terms, standing, Override(**stored) if stored else None
