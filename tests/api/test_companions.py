import pytest
from pytest import approx

from app.fields.calculators import CALCULATORS
from app.methods.companions.calculations import CALCULATIONS
from tests.support.assessed import pdf_pages
from tests.support.companions import HOSPITAL, component, inputs
from tests.support.site import faults, new_id, post_form, read_csv

WALL, RACK = new_id(), new_id()
# The worked infill wall, on the site of its example.
INFILL = {"component_type": "masonry-infill", "weight": 245, "performance": "IO", "x": 13.5, "rp": 2.5}
TIPPING_RACK = {
    "component_type": "rack-medical",
    "weight": 120,
    "performance": "IO",
    "floor": 2,
    "anchorage": "none",
    "d": 300,
    "hcg": 900,
}
SURVEYED = HOSPITAL | {
    **{f"companion:{name}": True for name in ("hospital", "components", "passive-defence")},
    "answer:hospital.chimney": "non_compliant",
    "answer:hospital.stairs": "compliant",
    "answer:passive-defence.exit-canopy": "non_compliant",
    **component(WALL, **INFILL, room="=Ward <b>2</b>"),
    **component(RACK, 2, **TIPPING_RACK),
}


def companions(site, **body):
    return site.api("surveyor").get(f"/screenings/{site.save(**body)['id']}/companions").json()["companions"]


def missing(panel):
    return [text["en"] for text in panel["missing"]]


@pytest.mark.parametrize(
    ("name", "count", "first"),
    [
        ("hospital", 64, "infill-separation"),
        ("lateral-force", 34, "soft-storey"),
        ("passive-defence", 58, "access-debris-setback"),
    ],
)
def test_the_sheets_answer_although_no_campaign_has_them_on(site, name, count, first):
    items = site.api("viewer").get(f"/sheets/{name}").json()["items"]
    assert (len(items), items[0]["id"], items[0]["key"]) == (count, first, f"{name}.{first}")
    assert all(item["requirement"]["fa"] and item["requirement"]["en"] for item in items)
    assert [one["companions"] for one in site.api("surveyor").get("/field-kit").json()["campaigns"]] == [
        [],
        [],
    ]


def test_each_route_takes_its_own_example_and_names_what_an_empty_body_lacks(site):
    for name in CALCULATIONS:
        route, example = f"/calculations/{name}", CALCULATORS[name].example
        assert site.api("viewer").post(route, json=example).json()["steps"]
        refusal = site.api("viewer").post(route, json={})
        assert refusal.status_code == 422 and faults(refusal).keys() & example.keys()


def test_a_manager_switches_them_on_and_the_hospital_survey_brings_the_register(site):
    path = f"/campaigns/{site.campaign_id('schools')}/companions"
    post_form(site.pages("manager"), path, companion=["hospital", "no-such"])
    kit = site.api("surveyor").get("/field-kit").json()["campaigns"]
    assert {one["name"]: one["companions"] for one in kit if one["companions"]} == {
        "schools": ["hospital", "components"]
    }


def test_findings_reach_the_dashboard_export_and_report_and_leave_the_score_alone(site):
    plain, saved = site.save(**HOSPITAL), site.save(**SURVEYED)
    assert (
        [saved[name] for name in ("score", "band")]
        == [plain[name] for name in ("score", "band")]
        == [0.9, "high"]
    )
    site.save(**HOSPITAL, **{"companion:hospital": True})
    api = site.api("viewer")
    one = {"assessed": 1, "with_findings": 1, "findings": 1}
    assert api.get("/summary").json()["companions"] == {
        "hospital": one | {"assessed": 2},
        "components": one,
        "passive-defence": one,
    }
    [listed] = site.buildings(findings="hospital")
    assert (listed["screening_id"], listed["stage"], listed["deficiencies"]) == (saved["id"], "visual", None)
    assert "in 1 of 2 buildings" in site.pages("viewer").get("/dashboard").text
    page = site.pages("viewer").get(f"/buildings/{saved['building_id']}").text
    assert "Gaps: 1" in page and "Fp = 147.9 kgf" in page and "<b>2</b>" not in page

    rows = {
        (row["sheet"], row["item"]): row
        for row in read_csv(api.get("/export.checklists.csv").content)
        if row["screening_id"] == saved["id"]
    }
    assert len(rows) == 64 + 58 + 2
    assert (rows["hospital", "chimney"]["state"], rows["components", RACK]["state"]) == (
        "non_compliant",
        "non_compliant",
    )
    assert [rows["components", WALL][name] for name in ("fp_kgf", "fpv_kgf", "indicative", "note")] == [
        "147.9",
        "66",
        "no",
        "'=Ward <b>2</b>",
    ]

    report = " ".join(pdf_pages(api.get(f"/screenings/{saved['id']}/report.pdf?lang=en").content))
    for words in (
        "Hospital non-structural survey",
        "Fp = 147.9 kgf",
        "Indicative",
        "Gaps: 1",
        "binds new designs only",
        "<b>2</b>",
    ):
        assert words in report
    assert api.get(f"/screenings/{saved['id']}/report.pdf?lang=fa").status_code == 200


def test_what_a_component_lacks_is_named_as_the_form_asks_it_and_gives_no_verdict(site):
    begun = {"companion:components": True, "hazard_zone": None, "height_m": None}
    [panel] = companions(site, **HOSPITAL | begun | component(WALL))["components"]["calculations"]
    names = [text.partition(":")[0] for text in missing(panel)]
    assert names == [
        "Seismic hazard zone",
        "Type",
        "Performance level",
        "Operating weight",
        "Floor",
        "Height (m)",
    ]
    assert (panel["state"], panel["headline"]) == ("incomplete", "")

    half = component(RACK, **TIPPING_RACK | {"hcg": None})
    [panel] = companions(site, **HOSPITAL, **half, **{"companion:components": True})["components"][
        "calculations"
    ]
    assert panel["headline"] and panel["verdicts"]["overturning"] == "incomplete" and len(missing(panel)) == 2


def test_a_removed_component_and_an_unticked_companion_count_for_nothing_but_are_kept(site):
    saved = site.save(**SURVEYED)
    changes = {f"component:{RACK}": {"order": 2, "removed": True}, "companion:hospital": None}
    after = site.save(screening_id=saved["id"], base_revision=1, **changes)
    assert after["answer:hospital.chimney"] == {"value": "non_compliant"} and after[
        f"input:weight@{RACK}"
    ] == {"value": 120}
    assert site.buildings(findings="hospital") == site.buildings(findings="components") == []


def test_regularity_and_height_flow_between_the_lateral_checklist_and_its_calculation(site):
    given = HOSPITAL | {"storeys": 7, "companion:lateral-force": True}
    given |= inputs(
        ubc_zone="4",
        fault_type="C",
        occupancy_category=4,
        ubc_system="frame-concrete-wall",
        storey_heights_m=[3] * 7,
    )
    given |= inputs(
        ubc_weights={"value": [259_200] * 7, "unit": "kgf"},
        walls=4,
        wall_areas_m2=[0.6] * 4,
        wall_lengths_m=[3] * 5,
    )
    found = companions(site, **given)["lateral-force"]
    [panel] = found["calculations"]
    assert (panel["results"]["base_shear"], panel["verdicts"]["static_method"]) == (
        approx(210.68, abs=0.01),
        "incomplete",
    )
    assert found["proposals"] == dict.fromkeys(
        ["lateral-force.height-ductile-frame-systems", "lateral-force.system-allowed-in-zone"], "compliant"
    )

    regular = {f"answer:{item['key']}": "compliant" for item in found["items"][:12]}
    for answers, verdict in (
        (regular, "compliant"),
        ({"answer:lateral-force.torsion": "non_compliant"}, "non_compliant"),
    ):
        assert (
            companions(site, **given | answers)["lateral-force"]["calculations"][0]["verdicts"][
                "static_method"
            ]
            == verdict
        )
    [masonry] = companions(site, **given | {"system_x": ["URM"]})["lateral-force"]["calculations"]
    assert (masonry["results"], missing(masonry)) == (
        {},
        ["Structural system: This method is not for unreinforced masonry or adobe."],
    )


def test_passive_defence_asks_by_group_and_weighs_the_shelter_against_the_need(site):
    given = HOSPITAL | {"companion:passive-defence": True, "system_x": ["URM"]}
    given |= inputs(
        defence_use="hospital",
        population=700_000,
        border=False,
        near_sensitive=True,
        served=124,
        has_lift=False,
        has_shelter=True,
    )
    given |= inputs(cells=3, cell_areas_m2=[48, 48, 27.5], cell_volumes_m3=[120.3, 120.3, 91])
    found = companions(site, **given)["passive-defence"]
    states = {item["id"]: item["state"] for item in found["items"]}
    assert [
        states[name]
        for name in ("attachments-fixed", "safety-glass", "lift-apart-from-stairs", "complex-hydrant")
    ] == ["open", "aside", "aside", "aside"]
    assert found["proposals"] == {"passive-defence.shelter-capacity": "non_compliant"}
    unknown = companions(site, **given | {"occupants": None})["passive-defence"]
    assert {item["id"]: item["state"] for item in unknown["items"]}["safety-glass"] == "open"
    assert missing(unknown["calculations"][0]) == ["Occupants: This is required."]


@pytest.mark.parametrize(
    "key",
    [
        "companion:roof",
        "component:1",
        "input:weight",
        "input:weight@x",
        "input:occupants",
        "answer:hospital.torsion",
    ],
)
def test_an_unknown_key_is_refused(site, key):
    assert site.save(expect=[422], **HOSPITAL, **{key: True})["fields"][0]["code"] == "unknown_field"
