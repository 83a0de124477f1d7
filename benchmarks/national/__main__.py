"""At 100,000 buildings, and then at a million unless `--small` is given. It needs about 8 GB of disk."""

import sys
import tempfile
from pathlib import Path

from benchmarks.national import scenarios
from tests.support.commands import serving
from tests.support.site import prepare_folder

STEP = 100_000

with tempfile.TemporaryDirectory() as scratch:
    folder, data = Path(scratch), Path(scratch, "data")
    tokens = prepare_folder(data)
    with serving("--port", 0, "--data", data) as server:
        stand = scenarios.Stand(folder, data, tokens, server)
        imported = 0
        for size in (STEP,) if "--small" in sys.argv else (STEP, 10 * STEP):
            print(f"\n{size} buildings", flush=True)
            while imported < size:
                scenarios.importing(stand, range(imported, imported := imported + STEP))
            scenarios.export(stand)
            scenarios.views(stand, size)
            scenarios.saves(stand)
            print(f"Database: {(data / 'larzeh.db').stat().st_size / 1e9:.2f} GB", flush=True)
        scenarios.tablets(stand)
