"""Tablets that keep syncing, and remember every receipt."""

import hashlib
import itertools
import threading

import httpx
from sqlmodel import func, select

from app.services.safekeeping.damage import check
from app.store.tables import Attachment, Building, Screening
from tests.support.images import quartered
from tests.support.site import SOFT_STOREY, new_id


def api_client(url, token, **options):
    headers = {"Authorization": f"Bearer {token}"}
    return httpx.Client(
        base_url=f"{url}/api/v1", headers=headers, timeout=60, trust_env=False, verify=False, **options
    )


class Outbox:
    """Each visit is a save, a photo and a correction. What got no receipt is sent again, as on a tablet."""

    def __init__(self, number):
        self.requests, self.receipted, self.refused = self._visits(number), [], []
        self.unsent = next(self.requests)

    @staticmethod
    def _visits(tablet):
        for visit in itertools.count():
            path, device = f"/screenings/{new_id()}", {"device_id": str(tablet)}
            first = SOFT_STOREY | {"sequence": 1, "status": "draft" if visit % 2 else "submitted"}
            yield path, {"json": device | first}
            yield f"{path}/photos/{new_id()}", {"content": quartered((20 + visit, 20 + tablet))}
            yield path, {"json": device | {"sequence": 2, "base_revision": 1, "storeys": 9}}

    def send_one(self, api):
        path, body = self.unsent
        try:
            reply = api.put(path, **body)
        except httpx.TransportError:
            return False
        if not reply.is_success:
            self.refused.append(reply)
            return False
        self.receipted.append(self.unsent)
        self.unsent = next(self.requests)
        return True

    def start(self, api, until=lambda: False):
        """Sends until a request fails."""

        def send():
            while not until() and self.send_one(api):
                pass

        (thread := threading.Thread(target=send)).start()
        return thread


def assert_nothing_lost_or_half_stored(larzeh, outboxes):
    with larzeh.database.reading() as session:
        for path, body in (one for outbox in outboxes for one in outbox.receipted):
            _, _, screening_id, *photo = path.split("/")
            if photo:
                stored = session.get_one(Attachment, (screening_id, photo[1]))
                assert stored.upload_hash == hashlib.sha256(body["content"]).hexdigest()
            else:
                assert session.get_one(Screening, screening_id).revision >= body["json"]["sequence"]
        screenings = session.exec(select(Screening)).all()
        assert {(one.revision, one.answers["storeys"]) for one in screenings} <= {(1, 5), (2, 9)}
        finished = [one for one in screenings if one.status == "submitted"]
        assert all(one.building_id for one in finished)
        assert session.scalar(select(func.count()).select_from(Building)) == len(finished)
    assert list(check(larzeh)) == []
