import shutil

import pytest

from tests.support.release import EVERY_RELEASE, RELEASES, assert_has_the_tablets_work, kept_by
from tests.support.site import Site, wait_until
from tests.support.tablet import Tablet


@pytest.fixture(params=EVERY_RELEASE)
def site(request, tmp_path):
    kept = kept_by(request.param)
    with Site(
        shutil.copytree(RELEASES / request.param / "folder", tmp_path / "data"), kept["tokens"]
    ) as running:
        running.kept = kept
        yield running


def test_work_left_on_a_tablet_by_a_release_is_sent(site, open_page):
    origin = {"origin": site.url, "localStorage": [], "indexedDB": site.kept["tablet"]["indexedDB"]}
    tablet = Tablet(
        open_page("teammate", storage_state={"cookies": [], "origins": [origin]}), site.url
    ).open()
    wait_until(lambda: site.buildings(q="Finished offline"))
    tablet.expect_state("sent")
    assert_has_the_tablets_work(site, site.kept)
