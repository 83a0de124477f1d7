import io
import os
import shutil
import subprocess
import tracemalloc
import zipfile

import pytest

from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.filters import Filters
from app.services.exporting.export_files import export
from tests.support.assessed import save_assessed
from tests.support.commands import larzeh
from tests.support.images import UPRIGHT, quarters
from tests.support.site import SOFT_STOREY, read_csv

AWKWARD = {
    "ref": "007",
    "name": "مدرسه <&> نمونه",
    "remarks": "'=1+1\nخط دوم _x000D_",
    "operator": "<r>=cmd</r>",
}


@pytest.fixture
def stored(site):
    site.save(**SOFT_STOREY, **AWKWARD, latitude=35.7, longitude=51.4, visit_date="1404/01/01")
    site.save(name="No position", system_x=["URM"])


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_export_imports_into_an_empty_installation_with_the_same_scores_and_text(
    site, stored, tmp_path, kind
):
    (tmp_path / "export").write_bytes(site.api("viewer").get(f"/export.{kind}?lang=fa").content)
    larzeh("import", tmp_path / "export", "--data", tmp_path / "empty")
    assert (
        larzeh("export", "--data", tmp_path / "empty").stdout == site.api("viewer").get("/export.csv").content
    )


@pytest.mark.parametrize(
    ("kind", "lines"),
    [
        ("geojson", ["POINT (51.4 35.7)", "score (Real) = 0.9"]),
        ("kml", ["POINT (51.4 35.7)", "score (String) = 0.9"]),
        ("xlsx", ["score (Real) = 0.9", "storeys (Integer) = 5", "visit_date (Date) = 2025/03/21"]),
    ],
)
def test_gdal_reads_it(site, stored, tmp_path, kind, lines):
    if not shutil.which("ogrinfo"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs GDAL's ogrinfo")
    larzeh("export", "--format", kind, "--output", tmp_path / f"out.{kind}", "--data", site.data)
    read = subprocess.check_output(["ogrinfo", "-al", tmp_path / f"out.{kind}"], encoding="utf-8")
    assert [
        line for line in ("Feature Count: 2", AWKWARD["name"], "(String) = 007", *lines) if line not in read
    ] == []


def test_a_persian_workbook_runs_right_to_left(site, stored):
    for language in ("fa", "en"):
        book = zipfile.ZipFile(io.BytesIO(site.api("viewer").get(f"/export.xlsx?lang={language}").content))
        assert (b'rightToLeft="1"' in book.read("xl/worksheets/sheet1.xml")) == (language == "fa")


def test_checklist_answers_and_pictures_follow_the_filters(site):
    save_assessed(site, 2, name="../../etc: A", **{"note:liquefaction": "=wet"})
    api = site.api("viewer")
    first = read_csv(api.get("/export.checklists.csv").content)[0]
    assert (first["item"], first["state"], first["note"]) == ("liquefaction", "non_compliant", "'=wet")
    archive = zipfile.ZipFile(io.BytesIO(api.get("/export.zip").content))
    assert [name.partition("/")[2] for name in archive.namelist()] == [
        "01 عکس 0.jpg",
        "02 عکس 1.jpg",
        "sketch_plan.svg",
    ]
    assert (
        archive.namelist()[0].startswith("etc A ")
        and quarters(archive.read(archive.namelist()[0])) == UPRIGHT
    )
    assert read_csv(api.get("/export.checklists.csv?band=low").content) == []
    assert zipfile.ZipFile(io.BytesIO(api.get("/export.zip?band=low").content)).namelist() == []


@pytest.mark.slow
def test_30001_buildings_export_in_bounded_memory_while_a_tablet_syncs(site):
    site.import_text("ref,name\n" + "".join(f"{number},مدرسه {number}\n" for number in range(30_001)))
    chunks = export(site.larzeh, COMMAND_LINE, "csv", Filters(), "en")
    tracemalloc.start()
    lines = next(chunks).count(b"\n")
    site.save(expect=[201], **SOFT_STOREY)
    lines += sum(chunk.count(b"\n") for chunk in chunks)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    # All of the rows at once would take over 100 MB.
    assert (lines, peak < 15e6) == (30_002, True)
