"""Work survives what happens to the tablet."""

from playwright.sync_api import expect

from tests.support.commands import larzeh
from tests.support.images import UPRIGHT, quarters
from tests.support.tablet import Tablet, log_in

CLOSE_THE_CONNECTION = """() => {
  const transaction = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (...rest) {
    IDBDatabase.prototype.transaction = transaction;
    this.close();
    return transaction.apply(this, rest);
  };
}"""
FILL_THE_DISK = """() => {
  window.put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = () => { throw new DOMException("full", "QuotaExceededError") };
}"""


def test_a_killed_tab_gives_its_draft_back_offline(site, tablet):
    context = tablet.page.context
    tablet.set_offline(True)
    tablet.start("A")
    tablet.step("structure")
    tablet.page.fill("#storeys", "4")
    tablet.step("pictures")
    tablet.add_photo()
    tablet.expect_state("unsent")
    tablet.page.close()

    again = Tablet(context.new_page(), site.url).open()
    again.page.click("#drafts a")
    again.step("structure")
    expect(again.page.locator("#storeys")).to_have_value("4")
    again.step("pictures")
    assert quarters(again.page.locator(".photo img").screenshot()) == UPRIGHT


def test_a_closed_connection_is_reopened_and_failing_writes_never_say_saved(site, tablet):
    page = tablet.page
    tablet.set_offline(True)
    screening_id = tablet.start("A")
    tablet.expect_state("unsent")
    page.evaluate(CLOSE_THE_CONNECTION)
    page.fill("#city", "Karaj")
    tablet.expect_state("unsent")
    page.reload()
    expect(page.locator("#city")).to_have_value("Karaj")

    page.evaluate(FILL_THE_DISK)
    page.fill("#address", "Only in memory")
    expect(page.locator("#not-saved")).to_be_visible()
    tablet.step("pictures")
    tablet.add_photo()
    tablet.expect_state("failed")
    larzeh("rescue", tablet.rescue_file("#not-saved button"), "--data", site.data)
    assert (site.screening(screening_id)["address"], site.screening(screening_id)["city"]) == (
        "Only in memory",
        "Karaj",
    )
    assert [quarters(photo) for photo in site.photos(screening_id)] == [UPRIGHT]

    page.evaluate("() => { IDBObjectStore.prototype.put = window.put }")
    expect(page.locator("#not-saved")).to_be_hidden()
    tablet.set_offline(False)
    tablet.sync()
    assert (site.screening(screening_id)["conflicts"], len(site.photos(screening_id))) == ([], 1)


def test_a_rescue_file_imported_twice_gives_each_survey_once(site, tablet, open_page, check_page):
    tablet.set_offline(True)
    ids = [tablet.screen("A"), tablet.screen("B")]
    tablet.go("outbox")
    file = tablet.rescue_file().read_bytes()
    tablet.page.context.close()

    office = open_page("manager")
    for _ in range(2):
        office.goto("/rescue")
        office.set_input_files(
            "[name=file]", {"name": "rescue.jsonl", "mimeType": "text/plain", "buffer": file}
        )
        office.click("main button")
        expect(office.locator(".notice.good")).to_contain_text(
            "from surveyor: screenings 2; photos and drawings 4"
        )
    check_page(office)
    assert [(one["name"], one["score"]) for one in site.buildings()] == [("A", 0.9), ("B", 0.9)]
    for screening_id in ids:
        saved = site.screening(screening_id)
        assert (saved["author"], saved["revision"], saved["missing_attachments"]) == ("surveyor", 1, [])
        assert [quarters(photo) for photo in site.photos(screening_id)] == [UPRIGHT]


def test_a_second_surveyor_neither_sees_nor_sends_nor_erases_the_first_ones_work(site, proxy, proxied):
    page = proxied.page
    proxy.rule = lambda request: None if request.method == "PUT" else request.forward()
    screening_id = proxied.screen("First one's")
    left_open = Tablet(page.context.new_page(), proxy.url).open()
    page.goto("/login")
    log_in(page, "teammate")
    expect(page.locator("h1")).to_have_text("teammate")
    proxy.behave()
    left_open.page.evaluate("async () => (await import('/static/js/fieldwork/sync/rounds.js')).syncNow(true)")
    left_open.page.close()
    expect(page.locator("main")).not_to_contain_text("First one's")
    proxied.sync()
    assert site.buildings() == []

    page.click("#log-out")
    page.goto("/field")
    page.click("main a")
    log_in(page, "surveyor")
    proxied.expect_state("sent")
    assert (site.screening(screening_id)["author"], len(site.photos(screening_id))) == ("surveyor", 1)


def test_two_tabs_keep_each_others_edits(site, tablet):
    tablet.set_offline(True)
    screening_id = tablet.start("A")
    tablet.expect_state("unsent")
    other = Tablet(tablet.page.context.new_page(), site.url).open()
    other.edit(screening_id, "site")
    other.page.fill("#city", "Karaj")
    tablet.page.fill("#address", "Sarv Street")
    expect(tablet.page.locator("#city")).to_have_value("Karaj")
    expect(other.page.locator("#address")).to_have_value("Sarv Street")
    tablet.set_offline(False)
    other.sync()
    saved = site.screening(screening_id)
    assert (saved["city"], saved["address"], saved["revision"], saved["conflicts"]) == (
        "Karaj",
        "Sarv Street",
        1,
        [],
    )


def test_a_draft_goes_on_from_another_tablet_with_no_signal(site, tablet, open_page):
    screening_id = tablet.start("A")
    tablet.answer()
    tablet.step("pictures")
    tablet.add_photo()
    tablet.draw()
    tablet.sync()

    spare = Tablet(open_page("surveyor"), site.url).open()
    spare.sync()
    spare.set_offline(True)
    spare.edit(screening_id, "pictures")
    assert quarters(spare.page.locator(".photo img").screenshot()) == UPRIGHT
    spare.page.click("#sketch_plan")
    spare.stroke("line", (0, 0), (100, 100))
    spare.close_drawing()
    spare.finish()
    spare.set_offline(False)
    spare.sync()
    assert [shape["type"] for shape in site.shapes(screening_id)] == ["rect", "line"]
    assert [building["score"] for building in site.buildings()] == [0.9]
