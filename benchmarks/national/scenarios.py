"""The installation under test, its exports, its backups and its memory. All print their figures."""

import io
import itertools
import json
import os
import random
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlencode
from uuid import uuid4

import psycopg
from PIL import Image

from benchmarks.national.data import screening
from benchmarks.national.floors import raw_export_rate
from benchmarks.national.load import Client, peak_memory, put, run_clients
from tests.support.commands import COMMAND

TABLETS = 200


@dataclass
class Stand:
    folder: Path
    data: Path
    tokens: dict
    server: subprocess.Popen
    postgres: str | None = None
    numbers: itertools.count = field(default_factory=lambda: itertools.count(random.randrange(10**7, 10**8)))

    def fresh(self):
        return screening(next(self.numbers))

    def client(self, who):
        return Client(self.server.url, self.tokens[who])

    def post_form(self, path, **fields):
        """Its seconds. With no browser to show progress to, the reply waits for the job's end."""
        client = self.client("manager")
        client.headers["Content-Type"] = "application/x-www-form-urlencoded"
        started = time.perf_counter()
        response = client.open("POST", path, urlencode(fields))
        if response.status != 303:
            sys.exit(f"{path} failed: {response.read()[:500]}")
        return time.perf_counter() - started, response.headers["location"]

    def json(self, method, path):
        return json.load(self.client("manager").open(method, f"/api/v1{path}"))

    @property
    def env(self):
        return os.environ | {"LARZEH_DATABASE_URL": self.postgres or ""}


def timed_command(*arguments, **options):
    started = time.perf_counter()
    command = [*COMMAND, *arguments]
    with (
        subprocess.Popen(command, stderr=subprocess.DEVNULL, **options) as process,
        peak_memory(process.pid) as peak,
    ):
        failed = " FAILED" * bool(process.wait())
    print(f"larzeh {arguments[0]}: {time.perf_counter() - started:.0f} s, in {peak.own} MiB{failed}")


def safekeeping(stand, archive):
    timed_command("backup", archive, "--data", stand.data)
    print(f"Archive: {archive.stat().st_size / 1e6:.0f} MB")
    timed_command("restore", archive, "--data", stand.folder / "restored")
    timed_command("check", "--data", stand.data)


def database_bytes(stand):
    if stand.postgres:
        with psycopg.connect(stand.postgres) as connection:
            return connection.execute("SELECT pg_database_size(current_database())").fetchone()[0]
    with closing(sqlite3.connect(stand.data / "larzeh.db")) as database:
        return database.execute(
            "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
        ).fetchone()[0]


def export(stand):
    with peak_memory(stand.server.pid) as peak:
        started = time.perf_counter()
        response = stand.client("manager").open("GET", "/api/v1/export.csv")
        chunks, first_byte, rows = [response.read(1)], time.perf_counter() - started, -1
        while chunk := response.read(1 << 20):
            rows += chunk.count(b"\n")
            chunks += [chunk] * (rows < 100_000)
        rate = rows / (time.perf_counter() - started)
    floor = raw_export_rate(b"".join(chunks).rpartition(b"\n")[0], stand.folder / f"{uuid4()}.db")
    print(
        f"Export of {rows} rows: {rate:.0f} a second, {rate / floor:.2f} of the floor of {floor:.0f};",
        end=" ",
    )
    print(f"first byte in {first_byte * 1000:.0f} ms; {peak.own} MiB")
    browser = stand.client("manager")
    browser.headers["Accept-Encoding"] = "gzip"
    rate = rows / browser.timed("GET", "/api/v1/export.csv")[1]
    print(f"The same compressed, as a browser asks: {rate:.0f} a second, {rate / floor:.2f} of the floor")


def whole_lists(stand):
    client = stand.client("manager")
    terms = {
        "years": [{"year": 1406 + k, "works_budget": 10**9} for k in range(5)],
        "rates": {"retrofit": 80, "replace": 200},
    }
    for name, *request in (
        ("A programme's preview", "POST", "/api/v1/programmes/preview", json.dumps(terms)),
        ("A page of a live link", "GET", "/api/v1/ogc/collections/default/items"),
        ("GeoPackage", "GET", "/api/v1/export.gpkg"),
        ("Workbook", "GET", "/api/v1/export.xlsx"),
    ):
        is_ok, seconds = client.timed(*request)
        print(f"{name}: {seconds:.1f} s{'' if is_ok else ' FAILED'}")


def _photo(width, height):
    grain = Image.frombytes(
        "RGB", (width // 4, height // 4), random.Random(0).randbytes(width * height * 3 // 16)
    )
    grain.resize((width, height)).save(file := io.BytesIO(), "JPEG", quality=70)
    return file.getvalue()


def tablets(stand):
    """Each sends a draft, its finish and two photos as the form shrinks them; one in 20, an original too."""
    shrunk, original = _photo(2048, 1536), _photo(4000, 3000)

    def visit(number):
        screening_id, device = uuid4(), {"device_id": str(number)}
        photos = [shrunk, shrunk, *[original] * (number % 20 == 0)]
        return [
            put(stand.fresh() | device | {"status": "draft", "sequence": 1}, screening_id),
            put(device | {"base_revision": 1, "sequence": 2}, screening_id),
            *(("PUT", f"/api/v1/screenings/{screening_id}/photos/{uuid4()}", photo) for photo in photos),
        ]

    with peak_memory(stand.server.pid) as peak:
        failures, seconds, total = run_clients(
            [stand.server.url], stand.tokens["surveyor"], list(map(visit, range(TABLETS)))
        )
    print(
        f"{TABLETS} tablets, photos of {len(shrunk) // 1000} kB: {failures} of {len(seconds)} failed,",
        end=" ",
    )
    print(f"in {total:.0f} s; {peak.own} MiB, and {peak.child} MiB in the decoding subprocess")
