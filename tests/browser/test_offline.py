"""Opening with no network, and new releases."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from app.fields.declaration import FIELDS
from app.formats.tables.reading import read_table
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.filters import Filters
from app.services.fieldwork.assignments import assign
from app.services.importing.tables import import_rows
from app.web import fieldwork
from tests.support.tablet import Tablet

IPAD = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/17.0 Safari/605.1.15"
LISTED = b"ref,name,lat,lon\n1,Far,36.5,51.4\n2,Unplaced,,\n3,Near,35.701,51.4\n"


@pytest.fixture
def release_with_a_new_field(monkeypatch):
    def forget_the_page():
        fieldwork._shell.cache_clear()
        fieldwork._worker.cache_clear()

    def release():
        monkeypatch.setitem(FIELDS, "added_later", replace(FIELDS["remarks"], name="added_later"))
        forget_the_page()

    yield release
    forget_the_page()


def test_assigned_buildings_come_nearest_first_and_everything_opens_offline(site, open_page):
    import_rows(site.larzeh, COMMAND_LINE, list(read_table(LISTED).rows))
    assign(site.larzeh, COMMAND_LINE, site.actor("surveyor").id, Filters())
    page = open_page(
        "surveyor", geolocation={"latitude": 35.7, "longitude": 51.4}, permissions=["geolocation"]
    )
    tablet = Tablet(page, site.url).open()
    assert page.context.new_cdp_session(page).send("Page.getAppManifest")["errors"] == []
    tablet.set_offline(True)
    tablet.open()
    expect(page.locator("#assigned .entry")).to_have_text(["Near 111 m", "Far 89 km", "Unplaced"])
    page.click("#assigned .entry")
    tablet.answer()
    tablet.step("pictures")
    tablet.add_photo()
    tablet.draw()
    tablet.finish()
    page.click("#language")
    page.goto("/field#/help")
    page.reload()
    expect(page.locator("h1")).to_have_text("راهنما")
    tablet.go("outbox")
    expect(page.locator("#storage")).to_contain_text("مگابایت")
    tablet.go()
    expect(page.locator("#assigned .entry")).to_have_count(2)
    tablet.set_offline(False)
    tablet.sync()
    visited, *others = site.buildings()
    assert (visited["name"], visited["score"], visited["latitude"], len(others)) == ("Near", 0.9, 35.7, 2)


def test_copying_from_the_last_building_takes_address_and_soil_only(site, tablet):
    tablet.edit(tablet.screen("Neighbour"), "site")
    tablet.page.fill("#address", "Sarv Street")
    screening_id = tablet.start("B")
    tablet.page.click("#copy-last")
    tablet.sync()
    saved = site.screening(screening_id)
    assert (saved["name"], saved["address"], saved["soil_type"]) == ("B", "Sarv Street", "III")
    assert len(saved["missing"]) == 6


def test_a_release_forces_no_reload_and_keeps_all_work(site, proxy, proxied, release_with_a_new_field):
    page = proxied.page

    def migrating(request):
        if not request.path.endswith("/database.js"):
            return None if request.method == "PUT" else request.forward()
        reply = request.forward(
            **{"accept-encoding": "identity", "if-none-match": '""', "if-modified-since": ""}
        )
        step = b"MIGRATIONS.push((database) => database.createObjectStore('added'));"
        return replace(reply, body=reply.body + step, headers=(("Content-Type", "text/javascript"),))

    proxy.rule = lambda request: None if request.method == "PUT" else request.forward()
    queued = [proxied.screen("A"), proxied.screen("B")]
    obsolete = proxied.start("Old draft")
    half_typed = proxied.start("Half ty")
    page.evaluate("window.samePage = true")
    release_with_a_new_field()
    proxy.rule = migrating
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(page.locator("#update")).to_be_visible()
    assert page.evaluate("window.samePage")

    with page.expect_navigation():
        page.click("#update button")
    expect(page.locator("#name")).to_have_value("Half ty")
    assert "added_later" in page.locator("#definition").text_content()
    assert page.evaluate("async () => (await indexedDB.databases())[0].version") == 2
    proxied.edit(obsolete, "finish")
    page.click("#discard")
    proxy.behave()
    proxied.sync()
    assert [(one["screening_id"], one["added_later"]) for one in site.buildings()] == [
        (one, None) for one in queued
    ]
    assert [site.screening(one)["missing_attachments"] for one in queued] == [[], []]
    assert site.screening(half_typed)["name"] == "Half ty"
    # A round already under way may have backed it up just before the discard reached the server.
    assert site.screening(obsolete).get("code") == "not_found" or site.screening(obsolete)["archived"]


def test_plain_http_works_online_and_says_how_to_get_offline_use(site, open_page):
    url = f"http://office.test:{site.port}"
    tablet = Tablet(open_page("surveyor", url=url), url).open(ready=False)
    assert not tablet.page.evaluate("isSecureContext")
    expect(tablet.page.locator("#readiness")).to_contain_text("larzeh serve --lan")
    screening_id = tablet.screen("A")
    tablet.sync()
    assert (site.buildings()[0]["score"], site.screening(screening_id)["missing_attachments"]) == (0.9, [])


def test_an_ipad_is_asked_to_install_before_anything_is_entered(site, open_page):
    page = open_page("surveyor", user_agent=IPAD)
    page.goto("/field")
    expect(page.locator("#install-first")).to_be_visible()
    expect(page.locator("#new")).to_have_count(0)
    page.add_init_script("navigator.standalone = true")
    page.reload()
    expect(page.locator("#new")).to_be_visible()
