"""At 100,000 buildings, and then at a million unless `--small` is given. It needs about 15 GB of disk.

Where LARZEH_TEST_POSTGRES names a server, both sizes are measured on it too.
"""

import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from benchmarks.national import long_work, scenarios
from benchmarks.national.multiplying import tenfold
from benchmarks.national.saves import saves
from benchmarks.national.views import views
from tests.support.commands import serving
from tests.support.postgres import scratch_database
from tests.support.site import prepare_folder

STEP = 100_000


def measure(stand):
    views(stand, STEP)
    scenarios.export(stand)
    long_work.changing_all(stand)
    saves(stand)
    long_work.undoing(stand)


@contextmanager
def served(folder, data, tokens, postgres=None):
    stand = scenarios.Stand(folder, data, tokens, None, postgres)
    with serving("--port", 0, "--data", data, env=stand.env) as stand.server:
        yield stand


@contextmanager
def on_postgres(folder, tokens, archive):
    with scratch_database() as address, tempfile.TemporaryDirectory(dir=folder) as data:
        scenarios.timed_command(
            "restore", archive, "--data", data, env=os.environ | {"LARZEH_DATABASE_URL": address}
        )
        with served(folder, Path(data), tokens, address) as stand:
            print(f"Database: {scenarios.database_bytes(stand) / 1e9:.2f} GB")
            yield stand


def main(folder, has_postgres):
    data, archive = folder / "data", folder / "backup.tar"
    tokens = prepare_folder(data)
    print(f"{STEP} buildings")
    with served(folder, data, tokens) as stand:
        long_work.importing(stand, range(STEP))
        scenarios.safekeeping(stand, archive)
        measure(stand)
        scenarios.tablets(stand)
        scenarios.whole_lists(stand)
        long_work.programme(stand)
    if has_postgres:
        print(f"\n{STEP} buildings on PostgreSQL")
        with on_postgres(folder, tokens, archive) as stand:
            measure(stand)
            long_work.programme(stand)
    if "--small" in sys.argv:
        return
    print(f"\n{10 * STEP} buildings")
    tenfold(folder / "restored")
    with served(folder, folder / "restored", tokens) as stand:
        views(stand, 10 * STEP)
    if has_postgres:
        print(f"\n{10 * STEP} buildings on PostgreSQL")
        with on_postgres(folder, tokens, archive) as stand:
            tenfold(stand.data, stand.postgres)
            views(stand, 10 * STEP)


if __name__ == "__main__":
    os.environ.pop("LARZEH_DATABASE_URL", None)
    sys.stdout.reconfigure(line_buffering=True)
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), bool(os.environ.get("LARZEH_TEST_POSTGRES")))
