"""The measurements other than the rate of saves. All print their figures."""

import io
import itertools
import json
import random
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from uuid import uuid4

import psycopg
from PIL import Image

from benchmarks.national.data import screening, write_table
from benchmarks.national.floors import raw_export_rate
from benchmarks.national.load import Client, peak_memory, percentile_95, put, run_clients
from tests.support.commands import COMMAND

TABLETS, REQUESTS_PER_VIEW, REQUESTS_AT_A_MILLION = 200, 40, 10
VIEWS = {
    "Dashboard": "/dashboard",
    "Filter": "/dashboard?system=C1&importance_group=2&priority=high",
    "Filter by date": "/dashboard?visited_from=2025-06-01&visited_to=2025-06-30",
    "Filter by county": "/dashboard?county=شهرستان 7",
    "Filter by an own field": "/dashboard?own:Level=ابتدایی",
    "Sort by name": "/dashboard?sort=name",
    "Sort by an own field": "/dashboard?sort=own:Classes",
    "Approved work only": "/dashboard?review=approved",
    "Search for a code": "/dashboard?q=R54321",
    "Search for a name and a number": "/dashboard?q=سرو 1234",
    "Search that finds a tenth": "/dashboard?q=نیلوفر",
    "Search for two letters": "/dashboard?q=لو",
    "Deep page, the middle": "/dashboard?page={middle}",
    "Map, the country": "/api/v1/map?zoom=5&view=44,25,64,40",
    "Map, the largest city": "/api/v1/map?zoom=11&view=51,35.5,51.8,35.9",
    "Map, a few streets": "/api/v1/map?zoom=16&view=51.39,35.695,51.41,35.705",
    "Map, the country, filtered": "/api/v1/map?zoom=5&view=44,25,64,40&system=C1",
    "Breakdowns": "/dashboard/insights",
    "Breakdowns, filtered": "/dashboard/insights?system=C1",
    "Review queue": "/review",
    "Review queue, filtered": "/review?system=C1",
    "Review queue, by a flag": "/review?flag=no_photo",
    "Table by county": "/dashboard/table?by=county",
    "Table by an own field": "/dashboard/table?by=own:Level",
    "Changes since a frozen ranking": "/dashboard/changes",
    "What if": "/what-if?campaign=default&sl=0.5&sb=2&su=3",
}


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


def importing(stand, numbers):
    """By the command, while a tablet saves ten times a second."""
    table, tablet, results = write_table(stand.folder / "list.csv", numbers), stand.client("surveyor"), []
    started = time.perf_counter()
    command = [*COMMAND, "import", table, "--data", stand.data]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process, peak_memory(process.pid) as peak:
        while process.poll() is None:
            results.append(tablet.timed(*put(stand.fresh())))
            time.sleep(0.1)
    if process.returncode:
        sys.exit("The import failed.")
    waits = [seconds for _, seconds in results]
    print(
        f"Import of {len(numbers)} rows: {time.perf_counter() - started:.1f} s, in {peak.own} MiB;", end=" "
    )
    failures = sum(not ok for ok, _ in results)
    print(f"meanwhile {failures} of {len(results)} saves failed, the slowest in {max(waits):.2f} s")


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


def database_size(stand):
    if stand.postgres:
        with psycopg.connect(stand.postgres) as connection:
            [size] = connection.execute("SELECT pg_database_size(current_database())").fetchone()
    else:
        size = (stand.data / "larzeh.db").stat().st_size
    print(f"Database: {size / 1e9:.2f} GB")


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


def views(stand, buildings):
    client, form = stand.client("manager"), stand.client("manager")
    form.headers["Content-Type"] = "application/x-www-form-urlencoded"
    print(f"Freezing the ranking: {form.timed('POST', '/campaigns/default/frozen', 'name=Today')[1]:.1f} s")
    requests = REQUESTS_PER_VIEW if buildings < 10**6 else REQUESTS_AT_A_MILLION
    for name, address in VIEWS.items():
        client.timed("GET", address.format(middle=buildings // 50))
        results = [client.timed("GET", address.format(middle=buildings // 50)) for _ in range(requests)]
        failed = "" if all(ok for ok, _ in results) else " FAILED"
        print(f"{name}: {percentile_95([seconds for _, seconds in results]):.0f} ms{failed}")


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
