from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.site import SOFT_STOREY, new_id


@pytest.fixture
def edit(site):
    """Saves to one screening, which starts at revision 1 with 5 storeys."""
    screening_id = site.save(name="A", **SOFT_STOREY)["id"]

    def save(who, base, expect=200, **body):
        return site.save(who, screening_id, [expect], base_revision=base, **body)

    return save


def tablet(sequence):
    return {"device_id": "tablet", "sequence": sequence}


def test_a_repeat_changes_nothing_even_at_once_or_after_later_edits(site):
    path, body = f"/screenings/{new_id()}", SOFT_STOREY | {"name": "A"}
    api = site.api("surveyor")
    with ThreadPoolExecutor(4) as pool:
        statuses = sorted(pool.map(lambda _: api.put(path, json=body).status_code, range(4)))
    site.api("manager").put(path, json={"base_revision": 1, "storeys": 8})
    late = api.put(path, json=body)
    assert statuses == [200, 200, 200, 201]
    assert (late.status_code, late.json()["revision"], late.json()["storeys"]) == (200, 2, 8)
    assert len(site.buildings()) == 1


def test_a_stale_base_merges_field_by_field(edit):
    edit("manager", 1, storeys=8)
    merged = edit("surveyor", 1, **SOFT_STOREY, name="B")
    assert (merged["storeys"], merged["name"], merged["revision"], merged["conflicts"]) == (8, "B", 3, [])


def test_the_same_change_on_both_sides_is_no_conflict(edit):
    edit("manager", 1, storeys=8)
    assert edit("surveyor", 1, storeys="۸")["revision"] == 2


def test_a_conflict_keeps_both_values_and_still_takes_the_other_changes(edit):
    edit("manager", 1, storeys=8)
    receipt = edit("surveyor", 1, 409, storeys=6, name="B")
    stored = receipt["screening"]
    assert (receipt["code"], receipt["id"], stored["storeys"], stored["name"]) == (
        "conflict",
        stored["id"],
        8,
        "B",
    )
    [conflict] = edit("surveyor", 1, storeys=6, name="B")["conflicts"]
    assert (conflict["field"], conflict["stored"], conflict["other"], conflict["author"]) == (
        "storeys",
        8,
        6,
        "surveyor",
    )


def test_a_lost_reply_never_makes_a_tablet_conflict_with_itself(edit):
    edit("surveyor", 1, storeys=6, **tablet(1))
    assert edit("surveyor", 1, storeys=7, **tablet(2))["storeys"] == 7
    assert edit("surveyor", 1, storeys=5, **tablet(3))["storeys"] == 5


def test_an_overtaken_save_yields_to_the_later_one_but_keeps_what_only_it_said(edit):
    edit("surveyor", 1, storeys=5, **tablet(2))
    late = edit("surveyor", 1, storeys=6, remarks="cracks", **tablet(1))
    assert (late["storeys"], late["remarks"]) == (5, "cracks")


def test_a_resent_value_does_not_undo_the_offices_correction(edit):
    edit("surveyor", 1, storeys=6, **tablet(1))
    edit("manager", 2, storeys=8)
    merged = edit("surveyor", 1, storeys=6, name="B", **tablet(2))
    assert (merged["storeys"], merged["name"], merged["conflicts"]) == (8, "B", [])


def test_a_tablets_later_value_replaces_its_own_side_of_a_conflict(edit):
    edit("manager", 1, storeys=8)
    edit("surveyor", 1, 409, storeys=6, **tablet(1))
    conflicts = edit("surveyor", 1, 409, storeys=7, **tablet(2))["screening"]["conflicts"]
    assert [conflict["other"] for conflict in conflicts] == [7]


def test_a_late_draft_does_not_reopen_a_finished_screening(site, edit):
    assert edit("surveyor", 1, status="draft", name="B")["status"] == "submitted"
    assert [building["name"] for building in site.buildings()] == ["B"]


def test_an_edit_to_archived_work_is_kept_and_does_not_bring_it_back(site, edit):
    site.api("manager").delete(f"/screenings/{site.buildings()[0]['screening_id']}")
    kept = edit("surveyor", 1, storeys=6)
    assert (kept["storeys"], kept["archived"], site.buildings()) == (6, True, [])
