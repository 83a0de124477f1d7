"""The tablet's conclusions and priorities against the server's, and an engineer's way to a decision."""

import json

from playwright.sync_api import expect

from tests.support.conclusions import (
    CEILING,
    CHECKED,
    CLEAR,
    MODERATE,
    PRIORITY_ROWS,
    SUGGESTIONS,
    assessed_building,
    concluded,
    failing,
    given,
)
from tests.support.frames import CONCRETE_FRAME
from tests.support.site import post_form

CONCLUDE_ALL = """async (cases) => {
  const { conclude } = await import("/static/js/assessments/conclusion.js");
  const { weightOf } = await import("/static/js/assessments/deficiencies.js");
  const { plan, slotsOf } = await import("/static/js/assessments/plan.js");
  const { priorityOf } = await import("/static/js/methods/priority.js");
  const { screen } = await import("/static/js/methods/screening.js");
  return JSON.stringify(JSON.parse(cases).map(([facts, proposals, isApproved]) => {
    const [slots, { outcome, scored }] = [slotsOf(plan(facts)), screen(facts, [0, 20, 30])];
    const hasMajor = slots.some((slot) => weightOf(slot, facts, proposals) === "major");
    const found = conclude(scored?.band, slots, facts, proposals, [0, 20, 30]);
    const reasons = found.reasons.map(({ code, item }) => [code, item]);
    return { ...found, reasons, outcome, ...priorityOf(facts, [0, 20, 30], { hasMajor, isApproved }) };
  }));
}"""


def on_tablet(tablet, cases):
    return json.loads(tablet.page.evaluate(CONCLUDE_ALL, json.dumps(cases)))


def test_the_tablet_gets_each_row_right_and_agrees_with_the_server_on_any_building(tablet):
    found = on_tablet(
        tablet, [(given(facts), proposals, False) for facts, proposals, _ in SUGGESTIONS.values()]
    )
    for (case, (*_, expected)), one in zip(SUGGESTIONS.items(), found, strict=True):
        assert (one["suggestion"], list(map(tuple, one["reasons"]))) == expected, case
    found = on_tablet(
        tablet, [(given(facts), {}, is_approved) for facts, is_approved, _ in PRIORITY_ROWS.values()]
    )
    for (case, (*_, expected)), one in zip(PRIORITY_ROWS.items(), found, strict=True):
        assert "{outcome} {level} {basis}".format(**one) == expected, case
    cases = [assessed_building(seed) for seed in range(600)]
    for seed, one in enumerate(on_tablet(tablet, cases)):
        conclusion, priority = concluded(*cases[seed])
        assert [one[name] for name in ("level", "basis", "reason", "score")] == list(priority[:4]), seed
        assert [one["suggestion"], list(map(tuple, one["reasons"])), one["is_published"]] == [
            conclusion.suggestion,
            list(conclusion.reasons),
            conclusion.is_published,
        ], seed


def test_a_lenient_decision_is_saved_only_with_its_reason(site, tablet, check_page):
    saved = site.save(**CLEAR | failing("mass") | failing(CEILING))
    page = tablet.page
    tablet.go(f"assess/{saved['id']}/conclusion")
    expect(page.locator("#priority")).to_contain_text("High priorityIt has a major deficiency: Mass.")
    expect(page.locator(f"[data-deficiency={CEILING}]")).to_contain_text("Hazard to fix")
    tablet.tap("decision", "drop")
    expect(page.locator("#needs-reason")).to_be_visible()
    tablet.expect_state("sent")
    assert site.screening(saved["id"])["decision"] is None
    page.keyboard.type("It is to be emptied")
    expect(page.locator("#needs-reason")).to_be_hidden()
    page.fill("[name='minor:mass']", "The roof tank is gone")
    expect(page.locator("#suggestion")).to_contain_text("Larzeh suggests: It can drop")
    expect(page.locator("#priority")).to_contain_text("Moderate priority")
    check_page(page)
    tablet.sync()
    stored = site.screening(saved["id"])
    assert [stored[name] for name in ("decision", "decision_reason", "assessor")] == [
        "drop",
        "It is to be emptied",
        "surveyor",
    ]
    site.api("manager").post(f"/screenings/{saved['id']}/review", json={"verdict": "approve"})
    tablet.sync()
    tablet.go()
    expect(page.locator(".entry .chip")).to_have_text("Low priority")


def test_offline_a_check_with_no_current_result_leaves_the_sheets_unfinished_and_its_item_major(site, tablet):
    stout = {"construction_year": 1375, "soil_type": "II", "input:column_side@x": {"value": [800] * 5}}
    saved = site.save(**CLEAR | CONCRETE_FRAME | stout | failing(CHECKED, minor="Hairline cracks only"))
    page = tablet.page
    tablet.go(f"assess/{saved['id']}/conclusion")
    expect(page.locator("#suggestion")).to_contain_text("The supplementary sheets")
    tablet.set_offline(True)
    tablet.go(f"assess/{saved['id']}/checks")
    page.fill("[name='input:floor_load-5']", "5.1")
    tablet.go(f"assess/{saved['id']}/conclusion")
    expect(page.locator("#suggestion")).to_contain_text("Detailed study")
    expect(page.locator("#loose-ends")).to_contain_text("has not come from the server")
    tablet.set_offline(False)
    expect(page.locator("#suggestion")).to_contain_text("The supplementary sheets")


def test_the_form_says_why_a_tick_does_not_exempt(site, tablet):
    post_form(
        site.pages("manager"), f"/campaigns/{site.campaign_id('schools')}/exemption", exempt_from="1394"
    )
    saved = site.save(campaign="schools", system_x=["C1"], storeys=3)
    tablet.sync()
    page = tablet.page
    tablet.edit(saved["id"], "structure")
    expect(page.locator("main")).to_contain_text("in force from 1394")
    tablet.tap("latest_code", True)
    expect(page.locator(".exemption")).to_contain_text("needs a design or construction year")
    tablet.step("features")
    page.fill("#construction_year", "1390")
    expect(page.locator(".exemption")).to_contain_text("It is not exempt")
    page.fill("#construction_year", "1394")
    expect(page.locator("#score")).to_contain_text("Exempt")


def test_a_group_is_waived_at_one_tap_and_folds_but_an_answer_is_never_overwritten(site, tablet, check_page):
    details = {"client": "", "consulting_firm": "", "performance_level": "IO"}
    post_form(site.pages("manager"), f"/campaigns/{site.campaign_id('schools')}/details", **details)
    saved = site.save(campaign="schools", diaphragm="rigid", hazard_zone="high", **MODERATE)
    tablet.sync()
    page = tablet.page
    tablet.go(f"assess/{saved['id']}")
    tablet.tap("assessment_level", "basic")
    expect(page.locator("[name=performance_level][value=IO]")).to_have_attribute("aria-pressed", "true")
    page.click("#index >> text=C1 structure")
    expect(page.locator("[data-group=building-system]")).to_be_visible()
    expect(page.locator(".none-here, .doubt:visible")).to_have_count(0)
    page.click("[data-page=nonstructural-basic]")
    cladding, veneer = page.locator("[data-group=cladding]"), page.locator("[data-group=veneer]")
    cladding.locator(".none-here").click()
    expect(cladding).not_to_have_attribute("open", "")
    expect(cladding.locator("summary").first).to_contain_text("7 of 7")
    veneer.locator(".tile.non_compliant").first.click()
    expect(veneer.locator(".none-here")).to_be_hidden()
    check_page(page)
    tablet.sync()
    stored = [
        value["value"] for key, value in site.screening(saved["id"]).items() if key.startswith("answer:")
    ]
    assert sorted(stored) == ["non_compliant", *["not_applicable"] * 7]
