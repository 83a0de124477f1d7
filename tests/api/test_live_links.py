import io
import json
import re
import subprocess
import zipfile
from xml.etree import ElementTree

import pytest

from app.formats.tables.reading import read_table
from app.services.accounts.access import COMMAND_LINE
from app.services.accounts.users import change_user
from tests.support.commands import larzeh
from tests.support.programmes import follow, new_link
from tests.support.site import PASSWORD, SOFT_STOREY, post_form, read_csv

FRAME = "system_x,storeys,construction_year,vertical_irregularity,plan_irregularity,soil_type,supervised"


def ogrinfo(*arguments):
    command = ["ogrinfo", "-ro", "-al", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=120)
    assert not done.stderr
    return done.stdout


@pytest.mark.slow
def test_gdal_reads_every_row_through_a_link_and_opens_the_geopackage(site, tmp_path):
    # The first rows score a whole 0.0, from which GDAL would guess that scores are integers.
    whole, decimal = "C1,2,1360,no,yes,I,no", "C1,5,1375,yes,no,III,yes"
    placed = (f"{n:05},دبستان {n},35.{n:04},51.4,{whole if n < 1200 else decimal}" for n in range(2499))
    rows = [*placed, f"02499,دبستان 2499,,,{decimal}"]
    site.import_text(f"ref,name,latitude,longitude,{FRAME}\n" + "\n".join(rows), campaign_name="schools")
    token = new_link(site.pages("manager"))
    (package := tmp_path / "list.gpkg").write_bytes(
        site.client(auth=("", token)).get("/api/v1/export.gpkg").content
    )
    live = [f"OAPIF:{site.url}/api/v1/ogc", "-oo", f"USERPWD=any:{token}", "-oo", "PAGE_SIZE=1000"]
    for source in ([*live, "--config", "NO_PROXY", "127.0.0.1"], [package]):
        read = ogrinfo(*source)
        assert sorted(re.findall(r"^  ref \(String\) = (.*)", read, re.MULTILINE)) == [
            f"{n:05}" for n in range(2500)
        ]
        assert [read.count(f"  score (Real) = {score}\n") for score in (0, 0.9)] == [1200, 1300]
        assert (
            read.count("  POINT (51.4 35.") + read.count("  POINT (51.4 35)") == 2499
            and "دبستان 2499" in read
        )
    again = list(read_table(package.read_bytes()).rows)
    assert len(again) == 2500 and not any(row.faults for row in again)
    assert again[1300].values.items() >= (SOFT_STOREY | {"ref": "01300", "latitude": 35.13}).items()


def test_the_service_describes_itself_as_qgis_needs(site):
    saved = site.save(
        campaign="schools",
        latitude=35,
        longitude=51,
        falling_hazards=["facade", "parapet"],
        visit_date="2026-05-01",
        **SOFT_STOREY,
    )
    site.save(campaign="schools", latitude=30, longitude=50, visit_date="2025-05-01")
    client = site.client(auth=("x", new_link(site.pages("manager"))))

    def links(document):
        return {link["rel"].rpartition("/")[2]: link["href"] for link in document["links"]}

    landing = links(client.get("/api/v1/ogc/").json())
    assert landing == links(client.get("/api/v1/ogc").json())
    limit = client.get(landing["service-desc"]).json()["components"]["parameters"]["limit"]["schema"]
    assert (limit["default"], limit["maximum"]) == (1000, 1000)
    assert len(client.get(landing["conformance"]).json()["conformsTo"]) == 4
    [layer] = client.get(landing["data"]).json()["collections"]
    assert (layer["id"], layer["title"]) == (saved["campaign_id"], "schools")
    west, south, east, north = layer["extent"]["spatial"]["bbox"][0]
    assert west <= 50 < 51 <= east and south <= 30 < 35 <= north
    schema, items = client.get(links(layer)["schema"]), links(layer)["items"]
    types = [schema.json()["properties"][name]["type"] for name in ("score", "storeys", "ref", "supervised")]
    assert (schema.headers["content-type"], types) == (
        "application/schema+json",
        ["number", "integer", "string", "boolean"],
    )

    first = client.get(items, params={"limit": 1})
    assert first.headers["content-type"] == "application/geo+json" and first.json()["numberMatched"] == 2
    assert links(first.json())["next"].startswith(site.url) and "next" not in links(
        client.get(links(first.json())["next"]).json()
    )
    feature = client.get(f"{items}/{saved['building_id']}").json()
    assert (
        json.dumps([feature["properties"][name] for name in ("latitude", "falling_hazards")])
        == '[35.0, "facade|parapet"]'
    )
    for narrowing in (
        {"bbox": "50.5,34,0,52,36,9"},
        {"priority": "high", "limit": 10**6},
        {"datetime": "2026-01-01T00:00:00Z/.."},
    ):
        assert [one["id"] for one in client.get(items, params=narrowing).json()["features"]] == [
            feature["id"]
        ]
    filtered = client.get(landing["data"], params={"priority": "high"}).json()["collections"][0]
    assert links(filtered)["items"] == f"{items}?priority=high"


def test_basic_takes_a_token_and_never_a_password(site):
    for path in ("/api/v1/ogc/collections", "/api/v1/export.csv"):
        assert site.client(auth=("any", site.tokens["viewer"])).get(path).is_success
        for refused in (
            site.client().get(path, params={"token": site.tokens["viewer"]}),
            site.client(auth=("viewer", PASSWORD)).get(path),
            site.client(headers={"Authorization": "Basic %%%="}).get(path),
        ):
            assert (refused.status_code, refused.headers["www-authenticate"]) == (401, 'Basic realm="Larzeh"')
    assert site.client(auth=("any", site.tokens["admin"])).get("/api/v1/buildings").status_code == 401


def test_a_link_ends_when_it_is_revoked_or_its_maker_goes(site):
    pages = site.pages("manager")
    tokens = [new_link(pages, name) for name in ("Ministry", "Map")]

    def statuses():
        return [
            site.client(auth=("", token)).get("/api/v1/export.csv?campaign=schools").status_code
            for token in tokens
        ]

    shown = site.pages("admin").get("/connect?campaign=schools&county=Karaj").text
    assert tokens[0] not in shown and "county=Karaj" in shown and "Encoding = 65001" in shown
    post_form(site.pages("admin"), re.search(r"/connect/[\w-]+/revoke", shown)[0])
    assert statuses() == [401, 200]
    post_form(site.pages("admin"), f"/campaigns/{site.campaign_id('schools')}/members")
    assert statuses() == [401, 404]
    change_user(site.larzeh, COMMAND_LINE, "manager", disabled=True)
    assert statuses() == [401, 401]


def test_the_exposure_model_has_no_blank_and_drops_nothing_unseen(site):
    place = {"latitude": 35.1234567, "longitude": 51.4}
    school = site.save(
        **SOFT_STOREY | place,
        current_use="education",
        floor_area_m2=100.5,
        occupants=70,
        province="تهران, مرکز",
    )
    adobe = site.save(**place, system_x=["C1", "ADOBE"], current_use="assembly")
    timber = site.save(**place, system_x=["TIMBER"], code_edition="none", storeys=1)
    left = {
        "no_position": site.save(**SOFT_STOREY),
        "no_system": site.save(**place),
        "demolished": site.save(**place, visit_result="demolished"),
        "replaced": site.save(**SOFT_STOREY | place),
    }
    follow(site, left["replaced"]["building_id"], "done", "replaced")
    files = zipfile.ZipFile(
        io.BytesIO(site.api("viewer").get("/export.openquake.zip?replacement_rate=200").content)
    )
    assets = {row.pop("id"): row for row in read_csv(files.read("exposure.csv"))}
    assert list(assets[school["building_id"]].values()) == [
        "51.4",
        "35.12346",
        "CR+CIP/LFM/CDL/H:5/EDU",
        "1",
        "100.5",
        "20100",
        "70",
        "C1",
        "high",
        "تهران, مرکز",
    ]
    assert [assets[one["building_id"]]["taxonomy"] for one in (adobe, timber)] == [
        "MUR+ADO/LWAL",
        "W/CDN/H:1",
    ]
    assert all(all(row.values()) for row in assets.values())
    assert {row["taxonomy"] for row in read_csv(files.read("taxonomy_mapping.csv"))} == {
        row["taxonomy"] for row in assets.values()
    }
    assert {row["reason"]: row["building_id"] for row in read_csv(files.read("left_out.csv"))} == {
        why: one["building_id"] for why, one in left.items()
    }
    assert "Unknown occupants, written as 0: 2" in files.read("README.txt").decode()
    assert (
        ElementTree.fromstring(files.read("exposure.xml")).find(".//{*}costType").get("unit") == "million_IRR"
    )

    larzeh(
        "export",
        "--format",
        "openquake.zip",
        "--data",
        site.data,
        "--output",
        path := site.data.parent / "oq.zip",
    )
    assert not any(
        b"structural" in zipfile.ZipFile(path).read(name) for name in ("exposure.xml", "exposure.csv")
    )
