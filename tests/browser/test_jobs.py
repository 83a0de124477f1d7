import threading

import pytest
from playwright.sync_api import expect

from app.services.exporting import export_files
from app.web import jobs
from tests.support.site import SOFT_STOREY, read_csv


@pytest.mark.parametrize("language", ["fa", "en"])
def test_a_slow_export_shows_its_progress_and_then_downloads_by_itself(
    site, open_page, check_page, monkeypatch, language
):
    site.save(campaign="schools", name="Yas", **SOFT_STOREY)
    is_released, listed_values = threading.Event(), export_files.listed_values
    monkeypatch.setattr(
        export_files, "listed_values", lambda *row: is_released.wait(30) and listed_values(*row)
    )
    monkeypatch.setattr(jobs, "IMMEDIATE_SECONDS", 0)
    page, link = open_page("manager", language), "[hx-post^='/jobs/export.csv']"
    page.goto("/dashboard?campaign=schools")
    page.click(f"details:has({link}) > summary")
    page.click(link)
    expect(page.locator("#job progress")).to_be_visible()
    with page.expect_download() as download:
        is_released.set()
    assert [row["name"] for row in read_csv(download.value.path().read_bytes())] == ["Yas"]
    check_page(page)
    page.click("#jobs")
    expect(page.locator("#log [href$='/file']")).to_be_visible()
    check_page(page)
