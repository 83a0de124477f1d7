from app.services.backups import restore
from app.settings import Settings
from tests.support.images import UPRIGHT, quarters
from tests.support.site import Site, wait_until


def test_a_tablet_gives_a_restored_server_what_came_after_its_backup(site, proxy, proxied, tmp_path):
    untouched, corrected = proxied.screen("Untouched"), proxied.screen("Before")
    proxied.sync()
    (tmp_path / "backup.tar").write_bytes(site.api("admin").get("/backup").content)
    proxied.edit(corrected, "site")
    proxied.page.fill("#name", "Corrected")
    proxied.step("pictures")
    proxied.add_photo()
    later = proxied.screen("Later")
    proxied.sync()
    expected = {one: site.shapes(one) for one in (untouched, corrected, later)}
    revision = site.screening(untouched)["revision"]

    restore(Settings(data=tmp_path / "restored"), tmp_path / "backup.tar", replace=False)
    with Site(tmp_path / "restored", site.tokens) as restored:
        assert {one["name"] for one in restored.buildings()} == {"Untouched", "Before"}
        proxy.upstream = restored.client()
        proxied.sync(until=None)
        wait_until(lambda: proxied.page.wait_for_timeout(50) or len(restored.buildings()) == 3)
        proxied.expect_state("sent")
        assert {one["name"] for one in restored.buildings()} == {"Untouched", "Corrected", "Later"}
        assert [list(map(quarters, restored.photos(one))) for one in expected] == [
            [UPRIGHT] * count for count in (1, 2, 1)
        ]
        assert {one: restored.shapes(one) for one in expected} == expected
        assert restored.screening(untouched)["revision"] == revision
        assert restored.screening(corrected)["conflicts"] == []
