"""A long table is never held in memory, and gives what a short one would."""

import tracemalloc

import pytest

from app.formats.tables.reading import read_table
from app.problems import Problem
from app.services.accounts.access import COMMAND_LINE
from app.services.importing.storing import ROWS_AT_ONCE
from app.services.importing.tables import import_rows
from app.store import scratch


def test_rows_far_apart_still_know_of_each_other(site, monkeypatch):
    monkeypatch.setattr(scratch, "_MOST_IN_MEMORY", 50)
    first = "A,First,1404/01/01,2,35.7,51.4\n,Alike,,,,\n"
    between = "".join(f"{number},Between,,,,\n" for number in range(2 * ROWS_AT_ONCE))
    last = "A,First,1404/01/01,3,,\nA,First,1404/02/01,4,,\n,Alike,,,,\nB,First,,,35.7001,51.4\n"
    table, end = f"ref,name,visit_date,storeys,lat,lon\n{first}{between}{last}", 2 * ROWS_AT_ONCE + 4
    report = site.import_text(table, skip_faulty=True)
    assert [(fault.row, fault.code, fault.values) for fault in report.faults] == [
        (end, "repeated_row", {"row": 2})
    ]
    assert (report.new_buildings, report.new_screenings, report.lookalikes) == (end, 2, [(end + 3, 2)])
    assert [one["storeys"] for one in site.buildings(q="First") if one["ref"] == "A"] == [4]
    assert site.import_text(table, skip_faulty=True).unchanged == end + 1


def test_long_lists_of_faults_are_cut_and_counted(site):
    with pytest.raises(Problem) as refused:
        site.import_text("ref,storeys\n" + "".join(f"{number},many\n" for number in range(30)), most_listed=8)
    assert (len(refused.value.faults), refused.value.unlisted_faults, site.buildings()) == (8, 22, [])


def test_the_memory_does_not_follow_the_size_of_the_file(site, tmp_path):
    with (tmp_path / "long.csv").open("w+b") as file:
        file.write(b"ref,name,notes of our own\n")
        file.writelines(b"%d,School,%b\n" % (number, b"x" * 10_000) for number in range(4000))
        tracemalloc.start()
        report = import_rows(site.larzeh, COMMAND_LINE, read_table(file).rows, dry_run=True)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    # The file has 40 MB, and two parts of it have 10.
    assert (report.new_buildings, peak < 15e6) == (4000, True)
