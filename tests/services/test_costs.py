"""Work at the stated limits stays bounded, and what passes a limit is refused by name or counted."""

import io
import struct
import subprocess
import threading
import zlib

import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from app.fields.declaration import FIELDS
from app.fields.values import read_value
from app.formats.pdf import documents as pdf
from app.formats.tables.reading import read_table
from app.formats.tables_out import streamed_workbook
from app.formats.tables_out.csv_files import csv_chunks
from app.formats.tables_out.workbooks import xlsx_chunks
from app.services.assessments import register_states
from app.services.reports import screening as screening_report
from app.services.reports import writer
from tests.support.commands import larzeh
from tests.support.companions import HOSPITAL, component
from tests.support.images import quartered
from tests.support.site import SKETCH, SOFT_STOREY, new_id

LOOSE_RACK = {"component_type": "rack-medical", "performance": "IO", "floor": 2, "anchorage": "none"}


def printed(site, screening_id, *options):
    content = site.api("admin").get(f"/screenings/{screening_id}/report.pdf?lang=en").content
    return subprocess.run(
        ["pdftotext", *options, "-", "-"], input=content, capture_output=True
    ).stdout.decode()


def with_register(count):
    ids = [new_id() for _ in range(count)]
    rows = (component(id_, number, weight=1 + number, **LOOSE_RACK) for number, id_ in enumerate(ids))
    return ids, HOSPITAL | {"companion:components": True} | {key: row[key] for row in rows for key in row}


def test_a_large_register_is_worked_out_while_others_save_and_an_edit_repeats_only_its_own(site, monkeypatch):
    ids, body = with_register(200)
    calculate, calculated = register_states.companion_panel, []

    def watched(*arguments):
        if not calculated:
            other = threading.Thread(target=site.save, args=("teammate",), kwargs=SOFT_STOREY)
            other.start()
            other.join(20)
            calculated.append("held up" if other.is_alive() else "saved")
        calculated.append(arguments[-1])
        return calculate(*arguments)

    monkeypatch.setattr(register_states, "_fails", {})
    monkeypatch.setattr(register_states, "companion_panel", watched)
    saved = site.save(**body)
    site.save(screening_id=saved["id"], base_revision=1, **{f"component:{ids[0]}": {"removed": True}})
    site.save(screening_id=saved["id"], base_revision=2, **{f"input:weight@{ids[7]}": 999})
    assert calculated == ["saved", *ids, ids[7]]
    assert site.api("admin").get("/summary").json()["companions"]["components"]["findings"] == 199


def test_a_long_history_still_knows_its_repeats_and_its_overtaken_saves(site):
    screening_id = new_id()

    def save(sequence, base, **values):
        envelope = {"status": "draft", "device_id": "d", "sequence": sequence, "base_revision": base or None}
        return site.save(screening_id=screening_id, **envelope, **values)

    for number in range(110):
        save(2 * number, number, name=str(number))
    assert save(20, 10, name="10")["revision"] == save(217, 108, name="late")["revision"] == 110
    last = save(300, 100, name="last")
    assert (last["name"], last["conflicts"]) == ("last", [])


def test_photos_past_a_reports_limit_are_counted(site, monkeypatch):
    for module in (pdf, writer, screening_report):
        monkeypatch.setattr(module, "MOST_PHOTOS", 3)
    saved = site.save(**SOFT_STOREY)
    for number in range(5):
        site.api("surveyor").put(
            f"/screenings/{saved['id']}/photos/{new_id()}", content=quartered((40 + number, 40))
        )
    assert "at most 3 photos. Left out: 2." in printed(site, saved["id"])


def test_a_layout_that_dies_takes_only_its_own_report(site, monkeypatch):
    saved = site.save(**SOFT_STOREY)
    with monkeypatch.context() as patch:
        patch.setattr(pdf, "_LAYOUT", "no.such.module")
        assert (
            site.api("admin").get(f"/screenings/{saved['id']}/report.pdf").json()["code"] == "layout_failed"
        )
    assert "0.9" in printed(site, saved["id"])


def test_an_emoji_is_printed_by_name(site):
    assert "Cracked [warning sign]" in printed(site, site.save(remarks="Cracked ⚠️", **SOFT_STOREY)["id"])


def test_a_stray_value_in_the_last_column_gives_an_ordinary_preview():
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["ref", "name"], *([str(code), "School"] for code in range(5))]):
            sheet.write_row(number, 0, row)
        sheet.write("XFD1", "stray")
    table = read_table(file.getvalue())
    assert len(list(table.rows)) == 5 and table.account.sheets[0].cells_past_the_limit == 1


def test_rows_that_one_sheet_cannot_hold_go_on_to_the_next_and_are_sent_as_they_come(monkeypatch):
    monkeypatch.setattr(streamed_workbook, "MOST_ROWS", 250)
    rows = iter([{"name": f"<{number}> _x0041_ & ", "score": 0.5} for number in range(700)])
    chunks = xlsx_chunks(["name", "score"], rows, "en")
    first = next(chunks)
    assert first.startswith(b"PK") and rows.__length_hint__() > 500
    book = CalamineWorkbook.from_filelike(io.BytesIO(first + b"".join(chunks)))
    sheets = [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]
    assert [(sheet[0], len(sheet)) for sheet in sheets] == [
        (["name", "score"], size + 1) for size in (250, 250, 200)
    ]
    assert [row for sheet in sheets for row in sheet[1:]] == [[f"<{n}> _x0041_ & ", 0.5] for n in range(700)]


def test_each_refusal_names_its_limit(site, tmp_path):
    api, saved = site.api("surveyor"), site.save(**SOFT_STOREY)

    def refusal(response):
        return response.json()["fields"][0]["message"]

    for body, limit in [
        ({"storeys": 201}, "200"),
        ({"input:storey_heights_m": [3] * 201}, "200"),
        ({"falling_hazards": list(map(str, range(41)))}, "40"),
        ({f"input:room@{new_id()}": "x" * 2001}, "2,000"),
    ]:
        assert limit in refusal(api.put(f"/screenings/{new_id()}", json=body)).replace("2000", "2,000")
    crowded = SKETCH | {"shapes": SKETCH["shapes"] * 5001}
    assert "5000" in refusal(api.put(f"/screenings/{saved['id']}/sketches/{new_id()}", json=crowded)).replace(
        ",", ""
    )
    (file := tmp_path / "list.csv").write_text("name,remarks\nA," + "x" * 140_000)
    assert "at most" in larzeh("import", file, "--data", site.data, expect=1).stderr


def test_a_long_room_name_is_kept_whole_and_its_calculation_names_the_limit(site):
    [id_], body = with_register(1)
    saved = site.save(**body | {f"input:room@{id_}": "x" * 300})
    assert saved[f"input:room@{id_}"]["value"] == "x" * 300
    assert "at most 60" in site.api("admin").get(f"/screenings/{saved['id']}/companions").text


@given(st.lists(st.text("ab ,|;،\\", min_size=1, max_size=8).map("z{}z".format), min_size=1, max_size=3))
def test_free_falling_hazards_come_back_from_an_export_as_they_were(hazards):
    stored = read_value(FIELDS["falling_hazards"], hazards)
    content = b"".join(csv_chunks(["name", "falling_hazards"], [{"name": "A", "falling_hazards": stored}]))
    [row] = read_table(content).rows
    assert row.values["falling_hazards"] == stored


def test_the_pictures_zip_can_be_read_as_a_stream(site):
    """A stream's reader cannot find the end of a stored entry whose size follows it."""
    saved = site.save(**SOFT_STOREY)
    for size in (40, 50):
        site.api("surveyor").put(
            f"/screenings/{saved['id']}/photos/{new_id()}", content=quartered((size, 40))
        )
    content, entries = site.api("admin").get("/export.zip").content, []
    while content.startswith(b"PK\3\4"):
        name_length, extra_length = struct.unpack_from("<HH", content, 26)
        inflating = zlib.decompressobj(-15)
        entries.append(inflating.decompress(content[30 + name_length + extra_length :]))
        content = inflating.unused_data[16:]
    assert entries == site.photos(saved["id"])
