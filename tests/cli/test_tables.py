import subprocess

import pytest

from tests.support.commands import larzeh
from tests.support.site import read_csv

TABLE = """\
ref,name,system_x,storeys,construction_year,vertical_irregularity,plan_irregularity,soil_type,supervised,remarks
01,مدرسه نمونه,C1,۵,1375,yes,no,III,yes,=cracks
02,Old frame,S4,3,1976,yes,yes,unknown,no,
03,Half done,C2,,1392,no,no,II,yes,
04,Listed only,,,,,,,,
"""


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text(TABLE, encoding="utf-8")
    return path


def exported(folder, *more):
    return read_csv(larzeh("export", "--data", folder, *more).stdout)


def test_score_prints_cleaned_rows_with_results_in_utf8_whatever_the_locale(table):
    output = larzeh(
        "score", table, env={"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}, stdout=subprocess.PIPE
    ).stdout
    first, second, third, _ = read_csv(output)
    assert output.startswith(b"ref,")
    assert (first["name"], first["storeys"], first["score"], first["remarks"]) == (
        "مدرسه نمونه",
        "5",
        "0.9",
        "'=cracks",
    )
    assert (second["construction_year"], second["estimated"]) == ("1355", "construction_year")
    assert (second["score"], second["soil_type"]) == ("-0.9", "unknown")
    assert (third["outcome"], third["problem"]) == ("incomplete", "Missing: storeys")


def test_scores_sent_to_a_file_carry_the_mark_that_excel_needs(table, tmp_path):
    with (tmp_path / "scores.csv").open("wb") as file:
        larzeh("score", table, stdout=file)
    assert (tmp_path / "scores.csv").read_bytes().startswith(b"\xef\xbb\xbfref,")


def test_an_unreadable_value_leaves_its_row_unscored_and_blocks_the_import(table, data):
    table.write_text(TABLE.replace("III", "clay"), encoding="utf-8")
    scored = larzeh("score", table, expect=1)
    rows = read_csv(scored.stdout)
    assert (rows[0]["outcome"], rows[0]["soil_type"], rows[1]["score"]) == ("incomplete", "clay", "-0.9")
    assert "Row 2, soil_type: “clay”" in scored.stderr
    assert "ردیف ۲" in larzeh("import", table, "--data", data, expect=1, env={"LARZEH_LANG": "fa"}).stderr
    assert exported(data) == []


def test_the_same_file_twice_adds_nothing_and_a_dry_run_stores_nothing(site, table):
    table.write_text(TABLE + ",No code,C1,2,,,,,,\n" * 2, encoding="utf-8")
    assert "New buildings: 6" in larzeh("import", table, "--dry-run", "--data", site.data).stderr
    assert site.buildings() == []
    assert "lack answers for a score (3): 4, 6, 7" in larzeh("import", table, "--data", site.data).stderr
    corrected = site.save("manager", site.buildings(q="01")[0]["screening_id"], base_revision=1, storeys=8)
    before = site.buildings()
    assert "Unchanged: 6" in larzeh("import", table, "--data", site.data).stderr
    assert site.buildings() == before and corrected["score"] == 1.1
    assert [(one["ref"], one["screening_id"]) for one in before][-1] == ("04", None)


def test_a_changed_row_becomes_a_revision(site, table):
    larzeh("import", table, "--data", site.data)
    table.write_text(TABLE.replace("C2,,", "C2,12,"), encoding="utf-8")
    assert "Updated: 1. Unchanged: 3" in larzeh("import", table, "--data", site.data).stderr
    screening = site.screening(site.buildings(q="Half")[0]["screening_id"])
    assert (screening["revision"], screening["score"]) == (2, 5.6)


def test_one_code_on_two_rows_is_refused_and_lookalikes_only_warn(table, data):
    table.write_text("ref,name\n1,A\n1,B\n")
    assert (
        "Row 3, ref: The same building and visit are in row 2"
        in larzeh("import", table, "--data", data, expect=1).stderr
    )
    table.write_text(
        "name,lat,lon\nSarv School,35.7,51.4\nSarv school.,35.7001,51.4\nSarv School,35.71,51.4\n"
    )
    assert larzeh("import", table, "--data", data).stderr.count("may be duplicates") == 1


def test_an_export_imports_into_an_empty_installation_unchanged(table, tmp_path):
    first, second, file = tmp_path / "first", tmp_path / "second", tmp_path / "export.csv"
    larzeh("import", table, "--data", first)
    larzeh("demo", "--buildings", 60, "--data", first)
    larzeh("export", "--output", file, "--data", first)
    larzeh("import", file, "--data", second)
    # Checklist answers are no columns, so the few demo buildings that have some come back without them.
    pairs = zip(exported(second), read_csv(file.read_bytes()), strict=True)
    differing = [
        row["stage"]
        for copy, row in pairs
        if copy != row | {"campaign": "default", "revision": copy["revision"]}
    ]
    assert set(differing) == {"checklists"} and len(differing) <= 3
    assert len(exported(first, "--campaign", "Demo")) == 60


def test_failures_are_messages_with_the_right_status(tmp_path, table):
    assert "missing.csv cannot be used" in larzeh("score", tmp_path / "missing.csv", expect=1).stderr
    assert "no campaign named x" in larzeh("export", "--campaign", "x", "--data", tmp_path, expect=1).stderr
    assert "cannot be used" in larzeh("export", "--data", table, expect=1).stderr
    assert (
        "LARZEH_TIMEZONE"
        in larzeh("demo", "--data", tmp_path, env={"LARZEH_TIMEZONE": "Mars"}, expect=1).stderr
    )
    assert "--format" in larzeh("export", "--format", "doc", expect=2).stderr


def test_an_owners_list_makes_no_visit_and_a_later_visit_starts_from_it(site, table):
    table.write_text("ref,name,occupants,importance_group\nA2,Unvisited,200,2\n")
    larzeh("import", table, "--data", site.data)
    assert [(one["outcome"], one["occupants"]) for one in site.buildings()] == [("not_surveyed", 200)]
    assert site.save(ref="A2")["importance_group"] == 2
    site.save(ref="A2", visit_result="demolished")
    assert exported(site.data)[0]["last_visit_result"] == "demolished"
