"""On PostgreSQL, writers wait only for those at the same building."""

import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from app.services.accounts.access import COMMAND_LINE
from app.services.accounts.users import act_as
from app.services.buildings.filters import Filters
from app.services.priorities.counts import summarise
from app.services.safekeeping.damage import check
from app.services.screenings.saving import receipt_of, save_edit, save_screening
from app.services.screenings.writing import begin_write, write_edits
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from tests.support.postgres import scratch_database
from tests.support.site import SOFT_STOREY, new_id, prepare_folder


@pytest.fixture
def processes(tmp_path):
    """The same installation opened twice, as two servers would."""
    with scratch_database() as address:
        prepare_folder(tmp_path, address, cast={"surveyor": "surveyor"})
        one, other = (open_installation(Settings(data=tmp_path, database_url=address)) for _ in range(2))
        with closing(one.database), closing(other.database):
            yield one, other, act_as(one, COMMAND_LINE, "surveyor")


def test_an_open_write_holds_up_its_own_building_and_no_other(processes):
    one, other, actor = processes
    held, free = new_id(), new_id()
    # Alike in all that the running totals count, so both writers change the very same totals.
    for screening_id in (held, free):
        save_screening(one, actor, screening_id, SOFT_STOREY | {"latitude": 35.7, "longitude": 51.4})
    edit = {"base_revision": 1, "storeys": 9}
    with one.database.writing(side_by_side=True) as session:
        write_edits(session, one.settings.timezone, [save_edit(actor, held, edit)])
        waiting = begin_write(other, save_edit(actor, held, {"base_revision": 1, "name": "Later"}))
        assert begin_write(other, save_edit(actor, free, edit)).result(30).accepted()
        assert not waiting.done()
    answers = receipt_of(waiting.result(30), held).view.screening.answers
    assert (answers["storeys"], answers["name"]) == (9, "Later")
    assert summarise(one, actor, Filters()).scores == {11: Counter(high=2)}
    assert list(check(one)) == []


def test_racing_processes_make_each_building_and_screening_once(processes):
    *servers, actor = processes
    rng, ids = random.Random(364), [new_id() for _ in range(30)]
    saves = [
        (rng.choice(servers), actor, screening_id, SOFT_STOREY | {"ref": str(number % 10)})
        for number, screening_id in enumerate(ids)
        for _ in range(3)
    ]
    with ThreadPoolExecutor(8) as pool:
        receipts = list(pool.map(lambda save: save_screening(*save), saves))
    assert sum(receipt.created for receipt in receipts) == 30
    assert summarise(servers[0], actor, Filters()).total == 10 and list(check(servers[0])) == []
