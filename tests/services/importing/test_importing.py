import io
import math
import random
import re
import zipfile

import pytest
from sqlmodel import select

from app.formats.tables.reading import read_table
from app.problems import Problem
from app.services.importing import storing
from app.store.tables import Building, Staging
from tests.support.site import SOFT_STOREY, faults, post_form, wait_until
from tests.support.tables import settled, upload


def test_a_column_is_mapped_on_the_page_and_faulty_rows_are_skipped_only_by_choice(site):
    pages = site.pages("manager")
    address, html = upload(pages, b"Title of school;lat\nSarv;35,7\nYas;north\n")
    assert "own fields: Title of school" in html and re.search(
        r"<td>3</td><td><bdi>lat</bdi></td><td>“north”", html
    )
    assert faults(post_form(pages, f"{address}/columns", column_0="latitude", column_1="latitude")) == {
        "column_0": "mapped_twice"
    }
    post_form(pages, f"{address}/columns", column_0="name")
    assert "own fields: Title of school" not in settled(pages, address)
    assert post_form(pages, f"{address}/store").status_code == 422 and site.buildings() == []
    post_form(pages, f"{address}/store", skip="yes")
    assert "Rows skipped: 1" in settled(pages, address)
    assert [(one["name"], one["latitude"]) for one in site.buildings()] == [("Sarv", 35.7)]


def test_a_workbook_too_large_once_unzipped_is_refused(site):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/worksheets/sheet1.xml", b"")
        book.filelist[0].file_size = 401 * 1024 * 1024
    assert "too large once unpacked" in upload(site.pages("manager"), content.getvalue())[1]


@pytest.mark.parametrize("language", ["fa", "en"])
def test_every_heading_of_the_template_is_placed(site, language):
    template = site.pages("manager", language).get("/imports/template.xlsx").content
    table = read_table(template)
    assert table.unplaced == [] and {"ref", "system_x", "supervised"} <= set(table.columns)
    assert zipfile.ZipFile(io.BytesIO(template)).read("xl/worksheets/sheet1.xml").count(b'type="list"') > 10


def test_a_changed_row_never_displaces_an_approved_visit_unseen(site):
    approved, pages = site.save(ref="1", **SOFT_STOREY), site.pages("manager")
    post_form(pages, "/review", seen=f"{approved['id']}@1", verdict="approved")
    assert site.import_text("ref,storeys\n1,5\n").unchanged == 1
    assert (
        site.import_text("ref,storeys\n1,8\n").held,
        site.import_text("ref,storeys\n1,8\n").unchanged,
    ) == (1, 1)
    assert [(one["score"], one["review"]) for one in site.buildings()] == [(0.9, "held")]
    [held] = re.findall(r'name="seen" value="([^"]+)"', pages.get("/review?state=held").text)
    assert pages.get(f"/screenings/{approved['id']}/beside/{held[:36]}").text.count('class="differs"') == 2
    post_form(pages, "/review", seen=held, verdict="approved")
    assert [one["score"] for one in site.buildings()] == [1.1]


def test_a_row_like_a_stored_building_is_pointed_out(site):
    site.save(name="دبستان یاس", latitude=35.7, longitude=51.4)
    assert site.import_text(
        "name,lat,lon\nدبستان ياس,35.7002,51.4\nدبستان یاس,35.7004,51.4004\n"
    ).lookalikes == [(2, "دبستان یاس")]


def test_a_stored_twin_is_found_in_any_direction_up_to_30_metres(site):
    rng, stored, rows, expected = random.Random(364), "", "", []
    for number in range(200):
        latitude, longitude = 25 + number / 20 + rng.random() / 100, rng.uniform(45, 63)
        metres, bearing = rng.choice((5, 29, 31, 90)), rng.uniform(0, math.tau)
        north = metres * math.cos(bearing) / 111_195
        east = metres * math.sin(bearing) / 111_195 / math.cos(math.radians(latitude))
        stored += f"School {number},{latitude:.7f},{longitude:.7f}\n"
        rows += f"School {number},{latitude + north:.7f},{longitude + east:.7f}\n"
        expected += [(number + 2, f"School {number}")] * (metres < 30)
    site.import_text("name,lat,lon\n" + stored)
    assert site.import_text("name,lat,lon\n" + rows, dry_run=True).lookalikes == expected


@pytest.mark.slow
@pytest.mark.parametrize("dies", [False, True])
def test_an_import_that_stops_midway_shows_nothing_blocks_no_tablet_and_is_swept(site, monkeypatch, dies):
    table = "ref,storeys\n" + "".join(f"{number},2\n" for number in range(1200))

    def first(table):
        with site.larzeh.database.reading() as session:
            return session.exec(select(table)).first()

    def stop_after_a_batch(_):
        if first(Staging):
            wait_until(lambda: first(Building))
            assert site.buildings() == []
            site.save(name="From a tablet")
            with pytest.raises(Problem, match="import_running"):
                site.import_text(table)
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        if dies:
            patch.setattr(storing, "sweep", lambda *_: None)
        site.import_text(table, progress=stop_after_a_batch)
    assert [one["name"] for one in site.buildings()] == ["From a tablet"]
    assert site.import_text(table).new_buildings == 1200
    assert site.api("viewer").get("/summary").json()["total"] == 1201


def test_the_place_proposes_a_zone_that_can_be_overridden(site):
    pages = site.pages("admin")
    assert site.save(province="تهران", city="تهران")["hazard_zone"] == "very_high"
    assert site.save(city="تهران", hazard_zone="low")["hazard_zone"] == "low"
    assert site.save(province="مازندران", city="خرم آباد")["hazard_zone"] is None
    post_form(pages, f"/campaigns/{site.campaign_id('default')}/zone", hazard_zone="moderate")
    site.import_text("ref,city\nA,شيراز\nB,Elsewhere\n")
    assert [one["hazard_zone"] for one in site.buildings()[-2:]] == ["high", "moderate"]
    contradictory = {"file": ("zones.csv", b"province,city,zone\nA,B,low\nA,B,high\n")}
    assert faults(post_form(pages, "/hazard-zones", contradictory)) == {"city": "contradicts_row"}


def test_the_full_table_of_zones_loads(site, samples):
    post_form(
        site.pages("admin"),
        "/hazard-zones",
        {"file": ("zones.csv", (samples.parent / "hazard-zones.csv").read_bytes())},
    )
    assert site.save(province="خوزستان", city="آبادان")["hazard_zone"] == "low"


def test_real_persian_names_import_are_found_and_appear_on_the_map(site, samples):
    """Tehran's metro stations, from the tehran-metro-data contributors (ODbL)."""
    pages = site.pages("manager")
    address, _ = upload(pages, (samples / "tehran-metro-stations/stations.csv").read_bytes())
    post_form(pages, f"{address}/store")
    settled(pages, address)
    stations = site.buildings()
    assert len(stations) == 150
    for station in stations:
        typed = station["name"].replace("ی", "ي").replace("ک", "ك").replace("\u200c", " ")
        assert station["building_id"] in [one["building_id"] for one in site.buildings(q=typed)]
    assert (
        sum(mark["count"] for mark in site.api("viewer").get("/map?zoom=11&view=50,35,52,37").json()["marks"])
        == 150
    )


def test_a_corrected_list_reaches_a_visited_building_but_spares_the_surveyors_own_correction(site):
    site.import_text("ref,name,address\n1,Sarv,Old Street\n")
    site.save(ref="1", address="Seen on site", **SOFT_STOREY)
    assert site.import_text("ref,name,address\n1,Sarv School,New Street\n").updated == 1
    assert [(one["name"], one["address"], one["score"]) for one in site.buildings()] == [
        ("Sarv School", "Seen on site", 0.9)
    ]


def test_a_partial_row_hides_no_real_visit(site):
    site.import_text("ref,storeys\n1,3\n")
    site.save(ref="1", visit_date="1404/01/01", **SOFT_STOREY)
    assert site.import_text("ref,visit_date,remarks\n1,1404/02/01,Repainted\n").held == 1
    assert [one["score"] for one in site.buildings()] == [0.9]


def test_an_old_export_undoes_no_correction_but_a_table_can_change_its_mind(site):
    saved = site.save(ref="1", **SOFT_STOREY)
    exported = site.api("viewer").get("/export.csv").text
    site.save("surveyor", saved["id"], base_revision=1, storeys=8)
    assert (site.import_text(exported).unchanged, site.buildings()[0]["storeys"]) == (1, 8)
    for storeys in (3, 4, 3):
        site.import_text(f"ref,storeys\n2,{storeys}\n")
        assert site.buildings(q="2")[0]["storeys"] == storeys


def test_corrected_occupants_reach_a_visited_building(site):
    site.import_text("ref,occupants\n1,100\n")
    site.save(ref="1", **SOFT_STOREY)
    site.import_text("ref,occupants\n1,900\n")
    assert site.buildings()[0]["occupants"] == 900


def test_new_answers_for_a_merged_building_are_named_and_its_old_row_does_nothing(site):
    table = "ref,name,storeys\n1,One,2\n2,Two,3\n"
    site.import_text(table)
    post_form(
        site.pages("manager"), f"/buildings/{site.buildings(q='One')[0]['building_id']}/merge", target="2"
    )
    assert (site.import_text(table).unchanged, [one["name"] for one in site.buildings()]) == (2, ["Two"])
    assert [fault.code for fault in site.import_text("ref,system_x\n1,C1\n", skip_faulty=True).faults] == [
        "merged_building"
    ]
    assert site.import_text("ref,storeys\n1,9\n").merged_rows == [2]


@pytest.mark.slow
def test_a_large_table_is_imported_by_a_process_of_its_own(site):
    rows = "".join(f"{number},{'دبستان ' * 20}\n" for number in range(500))
    pages = site.pages("manager")
    address, _ = upload(pages, f"ref,name\n{rows}".encode())
    assert site.buildings() == []
    post_form(pages, f"{address}/store")
    settled(pages, address)
    assert len(site.buildings()) == 500
    assert "never closed" in upload(pages, f'ref,name\n{rows}"'.encode())[1]


def test_a_swapped_position_is_pointed_out(site):
    assert (
        "seem swapped (1): 3" in upload(site.pages("manager"), b"name,lat,lon\nA,35.7,51.4\nB,51.4,35.7\n")[1]
    )
