"""Several devices edit one screening while the network delays, repeats and drops what they send."""

from itertools import count

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from app.services.screenings.json_document import document
from app.services.screenings.saving import save_screening
from app.services.screenings.views import get_screening
from tests.support.site import new_id

KEYS = ["name", "city"]
OWNERS = ["surveyor", "surveyor", "manager"]


class Device:
    """Follows the same rules as static/js/fieldwork/storage/records.js."""

    def __init__(self, actor, stored):
        self.actor, self.id = actor, new_id()
        self.pending, self.sequence, self.base, self.typed = {}, 0, 0, {key: [] for key in KEYS}
        self.adopt(stored)

    def adopt(self, stored):
        if not self.pending and stored["revision"] >= self.base:
            self.values, self.base = {key: stored[key] for key in KEYS}, stored["revision"]

    def edit(self, key, value):
        """Returns what the person has knowingly replaced: what they saw, and their own earlier values."""
        replaced = {self.values[key], *self.typed[key]}
        self.sequence += 1
        self.values[key], self.pending[key] = value, self.sequence
        self.typed[key].append(value)
        return replaced

    def message(self):
        envelope = {"base_revision": self.base, "device_id": self.id, "sequence": self.sequence}
        return {key: self.values[key] for key in self.pending} | envelope

    def receive(self, message, stored):
        self.pending = {
            key: at for key, at in self.pending.items() if key not in message or at > message["sequence"]
        }
        self.adopt(stored)


ACTIONS = ["edit", "edit", "edit and send", "send", "arrive", "arrive", "reply", "fetch"]
steps = st.lists(
    st.tuples(st.sampled_from(ACTIONS), st.integers(0, 2), st.integers(0, 30)), min_size=12, max_size=40
)


@pytest.mark.slow
@settings(max_examples=120, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(steps)
def test_every_value_ends_stored_in_a_conflict_or_knowingly_replaced(site, steps):
    screening_id = new_id()

    def deliver(actor, message):
        return document(save_screening(site.larzeh, actor, screening_id, message).view, "en")

    def fetch():
        return document(get_screening(site.larzeh, devices[0].actor, screening_id), "en")

    first = deliver(site.actor("surveyor"), {})
    devices = [Device(site.actor(name), first) for name in OWNERS]
    values, written, replaced = count(), set(), set()
    requests, replies = [], []
    for action, who, pick in steps:
        device = devices[who]
        if "edit" in action:
            written.add(value := f"value {next(values)}")
            replaced |= device.edit(KEYS[pick % len(KEYS)], value)
        if "send" in action and device.pending:
            requests.append((device, device.message()))
        # Nothing leaves these lists, so any request or reply can come late, twice or never.
        if action == "arrive" and requests:
            sender, message = requests[pick % len(requests)]
            replies.append((sender, message, deliver(sender.actor, message)))
        if action == "reply" and replies:
            sender, message, stored = replies[pick % len(replies)]
            sender.receive(message, stored)
        if action == "fetch":
            device.adopt(fetch())
    for device in devices:
        deliver(device.actor, device.message())
    for sender, message in requests:
        deliver(sender.actor, message)

    final = fetch()
    kept = {final[key] for key in KEYS} | {conflict["other"] for conflict in final["conflicts"]}
    assert written - replaced <= kept
