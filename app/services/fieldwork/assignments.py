"""Who is to visit which buildings, by when, and whether again."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any, NamedTuple

from sqlalchemy import update
from sqlmodel import Session, col, select

from app.fields.declaration import FIELDS, Values
from app.fields.inputs import read_one
from app.fields.values import read_id
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import Actor, visible_campaigns
from app.services.accounts.credentials import user_named
from app.services.accounts.users import names_by_id
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.list_row import assignment_columns
from app.services.buildings.selection import LIST, WITH_BUILDING, Matches, matches_of
from app.services.buildings.visits import SETTLING
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job, read_reason
from app.services.jobs.running import Run, add_to, in_steps, job_kind, run_job, store_plan
from app.services.screenings.reversing import set_reversal
from app.services.screenings.save_request import short_text
from app.store.driver import run_statements
from app.store.rows import new_row_statements
from app.store.tables import Building, Job, ListRow, Screening, User, now

MOST_NAMED = 10_000
ASSIGNED_AT_ONCE = 1000
IS_SCREENED = LIST.last_visit_result.in_(SETTLING) & (LIST.outcome != "incomplete")


def surveyors_of(session: Session, campaign_ids: Collection[str]) -> list[User]:
    """Those who can screen in any of the campaigns."""
    users = session.exec(
        select(User).filter_by(disabled=False).where(User.role != "viewer").order_by(User.username)
    )
    return [user for user in users.all() if visible_campaigns(session, Actor.of(user)).keys() & campaign_ids]


def list_surveyors(larzeh: Installation, actor: Actor, filters: Filters) -> list[User]:
    with larzeh.database.reading() as session:
        return (
            surveyors_of(session, campaigns_in(session, actor, filters))
            if actor.is_at_least("manager")
            else []
        )


def assignee_names(larzeh: Installation, buildings: Iterable[Building]) -> dict[str | None, str]:
    with larzeh.database.reading() as session:
        return names_by_id(session, {building.assignee_id for building in buildings})


@dataclass(frozen=True)
class Order:
    """Who is to visit some buildings. With a `reason`, those that are already screened are visited again."""

    user_id: str | None
    due_on: date | None = None
    reason: str | None = None
    spares_held: bool = False
    spares_screened: bool = False


@dataclass
class Assigned:
    count: int = 0
    # The buildings that others held, by their holder's name.
    taken: Counter[str] = field(default_factory=Counter)
    second_visits: int = 0


class Assignment(NamedTuple):
    """A building's columns."""

    assignee_id: str | None
    due_on: date | None
    revisit_since: datetime | None
    revisit_reason: str | None


# Buildings' numbers, by their assignment as it is and as it will be.
Reassignments = dict[tuple[Assignment, Assignment], list[int]]


def read_order(user_id: str | None, due: str, reason: str, **spares: bool) -> Order:
    day = read_one("due", FIELDS["visit_date"], due)
    return Order(user_id, day and date.fromisoformat(day), read_reason(reason), **spares)


def _ordered(
    order: Order, was: Assignment, is_screened: bool, is_author: bool, at: datetime
) -> Assignment | None:
    """None where the order spares the building."""
    is_held = was.assignee_id not in (None, order.user_id)
    if (order.spares_held and is_held) or (order.spares_screened and is_screened and not was.revisit_since):
        return None
    if order.user_id is None:
        return Assignment(None, None, None, None)
    given = was._replace(assignee_id=order.user_id, due_on=order.due_on or was.due_on)
    if is_screened and (order.reason or not (is_author or was.assignee_id == order.user_id)):
        return given._replace(
            revisit_since=was.revisit_since or at, revisit_reason=order.reason or was.revisit_reason
        )
    return given


def alike_assignments(
    session: Session, numbers: Sequence[int], *more: Any
) -> dict[tuple[Any, ...], list[int]]:
    """The buildings' numbers, by the columns of an `Assignment` and any `more`."""
    columns = (getattr(Building, name) for name in Assignment._fields)
    query = (
        select(LIST.number)
        .add_columns(*columns, *more)
        .where(WITH_BUILDING, LIST.number.in_(numbers), ~LIST.hidden)
    )
    alike = defaultdict(list)
    for row in session.connection().execute(query).all():
        alike[row[1:]].append(row[0])
    return alike


def _reassignments(session: Session, numbers: Sequence[int], order: Order, at: datetime) -> Reassignments:
    is_author = (
        select(Screening.id)
        .where(Screening.id == LIST.screening_id, Screening.author_id == order.user_id)
        .exists()
    )
    found: Reassignments = defaultdict(list)
    for (*columns, is_screened, is_own), alike in alike_assignments(
        session, numbers, IS_SCREENED, is_author
    ).items():
        if given := _ordered(order, was := Assignment(*columns), is_screened, is_own, at):
            found[was, given] += alike
    return found


def store_assignments(session: Session, job: Job, reassignments: Reassignments) -> None:
    reversals = []
    for (was, given), numbers in reassignments.items():
        if was != given:
            listed = assignment_columns(given._asdict())
            for table, values in ((Building, given._asdict()), (ListRow, listed)):
                session.connection().execute(
                    update(table).where(col(table.number).in_(numbers)).values(values)
                )
            reversals.append(set_reversal(job.id, numbers, was._asdict(), given._asdict()))
            add_to(job, count=len(numbers))
            job.is_reversible = True
    run_statements(session, new_row_statements(session.get_bind().dialect, reversals))


def _numbers_by_campaign(matches: Matches, order: Order) -> dict[str, list[int]]:
    found = {
        id_: numbers
        for id_, one in matches.campaigns.items()
        if (numbers := matches.in_campaign(one).numbers())
    }
    for campaign_id in found if order.user_id else ():
        if order.user_id not in {user.id for user in surveyors_of(matches.session, [campaign_id])}:
            raise invalid("assignee", "not_a_member")
    return found


def try_order(
    larzeh: Installation,
    actor: Actor,
    order: Order,
    filters: Filters,
    building_ids: Collection[str] | None = None,
) -> Assigned:
    """What it would come to for those of the filtered buildings that are named, or for all of them."""
    actor.require("manager")
    tried, holders, at = Assigned(), Counter[str | None](), now()
    with matches_of(larzeh, actor, filters, building_ids) as matches:
        numbers = [number for own in _numbers_by_campaign(matches, order).values() for number in own]
        for _, step in in_steps("numbers", numbers, ASSIGNED_AT_ONCE):
            for (was, given), alike in _reassignments(matches.session, step["numbers"], order, at).items():
                tried.count += len(alike)
                tried.second_visits += len(alike) * bool(given.revisit_since and not was.revisit_since)
                holders[was.assignee_id] += len(alike)
        for user_id, name in names_by_id(matches.session, set(holders) - {order.user_id}).items():
            tried.taken[name] += holders[user_id]
    return tried


def begin_order(
    larzeh: Installation,
    actor: Actor,
    order: Order,
    filters: Filters,
    building_ids: Collection[str] | None = None,
) -> list[Job]:
    """A job for each campaign."""
    actor.require("manager")
    with matches_of(larzeh, actor, filters, building_ids) as matches:
        by_campaign = _numbers_by_campaign(matches, order)
        name = names_by_id(matches.session, {order.user_id}).get(order.user_id)
    stored, jobs = vars(order) | {"due_on": order.due_on and order.due_on.isoformat()}, []
    with larzeh.database.writing() as session:
        for campaign_id, numbers in by_campaign.items():
            jobs.append(
                add_job(
                    session,
                    actor,
                    campaign_id,
                    "assignment",
                    to=name,
                    count=0,
                    reason=order.reason,
                    order=stored,
                )
            )
            store_plan(session, jobs[-1], in_steps("numbers", numbers, ASSIGNED_AT_ONCE))
    return jobs


@job_kind("assignment")
def _assign_all(run: Run) -> None:
    stored, at = run.job.details["order"], run.job.created_at
    order = Order(**stored | {"due_on": stored["due_on"] and date.fromisoformat(stored["due_on"])})
    run.work_through(
        lambda session, job, step: store_assignments(
            session, job, _reassignments(session, step["numbers"], order, at)
        )
    )


def give_order(
    larzeh: Installation,
    actor: Actor,
    order: Order,
    filters: Filters,
    building_ids: Collection[str] | None = None,
) -> Assigned:
    """And wait until it is done."""
    tried = try_order(larzeh, actor, order, filters, building_ids)
    for job in begin_order(larzeh, actor, order, filters, building_ids):
        run_job(larzeh, job)
    return tried


def assign(
    larzeh: Installation,
    actor: Actor,
    user_id: str | None,
    filters: Filters,
    building_ids: Collection[str] | None = None,
) -> int:
    """Those of the filtered buildings that are named, or all of them. Returns how many."""
    return give_order(larzeh, actor, Order(user_id), filters, building_ids).count


def assign_by_request(larzeh: Installation, actor: Actor, body: Values) -> Assigned:
    """None is assigned unless all of them can be."""
    actor.require("manager")
    for name in ("assignee", "building_ids"):
        if name not in body:
            raise invalid(name, "required")
    if not isinstance(listed := body["building_ids"], list):
        raise invalid("building_ids", "wrong_type")
    try:
        ids = set(map(read_id, listed))
    except BadValue as error:
        raise invalid("building_ids", error.code, **error.values) from None
    if len(ids) > MOST_NAMED:
        raise invalid("building_ids", "too_many", limit=MOST_NAMED)
    username = short_text(body, "assignee")
    with matches_of(larzeh, actor, Filters(), ids) as matches:
        if matches.count() < len(ids):
            raise Problem("not_found")
        if (user := user_named(matches.session, username) if username else None) is None and username:
            raise invalid("assignee", "not_a_member")
    order = read_order(user.id if user else None, body.get("due_date") or "", body.get("reason") or "")
    return give_order(larzeh, actor, order, Filters(), ids)
