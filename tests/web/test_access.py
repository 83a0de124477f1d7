"""Every route, as each role and as nobody, on things that belong to the campaign "schools"."""

import io
import json

import pytest

from app.fields.calculators import CALCULATORS
from app.main import ROUTERS
from app.methods.companions.calculations import CALCULATIONS
from app.services.accounts.credentials import list_tokens
from app.services.buildings.filters import Filters
from app.services.campaigns.live_links import create_link, list_links
from app.services.campaigns.managing import create_campaign, set_logo
from app.services.fieldwork.assignments import Order, begin_order
from app.services.importing.jobs import get_import, upload_table
from app.services.jobs.running import run_job
from app.services.programmes.managing import create_programme
from tests.support.assessed import WORKED_BUILDING
from tests.support.images import quartered
from tests.support.lived_in import readable_state
from tests.support.maps import with_streets
from tests.support.programmes import TERMS
from tests.support.site import CAST, PASSWORD, SKETCH, SOFT_STOREY, new_id, post_form, wait_until

EVERYONE = " ".join(CAST)
MEMBERS = "admin manager surveyor teammate viewer"
WRITERS = "admin manager surveyor teammate outsider"
EDITORS = "admin manager surveyor"
MANAGERS = "admin manager outsider"
OWN_MANAGERS = "admin manager"
OFFICE = "admin manager viewer"
PROGRAMME, OGC = "/programmes/{programme_id}", "/api/v1/ogc"
SCREENING = "/api/v1/screenings/{screening_id}"
NEW_PASSWORD = {"password": PASSWORD, "password_again": PASSWORD}
RESCUE_FILE = '{{"format": "larzeh-rescue", "version": 1, "user_id": "", "username": "{who}"}}'

OPEN = {
    "GET /healthz",
    "GET /trust",
    "GET /larzeh.crt",
    "GET /login",
    "POST /login",
    "POST /logout",
    "GET /language/{language}",
    "GET /field-worker.js",
    "GET /field-checklists.json",
    "GET /api/v1/installation",
    "POST /api/v1/tokens",
    "GET /setup/{secret}",
    "POST /setup/{secret}",
}
# Who may, and what to send.
GUARDED = {
    "GET /": (EVERYONE, None),
    "GET /docs": (EVERYONE, None),
    "GET /api/v1/backup": ("admin", None),
    "GET /openapi.json": (EVERYONE, None),
    "GET /dashboard": (EVERYONE, None),
    "GET /field": (WRITERS, None),
    "GET /account": (EVERYONE, None),
    "POST /account/password": (EVERYONE, {"current_password": PASSWORD, **NEW_PASSWORD}),
    "POST /account/licence": (EVERYONE, {"licence_number": "7"}),
    "POST /account/tokens": (EVERYONE, {}),
    "POST /account/tokens/{token_id}/revoke": (EVERYONE, {}),
    "GET /server": ("admin", None),
    "POST /server/basemap": ("admin", {"file": "no map"}),
    "POST /server/basemap/remove": ("admin", {}),
    "POST /server/areas": ("admin", {"file": "no areas"}),
    "POST /server/areas/names": ("admin", {}),
    "POST /server/areas/remove": ("admin", {}),
    "GET /tiles/{version}/{z}/{x}/{y}": (EVERYONE, None),
    "GET /areas/{version}": (EVERYONE, None),
    "GET /api/v1/basemap": (EVERYONE, None),
    "GET /api/v1/field-map": (WRITERS, None),
    "POST /server/backups": ("admin", {"folder": "{folder}", "hour": "1", "keep": "1"}),
    "POST /server/backups/now": ("admin", {}),
    "POST /server/backups/stop": ("admin", {}),
    "GET /users": ("admin", None),
    "POST /users": ("admin", {"username": "added", "role": "viewer", "password": PASSWORD}),
    "POST /users/{username}": ("admin", {"role": "viewer"}),
    "POST /users/{username}/password": ("admin", NEW_PASSWORD),
    "GET /campaigns": (MANAGERS, None),
    "POST /campaigns": (MANAGERS, {"name": "by {who}"}),
    "GET /campaigns/{campaign_id}": (OWN_MANAGERS, None),
    "POST /campaigns/{campaign_id}/bounds": (OWN_MANAGERS, {"sl_all": "0", "sb_all": "1", "su_all": "2"}),
    "POST /campaigns/{campaign_id}/members": (OWN_MANAGERS, {}),
    "POST /campaigns/{campaign_id}/archive": ("admin", {}),
    "POST /campaigns/{campaign_id}/restore": ("admin", {}),
    "GET /buildings/{building_id}": (MEMBERS, None),
    "POST /assignments": (OWN_MANAGERS, {"assignee": "none", "building": "{building_id}"}),
    "POST /buildings/{building_id}/merge": (OWN_MANAGERS, {"target": "twin of {who}"}),
    "POST /screenings/{screening_id}/move": (OWN_MANAGERS, {"target": "twin of {who}"}),
    "GET /screenings/{screening_id}/beside/{other_id}": (MEMBERS, None),
    "GET /dashboard/map": (EVERYONE, None),
    "GET /dashboard/insights": (EVERYONE, None),
    "GET /what-if": (EVERYONE, None),
    "GET /review": (MANAGERS, None),
    "POST /review": (OWN_MANAGERS, {"seen": "{screening_id}@1", "verdict": "approved"}),
    "GET /imports": (MANAGERS, None),
    "GET /imports/template.xlsx": (MANAGERS, None),
    "POST /imports": (OWN_MANAGERS, {"campaign": "{campaign_id}", "file": "name"}),
    "GET /imports/{import_id}": (OWN_MANAGERS, None),
    "POST /imports/{import_id}/columns": (OWN_MANAGERS, {}),
    "POST /imports/{import_id}/store": (OWN_MANAGERS, {"skip": "yes"}),
    "POST /imports/{import_id}/mapping": (OWN_MANAGERS, {}),
    "GET /imports/{import_id}/mapping.json": (OWN_MANAGERS, None),
    "GET /imports/{import_id}/refused.xlsx": (OWN_MANAGERS, None),
    "POST /imports/{import_id}/undo": (OWN_MANAGERS, {}),
    "POST /campaigns/{campaign_id}/own-fields": (OWN_MANAGERS, {"heading": "Level", "kind": "text"}),
    "GET /dashboard/table": (EVERYONE, None),
    "GET /dashboard/changes": (EVERYONE, None),
    "GET /guide/{name:path}": (EVERYONE, None),
    "GET /api/v1/brief.pdf": (EVERYONE, None),
    "POST /api/v1/campaigns": (MANAGERS, {"name": "by {who}"}),
    "POST /api/v1/assignments": (OWN_MANAGERS, {"assignee": None, "building_ids": ["{building_id}"]}),
    "GET /bulk": (OWN_MANAGERS, None),
    "POST /bulk": (OWN_MANAGERS, {"city": "Qom"}),
    "POST /bulk/preview": (OWN_MANAGERS, {"city": "Qom"}),
    "POST /buildings/{building_id}/restore": (OWN_MANAGERS, {}),
    "GET /log": (OWN_MANAGERS, None),
    "GET /jobs": (EVERYONE, None),
    "GET /api/v1/jobs": (EVERYONE, None),
    "GET /log/{job_id}": (OWN_MANAGERS, None),
    "POST /log/{job_id}/undo": (OWN_MANAGERS, {}),
    **{f"GET {prefix}/jobs/{{job_id}}": (OWN_MANAGERS, None) for prefix in ("", "/api/v1")},
    **{
        f"POST {prefix}/jobs/{{job_id}}/{action}": (OWN_MANAGERS, {})
        for prefix in ("", "/api/v1")
        for action in ("undo", "cancel")
    },
    "GET /jobs/{job_id}/file": (OWN_MANAGERS, None),
    "POST /jobs/export.{file_format}": (EVERYONE, {}),
    "POST /jobs/{name}.pdf": (EVERYONE, {}),
    "GET /review/next": (OWN_MANAGERS, None),
    "POST /review/unflagged": (OWN_MANAGERS, {}),
    "GET /handover/{user_id}": (MANAGERS, None),
    "POST /handover/{user_id}": (MANAGERS, {"to": "{successor_id}"}),
    "POST /several-users": ("admin", {"lines": "added", "role": "viewer"}),
    "POST /users/{username}/name": ("admin", {"username": "viewer"}),
    "GET /campaigns/{campaign_id}/bounds": (OWN_MANAGERS, None),
    "POST /campaigns/{campaign_id}/frozen": (OWN_MANAGERS, {"name": "Today"}),
    "POST /campaigns/{campaign_id}/name": (OWN_MANAGERS, {"name": "schools"}),
    "GET /campaigns/{campaign_id}/logo": (OWN_MANAGERS, None),
    "POST /campaigns/{campaign_id}/logo": (OWN_MANAGERS, {"file": "", "remove": "yes"}),
    "GET /api/v1/breakdown": (EVERYONE, None),
    "POST /campaigns/{campaign_id}/details": (OWN_MANAGERS, {"client": "A board"}),
    "POST /campaigns/{campaign_id}/exemption": (OWN_MANAGERS, {"exempt_from": "1394"}),
    "POST /campaigns/{campaign_id}/zone": (OWN_MANAGERS, {}),
    "POST /campaigns/{campaign_id}/companions": (OWN_MANAGERS, {"companion": "hospital"}),
    "POST /hazard-zones": ("admin", {"file": "province,city,zone\nA,B,low"}),
    "GET /api/v1/map": (EVERYONE, None),
    "GET /api/v1/report.pdf": (EVERYONE, None),
    "POST /screenings/{screening_id}/archived": (OWN_MANAGERS, {"archived": "no"}),
    "GET /attention": (MANAGERS, None),
    "GET /screenings/{screening_id}/conflicts": (EDITORS, None),
    "POST /screenings/{screening_id}/conflicts/{conflict_id}": (EDITORS, {"keep": "other"}),
    "GET /rescue": (WRITERS, None),
    "POST /rescue": (WRITERS, {"file": RESCUE_FILE}),
    f"POST {SCREENING}/conflicts/{{conflict_id}}": (EDITORS, {"keep": "other"}),
    "POST /api/v1/score": (EVERYONE, SOFT_STOREY),
    f"GET {SCREENING}": (MEMBERS, None),
    f"PUT {SCREENING}": (EDITORS, {"base_revision": 1, "remarks": "seen"}),
    f"POST {SCREENING}/review": (OWN_MANAGERS, {"verdict": "approve"}),
    f"DELETE {SCREENING}": (OWN_MANAGERS, None),
    f"GET {SCREENING}/photos/{{photo_id}}": (MEMBERS, None),
    f"PUT {SCREENING}/photos/{{photo_id}}": (EDITORS, quartered()),
    f"GET {SCREENING}/sketches/{{sketch_id}}": (MEMBERS, None),
    f"PUT {SCREENING}/sketches/{{sketch_id}}": (EDITORS, SKETCH),
    f"GET {SCREENING}/sketches/{{sketch_id}}/image.svg": (MEMBERS, None),
    f"GET {SCREENING}/assessment": (MEMBERS, None),
    f"GET {SCREENING}/report.pdf": (MEMBERS, None),
    "GET /api/v1/sheets/{name}": (EVERYONE, None),
    "POST /api/v1/calculations/seismic-demand": (EVERYONE, WORKED_BUILDING),
    "POST /api/v1/calculations/quick-check": (
        EVERYONE,
        WORKED_BUILDING | {"check": "prestress", "inputs": {"np": 4, "ap_mm2": 240_000}},
    ),
    f"GET {SCREENING}/companions": (MEMBERS, None),
    **{f"POST /api/v1/calculations/{name}": (EVERYONE, CALCULATORS[name].example) for name in CALCULATIONS},
    "GET /component-force": (EVERYONE, None),
    "GET /api/v1/buildings": (EVERYONE, None),
    "GET /api/v1/summary": (EVERYONE, None),
    "GET /api/v1/export.{file_format}": (EVERYONE, None),
    "GET /api/v1/field-kit": (WRITERS, None),
    "POST /api/v1/buildings/{building_id}/follow-up": (OWN_MANAGERS, {"status": "design"}),
    "GET /api/v1/buildings/{building_id}/follow-up": (OFFICE, None),
    "POST /buildings/{building_id}/follow-up": (OWN_MANAGERS, {"status": "design"}),
    "GET /follow-up": (OWN_MANAGERS, None),
    "POST /follow-up": (OWN_MANAGERS, {"file": "ref,status\n7,works"}),
    "POST /api/v1/programmes/preview": (OFFICE, TERMS | {"campaign": None}),
    "GET /programmes": (OFFICE, None),
    "GET /programmes/new": (OWN_MANAGERS, None),
    "POST /programmes": (OWN_MANAGERS, {"name": "Plan"}),
    f"GET {PROGRAMME}": (OFFICE, None),
    f"POST {PROGRAMME}": (OWN_MANAGERS, {"first_year": "1406", "year_count": "2"}),
    f"GET {PROGRAMME}/buildings/{{building_id}}": (OWN_MANAGERS, None),
    f"POST {PROGRAMME}/buildings/{{building_id}}": (OWN_MANAGERS, {"year": "excluded", "reason": "Sold"}),
    f"POST {PROGRAMME}/adopt": (OWN_MANAGERS, {"strategy": "priority"}),
    f"POST {PROGRAMME}/archive": (OWN_MANAGERS, {}),
    f"GET {PROGRAMME}/programme.{{kind}}": (OFFICE, None),
    "GET /connect": (MEMBERS, None),
    "POST /connect": (OWN_MANAGERS, {"name": "Ministry"}),
    "POST /connect/{link_id}/revoke": (OWN_MANAGERS, {}),
    **{f"GET {OGC}{path}": (EVERYONE, None) for path in ("", "/", "/api", "/conformance", "/collections")},
    **{
        f"GET {OGC}/collections/{{campaign_id}}{path}": (MEMBERS, None)
        for path in ("", "/schema", "/items", "/items/{building_id}")
    },
}

# To an outsider the ticked building does not exist, so none is chosen.
NOTHING_FOUND = {"POST /assignments": 422}
# Those who may are told that there is nothing to undo.
NOTHING_TO_DO = {"POST /imports/{import_id}/undo": 409, "GET /jobs/{job_id}/file": 404}
NOTHING_TO_DO |= {f"POST {path}/{{job_id}}/undo": 409 for path in ("/log", "/jobs", "/api/v1/jobs")}
NOTHING_TO_DO |= {"POST /server/basemap": 422, "POST /server/areas": 422, "POST /server/areas/names": 409}
NOTHING_TO_DO |= {"GET /areas/{version}": 404, "POST /connect/{link_id}/revoke": 404}
NOTHING_TO_DO |= {f"POST {PROGRAMME}/adopt": 422, f"POST {PROGRAMME}/archive": 409}
# These take their campaign from the query.
IN_THE_CAMPAIGN = ("/bulk", "/bulk/preview", "/log", "/review/next", "/review/unflagged")
IN_THE_CAMPAIGN += ("/follow-up", "/programmes", "/programmes/new", "/connect", "/api/v1/programmes/preview")


@pytest.fixture
def things(site):
    saved = site.save(campaign="schools", name="Members only", latitude=35, longitude=51, **SOFT_STOREY)
    ids = {
        "screening_id": saved["id"],
        "building_id": saved["building_id"],
        "campaign_id": saved["campaign_id"],
    }
    ids |= {"photo_id": new_id(), "sketch_id": new_id(), "username": "viewer", "name": "geologic"}
    site.api("surveyor").put(
        "/screenings/{screening_id}/photos/{photo_id}".format(**ids), content=quartered()
    )
    site.api("surveyor").put("/screenings/{screening_id}/sketches/{sketch_id}".format(**ids), json=SKETCH)
    ids["conflict_id"] = site.save("manager", saved["id"], [409], storeys=2)["screening"]["conflicts"][0][
        "id"
    ]
    ids |= {"version": with_streets(site).version, "z": 0, "x": 0, "y": 0}
    ids |= {"other_id": saved["id"], "file_format": "kml", "folder": str(site.data.parent / "backups")}
    ids["import_id"] = upload_table(
        site.larzeh, site.actor("admin"), "schools", "Members only", io.BytesIO(b"name,storeys\nA,x")
    ).id
    wait_until(lambda: get_import(site.larzeh, site.actor("admin"), ids["import_id"]).status == "checked")
    for who in OWN_MANAGERS.split():
        site.save(campaign="schools", ref=f"twin of {who}")
    site.save("surveyor", campaign="schools", status="draft", name="Members only")
    set_logo(site.larzeh, site.actor("admin"), ids["campaign_id"], quartered())
    [given] = begin_order(site.larzeh, site.actor("admin"), Order(site.actor("surveyor").id), Filters())
    ids |= {
        "job_id": run_job(site.larzeh, given).id,
        "user_id": site.actor("surveyor").id,
        "successor_id": site.actor("teammate").id,
    }
    manager, schools = site.actor("manager"), ids["campaign_id"]
    ids |= {
        "programme_id": create_programme(
            site.larzeh, manager, "Members only", Filters({"campaign": schools})
        ).id,
        "kind": "xlsx",
    }
    ids["link_token"] = create_link(site.larzeh, site.actor("admin"), schools, "Members only")
    ids["link_id"] = list_links(site.larzeh, manager, schools)[0][0].id
    return ids | {"token_id": list_tokens(site.larzeh, site.actor("admin"))[0].id}


def test_the_tables_above_hold_every_route():
    routes = {
        f"{method} {prefix}{route.path}"
        for prefix, router in ROUTERS
        for route in router.routes
        for method in route.methods
    }
    assert routes == OPEN | GUARDED.keys()


def address(pattern, things):
    path = pattern.replace("{name:path}", "manager.md").replace("{name}.pdf", "brief.pdf").format(**things)
    return path + f"?campaign={things['campaign_id']}" * (path in IN_THE_CAMPAIGN)


def call(client, method, path, body, who, things):
    if path.startswith("/api/") or method == "GET":
        if isinstance(body, dict):
            body = json.loads(
                json.dumps(body).replace("{who}", str(who)).replace("{building_id}", things["building_id"])
            )
        return client.request(method, path, **{"content" if isinstance(body, bytes) else "json": body})
    if who is None:
        return client.post(path, data=body)
    fields = {name: value.format(who=who, **things) for name, value in body.items()}
    files = {"file": ("upload", fields.pop("file").encode())} if "file" in fields else None
    return post_form(client, path, files, **fields)


@pytest.mark.slow
@pytest.mark.parametrize("route", GUARDED)
def test_each_role_gets_what_it_may_and_nothing_else(site, things, route):
    method, pattern = route.split()
    path, (allowed, body) = address(pattern, things), GUARDED[route]

    nobody = call(site.client(), method, path, body, None, things)
    if path.startswith("/api/"):
        assert (nobody.status_code, nobody.json()["code"]) == (401, "login_required")
    else:
        assert (nobody.status_code, nobody.headers["location"].partition("?")[0]) == (303, "/login")

    # The refused go first, and the administrator last, since some of these change who may do what.
    for who in sorted(CAST, key=lambda name: (name in allowed.split(), name == "admin")):
        response = call(site.pages(who), method, path, body, who, things)
        if who in allowed.split():
            assert (
                response.status_code < 400 or response.status_code == NOTHING_TO_DO.get(route)
            ) and "/login" not in response.headers.get("location", ""), who
        else:
            is_outside = who == "outsider" and allowed != "admin"
            # A job that someone may not see does not exist for them.
            is_outside |= "/jobs/" in route and not route.endswith("undo")
            assert response.status_code == (NOTHING_FOUND.get(route, 404) if is_outside else 403), who
        if who == "outsider":
            assert "Members only" not in response.text and "schools" not in response.text


@pytest.mark.parametrize(
    "path",
    [
        "/dashboard",
        "/api/v1/buildings",
        "/api/v1/summary",
        "/api/v1/export.zip",
        "/api/v1/map",
        "/api/v1/report.pdf",
        "/dashboard/map",
        "/dashboard/table",
        "/dashboard/changes",
        "/api/v1/brief.pdf",
        "/api/v1/breakdown",
        "/dashboard/insights",
        "/review",
        "/what-if",
    ],
)
def test_an_outsider_cannot_filter_their_way_into_a_campaign(site, things, path):
    assert site.pages("outsider").get(path, params={"campaign": things["campaign_id"]}).status_code == 404
    assert site.api("outsider").get("/summary").json()["total"] == 0


def test_an_outsider_cannot_write_into_a_campaign(site, things):
    site.save("outsider", expect=[404], campaign="schools")
    site.save("outsider", expect=[404], building_id=things["building_id"])
    assert len(site.buildings()) == 3


@pytest.mark.parametrize("who", [None, *CAST])
def test_open_routes_answer_anyone_and_set_up_stays_shut(site, who):
    client = site.pages(who) if who else site.client()
    for route in sorted(OPEN):
        method, pattern = route.split()
        status = client.request(method, pattern.format(language="en", secret="guess"), json={}).status_code
        expected = {
            "POST /login": 401,
            "POST /api/v1/tokens": 401,
            "POST /logout": 303,
            "GET /larzeh.crt": 404,
            "GET /language/{language}": 303,
        }
        assert status == (404 if "setup" in route else expected.get(route, 200)), route


@pytest.mark.parametrize("scheme", ["basic", "bearer", "cookie"])
def test_on_every_route_a_links_token_writes_nothing_and_reads_no_other_campaign(site, things, scheme):
    """An administrator made it, who can see every campaign."""
    others = [
        site.save("admin", campaign=name, name="Not for the link", latitude=35, longitude=51)
        for name in ("default", create_campaign(site.larzeh, site.actor("admin"), "Hospitals").name)
    ]
    token, before = things["link_token"], readable_state(site)
    ways = {"basic": {"auth": ("admin", token)}, "bearer": {"headers": {"Authorization": f"Bearer {token}"}}}
    client = site.client(**ways.get(scheme, {"cookies": {"larzeh_login": token}}))
    for route, (_, body) in GUARDED.items():
        method, pattern = route.split()
        response = call(client, method, address(pattern, things), body, None, things)
        if scheme != "cookie" and route.startswith((f"GET {OGC}", "GET /api/v1/export.")):
            assert (
                response.is_success
                and "Not for the link" not in response.text
                and "Hospitals" not in response.text
            ), route
            for other in others:
                elsewhere = address(
                    pattern, things | {name: other[name] for name in ("campaign_id", "building_id")}
                )
                answer = client.get(elsewhere, params={"campaign": other["campaign_id"]})
                assert answer.status_code == 404 or (
                    "{" not in pattern and other["campaign_id"] not in answer.text
                ), route
                mixed = client.get(
                    address(pattern, things | {"building_id": other["building_id"]}), params={"campaign": "*"}
                )
                assert "Not for the link" not in mixed.text, route
        else:
            assert response.status_code == 401 or response.headers["location"].startswith("/login"), route
    assert readable_state(site) == before
