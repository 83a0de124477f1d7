"""The rate of saves, beside that of the floor in the same run."""

import json
import sys
from uuid import uuid4

from app.formats.tables_out.csv_files import csv_chunks
from benchmarks.national.load import peak_memory, put, run_clients
from tests.support.commands import larzeh, serving

CLIENTS, SAVES_EACH, SAVES_PER_TURN = 8, 400, 40
LISTED = ("ref", "block", "name", "operator", "province", "city", "address", "postal_code")
LISTED += ("registration_plate", "hazard_zone", "occupants", "importance_group", "current_use")
STRUCTURE = ("system_x", "storeys", "basement_storeys", "height_m", "roof_type", "floor_area_m2")
FEATURES = ("vertical_irregularity", "plan_irregularity", "construction_year", "design_year", "soil_type")
FEATURES += ("supervised", "estimated")
FINISH = ("falling_hazards", "remarks", "drawings")


def _list_buildings(stand, forms):
    """Imports them with no answers, as an owner's list has them. Gives each one's ids by its code."""
    (table := stand.folder / "listed.csv").write_bytes(b"".join(csv_chunks(LISTED, forms)))
    larzeh("import", table, "--data", stand.data, env={"LARZEH_DATABASE_URL": stand.postgres or ""})
    client, address, ids = (
        stand.client("manager"),
        "/api/v1/buildings?visit_result=not_visited&limit=1000",
        {},
    )
    while address:
        page = json.load(client.open("GET", address))
        ids |= {item["ref"]: item["building_id"] for item in page["items"]}
        address = page["next"] and page["next"].removeprefix(stand.server.url)
    return ids


def _visit(form, building_id, device_id):
    """A draft of a listed building, two edits and the finish. Each holds only what changed."""
    screening_id = uuid4()
    steps = [
        [name for name in form if name not in STRUCTURE + FEATURES + FINISH],
        STRUCTURE,
        FEATURES,
        FINISH,
    ]
    for number, names in enumerate(steps):
        envelope = {"status": "submitted" if names is FINISH else "draft", "building_id": building_id}
        envelope |= {"campaign": "default", "device_id": device_id, "sequence": number + 1}
        envelope |= {"base_revision": number} if number else {}
        yield put({name: form[name] for name in names} | envelope, screening_id)


def as_tablets_send(stand):
    forms = [[stand.fresh() for _ in range(SAVES_EACH // 4)] for _ in range(CLIENTS)]
    ids = _list_buildings(stand, [form for own in forms for form in own])
    return [
        [save for form in own for save in _visit(form, ids[form["ref"]], f"tablet-{number}")]
        for number, own in enumerate(forms)
    ]


def whole_forms(stand):
    return [[put(stand.fresh()) for _ in range(SAVES_EACH)] for _ in range(CLIENTS)]


def edits_of(saved):
    """One changed answer in each finished screening, which moves its score."""
    edit = {"base_revision": 1, "storeys": 12}
    return [[put(edit, path.rpartition("/")[2]) for _, path, _ in own] for own in saved]


def _beside_the_floor(stand, urls, requests):
    """The two take turns, so that a machine whose speed drifts treats them alike."""
    command = [sys.executable, "-m", "benchmarks.national.floors"]
    seconds = floor_seconds = failures = 0
    with serving(stand.folder / f"{uuid4()}.db", command=command) as bare:
        for start in range(0, SAVES_EACH, SAVES_PER_TURN):
            turn = [own[start : start + SAVES_PER_TURN] for own in requests]
            # The floor's one table takes an id only once.
            alike = [[put(json.loads(body)) for *_, body in own] for own in turn]
            floor_seconds += run_clients([bare.url], "", alike)[2]
            failed, _, taken = run_clients(urls, stand.tokens["surveyor"], turn)
            seconds, failures = seconds + taken, failures + failed
    return CLIENTS * SAVES_EACH / seconds, CLIENTS * SAVES_EACH / floor_seconds, failures


def saves(stand, *other_urls):
    """With other servers named, the clients are shared out among them all."""
    forms = whole_forms(stand)
    workloads = {"Tablets' saves": as_tablets_send(stand), "Whole forms": forms, "Edits": edits_of(forms)}
    with peak_memory(stand.server.pid) as peak:
        for name, requests in workloads.items():
            rate, floor, failures = _beside_the_floor(stand, [stand.server.url, *other_urls], requests)
            print(f"{name}: {rate:.0f}/s, {rate / floor:.2f} of the floor of {floor:.0f}; {failures} failed")
    print(f"Memory while saving: {peak.own} MiB")
