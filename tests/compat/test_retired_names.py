"""The retired functions, called as version 0.1.0 offered them, still do their work."""

from app.formats.cells import candidate_grids, decode
from app.formats.table_in import read_table
from app.services.access import COMMAND_LINE, find_campaign
from app.services.checking import check
from app.services.filters import Filters, conditions
from app.services.first_saves import begin_first_save
from app.services.list_columns import NewVisit
from app.services.listing import ORDER
from app.services.lookalikes import Neighbourhood
from app.services.new_buildings import NewBuildings
from app.services.placement import building_after_new_ref, building_by_id, first_building, refresh_building
from app.services.ranking import among_ranks
from app.services.revisions import answers_at, append_revision, record_event, relabel, revise, submit
from sqlmodel import select

from app.services.importing.planning import plan_rows
from app.services.importing.storing import store_plan
from app.store.driver import insert_records
from app.store.tables import Building, Event, Screening, now
from tests.support.site import SOFT_STOREY, new_id


def test_a_screening_is_written_step_by_step_on_a_session(site):
    actor, zone = site.actor("surveyor"), site.larzeh.settings.timezone
    with site.larzeh.database.writing() as session:
        screening = Screening(id=new_id(), campaign_id=site.campaign_id("default"), author_id=actor.id)
        changes = submit(session, actor, screening, SOFT_STOREY | {"ref": "1", "city": "تهران"}, zone)
        assert (changes["hazard_zone"], screening.revision, screening.status) == ("very_high", 1, "submitted")
        revise(session, actor, screening, {"ref": "2"}, zone)
        building = building_by_id(session, screening.building_id)
        assert first_building(session, screening, screening.answers) is building and building.ref == "2"
        append_revision(session, actor, screening, {"storeys": 8})
        screening.review = "approved"
        relabel(session, actor, screening, {"ref": "3"})
        assert building_after_new_ref(session, screening, building).ref == "3"
        record_event(session, actor, screening, "approved")
        refresh_building(session, building, zone)
        assert (building.score, answers_at(session, screening, 1)["ref"]) == (11, "1")
        assert [event.kind for event in session.exec(select(Event))] == ["approved"]
    assert [(one["ref"], one["score"], one["review"]) for one in site.buildings()] == [("3", 1.1, "approved")]
    assert list(check(site.larzeh)) == []


def test_new_buildings_are_written_in_the_three_old_ways_and_found_by_the_old_conditions(site):
    larzeh, actor = site.larzeh, site.actor("manager")
    assert begin_first_save(larzeh, actor, new_id(), SOFT_STOREY | {"name": "Saved"}).result().created
    assert begin_first_save(larzeh, actor, new_id(), {"status": "draft"}) is None
    with larzeh.database.writing() as session:
        campaign, new = find_campaign(session, COMMAND_LINE, None), NewBuildings(larzeh.settings.timezone)
        visit = NewVisit(new_id(), SOFT_STOREY | {"name": "Inserted", "storeys": 2}, now(), now(), None)
        new.add(campaign, new_id(), None, visit, actor.id)
        insert_records(session, new.records)
        plan = plan_rows(session, campaign, list(read_table(b"ref,name\n1,Planned\n").rows), lambda _: None)
    store_plan(larzeh, actor, campaign, plan, lambda _: None)
    with larzeh.database.reading() as session:

        def names(*where):
            return [
                one.answers["name"] for one in session.exec(select(Building).where(*where).order_by(*ORDER))
            ]

        assert names(*conditions({campaign.id: campaign}, Filters({"q": "ed"}))) == [
            "Inserted",
            "Saved",
            "Planned",
        ]
        assert names(*among_ranks("not_surveyed")) == ["Planned"]
    assert list(check(larzeh)) == []


def test_text_is_decoded_and_neighbours_are_found():
    assert decode("\ufeffنام;b\r\n".encode("utf-16-le")) == "نام;b\r\n"
    assert [["a", "b"]] in [list(grid) for grid in candidate_grids(b"a;b\n")]
    around, here = Neighbourhood(), {"name": "Sarv", "latitude": 35.7, "longitude": 51.4}
    around.add(here, "first")
    assert (around.twins(here | {"latitude": 35.7002}), around.twins(here | {"latitude": 35.7004})) == (
        ["first"],
        [],
    )
