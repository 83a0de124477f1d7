"""Cut, slow and oversized requests, against a server process whose memory is capped."""

import json
import os
import shutil
import socket
import sqlite3
import sys
import time
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import pytest
import xlsxwriter
from PIL import Image

from tests.support.commands import COMMAND, larzeh, serving
from tests.support.images import encoded, jpeg_claiming, quartered
from tests.support.load import api_client
from tests.support.site import SOFT_STOREY, faults, new_id, wait_until

# Of address space that can be written, which counts each thread's stack whole.
CAP = ["prlimit", f"--data={600 * 1024**2}"] if sys.platform == "linux" else []


@pytest.fixture(scope="module")
def server(prepared, tmp_path_factory):
    data = shutil.copytree(prepared[0], tmp_path_factory.mktemp("rough") / "data")
    env = os.environ | {"LARZEH_STALL_SECONDS": "2"}
    with serving("--port", 0, "--data", data, command=[*CAP, *COMMAND], env=env) as process:
        process.data, process.token = data, prepared[1]["admin"]
        yield process


@pytest.fixture
def api(server):
    with api_client(server.url, server.token) as client:
        yield client
        assert client.put(f"/screenings/{new_id()}", json=SOFT_STOREY).status_code == 201


@pytest.fixture
def photo(api):
    path = f"/screenings/{new_id()}"
    api.put(path, json=SOFT_STOREY)
    return f"{path}/photos/{new_id()}"


def begin(server, method, path, framing):
    connection = socket.create_connection(("127.0.0.1", urlsplit(server.url).port), timeout=30)
    head = f"{method} /api/v1{path} HTTP/1.1\r\nHost: larzeh\r\nAuthorization: Bearer {server.token}\r\n"
    connection.sendall(f"{head}{framing}\r\n\r\n".encode())
    return connection


def status(connection):
    return int(connection.recv(12)[9:])


def test_an_upload_cut_midway_stores_nothing_and_can_be_sent_again(server, api, photo):
    # Decoders forgive bytes after the image, so the part that arrives would pass for a whole photo.
    content, screening = quartered() + bytes(100_000), f"/screenings/{new_id()}"
    for path, body in ((photo, content), (screening, json.dumps(SOFT_STOREY).encode() + b" " * 500)):
        with begin(server, "PUT", path, f"Content-Length: {len(body)}") as connection:
            connection.sendall(body[: len(body) // 2])
            connection.shutdown(socket.SHUT_WR)
            assert not connection.recv(100).startswith(b"HTTP/1.1 2")
        assert api.get(path).status_code == 404
        assert api.put(path, content=body).status_code == 201


def test_stalled_uploads_hold_up_no_one_and_are_dropped_but_a_slow_one_arrives(server, api, photo):
    content = quartered()
    with ExitStack() as stack:
        stalled = [
            stack.enter_context(begin(server, "PUT", photo, "Content-Length: 9999")) for _ in range(100)
        ]
        slow = stack.enter_context(begin(server, "PUT", photo, f"Content-Length: {len(content)}"))
        for start in range(0, len(content), step := len(content) // 12):
            time.sleep(0.2)
            slow.sendall(content[start : start + step])
            assert api.put(f"/screenings/{new_id()}", json=SOFT_STOREY).status_code == 201
        assert status(slow) == 201 and set(map(status, stalled)) == {408}


def test_a_download_that_stalls_or_is_left_gives_back_its_snapshot(server, api):
    for _ in range(400):
        api.put(f"/screenings/{new_id()}", json={"remarks": os.urandom(5000).hex(), "estimate_notes": "x"})

    def log_is_free():
        api.put(f"/screenings/{new_id()}", json=SOFT_STOREY)
        with closing(sqlite3.connect(server.data / "larzeh.db", timeout=0.05)) as database:
            return database.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0] == 0

    for leaves in (True, False):
        with begin(server, "GET", "/backup", "Accept: */*") as connection:
            assert status(connection) == 200 and not log_is_free()
            if leaves:
                connection.close()
            wait_until(log_is_free)


def test_a_body_past_its_limit_is_refused_without_being_read(server, api, photo):
    for path in (photo, f"/screenings/{new_id()}"):
        with begin(server, "PUT", path, f"Content-Length: {10**10}") as connection:
            assert status(connection) == 413
        with begin(server, "PUT", path, "Transfer-Encoding: chunked") as connection:
            connection.sendall((b"100000\r\n" + bytes(1 << 20) + b"\r\n") * (26 if path == photo else 3))
            assert status(connection) == 413


@pytest.mark.parametrize("depth", [17, 900, 500_000])
def test_json_nested_too_deep_is_refused(api, photo, depth):
    body = b'{"remarks":' + b"[" * depth + b"]" * depth + b"}"
    assert api.put(f"/screenings/{new_id()}", content=body).json()["code"] == "too_deep"
    assert api.put(photo.replace("photos", "sketches"), content=body).status_code == 422


def test_text_and_numbers_past_their_limits_are_refused(api):
    long = dict.fromkeys(("name", "remarks", "storeys", "visit_date", "system_x"), "۱" * 150_000)
    for state in ("draft", "submitted"):
        reply = api.put(f"/screenings/{new_id()}", json=long | {"status": state})
        assert faults(reply) == dict.fromkeys(long, "too_long")
    assert api.post("/score", content=b'{"storeys": ' + b"9" * 1_000_000 + b"}").status_code == 422


def test_an_image_past_its_limit_is_refused_by_its_header(api, photo):
    for image in (jpeg_claiming(60_000, 60_000), encoded(Image.new("1", (20_000, 20_000)), "PNG")):
        assert api.put(photo, content=image).json()["code"] == "too_many_pixels"


def test_a_small_workbook_that_claims_gigabytes_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "name")
        sheet.write("XFD1048576", "stray")
    assert "too large once unpacked" in larzeh("score", tmp_path / "far.xlsx", expect=1).stderr
