import pytest
from playwright.sync_api import expect

from tests.support.programmes import store_example


@pytest.mark.parametrize(
    ("language", "reached", "done"),
    [("en", ["860", "1,600"], "Replaced"), ("fa", ["۸۶۰", "۱٬۶۰۰"], "نوسازی‌شده")],
)
def test_from_budgets_to_an_adopted_programme_to_a_building_marked_done(
    site, open_page, check_page, language, reached, done
):
    store_example(site)
    page = open_page("manager", language)
    page.goto("/dashboard?campaign=schools")
    page.click("nav [href='/programmes']")
    page.click("#new-programme")
    page.fill("#create [name=name]", "برنامهٔ دوساله")
    page.click("#create .primary")
    page.select_option("[name=year_count]", "2")
    expect(page.locator(".budgets tr")).to_have_count(3)
    page.wait_for_load_state()
    typed = {
        "years.0.works_budget": "۲۰۰٬۰۰۰",
        "years.1.works_budget": "much",
        "rates.retrofit": "80",
        "rates.replace": "200",
        "price_rise_percent": "25",
    }
    for name, value in typed.items():
        page.fill(f"[name='{name}']", value)
    expect(page.locator("[name='years.1.works_budget']")).to_have_attribute("aria-invalid", "true")
    page.fill("[name='years.1.works_budget']", "250,000")
    page.keyboard.press("Tab")
    expect(page.locator(".reached")).to_have_text(reached)
    check_page(page)

    page.click("#strategy-priority .adopt")
    expect(page.locator("#progress")).to_be_visible()
    page.click("#buildings >> text=School A")
    page.select_option("#follow-up [name=status]", "done")
    page.select_option("#follow-up [name=result]", "replaced")
    page.click("#record")
    expect(page.locator("#priority .chip.closed")).to_be_visible()
    check_page(page)
    page.click("#follow-up .notice a")
    expect(page.locator("#buildings tr", has_text="School A")).to_contain_text(done)
    with page.expect_download() as download:
        page.click("#pdf")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    check_page(page)

    page.goto("/dashboard")
    expect(page.locator("#over-time li")).to_have_count(2)
    page.click("#more-exports summary")
    page.click("#connect")
    page.fill("#new-link [name=name]", "Ministry")
    page.click("#new-link button")
    assert site.client(auth=("", page.inner_text("#token"))).get(page.inner_text("#ogc-address")).is_success
    check_page(page)
