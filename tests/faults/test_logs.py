import json
import os
import sqlite3
from contextlib import closing

from tests.support.commands import serving
from tests.support.load import api_client
from tests.support.site import PASSWORD, new_id


def test_logs_are_json_lines_without_secrets_or_personal_data(data, tokens):
    env, path = os.environ | {"LARZEH_LOG": "requests"}, f"/screenings/{new_id()}"
    with (
        serving("--port", 0, "--data", data, env=env) as server,
        api_client(server.url, tokens["admin"]) as api,
    ):
        api.post("/tokens", json={"username": "viewer", "password": PASSWORD})
        api.put(path, json={"name": "Private name"})
        api.get("/buildings?q=Private")
        api.get(f"{server.url}/setup/Private")
        with closing(sqlite3.connect(data / "larzeh.db")) as database, database:
            database.execute("UPDATE screenings SET received_at = 'Private'")
        assert api.get(path).status_code == 500
        server.terminate()
        log = server.stderr.read()
    lines = [json.loads(line) for line in log.splitlines()]
    requests = [(one["status"], one["problem"]) for one in lines if one["event"] == "request"]
    assert requests == [(201, None), (201, None), (200, None), (404, "setup_closed"), (500, None)]
    assert lines[3]["route"] == "/setup/{secret}"
    assert [one["error"] for one in lines if "trace" in one] == ["ValueError"]
    assert not [word for word in ("Private", "viewer", PASSWORD, "lz_", "127.0.0.1") if word in log]
