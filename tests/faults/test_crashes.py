import os
import random
import re
import signal
import subprocess
import sys
import time
from contextlib import closing

import pytest

from app.services.upgrading.opening import open_installation
from app.settings import Settings
from tests.support.commands import serving
from tests.support.load import Outbox, api_client, assert_nothing_lost_or_half_stored
from tests.support.postgres import scratch_database, shut
from tests.support.site import PASSWORD, prepare_folder, wait_until


def receipts(outboxes):
    return sum(len(one.receipted) for one in outboxes)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_every_receipt_outlives_fifty_kills(data, tokens):
    """LARZEH_KILLS lengthens the run."""
    rng, outboxes = random.Random(364), [Outbox(number) for number in range(4)]
    command = [sys.executable, "-m", "tests.support.forking", "serve", "--port", "0", "--data", data]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, text=True, **pipes) as parent:
        for _ in range(int(os.environ.get("LARZEH_KILLS", "50"))):
            print(file=parent.stdin, flush=True)
            pid, before = int(parent.stdout.readline()), receipts(outboxes)
            with api_client(
                re.search(r"http://[^,]+", parent.stderr.readline())[0], tokens["surveyor"]
            ) as api:
                try:
                    senders = [one.start(api) for one in outboxes]
                    wait_until(lambda before=before: receipts(outboxes) > before + len(outboxes))
                    time.sleep(rng.uniform(0, 0.12))
                finally:
                    os.kill(pid, signal.SIGKILL)
                for sender in senders:
                    sender.join()
    assert [reply.text for one in outboxes for reply in one.refused] == []
    assert any("photos" in path for one in outboxes for path, _ in one.receipted)
    larzeh = open_installation(Settings(data=data))
    with closing(larzeh.database):
        assert_nothing_lost_or_half_stored(larzeh, outboxes)


def test_two_processes_share_postgres_and_one_dies_mid_sync(tmp_path):
    outboxes = [Outbox(number) for number in range(6)]
    with scratch_database() as address:
        token = prepare_folder(tmp_path, address)["surveyor"]
        start = ("--port", 0, "--data", tmp_path)
        shared = {"env": os.environ | {"LARZEH_DATABASE_URL": address}}
        with (
            serving(*start, **shared) as dying,
            serving(*start, **shared) as living,
            api_client(dying.url, token) as to_dying,
            api_client(living.url, token) as to_living,
        ):
            # Logins and throttles are in the database, not in either process.
            login = {"username": "viewer", "password": PASSWORD}
            viewer = to_dying.post("/tokens", json=login).json()["token"]
            for api in [to_dying, to_living] * 2 + [to_dying]:
                assert api.post("/tokens", json=login | {"password": "wrong"}).status_code == 401
            assert to_living.post("/tokens", json=login).status_code == 429

            enough = []
            steady = [one.start(to_living, until=lambda: enough) for one in outboxes[:2]]
            try:
                cut_off = [one.start(to_dying) for one in outboxes[2:]]
                wait_until(lambda: all(len(one.receipted) > 4 for one in outboxes))
                dying.kill()
                for sender in cut_off:
                    sender.join()
                assert all(one.send_one(to_living) for one in outboxes[2:] for _ in range(4))
            finally:
                enough.append(True)
            for sender in steady:
                sender.join()
            assert to_living.get("/summary", headers={"Authorization": f"Bearer {viewer}"}).status_code == 200
        assert [reply.text for one in outboxes for reply in one.refused] == []
        larzeh = open_installation(Settings(data=tmp_path, database_url=address))
        with closing(larzeh.database):
            assert_nothing_lost_or_half_stored(larzeh, outboxes)


def test_health_follows_the_database_and_the_server_outlives_its_absence(tmp_path):
    with scratch_database() as address:
        token = prepare_folder(tmp_path, address)["surveyor"]
        env = os.environ | {"LARZEH_DATABASE_URL": address}
        with (
            serving("--port", 0, "--data", tmp_path, env=env) as server,
            api_client(server.url, token) as api,
        ):
            outbox = Outbox(0)
            assert outbox.send_one(api) and api.get(f"{server.url}/healthz").status_code == 200
            with shut(address):
                assert api.get(f"{server.url}/healthz").status_code == 503
                assert not outbox.send_one(api) and outbox.refused[0].json()["code"] == "storage_failed"
                assert "127.0.0.1" not in outbox.refused[0].text
            assert outbox.send_one(api) and api.get(f"{server.url}/healthz").status_code == 200
