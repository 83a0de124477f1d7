"""A tablet gives a restored server what came after its backup."""

from contextlib import ExitStack

import pytest

from app.services.accounts.access import COMMAND_LINE
from app.services.accounts.users import add_user
from app.services.buildings.filters import Filters
from app.services.campaigns.managing import create_campaign, set_members
from app.services.fieldwork.assignments import assign
from app.services.safekeeping.backups import restore
from app.settings import Settings
from tests.support.commands import larzeh
from tests.support.images import UPRIGHT, quarters
from tests.support.site import PASSWORD, SOFT_STOREY, Site, wait_until
from tests.support.tablet import Tablet, log_in


@pytest.fixture
def back_up(site, proxy, tmp_path):
    """It returns the function that restores that backup, and puts its server in the other's place."""

    def restored():
        restore(Settings(data=tmp_path / "restored"), tmp_path / "backup.tar", replace=False)
        return servers.enter_context(Site(tmp_path / "restored", site.tokens))

    def take():
        (tmp_path / "backup.tar").write_bytes(site.api("admin").get("/backup").content)
        return restored

    with ExitStack() as servers:
        yield take


def sync_with(server, proxy, tablet, until):
    proxy.upstream = server.client()
    tablet.sync(until=None)
    wait_until(lambda: tablet.page.wait_for_timeout(50) or until())


def rewrite(tablet, screening_id, **texts):
    tablet.edit(screening_id, "site")
    for name, text in texts.items():
        tablet.page.fill(f"#{name}", text)


def test_later_visits_corrections_and_pictures_come_back(site, proxy, proxied, back_up):
    untouched, corrected = proxied.screen("Untouched"), proxied.screen("Before")
    proxied.sync()
    site.save("manager", corrected, base_revision=site.screening(corrected)["revision"], address="wrong")
    proxied.sync()
    restored = back_up()
    rewrite(proxied, corrected, name="Corrected", address="")
    proxied.step("pictures")
    proxied.add_photo()
    later = proxied.screen("Later")
    proxied.sync()
    plans = {one: site.shapes(one) for one in (untouched, corrected, later)}

    server = restored()
    assert {one["name"] for one in server.buildings()} == {"Untouched", "Before"}
    sync_with(server, proxy, proxied, until=lambda: len(server.buildings()) == 3)
    proxied.expect_state("sent")
    assert {one["name"]: one["address"] for one in server.buildings()} == dict.fromkeys(
        ["Untouched", "Corrected", "Later"]
    )
    assert [list(map(quarters, server.photos(one))) for one in plans] == [[UPRIGHT] * n for n in (1, 2, 1)]
    assert {one: server.shapes(one) for one in plans} == plans
    assert server.screening(untouched)["revision"] == site.screening(untouched)["revision"]
    assert server.screening(corrected)["conflicts"] == []


def test_an_office_edit_that_reuses_the_lost_revisions_number_hides_nothing(site, proxy, proxied, back_up):
    screening_id = proxied.screen("Before")
    proxied.sync()
    restored = back_up()
    rewrite(proxied, screening_id, name="Corrected")
    proxied.sync()
    server = restored()
    while (revision := server.screening(screening_id)["revision"]) < site.screening(screening_id)["revision"]:
        server.save("manager", screening_id, base_revision=revision, occupants=revision)
    occupants = server.screening(screening_id)["occupants"]
    sync_with(server, proxy, proxied, until=lambda: server.screening(screening_id)["name"] == "Corrected")
    assert server.screening(screening_id)["occupants"] == occupants > 0


def test_a_visit_waits_for_its_lost_campaign_and_outlives_its_lost_building(site, proxy, proxied, back_up):
    def clinics(server):
        campaign = create_campaign(server.larzeh, server.actor("admin"), "clinics")
        set_members(server.larzeh, server.actor("admin"), campaign.id, [server.actor("surveyor").id])

    restored = back_up()
    clinics(site)
    site.import_text("ref,name\n7,Sina\n", campaign_name="clinics")
    assign(site.larzeh, site.actor("admin"), site.actor("surveyor").id, Filters())
    visit = site.save(building_id=site.buildings()[0]["building_id"], **SOFT_STOREY)
    proxied.sync()

    server = restored()
    sync_with(server, proxy, proxied, until=lambda: any(one.is_save for one in proxy.seen))
    assert server.buildings() == []
    clinics(server)
    sync_with(server, proxy, proxied, until=server.buildings)
    [found] = server.buildings(campaign="clinics")
    assert (found["screening_id"], found["ref"], found["score"]) == (visit["id"], "7", 0.9)


def test_the_work_of_an_account_that_the_restore_lost_comes_back(site, proxy, open_page, back_up, tmp_path):
    restored = back_up()
    add_user(site.larzeh, COMMAND_LINE, "newcomer", "surveyor", PASSWORD)
    tablet = Tablet(open_page("newcomer", url=proxy.url), proxy.url).open()
    screening_id = tablet.screen("Sent and lost")
    tablet.sync()
    server = restored()
    proxy.upstream = server.client()
    tablet.sync(until=None)
    everything = tablet.rescue_file("#rescue-all")
    assert "make it again" in larzeh("rescue", everything, "--data", server.data, expect=1).stderr

    add_user(server.larzeh, COMMAND_LINE, "newcomer", "surveyor", PASSWORD)
    tablet.page.click("#login-needed a")
    log_in(tablet.page, "newcomer")
    sync_with(server, proxy, tablet, until=server.buildings)
    tablet.expect_state("sent")
    assert server.screening(screening_id)["author"] == "newcomer"
    assert list(map(quarters, server.photos(screening_id))) == [UPRIGHT]
    for data in (server.data, site.data):
        assert "screenings 1; photos and drawings 2" in larzeh("rescue", everything, "--data", data).stderr
