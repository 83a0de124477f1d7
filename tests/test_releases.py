"""What each release stored still opens, whole. A later release may add to it, but never alter or drop."""

import shutil
from contextlib import nullcontext
from importlib.metadata import version

import pytest

from app.services.safekeeping.backups import restore
from app.services.safekeeping.damage import check
from app.services.screenings.rescue import import_rescue_file
from app.settings import Settings
from tests.support.lived_in import LIST, readable_state
from tests.support.postgres import scratch_database
from tests.support.release import EVERY_RELEASE, RELEASES, assert_has_the_tablets_work, kept_by
from tests.support.site import PASSWORD, Site


def test_this_release_has_left_its_files():
    assert version("larzeh") in EVERY_RELEASE, "run make release-fixture"


def as_far_as(known, found):
    if isinstance(known, dict) and isinstance(found, dict):
        return {key: as_far_as(known[key], found[key]) for key in known if key in found}
    if isinstance(known, list) and isinstance(found, list) and len(known) == len(found):
        return list(map(as_far_as, known, found))
    return found


@pytest.mark.parametrize("source", ["folder", "backup", "backup into PostgreSQL"])
@pytest.mark.parametrize("release", EVERY_RELEASE)
def test_a_release_opens(release, source, tmp_path, monkeypatch):
    kept = kept_by(release)
    for saved in kept["state"]["screenings"].values():
        del saved["method_version"]  # A document names the version that has just worked it out.
    with scratch_database() if "PostgreSQL" in source else nullcontext("") as address:
        monkeypatch.setenv("LARZEH_DATABASE_URL", address)
        if source == "folder":
            shutil.copytree(RELEASES / release / "folder", tmp_path, dirs_exist_ok=True)
        else:
            restore(Settings(data=tmp_path), RELEASES / release / "backup.tar", replace=False)
        with Site(tmp_path, kept["tokens"]) as site:
            assert as_far_as(kept["state"], readable_state(site)) == kept["state"]
            assert list(check(site.larzeh)) == []
            login = {"username": "viewer", "password": PASSWORD}
            assert site.client().post("/api/v1/tokens", json=login).status_code == 201
            assert site.import_text(LIST, campaign_name="schools").new_buildings == 0
            for screening_id, saved in kept["state"]["screenings"].items():
                edit = {"base_revision": saved["revision"], "storeys": 7}
                assert site.save("admin", screening_id, **edit)["revision"] == saved["revision"] + 1
            with (RELEASES / release / "rescue.jsonl").open("rb") as file:
                import_rescue_file(site.larzeh, site.actor("teammate"), file)
            assert_has_the_tablets_work(site, kept)
