"""Keep what this release stores, for the tests of every later one to open: a data folder, its backup, and a
tablet's unsent work with its rescue file."""

import json
import shutil
import sys
from importlib.metadata import version
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support.chromium import FLAGS, TABLET, find_chromium
from tests.support.commands import larzeh
from tests.support.images import UPRIGHT, quarters
from tests.support.lived_in import live_in, readable_state
from tests.support.site import Site, prepare_folder
from tests.support.tablet import Tablet

RELEASES = Path(__file__).parent.parent / "releases"
EVERY_RELEASE = sorted(one.name for one in RELEASES.glob("*"))


def kept_by(release):
    return json.loads((RELEASES / release / "kept.json").read_text(encoding="utf-8"))


def assert_has_the_tablets_work(site, kept):
    finished, draft = kept["tablet"]["finished"], kept["tablet"]["draft"]
    stored = [site.screening(one) for one in (finished, draft)]
    assert [(one["status"], one["score"]) for one in stored] == [("submitted", 0.9), ("draft", 0.9)]
    assert list(map(quarters, site.photos(finished))) == [UPRIGHT] and site.shapes(finished)


def _unsent_work(site, folder):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(playwright), args=FLAGS)
        context = browser.new_context(**TABLET)
        context.add_cookies(
            [
                {"name": name, "value": value, "url": site.url}
                for name, value in site.login_cookies("teammate").items()
            ]
        )
        tablet = Tablet(context.new_page(), site.url).open()
        tablet.set_offline(True)
        ids = {"finished": tablet.screen("Finished offline"), "draft": tablet.start("پیش‌نویس")}
        tablet.answer()
        tablet.go("outbox")
        shutil.copy(tablet.rescue_file(), folder / "rescue.jsonl")
        [origin] = context.storage_state(indexed_db=True)["origins"]
    return ids | {"indexedDB": origin["indexedDB"]}


if __name__ == "__main__":
    folder = RELEASES / version("larzeh")
    if folder.exists():
        sys.exit(f"{folder} exists, and must never change. Raise the version first.")
    tokens = prepare_folder(folder / "folder")
    with Site(folder / "folder", tokens) as site:
        live_in(site)
        kept = {"tokens": tokens, "tablet": _unsent_work(site, folder), "state": readable_state(site)}
    (folder / "kept.json").write_text(json.dumps(kept, ensure_ascii=False) + "\n", encoding="utf-8")
    larzeh("backup", folder / "backup.tar", "--data", folder / "folder")
