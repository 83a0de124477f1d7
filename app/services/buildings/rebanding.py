"""Changing the rules of a campaign, and the jobs that bring the list into line with them."""

import logging
from collections.abc import Collection, Iterator, Mapping, Sequence
from zoneinfo import ZoneInfo

from sqlalchemy import select
from sqlmodel import Session, col

from app.fields.declaration import FIELDS, Values
from app.fields.inputs import read_one
from app.methods.bands import Bounds
from app.methods.screening import LEADING
from app.problems import invalid
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.list_row import Rules, with_list_row
from app.services.buildings.loading import fetch_with_visits, row_statements
from app.services.buildings.ranking import like
from app.services.buildings.selection import LIST
from app.services.campaigns.bounds import read_bounds
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job, read_reason
from app.services.jobs.running import Run, Steps, in_steps, job_kind, run_job
from app.services.maps.areas import loaded_areas
from app.store.driver import run_statements
from app.store.rows import fetch_rows, partial_row, update_statements
from app.store.tables import Building, Campaign, Job, ListRow

# The kinds of job that change a rule, each with the campaign's column that holds it.
RULES = {"bounds": "bounds", "exemption": "exempt_from"}
RELISTING = ("upgrade", "areas", *RULES)
_RELISTED_AT_ONCE, _REBANDED_AT_ONCE = 100, 300
# All of a row that other bounds can change, beside its two ranks.
_BANDED = (
    *("band", "next_step", "verify", "spans_bands", "priority", "priority_basis", "priority_reason"),
    *("system", "vulnerability_class", "masonry_score"),
)


def _change_rule(
    session: Session, actor: Actor, campaign: Campaign, kind: str, new: object, **more: object
) -> Job:
    job = add_job(session, actor, campaign.id, kind, old=getattr(campaign, RULES[kind]), new=new, **more)
    job.is_reversible = True
    setattr(campaign, RULES[kind], new)
    return job


def begin_bounds(
    larzeh: Installation, actor: Actor, campaign_id: str, typed: Mapping[str, Sequence[str]], reason: str = ""
) -> list[Job]:
    actor.require("manager")
    with larzeh.database.writing() as session:
        campaign, bounds = find_campaign(session, actor, campaign_id), read_bounds(typed)
        if {"all": list(Bounds())} | campaign.bounds == bounds:
            campaign.bounds = bounds
            return []
        return [_change_rule(session, actor, campaign, "bounds", bounds, reason=read_reason(reason))]


def set_bounds(
    larzeh: Installation, actor: Actor, campaign_id: str, typed: Mapping[str, Sequence[str]], reason: str = ""
) -> None:
    for job in begin_bounds(larzeh, actor, campaign_id, typed, reason):
        run_job(larzeh, job)


def begin_exemption(larzeh: Installation, actor: Actor, campaign_id: str, typed: str) -> list[Job]:
    """A blank is the method's own year, and no earlier one is taken."""
    actor.require("manager")
    year = read_one("exempt_from", FIELDS["design_year"], typed)
    if year is not None and year < LEADING.table["exempt_from"]:
        raise invalid("exempt_from", "too_early_to_exempt")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        return (
            []
            if year == campaign.exempt_from
            else [_change_rule(session, actor, campaign, "exemption", year)]
        )


def worked_out(
    session: Session, zone: ZoneInfo, numbers: Collection[int]
) -> Iterator[tuple[Building, Building]]:
    """Each as it is stored and as it should be. A damaged one is left out, and `larzeh check` reports it."""
    areas = loaded_areas(session)
    rules = {campaign.id: Rules(campaign, zone, areas) for campaign in fetch_rows(session, Campaign)}
    for building, visits in fetch_with_visits(session, number=numbers):
        try:
            yield building, with_list_row(building, visits, rules[building.campaign_id])
        except (TypeError, ValueError, LookupError):
            logging.getLogger(__name__).exception("Building %s is damaged: run larzeh check", building.id)


def relist(session: Session, zone: ZoneInfo, numbers: Collection[int]) -> list[ListRow]:
    """Works these buildings' rows out afresh."""
    versions = list(worked_out(session, zone, numbers))
    run_statements(session, row_statements(session.get_bind().dialect, versions))
    return [wanted.row for _, wanted in versions]


def _every_building(session: Session, campaign_id: str | None, at_once: int) -> Steps:
    numbers = select(col(Building.number))
    numbers = numbers.filter_by(campaign_id=campaign_id) if campaign_id else numbers
    return in_steps("numbers", sorted(filter(None, session.connection().scalars(numbers))), at_once)


@job_kind("upgrade", "areas", "exemption")
def relist_all(run: Run) -> None:
    """Those of the job's campaign, or else of every campaign."""
    run.plan(lambda session: _every_building(session, run.job.campaign_id, _RELISTED_AT_ONCE))
    run.work_through(lambda session, _, step: relist(session, run.larzeh.settings.timezone, step["numbers"]))


class _Rebander:
    """One building is worked out for each `working`, and the others that share it follow."""

    def __init__(self, zone: ZoneInfo) -> None:
        self._zone, self._campaign = zone, Campaign(name="")
        self._examples: dict[int, tuple[tuple[object, ...], int, int]] = {}

    def _work_out(self, session: Session, numbers: Collection[int]) -> None:
        for row in relist(session, self._zone, numbers):
            if row.campaign_number == self._campaign.number:
                banded = tuple(getattr(row, name) for name in _BANDED)
                self._examples[row.working] = banded, row.rank, row.priority_rank

    def take(self, session: Session, job: Job, step: Values) -> None:
        [campaign] = fetch_rows(session, Campaign, id=[job.campaign_id])
        if (campaign.bounds, campaign.exempt_from) != (self._campaign.bounds, self._campaign.exempt_from):
            self._examples = {}
        self._campaign, names = campaign, ("number", "rank", "priority_rank", *_BANDED)
        own = (
            LIST.number.between(step["numbers"][0], step["numbers"][-1]),
            LIST.campaign_number == campaign.number,
        )
        rows = (
            session.connection()
            .execute(select(LIST.working, *(LIST[name] for name in names)).where(*own))
            .all()
        )
        self._work_out(session, {row[0]: row[1] for row in rows if row[0] not in self._examples}.values())
        self._work_out(session, [row[1] for row in rows if row[0] not in self._examples])
        versions = []
        for working, *stored in rows:
            if example := self._examples.get(working):
                wanted = [stored[0], like(stored[1], example[1]), like(stored[2], example[2]), *example[0]]
                if wanted != stored:
                    versions.append(
                        (partial_row(ListRow, names, stored), partial_row(ListRow, names, wanted))
                    )
        run_statements(session, update_statements(session.get_bind().dialect, versions))


@job_kind("bounds")
def reband_all(run: Run) -> None:
    run.plan(lambda session: _every_building(session, run.job.campaign_id, _REBANDED_AT_ONCE))
    run.work_through(_Rebander(run.larzeh.settings.timezone).take)
