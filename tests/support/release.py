"""Keep a data folder and a backup of this release, for `tests/test_releases.py` to open ever after."""

import json
import sys
from importlib.metadata import version
from pathlib import Path

from tests.support.commands import larzeh
from tests.support.lived_in import live_in, readable_state
from tests.support.site import Site, prepare_folder

RELEASES = Path(__file__).parent.parent / "releases"

if __name__ == "__main__":
    folder = RELEASES / version("larzeh")
    if folder.exists():
        sys.exit(f"{folder} exists, and must never change. Raise the version first.")
    tokens = prepare_folder(folder / "folder")
    with Site(folder / "folder", tokens) as site:
        live_in(site)
        kept = {"tokens": tokens, "state": readable_state(site)}
    (folder / "readable.json").write_text(json.dumps(kept, ensure_ascii=False) + "\n", encoding="utf-8")
    larzeh("backup", folder / "backup.tar", "--data", folder / "folder")
