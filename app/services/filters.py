"""The filters that the dashboard, the building list and the exports share."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from sqlalchemy import ColumnElement, false
from sqlmodel import Session, col, select

from app.fields.declaration import FIELDS, WORDING, Field
from app.fields.showing import key_label, shown_value
from app.fields.values import read_value
from app.i18n.folding import fold
from app.i18n.messages import translate
from app.methods.checklists.catalogue import catalogue
from app.methods.pub364.bands import BANDS
from app.methods.pub364.result import OUTCOMES
from app.methods.pub364.table import SYSTEMS
from app.problems import BadValue, Problem, invalid
from app.services.access import Actor, find_campaign, visible_campaigns
from app.services.installation import Installation
from app.store.tables import Building, Campaign, Staging, User

VISIT_STATES = (*map(str, FIELDS["visit_result"].choices), "not_visited")
_CODES = {
    "band": BANDS,
    "outcome": OUTCOMES,
    "system": SYSTEMS,
    "visit_result": VISIT_STATES,
    "stage": tuple(WORDING["stage"]),
    "findings": tuple(catalogue().companions),
}
_TYPED: dict[str, Field] = {
    "q": FIELDS["name"],
    "campaign": FIELDS["name"],
    "assignee": FIELDS["ref"],
    "importance_group": FIELDS["importance_group"],
    "visited_from": FIELDS["visit_date"],
    "visited_to": FIELDS["visit_date"],
}
_MOST_WORDS = 12
_WORLD = (-180, -90, 180, 90)


@dataclass(frozen=True)
class Filters:
    """Only the filters in use, by name, with their values read."""

    chosen: dict[str, Any] = field(default_factory=dict)

    def without(self, *names: str) -> "Filters":
        return Filters({name: value for name, value in self.chosen.items() if name not in names})

    def within(self, view: str) -> "Filters":
        """Narrowed to a map's view, if there is one."""
        if not view:
            return self
        one, other = _box(view), self.chosen.get("bbox", _WORLD)
        return Filters(self.chosen | {"bbox": (*map(max, one[:2], other[:2]), *map(min, one[2:], other[2:]))})

    def as_query(self) -> dict[str, Any]:
        return self.chosen | (
            {"bbox": ",".join(map(str, self.chosen["bbox"]))} if "bbox" in self.chosen else {}
        )


def _box(typed: str) -> tuple[float, ...]:
    """West, south, east and north, in degrees."""
    try:
        edges = tuple(map(float, typed.split(",")))
    except ValueError:
        edges = ()
    if len(edges) != len(_WORLD) or not all(map(math.isfinite, edges)):
        raise invalid("bbox", "wrong_type")
    return edges


def read_filters(typed: Mapping[str, str | None]) -> Filters:
    chosen = {}
    for name, declared in _TYPED.items():
        try:
            chosen[name] = read_value(declared, typed.get(name))
        except BadValue as error:
            raise Problem("invalid_input", [error.at(name)]) from None
    for name, allowed in _CODES.items():
        code = chosen[name] = typed.get(name) or None
        if code and code not in allowed:
            raise invalid(name, "not_a_choice", value=code[:80], allowed=", ".join(map(str, allowed)))
    return Filters({name: value for name, value in chosen.items() if value is not None}).within(
        typed.get("bbox") or ""
    )


def campaigns_in(session: Session, actor: Actor, filters: Filters) -> dict[str, Campaign]:
    if named := filters.chosen.get("campaign"):
        campaign = find_campaign(session, actor, named)
        return {campaign.id: campaign}
    return visible_campaigns(session, actor)


def _conditions_of(name: str, value: Any) -> list[ColumnElement[bool]]:
    match name:
        case "q":
            words = [fold(word) for word in value.split()[:_MOST_WORDS]]
            # Folding leaves nothing of bare punctuation; that should find nothing rather than everything.
            found = [col(Building.search_text).contains(word) for word in filter(None, words)] or [false()]
            # Apart, the search reads its own narrow index rather than every row.
            return [col(Building.number).in_(select(Building.number).where(*found).correlate(None))]
        case "visit_result":
            return [col(Building.last_visit_result) == (None if value == "not_visited" else value)]
        case "findings":
            findings = col(Building.findings)
            return [findings > "", findings.contains(f"{value}:"), ~findings.contains(f"{value}:0")]
        case "assignee":
            return [col(Building.assignee_id) == (None if value == "none" else value)]
        case "bbox":
            west, south, east, north = value
            return [col(Building.longitude).between(west, east), col(Building.latitude).between(south, north)]
        case "visited_from":
            return [col(Building.visited_on) >= date.fromisoformat(value)]
        case "visited_to":
            return [col(Building.visited_on) <= date.fromisoformat(value)]
    return [getattr(Building, name) == value]


def conditions(
    campaigns: Mapping[str, Campaign], filters: Filters, *, in_rank_order: bool = False
) -> list[ColumnElement[bool]]:
    # An expression hides the campaign's indexes, so the database walks the ranking instead of sorting.
    campaign_id = col(Building.campaign_id).concat("") if in_rank_order else col(Building.campaign_id)
    chosen = filters.without("campaign").chosen.items()
    return [
        campaign_id.in_(campaigns),
        ~col(Building.hidden),
        col(Building.staging_id).not_in(select(Staging.id)),
        *(condition for name, value in chosen for condition in _conditions_of(name, value)),
    ]


def _in_words(session: Session, name: str, value: Any, language: str) -> str:
    match name:
        case "band":
            return translate("{band} vulnerability", language, band=WORDING["band"][value])
        case "outcome" | "stage":
            return WORDING[name][value](language)
        case "visit_result" if value == "not_visited":
            return translate("Not yet visited", language)
        case "visit_result" | "importance_group":
            return f"{key_label(name, language)}: {shown_value(name, value, language)}"
        case "visited_from":
            return f"{translate('Visited from', language)} {shown_value('visit_date', value, language)}"
        case "visited_to":
            return f"{translate('Visited until', language)} {shown_value('visit_date', value, language)}"
        case "assignee":
            user = session.get(User, value)
            assignee = user.name if user else translate("No one", language)
            return f"{translate('Assigned to', language)}: {assignee}"
        case "findings":
            companion = catalogue().companions[value]
            return f"{companion.short(language)}: {companion.findings(language)}"
        case "bbox":
            return translate("A part of the map", language)
    return str(value)


def describe_filters(larzeh: Installation, filters: Filters, language: str) -> dict[str, str]:
    with larzeh.database.reading() as session:
        return {name: _in_words(session, name, value, language) for name, value in filters.chosen.items()}
