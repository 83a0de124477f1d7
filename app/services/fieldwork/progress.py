"""How far each surveyor has come, the idle ones too."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta

from sqlalchemy import case
from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.selection import LIST, WITH_BUILDING, Matches
from app.services.fieldwork.assignments import surveyors_of
from app.store.tables import Building, Screening, User, now

PERIOD = ("visited_from", "visited_to")
_OPEN = ("to_visit", "failed", "returned")
_WEEK = 7


@dataclass
class Work:
    # Their assigned buildings, by how the latest visit stands. The period does not narrow these.
    assigned: Counter[str] = field(default_factory=Counter)
    overdue: int = 0
    next_due: date | None = None
    # Their own visits: within the period, and in the last seven days.
    visits: int = 0
    visits_a_week: float = 0
    last_week: int = 0


def _state(review: str | None, visit: str | None, is_wanted_again: bool) -> str:
    if is_wanted_again or review is None:
        return "to_visit"
    if visit in ("no_access", "not_found") and review != "returned":
        return "failed"
    return "pending" if review == "held" else review


def _count_assigned(matches: Matches, today: date, works: dict[str, Work]) -> None:
    grouped = LIST.assignee_id, LIST.review, LIST.last_visit_result, LIST.is_wanted_again, LIST.due_on
    query = matches.select(func.count(), *grouped, by_index=False)
    query = query.where(LIST.assignee_id.is_not(None)).group_by(*grouped)
    for count, user_id, review, visit, is_wanted_again, due_on in matches.rows(query):
        work, state = works[user_id], _state(review, visit, is_wanted_again)
        work.assigned[state] += count
        if due_on and state in _OPEN:
            work.overdue += count * (due_on < today)
            work.next_due = min(due_on, work.next_due or due_on)


def _count_visits(matches: Matches, today: date, works: dict[str, Work]) -> None:
    """A row of a table is no one's visit."""
    day, filters = col(Screening.credited_on), matches.filters
    first, last = (
        date.fromisoformat(filters.chosen[name]) if name in filters.chosen else None for name in PERIOD
    )
    counted = [
        day > date.min,
        col(Screening.campaign_id).in_(matches.campaigns),
        col(Screening.archived_at).is_(None),
    ]
    if not (timeless := matches.filtered(filters.without(*PERIOD))).is_whole:
        own = select(Building.number).where(
            Building.id == Screening.building_id, WITH_BUILDING, *timeless.where
        )
        counted.append(own.exists())
    spans = (first or date.min, last or date.max), (today - timedelta(days=_WEEK - 1), today)
    sums = [func.sum(case((day.between(*span), 1), else_=0)) for span in spans]
    # The empty text keeps SQLite off the index of the authors, which lacks the other columns.
    author = col(Screening.author_id).concat("")
    query = (
        select(func.max(Screening.author_id), func.min(day))
        .add_columns(*sums)
        .where(*counted)
        .group_by(author)
    )
    rows = matches.rows(query)
    began = first or min((row[1] for row in rows), default=today)
    weeks = max((min(last or today, today) - began).days + 1, _WEEK) / _WEEK
    for user_id, _, visits, last_week in rows:
        work = works[user_id]
        work.visits, work.last_week, work.visits_a_week = visits, last_week, round(visits / weeks, 1)


def surveyors_work(matches: Matches, today: date) -> list[tuple[User, Work]]:
    """Every surveyor of the campaign, and anyone else with work in it. Those who are behind come first."""
    session, works = matches.session, defaultdict[str, Work](Work)
    _count_assigned(matches.filtered(matches.filters.without(*PERIOD)), today, works)
    _count_visits(matches, today, works)
    members = [user.id for user in surveyors_of(session, matches.campaigns) if user.role == "surveyor"]
    users = session.exec(
        select(User).where(col(User.id).in_([*members, *filter(None, works)])).order_by(User.username)
    )
    return sorted(((user, works[user.id]) for user in users), key=lambda pair: -pair[1].overdue)


def surveyor_progress(session: Session, actor: Actor, filters: Filters) -> list[tuple[User, Counter[str]]]:
    """Each assignee's buildings, by how their latest visit stands."""
    return [
        (user, work.assigned)
        for user, work in surveyors_work(
            Matches(session, campaigns_in(session, actor, filters), filters), now().date()
        )
        if work.assigned
    ]
