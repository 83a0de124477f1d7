"""Store a plan, all or nothing, without keeping tablets waiting.

New buildings are written in short batches that no list shows. One last transaction changes the
known buildings and publishes the rest. What a dead import left behind is swept by the next.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, SQLModel, col, delete, insert, select

from app.fields.declaration import Values
from app.methods.pub364.table import METHOD_VERSION
from app.problems import Problem
from app.services.access import Actor
from app.services.hazard_zones import Zones, known_zones, proposed_zone
from app.services.importing.planning import Plan, Progress, RowPlan
from app.services.installation import Installation
from app.services.list_columns import NewVisit, list_columns
from app.services.placement import building_fields, listed_fields, refresh_building, set_ref
from app.services.revisions import append_revision, relabel
from app.services.save_request import digest
from app.store.tables import Building, Campaign, Revision, Screening, Staging, now

_BATCH = 500
# An import that has written nothing for this long has died.
_SILENCE = timedelta(seconds=30)


def _sweep(larzeh: Installation, staging_id: int) -> None:
    while True:
        with larzeh.database.writing() as session:
            buildings = session.exec(select(Building.id).filter_by(staging_id=staging_id).limit(_BATCH)).all()
            if not buildings:
                session.exec(delete(Staging).filter_by(id=staging_id))
                return
            screenings = select(Screening.id).where(col(Screening.building_id).in_(buildings))
            session.exec(delete(Revision).where(col(Revision.screening_id).in_(screenings)))
            session.exec(delete(Screening).where(col(Screening.building_id).in_(buildings)))
            session.exec(delete(Building).where(col(Building.id).in_(buildings)))


def sweep_abandoned(larzeh: Installation, campaign_id: str) -> None:
    """Refuses while another import into the campaign is alive, whose rows a plan would take for known."""
    with larzeh.database.reading() as session:
        stagings = session.exec(select(Staging)).all()
    for staging in stagings:
        if staging.alive_at < now() - _SILENCE:
            _sweep(larzeh, staging.id)
        elif staging.campaign_id == campaign_id:
            raise Problem("import_running")


@contextmanager
def _staging(larzeh: Installation, campaign_id: str) -> Iterator[int]:
    staging = Staging(campaign_id=campaign_id)
    try:
        with larzeh.database.writing() as session:
            session.add(staging)
        yield staging.id
    except BaseException as error:
        _sweep(larzeh, staging.id)
        if isinstance(error, IntegrityError):
            raise Problem("changed_meanwhile") from error
        raise


def _still_staging(session: Session, staging_id: int) -> Staging:
    staging = session.get(Staging, staging_id)
    if staging is None:
        raise Problem("changed_meanwhile")
    return staging


class _Storer:
    def __init__(self, larzeh: Installation, actor: Actor, campaign: Campaign, zones: Zones) -> None:
        self.actor, self.campaign, self.zones, self.zone = actor, campaign, zones, larzeh.settings.timezone

    def _with_zone(self, values: Values) -> Values:
        proposed = proposed_zone(self.zones, self.campaign, values)
        return {"hazard_zone": proposed} | values if proposed else values

    def new_records(self, batch: Sequence[RowPlan], staging_id: int) -> dict[type[SQLModel], list[Values]]:
        records: dict[type[SQLModel], list[Values]] = {Building: [], Screening: [], Revision: []}
        for planned in batch:
            values, at = self._with_zone(planned.row.values), now()
            visits = (
                [NewVisit(planned.screening_id, values, at, at, digest(planned.row.values))]
                if planned.screening_id
                else []
            )
            listed, owner = listed_fields(values), {"campaign_id": self.campaign.id}
            codes = {"ref": values.get("ref"), "block": values.get("block", "")}
            identity = {
                "id": planned.building_id,
                "staging_id": staging_id,
                "listed": listed,
                "created_at": at,
            }
            records[Building].append(
                identity | owner | codes | list_columns(listed, {}, visits, self.campaign.bounds, self.zone)
            )
            for visit in visits:
                author = {"author_id": self.actor.id}
                first = {"status": "submitted", "revision": 1}
                records[Screening].append(
                    visit._asdict() | owner | author | first | {"building_id": planned.building_id}
                )
                change = {
                    "changes": values | {"status": "submitted"},
                    "method_version": METHOD_VERSION,
                    "created_at": at,
                }
                records[Revision].append({"screening_id": visit.id, "number": 1} | author | change)
        return records

    def _pass_on(self, session: Session, visit: Screening, before: Values, listed: Values) -> None:
        """A correction reaches the visit that took the value from the list and left it as it was."""
        inherited = {
            name: value
            for name, value in listed.items()
            if name in visit.answers and visit.answers[name] == before.get(name) != value
        }
        if inherited:
            # Occupants or importance can move it in the ranking, so those go back to review.
            change = relabel if inherited == building_fields(inherited) else append_revision
            change(session, self.actor, visit, inherited)

    def change_known(self, session: Session, planned: RowPlan) -> None:
        building = session.exec(select(Building).filter_by(id=planned.building_id)).one()
        values = planned.row.values
        if "ref" in values:
            set_ref(building, values)
        before = building.listed or building.answers
        building.listed = self._with_zone((building.listed or {}) | listed_fields(values))
        if not planned.screening_id and building.screening_id:
            self._pass_on(
                session, session.get_one(Screening, building.screening_id), before, listed_fields(values)
            )
        if planned.screening_id:
            screening = session.get(Screening, planned.screening_id) or Screening(
                id=planned.screening_id,
                campaign_id=self.campaign.id,
                building_id=building.id,
                author_id=self.actor.id,
            )
            if screening.review == "approved":
                raise Problem("changed_meanwhile")
            screening.import_digest = digest(values)
            append_revision(
                session,
                self.actor,
                screening,
                planned.changes | ({"status": "submitted"} if planned.adds_screening else {}),
            )
            screening.review = "held" if planned.held else screening.review
        refresh_building(session, building, self.zone)


def store_plan(
    larzeh: Installation, actor: Actor, campaign: Campaign, plan: Plan, progress: Progress
) -> None:
    with larzeh.database.reading() as session:
        storer = _Storer(larzeh, actor, campaign, known_zones(session))
    new = [planned for planned in plan.rows if planned.is_new]
    with _staging(larzeh, campaign.id) as staging_id:
        for start in range(0, len(new), _BATCH):
            records = storer.new_records(new[start : start + _BATCH], staging_id)
            with larzeh.database.writing() as session:
                _still_staging(session, staging_id).alive_at = now()
                for table, rows in records.items():
                    if rows:
                        session.connection().execute(insert(table), rows)
            progress(len(records[Building]))
        with larzeh.database.writing() as session:
            session.delete(_still_staging(session, staging_id))
            if session.get_one(Campaign, campaign.id).bounds != campaign.bounds:
                raise Problem("changed_meanwhile")
            for planned in plan.rows:
                if planned.does_something and not planned.is_new:
                    storer.change_known(session, planned)
    progress(len(plan.rows) - len(new))
