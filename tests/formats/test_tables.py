import io
from datetime import date

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from app.fields.reading import read_complete
from app.formats.tables.reading import read_table
from app.formats.tables_out.csv_files import csv_chunks
from app.problems import Problem
from tests.support.site import read_csv

CLEAN = "ref,name,system_x,storeys,height_m,visit_date,supervised\n007,دبستان یاس,C1,3,9.5,2025-03-21,yes\n"
EXPECTED = {
    "ref": "007",
    "name": "دبستان یاس",
    "system_x": ["C1"],
    "storeys": 3,
    "height_m": 9.5,
    "visit_date": "2025-03-21",
    "supervised": True,
}
PERSIAN = (
    "کد محل;نام ساختمان;سیستم سازه;تعداد طبقات;ارتفاع (متر);تاریخ بازدید;مشاور یا ناظر داشته\n"
    "۰۰۷;دبستان یاس;قاب خمشی بتنی;\u200f۳;۹/۵;۱۴۰۴/۰۱/۰۱;بله\n"
)


def workbook():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        book.add_worksheet("Cover").write(0, 0, "Survey of schools")
        sheet = book.add_worksheet()
        sheet.write_row(2, 1, CLEAN.splitlines()[0].split(","))
        sheet.write_row(3, 1, ["007", "دبستان یاس", "C1", 3, 9.5, None, True])
        sheet.write_datetime(3, 6, date(2025, 3, 21), book.add_format({"num_format": "d/m/yy"}))
    return output.getvalue()


SAVED_FORMS = {
    "clean": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "Windows-1256": CLEAN.replace("ی", "ي").encode("cp1256"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace("9.5", "9,5").encode(),
    "sep line": f"sep=;\n{CLEAN.replace(',', ';')}".encode(),
    "title and empty rows": f"فهرست مدارس,,\n,,\n{CLEAN}\n,,,\n".encode(),
    "spaced headers": CLEAN.replace("system_x", " System X ").replace("storeys", "STORIES").encode(),
    "Excel serial": CLEAN.replace("2025-03-21", "45737").encode(),
    "repeated header": (CLEAN + CLEAN.splitlines()[0]).encode(),
    "a rule of dashes": (CLEAN + "---,---\n").encode(),
    "quoted, with direction marks": CLEAN.replace("9.5", '"\u202b٩٫٥\u202c"').encode(),
    "synonyms": CLEAN.replace("ref,name", "کد مدرسه,نام مدرسه").replace("yes", "دارد").encode(),
    "Persian": PERSIAN.encode(),
    "workbook": workbook(),
}


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_a_file_as_people_save_it_reads_like_the_clean_one(form):
    table = read_table(SAVED_FORMS[form])
    assert [(row.values, row.faults) for row in table.rows] == [(EXPECTED, [])]
    assert table.unplaced == []


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "no_header"),
        (b"a,b\n1,2\n", "no_header"),
        (b"PK\x03\x04broken", "not_a_table"),
        (b"name\n" * 1_000_100, "too_many_rows"),
        (b"%PDF-1.7 " * 40 + b"\x00", "not_a_table"),
        ("name,نام ساختمان\nx,y\n".encode(), "repeated_column"),
        (CLEAN.replace("C1", '"C1').encode(), "broken_csv"),
        ("name,city\nSchule,Köln Straße\n".encode("cp1252"), "unknown_encoding"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unusable_file_is_refused_with_the_cause(content, code):
    with pytest.raises(Problem, match=code):
        list(read_table(content).rows)


def test_faults_name_their_row_and_column_and_unknown_columns_are_reported():
    table = read_table(b"Schools\nname,storeys,floors\nA,three,wood\n\nB,2,wood,surplus\n")
    assert table.unplaced == ["floors"]
    found = [(fault.row, fault.field, fault.code) for row in table.rows for fault in row.faults]
    assert found == [(3, "storeys", "not_a_number"), (5, "", "extra_cells")]


@given(st.text("=+-@'\"\t\r\n,; aی1", max_size=8))
def test_text_never_leaves_as_a_formula_and_comes_back_the_same(text):
    values = read_complete({"ref": "1", "name": text, "remarks": text}).values
    exported = b"".join(csv_chunks(["ref", "name", "remarks"], [values]))
    assert not any(cell.startswith(tuple("=+-@\t\r")) for cell in read_csv(exported)[0].values())
    assert [row.values for row in read_table(exported).rows] == [values]


def test_a_row_of_totals_is_no_building():
    table = 'ردیف,name,occupants\n1,Total,\n2,Sarv,300\nجمع کل,,۳۰۰\n,Total,"1,300"\n'
    assert [row.values["name"] for row in read_table(table.encode()).rows] == ["Total", "Sarv"]
