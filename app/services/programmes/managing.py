"""Making, changing, adopting and archiving a programme. Managers edit it, and viewers read it."""

from collections.abc import Callable, Mapping
from typing import Any

from sqlmodel import Session, col, select

from app.i18n.calendar import current_solar_year
from app.methods.programme.planner import STRATEGIES, Year
from app.methods.screening import METHODS_VERSION
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_building, find_campaign, visible_campaigns
from app.services.buildings.filters import Filters
from app.services.installation.folder import Installation
from app.services.jobs.log import Logged, log, read_name
from app.services.priorities.crosstab import places_in
from app.services.programmes.drafting import draft_plan
from app.services.programmes.plans import Plan
from app.services.programmes.terms import Terms, read_override, read_terms
from app.services.programmes.versions import versions_in, versions_in_force
from app.services.screenings.save_request import digest, short_text
from app.store.rows import changed, fetch_rows
from app.store.tables import Programme, now

MOST_OVERRIDES = 2000
_FIRST_YEARS = 3


def require_reader(actor: Actor) -> None:
    """Budgets are the office's affair."""
    if actor.role == "surveyor":
        raise Problem("forbidden")


def find_programme(session: Session, actor: Actor, programme_id: str, *, to_edit: bool = False) -> Programme:
    require_reader(actor)
    if to_edit:
        actor.require("manager")
    found = fetch_rows(session, Programme, id=[programme_id])
    if not found or found[0].campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    if to_edit and found[0].archived_at:
        raise Problem("programme_archived")
    return found[0]


def _to_change(session: Session, actor: Actor, programme_id: str) -> Programme:
    """The session's own object, locked."""
    found = find_programme(session, actor, programme_id, to_edit=True)
    return session.get_one(Programme, found.id, with_for_update=True)


def _filter_query(filters: Filters) -> dict[str, str]:
    return {name: str(value) for name, value in filters.without("campaign").as_query().items()}


def list_programmes(
    larzeh: Installation, actor: Actor, campaign_id: str
) -> list[tuple[Programme, list[Logged]]]:
    """The latest first, each with its versions."""
    require_reader(actor)
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, campaign_id)
        found = (
            select(Programme).filter_by(campaign_id=campaign.id).order_by(col(Programme.created_at).desc())
        )
        versions = versions_in(session, campaign.id)
        return [(programme, versions.get(programme.id, [])) for programme in session.exec(found)]


def create_programme(larzeh: Installation, actor: Actor, typed_name: str, filters: Filters) -> Programme:
    """It starts with the next three years, and with no budgets or rates."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, filters.chosen.get("campaign"))
    name = read_name(typed_name)
    years = [Year(current_solar_year() + 1 + index) for index in range(_FIRST_YEARS)]
    places = places_in(larzeh, actor, filters)
    terms = Terms(years, minimum_by="province" if places["province"] and not places["county"] else "county")
    with larzeh.database.writing() as session:
        session.add(
            programme := Programme(
                campaign_id=campaign.id, name=name, filters=_filter_query(filters), terms=terms.as_json()
            )
        )
    return programme


def change_terms(
    larzeh: Installation, actor: Actor, programme_id: str, change: Callable[[Terms], Terms]
) -> None:
    with larzeh.database.writing() as session:
        programme = _to_change(session, actor, programme_id)
        programme.terms = change(read_terms(programme.terms)).as_json()


def _try_pin(larzeh: Installation, session: Session, programme: Programme, building_id: str) -> None:
    lines = draft_plan(larzeh, session, programme).lines("priority")
    for item, slot in lines:
        if item.building_id == building_id and not item.is_started and slot.year is None:
            raise invalid("year", "pin_needs_cost" if slot.reason == "no_cost" else "pin_needs_action")


def set_override(
    larzeh: Installation, actor: Actor, programme_id: str, building_id: str, typed: Mapping[str, str] | None
) -> None:
    """None takes the override away. A pin that cannot be kept is refused."""
    with larzeh.database.reading() as session:
        programme = find_programme(session, actor, programme_id, to_edit=True)
        override = None if typed is None else read_override(typed)
        if override:
            if find_building(session, actor, building_id).campaign_id != programme.campaign_id:
                raise Problem("not_found")
            override = override._replace(author_id=actor.id, at=now().isoformat())
        added = {building_id: override._asdict()} if override else {}
        if override and override.year:
            _try_pin(larzeh, session, changed(programme, overrides=programme.overrides | added), building_id)
    with larzeh.database.writing() as session:
        stored = _to_change(session, actor, programme_id)
        stored.overrides = {id_: one for id_, one in stored.overrides.items() if id_ != building_id} | added
        if len(stored.overrides) > MOST_OVERRIDES:
            raise invalid("", "too_many", limit=MOST_OVERRIDES)


def fingerprint(plan: Plan, strategy: str) -> str:
    """Of what adopting it commits to."""
    funded = [[item.building_id, item.action, *slot] for item, slot in plan.lines(strategy, "funded")]
    return digest([plan.terms.as_json(), funded])


def _in_force(session: Session, campaign_id: str) -> set[int]:
    return {version.id for version in versions_in_force(session, campaign_id).values()}


def adopt(larzeh: Installation, actor: Actor, programme_id: str, strategy: str, seen: str = "") -> int:
    """Gives the version's number. `seen` is the `fingerprint` of the plan that the manager looked at."""
    with larzeh.database.reading() as session:
        programme = find_programme(session, actor, programme_id, to_edit=True)
        if strategy not in STRATEGIES:
            raise invalid("strategy", "not_a_choice", value=strategy[:80], allowed=", ".join(STRATEGIES))
        at, in_force = now().isoformat(), _in_force(session, programme.campaign_id)
        plan = draft_plan(larzeh, session, programme)
    if seen not in ("", fingerprint(plan, strategy)):
        raise Problem("changed_meanwhile")
    if not plan.lines(strategy, "funded"):
        raise Problem("nothing_funded")
    file_hash = larzeh.files.put(plan.packed())
    with larzeh.database.writing() as session:
        # Two programmes that are adopted at once must not both take one building.
        fetch_rows(session, Programme, campaign_id=[programme.campaign_id], lock=True)
        if _in_force(session, programme.campaign_id) != in_force:
            raise Problem("changed_meanwhile")
        number = len(versions_in(session, programme.campaign_id).get(programme.id, ())) + 1
        details = {
            "programme_id": programme.id,
            "name": programme.name,
            "number": number,
            "strategy": strategy,
        }
        entry = log(
            session, actor, programme.campaign_id, "adopted", **details, at=at, method_version=METHODS_VERSION
        )
        entry.file_hash = file_hash
    return number


def archive_programme(larzeh: Installation, actor: Actor, programme_id: str) -> Programme:
    """Its versions stay readable, and its buildings are free for another programme."""
    with larzeh.database.writing() as session:
        programme = _to_change(session, actor, programme_id)
        programme.archived_at = now()
        log(session, actor, programme.campaign_id, "programme_archived", name=programme.name)
    return programme


def preview(larzeh: Installation, actor: Actor, body: Mapping[str, Any], filters: Filters) -> Plan:
    """As a new programme with these terms would be."""
    require_reader(actor)
    with larzeh.database.reading() as session:
        campaign = find_campaign(
            session, actor, short_text(dict(body), "campaign") or filters.chosen.get("campaign")
        )
        terms = read_terms({name: value for name, value in body.items() if name != "campaign"})
        return draft_plan(
            larzeh,
            session,
            Programme(
                campaign_id=campaign.id, name="", filters=_filter_query(filters), terms=terms.as_json()
            ),
        )
