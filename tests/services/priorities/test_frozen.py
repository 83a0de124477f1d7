import re

from app.services.safekeeping.damage import stored_hashes
from tests.support.office import bulk, words
from tests.support.site import SOFT_STOREY, faults, post_form


def changes(site, listed):
    page = site.pages("viewer").get("/dashboard/changes", params={"list": listed, "campaign": "default"}).text
    return [words(row) for row in re.findall(r'<td class="name">(.*?)</tr>', page, re.DOTALL)]


def test_who_entered_left_or_moved_and_why(site):
    saved = [site.save(ref=f"K{number}", occupants=100 - number, **SOFT_STOREY) for number in range(1, 23)]
    pages, address = site.pages("manager"), f"/campaigns/{saved[0]['campaign_id']}/frozen"
    assert faults(post_form(pages, address, name=" ")) == {"name": "required"}
    post_form(pages, address, name="Aban")
    assert [changes(site, listed) for listed in ("top", "moved", "entered", "left")] == [[]] * 4

    site.save("surveyor", saved[21]["id"], base_revision=1, construction_year=1360)
    site.save(ref="New", system_x=["ADOBE"])
    bulk(pages, "archive", {"building": saved[0]["building_id"]})
    [moved], [entered], [left] = (changes(site, listed) for listed in ("moved", "entered", "left"))
    assert moved.startswith(
        "K22 High priority Rank 22 | S = 0.9 Very high priority Rank 2 | S = -0.4 "
        "Answers changed: Construction year."
    )
    assert entered.startswith(
        "New — Very high priority Rank 1 It came into the campaign. It has a new visit."
    )
    assert left == "K1 High priority Rank 1 | S = 0.9 — It was archived."
    top = changes(site, "top")
    assert [row.split()[0] for row in top] == ["New", "K22", "K1", "K20"] and "others moved past it" in top[3]

    post_form(pages, f"/campaigns/{saved[0]['campaign_id']}/bounds", sl_all="1", sb_all="2", su_all="3")
    assert sum("The bounds changed." in row for row in changes(site, "moved")) == 20
    # Backups and checks go by this list.
    with site.larzeh.database.reading() as session:
        assert len(list(stored_hashes(session))) == 1
