import re

import pytest

from tests.support.assessed import (
    TWO_SYSTEMS,
    WORKED_BUILDING,
    each_storey,
    from_pdf,
    pdf_pages,
    save_assessed,
)
from tests.support.site import SOFT_STOREY, faults, new_id, read_csv

MARKUP = '#read("/etc/hostname") *bold* $x^2$ <b> @ref \\ ] // =end'


def assessment(site, **changes):
    saved = site.save(**TWO_SYSTEMS | changes)
    found = site.api("viewer").get(f"/screenings/{saved['id']}/assessment").json()
    return found, {(panel["calculator"], panel["direction"]): panel for panel in found["calculations"]}


def report(site, screening_id, language="en"):
    response = site.api("viewer").get(f"/screenings/{screening_id}/report.pdf", params={"lang": language})
    assert response.headers["content-type"] == "application/pdf"
    return response.content


def test_the_routes_for_sheets_and_calculations(site):
    api = site.api("viewer")
    first, *others = api.get("/sheets/geologic").json()["items"]
    assert (first["id"], first["title"]["fa"], len(others)) == ("liquefaction", "روانگرایی", 6)
    assert api.get("/sheets/S9-basic").status_code == 404
    demand = api.post("/calculations/seismic-demand", json=WORKED_BUILDING).json()
    assert demand["base_shear_kn"] == pytest.approx(6260, abs=5)
    body = WORKED_BUILDING | {"check": "prestress", "inputs": {"np": "۴", "ap_mm2": 240_000}}
    assert api.post("/calculations/quick-check", json=body).json()["verdict"] == "compliant"
    refused = api.post("/calculations/quick-check", json=body | {"inputs": {}})
    assert (refused.status_code, faults(refused)) == (422, {"np": "required", "ap_mm2": "required"})


def test_stored_inputs_in_everyday_units_give_the_worked_results(site):
    found, panels = assessment(site, **{"input:fy_mpa": {"value": 230 / 0.0980665, "unit": "kgf/cm²"}})
    values = {
        key: [step["value"] for step in panel["steps"] if step["clause"]] for key, panel in panels.items()
    }
    for key, expected in {
        ("demand", "y"): 8050,
        ("drift", "x"): 0.0202,
        ("overturning", "x"): 24.2,
        ("brace", "y"): 55.0,
    }.items():
        assert values[key] == [pytest.approx(expected, rel=0.003)]
    assert found["proposals"] == dict.fromkeys(
        ["storey-drift", "column-axial-stress-steel", "brace-axial-stress@y"], "compliant"
    )


@pytest.mark.parametrize(
    ("areas", "state", "governing", "missing"),
    [
        ([48.6, 48.6, 10, 48.6, 48.6], "non_compliant", 3, []),
        ([48.6, 48.6, 48.6], "incomplete", 1, ["Area of one brace Abr, storey 4, 5: This is required."]),
        (
            [10, "x", 48.6, 48.6, 48.6],
            "non_compliant",
            1,
            ["Area of one brace Abr, storey 2: “x” is not a number."],
        ),
    ],
)
def test_the_worst_storey_governs_and_a_gap_never_passes(site, areas, state, governing, missing):
    _, panels = assessment(site, **{"input:abr_mm2@y": {"value": areas, "unit": "cm²"}})
    brace = panels["brace", "y"]
    assert (brace["state"], brace["governing_storey"], [text["en"] for text in brace["missing"]]) == (
        state,
        governing,
        missing,
    )


def test_one_system_both_ways_needs_both_directions_to_pass(site):
    assert "storey-drift" not in assessment(site, system_y=None)[0]["proposals"]
    soft = {"input:ic_mm4@x": each_storey(5000, "cm⁴")}
    assert assessment(site, system_y=None, **soft)[0]["proposals"]["storey-drift"] == "non_compliant"


def test_a_calculation_names_the_answers_that_it_lacks(site):
    found, panels = assessment(site, hazard_zone=None, system_x=["S1", "S2"])
    assert [text["en"].partition(":")[0] for text in panels["demand", "x"]["missing"]] == [
        "Seismic hazard zone",
        "Structural system",
    ]
    assert found["proposals"] == {}


@pytest.mark.parametrize(
    "body",
    [
        {"answer:no-such-item": "compliant"},
        {"answer:mass": "fine"},
        {"input:span@x": {"value": [5], "unit": "kN"}},
        {"input:span": [5]},
    ],
)
def test_a_wrong_key_or_answer_is_refused(site, body):
    assert faults(site.api("surveyor").put(f"/screenings/{new_id()}", json=body)).keys() == body.keys()


def test_stage_and_deficiencies_reach_the_dashboard_and_the_export(site):
    saved = site.save(**TWO_SYSTEMS, **{"answer:mass": "non_compliant"})
    site.save("manager", saved["id"], base_revision=1, **{"answer:soft-storey@y": "نامطابق"})
    site.save(**SOFT_STOREY)
    assert "Deficiencies: 2" in site.pages("viewer").get("/dashboard?stage=checklists").text
    site.save("surveyor", saved["id"], base_revision=1, decision="detailed_study")
    rows = read_csv(site.api("viewer").get("/export.csv").content)
    assert [(row["stage"], row["deficiencies"]) for row in rows] == [("visual", ""), ("concluded", "2")]
    assert "Soft storey (Direction Y)" in site.pages("viewer").get(f"/buildings/{saved['building_id']}").text


def test_the_report_holds_its_parts_in_order_and_typed_text_stays_text(site):
    screening_id = save_assessed(
        site, 30, name=MARKUP, conclusion=MARKUP, **{"answer:storey-drift": "non_compliant"}
    )
    pdf = report(site, screening_id)
    pages = [re.sub("[\u2066-\u2069\u202a-\u202e]", "", page) for page in pdf_pages(pdf)]
    text = " ".join(pages[1:])
    assert MARKUP in pages[0] and MARKUP in text and "S = 1.6" in pages[0] and "Signature" in pages[0]
    places = [
        text.index(part)
        for part in (
            "Summary",
            "Deficiencies",
            "Checklists",
            "Quick checks",
            "Conclusion",
            "More photos",
            "Appendix",
        )
    ]
    assert places == sorted(places) and "differs from the calculation: No reason is given" in text
    assert all(
        "no safety certificate" in page and "Revision 1" in page and "pub364-1387/2" in page for page in pages
    )
    assert len(from_pdf("pdfimages", "-list", "-", pdf=pdf).splitlines()[2:]) == 30


@pytest.mark.parametrize("language", ["fa", "en"])
@pytest.mark.parametrize(
    "answers",
    [
        {},
        {"visit_result": "no_access"},
        {"system_x": ["URM"], "sketch_plan": new_id(), f"photo:{new_id()}": {}},
        SOFT_STOREY
        | {
            "name": "ن" * 200,
            "address": "نشانی دراز " * 45,
            "operator": "x" * 200,
            "falling_hazards": ["y" * 200],
        },
    ],
    ids=["empty", "failed visit", "pictures awaited", "longest answers"],
)
def test_a_visual_screening_is_the_form_and_the_summary_whatever_it_holds(site, answers, language):
    assert len(pdf_pages(report(site, site.save(**answers)["id"], language))) == 2


def test_the_consultants_decision_is_in_the_report(site):
    saved = site.save(
        system_x=["NL"], storeys=2, factor_age="Fifty years old", consultant_decision="continue"
    )
    _, summary, details = pdf_pages(report(site, saved["id"]))
    assert "Fifty years old" in details and "Continue the study" in summary
    assert site.buildings()[0]["stage"] == "concluded"


def test_a_minus_stays_left_of_its_digits_in_a_persian_sentence_and_table(site):
    saved = site.save(**SOFT_STOREY, remarks="ضریب -7.5 است")
    words = re.findall(
        r">([^<]+)</word>", from_pdf("pdftotext", "-bbox", "-", "-", pdf=report(site, saved["id"], "fa"))
    )
    # With -bbox each word's characters are given in their order on the page, from the left.
    assert "-7.5" in words and "-۱٫۵" in words


def test_a_decimal_comma_in_square_metres_is_never_read_as_thousands(site):
    walls = {"system_x": ["C2"], "system_y": None, "input:aw_mm2@x": each_storey("1,250", "m²")}
    # 8050 kN / 4 / 1.25 m²
    assert assessment(site, **walls)[1]["wall_shear", "x"]["headline"].startswith("v = 1.61 >")
