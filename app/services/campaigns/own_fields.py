"""A campaign's own fields: adding, changing and removing them."""

from collections.abc import Iterable
from dataclasses import asdict, replace

from app.fields.own import (
    LONGEST_HEADING,
    MAX_OWN_CHOICES,
    MAX_OWN_FIELDS,
    OWN,
    OWN_KINDS,
    OwnField,
    own_fields_of,
    own_key,
    same_heading,
)
from app.fields.values import printable
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_campaign
from app.services.installation.folder import Installation
from app.store.tables import Campaign

_LONGEST_CHOICE = 60


def own_fields(*campaigns: Campaign) -> list[OwnField]:
    return own_fields_of(entry for campaign in campaigns for entry in campaign.own_fields or ())


def keep_own_fields(campaign: Campaign, fields: Iterable[OwnField]) -> None:
    stored = [asdict(field) | {"choices": list(field.choices)} for field in fields]
    if len(stored) > MAX_OWN_FIELDS:
        raise Problem("too_many_own_fields", limit=MAX_OWN_FIELDS)
    campaign.own_fields = stored


def _read_choices(typed: str) -> tuple[str, ...]:
    choices = tuple(
        dict.fromkeys(filter(None, (" ".join(line.split()) for line in printable(typed).splitlines())))
    )
    if not choices:
        raise invalid("choices", "required")
    if len(choices) > MAX_OWN_CHOICES:
        raise invalid("choices", "too_many", limit=MAX_OWN_CHOICES)
    if max(map(len, choices)) > _LONGEST_CHOICE:
        raise invalid("choices", "too_long", limit=_LONGEST_CHOICE)
    return choices


def set_own_field(
    larzeh: Installation,
    actor: Actor,
    campaign_id: str,
    heading: str,
    kind: str,
    choices: str,
    *,
    on_tablet: bool,
) -> None:
    """Adds it, or changes the one of that heading. `choices` has one on each line."""
    actor.require("manager")
    if own_key(heading) == OWN:
        raise invalid("heading", "required")
    if len(heading.strip()) > LONGEST_HEADING:
        raise invalid("heading", "too_long", limit=LONGEST_HEADING)
    if kind not in OWN_KINDS:
        raise invalid("kind", "not_a_choice", value=printable(kind)[:40], allowed=", ".join(OWN_KINDS))
    field = OwnField("", kind, _read_choices(choices) if kind == "choice" else (), on_tablet)
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        known = own_fields(campaign)
        key = same_heading(own_key(heading), known)
        fields = {one.key: one for one in known} | {key: replace(field, heading=key.removeprefix(OWN))}
        keep_own_fields(campaign, fields.values())


def remove_own_field(larzeh: Installation, actor: Actor, campaign_id: str, heading: str) -> None:
    """The buildings keep their values, which come back if the field is added again."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        keep_own_fields(campaign, (field for field in own_fields(campaign) if field.heading != heading))
