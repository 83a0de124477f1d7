import random

import pytest

from app.formats.maps.boundaries import Area
from app.services.maps.areas import areas_of
from app.services.safekeeping.damage import check
from tests.support.commands import larzeh
from tests.support.maps import HERE, counties
from tests.support.site import SOFT_STOREY, faults, post_form


def load(site, content=None, **names):
    admin = site.pages("admin")
    offered = post_form(admin, "/server/areas", files={"file": ("areas", content or counties())})
    if not offered.is_success:
        return offered
    assert "NAME_2: نائین" in admin.get(offered.headers["hx-redirect"]).text
    return post_form(admin, "/server/areas/names", **{"county": "NAME_2", "province": "NAME_1"} | names)


def places(site):
    return {one["ref"]: (one["county"], one["province"]) for one in site.buildings()}


def test_a_position_fills_blanks_before_and_after_loading_and_never_overwrites(site):
    site.save(ref="earlier", **HERE)
    site.save(ref="typed", county="کرج", **HERE)
    load(site)
    site.import_text("ref,latitude,longitude\nhole,35.2,51.2\nisland,26.05,54.05\noutside,30,57")
    moved = site.save(ref="moved", **HERE)
    site.save(screening_id=moved["id"], base_revision=1, latitude=35.2, longitude=51.2)
    assert places(site) == {
        "earlier": ("نائین", "البرز"),
        "typed": ("کرج", "البرز"),
        "hole": ("میان‌کوه", "البرز"),
        "island": ("نائین", "البرز"),
        "outside": (None, None),
        "moved": ("میان‌کوه", "البرز"),
    }
    assert len(site.buildings(county="نائین")) == 2 and list(check(site.larzeh)) == []
    assert "no polygon or no name: 1" in site.pages("admin").get("/server").text
    post_form(site.pages("admin"), "/server/areas/remove")
    assert {county for county, _ in places(site).values()} == {None, "کرج"} and list(check(site.larzeh)) == []


@pytest.mark.parametrize(("typed", "is_flagged"), [("کرج", True), ("شهرستان نايين", False), ("Nain", False)])
def test_a_typed_county_that_disagrees_is_a_flag(site, typed, is_flagged):
    load(site)
    saved = site.save(county=typed, **HERE, **SOFT_STOREY)
    assert (
        "in another county" in site.pages("manager").get(f"/buildings/{saved['building_id']}").text
    ) == is_flagged


def test_a_wrong_file_or_property_is_refused_with_its_cause(site):
    in_metres = counties().replace(b"[51, 35]", b"[535197, 3949547]")
    assert [load(site, one).json()["code"] for one in (b"a,b", b'{"features": [1]}', in_metres)] == [
        "no_areas",
        "no_areas",
        "areas_not_in_degrees",
    ]
    assert faults(load(site, county="name")) == {"county": "not_a_choice"} and areas_of(site.larzeh) is None


def test_a_triangle_holds_just_the_points_under_its_slope():
    triangle, rng = Area({}, [[(50, 30), (54, 30), (50, 34)]]), random.Random(364)
    for east, north in ((rng.uniform(-1, 5), rng.uniform(-1, 5)) for _ in range(2000)):
        assert triangle.holds(30 + north, 50 + east) == (east > 0 and north > 0 and east + north < 4)


def test_irans_counties(site, samples):
    file = samples / "iran-areas/counties.geojson"
    assert (
        "478"
        in larzeh("areas", file, "--county", "county", "--province", "province", "--data", site.data).stderr
    )
    site.import_text(
        "ref,latitude,longitude\n1,33.5959,56.9244\n2,34.0186,58.1722\n3,35.8327,50.9916\n4,26.54,53.98"
    )
    assert [places(site)[ref][0] for ref in "1234"] == ["طبس", "فردوس", "کرج", "بندر لنگه"]
    assert places(site)["1"][1] == "خراسان جنوبی"
