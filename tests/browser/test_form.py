import pytest
from playwright.sync_api import expect

from tests.support.images import UPRIGHT, opened, quartered, quarters
from tests.support.tablet import Tablet, photo_file

# Where the minus of a number is drawn, less where its first digit is.
SIGN_OFFSET = """(number) => {
  const left = (at) => {
    const range = new Range();
    range.setStart(number.firstChild, at);
    range.setEnd(number.firstChild, at + 1);
    return range.getBoundingClientRect().left;
  };
  return left(0) - left(1);
}"""


def test_finishing_names_each_gap_and_takes_a_reason_for_missing_pictures(site, tablet):
    page = tablet.page
    screening_id = tablet.start("A")
    tablet.answer()
    page.click("[data-question=vertical_irregularity] .estimate")
    expect(page.locator("#score .range")).to_have_text("Range: 0.9 to 2.4")
    tablet.step("finish")
    page.click("#finish")
    gaps = ["Vertical irregularity needs a remark.", "Add a photo", "Add a plan sketch"]
    expect(page.locator("#gaps a")).to_contain_text(gaps)
    expect(page.locator("#result .notice:visible")).to_contain_text("Vertical irregularity")
    page.click("#gaps a")
    page.fill("[name=note_vertical_irregularity]", "Shops were shut")
    tablet.step("pictures")
    page.fill("#no_photo_reason", "Not allowed")
    page.set_input_files("#paper-sketch-gallery", photo_file())
    tablet.finish()
    tablet.expect_state("sent")
    saved = site.screening(screening_id)
    assert (saved["status"], saved["estimate_notes"]) == (
        "submitted",
        "vertical_irregularity: Shops were shut",
    )
    assert [photo["is_sketch"] for photo in saved["photos"]] == [True]


def test_a_low_building_on_unknown_soil_is_asked_its_height(tablet):
    tablet.start("A")
    tablet.answer(storeys="2")
    tablet.tap("soil_type", "unknown")
    # 2.5 - 1.5 + 0.1, less 0.6 for soil III or 1.2 for soil IV
    expect(tablet.page.locator("#score .big-score")).to_have_text("S = 0.5")
    tablet.page.fill("#height_m", "۸٫۵")
    expect(tablet.page.locator("#score .big-score")).to_have_text("S = -0.1")


def test_timber_takes_a_short_form_and_a_failed_visit_a_shorter_one(site, tablet):
    page = tablet.page
    tablet.start("Timber")
    tablet.step("structure")
    page.click("summary >> nth=0")
    tablet.tap("system_x", "TIMBER")
    expect(page.locator("[data-step=features]")).to_have_count(0)
    tablet.step("pictures")
    tablet.add_photo()
    tablet.finish()
    tablet.start("Locked")
    tablet.tap("visit_result", "no_access")
    expect(page.locator("[data-step]")).to_have_count(3)
    tablet.finish()
    tablet.expect_state("sent")
    assert [(one["outcome"], one["reason"]) for one in site.buildings()] == [
        ("out_of_scope", "other_system"),
        ("not_surveyed", "no_access"),
    ]


def test_the_next_block_takes_over_the_site_but_not_the_structure(site, tablet):
    first = tablet.screen("School")
    tablet.edit(first, "site")
    tablet.page.fill("#ref", "۴۴")
    tablet.page.fill("#address", "Sarv Street")
    tablet.finish()
    tablet.page.click("#next-block")
    expect(tablet.page.locator("#block")).to_have_value("2")
    second = tablet.screening_id
    tablet.page.fill("#city", "Karaj")
    tablet.sync()
    block = site.screening(second)
    assert [block[name] for name in ("ref", "name", "address", "soil_type")] == [
        "44",
        "School",
        "Sarv Street",
        "III",
    ]
    assert (block["system_x"], block["storeys"], block["photos"]) == ([], None, [])


def test_switching_language_offline_loses_and_converts_nothing(site, open_page):
    tablet = Tablet(open_page("surveyor", "fa"), site.url).open()
    page = tablet.page
    tablet.set_offline(True)
    screening_id = tablet.start("الف")
    tablet.answer(year="۱۳۶۵")
    tablet.step("finish")
    page.fill("#visit_date", "۱۴۰۴/۱۲/۳۰")
    page.locator("#visit_date").blur()
    expect(page.locator("#visit_date-error")).to_contain_text("در تقویم نیست")
    page.fill("#visit_date", "1404/01/15")
    page.click("text=تقویم >> visible=true")
    page.get_by_label("ماه قبل").click()
    page.locator(".days button").last.click()
    # 2.5 + 0.4 - 1.5 - 1.2 - 0.6
    for day, score in (("1403/12/30", "S = -0.4"), ("۱۴۰۳/۱۲/۳۰", "S = -۰٫۴")):
        page.click("#language")
        expect(page.locator("#visit_date")).to_have_value(day)
        expect(page.locator("#score .big-score")).to_have_text(score)
    negatives = page.locator("bdi[dir=ltr]:text-matches('^-')").all()
    assert len(negatives) >= 8 and all(number.evaluate(SIGN_OFFSET) < 0 for number in negatives)
    tablet.set_offline(False)
    tablet.sync()
    saved = site.screening(screening_id)
    assert (saved["visit_date"], saved["construction_year"], saved["score"]) == ("2025-03-20", 1365, -0.4)


def test_photos_of_each_orientation_are_upright_here_and_on_the_server(site, tablet):
    screening_id = tablet.start("A")
    tablet.step("pictures")
    for orientation in range(1, 9):
        tablet.add_photo(quartered(orientation=orientation))
    expect(tablet.page.locator(".photo img")).to_have_count(8)
    previews = [image.screenshot() for image in tablet.page.locator(".photo img").all()]
    tablet.sync()
    assert [quarters(image) for image in previews + site.photos(screening_id)] == [UPRIGHT] * 16


def test_a_heic_photo_is_queued_as_it_is_and_arrives_upright(site, tablet):
    screening_id = tablet.start("A")
    tablet.step("pictures")
    tablet.add_photo(quartered(kind="HEIF", orientation=6), "IMG_1.HEIC")
    tablet.sync()
    tablet.edit(screening_id, "pictures")
    preview = tablet.page.locator(".photo img").screenshot()
    assert [quarters(image) for image in (preview, *site.photos(screening_id))] == [UPRIGHT] * 2


def test_a_huge_photo_is_shrunk_with_no_full_size_canvas(site, tablet):
    tablet.page.evaluate("""() => {
      const getContext = HTMLCanvasElement.prototype.getContext;
      window.canvasAreas = [];
      HTMLCanvasElement.prototype.getContext = function (...rest) {
        canvasAreas.push(this.width * this.height);
        return getContext.apply(this, rest);
      };
    }""")
    screening_id = tablet.start("A")
    tablet.step("pictures")
    tablet.add_photo(quartered((8000, 6000)))
    tablet.sync()
    [served] = site.photos(screening_id)
    assert (quarters(served), opened(served).size) == (UPRIGHT, (2048, 1536))
    assert max(tablet.page.evaluate("canvasAreas")) == 2048 * 1536


@pytest.mark.parametrize(
    ("size", "content", "message"),
    [
        (25 * 1024 * 1024 + 1, quartered(), "x.jpg is larger than the limit of 25 MB."),
        (9, b"text", "x.jpg is not a JPEG"),
    ],
    ids=["too large", "no image"],
)
def test_a_file_that_cannot_be_used_is_named_and_the_survey_is_kept(
    site, tablet, tmp_path, size, content, message
):
    screening_id = tablet.start("A")
    tablet.step("pictures")
    (tmp_path / "x.jpg").write_bytes(content.ljust(size))
    tablet.page.set_input_files("#photo-gallery", tmp_path / "x.jpg")
    expect(tablet.page.locator("main .notice.bad")).to_contain_text(message)
    tablet.sync()
    assert (site.screening(screening_id)["name"], site.screening(screening_id)["photos"]) == ("A", [])


def test_a_second_building_under_one_code_is_asked_for_its_block(site, tablet):
    for name in ("Classrooms", "Gym"):
        tablet.start(name)
        tablet.page.fill("#ref", "Z9")
        tablet.tap("visit_result", "no_access")
        tablet.step("finish")
        tablet.page.evaluate("() => { window.confirm = () => false }")
        tablet.page.click("#finish")
        expect(
            tablet.page.locator("#delivery" if name == "Classrooms" else "[data-question=block].wanted")
        ).to_be_visible()


def test_a_stray_tap_on_a_finished_screening_never_takes_its_score_away(site, tablet):
    screening_id = tablet.screen("A")
    tablet.expect_state("sent")
    tablet.edit(screening_id, "features")
    tablet.tap("supervised", True)
    tablet.sync(until="unsent")
    expect(tablet.page.locator("#unsent .error")).to_contain_text("consultant or supervisor")
    assert site.buildings()[0]["score"] == 0.9


def test_correcting_a_gregorian_year_takes_its_mark_away(tablet):
    tablet.start("A")
    tablet.answer(year="1996")
    mark = tablet.page.locator("[data-question=construction_year] .estimate")
    expect(mark).to_have_attribute("aria-pressed", "true")
    tablet.page.fill("#construction_year", "1376")
    expect(mark).to_have_attribute("aria-pressed", "false")


def test_reload_keeps_a_new_form_and_back_only_closes_the_drawing(tablet):
    tablet.page.click("#new")
    tablet.page.reload()
    tablet.step("pictures")
    tablet.page.click("#sketch_plan")
    tablet.page.go_back()
    expect(tablet.page.locator(".editor")).to_have_count(0)
    expect(tablet.page.locator("[data-step=pictures][aria-current]")).to_be_visible()
