import json
import random

from playwright.sync_api import expect

from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import ANSWERS, cautions_for, limits_of, plan, slots_of
from tests.support.assessed import TWO_SYSTEMS, pdf_pages
from tests.support.cases import SYSTEMS
from tests.support.tablet import photo_file

PLAN_ALL = """async (cases) => {
  const { cautionsFor, limitsOf, plan, slotsOf } = await import("/static/js/assessments/plan.js");
  return JSON.stringify(JSON.parse(cases).map((facts) => {
    const sections = plan(facts);
    const described = ({ item, ...slot }) =>
      ({ ...slot, item: item.id, limits: limitsOf(item, facts).map((one) => [one.compare, one.value]) });
    const cautions = cautionsFor(sections, facts).map((caution) => caution.id);
    return [slotsOf(sections).map(described), cautions];
  }));
}"""


def seeded_facts(seed):
    rng = random.Random(seed)
    facts = {
        "system_x": rng.sample(SYSTEMS, rng.choice([1, 1, 2])),
        "system_y": rng.sample([*SYSTEMS, "URM"], rng.choice([0, 1, 1, 2])),
        "storeys": rng.randint(1, 4),
        "assessment_level": rng.choice(["basic", "supplementary"]),
        "performance_level": rng.choice(["IO", "LS", "CP", None]),
        "diaphragm": rng.choice(["rigid", "flexible", None]),
        "hazard_zone": rng.choice(["low", "high", None]),
        "drawings": "available",
    }
    noise = rng.choice([0, 0.02, 0.3])
    for key in (item + suffix for item in catalogue().items for suffix in ("", "@y")):
        odd = rng.choice(
            [None, {"value": rng.choice(ANSWERS)}, {"value": rng.choice(ANSWERS), "basis": "LS"}]
        )
        facts[f"answer:{key}"] = odd if rng.random() < noise else {"value": "compliant"}
        facts |= {f"{family}:{key}": True for family in ("include", "major") if rng.random() < noise}
    return {name: value for name, value in facts.items() if value}


def on_server(facts):
    sections = plan(facts)
    described = [
        vars(slot) | {"item": slot.item.id, "limits": [list(one[1:]) for one in limits_of(slot.item, facts)]}
        for slot in slots_of(sections)
    ]
    return [
        described,
        [one.id for one in cautions_for(sections, facts)],
    ]


def test_both_sides_ask_the_same_items(tablet):
    cases = [seeded_facts(seed) for seed in range(300)]
    for facts, found in zip(
        cases, json.loads(tablet.page.evaluate(PLAN_ALL, json.dumps(cases))), strict=True
    ):
        assert found == on_server(facts)


def turn_to(page, name):
    page.click(f"[data-page='{name}']")
    expect(page.locator(f"[data-page='{name}'][aria-current]")).to_be_visible()


def enter(page, key, *values):
    """From storey 1, with the last value in all above it."""
    for storey in range(5):
        page.fill(f"[name='input:{key}-{storey + 1}']", values[min(storey, len(values) - 1)])


def unfold(page, item):
    card = page.locator(f"[data-question='{item}']")
    if card.is_hidden():
        page.locator(".group", has=card).locator("summary").first.click()
    return card


def test_two_systems_go_offline_through_their_sheets_to_the_report(site, tablet, check_page):
    page = tablet.page
    tablet.set_offline(True)
    screening_id = tablet.screen("Sepidar School", system="S1")
    tablet.edit(screening_id, "structure")
    page.click("text=The other direction")
    tablet.tap("system_y", "S2")
    tablet.step("features")
    tablet.tap("soil_type", "II")
    tablet.finish()
    page.reload()
    page.click("#assess")
    for name, value in (
        ("assessment_level", "basic"),
        ("performance_level", "LS"),
        ("diaphragm", "rigid"),
        ("hazard_zone", "very_high"),
    ):
        tablet.tap(name, value)

    page.click("#next-open")
    expect(page.locator(".item.wanted")).to_contain_text("Liquefaction")
    expect(page.locator("[data-question=sloping-site]")).to_contain_text("immediate occupancy only")
    for sheet in ("geologic", "S1-basic.x", "S2-basic.y", "nonstructural-basic"):
        turn_to(page, sheet)
        by_judgement = page.locator(".item[data-state=open]:not(:has(a[href$=drift], a[href$=brace]))")
        for key in by_judgement.evaluate_all("cards => cards.map((card) => card.dataset.question)"):
            tablet.tap(f"answer:{key}", "non_compliant" if key == "soft-storey@y" else "compliant")
    turn_to(page, "S2-basic.y")
    soft_storey = unfold(page, "soft-storey@y")
    soft_storey.locator("summary").first.click()
    page.locator("[name='note:soft-storey@y']").fill("Braces stop at the shops")
    page.check("[name='probe:soft-storey@y']")
    soft_storey.locator("[id$=gallery]").set_input_files(photo_file())
    expect(soft_storey.locator(".photo")).to_have_count(1)
    check_page(page)

    turn_to(page, "checks")
    page.click("#worked-out >> text=Direction Y")
    page.select_option("[name='unit:input:floor_weights_kn']", "kN")
    enter(page, "storey_heights_m", "۴", "۳٫۲")
    enter(page, "floor_weights_kn", "2000", "1900", "1900", "1900", "1500")
    for key, value in (("nc", "20"), ("nf", "4"), ("span", "5"), ("ib_mm4", "23,100"), ("ic_mm4", "43200")):
        enter(page, f"{key}@x", value)
    tablet.tap("table-input:kind@y", "box")
    for key, value in (
        ("d_over_t", "20"),
        ("nbr", "8"),
        ("s_mm", "5"),
        ("lbr_mm", "6.4"),
        ("abr_mm2", "48.6"),
    ):
        enter(page, f"{key}@y", value)
    brace = page.locator("[data-question=brace]")
    expect(brace.locator(".outcome")).to_contain_text("when the server is reached")

    tablet.set_offline(False)
    expect(brace.locator(".calculated")).to_contain_text("< 115 MPa")
    brace.locator(".confirm").click()
    check_page(page)
    expect(page.locator("[data-question=drift] .calculated")).to_contain_text("Dr = 0.020")
    tablet.tap("answer:storey-drift", "non_compliant")
    page.fill("[name='override:storey-drift']", "The joints are khorjini")
    page.click("#next-open")
    page.fill("[name='probe_result:soft-storey@y']", "No braces behind the shutters")
    expect(page.locator("#deficiencies .entry")).to_have_count(2)
    expect(page.locator("#suggestion")).to_contain_text("Detailed study")
    expect(page.locator("#loose-ends")).to_be_hidden()
    tablet.tap("decision", "detailed_study")
    check_page(page)
    tablet.expect_state("sent")

    with page.expect_download() as download:
        page.click("#report")
    text = " ".join(pdf_pages(download.value.path().read_bytes()))
    for part in (
        "Sepidar School",
        "Major deficiency",
        "Braces stop at the shops",
        "The joints are khorjini",
        "8050 kN",
    ):
        assert part in text
    assert [(one["stage"], one["deficiencies"]) for one in site.buildings()] == [("concluded", 2)]


def test_raising_the_level_marks_an_answer_and_one_tap_confirms_it(site, tablet):
    page, screening_id = tablet.page, site.save(**TWO_SYSTEMS)["id"]
    parapets = page.locator("[data-question=urm-parapets]")
    tablet.go(f"assess/{screening_id}/nonstructural-basic")
    tablet.tap("answer:urm-parapets", "compliant")
    turn_to(page, "setup")
    tablet.tap("assessment_level", "supplementary")
    turn_to(page, "nonstructural-basic")
    expect(parapets).to_have_attribute("data-state", "stale")
    expect(parapets.locator(".limits")).to_contain_text("less than 1.5")
    tablet.tap("answer:urm-parapets", "compliant")
    expect(parapets).to_have_attribute("data-state", "compliant")
    turn_to(page, "geologic")
    unfold(page, "sloping-site").locator(".bring-back").click()
    tablet.tap("answer:sloping-site", "non_compliant")
    tablet.sync()
    assert site.buildings()[0]["deficiencies"] == 1


def test_a_low_frame_with_no_lateral_system_takes_the_consultants_decision(site, tablet):
    tablet.go(f"assess/{site.save(system_x=['NL'], storeys=2)['id']}")
    expect(tablet.page.locator("textarea")).to_have_count(6)
    tablet.page.fill("#factor_soil", "Soft")
    tablet.tap("consultant_decision", "continue")
    tablet.sync()
    assert [(one["factor_soil"], one["stage"]) for one in site.buildings()] == [("Soft", "concluded")]
