import re

import pytest

from tests.support.assessed import pdf_pages, save_assessed
from tests.support.site import SOFT_STOREY


def test_what_if_counts_who_would_move_and_stores_nothing(site):
    for occupants, soft in ((100, True), (30, True), (7, False)):
        site.save(**SOFT_STOREY | {"occupants": occupants, "vertical_irregularity": soft})
    html = site.pages("viewer").get("/what-if?campaign=default&sl=1&sb=2&su=3").text
    assert (
        "From High priority to Very high priority: buildings 2; occupants 130" in html
        and "buildings 2; occupants 130</h2>" in html
    )
    assert site.api("viewer").get("/summary").json()["bands"]["very_high"] == 0


def test_the_map_clusters_by_zoom_and_follows_the_filters(site):
    for latitude, answers in ((35.70, SOFT_STOREY), (35.71, {})):
        site.save(name="A", latitude=latitude, longitude=51.4, **answers)

    def marks(**query):
        return [
            one["bands"]
            for one in site.api("viewer")
            .get("/map", params={"view": "51.3,35.6,51.5,35.8"} | query)
            .json()["marks"]
        ]

    assert (marks(zoom=5), marks(zoom=15), marks(zoom=5, band="high")) == (
        [{"high": 1, "none": 1}],
        [{"high": 1}, {"none": 1}],
        [{"high": 1}],
    )
    assert site.api("viewer").get("/map?view=nan,1,2,3").status_code == 422


@pytest.mark.parametrize("language", ["en", "fa"])
def test_breakdowns_and_the_campaign_report(site, language):
    save_assessed(site, 0, city="Karaj", falling_hazards=["parapet"])
    site.save(**SOFT_STOREY, name="#doubtful *one*", estimated=["vertical_irregularity"])
    html = site.pages("viewer").get("/dashboard/insights").text
    assert re.search(r"Verify: Vertical irregularity", html)
    report = " ".join(pdf_pages(site.api("viewer").get(f"/report.pdf?lang={language}").content))
    assert "doubtful *one" in report and "Karaj" in report
    for part in ("Karaj", "Parapet", "Before 1370", "Liquefaction"):
        assert part in html and (language == "fa" or part in report)
