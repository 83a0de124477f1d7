import json
import random

import pytest
from playwright.sync_api import expect

from app.fields.calculators import INPUTS
from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import limits_of
from app.services.assessments.companions import companions_of
from app.services.campaigns.managing import set_companions
from tests.support.assessed import pdf_pages
from tests.support.companions import HOSPITAL, component, inputs
from tests.support.site import new_id
from tests.support.tablet import Tablet, photo_file

ALL = {f"companion:{name}": True for name in catalogue().companions}
PLAN_ALL = """async (cases) => {
  const { companionFacts, companionPlan } = await import("/static/js/assessments/companion-plan.js");
  const { limitsOf, slotsOf } = await import("/static/js/assessments/plan.js");
  return cases.map((values) => slotsOf(companionPlan(values)).map(({ key, sheet, item, state, basis }) =>
    [key, state, basis, item.limits.length && limitsOf(item, companionFacts(sheet, values)).length]
      .join()).join("|"));
}"""


def switch_on(site, *names):
    for campaign in site.api("admin").get("/field-kit").json()["campaigns"]:
        set_companions(site.larzeh, site.actor("admin"), campaign["id"], names)


def seeded_answers(seed):
    rng = random.Random(seed)
    chosen = ("target_level", "ubc_zone", "ubc_system", "soil_profile", "occupancy_category")
    chosen += ("defence_use", "function_group", "group_override")
    given = {name: rng.choice([None, *INPUTS[name].field.choices]) for name in chosen}
    given |= {name: rng.choice([None, True, False]) for name in ("has_grounds", "has_lift", "has_shelter")}
    given |= {"dwellings": rng.choice([None, 85, 86, 161, 201, "many"])}
    given |= {"defence_use": "housing", "group_override": None, "function_group": None} if seed % 2 else {}
    sizes = {
        "occupants": [None, 20, 21, 151, 451],
        "floor_area_m2": [None, 399, 400, 8000, 15000.5],
        "storeys": [2, 3, 6, 11],
    }
    answers = inputs(**{name: {"value": value} for name, value in given.items() if value is not None})
    return ALL | answers | {name: value for name, values in sizes.items() if (value := rng.choice(values))}


def test_both_sides_ask_the_same_companion_items(tablet):
    cases = [seeded_answers(seed) for seed in range(120)]
    for answers, found in zip(cases, tablet.page.evaluate(PLAN_ALL, cases), strict=True):
        assert found.split("|") == [
            f"{slot.key},{slot.state},{slot.basis},{len(list(limits_of(slot.item, one.facts)))}"
            for one in companions_of(answers)
            for slot in one.slots
        ], json.dumps(answers)


def register(tablet, kind, anchorage, **typed):
    page, before = tablet.page, tablet.page.url
    page.click("#add-component")
    page.wait_for_url(lambda url: url != before)
    component_id = page.url.rpartition(".")[2]
    page.select_option(f"[name$='component_type@{component_id}']", kind)
    tablet.tap(f"component-input:anchorage@{component_id}", anchorage)
    for name, text in typed.items():
        page.fill(f"[name='component-input:{name}@{component_id}']", text)


def test_a_hospital_is_surveyed_offline_and_its_report_shows_the_forces(site, open_page):
    switch_on(site, "hospital")
    tablet = Tablet(open_page("surveyor"), site.url).open()
    page = tablet.page
    tablet.set_offline(True)
    screening_id = tablet.screen("Sina Hospital")
    for step, name, value in (("site", "hazard_zone", "very_high"), ("use", "current_use", "health")):
        tablet.edit(screening_id, step)
        page.locator(f"[data-question={name}]").evaluate(
            "one => one.closest('details')?.setAttribute('open', '')"
        )
        tablet.tap(name, value)
    tablet.finish()
    page.reload()
    expect(page.locator("#proposed")).to_be_visible()
    page.click("#companions")
    expect(page.locator("[name='companion:lateral-force']")).to_have_count(0)
    page.check("[name='companion:hospital']")
    page.click("[data-page=hospital]")
    tablet.tap("answer:hospital.chimney", "non_compliant")
    page.click("[data-page=components]")
    page.click(".taken .lacking")
    page.fill("#height_m", "15")
    page.go_back()
    register(tablet, "chiller", "deep", room="Plant room", floor="-1", weight="۱۴۰۰")
    page.set_input_files("#component-gallery", photo_file())
    expect(page.locator(".photo")).to_have_count(1)
    register(tablet, "hvac-isolated", "expansion", room="Roof", floor="5", weight="300")
    expect(page.locator(".outcome")).to_contain_text("The inputs are saved")
    page.click("#register")
    page.reload()
    expect(page.locator(".register .entry")).to_have_count(2)

    tablet.set_offline(False)
    # Sxs = 0.35 × 2.75. The chiller takes 0.3 and 0.2 × Sxs × 1.4 × 1400; the roof unit is a worked example.
    expected = ["Fp = 565.9 kgf", "Fpv = 377.3 kgf", "Fp = 646.8 kgf", "Fpv = 181.9 kgf", "Indicative"]
    expect(page.locator(".register")).to_contain_text("646.8")
    tablet.sync()
    report = " ".join(
        pdf_pages(site.api("surveyor").get(f"/screenings/{screening_id}/report.pdf?lang=en").content)
    )
    assert [words for words in [*expected, "Plant room", "Deficiencies: 1"] if words not in report] == []
    saved = site.screening(screening_id)
    assert (saved["score"], saved["missing_attachments"], len(saved["photos"])) == (0.9, [], 2)


def test_a_connected_tablet_shows_each_result_as_soon_as_its_inputs_are_sent(site, tablet):
    tablet.go(f"companions/{site.save(**HOSPITAL | ALL)['id']}/components")
    register(tablet, "chiller", "deep", room="Plant room", floor="-1", weight="1400")
    # 0.3 × 0.9625 × 1.4 × the weight.
    expect(tablet.page.locator(".outcome")).to_contain_text("Fp = 565.9 kgf")
    tablet.page.fill("[name^='component-input:weight@']", "2000")
    expect(tablet.page.locator(".outcome")).to_contain_text("Fp = 808.5 kgf")


def test_the_plain_form_offers_none(site, tablet):
    tablet.go(f"finished/{site.save(**HOSPITAL)['id']}")
    expect(tablet.page.locator("#assess")).to_be_visible()
    expect(tablet.page.locator("#companions, #proposed")).to_have_count(0)


@pytest.mark.parametrize("language", ["fa", "en"])
def test_every_companion_page_fits_a_phone(site, open_page, check_page, language):
    wall = new_id()
    given = inputs(
        has_shelter=True,
        cells=2,
        ubc_zone="3",
        occupancy_category=1,
        ubc_system="dual-ebf-smrf",
        storey_heights_m=[3] * 5,
        ubc_weights=[90] * 5,
    )
    saved = site.save(
        **HOSPITAL | ALL | given,
        **component(
            wall, component_type="masonry-infill", weight=245, performance="IO", floor=2, drift_ratio=0.01
        ),
    )
    page = open_page("surveyor", language, viewport={"width": 360, "height": 740})
    for name, shown in (
        ("setup", ".check"),
        (f"components.{wall}", ".figures"),
        ("lateral-force.calculations", ".figures"),
        ("passive-defence.calculations", ".missing"),
        ("conclusion", ".register .calculated"),
    ):
        page.goto(f"/field#/companions/{saved['id']}/{name}")
        expect(page.locator(shown).first).to_be_visible()
        check_page(page)


def test_a_component_is_calculated_alone(open_page, check_page):
    page = open_page("viewer")
    page.goto("/component-force")
    for name, text in {
        "sxs": "0.9625",
        "ap": "1",
        "rp": "2٫5",
        "ip": "1.4",
        "weight": "245",
        "x": "40.5",
    }.items():
        page.fill(f"[name={name}]", text)
    page.click("main button")
    expect(page.locator("#outcome .hint").first).to_have_text("Height (m): This is required.")
    page.wait_for_url("**/*sxs=*")
    page.fill("[name=h]", "45")
    page.click("main button")
    expect(page.locator("#outcome")).to_contain_text("Fp = 147.9 kgf")
    check_page(page)
