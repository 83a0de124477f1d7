"""One manager, 2,000 schools in 14 counties and 8 surveyors: from the empty installation to the brief."""

import random
import re
from collections import Counter
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from app.formats.tables.reading import read_table
from app.i18n.display import number
from app.services.accounts.credentials import create_token
from app.services.accounts.users import open_setup
from app.services.demo.invented_buildings import invented_building
from tests.support.images import quartered
from tests.support.office import pdf_text, words
from tests.support.site import PASSWORD, SOFT_STOREY, Site, new_id
from tests.support.tables import as_workbook
from tests.support.tablet import photo_file

COUNTIES = [
    *("کاشان", "نطنز", "اردستان", "نایین", "گلپایگان", "خوانسار", "سمیرم"),
    *("شهرضا", "مبارکه", "لنجان", "فریدن", "چادگان", "دهاقان", "برخوار"),
]
TEAMS = [f"team{index}" for index in range(1, 9)]


@pytest.fixture
def site(tmp_path, monkeypatch):
    monkeypatch.setenv("LARZEH_DATABASE_URL", "")
    with Site(tmp_path, {}) as empty:
        yield empty


class Manager:
    """Counts the clicks of each task. Choosing from a list takes two, and typing into a box takes one."""

    def __init__(self, page, look):
        self.page, self.look, self.clicks, self.task = page, look, Counter(), "set up"

    def click(self, selector):
        self.clicks[self.task] += 1
        self.page.locator(selector).first.click()

    def go(self, selector, *, asks=False):
        self.clicks[self.task] += asks
        with self.page.expect_navigation():
            self.click(selector)

    def choose(self, selector, *value, **label):
        self.clicks[self.task] += 2
        self.page.select_option(selector, *value, **label)

    def type(self, selector, text):
        self.clicks[self.task] += 1
        self.page.fill(selector, text)

    def download(self, selector):
        with self.page.expect_download() as download:
            self.click(selector)
        return download.value.path().read_bytes()

    def sees(self, selector, text):
        expect(self.page.locator(selector).first).to_contain_text(text, timeout=60_000)


def the_ministrys_list():
    rows = [["کد مدرسه", "نام مدرسه", "شهرستان", "تعداد دانش‌آموز", "مقطع"]]
    for index in range(2000):
        # Some are named after another county, which a search would confuse.
        name = f"دبستان {COUNTIES[0] if index % 10 == 1 else 'سرو'} {index}"
        rows.append(
            [
                f"{index:04}",
                name,
                COUNTIES[index % 14],
                40 + index % 300,
                ("ابتدایی", "متوسطه")[index % 3 == 0],
            ]
        )
    return {"name": "مدارس.xlsx", "mimeType": "application/octet-stream", "buffer": as_workbook(rows)}


def set_up(site, manager):
    page = manager.page
    page.goto(f"/setup/{open_setup(site.larzeh)}")
    for name, text in {"username": "admin", "password": PASSWORD, "password_again": PASSWORD}.items():
        manager.type(f"[name={name}]", text)
    manager.go("main button")
    page.goto("/campaigns")
    manager.type("[name=name]", "مدارس استان ۱۴۰۵")
    manager.go("main button.primary")
    manager.type("[name=client]", "ادارهٔ کل نوسازی مدارس استان")
    manager.click("#details button")
    page.set_input_files("#logo [name=file]", photo_file())
    manager.click("#logo button")
    expect(page.locator("#logo img")).to_be_visible()
    manager.go("#add-users")
    manager.type("[name=lines]", "\n".join(f"{name} گروه {name[-1]}" for name in TEAMS))
    manager.click("#several button")
    expect(page.locator("#passwords .password")).to_have_count(8, timeout=60_000)
    manager.look(page)
    site.tokens |= {name: create_token(site.larzeh, site.actor(name), "tests") for name in ("admin", *TEAMS)}
    manager.go("nav [href='/imports']")
    page.set_input_files("[name=file]", the_ministrys_list())
    manager.go("#upload button.primary")
    manager.go("#store")
    manager.sees("#undo", "")
    manager.go("#verdict a.primary")


def give_county(manager, county, team):
    manager.choose("[name=county]", county)
    expect(manager.page.locator("#assign")).to_have_attribute("action", re.compile(quote(county)))
    manager.choose("#assign [name=assignee]", label=f"گروه {team}")
    manager.go("#assign [value=all]")


def survey(site):
    """Team 1 screens 48 schools of its county, all on the wrong soil, and team 2 some of every other."""
    rng, campaign = random.Random(364), site.buildings(limit=1)[0]["campaign"]
    for index in range(0, 48 * 14, 14):
        site.save(
            "team1",
            campaign=campaign,
            ref=f"{index:04}",
            **SOFT_STOREY | {"soil_type": "I", "construction_year": 1360},
        )
    for index in (index for index in rng.sample(range(2000), 60) if index % 14):
        found = {
            name: one for name, one in invented_building(index).items() if name in (*SOFT_STOREY, "roof_type")
        }
        photo = f"photo:{new_id()}"
        saved = site.save(
            "team2", campaign=campaign, ref=f"{index:04}", **found, **{photo: {"is_sketch": False}}
        )
        site.api("team2").put(
            f"/screenings/{saved['id']}/photos/{photo[6:]}", content=quartered() + bytes(index)
        )
    return campaign


def run(site, open_page, look):
    manager = Manager(open_page(language="fa"), look)
    page = manager.page
    set_up(site, manager)

    manager.task = "give a county"
    give_county(manager, COUNTIES[0], 1)
    manager.task = "take it from someone, and undo"
    manager.choose("#assign [name=assignee]", label="گروه 3")
    manager.go("#assign [value=all]")
    manager.sees("#preview", "۱۴۳ ساختمان از دیگران")
    look(page)
    manager.go("#confirm")
    manager.go("#undo")
    assert {one["county"] for one in site.buildings(assignee=site.actor("team1").id)} == {COUNTIES[0]}
    assert len(site.buildings(assignee=site.actor("team1").id)) == 143
    survey(site)

    page.goto("/dashboard")
    manager.task = "freeze"
    manager.go("[href^='/dashboard/changes']")
    manager.type("#freeze [name=name]", "پایان آبان")
    manager.go("#freeze button")

    page.goto("/dashboard")
    manager.task = "fix the soil"
    manager.choose("[name=county]", COUNTIES[0])
    manager.sees("#ranking h2", "۱۴۳")
    manager.click("#count-high")
    manager.sees("#ranking h2", "۴۸")
    manager.go("#other-changes")
    with page.expect_navigation():
        manager.choose("[name=field]", "soil_type")
    manager.choose("#change [name=soil_type]", "III")
    # 0.2 on rock, and 0.6 less on soil III.
    manager.sees("#preview .tally", "به اولویت بسیار زیاد ۴۸")
    look(page)
    manager.go("#confirm")

    page.goto("/dashboard")
    manager.task = "what changed"
    manager.go("[href^='/dashboard/changes']")
    manager.sees("#list-moved", "۴۸")
    manager.sees("#changes td.step", "نوع خاک")
    look(page)

    page.goto("/dashboard")
    manager.task = "approve all with no flag"
    manager.go("nav [href='/review']")
    look(page)
    manager.go("#approve-unflagged", asks=True)
    unflagged = len(site.buildings(review="approved"))
    manager.task = "review three with their photos"
    manager.choose("[name=surveyor]", label="گروه 2")
    expect(page.locator("#start-review")).to_have_attribute("href", re.compile("surveyor="))
    manager.go("#start-review")
    for _ in range(3):
        expect(page.locator("#pictures img").first).to_be_in_viewport()
        manager.go("#review [value=approved]")
    look(page)
    assert unflagged > 0 and len(site.buildings(review="approved")) == unflagged + 3

    page.goto("/dashboard")
    manager.task = "the first twenty"
    expect(page.locator(".ranking tbody tr").nth(2)).to_be_in_viewport()
    look(page)
    manager.task = "pupils at risk by county"
    manager.go("[href^='/dashboard/table']")
    expect(page.locator(".crosstab tbody tr")).to_have_count(14)
    at_risk = words(page.inner_text(".crosstab tfoot .at-risk"))
    look(page)
    manager.task = "who is behind"
    manager.go("[href^='/dashboard/insights']")
    expect(page.locator("#progress tr[data-user]")).to_have_count(8)
    look(page)
    manager.task = "the workbook"
    manager.click("#more-exports summary")
    workbook = manager.download("#workbook")
    page.reload()
    manager.task = "the brief"
    manager.click("#more-exports summary")
    return manager, at_risk, workbook, manager.download("#brief")


def test_a_province_is_run_in_a_few_clicks_each(site, open_page, check_page):
    manager, at_risk, workbook, brief = run(site, open_page, check_page)
    expected = sum(
        one["occupants"] for level in ("very_high", "high") for one in site.buildings(priority=level)
    )
    assert at_risk == number(expected, "fa") and len(pdf_text(brief)) == 2
    assert f"{expected:,}" in pdf_text(site.api("admin").get("/brief.pdf?lang=en").content)[0]
    assert len(list(read_table(workbook).rows)) == 2000
    del manager.clicks["set up"]
    assert max(manager.clicks.values()) <= 9, manager.clicks
