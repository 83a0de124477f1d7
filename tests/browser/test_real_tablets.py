"""What real tablets do, by injecting each platform's documented behaviour."""

from datetime import UTC, datetime

from playwright.sync_api import expect
from sqlmodel import update

from app.i18n.calendar import solar_hijri_text
from app.services.fieldwork import tablet_kit
from app.store.tables import Building
from tests.support.commands import larzeh, serving
from tests.support.proxy import Reply
from tests.support.site import SOFT_STOREY, wait_until
from tests.support.tablet import Tablet, log_in

LOSE_THE_DATABASE = """() => {
  const lost = () => { throw new DOMException("Connection to Indexed Database server lost", "UnknownError") };
  IDBFactory.prototype.open = IDBDatabase.prototype.transaction = lost;
}"""
AS_AN_IPADS_APP = """navigator.standalone = true; navigator.canShare = () => true; window.shared = [];
navigator.share = async ({ files: [file] }) => {
  if (!navigator.userActivation.isActive) throw new DOMException("", "NotAllowedError");
  shared.push([file.name, await file.slice(0, 30).text()]);
}"""


def assign(site, count):
    site.import_text(
        "ref,name,address\n" + "".join(f"{n},دبستان {n},خیابان {n * 7919}\n" for n in range(count))
    )
    with site.larzeh.database.writing() as session:
        session.exec(update(Building).values(assignee_id=site.actor("surveyor").id))


def test_a_storage_that_cannot_be_read_never_passes_for_an_empty_one(site, tablet):
    page = tablet.page
    tablet.set_offline(True)
    for name in "ABC":
        tablet.start(name)
        tablet.expect_state("unsent")
    page.evaluate(LOSE_THE_DATABASE)
    for view, claim in (("", "Nothing here yet"), ("outbox", "Everything is on the server")):
        tablet.go(view)
        expect(page.locator("main")).to_contain_text("not known until")
        expect(page.locator("main")).not_to_contain_text(claim)
    tablet.expect_state("unreadable")
    with page.expect_download() as download:
        page.click("#rescue")
    assert "partial" in download.value.suggested_filename
    assert (
        "The file is partial" in larzeh("rescue", download.value.path(), "--data", site.data, expect=1).stderr
    )
    page.click("#unreadable button")
    expect(page.locator("#unsent .entry")).to_have_count(3)


def test_a_storage_that_never_answers_is_given_up_on(tablet):
    tablet.page.add_init_script(
        "IDBFactory.prototype.open = () => Object.create(IDBOpenDBRequest.prototype, "
        "{addEventListener: {value() {}}})"
    )
    tablet.page.clock.install()
    tablet.page.reload(wait_until="commit")
    wait_until(lambda: tablet.page.clock.run_for(6000) or tablet.page.is_visible("#unreadable"))


def test_a_tab_that_is_frozen_in_its_turn_does_not_stop_the_visible_one(site, tablet):
    frozen = Tablet(tablet.page.context.new_page(), site.url).open()
    frozen.page.evaluate(
        """(name) => new Promise((held) =>
          navigator.locks.request(name, () => (held(), new Promise(() => {}))).catch(() => {}))""",
        f"larzeh-sync-{site.actor('surveyor').id}",
    )
    frozen.page.context.new_cdp_session(frozen.page).send("Page.setWebLifecycleState", {"state": "frozen"})
    screening_id = tablet.start("A")
    tablet.expect_state("unsent")
    tablet.expect_state("sent", timeout=20_000)
    assert site.screening(screening_id)["name"] == "A"


def test_a_slow_answer_arrives_as_long_as_it_keeps_coming(tablet):
    """Each piece comes 15 s after the last, on the page's own clock."""
    tablet.page.clock.install()
    ask = """async (gap) => {
      const { ask } = await import("/static/js/fieldwork/sync/server.js");
      const pieces = [...'{"a":[1,2,3]}'];
      window.fetch = async (_, { signal }) => new Response(new ReadableStream({
        start: (stream) => signal.addEventListener("abort", () => stream.error(signal.reason)),
        pull: (stream) => new Promise((go) => setTimeout(go, gap)).then(() => signal.aborted ||
          (pieces.length ? stream.enqueue(new TextEncoder().encode(pieces.shift())) : stream.close())),
      }), { headers: { "Content-Type": "application/json" } });
      window.answer = null;
      ask("GET", "/installation").then((answer) => { window.answer = answer.json ?? answer.kind });
    }"""
    for gap, expected in ((15_000, {"a": [1, 2, 3]}), (25_000, "later")):
        tablet.page.evaluate(ask, gap)
        assert (
            wait_until(lambda: tablet.page.clock.run_for(5000) or tablet.page.evaluate("answer")) == expected
        )


def test_thousands_of_assignments_are_sent_once_and_any_over_the_limit_are_counted(
    site, proxy, proxied, monkeypatch
):
    assign(site, 5001)
    sizes = []

    def measure(request):
        reply = request.forward()
        sizes.extend([len(reply.body)] * ("field-kit" in request.path))
        return reply

    proxy.rule = measure
    for _ in range(2):
        proxied.sync()
    proxied.go()
    expect(proxied.page.locator("#assigned h2")).to_contain_text("5001")
    assert sizes[-1] < 2000 < 50_000 < sizes[0]

    monkeypatch.setattr(tablet_kit, "MOST_ASSIGNMENTS", 4999)
    site.save(ref="0", **SOFT_STOREY)
    proxied.sync()
    proxied.go()
    expect(proxied.page.locator("#left-out")).to_be_visible()
    expect(proxied.page.locator("#assigned h2")).to_contain_text("4999")


def test_a_clock_that_has_reset_is_noticed_and_the_visit_still_counts(site, tablet):
    assign(site, 1)
    site.save("teammate", ref="0", visit_date="1403/01/01", **SOFT_STOREY)
    [building] = site.buildings()
    site.api("admin").post(
        "/assignments",
        json={"assignee": "surveyor", "building_ids": [building["building_id"]], "reason": "again"},
    )
    tablet.sync()
    tablet.set_offline(True)
    page, today = tablet.page, datetime.now(site.larzeh.settings.timezone).date()
    page.clock.set_system_time(datetime(2020, 1, 1, tzinfo=UTC))
    tablet.open()
    page.click("#assigned .entry")
    expect(page.locator(".calendar .notice")).to_contain_text("1398/10/11")
    page.click(f".days button >> text='{int(solar_hijri_text(today)[-2:])}'")
    tablet.answer(year="1402")
    tablet.step("pictures")
    tablet.add_photo()
    tablet.draw()
    tablet.finish()
    tablet.set_offline(False)
    tablet.sync()
    [current] = site.buildings()
    assert (current["construction_year"], current["visit_date"]) == (1402, today.isoformat())
    assert (
        "Dated before the building was listed"
        in site.pages("manager")
        .get("/review?flag=before_listing&campaign=default")
        .text.partition('id="results"')[2]
    )


def test_a_certificate_warning_that_was_tapped_through_is_explained(playwright, chromium, data):
    with (
        serving("--lan", "--host", "127.0.0.1", "--port", 0, "--data", data) as server,
        playwright.chromium.launch(executable_path=chromium) as browser,
    ):
        page = browser.new_page(ignore_https_errors=True)
        page.goto(f"{server.url}/language/en")
        page.goto(f"{server.url}/field")
        log_in(page, "surveyor")
        expect(page.locator("#readiness")).to_contain_text("does not trust the server's certificate")
        page.click("#readiness a")
        expect(page.locator("summary")).to_have_text(["Android tablet", "iPad", "Windows"])


def test_every_question_can_be_reached_in_a_browser_without_has(site, proxy, open_page):
    def without_has(request):
        reply = request.forward(**{"accept-encoding": "identity"})
        return Reply(reply.status, reply.body.replace(b":has(", b":nil("), reply.headers)

    proxy.rule = without_has
    tablet = Tablet(
        open_page("surveyor", url=proxy.url, viewport={"width": 600, "height": 960}), proxy.url
    ).open()
    tablet.start("A")
    tablet.answer()
    for step in ("site", "structure", "features", "use", "pictures", "finish"):
        tablet.step(step)
        assert tablet.page.evaluate(
            """() => {
              scrollTo(0, 1e6);
              const dock = document.querySelector(".dock");
              const shown = [...dock.parentNode.children].filter((one) => one !== dock && one.offsetHeight);
              return shown.at(-1).getBoundingClientRect().bottom <= dock.getBoundingClientRect().top;
            }"""
        ), step
    leaving = """() => {
      IDBObjectStore.prototype.put = () => { throw new DOMException("full", "QuotaExceededError") };
      location.hash = location.hash.replace("finish", "site");
    }"""
    tablet.page.evaluate(leaving)
    tablet.page.fill("#name", "B")
    asked = """() => {
      const event = new Event("beforeunload");
      Object.defineProperty(event, "returnValue", { value: "", writable: true });
      dispatchEvent(event);
      return event.returnValue;
    }"""
    assert tablet.page.evaluate(asked) is True


def test_an_ipads_app_shares_its_files(tablet):
    page = tablet.page
    page.add_init_script(AS_AN_IPADS_APP)
    tablet.open()
    tablet.screen("A")
    tablet.expect_state("sent")
    page.click("#report")
    page.click("#share")
    expect(page.locator("dialog")).to_have_count(0)
    tablet.go("outbox")
    page.click("#rescue")
    page.click("#share")
    expect(page.locator("dialog")).to_have_count(0)
    (report, pdf), (rescue, header) = page.evaluate("shared")
    assert (report[-4:], pdf[:4], rescue[-6:]) == (".pdf", "%PDF", ".jsonl") and "larzeh-rescue" in header


def test_text_past_a_limit_is_refused_and_not_cut(tablet):
    tablet.start("A")
    tablet.step("pictures")
    tablet.add_photo()
    caption = tablet.page.locator("[name=caption]")
    caption.focus()
    tablet.page.keyboard.insert_text("x" * 301)
    assert caption.evaluate("input => [input.value, input.validationMessage]") == [
        "",
        "Use at most 300 characters.",
    ]
