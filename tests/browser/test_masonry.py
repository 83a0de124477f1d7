import json
import random

from playwright.sync_api import expect

from app.methods.bands import Bounds
from app.methods.priority import priority_of
from app.methods.screening import other_results, screen
from tests.support.assessed import pdf_pages
from tests.support.masonry import WORKED_CASES, masonry_building
from tests.support.tablet import Tablet

SCREEN_ALL = """async (cases) => {
  const { classOf } = await import("/static/js/methods/masonry/method.js");
  const { priorityOf } = await import("/static/js/methods/priority.js");
  const { notesIn, screen } = await import("/static/js/methods/screening.js");
  return JSON.stringify(JSON.parse(cases).map(([facts, bounds]) => {
    const { others: { masonry }, missing, verify } = screen(facts, bounds);
    const { score = null, score_min = null, score_max = null, governing_system } = masonry.scored ?? {};
    const ofClass = governing_system ? classOf(governing_system, facts) : null;
    const { level, basis, reason, system } = priorityOf(facts, bounds);
    const details = [reason, system, score_min, score_max, missing, verify];
    return [score, ofClass, level, basis, notesIn(masonry), ...details];
  }));
}"""


def on_server(facts, bounds):
    own, priority, masonry = (
        screen(facts, bounds),
        priority_of(facts, bounds),
        other_results(facts, bounds)["masonry"],
    )
    standing = [priority.masonry_score, priority.vulnerability_class, priority.level, priority.basis]
    details = [priority.reason, priority.system, masonry.score_min, masonry.score_max]
    return [*standing, list(own.notes), *details, list(own.missing), list(own.verify)]


def test_the_tablet_gets_the_worked_cases_right_and_agrees_with_the_server(tablet):
    cases = [(answers, Bounds()) for answers, *_ in WORKED_CASES.values()]
    cases += [
        (masonry_building(seed), Bounds(*sorted(random.Random(seed).sample(range(-5, 30), 3))))
        for seed in range(1500)
    ]
    found = json.loads(tablet.page.evaluate(SCREEN_ALL, json.dumps(cases)))
    for (_, score, *expected), one in zip(WORKED_CASES.values(), found, strict=False):
        assert one[:5] == [None if score is None else round(score * 10), *expected]
    for case, one in zip(cases, found, strict=True):
        assert one == on_server(*case), case


def test_a_brick_school_is_screened_offline_in_persian_and_takes_its_place(site, open_page, check_page):
    for number in (1, 4, 10):
        site.save(name=f"case {number}", campaign="schools", **WORKED_CASES[number][0])
    tablet = Tablet(open_page("surveyor", "fa"), site.url).open()
    page = tablet.page
    tablet.set_offline(True)
    tablet.start("دبستان آجری")
    tablet.step("structure")
    tablet.tap("family", "walls")
    expect(page.locator("[name=system_x][value=C1]")).to_be_hidden()
    tablet.tap("system_x", "URM")
    tablet.tap("roof_type", "joist_block")
    expect(page.locator("#score .of-class")).to_have_text("ردهٔ C")
    tablet.tap("roof_type", "jack_arch")
    expect(page.locator("#score .of-class")).to_have_text("ردهٔ B")
    page.fill("#storeys", "۲")
    check_page(page)
    tablet.step("features")
    expect(page.locator("[name=supervised]")).to_have_count(0)
    for name, value in (("vertical_irregularity", False), ("plan_irregularity", False), ("soil_type", "III")):
        tablet.tap(name, value)
    page.fill("#construction_year", "۱۳۵۵")
    expect(page.locator("#score")).to_contain_text("S = ۱٫۰")
    tablet.step("pictures")
    tablet.add_photo()
    tablet.draw()
    tablet.finish()
    expect(page.locator("#priority")).to_contain_text("اولویت زیاد")

    page.click("#assess")
    expect(page.locator("[name=diaphragm], [name=assessment_level][value=supplementary]")).to_have_count(0)
    tablet.tap("assessment_level", "basic")
    tablet.tap("performance_level", "LS")
    page.click("[data-page=masonry]")
    expect(page.locator("[data-question=masonry-cantilevers] .tag")).to_contain_text("خوانش نامطمئن")
    page.click("[data-question=masonry-wall-ratio-brick] a.button")
    table = {
        "floor_areas_m2": "۲۱۰",
        "wall_length@x": "۳۰",
        "wall_length@y": "۴۲",
        "wall_thickness@x": "۳۵",
        "wall_thickness@y": "۳۵",
    }
    expect(page.locator("[data-question=storey-table] input")).to_have_count(2 * len(table))
    for key, text in table.items():
        page.fill(f"[name='input:{key}-1']", text)
    page.click("[data-question=storey-table] .repeat")
    tablet.set_offline(False)
    expect(page.locator(".calculated")).to_have_text(["r = 5 < 6 %", "r = 7 > 6 %"])
    page.click(".confirm")
    check_page(page)
    tablet.sync()

    office = open_page("manager", "fa")
    office.goto("/dashboard")
    expect(office.locator(".ranking .name > a > bdi")).to_have_text(
        ["case 1", "case 10", "دبستان آجری", "case 4"]
    )
    office.click("#more-counts summary")
    office.click("#count-B")
    expect(office.locator(".ranking tbody tr")).to_have_count(1)
    office.click(".ranking .name a")
    expect(office.locator("#result")).to_contain_text("EMS-98")
    check_page(office)
    with office.expect_download() as download:
        office.click("#report")
    first, summary, *_ = pdf_pages(download.value.path().read_bytes())
    assert "FEMA 154" in first and "RM2" in first and "r = 5 < 6" in summary


def test_adobe_takes_one_answer_and_a_doubt_between_families_shows_both_results(site, tablet):
    page = tablet.page
    screening_id = tablet.start("Old school")
    tablet.step("structure")
    tablet.tap("system_x", "ADOBE")
    expect(page.locator("#score")).to_contain_text("Class AVery high vulnerability")
    expect(page.locator("[data-step=features], [name=roof_type]:visible")).to_have_count(0)
    tablet.step("pictures")
    tablet.add_photo()
    tablet.finish()
    tablet.sync()
    assert site.screening(screening_id)["priority"] == "very_high"

    tablet.edit(site.save(**WORKED_CASES[10][0])["id"], "finish")
    for text in ("S = 1.0", "As a frame:S = -0.1"):
        expect(page.locator("#score")).to_contain_text(text)
    expect(page.locator("#two-families")).to_be_visible()
    expect(page.locator("#result .sum")).to_have_count(2)
