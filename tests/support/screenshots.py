"""Take the README's screenshots from the running product: `make screenshots`."""

import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from app.services.accounts.access import COMMAND_LINE
from app.services.demo.invented_buildings import add_demo
from tests.support.chromium import FLAGS, find_chromium
from tests.support.images import opened
from tests.support.programmes import set_terms
from tests.support.site import Site, post_form, prepare_folder
from tests.support.tablet import Tablet

FOLDER = Path(__file__).parents[2] / "docs" / "images"


def open_page(browser, site, who, language, width, height):
    context = browser.new_context(viewport={"width": width, "height": height}, base_url=site.url)
    cookies = site.login_cookies(who) | {"larzeh_language": language}
    context.add_cookies([{"name": name, "value": value, "url": site.url} for name, value in cookies.items()])
    return context.new_page()


def keep(page, name):
    FOLDER.mkdir(exist_ok=True)
    opened(page.screenshot()).save(FOLDER / f"{name}.webp", quality=88)


with (
    tempfile.TemporaryDirectory() as data,
    Site(Path(data), prepare_folder(Path(data))) as site,
    sync_playwright() as playwright,
):
    add_demo(site.larzeh, COMMAND_LINE, 240)
    browser = playwright.chromium.launch(executable_path=find_chromium(playwright), args=FLAGS)
    tablet = Tablet(open_page(browser, site, "surveyor", "fa", 800, 1100), site.url).open()
    tablet.start("دبستان سپیدار")
    tablet.answer()
    tablet.step("structure")
    tablet.expect_state("sent", timeout=20_000)
    keep(tablet.page, "field-form")
    office = open_page(browser, site, "admin", "en", 1280, 1100)
    office.goto("/dashboard")
    keep(office, "dashboard")
    pages = site.pages("admin")
    programme = post_form(pages, "/programmes?campaign=Demo", name="Three-year programme").headers[
        "hx-redirect"
    ]
    set_terms(
        pages,
        programme,
        (900_000, 1_200_000, 1_500_000),
        minimum_by="province",
        **{"rates.study": 3, "years.0.study_budget": 20_000},
    )
    office.goto(programme)
    keep(office, "programme")
