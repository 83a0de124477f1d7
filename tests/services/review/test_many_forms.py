import re
from html import unescape

from app.services.review import queue
from tests.support.images import quartered
from tests.support.site import SOFT_STOREY, new_id, post_form


def whole_form(site, who="surveyor", size=64, **answers):
    """Adobe needs no sketch, so with a photo of its own it has no flag."""
    photo_id = new_id()
    saved = site.save(who, **{"system_x": ["ADOBE"], f"photo:{photo_id}": {}} | answers)
    site.api(who).put(f"/screenings/{saved['id']}/photos/{photo_id}", content=quartered() + bytes(size))
    return saved


def queued(pages, **query):
    """The names in the queue, following it for as long as it looks further."""
    names, address = [], str(pages.build_request("GET", "/review", params=query).url)
    while address:
        page = pages.get(address).text
        names += re.findall(r'<span class="label"><bdi>(\w+)', page)
        address = (more := re.search(r'id="more" href="([^"]+)"', page)) and unescape(more[1])
    return names


def test_the_queue_is_filtered_and_only_what_has_no_flag_is_approved_at_once(site, monkeypatch):
    monkeypatch.setattr(queue, "EXAMINED_AT_ONCE", 2)
    whole_form(site, name="Clean", county="Kashan", size=1)
    whole_form(site, "teammate", name="Elsewhere", county="Natanz", size=2)
    whole_form(site, name="Dropped", county="Kashan", size=3, decision="drop")
    site.save(name="Gone", county="Kashan", visit_result="demolished")
    site.save(name="Bare", county="Kashan", **SOFT_STOREY)
    pages = site.pages("manager")
    assert queued(pages, flag="none") == ["Elsewhere", "Clean"]
    assert queued(pages, flag="lowers_priority") == ["Gone", "Dropped"]
    assert (
        queued(pages, surveyor=site.actor("teammate").id) == queued(pages, county="Natanz") == ["Elsewhere"]
    )
    assert queued(pages, priority="high") == ["Bare"]
    post_form(pages, "/review/unflagged?county=Kashan")
    assert "Approved: 1. Still waiting: 3." in pages.get("/review").text
    assert [one["name"] for one in site.buildings(review="approved")] == ["Clean"]


def test_the_next_form_follows_within_the_filter_and_many_are_returned_with_one_comment(site):
    first, _, third = (
        site.save(name=name, county=county, **SOFT_STOREY) for name, county in ("Ax", "By", "Cx")
    )
    pages = site.pages("manager")

    def following(**query):
        return pages.get("/review/next", params={"county": "x"} | query).headers["location"]

    assert third["id"] in following() and first["id"] in following(after=third["id"])
    assert following(after=first["id"]).startswith("/review?")
    post_form(
        pages,
        "/review",
        seen=[f"{one['id']}@1" for one in (first, third)],
        verdict="evidence",
        comment="Photos",
    )
    assert [site.screening(one["id"])["review_comment"] for one in (first, third)] == ["Photos"] * 2
