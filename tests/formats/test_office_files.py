"""Invented lists as offices save them. Each holds three buildings that score 0.9, 4.0 and 0.1."""

from pathlib import Path

import pytest

from tests.support.commands import larzeh
from tests.support.site import read_csv

FOLDER = Path(__file__).with_name("office-files")
NORTH, EAST = "35.7", "51.425"
# What is told, and some columns' values.
READ = {
    "two-row-header.xlsx": ("signatures or the titles of sections (2): 7 (تهیه", {}),
    "merged-cells.xlsx": ("", {"ref": ["A1", "A1", "A3"], "city": ["قم"] * 3}),
    "hidden-sheet.xlsx": ("The sheet “old” is hidden", {}),
    "sheet-per-district.xlsx": ("The sheet “راهنما” has no header", {}),
    "from-a-web-portal.xls": ("", {}),
    "placeholders.csv": ("", {"ref": ["", "", "A3"], "occupants": ["", "", "120"]}),
    "degrees-and-minutes.xlsx": (
        "0, 0, and which get none (1): 4",
        {"latitude": [NORTH, NORTH, ""], "longitude": [EAST, EAST, ""]},
    ),
    "position-in-one-cell.csv": ("", {"latitude": [NORTH] * 3, "longitude": [EAST] * 3}),
    "utm.xlsx": ("", {"latitude": [NORTH] * 3, "longitude": [EAST] * 3}),
    "kobo-export.csv": ("", {"falling_hazards": ["facade|parapet"] * 3, "visit_date": ["2026-10-04"] * 3}),
    "asterisks.csv": ("", {"estimated": ["construction_year", "soil_type", "plan_irregularity"]}),
    "own-column.csv": ("", {"own:مقطع": ["ابتدایی", "متوسطه", "ابتدایی"]}),
    "line-break-from-word.csv": ("", {"remarks": ["ترک\nدیوار", "", ""]}),
}
REFUSED = {
    "error-cell.xlsx": "The cell I2 holds the error #N/A",
    "formula-without-value.xlsx": "the formula =Z1, with no value. Open the file in Excel and save it",
    "codes-spoiled-by-excel.csv": "shortened this code to “4.01235E+11”",
    "no-known-heading.csv": "The file's headings are: “alpha”, “beta”",
}


def test_every_file_has_its_result():
    assert {path.name for path in FOLDER.iterdir()} == {*READ, *REFUSED}


@pytest.mark.parametrize("name", READ)
def test_it_is_read(name):
    (told, columns), done = READ[name], larzeh("score", FOLDER / name, "--keep-columns")
    rows, expected = read_csv(done.stdout), {"score": ["0.9", "4.0", "0.1"]} | columns
    assert {column: [row[column] for row in rows] for column in expected} == expected
    assert told in done.stderr and "Rows read: 3. Refused: 0." in done.stderr and "hazard_zone" not in rows[0]


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused_with_its_cause(name, data):
    for command in (["score"], ["import", "--data", data]):
        told = larzeh(*command, FOLDER / name, expect=1).stderr
        assert REFUSED[name] in told and "quotation" not in told
