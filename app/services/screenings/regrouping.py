"""Putting right which building a visit belongs to, by moving the visit or merging two buildings."""

from contextlib import suppress
from operator import itemgetter
from typing import NamedTuple

from app.fields.declaration import FIELDS, Values
from app.fields.values import read_id, read_value
from app.problems import BadValue, invalid
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.merging import without
from app.services.screenings.placement import with_listing
from app.services.screenings.revisions import event_on, relabelled
from app.services.screenings.writing import Edit, Written, write
from app.store.rows import changed
from app.store.tables import Building, Screening


class _Target(NamedTuple):
    """A building as a manager names it: by its id, or else by site code and block."""

    building_id: str | None
    code: Values

    @classmethod
    def read(cls, typed: str, block: str) -> "_Target":
        """The id may be pasted as its page's address."""
        with suppress(BadValue):
            return cls(read_id(typed.partition("?")[0].strip()[-36:]), {})
        with suppress(BadValue):
            return cls(
                None, {"ref": read_value(FIELDS["ref"], typed), "block": read_value(FIELDS["block"], block)}
            )
        return cls(None, {})

    def find(self, batch: Batch, source: Building) -> Building:
        found = batch.building(self.building_id) or batch.building_with_code(source.campaign_id, self.code)
        if found is None or found.campaign_id != source.campaign_id or found.id == source.id:
            raise invalid("target", "no_other_building")
        return found


def _moved(screening: Screening, actor: Actor, home: Building) -> Rows:
    labels = {"ref": home.ref, "block": home.block or None}
    labels["name"] = home.answers.get("name", screening.answers.get("name"))
    changes = {name: label for name, label in labels.items() if screening.answers.get(name) != label}
    moved = changed(screening, building_id=home.id)
    return [*(relabelled(moved, actor, changes) if changes else [moved]), event_on(moved, actor, "moved")]


def _home_id(written: Written) -> str:
    return next(row.id for row in written.rows if type(row) is Building)


def move_screening(larzeh: Installation, actor: Actor, screening_id: str, target: str, block: str) -> str:
    """Returns the id of the building that it now belongs to."""
    actor.require("manager")
    named = _Target.read(target, block)

    def decide(batch: Batch) -> Rows:
        screening = batch.screening_for(actor, screening_id)
        home = named.find(batch, batch.building_for(actor, screening.building_id))
        return [home, *_moved(screening, actor, home)]

    return _home_id(
        write(larzeh, Edit(Needs(actor, [screening_id], [named.building_id], named.code), decide))
    )


def merge_building(larzeh: Installation, actor: Actor, building_id: str, target: str, block: str) -> str:
    """The target takes every visit and follow-up, and fills its blanks. The old code then leads to it."""
    actor.require("manager")
    named = _Target.read(target, block)

    def decide(batch: Batch) -> Rows:
        source = batch.building_for(actor, building_id)
        home = named.find(batch, source)
        if source.listed is not None:
            home = with_listing(home, without(source.listed, home.listed or ()))
        records = sorted(
            [*(source.follow_ups or ()), *(home.follow_ups or ())], key=itemgetter("recorded_at")
        )
        return [
            changed(
                home,
                assignee_id=home.assignee_id or source.assignee_id,
                follow_ups=records or None,
            ),
            changed(source, merged_into=home.id),
            *(row for screening in batch.screenings_of(source) for row in _moved(screening, actor, home)),
        ]

    return _home_id(
        write(larzeh, Edit(Needs(actor, (), [building_id, named.building_id], named.code), decide))
    )
