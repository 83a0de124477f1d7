import io

import pytest
from python_calamine import CalamineWorkbook

from app.fields.declaration import FIELDS
from app.formats.tables.reading import read_table
from app.services.accounts.access import COMMAND_LINE
from app.services.demo.invented_buildings import add_demo
from tests.support.commands import larzeh
from tests.support.site import SOFT_STOREY, read_csv
from tests.support.tables import imported


def test_the_workbook_is_in_the_readers_language_with_the_rank_first_and_a_summary(site):
    imported(site.pages("manager"), "ref,name,county,phone,مقطع\n1,سرو,کاشان,0315,ابتدایی\n2,یاس,نطنز,,\n")
    site.save(ref="1", occupants=300, visit_date="2025-03-21", **SOFT_STOREY)
    query = {"labels": "fa", "sort": "priority", "show": ["occupants", "system_x", "visit_date", "own:مقطع"]}
    content = site.api("viewer").get("/export.xlsx", params=query).content
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    (headings, first, second), summary = (book.get_sheet_by_index(index).to_python() for index in (0, 1))
    row = dict(zip(headings, first, strict=True))
    assert (headings[0], first[0], second[0]) == ("رتبه", 1, 2) and "تلفن" not in headings
    assert [
        row[name] for name in ("اولویت", "شاخص S", "سیستم سازه", "تاریخ بازدید", "مقطع", "نامنظمی در ارتفاع")
    ] == ["اولویت زیاد", 0.9, "قاب خمشی بتنی", "1404/01/01", "ابتدایی", "بله"]
    assert ["جمع", 0, 300, 0, 0, 0, 300, 300, ""] in summary
    assert site.api("viewer").get("/export.csv").text.startswith("\ufeffref,block,name,outcome")


@pytest.mark.parametrize(
    ("language", "file_format", "show"),
    [("fa", "xlsx", ["county"]), ("en", "xlsx", []), ("fa", "csv", []), ("fa", "geojson", [])],
)
def test_it_imports_back_unchanged_and_elsewhere_with_the_same_results(
    site, tmp_path, language, file_format, show
):
    add_demo(site.larzeh, COMMAND_LINE, 80)
    every_choice = {name: list(FIELDS[name].choices) for name in ("system_x", "falling_hazards")}
    site.save(
        "admin", campaign="Demo", ref="all", estimated=["storeys", "soil_type"], **SOFT_STOREY | every_choice
    )
    content = (
        site.api("admin").get(f"/export.{file_format}", params={"labels": language, "show": show}).content
    )
    assert read_table(content).unplaced == []
    (file := tmp_path / "export").write_bytes(content)
    assert (
        "Updated: 0. Unchanged: 81"
        in larzeh("import", file, "--campaign", "Demo", "--data", site.data).stderr
    )
    larzeh("import", file, "--data", site.data)
    results = ("score", "score_min", "priority", "masonry_score", "estimated")
    original, copy = (
        {one["ref"]: [one[name] for name in results] for one in site.buildings(campaign=name)}
        for name in ("Demo", "default")
    )
    assert copy == original


def test_the_command_keeps_its_codes_unless_asked(site):
    site.save(**SOFT_STOREY)
    coded, worded = (
        read_csv(larzeh("export", "--data", site.data, *more).stdout)[0] for more in ([], ["--labels", "en"])
    )
    assert (coded["band"], worded["Vulnerability"], worded["Rank"]) == ("high", "High vulnerability", "1")
