import io

import xlsxwriter
from playwright.sync_api import expect

from app.formats.tables.reading import read_table
from tests.support.office import assign
from tests.support.site import SOFT_STOREY, post_form


def persian_workbook():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "فهرست مدارس استان")
        sheet.write_row(2, 0, ["كد مدرسه", "نام مدرسه", "استان", "شهر", "دانش‌آموزان"])
        sheet.write_row(3, 0, ["۰۰۱", "دبستان یاس", "البرز", "کرج", "۱٬۲۰۰"])
        sheet.write_row(4, 0, ["۰۰۲", "دبیرستان سرو", "البرز", "کرج", 300])
    return {"name": "مدارس.xlsx", "mimeType": "application/octet-stream", "buffer": output.getvalue()}


def submit(page, button):
    with page.expect_navigation():
        page.click(button)


def test_from_a_persian_workbook_to_an_approved_export(site, open_page, tablet, check_page):
    office = open_page("manager", "fa")
    office.goto("/imports")
    office.set_input_files("[name=file]", persian_workbook())
    submit(office, "#upload button.primary")
    expect(office.locator("#columns")).to_be_visible()
    check_page(office)
    expect(office.locator("#preview")).to_contain_text("۱٬۲۰۰ *")
    office.select_option("[name=column_4]", "occupants")
    expect(office.locator("#preview")).not_to_contain_text("*")
    office.wait_for_load_state("networkidle")
    submit(office, "#store")
    submit(office, "#verdict a.primary")
    office.select_option("#assign [name=assignee]", label="surveyor")
    submit(office, "#assign [value=all]")

    tablet.sync()
    tablet.go()
    tablet.page.click("#assigned >> text=دبستان یاس")
    tablet.step("site")
    expect(tablet.page.locator("[name=hazard_zone][aria-pressed=true]")).to_have_text("Very high")
    tablet.answer()
    tablet.step("pictures")
    tablet.add_photo()
    tablet.draw()
    tablet.finish()
    tablet.expect_state("sent")

    office.goto("/review")
    submit(office, "#queue a.grow")
    office.fill("[name=comment]", "طبقات را دوباره بشمارید")
    submit(office, "[value=returned]")
    tablet.sync()
    tablet.go()
    tablet.page.click("#returned-list a")
    expect(tablet.page.locator("#returned")).to_contain_text("طبقات را دوباره بشمارید")
    tablet.edit(tablet.screening_id, "structure")
    tablet.page.fill("#storeys", "8")
    tablet.finish()
    tablet.expect_state("sent")
    office.goto("/review")
    office.check("[data-ticks]")
    submit(office, "#approve [value=approved]")

    office.goto("/what-if")
    office.fill("[name=sl]", "1.5")
    expect(office.locator("#outcome h2")).to_contain_text("۱٬۲۰۰")
    assert site.buildings()[0]["band"] == "high"
    office.wait_for_load_state("networkidle")
    submit(office, "#outcome button")
    office.fill("[name=reason]", "نامهٔ کارفرما")
    submit(office, "#confirm")
    office.goto("/dashboard")
    office.click("#more-exports summary")
    with office.expect_download() as download:
        office.click("#workbook")
    first, _ = read_table(download.value.path().read_bytes()).rows
    assert [first.cells[name] for name in ("ref", "score", "band")] == ["001", 1.1, "آسیب‌پذیری بسیار زیاد"]
    assert site.buildings()[0]["review"] == "approved"


def test_the_map_draws_outlines_and_marks_and_shares_the_filters(site, open_page):
    site.save(name="<b>Sarv</b>", latitude=35.7, longitude=51.4, **SOFT_STOREY)
    site.save(latitude=29.6, longitude=52.5)
    page = open_page("manager")
    page.goto("/dashboard/map")
    expect(page.locator(".mark")).to_have_count(2)
    expect(page.locator(".leaflet-outlines-pane path").first).to_be_attached()
    page.click("#count-high")
    expect(page.locator(".mark")).to_have_count(1)
    page.click(".mark")
    expect(page.locator(".leaflet-popup a[href^='/buildings']")).to_have_text("<b>Sarv</b>")
    page.select_option("#assign [name=assignee]", label="teammate")
    submit(page, "#assign button")
    expect(page.locator("#preview")).to_contain_text("to be visited again: 1")
    submit(page, "#confirm")
    assert [one["score"] for one in site.buildings(assignee=site.actor("teammate").id)] == [0.9]


def test_the_zone_follows_the_city_until_the_surveyor_chooses_another(tablet):
    page, chosen = tablet.page, tablet.page.locator("[name=hazard_zone][aria-pressed=true]")
    tablet.start("A")
    for city, zone in (("شيراز", "High"), ("اصفهان", "Moderate")):
        page.fill("#city", city)
        expect(chosen).to_have_text(zone)
    tablet.tap("hazard_zone", "low")
    page.fill("#city", "تهران")
    expect(page.locator("#zone-proposal")).to_contain_text("Very high")
    expect(chosen).to_have_text("Low")


def test_a_second_visit_and_a_handed_over_draft_reach_the_tablet(site, tablet):
    page, first = tablet.page, site.save(name="Sarv", **SOFT_STOREY)
    draft = site.save("teammate", status="draft", name="Begun")
    assign(site, "surveyor", first, reason="Count the storeys", due_date="1404/01/01")
    post_form(site.pages("manager"), f"/handover/{site.actor('teammate').id}", to=site.actor("surveyor").id)
    tablet.sync()
    tablet.go()
    expect(page.locator("#assigned")).to_contain_text("Second visit: Count the storeys Due 1404/01/01")
    tablet.edit(draft["id"], "site")
    page.fill("#name", "Carried on")
    tablet.sync()
    assert site.screening(draft["id"])["name"] == "Carried on"
