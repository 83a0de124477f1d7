import hashlib
import re

import pytest

from app.services.safekeeping.damage import check
from tests.support.office import bulk, pdf_text, undo_latest, words
from tests.support.programmes import follow, store_example
from tests.support.site import faults, post_form, read_csv
from tests.support.tables import as_workbook


@pytest.fixture
def ids(site):
    return store_example(site)


def by_ref(site):
    return {one["ref"]: one for one in site.buildings()}


def send(pages, content, *, confirm=True):
    content = content.encode() if isinstance(content, str) else content
    seen = hashlib.sha256(content).hexdigest() if confirm else ""
    return post_form(pages, "/follow-up?campaign=schools", {"file": ("table", content)}, seen=seen)


@pytest.mark.parametrize("result", ["retrofitted", "replaced", "vacated"])
def test_a_finished_building_keeps_its_score_and_leaves_the_totals_at_risk(site, ids, result):
    follow(site, ids["B"], "works", date="1405/02/01", spent="۹۰٬۰۰۰")
    assert by_ref(site)["B"]["priority"] == "very_high"
    records = follow(site, ids["B"], "done", result).json()["records"]
    assert [(one["status"], one["spent"], one["author"]) for one in records] == [
        ("works", 90_000, "manager"),
        ("done", None, "manager"),
    ]
    assert records[0]["date"] == "2026-04-21"
    exported = read_csv(site.api("viewer").get("/export.csv", params={"follow_up": "done"}).content)
    for [row] in ([by_ref(site)["B"]], exported):
        assert (row["priority"], row["priority_basis"], float(row["score"]), row["follow_up_result"]) == (
            "closed",
            "resolved",
            -0.4,
            result,
        )
    summary = site.api("viewer").get("/summary").json()
    assert (summary["occupants_by_priority"]["very_high"], summary["bands"]["very_high"]) == (60, 1)
    site.save(campaign="schools", ref="B", visit_result="no_access")
    assert by_ref(site)["B"]["priority"] == "closed" and not list(check(site.larzeh))
    follow(site, ids["B"], "works", note="It was the other block")
    assert by_ref(site)["B"]["priority"] == "very_high"


@pytest.mark.parametrize("result", ["not_needed", "needs_retrofit", "needs_replacement"])
def test_a_study_changes_no_priority(site, ids, result):
    assert follow(site, ids["A"], "done", result).json()["priority"] == "very_high"


@pytest.mark.parametrize(
    ("earlier", "status", "needs_note"),
    [
        ([], "works", False),
        ([], "on_hold", True),
        ([], "cancelled", True),
        ([("tender",)], "design", True),
        ([("tender",), ("on_hold",)], "tender", False),
        ([("tender",), ("on_hold",)], "study", True),
        ([("done", "needs_retrofit")], "design", False),
        ([("done", "not_needed")], "design", True),
        ([("done", "vacated")], "works", True),
    ],
)
def test_a_stop_or_a_step_back_needs_a_reason(site, ids, earlier, status, needs_note):
    for record in earlier:
        follow(site, ids["A"], *record, note="So")
    response = follow(site, ids["A"], status, expect=422 if needs_note else 200)
    assert not needs_note or faults(response) == {"note": "needs_reason"}


def test_bad_input_names_its_cause_and_a_repeat_adds_nothing(site, ids):
    for body, expected in (
        ({"status": "done"}, {"result": "done_needs_result"}),
        ({"status": "works", "result": "vacated"}, {"result": "result_only_when_done"}),
        ({"status": "soon", "spent": 1.5}, {"status": "not_a_choice", "spent": "not_whole"}),
        ({"status": None, "notes": "x"}, {"status": "required", "notes": "unknown_field"}),
        (
            {"status": "works", "date": "1480/01/01", "spent": -1},
            {"date": "in_the_future", "spent": "out_of_range"},
        ),
    ):
        assert faults(follow(site, ids["A"], expect=422, **body)) == expected
    assert [len(follow(site, ids["A"], "design").json()["records"]) for _ in range(2)] == [1, 1]


def test_the_dashboard_and_the_brief_show_the_occupants_at_risk_over_time(site, ids):
    pages = site.pages("viewer")
    assert "over time" not in pages.get("/dashboard?campaign=schools").text
    follow(site, ids["B"], "done", "vacated", date="1404/02/10")
    follow(site, ids["B"], "done", "replaced", date="1405/01/10")
    follow(site, ids["G"], "done", "retrofitted", date="1404/07/01")
    # The history stands when the empty building's count is corrected.
    bulk(site.pages("manager"), "edit", {"building": ids["B"]}, occupants="0")
    for query, bars in (
        ("campaign=schools", "At first 2,460 1404/02 2,040 1404/07 1,540"),
        ("county=North", "At first 1,430 1404/02 1,010 1404/07 510"),
    ):
        assert bars in words(re.sub("<title>.*?</title>", "", pages.get(f"/dashboard?{query}").text))
    brief = pdf_text(site.api("viewer").get("/brief.pdf?campaign=schools&lang=en").content)
    assert "At first 1404/02 1404/07 2,460 2,040 1,540" in brief[0] and len(brief) == 2


def test_last_years_first_twenty_show_what_became_of_them(site, ids):
    pages = site.pages("manager")
    post_form(pages, f"/campaigns/{site.campaign_id('schools')}/frozen", name="Last year")
    follow(site, ids["A"], "done", "replaced")
    follow(site, ids["B"], "tender")
    shown = words(pages.get("/dashboard/changes?campaign=schools&list=first").text)
    assert re.search(
        "School A.*Replaced Its follow-up was recorded.*School B.*Out to tender.*School H", shown
    )


def test_many_are_followed_up_at_once_with_a_preview_and_undo(site, ids):
    pages, chosen = site.pages("manager"), {"campaign": "schools", "county": "South"}
    typed = {"status": "done", "result": "vacated"}
    assert "From high priority to closed 3" in words(
        bulk(pages, "follow_up", chosen, preview=True, **typed).text
    )
    assert not site.buildings(priority="closed")
    bulk(pages, "follow_up", chosen, **typed)
    follow(site, ids["H"], "done", "replaced")
    assert {one["ref"] for one in site.buildings(priority="closed")} == set("CFH")
    assert "Changes reverted 2" in undo_latest(pages, campaign="schools")
    assert [one["ref"] for one in site.buildings(follow_up="done")] == ["H"] and not list(check(site.larzeh))


def test_a_merge_keeps_the_follow_up(site, ids):
    follow(site, ids["A"], "works")
    post_form(site.pages("manager"), f"/buildings/{ids['A']}/merge", target="B")
    assert by_ref(site)["B"]["follow_up"] == "works"
    assert follow(site, ids["A"], "done", "replaced").json()["building_id"] == ids["B"]


TABLE = [
    ["کد", "وضعیت", "نتیجه", "تاریخ", "توضیحات", "هزینه", "پیمانکار"],
    ["A", "پايان يافته", "مقاوم سازی شده", "۱۴۰۵/۰۳/۰۱", "", "۱٬۲۰۰", "سازه"],
    ["A", "مناقصه", "-", "1404/10/01", "", "n/a", ""],
    ["B", "Vacated", "", "", "=empty", "", ""],
    ["C", "", "", "", "", "", "سازه"],
    ["D", "on hold", "", "", "", "", ""],
    ["Z", "works", "", "", "", "", ""],
    ["E", "soon", "", "", "", "", ""],
]


@pytest.mark.parametrize(
    "saved", [lambda rows: "\r\n".join(map(";".join, rows)).encode("utf-16"), as_workbook]
)
def test_a_table_is_accounted_for_and_can_be_sent_again(site, ids, saved):
    pages, content = site.pages("manager"), saved(TABLE)
    shown = words(send(pages, content, confirm=False).text)
    for line in (
        "will change: 2",
        "پیمانکار",
        "which are skipped: 1",
        "Row 7 (ref) : No building",
        "Row 8 (status) : “soon”",
        "School D : Give the reason",
    ):
        assert line in shown
    assert not site.buildings(priority="closed")
    send(pages, content)
    records = site.api("viewer").get(f"/buildings/{ids['A']}/follow-up").json()["records"]
    assert [(one["status"], one["result"], one["spent"]) for one in records] == [
        ("tender", None, None),
        ("done", "retrofitted", 1200),
    ]
    assert {one["ref"] for one in site.buildings(priority="closed")} == set("AB")
    assert "will change: 0" in words(send(pages, content, confirm=False).text)
    stale = words(send(pages, "ref,status,date,note\nA,works,1405/01/01,old", confirm=False).text)
    assert "dated before the building's latest record" in stale and "will change: 0" in stale


@pytest.mark.parametrize(
    ("query", "old", "new"), [({}, "design", "tender"), ({"labels": "fa"}, "در حال طراحی", "مناقصه")]
)
def test_an_export_with_a_status_typed_in_is_a_follow_up_table(site, ids, query, old, new):
    pages = site.pages("manager")
    bulk(pages, "edit", {"campaign": "schools"}, remarks="The surveyor's own")
    follow(site, ids["A"], "design", date="1405/01/01", note="Begun")
    exported = site.api("manager").get("/export.csv", params=query).content.decode()
    shown = words(send(pages, exported, confirm=False).text)
    assert "will change: 0" in shown and "Refused: 0" in shown
    send(pages, exported.replace(f",{old},", f",{new},"))
    latest = site.api("viewer").get(f"/buildings/{ids['A']}/follow-up").json()
    assert (latest["status"], latest["note"]) == ("tender", None)
    assert send(pages, "name,state\nA,done").json()["code"] == "not_a_follow_up_table"
