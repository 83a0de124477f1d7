import io
import shutil
import zipfile

import pytest
from sqlmodel import update

from app.services.safekeeping.damage import check
from app.store.tables import ListRow, Screening
from tests.support.assessed import pdf_pages, save_assessed
from tests.support.commands import larzeh
from tests.support.images import quartered
from tests.support.lived_in import live_in
from tests.support.site import SOFT_STOREY, new_id


def tamper(site, table, **values):
    with site.larzeh.database.writing() as session:
        session.exec(update(table).values(**values))


def test_a_sound_installation_passes(site):
    live_in(site)
    assert larzeh("check", "--data", site.data).stdout == b""


def test_missing_and_altered_attachments_are_named_and_sending_one_again_heals_it(site):
    path = f"/screenings/{site.save()['id']}/photos"
    site.api("surveyor").put(f"{path}/{new_id()}", content=quartered((900, 600)))
    lost, altered = site.data.glob("attachments/*/*")
    lost.unlink()
    altered.write_bytes(altered.read_bytes()[:-1] + b"!")
    printed = larzeh("check", "--repair", "--data", site.data, expect=1).stdout.decode()
    assert f"{lost} is missing" in printed and f"{altered} was altered" in printed
    site.api("surveyor").put(f"{path}/{new_id()}", content=quartered((900, 600)))
    assert list(check(site.larzeh)) == []


@pytest.mark.parametrize(
    ("table", "wrong", "kind"),
    [
        (ListRow, {"score": 35}, "score"),
        (ListRow, {"band": "low"}, "score"),
        (ListRow, {"search_text": "other"}, "score"),
        (ListRow, {"hidden": True}, "score"),
        (Screening, {"answers": SOFT_STOREY | {"remarks": "never sent"}}, "revisions"),
    ],
)
def test_what_disagrees_with_the_answers_is_found(site, table, wrong, kind):
    site.save(**SOFT_STOREY)
    tamper(site, table, **wrong)
    assert next(check(site.larzeh)).kind == kind


def test_a_score_is_repaired_from_its_answers_but_not_from_altered_ones(site):
    saved = site.save(**SOFT_STOREY)
    tamper(site, ListRow, score=35, band="low", occupants=5)
    assert saved["building_id"] in larzeh("check", "--data", site.data, expect=1).stdout.decode()
    larzeh("check", "--repair", "--data", site.data)
    assert [one["score"] for one in site.buildings(band="high")] == [0.9] and list(check(site.larzeh)) == []
    tamper(site, Screening, answers=SOFT_STOREY | {"vertical_irregularity": False})
    larzeh("check", "--repair", "--data", site.data, expect=1)
    assert [one["score"] for one in site.buildings(band="high")] == [0.9]


@pytest.mark.parametrize(
    "damage",
    [
        "DELETE FROM list_rows",
        "UPDATE list_rows SET number = number + 7",
        "UPDATE list_rows SET search_text = ''",
        "INSERT INTO building_words (building_words) VALUES ('delete-all')",
    ],
)
def test_a_school_that_the_list_has_lost_is_found_and_comes_back(site, damage):
    if "building_words" in damage and not site.larzeh.database.file:
        pytest.skip("PostgreSQL keeps its search index itself")
    site.save(name="Hafez school", **SOFT_STOREY)
    before = site.buildings(q="hafez")
    with site.larzeh.database.writing() as session:
        session.connection().exec_driver_sql(damage)
    assert site.buildings(q="hafez") == [] != before
    larzeh("check", "--data", site.data, expect=1)
    larzeh("check", "--repair", "--data", site.data)
    assert site.buildings(q="hafez") == before and list(check(site.larzeh)) == []


def test_an_imported_visit_that_was_altered_is_found(site):
    site.import_text("ref,system_x,storeys,construction_year\n7,C1,5,1375\n")
    assert list(check(site.larzeh)) == []
    tamper(site, Screening, answers={"system_x": ["C1"], "storeys": 2})
    assert next(check(site.larzeh)).kind == "revisions"


def test_lost_files_spoil_no_report_or_export_and_come_back_from_a_backup(site, tmp_path):
    screening, api = f"/screenings/{save_assessed(site, photos=1)}", site.api("admin")
    (tmp_path / "b.tar").write_bytes(api.get("/backup").content)
    shutil.rmtree(site.data / "attachments")
    assert "damaged on the server" in pdf_pages(api.get(f"{screening}/report.pdf?lang=en").content)[0]
    names = zipfile.ZipFile(io.BytesIO(api.get("/export.zip").content)).namelist()
    assert [name.endswith("MISSING.txt") for name in names] == [True, True]
    assert (
        api.get(f"{screening}/photos/{api.get(screening).json()['photos'][0]['id']}").json()["code"]
        == "file_lost"
    )
    larzeh("check", "--files-from", tmp_path / "b.tar", "--data", site.data)
