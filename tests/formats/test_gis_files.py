"""GeoPackages and Shapefiles, as GDAL writes them, through the table reader."""

import io
import json
import sqlite3
import struct
import subprocess
import zipfile

import pytest

from app.formats.tables.reading import read_table
from app.problems import Problem
from tests.support.site import read_csv

SQUARE = [[51.0, 35.0, 9], [51.002, 35.0, 9], [51.002, 35.002, 9], [51.0, 35.002, 9], [51.0, 35.0, 9]]


def rows_of(content):
    rows = list(read_table(content, keep_columns=True).rows)
    assert not any(row.faults for row in rows)
    return [row.values for row in rows]


def converted(folder, name, *options, geometry=None):
    shape = geometry or {"type": "MultiPolygon", "coordinates": [[SQUARE]]}
    features = [
        {
            "type": "Feature",
            "geometry": shape,
            "properties": {"name": "دبستان بهار", "construction_year": 1375},
        },
        {"type": "Feature", "geometry": None, "properties": {"name": "Yas"}},
    ]
    (source := folder / "source.json").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    subprocess.run(["ogr2ogr", *options, folder / name, source], check=True, capture_output=True)
    return folder / name


def zipped(folder, without=()):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for file in (file for file in folder.glob("list.*") if file.suffix not in without):
            archive.write(file, f"لایه/{file.name.upper()}")
            archive.writestr(f"__MACOSX/لایه/._{file.name}", "resource fork")
    return content.getvalue()


def assert_is_the_school(rows):
    assert [(row["name"], row.get("construction_year")) for row in rows] == [
        ("دبستان بهار", 1375),
        ("Yas", None),
    ]
    assert (rows[0]["latitude"], rows[0]["longitude"]) == pytest.approx((35.001, 51.001), abs=2e-6)
    assert "latitude" not in rows[1]


@pytest.mark.parametrize("name", ["stations-utm39.gpkg", "stations-utm39.zip"])
def test_the_metro_stations_land_where_they_are(samples, name):
    right = read_csv((samples / "tehran-metro-stations" / "stations.csv").read_bytes())
    rows = rows_of((samples / "gis-files" / name).read_bytes())
    assert len(rows) == len(right) == 150
    for row, station in zip(rows, right, strict=True):
        assert [row[axis] for axis in ("latitude", "longitude")] == pytest.approx(
            [float(station[axis]) for axis in ("latitude", "longitude")], abs=2e-6
        )
        assert station["name_fa"].strip() in row.values()


def test_counties_give_their_centres(samples):
    rows = rows_of((samples / "gis-files" / "alborz-counties.gpkg").read_bytes())
    assert len({row["county"] for row in rows}) == 7
    assert all(35.5 < row["latitude"] < 36.4 and 50.1 < row["longitude"] < 51.6 for row in rows)


@pytest.mark.parametrize(
    "options",
    [
        [],
        ["-t_srs", "EPSG:32639", "-dim", "XYZM"],
        ["-t_srs", "EPSG:32639", "-nlt", "MULTISURFACE", "-dim", "XY"],
    ],
)
def test_a_geopackage_in_degrees_or_utm(tmp_path, options):
    assert_is_the_school(rows_of(converted(tmp_path, "list.gpkg", *options).read_bytes()))


def test_a_big_endian_point_in_a_file_that_qgis_left_with_its_log_on(tmp_path):
    path = converted(
        tmp_path, "list.gpkg", "-lco", "SPATIAL_INDEX=NO", geometry={"type": "Point", "coordinates": [1, 1]}
    )
    with sqlite3.connect(path) as package:
        package.execute("PRAGMA journal_mode = WAL")
        point = struct.pack(">2sBBiBIddd", b"GP", 0, 0, 4326, 0, 1001, 51.001, 35.001, 1200)
        package.execute("UPDATE source SET geom = ? WHERE fid = 1", [point])
    package.close()
    assert_is_the_school(rows_of(path.read_bytes()))


@pytest.mark.parametrize(
    ("encoding", "projection", "without"),
    [
        ("UTF-8", 32639, ()),
        ("UTF-8", 4326, (".cpg", ".shx")),
        ("CP1256", 32639, ()),
        ("CP1256", 4326, (".cpg", ".prj")),
    ],
)
def test_a_shapefile_however_it_was_saved(tmp_path, encoding, projection, without):
    converted(tmp_path, "list.shp", "-lco", f"ENCODING={encoding}", "-t_srs", f"EPSG:{projection}")
    assert_is_the_school(rows_of(zipped(tmp_path, without)))


def refusal(content):
    with pytest.raises(Problem) as refused:
        list(read_table(content).rows)
    return refused.value.code


def test_a_zone_is_never_guessed_and_other_projections_are_refused(tmp_path):
    lone = converted(tmp_path, "list.shp", "-t_srs", "EPSG:32639")
    [fault] = next(read_table(zipped(tmp_path, [".prj"])).rows).faults
    assert fault.code == "needs_utm_zone"
    assert refusal(lone.read_bytes()) == refusal(zipped(tmp_path, [".dbf"])) == "part_of_a_shapefile"
    lone.with_suffix(".prj").write_text('PROJCS["ED_1950_UTM_Zone_39N",GEOGCS["GCS_European_1950"]]')
    others = [
        converted(tmp_path, name, "-t_srs", "EPSG:3857").read_bytes() for name in ("a.gpkg", "a.geojson")
    ]
    assert {refusal(content) for content in (zipped(tmp_path), *others)} == {"other_projection"}
    assert refusal(others[0][:5000]) == "not_a_table"
