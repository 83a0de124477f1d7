"""The filters that the dashboard, the building list and the exports share."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sqlmodel import Session

from app.fields.declaration import FIELDS, WORDING, Field
from app.fields.own import OWN_VALUE, is_own, is_valid_own
from app.fields.results import vulnerability
from app.fields.showing import key_label, shown_value
from app.fields.values import read_value
from app.i18n import display
from app.i18n.messages import translate
from app.methods.bands import BANDS
from app.methods.checklists.catalogue import catalogue
from app.methods.follow_up import STATUSES
from app.methods.masonry.table import CLASSES
from app.methods.priority import DECISIONS, PRIORITIES
from app.methods.result import OUTCOMES
from app.methods.screening import SCREENED_SYSTEMS
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.installation.folder import Installation
from app.store.tables import Campaign, User, now

VISIT_STATES = (*map(str, FIELDS["visit_result"].choices), "not_visited")
# The value of a filter that finds the buildings with none, and of the one that takes every campaign.
NOT_STATED, EVERY_CAMPAIGN = "-", "*"
_CODES = {
    "priority": PRIORITIES,
    "decision": (*DECISIONS, "none"),
    "to_fix": ("yes",),
    "follow_up": STATUSES,
    "band": BANDS,
    "outcome": OUTCOMES,
    "system": (*SCREENED_SYSTEMS, NOT_STATED),
    "vulnerability_class": CLASSES,
    "visit_result": VISIT_STATES,
    "stage": tuple(WORDING["stage"]),
    "findings": tuple(catalogue().companions),
    "review": tuple(WORDING["review"]),
    "era": (*WORDING["era"], NOT_STATED),
}
_TYPED: dict[str, Field] = {
    "q": FIELDS["name"],
    "campaign": FIELDS["name"],
    "assignee": FIELDS["ref"],
    "importance_group": FIELDS["importance_group"],
    "province": FIELDS["province"],
    "county": FIELDS["county"],
    "city": FIELDS["city"],
    "use": FIELDS["current_use"],
    "visited_from": FIELDS["visit_date"],
    "visited_to": FIELDS["visit_date"],
}
WORLD = (-180, -90, 180, 90)


@dataclass(frozen=True)
class Filters:
    """Only the filters in use, by name, with their values read."""

    chosen: dict[str, Any] = field(default_factory=dict)

    def without(self, *names: str) -> "Filters":
        return Filters({name: value for name, value in self.chosen.items() if name not in names})

    @property
    def is_tallied(self) -> bool:
        """They take only what the dashboard's counts are grouped by, or the stage."""
        counted = ("priority", "decision", "vulnerability_class", "band", "outcome", "system", "visit_result")
        return not self.without("campaign", "stage", "importance_group", *counted).chosen

    def within(self, view: str) -> "Filters":
        """Narrowed to a map's view, if there is one."""
        if not view:
            return self
        one, other = _box(view), self.chosen.get("bbox", WORLD)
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
    # OGC clients may add heights.
    edges = edges[:2] + edges[3:5] if len(edges) == 6 else edges
    if len(edges) != len(WORLD) or not all(map(math.isfinite, edges)):
        raise invalid("bbox", "wrong_type")
    return edges


def read_filters(typed: Mapping[str, str | None]) -> Filters:
    chosen = {}
    own = dict.fromkeys(filter(is_valid_own, typed), OWN_VALUE)
    for name, declared in (_TYPED | own).items():
        try:
            is_blank = name == "importance_group" and typed.get(name) == NOT_STATED
            chosen[name] = NOT_STATED if is_blank else read_value(declared, typed.get(name))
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
    if (named := filters.chosen.get("campaign")) not in (None, EVERY_CAMPAIGN):
        campaign = find_campaign(session, actor, named)
        return {campaign.id: campaign}
    return visible_campaigns(session, actor)


def group_label(name: str, language: str) -> str:
    """Of something that lists filter and group by."""
    if name == "era":
        return translate("Era", language)
    return key_label({"use": "current_use", "system": "system_x"}.get(name, name), language)


def group_value(name: str, value: Any, language: str) -> str:
    if value is None:
        return translate("Not stated", language)
    if name == "era":
        return WORDING["era"][value](language)
    field = {"use": "current_use", "system": "system_x", "hazards": "falling_hazards"}.get(name, name)
    return shown_value(field, [value] if name in ("system", "hazards") else value, language)


def _in_words(session: Session, name: str, value: Any, language: str) -> str:
    if name in ("province", "county", "city", "use", "era", "importance_group", "system") or is_own(name):
        shown = group_value(name, None if value == NOT_STATED else value, language)
        return f"{group_label(name, language)}: {shown}"
    match name:
        case "campaign" if value == EVERY_CAMPAIGN:
            return translate("All campaigns", language)
        case "band":
            return vulnerability(value, language)
        case "decision":
            return f"{translate('Decision', language)}: {WORDING[name][value](language)}"
        case "follow_up":
            return f"{translate('Follow-up', language)}: {WORDING[name][value](language)}"
        case "to_fix":
            return translate("Hazards to fix", language)
        case "outcome" | "stage" | "review" | "priority" | "vulnerability_class":
            return WORDING[name][value](language)
        case "visit_result" if value == "not_visited":
            return translate("Not yet visited, or returned as wrong", language)
        case "visit_result":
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


def title_lines(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> list[str]:
    """For a report or a workbook: the campaign, today's date, and each filter."""
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters).values()
    names = (translate("Default campaign", language) if one.is_default else one.name for one in campaigns)
    today = display.day(now().astimezone(larzeh.settings.timezone).date(), language)
    return [
        " | ".join(names),
        today,
        *describe_filters(larzeh, filters.without("campaign"), language).values(),
    ]
