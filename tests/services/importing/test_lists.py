"""A list is not a survey, and the office's own columns stay with it."""

import io
import json
import re
import zipfile

import pytest

from app.formats.tables.reading import read_table
from tests.support.commands import larzeh
from tests.support.site import SOFT_STOREY, faults, post_form, read_csv
from tests.support.tables import act, as_workbook, imported, settled, upload

LIST = """ref,name,county,phone,storeys,year built,مقطع,Classes,File no
1,Sarv,Kashan,03155,2,1976,ابتدایی,12,007
2,Yas,Kashan,,3,1380,متوسطه,9,008
3,Kaj,Natanz,,1,,ابتدایی,100,=9
"""


def names(site, **filters):
    return [one["name"] for one in site.buildings(**filters)]


def kit(site):
    post_form(site.pages("manager"), "/assignments", assignee=site.actor("surveyor").id, scope="all")
    return site.api("surveyor").get("/field-kit").json()


def test_storeys_and_years_wait_in_the_form_and_make_no_visit(site):
    imported(site.pages("manager"), LIST)
    assert {(one["outcome"], one["screening_id"]) for one in site.buildings()} == {("not_surveyed", None)}
    assert 'name="seen"' not in site.pages("manager").get("/review").text
    facts = {"storeys": 2, "construction_year": 1355, "estimated": ["construction_year"], "phone": "03155"}
    assert kit(site)["assignments"][0]["fields"].items() >= facts.items()
    # What the surveyor leaves blank is not scored behind their back.
    saved = site.save(ref="1", **{name: value for name, value in SOFT_STOREY.items() if name != "storeys"})
    assert (saved["outcome"], saved["county"]) == ("incomplete", "Kashan")
    assert [(one["outcome"], one["storeys"]) for one in site.buildings(q="Sarv")] == [("incomplete", None)]


def test_a_list_never_undoes_what_the_surveyor_found(site):
    pages = site.pages("manager")
    imported(pages, LIST)
    site.save(ref="1", **SOFT_STOREY)
    assert re.search(r"Unchanged <strong>3<", upload(pages, LIST.encode())[1])
    address, html = upload(pages, LIST.replace("03155,2", "03155,1").encode())
    assert "Storeys: the visit&#39;s 5 stands, not 1" in html
    act(pages, address, "store")
    assert [one["score"] for one in site.buildings(q="Sarv")] == [0.9]


def test_own_columns_get_their_kinds_and_are_filtered_sorted_and_grouped(site):
    imported(site.pages("manager"), LIST)
    [sarv] = site.buildings(q="Sarv")
    assert (sarv["own:مقطع"], sarv["own:Classes"], sarv["own:File no"]) == ("ابتدایی", 12, "007")
    assert names(site, **{"own:مقطع": "ابتدايي"}) == ["Sarv", "Kaj"]
    assert names(site, **{"own:Classes": "10..99"}) == ["Sarv"]
    assert names(site, sort="own:Classes") == ["Yas", "Sarv", "Kaj"] == names(site, sort="-own:Classes")[::-1]
    rows = site.api("viewer").get("/breakdown", params={"by": "own:مقطع"}).json()["rows"]
    assert [(row["key"], row["buildings"]["undetermined"]) for row in rows] == [("ابتدایی", 2), ("متوسطه", 1)]
    assert "ابتدایی" in site.pages("viewer").get(f"/buildings/{sarv['building_id']}").text


@pytest.mark.parametrize("file_format", ["csv", "xlsx", "geojson", "kml"])
def test_every_export_carries_own_columns_and_reads_back(site, file_format, tmp_path):
    imported(site.pages("manager"), LIST)
    site.save(ref="2", latitude=34, longitude=51.4, **SOFT_STOREY, **{"own:Classes": 10})
    (file := tmp_path / "export").write_bytes(site.api("viewer").get(f"/export.{file_format}").content)
    assert "Unchanged: 3" in larzeh("import", file, "--data", site.data).stderr
    told = larzeh("import", file, "--data", site.data, "--campaign", "copy").stderr
    assert "The file names another campaign: default. Its rows go into copy." in told
    copies = read_csv(site.api("admin").get("/export.csv?campaign=copy").content)
    assert [(one["score"], one["own:Classes"], one["own:File no"]) for one in copies] == [
        ("0.9", "10", "008"),
        ("", "12", "007"),
        ("", "100", "'=9"),
    ]


def test_a_heading_stays_text_in_queries_and_exports(site):
    heading = '=a\', "b" <r>$.c'
    imported(site.pages("manager"), 'name,"{}"\nSarv,x\n'.format(heading.replace('"', '""')))
    assert names(site, sort=f"own:{heading}", **{f"own:{heading}": "x"}) == ["Sarv"]
    assert read_csv(site.api("viewer").get("/export.csv").content)[0][f"own:{heading}"] == "x"


def test_keeping_its_columns_later_makes_no_second_building_of_a_row_with_no_code(site, tmp_path):
    (file := tmp_path / "list.csv").write_text("name,Level\nSarv,primary\n")
    assert "were left out: Level" in larzeh("import", file, "--data", site.data).stderr
    assert "New buildings: 0" in larzeh("import", file, "--keep-columns", "--data", site.data).stderr
    assert [one["own:Level"] for one in site.buildings()] == ["primary"]


def test_a_manager_adds_changes_and_removes_an_own_field(site):
    pages, address = site.pages("manager"), f"/campaigns/{site.campaign_id('default')}/own-fields"
    imported(pages, LIST)
    assert faults(post_form(pages, address, heading="Heating", kind="choice")) == {"choices": "required"}
    post_form(pages, address, heading="Heating", kind="choice", choices="gas\noil", on_tablet="yes")
    post_form(pages, address, heading="classes", kind="text", on_tablet="yes")
    sent = kit(site)
    assert [(one["key"], one["choices"]) for one in sent["campaigns"][0]["own_fields"]] == [
        ("own:Classes", []),
        ("own:Heating", ["gas", "oil"]),
    ]
    assert [key for key in sent["assignments"][0]["fields"] if key.startswith("own:")] == ["own:Classes"]
    post_form(pages, address, heading="Classes", remove="yes")
    assert "own:Classes" not in site.buildings()[0]
    post_form(pages, address, heading="Classes", kind="number")
    assert site.buildings()[0]["own:Classes"] == 12


def test_each_change_is_shown_from_old_to_new_with_the_priority_that_it_moves(site, tmp_path):
    site.save(ref="1", name="Sarv", **SOFT_STOREY)
    (file := tmp_path / "soil.csv").write_text("ref,construction_year\n1,1360\n")
    for told in (
        upload(site.pages("manager"), file.read_bytes())[1],
        larzeh("import", file, "--dry-run", "--data", site.data).stderr,
    ):
        # 0.9 less the 0.1 of the first edition, and less 1.2.
        assert "Construction year: from 1375 to 1360" in told and "S = -0.4" in told
        assert "From high priority to very high priority" in told
    assert site.buildings()[0]["score"] == 0.9


ODD = "ref,Frame,storeys\n1,steel,2\n2,steel,x\n3,tent,2\n"


def test_values_are_placed_once_and_the_mapping_is_offered_again_and_downloaded(site, tmp_path):
    pages = site.pages("manager")
    address, _ = upload(pages, ODD.encode())
    html = act(pages, address, "columns", column_1="system_x")
    assert re.findall(r'data-value="(\w+)">\s*<span>.*?Rows: (\d)', html) == [
        ("steel", "2"),
        ("tent", "1"),
        ("x", "1"),
    ]
    assert faults(post_form(pages, f"{address}/mapping", part="values", value_2="y")) == {
        "value_2": "not_a_number"
    }
    act(pages, address, "mapping", part="values", value_0="S4", estimated_0="yes", value_1="-", value_2="۳")
    act(pages, address, "mapping", part="constants", constant_supervised="no")
    act(pages, address, "store")
    mapping = pages.get(f"{address}/mapping.json").json()
    assert mapping == {
        "columns": {"Frame": "system_x"},
        "values": {"system_x": {"steel": "S4*", "tent": None}, "storeys": {"x": "۳"}},
        "constants": {"supervised": "no"},
    }
    again, html = upload(pages, b"storeys,Frame,ref\nx,steel,4\n")
    assert "has the headings of list.csv" in html and "Values to place" not in html
    assert "has the headings" not in act(pages, again, "mapping")
    assert "has the headings" not in upload(pages, ODD.encode(), campaign="schools")[1]
    (tmp_path / "map.json").write_text(json.dumps(mapping), encoding="utf-16")
    (tmp_path / "odd.csv").write_text(ODD)
    rows = read_csv(larzeh("score", tmp_path / "odd.csv", "--mapping", tmp_path / "map.json").stdout)
    assert [(row["system_x"], row["storeys"], row["supervised"]) for row in rows] == [
        ("S4", "2", "no"),
        ("S4", "3", "no"),
        ("", "2", "no"),
    ]


def test_refused_rows_come_back_as_a_workbook_that_can_be_sent_again(site):
    pages = site.pages("manager", "fa")
    address, _ = upload(pages, b"ref,visit_date,Level\n1,1404/01/01,a\n2,soon,=b\n1,1404/01/01,c\n")
    act(pages, address, "store", skip="yes")
    workbook = pages.get(f"{address}/refused.xlsx").content
    table = read_table(workbook, keep_columns=True)
    assert table.placed == ["ref", "visit_date", "own:Level", ""]
    first, second = (row.source[1] for row in table.rows)
    assert first[:3] == ["2", "soon", "=b"] and "«soon»" in first[3] and "ردیف ۲" in second[3]
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(workbook)).read("xl/worksheets/sheet1.xml")


def test_pasted_rows_are_imported(site):
    pages, pasted = site.pages("manager"), 'نام\tملاحظات\r\nسرو\t"دو\r\nسطر"\r\n'
    address = post_form(pages, "/imports", {"file": ("", b"")}, pasted=pasted).headers["hx-redirect"]
    settled(pages, address)
    act(pages, address, "store")
    assert [(one["name"], one["remarks"]) for one in site.buildings()] == [("سرو", "دو\nسطر")]


def test_the_zones_go_through_the_same_reader(site):
    def dress(book):
        book.worksheets()[0].merge_range("A3:A4", "خوزستان")

    rows = [
        ["پهنه‌بندی شهرها"],
        ["استان", "شهر", "خطر نسبی"],
        ["", "آبادان", "کم"],
        ["", "ایذه", "زیاد"],
        ["جمع", 2],
    ]
    post_form(site.pages("admin"), "/hazard-zones", {"file": ("zones.xlsx", as_workbook(rows, dress=dress))})
    assert site.save(province="خوزستان", city="ایذه")["hazard_zone"] == "high"
