"""Work survives what happens on the network and in the office."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor

from playwright.sync_api import expect
from sqlmodel import delete

from app.store.tables import Attachment, Building, Delivery, Revision, Screening
from tests.support.proxy import Reply
from tests.support.site import new_id, wait_until
from tests.support.tablet import log_in

JSON = (("Content-Type", "application/json"),)


def test_a_lost_reply_and_its_repeats_give_one_survey_and_spare_a_later_edit(site, proxy, proxied):
    def lose_replies(request):
        reply = request.forward()
        return None if request.method == "PUT" else reply

    proxied.set_offline(True)
    screening_id = proxied.screen("A")
    proxy.rule = lose_replies
    proxied.set_offline(False)
    proxied.sync(until="unsent")
    save = next(request for request in proxy.seen if request.is_save)
    with ThreadPoolExecutor(2) as pool:
        assert [reply.status for reply in pool.map(lambda _: save.forward(), range(2))] == [200, 200]
    site.save("manager", screening_id, base_revision=1, storeys=8)
    proxy.behave()
    proxied.sync()
    assert {request.forward().status for request in proxy.seen[:] if request.method == "PUT"} == {200}

    saved = site.screening(screening_id)
    assert (len(site.buildings()), len(saved["photos"]), saved["storeys"], saved["revision"]) == (1, 1, 8, 2)
    proxied.edit(screening_id, "structure")
    expect(proxied.page.locator("#storeys")).to_have_value("8")


def test_only_a_receipt_that_names_it_takes_a_survey_out_of_the_outbox(site, proxy, proxied):
    page = proxied.page
    anothers = json.dumps({"id": new_id(), "revision": 1}).encode()
    proxy.rule = lambda _: Reply(500)
    proxied.screen("A")
    for reply, reason in (
        (Reply(500), "status 500"),
        (Reply(200, b"<h1>Wi-Fi login</h1>"), "Wi-Fi"),
        (Reply(403, b"<h1>Blocked</h1>"), "status 403"),
        (Reply(200, anothers, JSON), "no receipt"),
    ):
        proxy.rule = lambda _, reply=reply: reply
        proxied.sync(until="unsent")
        expect(page.locator("#progress")).to_contain_text(reason)

    page.clock.install()
    arrived, released = threading.Event(), threading.Event()
    proxy.rule = lambda request: request.is_save and (arrived.set() or released.wait(30)) and None
    page.click("#sync-now")
    wait_until(arrived.is_set)
    proxy.rule = lambda _: None
    page.clock.fast_forward(21_000)
    expect(page.locator("#progress")).to_contain_text("cannot be reached")
    released.set()
    assert site.buildings() == []

    proxy.behave()
    page.clock.fast_forward(400_000)
    proxied.expect_state("sent")
    assert len(site.buildings()) == 1


def test_one_survey_that_always_fails_blocks_no_other(site, proxy, proxied):
    proxied.set_offline(True)
    stuck = [proxied.start(f"Stuck {number}") for number in range(3)]
    good = proxied.screen("Good")
    proxy.rule = lambda request: None if any(one in request.path for one in stuck) else request.forward()
    proxied.set_offline(False)
    proxied.sync(until="unsent")
    expect(proxied.page.locator("#unsent a")).to_have_count(3)
    assert site.screening(good)["missing_attachments"] == []


def test_an_expired_login_stops_no_entry_and_each_survey_is_then_sent_once(site, tablet):
    tablet.set_offline(True)
    site.expire_logins()
    tablet.open()
    ids = [tablet.screen(name) for name in "ABC"]
    tablet.set_offline(False)
    tablet.page.click("#login-needed a")
    log_in(tablet.page, "surveyor")
    tablet.expect_state("sent")
    assert [building["screening_id"] for building in site.buildings()] == ids
    assert [(site.screening(one)["revision"], len(site.photos(one))) for one in ids] == [(1, 1)] * 3


def test_an_edit_to_archived_work_is_kept_and_flagged_and_the_next_survey_uploads(site, tablet, open_page):
    archived = tablet.screen("X")
    tablet.expect_state("sent")
    tablet.set_offline(True)
    site.api("manager").delete(f"/screenings/{archived}")
    tablet.edit(archived, "structure")
    tablet.page.fill("#storeys", "6")
    tablet.screen("Y")
    tablet.set_offline(False)
    tablet.sync()
    assert ([one["name"] for one in site.buildings()], site.screening(archived)["storeys"]) == (["Y"], 6)
    tablet.edit(archived, "site")
    expect(tablet.page.locator("main .notice.warn")).to_contain_text("archived")
    office = open_page("manager")
    office.goto("/attention")
    expect(office.locator("#edited a")).to_contain_text(["X"])


def test_a_conflict_keeps_both_values_and_the_score_follows_the_choice(site, tablet, check_page):
    page = tablet.page
    screening_id = tablet.screen("A", storeys="3")
    tablet.expect_state("sent")
    tablet.set_offline(True)
    site.save("manager", screening_id, base_revision=site.screening(screening_id)["revision"], storeys=5)
    tablet.edit(screening_id, "structure")
    page.fill("#storeys", "8")
    tablet.set_offline(False)
    page.click("main .notice.warn a")
    expect(page.locator(".side.stored")).to_contain_text("manager 5")
    expect(page.locator(".side.other")).to_contain_text("surveyor 8")
    check_page(page)
    assert site.buildings()[0]["score"] == 0.9
    page.click(".side.other button")
    # More than 7 storeys gives C1 0.6 in place of 0.4.
    expect(page.locator(".big-score")).to_have_text("S = 1.1")
    assert site.buildings()[0]["score"] == 1.1
    tablet.open().edit(screening_id, "structure")
    expect(page.locator("#storeys")).to_have_value("8")
    expect(page.locator("main .notice.warn:visible")).to_have_count(0)


def test_typing_during_a_send_never_overwrites_the_office_unseen(site, proxy, proxied):
    screening_id = proxied.start("A")
    proxied.sync()
    proxied.edit(screening_id, "site")
    arrived, released = threading.Event(), threading.Event()

    def hold_saves(request):
        if request.is_save:
            arrived.set()
            released.wait(30)
        return request.forward()

    proxy.rule = hold_saves
    proxied.page.fill("#address", "Sarv Street")
    wait_until(arrived.is_set)
    site.save(
        "manager",
        screening_id,
        base_revision=site.screening(screening_id)["revision"],
        status="draft",
        city="Office",
    )
    proxied.page.fill("#city", "Tablet")
    proxied.expect_state("unsent")
    released.set()
    proxied.sync()
    [conflict] = site.screening(screening_id)["conflicts"]
    assert (conflict["stored"], conflict["other"]) == ("Office", "Tablet")


def test_a_half_typed_correction_waits_while_the_rest_is_sent(site, tablet):
    screening_id = tablet.screen("A")
    tablet.expect_state("sent")
    tablet.edit(screening_id, "features")
    tablet.page.fill("#construction_year", "13")
    tablet.tap("plan_irregularity", True)
    tablet.sync(until="unsent")
    expect(tablet.page.locator("#unsent .error")).to_have_text(
        "Correct these to send them: Construction year"
    )
    assert (site.screening(screening_id)["construction_year"], site.buildings()[0]["score"]) == (1375, 0.4)


def test_a_proxys_own_413_names_the_photo_and_is_not_retried(site, proxy, proxied):
    def uploads():
        return sum("/photos/" in request.path for request in proxy.seen)

    proxy.rule = lambda request: (
        Reply(413, b"<h1>Too large</h1>") if "/photos/" in request.path else request.forward()
    )
    screening_id = proxied.screen("A")
    proxied.go("outbox")
    expect(proxied.page.locator("#unsent .error")).to_contain_text("front.jpg")
    expect(proxied.page.locator("#unsent .error")).to_contain_text("25 MB")
    proxied.page.reload()
    expect(proxied.page.locator("#progress")).to_contain_text("Last synced")
    assert (uploads(), site.buildings()[0]["score"]) == (1, 0.9)
    proxy.behave()
    proxied.sync()
    assert site.screening(screening_id)["missing_attachments"] == []


def test_a_server_that_lost_a_screening_is_sent_all_of_its_answers_again(site, tablet):
    screening_id = tablet.screen("A")
    tablet.expect_state("sent")
    with site.larzeh.database.writing() as session:
        for table in (Attachment, Delivery, Revision, Screening, Building):
            session.exec(delete(table))
    tablet.edit(screening_id, "site")
    tablet.page.fill("#city", "Karaj")
    tablet.expect_state("unsent")
    tablet.expect_state("sent")
    assert [(one["name"], one["city"], one["score"]) for one in site.buildings()] == [("A", "Karaj", 0.9)]
