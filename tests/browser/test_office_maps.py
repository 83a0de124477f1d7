from playwright.sync_api import expect

from tests.support.maps import HERE, counties, pmtiles
from tests.support.site import SOFT_STOREY


def test_the_administrator_loads_streets_and_counties_and_the_pages_draw_on_them(site, open_page, check_page):
    saved = site.save(**HERE, **SOFT_STOREY)
    site.save(**HERE, **SOFT_STOREY | {"vertical_irregularity": False})
    site.save(latitude=35.2, longitude=51.2, visit_result="no_access")
    page = open_page("admin")
    page.goto("/server")
    for part, content in (("basemap", pmtiles()), ("areas", counties())):
        page.set_input_files(
            f"#{part} [name=file]", {"name": part, "mimeType": "text/plain", "buffer": content}
        )
        with page.expect_navigation():
            page.click(f"#{part} button >> nth=-1")
    page.select_option("[name=county]", "NAME_2")
    page.fill("[name=credit]", "<i>Survey</i> 1404")
    page.click("#areas button")
    expect(page.locator("#areas")).to_contain_text("Areas: 2")
    check_page(page)

    page.goto("/dashboard/map")
    expect(page.locator(".county.shade-2")).to_have_count(1)
    expect(page.locator(".county.shade-none")).to_have_count(1)
    expect(page.locator(".leaflet-control-attribution")).to_have_text("© Invented <b>, <i>Survey</i> 1404")
    page.locator(".county.shade-2").dispatch_event("click")
    expect(page.locator(".leaflet-popup-content")).to_contain_text("high priority: 1 of 2")
    check_page(page)
    page.goto(f"/buildings/{saved['building_id']}")
    expect(page.locator("#place canvas.leaflet-tile-loaded").first).to_be_visible()
