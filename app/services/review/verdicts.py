"""Approving a screening, or returning it to its surveyor."""

from collections.abc import Mapping
from dataclasses import replace

from app.fields.declaration import FIELDS
from app.fields.values import read_value
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import Actor, find_screening
from app.services.buildings.placement import building_by_id, refresh_building
from app.services.installation.folder import Installation
from app.services.screenings.revisions import record_event

_COMMENT = replace(FIELDS["remarks"], length=2000)


def _comment(verdict: str, typed: str) -> str | None:
    try:
        comment: str | None = read_value(_COMMENT, typed)
    except BadValue as error:
        raise invalid("comment", error.code, **error.values) from None
    if verdict == "returned" and not comment:
        raise invalid("comment", "required")
    return comment


def review(
    larzeh: Installation, actor: Actor, seen: Mapping[str, int], verdict: str, typed_comment: str = ""
) -> None:
    """`seen` gives each screening's revision as the reviewer saw it; a later one is not theirs to judge."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        screenings = [find_screening(session, actor, screening_id) for screening_id in seen]
        if verdict not in ("approved", "returned"):
            raise invalid("verdict", "not_a_choice", value=verdict[:40], allowed="approved, returned")
        comment = _comment(verdict, typed_comment)
        for screening in screenings:
            building = building_by_id(session, screening.building_id)
            if screening.revision != seen[screening.id] or screening.status == "draft" or building is None:
                raise Problem("changed_meanwhile")
            screening.review, screening.review_comment = verdict, comment if verdict == "returned" else None
            record_event(session, actor, screening, verdict, comment)
            refresh_building(session, building, larzeh.settings.timezone)
