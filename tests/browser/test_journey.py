"""From the pavement to the manager's spreadsheet, in each language."""

import re

import pytest
from playwright.sync_api import expect

from app.services.accounts.access import COMMAND_LINE
from app.services.demo.invented_buildings import add_demo
from tests.support.site import SOFT_STOREY, read_csv
from tests.support.tablet import Tablet, log_in

WORDS = {
    "fa": {
        "name": "دبستان یکتا",
        "search": "يكتا",
        "score": "S = ۰٫۹",
        "band": "آسیب‌پذیری زیاد",
        "direction": "rtl",
    },
    "en": {
        "name": "Yekta School",
        "search": "yekta",
        "score": "S = 0.9",
        "band": "High vulnerability",
        "direction": "ltr",
    },
}
POSITION = {"latitude": 35.7, "longitude": 51.4, "accuracy": 12}


@pytest.mark.parametrize("language", WORDS)
def test_a_screening_reaches_the_dashboard_and_the_export(site, open_page, check_page, language):
    words = WORDS[language]
    site.save(name="Another", **SOFT_STOREY)
    page = open_page(language=None, geolocation=POSITION, permissions=["geolocation"])
    page.goto("/field")
    if language == "en":
        page.click("text=English")
    log_in(page, "surveyor")
    expect(page.locator("#new")).to_be_visible()
    expect(page.locator("html")).to_have_attribute("dir", words["direction"])

    tablet = Tablet(page, site.url)
    tablet.start(words["name"])
    page.click("#gps")
    expect(page.locator("#latitude")).not_to_have_value("")
    tablet.answer()
    expect(page.locator("#score .big-score")).to_have_text(words["score"])
    expect(page.locator("#score .chip")).to_have_text(words["band"])
    tablet.step("use")
    tablet.tap("importance_group", 2)
    page.fill("#occupants", "٣٢٠")
    tablet.step("pictures")
    tablet.add_photo()
    page.fill("[name=caption]", "نمای شمالی")
    tablet.draw()
    tablet.finish()
    tablet.expect_state("sent")

    office = open_page(language=language)
    office.goto("/dashboard")
    log_in(office, "manager")
    office.fill("#search", words["search"])
    expect(office.locator(".ranking tbody tr")).to_have_count(1)
    expect(office.locator("#export")).to_have_attribute("href", re.compile("q="))
    office.click("#more-exports summary")
    with office.expect_download() as download:
        office.click("#export")
    [row] = read_csv(download.value.path().read_bytes())
    expected = {
        "name": words["name"],
        "score": "0.9",
        "band": "high",
        "occupants": "320",
        "location_accuracy_m": "12",
    }
    assert {name: row[name] for name in expected} == expected

    office.click(".ranking .name a")
    expect(office.locator(".big-score")).to_have_text(words["score"])
    expect(office.locator("#pictures")).to_contain_text("نمای شمالی")
    office.wait_for_function(
        "() => [...document.querySelectorAll('#pictures img')].filter((one) => one.naturalWidth).length === 2"
    )
    check_page(office)


@pytest.mark.parametrize(("language", "width"), [("fa", 800), ("en", 360)])
def test_every_page_is_accessible_and_fits(site, open_page, check_page, language, width):
    add_demo(site.larzeh, COMMAND_LINE, 40)
    page = open_page("admin", language, viewport={"width": width, "height": 1280})
    building = site.buildings()[0]["building_id"]
    campaign = site.campaign_id("schools")
    for path in (
        "login",
        "dashboard",
        f"buildings/{building}",
        "campaigns",
        f"campaigns/{campaign}",
        "users",
        "attention",
        "review",
        "imports",
        "what-if",
        "dashboard/map",
        "dashboard/insights",
        "rescue",
        "account",
        "x",
    ):
        page.goto(f"/{path}")
        check_page(page)
    tablet = Tablet(page, site.url).open()
    screening_id = tablet.screen("A")
    check_page(page)
    for step in ("site", "structure", "features", "use", "finish", "pictures"):
        tablet.edit(screening_id, step)
        check_page(page)
    page.click("#sketch_plan")
    check_page(page)
    for view, landmark in (("", "#new"), ("outbox", "#sync-now"), ("help", ".picture")):
        tablet.go(view)
        expect(page.locator(landmark).first).to_be_visible()
        check_page(page)


def test_the_api_reference_opens_with_no_other_host(open_page):
    page = open_page("viewer")
    page.goto("/docs")
    expect(page.locator("[data-path='/api/v1/score']")).to_be_visible()
