import re

import pytest

from app.web.guide_pages import guide_pages

PAGES = "dashboard dashboard/insights dashboard/changes review imports bulk"
PAGES += " campaigns log users what-if component-force"


@pytest.mark.parametrize("language", ["fa", "en"])
def test_every_office_page_links_to_a_section_that_the_guide_has(site, language):
    pages = site.pages("admin", language)
    for path in PAGES.split():
        address, section = re.search(
            r'id="guide" href="([^#]+)#([^"]+)"', pages.get(f"/{path}").text
        ).groups()
        assert f'<h2 id="{section}">' in pages.get(address).text and ("/fa/" in address) == (language == "fa")


def test_every_page_of_the_docs_is_served_and_nothing_else(site):
    pages = site.pages("viewer")
    assert {pages.get(f"/guide/{name}").status_code for name in guide_pages()} == {200}
    assert {pages.get(f"/guide/{name}").status_code for name in ("..%2FREADME.md", "images", "")} == {404}
