"""The worked example of docs/programme.md, stored as a campaign, and a programme's pages."""

import re

from app.methods.programme.planner import Year
from tests.support.site import post_form

YEARS = [Year(1406, 200_000), Year(1407, 250_000)]
# County, score, floor area and occupants.
EXAMPLE = {
    "A": ("North", -0.9, 400, 60),
    "B": ("North", -0.4, 900, 420),
    "C": ("South", 0.3, 1500, 380),
    "D": ("North", 0.7, 1000, 450),
    "E": ("East", 0.9, 500, 70),
    "F": ("South", 1.2, 750, 360),
    "G": ("North", 1.6, 1250, 500),
    "H": ("South", 2.0, 625, 220),
}
# System, storeys, year, the two irregularities, soil and supervision that give those scores.
_FRAMES = {
    "A": "C1,2,1375,yes,no,IV,no",
    "B": "C1,2,1360,no,yes,II,no",
    "C": "C1,2,1375,yes,no,I,no",
    "D": "C1,2,1360,no,no,III,yes",
    "E": "C1,2,1360,no,no,II,yes",
    "F": "C1,2,1375,no,no,III,no",
    "G": "C1,2,1385,yes,no,I,no",
    "H": "C1,2,1375,no,no,III,yes",
}
TERMS = {
    "years": [year._asdict() for year in YEARS],
    "rates": {"retrofit": 80, "replace": 200},
    "price_rise_percent": 25,
    "campaign": "schools",
}


def store_example(site):
    """Gives each building's id by its letter."""
    header = "ref,name,county,floor_area_m2,occupants,system_x,storeys,construction_year,"
    header += "vertical_irregularity,plan_irregularity,soil_type,supervised\n"
    rows = (
        f"{ref},School {ref},{county},{area},{occupants},{_FRAMES[ref]}"
        for ref, (county, _, area, occupants) in EXAMPLE.items()
    )
    site.import_text(header + "\n".join(rows), campaign_name="schools")
    stored = {one["ref"]: one for one in site.buildings(campaign="schools") if one["ref"] in EXAMPLE}
    assert {ref: one["score"] for ref, one in stored.items()} == {ref: row[1] for ref, row in EXAMPLE.items()}
    return {ref: one["building_id"] for ref, one in stored.items()}


def follow(site, building_id, status, result=None, expect=200, **more):
    body = {"status": status, "result": result} | more
    response = site.api("manager").post(f"/buildings/{building_id}/follow-up", json=body)
    assert response.status_code == expect, response.text
    return response


def set_terms(pages, address, budgets=(200_000, 250_000), first=1406, **more):
    post_form(pages, address, first_year=first, year_count=len(budgets))
    typed = {"rates.retrofit": 80, "rates.replace": 200, "price_rise_percent": 25}
    for index, budget in enumerate(budgets):
        typed |= {f"years.{index}.year": first + index, f"years.{index}.works_budget": budget}
    return post_form(pages, address, **typed | more)


def new_programme(pages, name="Plan", query="", **terms):
    """Gives its address."""
    address = post_form(pages, f"/programmes?campaign=schools&{query}", name=name).headers["hx-redirect"]
    assert set_terms(pages, address, **terms).status_code == 303
    return address


def adopt(pages, address, strategy="priority"):
    return post_form(pages, f"{address}/adopt", strategy=strategy)


def new_link(pages, name="Ministry", campaign="schools"):
    """Gives its token."""
    return re.search(r"lz_[\w-]+", post_form(pages, f"/connect?campaign={campaign}", name=name).text)[0]
