import re

import pytest
from playwright.sync_api import expect

from app.services.accounts.access import COMMAND_LINE
from app.services.demo.invented_buildings import add_demo
from tests.support.site import PASSWORD
from tests.support.tablet import log_in


@pytest.fixture
def dashboard(site, open_page):
    add_demo(site.larzeh, COMMAND_LINE, 60)
    page = open_page("admin")
    page.goto("/dashboard")
    page.click("#more-filters summary")
    return page


def expect_whole_page_of(page, system):
    expect(page.locator(".masthead")).to_have_count(1)
    expect(page.locator("select[name=system]")).to_have_value(system)
    expect(page.locator(".bars li")).to_have_count(1)
    expect(page.locator(".bars li")).to_contain_text(system)


def test_an_expired_login_gives_a_whole_login_page_and_then_the_same_view(site, dashboard):
    site.expire_logins()
    dashboard.select_option("[name=system]", "C1")
    expect(dashboard).to_have_url(re.compile("/login"))
    expect(dashboard.locator("#results")).to_have_count(0)
    log_in(dashboard, "admin")
    expect_whole_page_of(dashboard, "C1")


def test_back_keeps_each_filter_with_no_history_cache(dashboard):
    for system in ("S2", "C1"):
        dashboard.select_option("[name=system]", system)
        expect(dashboard).to_have_url(re.compile(rf"/dashboard\?campaign=[\w-]+&system={system}$"))
    dashboard.click(".ranking .name a")
    expect(dashboard.locator("#result")).to_be_visible()
    dashboard.evaluate("sessionStorage.clear()")
    for system in ("C1", "S2"):
        dashboard.go_back()
        expect_whole_page_of(dashboard, system)


def test_a_count_narrows_the_list_and_stays_while_other_filters_change(site, dashboard):
    dashboard.click("#count-high")
    expect(dashboard.locator("#count-high[aria-current]")).to_be_visible()
    dashboard.select_option("[name=importance_group]", "2")
    expected = min(25, len(site.buildings(priority="high", importance_group=2)))
    expect(dashboard.locator(".ranking .chip")).to_have_text(["High priority"] * expected)
    expect(dashboard.locator(".ranking td:nth-child(6)")).to_have_text(["2"] * expected)


def test_paging_goes_on_with_the_ranks(dashboard):
    dashboard.click(".pager >> text=Next")
    expect(dashboard.locator(".ranking td").first).to_have_text("26")
    expect(dashboard).to_have_url(re.compile(r"page=2$"))


def test_a_form_keeps_what_was_typed_through_a_refusal_and_a_lost_connection(site, open_page):
    page = open_page("admin")
    page.goto("/users")
    form = page.locator("#new-user")
    form.locator("[name=password]").fill(PASSWORD)
    form.locator("button").click()
    expect(form.locator("[name=username] + .error")).to_contain_text("2 to 40 letters")
    form.locator("[name=username]").fill("team1")
    page.context.set_offline(True)
    form.locator("button").click()
    expect(page.locator("#connection")).to_be_visible()
    expect(form.locator("[name=password]")).to_have_value(PASSWORD)
    page.context.set_offline(False)
    form.locator("button").click()
    expect(page.locator(".notice.good")).to_have_text("Saved.")
    assert site.actor("team1").role == "surveyor"


def test_an_edit_from_the_buildings_page_shows_on_going_back(site, open_page):
    page = open_page("manager")
    page.goto(f"/buildings/{site.save(name='Before')['building_id']}")
    page.click("text=Edit")
    page.fill("#name", "After")
    expect(page.locator("#outbox")).to_have_attribute("data-state", "sent")
    page.click("#back-to-office")
    expect(page.locator("h1")).to_have_text("After")


def test_saving_one_of_a_campaigns_forms_keeps_the_others_ticks(site, open_page):
    page = open_page("manager")
    page.goto(f"/campaigns/{site.campaign_id('schools')}")
    page.check("[name=companion][value=hospital]")
    page.click("#members button")
    expect(page.locator(".notice.good")).to_have_text("Saved.")
    page.click("#companions button")
    expect(page.locator("[name=companion]:checked")).to_have_count(2)
