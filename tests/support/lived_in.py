"""An installation with something in every table, and all that a user can read of it."""

import hashlib

from sqlmodel import select

from app.services.buildings.rebanding import set_bounds
from app.services.campaigns.hazard_zones import load_zones
from app.services.campaigns.managing import set_companions
from app.services.programmes.managing import list_programmes
from app.services.programmes.reading import read_programme
from app.services.screenings.merging import without
from app.store.tables import Screening
from tests.support.assessed import save_assessed
from tests.support.companions import HOSPITAL, component
from tests.support.programmes import adopt, follow, new_link, new_programme
from tests.support.site import SOFT_STOREY, new_id, post_form, wait_until

LIST = "ref,block,name,city,latitude,longitude\n7,الف,=دبستان سرو,کرج,35.8,50.9\n8,,Yas,,35.7,51.4\n"


def live_in(site):
    admin, pages, schools = site.actor("admin"), site.pages("manager"), site.campaign_id("schools")
    set_bounds(site.larzeh, admin, schools, {"all": ["0", "2", "3"], "1": ["1", "2.5", "3.5"]})
    set_companions(site.larzeh, admin, schools, ["hospital"])
    load_zones(site.larzeh, admin, "province,city,hazard_zone\nگیلان,رودبار,very_high\n".encode())
    job = post_form(pages, "/imports", {"file": ("list.csv", LIST.encode())}, campaign="schools")
    address = job.headers["hx-redirect"]
    wait_until(lambda: "every 500ms" not in pages.get(address).text)
    post_form(pages, f"{address}/store")
    wait_until(lambda: len(site.buildings()) == 2)
    post_form(pages, "/assignments?q=Yas", scope="all", assignee=site.actor("surveyor").id)

    save_assessed(site, photos=2, campaign="schools", ref="7", block="الف", visit_date="1404/03/01")
    chiller = component(new_id(), room="B2") | {"companion:components": True, "companion:hospital": True}
    site.save(campaign="schools", importance_group=1, **HOSPITAL | chiller)
    disputed = site.save(device_id="tablet", sequence=2**40, remarks='a "line"\nand ‌another', **SOFT_STOREY)
    site.save("manager", disputed["id"], [409], storeys=9)
    post_form(pages, "/review", seen=f"{disputed['id']}@1", verdict="returned", comment="دوباره")
    site.save(status="draft", storeys="پنج؟")
    site.api("manager").delete(f"/screenings/{site.save(**SOFT_STOREY)['id']}").raise_for_status()

    followed = site.save(campaign="schools", floor_area_m2=100, occupants=70, **SOFT_STOREY)["building_id"]
    programme = new_programme(pages, "برنامه")
    post_form(pages, f"{programme}/buildings/{followed}", year=1407, reason="دستور")
    adopt(pages, programme).raise_for_status()
    follow(site, followed, "done", "retrofitted", date="1405/01/15", spent=9000)
    post_form(pages, f"/campaigns/{schools}/frozen", name="بهار").raise_for_status()
    new_link(pages)


def _programmes(site):
    admin, schools = site.actor("admin"), site.campaign_id("schools")
    plans = (
        read_programme(site.larzeh, admin, programme.id, number).plan
        for programme, versions in list_programmes(site.larzeh, admin, schools)
        for number in range(len(versions) + 1)
    )
    return [
        [
            plan.terms.rates,
            [[item.building_id, item.action, *slot] for item, slot in plan.lines("priority", "funded")],
        ]
        for plan in plans
    ]


def readable_state(site):
    api = site.api("admin")
    with site.larzeh.database.reading() as session:
        screenings = {one: site.screening(one) for one in session.exec(select(Screening.id))}
    return {
        "screenings": screenings,
        "photos": {
            one: [hashlib.sha256(photo).hexdigest() for photo in site.photos(one)] for one in screenings
        },
        "plans": {one: site.shapes(one) for one, saved in screenings.items() if saved.get("sketch_plan")},
        "buildings": site.buildings(),
        "found": [one["building_id"] for one in site.buildings(q="سپيدار")],
        "programmes": _programmes(site),
        "summary": api.get("/summary").json(),
        "kit": without(site.api("surveyor").get("/field-kit").json(), ["restored_at"]),
    }
