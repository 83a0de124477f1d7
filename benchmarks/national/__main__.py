"""At 100,000 buildings, and then at a million unless `--small` is given. It needs about 12 GB of disk.

Where LARZEH_TEST_POSTGRES names a server, the smaller size is measured on it too.
"""

import os
import sys
import tempfile
from pathlib import Path

from benchmarks.national import scenarios
from benchmarks.national.data import write_table
from benchmarks.national.saves import saves
from tests.support.commands import serving
from tests.support.postgres import scratch_database
from tests.support.site import prepare_folder

STEP = 100_000


def measure(stand, size):
    scenarios.export(stand)
    scenarios.views(stand, size)
    saves(stand)
    scenarios.database_size(stand)


def on_postgres(folder, tokens, archive):
    print(f"\n{STEP} buildings on PostgreSQL")
    with scratch_database() as address:
        data, env = folder / "on-postgres", os.environ | {"LARZEH_DATABASE_URL": address}
        scenarios.timed_command("restore", archive, "--data", data, env=env)
        with serving("--port", 0, "--data", data, env=env) as server:
            measure(stand := scenarios.Stand(folder, data, tokens, server, address), STEP)
            print("With a second server process")
            with serving("--port", 0, "--data", data, env=env) as second:
                saves(stand, second.url)


os.environ.pop("LARZEH_DATABASE_URL", None)
sys.stdout.reconfigure(line_buffering=True)
with tempfile.TemporaryDirectory() as scratch:
    folder, data, archive = Path(scratch), Path(scratch, "data"), Path(scratch, "backup.tar")
    tokens = prepare_folder(data)
    with serving("--port", 0, "--data", data) as server:
        stand = scenarios.Stand(folder, data, tokens, server)
        print(f"{STEP} buildings")
        scenarios.importing(stand, range(STEP))
        scenarios.safekeeping(stand, archive)
        measure(stand, STEP)
        scenarios.tablets(stand)
        scenarios.whole_lists(stand)
    if os.environ.get("LARZEH_TEST_POSTGRES"):
        on_postgres(folder, tokens, archive)
    if "--small" not in sys.argv:
        print(f"\n{10 * STEP} buildings")
        with serving("--port", 0, "--data", data) as stand.server:
            # Files of 200,000 such rows are near the limit of 100 MB.
            for start in range(STEP, 9 * STEP, 2 * STEP):
                table = write_table(folder / "list.csv", range(start, start + 2 * STEP))
                scenarios.timed_command("import", table, "--data", data)
            scenarios.importing(stand, range(9 * STEP, 10 * STEP))
            measure(stand, 10 * STEP)
