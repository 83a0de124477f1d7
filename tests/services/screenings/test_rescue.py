import base64
import io
import json

import pytest

from app.problems import Problem
from app.services.screenings.rescue import import_rescue_file
from tests.support.commands import larzeh
from tests.support.images import quartered
from tests.support.site import SOFT_STOREY, new_id


def rescue_file(*screenings, version=1):
    lines = [{"format": "larzeh-rescue", "version": version, "user_id": "", "username": "surveyor"}]
    for body in screenings:
        screening = {"screening": new_id()}
        photo = {"attachment": new_id(), "kind": "photo", "base64": base64.b64encode(quartered()).decode()}
        lines += [screening | {"body": body, "values": SOFT_STOREY | body}, screening | photo]
    return "".join(json.dumps(line) + "\n" for line in [*lines, {"end": True}]).encode()


def run(site, who, content):
    return import_rescue_file(site.larzeh, site.actor(who), io.BytesIO(content))


def test_a_cut_file_stores_what_it_holds_and_says_that_it_is_cut(site, tmp_path):
    (tmp_path / "cut.jsonl").write_bytes(rescue_file({"name": "A"}, {"name": "B"})[:-300])
    told = larzeh("rescue", tmp_path / "cut.jsonl", "--data", site.data, expect=1).stderr
    assert "screenings 2; photos and drawings 1" in told and "Line 5" in told and "ends early" in told
    assert [building["name"] for building in site.buildings()] == ["A", "B"]


def test_a_file_that_passed_through_windows_reads_the_same(site):
    report = run(site, "surveyor", b"\xef\xbb\xbf" + rescue_file({"name": "A"}).replace(b"\n", b"\r\n\r\n"))
    assert (report.screenings, report.attachments, report.failures) == (1, 1, [])


def test_one_refused_screening_blocks_no_other(site):
    report = run(site, "manager", rescue_file({"name": "Bad", "storeys": 0}, {"name": "Good"}))
    assert (report.failures[0][0], report.failures[0][1].faults[0].field) == ("Bad", "storeys")
    assert [building["name"] for building in site.buildings()] == ["Good"]


def test_a_server_that_lacks_the_base_takes_every_value(site):
    assert run(site, "manager", rescue_file({"name": "A", "base_revision": 3})).failures == []
    assert [(building["name"], building["score"]) for building in site.buildings()] == [("A", 0.9)]


def test_a_file_gives_its_importer_no_new_rights(site):
    content = rescue_file({"name": "A", "campaign": "schools"})
    with pytest.raises(Problem, match="forbidden"):
        run(site, "teammate", content)
    assert run(site, "outsider", content).screenings == 0
    assert site.buildings() == []


@pytest.mark.parametrize(
    ("content", "code"),
    [(b"", "not_a_rescue_file"), (b"name\nA", "not_a_rescue_file"), (rescue_file(version=2), "newer")],
)
def test_a_foreign_file_is_refused(site, content, code):
    with pytest.raises(Problem, match=code):
        run(site, "manager", content)
