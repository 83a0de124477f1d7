"""Sheets, headers and the rows around a list, in CSV and in workbooks alike."""

import io
import json
import zipfile
from pathlib import Path

import pytest

from app.formats.tables.reading import read_table
from app.problems import Problem
from tests.support.tables import as_csv, as_workbook, read

SAVED = Path(__file__).with_name("saved")
HEADER = ["Site code", "Building name", "City", "Storeys", "Construction year"]
SARV, YAS = ["7", "Sarv", "Qom", 3, 1375], ["8", "Yas", "Qom", 2, 1360]
FIELDS = ("ref", "name", "city", "storeys", "construction_year")
BOTH = [dict(zip(FIELDS, row, strict=True)) for row in (SARV, YAS)]
in_both_forms = pytest.mark.parametrize("saved", [as_csv, as_workbook])


@in_both_forms
@pytest.mark.parametrize(
    ("why", "row"),
    [
        ("note", ["Prepared by:", "", "", "Signature"]),
        ("note", ["", "تهیه‌کننده: کارشناس نوسازی"]),
        ("note", ["ناحیه دو"]),
        ("note", ["", "", "", "مهر و امضا"]),
        ("note", ["* Figures come from the files"]),
        ("note", ["Page 1 of 3"]),
        ("total", ["جمع ناحیه ۱", "", "", 5]),
        ("total", ["", "Qom Total", "", 5]),
        ("header", HEADER),
        ("header", ["کد ساختمان", "نام ساختمان", "شهر", "تعداد طبقات", "سال ساخت"]),
        ("header", [1, 2, 3, 4, 5]),
        ("nothing", ["-", "-", "-", "-", "-"]),
    ],
)
def test_a_row_that_is_no_building_is_skipped_and_told(saved, why, row):
    rows, account = read(saved([HEADER, SARV, row, YAS]))
    assert rows == BOTH
    assert {reason: [number for number, _ in one.first] for reason, one in account.skipped.items()} == {
        why: [3]
    }


@in_both_forms
@pytest.mark.parametrize(
    "row", [["A-12"], ["", "دبستان شهید بهشتی"], ["", "منبع آب", "Qom"], ["9", "Total Station", "", 1]]
)
def test_a_sparse_row_is_still_a_building(saved, row):
    rows, account = read(saved([HEADER, SARV, [], row]))
    assert (len(rows), account.skipped, account.empty) == (2, {}, 1)


@in_both_forms
@pytest.mark.parametrize(
    "header",
    [
        [
            ["Site code", "Building name", "Irregularity", ""],
            ["", "", "Vertical irregularity", "Plan irregularity"],
        ],
        [["فهرست مدارس"], ["کد", "نام", "نامنظمی", ""], ["", "", "در ارتفاع", "در پلان"]],
        [["Identity", "", "Findings", ""], ["ref", "name", "vertical_irregularity", "plan_irregularity"]],
        [["ref", "name", "vertical_irregularity", "plan_irregularity"], ["", "", "(yes/no)", "(yes/no)"]],
    ],
)
def test_a_header_may_take_two_rows(saved, header):
    expected = {"ref": "7", "name": "Sarv", "vertical_irregularity": True, "plan_irregularity": False}
    assert read(saved([*header, ["7", "Sarv", "yes", "no"]]))[0] == [expected]


@in_both_forms
def test_a_second_table_with_other_columns_is_refused(saved):
    with pytest.raises(Problem, match="second_header"):
        read(saved([HEADER, SARV, [], HEADER[::-1], YAS[::-1]]))


def test_the_blocks_of_a_site_keep_it_when_merged_cells_are_saved_as_csv():
    rows, account = read(b"ref,name,block,storeys\n7,Sarv,1,3\n,,2,4\n")
    assert rows[1] == {"ref": "7", "name": "Sarv", "block": "2", "storeys": 4}
    assert account.remarks["same_site"].count == 1


def test_each_sheet_of_buildings_is_read_by_its_own_header_and_the_rest_are_told():
    content = as_workbook(
        old=[[*HEADER, "Address"], [*YAS, "x"]],
        north=[HEADER, SARV],
        south=[["District two"], HEADER[::-1], YAS[::-1], ["soon", 1, "Qom", "Kaj", "9"]],
        totals=[["City", "Occupants"], ["Qom", 300]],
        dress=lambda book: (book.worksheets()[1].activate(), book.worksheets()[0].hide()),
    )
    rows, account = read(content)
    assert rows == [*BOTH, ["not_a_year"]]
    assert [(one.name, one.why) for one in account.sheets] == [
        ("old", "hidden"),
        ("north", ""),
        ("south", ""),
        ("totals", "no_header"),
    ]
    [fault] = list(read_table(content).rows)[-1].faults
    assert fault.located_message("en").startswith("Row 4 of sheet “south”, construction_year")
    assert read(content, sheets=["old"])[0] == [BOTH[1] | {"address": "x"}]
    with pytest.raises(Problem, match="unknown_sheet"):
        read(content, sheets=["east"])


def test_a_header_far_down_is_found_when_its_row_is_given():
    content = as_csv([*[["Letter"]] * 40, HEADER, SARV, YAS])
    with pytest.raises(Problem, match="no_header"):
        read(content)
    assert read(content, header_row=41)[0] == BOTH


def test_formulas_count_only_once_they_have_a_value():
    def dress(book):
        [sheet] = book.worksheets()
        sheet.write_formula(1, 1, "=1+2", None, 3)
        sheet.write_formula(2, 1, "=1+2")  # Stored as 0, which would be read as "no".
        sheet.write_formula(3, 1, "=1/0", None, "#DIV/0!")
        sheet.set_row(1, None, None, {"hidden": True})

    rows, account = read(as_workbook([["ref", "basement_storeys"], ["1"], ["2"], ["3"]], dress=dress))
    assert rows == [{"ref": "1", "basement_storeys": 3}, ["uncalculated"], ["error_cell"]]
    assert account.sheets[0].hidden_rows == 1


def test_stray_cells_are_told_and_cost_nothing():
    def dress(book):
        book.worksheets()[0].write("XFD1", "stray")
        book.worksheets()[0].write("G45", "a note with no heading")

    rows, account = read(as_workbook([HEADER, *[SARV] * 44], dress=dress))
    assert (len(rows), account.sheets[0].cells_past_the_limit) == (44, 1)
    assert list(account.columns) == [*HEADER, "(G)"] and account.columns["(G)"].target is None


@pytest.mark.parametrize("name", ["districts.xls", "districts.ods"])
def test_older_and_open_workbooks_have_merges_errors_and_hidden_sheets_too(name):
    """Both were saved by LibreOffice."""
    rows, account = read((SAVED / name).read_bytes())
    site = {"ref": "007", "name": "دبستان یاس"}
    assert rows == [
        site | {"block": "1", "storeys": 3, "soil_type": "II", "visit_date": "2025-03-21"},
        site | {"block": "2", "storeys": 2, "soil_type": "III"},
        ["error_cell"],
    ]
    assert [one.why for one in account.sheets] == ["hidden", ""]


def test_a_workbook_with_a_password_says_so():
    with pytest.raises(Problem, match="has_password"):
        read((SAVED / "locked.xlsx").read_bytes())


PORTAL = """<!DOCTYPE html><style>td {color: red}</style><table><tr><td>Ministry<tr><td>
<table><tr><th>کد<th>نام<th>block<th colspan=2>ملاحظات
<tr><td rowspan=2>7<td rowspan="2">سرو&nbsp;&amp; کاج<td>1<td>ترک<br>نم<tr><td>2</table></table>"""
EXCEL_2003 = """<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Worksheet ss:Name="list"><Table><Row ss:Index="2">{}</Row>
<Row><Cell ss:MergeDown="1"><Data ss:Type="Number">7</Data></Cell>
<Cell ss:MergeDown="1"><Data ss:Type="String">سرو &amp; کاج</Data></Cell>
<Cell><Data ss:Type="Number">1</Data></Cell><Cell><Data ss:Type="String">ترک&#10;نم</Data></Cell></Row>
<Row><Cell ss:Index="3"><Data ss:Type="Number">2</Data></Cell></Row></Table></Worksheet></Workbook>""".format(
    "".join(
        f'<Cell><Data ss:Type="String">{name}</Data></Cell>' for name in ("ref", "name", "block", "remarks")
    )
)


@pytest.mark.parametrize(
    "content",
    [
        PORTAL.encode(),
        PORTAL.replace("ی", "ي").encode("cp1256"),
        PORTAL.encode("utf-16"),
        EXCEL_2003.encode("utf-8-sig"),
    ],
    ids=["html", "html in windows-1256", "html in utf-16", "excel 2003"],
)
def test_what_portals_send_as_xls_is_read(content):
    site = {"ref": "7", "name": "سرو & کاج"}
    assert read(content)[0] == [site | {"block": "1", "remarks": "ترک\nنم"}, site | {"block": "2"}]


KML = """<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Folder><Placemark><name>Sarv</name>
{}<Point><coordinates>51.425, 35.7,0</coordinates></Point></Placemark></Folder></kml>"""
WITH_DATA = KML.format(
    '<ExtendedData><SchemaData><SimpleData name="storeys">3</SimpleData></SchemaData></ExtendedData>'
)
WITH_TABLE = KML.format("<description><![CDATA[<table><tr><td>storeys<td>3</table>]]></description>")


def geojson(geometry, **more):
    feature = {
        "type": "Feature",
        "geometry": geometry,
        "properties": {"name": "Sarv", "storeys": 3, "city": None},
    }
    return json.dumps({"type": "FeatureCollection", "features": [feature], **more}, indent=1).encode()


def kmz(text):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("doc.kml", text)
    return content.getvalue()


POINTS = {
    "geojson": geojson({"type": "Point", "coordinates": [51.425, 35.7]}),
    "footprint": geojson(
        {"type": "Polygon", "coordinates": [[[51.424, 35.699], [51.426, 35.699], [51.426, 35.701]]]}
    ),
    "geojson in utm": geojson(
        {"type": "Point", "coordinates": [538448.9, 3950758.1]},
        crs={"properties": {"name": "urn:ogc:def:crs:EPSG::32639"}},
    ),
    "kml": WITH_DATA.encode(),
    "kmz from arcgis": kmz(WITH_TABLE),
}


@pytest.mark.parametrize("form", POINTS)
def test_points_are_read_as_rows(form):
    assert read(POINTS[form])[0] == [{"name": "Sarv", "storeys": 3, "latitude": 35.7, "longitude": 51.425}]


@pytest.mark.parametrize("content", [b'{"stations": 3}', WITH_DATA[:-30].encode(), kmz("")[:-9]])
def test_a_broken_file_of_points_is_refused(content):
    with pytest.raises(Problem, match="not_a_table"):
        read(content)


FORM_TOOLS = {
    "KoboToolbox": "start;site/name;site/gps;_gps_latitude;_gps_longitude;_gps_precision;site/system_x;"
    "site/system_x/C1;today;_uuid\nx;Sarv;35.7 51.425 1200 5;35.7;51.425;5;C1 C3;1;2026-10-04;u",
    "ODK Central": "SubmissionDate,site-name,gps-Latitude,gps-Longitude,gps-Altitude,frame-system_x,"
    "visit_date,KEY\n"
    "x,Sarv,35.7,51.425,1200,C1 C3,2026-10-04T01:30:00.000+03:30,uuid:1",
    "Survey123": "ObjectID,GlobalID,Building name,Structural system,Visit date,CreationDate,x,y\n"
    '1,g,Sarv,"C1,C3",10/3/2026 10:00:00 PM,x,51.425,35.7',
}


@pytest.mark.parametrize("tool", FORM_TOOLS)
def test_a_form_tools_export_goes_straight_in(tool):
    place = {"latitude": 35.7, "longitude": 51.425}
    [row], account = read(FORM_TOOLS[tool].encode(), keep_columns=True)
    row.pop("own:site/gps", None)
    assert row == {"name": "Sarv", "system_x": ["C1", "C3"], "visit_date": "2026-10-04"} | place
    assert any(column.why == "form_tool" for column in account.columns.values())


PRINTED_FORM = {
    "نام ساختمان و بهره‌بردار": ("سرو", "name", "سرو"),
    "آدرس": ("قم", "address", "قم"),
    "کد پستی (پلاک ثبتی)": ("۱۲", "postal_code", "12"),
    "افراد ساکن در ساختمان": ("۹۰", "occupants", 90),
    "سال طراحی": ("۷۴", "design_year", 1374),
    "سال ساخت": ("۷۵", "construction_year", 1375),
    "تعداد طبقات زیرزمین": ("۰", "basement_storeys", 0),
    "تعداد طبقات کل": ("۵", "storeys", 5),
    "کاربری طراحی": ("آموزشی", "design_use", "education"),
    "کاربری فعلی": ("اداری", "current_use", "office"),
    "مساحت کل (متر مربع)": ("۸۰۰", "floor_area_m2", 800),
    "اضافه بنای الحاقی (متر مربع)": ("۴۰", "added_area_m2", 40),
    "وضعیت وجود نقشه‌ها": ("موجود", "drawings", "available"),
    "تاریخ بازدید": ("۱۴۰۴/۱/۱", "visit_date", "2025-03-21"),
    "نام و مشخصات ارزیاب": ("ارزیاب یک", "surveyor", "ارزیاب یک"),
    "نوع سقف": ("تیرچه بلوک", "roof_type", "joist_block"),
    "اهمیت ساختمان بر اساس استاندارد ۲۸۰۰": ("گروه ۲", "importance_group", 2),
    "نوع خاک بر اساس استاندارد ۲۸۰۰": ("III", "soil_type", "III"),
    "خطر سقوط اجزای غیر سازه ای": ("دست انداز", "falling_hazards", ["parapet"]),
    "نوع سیستم سازه": ("C1", "system_x", ["C1"]),
    "نامنظمی درارتفاع": ("بله", "vertical_irregularity", True),
    "نامنظمی در پلان": ("خیر", "plan_irregularity", False),
    "عدم وجود مشاور و ناظر": ("بله", "supervised", False),
    "ملاحظات": ("ترک", "remarks", "ترک"),
}


def test_the_headings_of_the_printed_form_are_known():
    [row], _ = read(as_csv([PRINTED_FORM, [typed for typed, _, _ in PRINTED_FORM.values()]]))
    assert row == {name: value for _, name, value in PRINTED_FORM.values()}
