from playwright.sync_api import expect

from tests.support.commands import larzeh
from tests.support.site import post_form, read_csv
from tests.support.tables import imported

NEEDED = (
    "storeys_above_ground_incl_ground_floor",
    "construction_age",
    "vertical_irregularity",
    "horizontal_irregularity",
)


def test_a_real_survey_is_mapped_unedited_and_the_command_agrees(
    site, samples, open_page, check_page, tmp_path
):
    """Türkiye 2023, by Max Anderson Loake, Kishor Jaiswal and their team (CC BY 4.0)."""
    file, page = samples / "turkiye-2023-survey/survey.xlsx", open_page("manager")
    page.goto("/imports")
    page.set_input_files("[name=file]", file)
    page.click("#upload button.primary")
    page.select_option("[name=column_7]", "soil_type")
    expect(page.locator("[data-value='248.8553772'] select")).to_have_value("III")
    expect(page.locator("[data-value='RC MRF (4-7 Storeys)']")).to_contain_text("Rows: 234")
    check_page(page)
    page.locator("[data-value^='Column with slab'] select").select_option("C3")
    for other in page.locator(".placing.unreadable select").all():
        if not other.input_value():
            other.select_option("-")
    page.click("#apply-values")
    expect(page.locator("#faults")).to_have_count(0)
    page.select_option("[name=constant_supervised]", "yes")
    page.click("#apply-constants")
    # Row 2: C1, 4 storeys, 2001 to 2018, regular, soil III. 2001 is 1380, so 2.5 + 0.4 + 0.1 - 0.6.
    expect(page.locator("#preview .chip").first).to_have_text("Moderate priority, S = 2.4")
    expect(page.locator("#job")).to_have_attribute("data-status", "checked")
    page.click("#store")
    expect(page.locator("#undo")).to_be_visible(timeout=60_000)
    with page.expect_download() as download:
        page.click("#mapping")

    source = read_csv((samples / "turkiye-2023-survey/survey.csv").read_bytes())
    scored = read_csv(larzeh("score", file, "--mapping", download.value.path()).stdout)
    is_due = [row["structure_type"].startswith("RC") and all(row[name] for name in NEEDED) for row in source]
    assert sum(is_due) > 450 and all(row["score"] for row, due in zip(scored, is_due, strict=True) if due)
    stored = read_csv(site.api("viewer").get("/export.csv").content)
    told_apart = ("latitude", "own:photos_building_id", "score", "masonry_score", "priority", "estimated")
    assert sorted([row[name] for name in told_apart] for row in stored) == sorted(
        [row[name] for name in told_apart] for row in scored
    )


def test_a_lists_facts_and_own_fields_are_asked_offline(site, tablet, check_page):
    pages, page = site.pages("manager"), tablet.page
    imported(pages, "ref,name,storeys,year built,School level\n1,Sarv,5,1996-2000,primary\n2,Yas,,,primary\n")
    address = f"/campaigns/{site.campaign_id('default')}/own-fields"
    post_form(
        pages, address, heading="School level", kind="choice", choices="primary\nsecondary", on_tablet="yes"
    )
    post_form(pages, address, heading="Classes", kind="number", on_tablet="yes")
    post_form(pages, "/assignments", assignee=site.actor("surveyor").id, scope="all")
    tablet.sync()
    tablet.set_offline(True)
    tablet.go()
    page.click("#assigned >> text=Sarv")
    tablet.step("structure")
    expect(page.locator("#storeys")).to_have_value("5")
    tablet.tap("system_x", "ADOBE")
    tablet.step("use")
    expect(page.locator("[name='own:School level'][aria-pressed=true]")).to_have_text("primary")
    check_page(page)
    tablet.tap("own:School level", "secondary")
    page.fill("[name='own:Classes']", "۱۲")
    tablet.step("pictures")
    tablet.add_photo()
    tablet.finish()
    tablet.set_offline(False)
    tablet.expect_state("sent")
    [sarv] = site.buildings(q="Sarv")
    assert (sarv["own:School level"], sarv["own:Classes"], sarv["construction_year"]) == (
        "secondary",
        12,
        1375,
    )
    assert sarv["estimate_notes"] == "construction_year: From the office's list"
