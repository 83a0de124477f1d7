"""Which building a screening belongs to. These functions are pure."""

from datetime import date
from typing import Any

from app.fields.declaration import Values
from app.fields.reading import read_answers
from app.services.accounts.access import Actor
from app.services.buildings.listed_fields import known_before_a_visit
from app.services.campaigns.hazard_zones import with_zone
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.merging import applied, without
from app.services.screenings.revisions import revised
from app.store.rows import changed, new_row
from app.store.tables import Building, ListRow, Screening, now


def with_code(building: Building, answers: Values) -> Building:
    return changed(building, ref=answers.get("ref"), block=answers.get("block") or "")


def with_listing(building: Building, changes: Values) -> Building:
    """The one way in which a listing changes. None clears."""
    return changed(building, listed=applied(building.listed or {}, changes))


_NO_ROW = new_row(ListRow, number=None)


def new_building(campaign_id: str, code: Values, **columns: Any) -> Building:
    """It has no row of the list until a batch takes it."""
    named = {"campaign_id": campaign_id, "ref": code.get("ref"), "block": code.get("block") or ""}
    return new_row(Building, **named, **columns, row=_NO_ROW, answers={})


def first_home(batch: Batch, screening: Screening, answers: Values) -> Building:
    """The building that `building_id` names, else the one that `ref` and `block` name, else a new one."""
    by_code = batch.building_with_code(screening.campaign_id, answers)
    if named := batch.building(screening.building_id):
        return with_code(named, answers) if named.ref is None and by_code is None else named
    return by_code or new_building(screening.campaign_id, answers)


def home_under_new_code(batch: Batch, screening: Screening, former: Building) -> Building:
    """A corrected code moves the screening. It renames the building only if nothing else rests on it."""
    if named := batch.building_with_code(screening.campaign_id, screening.answers):
        return named
    is_alone = all(other.id == screening.id for other in batch.screenings_of(former))
    if former.ref is None or (former.listed is None and is_alone):
        return with_code(former, screening.answers)
    return new_building(screening.campaign_id, screening.answers)


def finished(batch: Batch, actor: Actor, screening: Screening, changes: Values) -> tuple[Rows, Values]:
    """Finish a draft or a new screening. Also gives the changes, with what it took over from its building."""
    answers = applied(screening.answers, changes)
    # A draft may have kept values that could not be read.
    if screening.revision:
        read_answers(answers).valid_values()
    building = first_home(batch, screening, answers)
    taken_over = without(known_before_a_visit(building), answers)
    changes, answers = taken_over | without(changes, taken_over), taken_over | answers
    campaign = batch.every_campaign[screening.campaign_id]
    changes |= without(with_zone(batch.hazard_zones, campaign, answers), answers)
    day = (
        date.fromisoformat(answers["visit_date"])
        if "visit_date" in answers
        else now().astimezone(batch.zone).date()
    )
    if (
        actor.id and actor.id == screening.keeper_id
    ):  # Who finishes a draft that was handed over has the credit.
        screening = changed(screening, author_id=actor.id, keeper_id=screening.author_id)
    submitted = revised(
        screening, actor, changes | {"status": "submitted"}, building_id=building.id, credited_on=day
    )
    return [building, *submitted], changes


def corrected(batch: Batch, actor: Actor, screening: Screening, changes: Values) -> Rows:
    screening, revision = revised(screening, actor, changes)
    is_recoded = screening.status != "draft" and changes.keys() & {"ref", "block"}
    if is_recoded and (former := batch.building(screening.building_id)):
        home = home_under_new_code(batch, screening, former)
        return [home, changed(screening, building_id=home.id), revision]
    return [screening, revision]
