import gzip
import io
import subprocess
import tarfile

import pytest

from app.services.maps import basemap
from tests.support.commands import larzeh
from tests.support.images import quartered
from tests.support.maps import COLUMN, HERE, ROW, mbtiles, pmtiles, street_tile, with_streets
from tests.support.site import SOFT_STOREY, post_form


def upload(site, content):
    return post_form(site.pages("admin"), "/server/basemap", files={"file": ("map", content)})


def described(site):
    return site.api("viewer").get("/basemap").json()


def report_text(site, address):
    content = site.api("admin").get(address, params={"lang": "en"}).content
    return subprocess.run(["pdftotext", "-", "-"], input=content, capture_output=True).stdout.decode()


@pytest.mark.parametrize("make", [pmtiles, mbtiles])
def test_either_format_serves_the_same_tiles(site, make):
    upload(site, make())
    loaded, viewer = described(site), site.pages("viewer")
    assert (loaded["max_zoom"], loaded["credit"]) == (14, "© Invented <b>")
    tile = viewer.get(loaded["url"].format(z=14, x=COLUMN, y=ROW))
    assert (tile.content, tile.headers["content-encoding"]) == (gzip.decompress(street_tile()), "gzip")
    assert "immutable" in tile.headers["cache-control"]
    for z, x, y in ((14, COLUMN, ROW + 2), (1, 5, 5)):
        assert viewer.get(loaded["url"].format(z=z, x=x, y=y)).status_code == 204
    assert viewer.get(f"/tiles/earlier/14/{COLUMN}/{ROW}").status_code == 404
    with tarfile.open(fileobj=io.BytesIO(site.api("admin").get("/backup").content)) as backup:
        assert [name for name in backup.getnames() if not name.startswith("tables/")] == [
            "larzeh-backup.json",
            "end.sha256",
        ]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "not_a_map"),
        (quartered(), "not_a_map"),
        (b"PMTiles" + bytes(200), "not_a_map"),
        (pmtiles()[:-5], "map_cut"),
        (pmtiles({"vector_layers": [{"id": "transportation"}]}), "other_map_layers"),
    ],
    ids=range(5),
)
def test_a_wrong_file_is_refused_and_the_loaded_map_stays(site, content, code):
    with_streets(site)
    before = described(site)
    assert upload(site, content).json()["code"] == code
    assert described(site) == before and len(list((site.data / "basemap").iterdir())) == 2


def test_the_reports_draw_on_it_where_it_reaches(site):
    near, far = site.save(**HERE, **SOFT_STOREY), site.save(latitude=30, longitude=57, campaign="schools")
    with_streets(site)
    assert "© Invented" in report_text(site, f"/screenings/{near['id']}/report.pdf")
    assert "© Invented" not in report_text(site, f"/screenings/{far['id']}/report.pdf")
    site.api("admin").delete(f"/screenings/{far['id']}")
    assert "share a dot" in report_text(site, "/report.pdf")
    for tile, kind in ((quartered(kind="PNG"), "png"), (b"\x1a\xff damaged", "pbf")):
        upload(site, mbtiles(tile, kind))
        assert ("© Invented" in report_text(site, f"/screenings/{near['id']}/report.pdf")) == (kind == "png")


def test_a_tablet_is_offered_the_tiles_around_its_buildings_up_to_a_cap(site, monkeypatch):
    site.import_text(
        "ref,latitude,longitude,assignee\n1,35.7019,51.405,surveyor\n2,,,surveyor\n3,35.7,51.4,teammate"
    )
    with_streets(site)
    offer = site.api("surveyor").get("/field-map").json()
    assert (len(offer["tiles"]), offer["buildings"], offer["left_out"]) == (9, 1, 0)
    monkeypatch.setattr(basemap, "MOST_SAVED_BYTES", offer["bytes"] - 1)
    assert site.api("surveyor").get("/field-map").json() == {
        "tiles": [],
        "bytes": 0,
        "buildings": 0,
        "left_out": 1,
    }


@pytest.mark.parametrize(
    ("name", "max_zoom"), [("perth-streets", 15), ("world-raster", 3), ("persian-labels", 14)]
)
def test_real_files_load_by_the_command(site, samples, name, max_zoom):
    larzeh("basemap", samples / f"basemap/{name}.pmtiles", "--data", site.data)
    assert described(site)["max_zoom"] == max_zoom
