"""The time to make a typical report: two systems, basic sheets, their checks and six photos."""

import statistics
import tempfile
import time
from pathlib import Path

from PIL import Image

from tests.support.assessed import save_assessed
from tests.support.images import encoded
from tests.support.site import Site, prepare_folder

RUNS = 7


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Site(Path(folder), prepare_folder(Path(folder))) as site:
        # Noise makes it as slow to decode as a real photo from a tablet.
        photo = encoded(Image.effect_noise((2048, 1536), 12).convert("RGB"), quality=82)
        times = []
        for run in range(RUNS):
            path = f"/screenings/{save_assessed(site, photo=photo, remarks=f'run {run}')}/report.pdf"
            started = time.perf_counter()
            site.api("viewer").get(path).raise_for_status()
            times.append((time.perf_counter() - started) * 1000)
    print(
        f"A typical report: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms (target 1000)"
    )


if __name__ == "__main__":
    main()
