"""A surveyor's day: getting there, few taps at the building, and a screen that can be read."""

import json
import random
import subprocess

import pytest
from playwright.sync_api import expect

from app.methods.bands import Bounds
from app.methods.screening import decisive_together
from tests.support.maps import HERE, with_streets
from tests.support.site import SOFT_STOREY
from tests.support.tablet import Tablet, log_in, photo_file

LIST = """ref,block,name,province,county,city,latitude,longitude,phone,assignee
7,الف,دبستان سرو,تهران,ری,حسن‌آباد,35.7019,51.405,۰۲۱-۵۵۵۵۱۲۳۴ - 09121234567,surveyor
7,ب,دبستان سرو,تهران,ری,حسن‌آباد,35.7019,51.405,,surveyor"""
COUNT_TAPS = """window.taps = 0;
addEventListener("pointerdown", (tap) => { taps += !tap.target.closest(".editor, #sketch_plan") }, true)"""
BROKEN_WORDS = """() => {
  const [texts, broken] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), []];
  while (texts.nextNode())
    for (const word of texts.currentNode.data.matchAll(/[\\p{L}\\u200c]{2,}/gu)) {
      const range = new Range();
      range.setStart(texts.currentNode, word.index);
      range.setEnd(texts.currentNode, word.index + word[0].length);
      const tops = [...range.getClientRects()].filter((box) => box.width).map((box) => box.top);
      const isDrawn = texts.currentNode.parentNode.closest("svg");
      if (Math.max(...tops) - Math.min(...tops) > 9 && !isDrawn) broken.push(word[0]);
    }
  return broken;
}"""
IS_A_STREET_DRAWN = """() => [...document.querySelectorAll(".map canvas.leaflet-tile-loaded")].some(
  (tile) => new Uint32Array(tile.getContext("2d").getImageData(0, 0, 256, 256).data.buffer)
    .includes(0xff9e978d)
)"""
# 2.5 + 0.4 + 1.4 - 0.6 = 3.7, low. Irregular in plan it is 3.2, and on soil IV 3.1; with both 2.6, moderate.
HANGS_ON_A_PAIR = SOFT_STOREY | {
    "construction_year": 1382,
    "vertical_irregularity": False,
    "estimated": ["plan_irregularity", "soil_type"],
}


@pytest.fixture
def at_the_school(site, open_page):
    def open_(language="fa", **options):
        here = {"geolocation": HERE | {"accuracy": 8}, "permissions": ["geolocation"]}
        return Tablet(open_page("surveyor", language, **here | options), site.url).open()

    site.import_text(LIST)
    return open_


def type_into(page, name, text):
    """It is in view, above the score, with no scrolling."""
    box, dock = (page.locator(selector).bounding_box() for selector in (f"#{name}", ".dock"))
    assert box["y"] + box["height"] < dock["y"] and page.evaluate("scrollY") == 0
    page.click(f"#{name}")
    page.keyboard.insert_text(text)


def take_pictures(tablet):
    with tablet.page.expect_file_chooser() as camera:
        tablet.page.click("main .card button:has(svg.icon) >> nth=0")
    camera.value.set_files(photo_file())
    expect(tablet.page.locator(".photo")).to_have_count(1)
    tablet.draw()


def test_an_assigned_building_takes_sixteen_taps_and_its_second_block_eight(site, at_the_school):
    tablet = at_the_school()
    page = tablet.page
    tablet.set_offline(True)
    page.evaluate(COUNT_TAPS)

    def turn_to(step):
        page.click("#next")
        expect(page.locator(f"[data-step={step}][aria-current]")).to_be_visible()

    page.click("#assigned .entry >> nth=0")
    tablet.tap("system_x", "C1")
    type_into(page, "storeys", "۵")
    turn_to("features")
    tablet.tap("vertical_kinds", "soft_storey")
    tablet.tap("plan_irregularity", False)
    type_into(page, "construction_year", "۱۳۷۵")
    tablet.tap("soil_type", "III")
    tablet.tap("supervised", True)
    turn_to("use")
    tablet.tap("current_use", "education")
    type_into(page, "occupants", "۳۰۰")
    turn_to("pictures")
    take_pictures(tablet)
    turn_to("finish")
    page.click("#finish")
    expect(page.locator("#delivery")).to_be_visible()
    first = page.evaluate("taps")

    page.click("#same-block")
    expect(page.locator("[data-copied=vertical_irregularity] summary")).to_contain_text("طبقهٔ نرم")
    page.click("[data-copied=plan_irregularity] summary")
    tablet.tap("plan_kinds", "L")
    type_into(page, "occupants", "۹۰")
    turn_to("pictures")
    take_pictures(tablet)
    turn_to("finish")
    page.click("#finish")
    expect(page.locator("#delivery")).to_be_visible()
    assert first <= 16 and page.evaluate("taps") - first <= 8

    tablet.set_offline(False)
    tablet.sync()
    shown = ("score", "occupants", "importance_group", "vertical_kinds", "plan_kinds", "location_accuracy_m")
    blocks = {one["block"]: one for one in site.buildings()}
    assert {name: [one[key] for key in shown] for name, one in blocks.items()} == {
        "الف": [0.9, 300, 2, ["soft_storey"], [], 8],
        "ب": [0.4, 90, 2, ["soft_storey"], ["L"], 8],
    }
    report = site.api("admin").get(f"/screenings/{blocks['ب']['screening_id']}/report.pdf?lang=en").content
    text = subprocess.run(["pdftotext", "-", "-"], input=report, capture_output=True).stdout.decode()
    assert "(Soft storey)" in text and "(L shape)" in text


def test_the_list_calls_and_navigates_and_looking_leaves_no_draft(at_the_school):
    tablet = at_the_school("en")
    links = tablet.page.locator(".assignment >> nth=0").locator("a")
    assert [link.get_attribute("href") for link in links.all()] == [
        "tel:02155551234",
        "geo:35.7019,51.405?q=35.7019,51.405",
    ]
    tablet.page.click("#assigned .entry >> nth=0")
    tablet.page.click("#no-entry")
    expect(tablet.page.locator("#latitude")).to_have_value("35.7019")
    tablet.go()
    expect(tablet.page.locator("#assigned .entry")).to_have_count(2)
    expect(tablet.page.locator("#drafts")).to_have_count(0)


def test_a_known_city_is_offered_and_brings_its_county_and_province(at_the_school):
    tablet = at_the_school()
    tablet.start("A")
    expect(tablet.page.locator("#known-city option")).to_have_attribute("value", "حسن‌آباد")
    tablet.page.fill("#city", "حسن‌آباد")
    tablet.page.focus("#address")
    expect(tablet.page.locator("#county")).to_have_value("ری")
    expect(tablet.page.locator("#province")).to_have_value("تهران")


def test_the_saved_map_draws_with_the_network_cut_and_a_pin_is_dragged(site, at_the_school, check_page):
    with_streets(site)
    tablet = at_the_school("en")
    page = tablet.page
    assert page.evaluate("async () => !window.L && !(await caches.match('/static/vendor/leaflet.js'))")
    page.click("#open-map")
    page.click("#save-map")
    expect(page.locator("#saved-map")).to_contain_text("about 1 MB. Buildings on it: 2")
    page.click("#confirm-map")
    expect(page.locator("#saved-map")).to_contain_text("works offline")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    tablet.set_offline(True)
    page.reload()
    page.wait_for_function(IS_A_STREET_DRAWN)
    page.click(".map .leaflet-interactive >> nth=-1")
    expect(page.locator("#chosen .entry")).to_have_count(2)
    check_page(page)
    page.click("#chosen .entry >> nth=0")
    tablet.step("site")
    page.click("#pin")
    page.wait_for_function(IS_A_STREET_DRAWN)
    box = page.locator(".leaflet-marker-draggable").bounding_box()
    page.mouse.move(box["x"] + 23, box["y"] + 23)
    page.mouse.down()
    page.mouse.move(box["x"] + 223, box["y"] + 23, steps=4)
    page.mouse.up()
    page.click("#pin-done")
    # At zoom 16, 200 pixels are 200 / 256 / 2¹⁶ of 360°.
    assert float(page.input_value("#longitude")) == pytest.approx(51.405 + 0.004292, abs=5e-5)
    tablet.step("finish")
    expect(page.locator("#doubts")).to_contain_text("m from the listed place")

    page.evaluate(
        "() => { IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') } }"
    )
    page.fill("#remarks", "No room")
    expect(page.locator("#not-saved")).to_be_visible()
    assert not page.evaluate("caches.has('larzeh-map')")


def test_a_map_that_would_crowd_the_work_is_not_saved(site, at_the_school):
    with_streets(site)
    page = at_the_school("en").page
    page.evaluate("() => { navigator.storage.estimate = async () => ({ quota: 150e6, usage: 0 }) }")
    page.click("#open-map")
    page.click("#save-map")
    expect(page.locator("#saved-map")).to_contain_text("too little room for your work")


def test_a_rectangles_corner_is_dragged_and_its_dimensions_give_the_floor_area(site, tablet):
    page, screening_id = tablet.page, tablet.start("A")
    tablet.answer()
    tablet.step("pictures")
    page.click("#sketch_plan")
    tablet.tap("start", "box")
    tablet.stroke("move", (800, 725), (700, 575))
    tablet.close_drawing()
    tablet.step("finish")
    expect(page.locator("#doubts a")).to_have_text(["It has no position.", "The plan has no dimensions."])
    tablet.step("pictures")
    page.click("#sketch_plan")
    for ends, label in ((((200, 200), (700, 200)), "۲۰ متر"), (((125, 275), (125, 575)), "12.5")):
        tablet.stroke("dimension", *ends)
        page.fill("#shape-label", label)
        page.press("#shape-label", "Enter")
    expect(page.locator(".easel text")).to_have_count(2)
    tablet.close_drawing()
    expect(page.locator("#area")).to_contain_text("About 250 m² a storey, and 1250 m² in all")
    page.click("#area button")
    tablet.sync()
    saved = site.screening(screening_id)
    assert (saved["floor_area_m2"], saved["estimated"]) == (1250, ["floor_area_m2"])
    assert site.shapes(screening_id)[0]["points"] == [[200, 275], [700, 275], [700, 575], [200, 575]]


def test_an_estimates_reason_is_one_tap_and_a_pair_that_decides_the_band_is_named(site, tablet):
    saved = site.save(visit_date="1404/01/01", **HANGS_ON_A_PAIR)
    tablet.edit(saved["id"], "features")
    tablet.tap("reason_soil_type", "Told by staff")
    tablet.step("finish")
    pair = "together they could change the band: Plan irregularity, Soil type"
    expect(tablet.page.locator("#together")).to_contain_text(pair)
    tablet.sync()
    assert site.screening(saved["id"])["estimate_notes"] == "soil_type: Told by staff"
    assert pair in site.pages("manager").get(f"/buildings/{saved['building_id']}").text


def test_both_sides_name_the_same_pairs(tablet):
    rng, estimable = random.Random(364), [name for name in SOFT_STOREY if name != "system_x"]
    cases = [
        HANGS_ON_A_PAIR
        | {
            "system_x": rng.sample(["C1", "C2", "S1", "S2", "CM", "RM"], rng.choice([1, 1, 2])),
            "storeys": rng.randint(1, 8),
        }
        | {"construction_year": rng.randint(1360, 1390), "estimated": rng.sample(estimable, 3)}
        for _ in range(300)
    ]
    found = tablet.page.evaluate(
        """async (cases) => {
          const { decisiveTogether } = await import("/static/js/methods/pub364/uncertainty.js");
          const { bandUnder } = await import("/static/js/methods/screening.js");
          return JSON.parse(cases).map((facts) => decisiveTogether(facts, bandUnder([0, 20, 30])));
        }""",
        json.dumps(cases),
    )
    assert found == [decisive_together(case, Bounds()) for case in cases] and sum(map(bool, found)) > 5


def test_logging_out_offline_hides_the_users_work_and_ends_the_login(site, at_the_school):
    tablet = at_the_school("en")
    page = tablet.page
    tablet.set_offline(True)
    screening_id = tablet.start("Private")
    other = Tablet(page.context.new_page(), site.url).open()
    tablet.go("outbox")
    page.click("#log-out")
    for one in (page, other.page):
        expect(one.locator("h1")).to_have_text("Log in")
    page.click("main a")
    expect(page.locator("main")).to_contain_text("cannot be reached")
    stolen = {one["name"]: one["value"] for one in page.context.cookies() if one["name"] == "larzeh_login"}
    tablet.set_offline(False)
    page.goto("/dashboard")
    assert site.client(cookies=stolen).get("/api/v1/summary").status_code == 401
    log_in(page, "surveyor")
    tablet.open().expect_state("sent")
    assert site.screening(screening_id)["name"] == "Private"


@pytest.mark.parametrize(
    ("taps", "language"), [(0, "en"), (1, "fa"), (2, "en")], ids=["usual", "sunlight", "dark"]
)
def test_every_screen_reads_well_in_each_look_on_a_phone(site, at_the_school, check_page, taps, language):
    with_streets(site)
    tablet = at_the_school(language, viewport={"width": 360, "height": 740})
    page = tablet.page

    def check(shown):
        expect(page.locator(shown).first).to_be_visible()
        check_page(page, every_impact=True)
        assert page.evaluate(BROKEN_WORDS) == [], page.url

    for _ in range(taps):
        page.click("#look")
    tablet.open()
    expect(page.locator("html")).to_have_attribute("data-look", ["usual", "sunlight", "dark"][taps])
    check("#assigned")
    page.click("#open-map")
    check("#save-map")
    tablet.go()
    page.click("#assigned .entry >> nth=0")
    tablet.answer()
    page.click("[data-question=soil_type] .estimate")
    page.click("[name=reason_soil_type] >> nth=0")
    for step in ("features", "use", "site", "structure"):
        tablet.step(step)
        check("main .card")
    page.click("#look-alikes")
    check(".look-alike")
    page.keyboard.press("Escape")
    tablet.step("pictures")
    tablet.add_photo()
    tablet.draw()
    tablet.step("finish")
    check("#doubts")
    page.click("#finish")
    page.click("#same-block")
    check(".copied")
