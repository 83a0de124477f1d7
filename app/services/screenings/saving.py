"""Save a screening so that repeats do no harm and no one's value is lost. See docs/sync.md."""

from dataclasses import dataclass

from app.fields.declaration import Values
from app.fields.reading import Reading, read_answers, with_estimated
from app.problems import invalid
from app.services.accounts.access import Actor, campaign_named
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.merging import Merge, applied, merge, without
from app.services.screenings.placement import corrected, finished
from app.services.screenings.save_request import SaveRequest, read_save_request
from app.services.screenings.views import ScreeningView
from app.services.screenings.writing import Edit, Written, write
from app.store.rows import changed, new_row
from app.store.tables import Conflict, Delivery, Revision, Screening


@dataclass(frozen=True)
class Receipt:
    view: ScreeningView
    created: bool = False
    conflicting: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Save:
    actor: Actor
    screening_id: str
    request: SaveRequest
    reading: Reading

    def _merge(self, batch: Batch, screening: Screening, sent: Values) -> Merge:
        """Against what the sender knew: its base, and its own saves whose replies it may have missed."""
        request = self.request
        if request.base_revision > screening.revision:
            raise invalid("base_revision", "unknown_revision", value=request.base_revision)
        base = batch.past_answers[screening.id, request.base_revision] if request.base_revision else {}
        earlier = batch.deliveries[screening.id] if request.device_id else []
        own = [delivery for delivery in earlier if delivery.device_id == request.device_id]
        for delivery in sorted(own, key=lambda delivery: (delivery.sequence, delivery.revision)):
            if (delivery.sequence or 0) > request.sequence:  # This request was overtaken on the way.
                sent = without(sent, delivery.sent)
            elif delivery.revision > request.base_revision:
                base = applied(base, delivery.sent)
        return merge(screening.answers, base, sent)

    def _marking_converted_years(self, screening: Screening, changes: Values) -> Values:
        listed = changes.get("estimated", screening.answers.get("estimated"))
        converted = [name for name in self.reading.converted_years if name in changes]
        marked = with_estimated({"estimated": listed}, converted)
        return changes if marked["estimated"] == listed else changes | marked

    def _directed(self, batch: Batch, draft: Screening) -> Screening:
        """Until it is finished, a screening goes where its latest save says."""
        if self.request.building_id not in (None, draft.building_id):
            building = batch.building_for(self.actor, self.request.building_id)
            return changed(draft, building_id=building.id, campaign_id=building.campaign_id)
        if not draft.building_id and (self.request.campaign or not draft.revision):
            campaign = campaign_named(batch.campaigns[self.actor], self.request.campaign)
            return changed(draft, campaign_id=campaign.id)
        return draft

    def _conflicts(self, batch: Batch, merged: Merge) -> Rows:
        device_id = self.request.device_id
        superseded = [
            changed(conflict, settled_as="superseded")
            for conflict in batch.belongings.open_conflicts(self.screening_id)
            if device_id and conflict.device_id == device_id and conflict.key in merged.touched
        ]
        sender = {"screening_id": self.screening_id, "author_id": self.actor.id, "device_id": device_id}
        return superseded + [
            new_row(Conflict, key=key, value=value, **sender) for key, value in merged.conflicts.items()
        ]

    def _delivery(self, revision: int, sent: Values) -> Delivery:
        return new_row(
            Delivery,
            screening_id=self.screening_id,
            fingerprint=self.request.fingerprint,
            revision=revision,
            device_id=self.request.device_id,
            sequence=self.request.sequence,
            sent=sent if self.request.device_id else {},
        )

    def _sent_values(self, screening: Screening) -> Values:
        reading = self.reading
        # A finished screening never turns back into a draft, whatever arrives late.
        if self.request.is_draft and screening.status != "draft":
            reading = read_answers(self.request.answers)
        sent = reading.valid_values()
        return with_estimated(sent, reading.converted_years) if "estimated" in sent else sent

    def decide(self, batch: Batch) -> Rows:
        """The rows that this save comes to. A repeat comes to none."""
        if batch.screenings[self.screening_id] is None:
            screening = new_row(Screening, id=self.screening_id, author_id=self.actor.id)
        else:
            screening = batch.screening_for(self.actor, self.screening_id, to_edit=True)
            if self.request.fingerprint in (
                delivery.fingerprint for delivery in batch.deliveries[screening.id]
            ):
                return []
        sent = self._sent_values(screening)
        merged = self._merge(batch, screening, sent)
        changes = self._marking_converted_years(screening, merged.changes)
        rows: Rows = []
        if screening.status == "draft":
            rows = [screening := self._directed(batch, screening)]
        if screening.status == "draft" and not self.request.is_draft:
            rows, changes = finished(batch, self.actor, screening, changes)
        elif changes or not screening.revision:
            rows = corrected(batch, self.actor, screening, changes)
        revision = screening.revision + any(type(row) is Revision for row in rows)
        return [*rows, *self._conflicts(batch, merged), self._delivery(revision, sent | changes)]


def save_edit(actor: Actor, screening_id: str, body: Values) -> Edit:
    """The body is read here, before the write lock is taken."""
    actor.require("surveyor")
    request = read_save_request(body, actor.id)
    reading = read_answers(request.answers, draft=request.is_draft)
    may_be_placed = not request.is_draft or reading.values.keys() & {"ref", "block"}
    needs = Needs(
        actor,
        [screening_id],
        [request.building_id],
        reading.values if may_be_placed else None,
        request.base_revision,
        request,
    )
    return Edit(needs, _Save(actor, screening_id, request, reading).decide)


def receipt_of(written: Written, screening_id: str) -> Receipt:
    rows = written.accepted().rows
    return Receipt(
        written.batch.view(screening_id),
        created=any(type(row) is Revision and row.number == 1 for row in rows),
        conflicting=tuple(row.key for row in rows if type(row) is Conflict and row.settled_as is None),
    )


def save_screening(larzeh: Installation, actor: Actor, screening_id: str, body: Values) -> Receipt:
    return receipt_of(write(larzeh, save_edit(actor, screening_id, body)), screening_id)
