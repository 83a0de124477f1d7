"""Imports, undoing and the other jobs, each while a tablet saves ten times a second."""

import re
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from types import SimpleNamespace
from uuid import uuid4

from benchmarks.national.data import LISTED, write_table
from benchmarks.national.floors import bare_load_seconds
from benchmarks.national.load import peak_memory, put
from benchmarks.national.scenarios import database_bytes
from tests.support.commands import COMMAND

UNDONE_ROWS = 20_000


@contextmanager
def beside_a_tablet(stand, name):
    """Prints the seconds of the block, any `remark` that it leaves, and how the saves fared."""
    tablet, results, is_over, measured = (
        stand.client("surveyor"),
        [],
        threading.Event(),
        SimpleNamespace(remark=""),
    )

    def save():
        while not is_over.wait(0.1):
            results.append(tablet.timed(*put(stand.fresh())))

    (saving := threading.Thread(target=save)).start()
    started = time.perf_counter()
    try:
        yield measured
    finally:
        measured.seconds = time.perf_counter() - started
        is_over.set()
        saving.join()
    failures, slowest = sum(not ok for ok, _ in results), max((seconds for _, seconds in results), default=0)
    print(f"{name}: {measured.seconds:.1f} s{measured.remark};", end=" ")
    print(f"{failures} of {len(results)} saves failed, the slowest in {slowest:.2f} s")


def importing(stand, numbers, columns=None):
    """By the command, between two bare loads of the same file."""
    table, size = write_table(stand.folder / "list.csv", numbers, columns), database_bytes(stand)
    floor = bare_load_seconds(table, stand.folder / f"{uuid4()}.db")
    command = [*COMMAND, "import", table, "--keep-columns", "--data", stand.data]
    with (
        beside_a_tablet(stand, f"Import of {len(numbers)} rows") as measured,
        subprocess.Popen(command, stderr=subprocess.DEVNULL, env=stand.env) as process,
        peak_memory(process.pid) as peak,
    ):
        if process.wait():
            sys.exit("The import failed.")
        measured.remark = f", in {peak.own} MiB"
    floor = (floor + bare_load_seconds(table, stand.folder / f"{uuid4()}.db")) / 2
    print(f"That is {measured.seconds / floor:.1f} times a bare load of {floor:.1f} s,", end=" ")
    print(f"and {(database_bytes(stand) - size) / len(numbers) / 1000:.2f} kB of database a row")


def _undo_the_latest(stand, name):
    with beside_a_tablet(stand, name):
        job = stand.json("POST", f"/jobs/{stand.json('GET', '/jobs')['items'][0]['id']}/undo")
        while job["state"] == "running":
            time.sleep(0.2)
            job = stand.json("GET", f"/jobs/{job['id']}")
    if job["state"] != "done":
        sys.exit(f"{name} failed.")


def undoing(stand):
    """The second file is an owner's list, with no visits."""
    importing(stand, range(2 * 10**6, 2 * 10**6 + UNDONE_ROWS))
    _undo_the_latest(stand, "Undoing it")
    print(f"Rows of {len(LISTED)} cells")
    importing(stand, range(3 * 10**6, 3 * 10**6 + UNDONE_ROWS), LISTED)
    _undo_the_latest(stand, "Undoing it")


def changing_all(stand):
    with beside_a_tablet(stand, "New bounds"):
        stand.post_form("/campaigns/default/bounds", sl_all="0.5", sb_all="2.5", su_all="3.5")
    _undo_the_latest(stand, "Undoing them")
    page = stand.client("manager").open("GET", "/dashboard").read().decode()
    surveyor = re.search(r'value="([-\w]{36})"[^<]*surveyor<', page)[1]
    with beside_a_tablet(stand, "Assigning all"):
        stand.post_form("/assignments", scope="all", assignee=surveyor)
    _undo_the_latest(stand, "Undoing that")


def programme(stand):
    _, address = stand.post_form("/programmes?campaign=default", name="All")
    stand.post_form(address, first_year=1406, year_count=5)
    terms = {"rates.retrofit": 80, "rates.replace": 200}
    for index in range(5):
        terms |= {f"years.{index}.year": 1406 + index, f"years.{index}.works_budget": 10**9}
    stand.post_form(address, **terms)
    results = [stand.client("manager").timed("GET", address) for _ in range(3)]
    print(
        f"A programme's page: {max(seconds for _, seconds in results):.1f} s",
        *{"FAILED" for ok, _ in results if not ok},
    )
