"""What a client is handed."""

import re

import pytest

from tests.support.assessed import each_storey, pdf_pages
from tests.support.companions import HOSPITAL, component
from tests.support.conclusions import CHECKED, HIGH, failing
from tests.support.frames import CONCRETE_FRAME
from tests.support.site import new_id, post_form


def pages_of(site, **answers):
    saved = site.save(campaign="schools", **answers)
    pdf = site.api("viewer").get(f"/screenings/{saved['id']}/report.pdf?lang=en").content
    return [re.sub("[\u2066-\u2069\u202a-\u202e]", "", page) for page in pdf_pages(pdf)]


def test_the_summary_says_what_was_found_and_who_signs(site):
    details = {"client": "Schools Board", "consulting_firm": "Quake & Co", "performance_level": "LS"}
    post_form(site.pages("manager"), f"/campaigns/{site.campaign_id('schools')}/details", **details)
    post_form(site.pages("surveyor"), "/account/licence", licence_number="۱۰-۳-۴۵۶")
    found = (
        failing(CHECKED)
        | failing("urm-parapets", measured="3.4")
        | {"answer:mass": "compliant", "probe:mass": True}
    )
    named = {
        "name": "Sarv",
        "ref": "A7",
        "assessor": "surveyor",
        "decision": "drop",
        "construction_year": 1375,
    }
    pages = pages_of(site, **CONCRETE_FRAME | found | named)
    for part in (
        "Client: Schools Board",
        "Consulting firm: Quake & Co",
        "High priority",
        "more lenient than the suggestion: No reason is given",
        "Direction X: v = 0.815",
        "> 0.6211 MPa, in storey 1",
        "Value found: 3.4",
        "at most 2.5",
        "Probes or tests with no result: Mass",
        "Licence number: 10-3-456",
    ):
        assert part in pages[1]
    assert pages[1].count("Signature and date") == 2 and "Not met" not in " ".join(pages)
    assert all("Sarv | Site code: A7" in page for page in pages)


def test_equal_directions_print_once_and_the_appendix_holds_only_what_was_used(site):
    square = CONCRETE_FRAME | {"input:bays@x": 3}
    text = " ".join(pages_of(site, **square))
    assert "Shear stress in columns (both directions)" in text and "Larzeh's default, assumed" in text
    appendix = text.partition("Appendix")[2]
    assert "number of beams" in appendix and "110 MPa" not in appendix and "unknown soil" not in appendix
    oblong = " ".join(pages_of(site, **square | {"input:column_side@y": each_storey(40, "cm")}))
    assert (
        "Drift of a moment frame (Direction Y)" in oblong and "Base shear and storey shears (both" in oblong
    )


@pytest.mark.parametrize(
    ("answers", "parts"),
    [
        (
            HIGH
            | {"estimated": ["storeys", "vertical_irregularity", "construction_year"], "soil_type": None},
            ["Storeys: 3 *", "Vertical irregularity *", "1st edition *", "Soil IV *", "Soil type *"],
        ),
        (
            {"system_x": ["ADOBE"], "system_y": ["URM", "STONE"]},
            ["Direction X: Adobe", "Direction Y: Unreinforced"],
        ),
    ],
)
def test_page_one_marks_estimates_and_names_both_systems(site, answers, parts):
    page = pages_of(site, **answers)[0]
    assert [part for part in parts if part not in page] == []


def test_a_component_with_no_anchorage_is_a_finding_even_before_its_forces_are_known(site):
    loose = component(new_id(), anchorage="none", weight=None) | {"companion:components": True}
    saved = site.save(**HOSPITAL | loose)
    register = (
        site.api("viewer").get(f"/screenings/{saved['id']}/companions").json()["companions"]["components"]
    )
    [panel] = register["calculations"]
    assert (register["findings"], panel["state"]) == (1, "non_compliant")
    assert {"Operating weight", "Friction coefficient"} <= {
        text["en"].partition(":")[0] for text in panel["missing"]
    }
