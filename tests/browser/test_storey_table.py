import json

import pytest
from playwright.sync_api import expect

from tests.support.frames import CONCRETE_FRAME, GRID, WORKED_OUT

WORK_OUT = """async (cases) => {
  const { workedOut } = await import("/static/js/assessments/storey-table.js");
  return JSON.parse(cases).map(([values, id, direction]) => workedOut(values, { id, direction }, 1) || null);
}"""
PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
COUNT_TAPS = "() => { window.taps = 0; addEventListener('pointerdown', () => window.taps++, true); }"
NO_INPUTS = {key: value for key, value in GRID.items() if not key.startswith("input:")} | {"system_x": ["C1"]}


def cell(page, key, storey):
    return page.locator(f"[name='input:{key}-{storey}']")


def test_the_tablet_works_out_what_the_server_does(tablet):
    found = tablet.page.evaluate(WORK_OUT, json.dumps(WORKED_OUT))
    assert found == [expected and pytest.approx(expected, rel=0.003) for *_, expected in WORKED_OUT]


def test_a_five_storey_frame_takes_no_arithmetic_and_under_half_of_47_taps(site, tablet, check_page):
    """Every box is tapped, though the keyboard's own key would go on to the next."""
    page, saved = tablet.page, site.save(**NO_INPUTS)
    tablet.go(f"assess/{saved['id']}")
    page.evaluate(COUNT_TAPS)
    page.click("[data-page=checks]")

    def enter(box, text):
        box.click()
        box.fill(text)

    for key, text in (("bays@x", "4"), ("bay_span@x", "5"), ("bays@y", "۳"), ("bay_span@y", "5")):
        enter(page.locator(f"[name='table-input:{key}']"), text)
    first_row = {"storey_heights_m": "4", "floor_load": "680", "column_side@x": "50", "column_side@y": "50"}
    for key, text in (first_row | {"beam_width": "40", "beam_depth": "60"}).items():
        enter(cell(page, key, 1), text)
    copy = page.locator("[data-question=storey-table] .repeat")
    copy.nth(0).click()
    enter(cell(page, "storey_heights_m", 2), "۳٫۲")
    enter(cell(page, "floor_load", 2), "646")
    copy.nth(1).click()
    enter(cell(page, "floor_load", 5), "510")
    expect(cell(page, "ac_mm2@x", 3)).to_have_attribute("placeholder", "50000")
    expect(page.locator("[data-question=column_shear] .calculated").first).to_contain_text("v = 0.81")
    for check in ("column_shear", "overturning", "foundation_overturning"):
        page.click(f"[data-question={check}] .confirm")
    assert page.evaluate("taps") == 19
    check_page(page)
    tablet.sync()
    answers = {
        key: value["value"] for key, value in site.screening(saved["id"]).items() if key.startswith("answer:")
    }
    assert answers == {
        "answer:column-shear-stress": "non_compliant",
        "answer:column-axial-stress-concrete": "compliant",
        "answer:foundation-overturning": "compliant",
    }


def test_a_block_pastes_a_unit_converts_and_a_warning_is_confirmed(site, tablet):
    page, saved = tablet.page, site.save(**CONCRETE_FRAME | {"input:column_side@x": {"value": [800] * 5}})
    tablet.go(f"assess/{saved['id']}/checks.y")
    height, notice = (
        cell(page, "storey_heights_m", 1),
        page.locator("[data-question=storey-table] [role=status]"),
    )
    height.evaluate(PASTE, "3\t300\n" * 6)
    expect(notice).to_contain_text("Nothing was pasted")
    height.evaluate(PASTE, "ارتفاع\tمساحت\tبار\r\n" + "۳/۵\t1,200\t2\r\n" * 5)
    expect(cell(page, "floor_weights_kn", 5)).to_have_attribute("placeholder", "244.7")
    notice.locator(".undo").click()
    expect(height).to_have_value("4")

    page.select_option("[name='unit:input:storey_heights_m']", "cm")
    expect(cell(page, "storey_heights_m", 2)).to_have_value("320")
    cell(page, "floor_load", 5).fill("2.5")
    shear = page.locator("[data-question=column_shear]")
    warning = page.locator("[data-question=demand] .warning").first
    expect(warning).to_contain_text("Floor weight, storey 5")
    expect(shear.locator(".tag.compliant:visible")).to_have_count(2)
    expect(shear.locator(".confirm")).to_have_count(0)
    warning.locator("input").click()
    expect(shear.locator(".confirm")).to_be_visible()
