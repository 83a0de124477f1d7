"""Enough buildings for a job to take several steps, and the job's state through the API."""

from tests.support.maps import HERE
from tests.support.site import read_csv, wait_until

COUNT = 120
HEADER = "ref,name,latitude,longitude,system_x,storeys,construction_year,design_year,"
HEADER += "vertical_irregularity,plan_irregularity,supervised,soil_type,latest_code\n"


def rows(name, start=0, count=COUNT, year=1375):
    answers = f"{HERE['latitude']},{HERE['longitude']},C1,5,{year},{year},yes,no,yes,III,yes"
    return "".join(f"{ref},{name},{answers}\n" for ref in range(start, start + count))


def unflagged(site, count, start=0):
    """A building that could not be entered needs no photo."""
    lines = "".join(f"U{ref},no_access\n" for ref in range(start, start + count))
    site.import_text("ref,visit_result\n" + lines, campaign_name="schools")


def listed(site):
    """Every building's row of the export. An undo is a revision too."""
    exported = read_csv(site.api("admin").get("/export.csv").content)
    return sorted((row | {"revision": ""} for row in exported), key=lambda row: row["ref"])


def latest_job(site):
    return site.api("admin").get("/jobs").json()["items"][0]


def when_ended(site, job):
    wait_until(lambda: site.api("admin").get(f"/jobs/{job['id']}").json()["state"] != "running")
    return site.api("admin").get(f"/jobs/{job['id']}").json()


def undo(site, job):
    response = site.api("admin").post(f"/jobs/{job['id']}/undo")
    assert response.status_code == 202, response.text
    return when_ended(site, response.json())
