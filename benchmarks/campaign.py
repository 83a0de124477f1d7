"""A campaign of 100,000 buildings: its import, and the manager's views of it. Loopback only."""

import statistics
import tempfile
import time
from pathlib import Path

from app.fields.declaration import FIELDS
from app.formats.table_out import csv_chunks
from app.services.demo import invented_building
from tests.support.commands import larzeh
from tests.support.site import Site, prepare_folder

BUILDINGS = 100_000
RUNS = 10
VIEWS = {
    "Dashboard": "/dashboard",
    "Search": "/dashboard?q=سرو 12",
    "Deep page": "/dashboard?page=3900",
    "Map, whole country": "/api/v1/map?zoom=5&view=44,25,64,40",
    "Map, part of a city": "/api/v1/map?zoom=14&view=51.36,35.68,51.44,35.72",
    "What if": "/what-if?campaign=default&sl=0.5&sb=2&su=3",
    "Breakdowns": "/dashboard/insights",
}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        data, table = Path(folder, "data"), Path(folder, "list.csv")
        tokens = prepare_folder(data)
        columns = [name for name in FIELDS if name in invented_building(1)]
        table.write_bytes(b"".join(csv_chunks(columns, map(invented_building, range(BUILDINGS)))))
        started = time.perf_counter()
        larzeh("import", table, "--data", data)
        print(f"Import of {BUILDINGS} rows: {time.perf_counter() - started:.0f} s")
        with Site(data, tokens) as site:
            pages = site.pages("manager")
            for name, address in VIEWS.items():
                times = [pages.get(address).raise_for_status().elapsed.total_seconds() for _ in range(RUNS)]
                print(f"{name}: median {statistics.median(times) * 1000:.0f} ms")


if __name__ == "__main__":
    main()
