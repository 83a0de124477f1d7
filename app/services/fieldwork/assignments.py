"""Who is to visit which buildings, by when, and whether again."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from datetime import date

from sqlmodel import Session, col, func, select

from app.fields.declaration import FIELDS, Values
from app.fields.values import read_id, read_value
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import Actor, visible_campaigns
from app.services.accounts.credentials import user_named
from app.services.accounts.users import names_by_id
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.list_columns import SETTLING
from app.services.buildings.selection import WITH_KIND, Where, chosen_entries
from app.services.campaigns.log import log, read_reason
from app.services.installation.folder import Installation
from app.services.screenings.reversing import building_reversal
from app.services.screenings.save_request import short_text
from app.store.driver import run_statements
from app.store.rows import changed, new_row, new_row_statements, update_statements
from app.store.tables import Building, Kind, ListEntry, LogEntry, Screening, User, now

MOST_NAMED = 10_000
_AT_ONCE = 500
_READ = (
    *("id", "campaign_id", "screening_id", "outcome", "last_visit_result"),
    *("assignee_id", "due_on", "revisit_since", "revisit_reason"),
)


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
    entry_ids: list[int] = field(default_factory=list)


def read_order(user_id: str | None, due: str, reason: str, **spares: bool) -> Order:
    try:
        day = read_value(FIELDS["visit_date"], due)
    except BadValue as error:
        raise invalid("due", error.code, **error.values) from None
    return Order(user_id, day and date.fromisoformat(day), read_reason(reason), **spares)


def _require_a_member(session: Session, user_id: str, chosen: Where) -> None:
    campaign_ids = session.exec(select(Kind.campaign_id).where(*chosen, WITH_KIND).distinct()).all()
    if any(user_id not in {user.id for user in surveyors_of(session, [one])} for one in campaign_ids):
        raise invalid("assignee", "not_a_member")


def _versions(session: Session, numbers: Sequence[int], order: Order) -> Iterator[tuple[Building, Building]]:
    """Each building as it is and as it will be, with only the columns that an assignment concerns."""
    columns = [getattr(Building, name) for name in _READ]
    query = (
        select(Screening.author_id)
        .add_columns(*columns)
        .select_from(Building)
        .where(col(Building.number).in_(numbers))
    )
    for author_id, *values in session.connection().execute(
        query.outerjoin(Screening, col(Screening.id) == Building.screening_id)
    ):
        building = new_row(Building, **dict(zip(_READ, values, strict=True)))
        is_screened = (
            building.last_visit_result in SETTLING
            and building.outcome != "incomplete"
            and building.screening_id
        )
        is_theirs, is_held = (
            building.assignee_id == order.user_id,
            building.assignee_id not in (None, order.user_id),
        )
        if (order.spares_held and is_held) or (
            order.spares_screened and is_screened and not building.revisit_since
        ):
            continue
        following: Values = {"assignee_id": order.user_id, "due_on": order.due_on or building.due_on}
        if order.user_id is None:
            following |= dict.fromkeys(("due_on", "revisit_since", "revisit_reason"))
        elif is_screened and (order.reason or not (is_theirs or author_id == order.user_id)):
            following["revisit_since"] = building.revisit_since or now()
            following["revisit_reason"] = order.reason or building.revisit_reason
        yield building, changed(building, **following)


def _store(
    session: Session,
    actor: Actor,
    order: Order,
    versions: list[tuple[Building, Building]],
    entry_ids: dict[str, int],
) -> None:
    """`entry_ids` has each campaign's entry in the log, which counts its buildings as they are stored."""
    versions = [(was, will_be) for was, will_be in versions if vars(was) != vars(will_be)]
    for campaign_id, count in Counter(was.campaign_id for was, _ in versions).items():
        if campaign_id in entry_ids:
            entry = session.get_one(LogEntry, entry_ids[campaign_id])
            entry.details = entry.details | {"count": entry.details["count"] + count}
        else:
            name = names_by_id(session, {order.user_id}).get(order.user_id)
            entry_ids[campaign_id] = log(
                session, actor, campaign_id, "assignment", to=name, count=count, reason=order.reason
            ).id
    dialect = session.get_bind().dialect
    reversals = (building_reversal(entry_ids[was.campaign_id], was, will_be) for was, will_be in versions)
    run_statements(session, [*update_statements(dialect, versions), *new_row_statements(dialect, reversals)])


def give_order(
    larzeh: Installation,
    actor: Actor,
    order: Order,
    filters: Filters,
    building_ids: Collection[str] | None = None,
    *,
    dry_run: bool = False,
) -> Assigned:
    """For those of the filtered buildings that are named, or for all of them."""
    actor.require("manager")
    done, holders, entry_ids = Assigned(), Counter[str | None](), dict[str, int]()
    with larzeh.database.reading() as session:
        chosen = chosen_entries(session, campaigns_in(session, actor, filters), filters, building_ids)
        if order.user_id:
            _require_a_member(session, order.user_id, chosen)
        found = session.exec(select(ListEntry.number).where(*chosen).execution_options(yield_per=_AT_ONCE))
        for numbers in found.partitions():
            with nullcontext(session) if dry_run else larzeh.database.writing_in_background() as writer:
                versions = list(_versions(writer, numbers, order))
                if not dry_run:
                    _store(writer, actor, order, versions, entry_ids)
            done.count += len(versions)
            done.second_visits += sum(
                bool(will_be.revisit_since and not was.revisit_since) for was, will_be in versions
            )
            holders.update(
                was.assignee_id for was, _ in versions if was.assignee_id not in (None, order.user_id)
            )
        for user_id, name in names_by_id(session, set(holders)).items():
            done.taken[name] += holders[user_id]
    done.entry_ids = list(entry_ids.values())
    return done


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
    with larzeh.database.reading() as session:
        chosen = chosen_entries(session, visible_campaigns(session, actor), Filters(), ids)
        if session.exec(select(func.count(col(ListEntry.number))).where(*chosen)).one() < len(ids):
            raise Problem("not_found")
        if (user := user_named(session, username) if username else None) is None and username:
            raise invalid("assignee", "not_a_member")
    order = read_order(user.id if user else None, body.get("due_date") or "", body.get("reason") or "")
    return give_order(larzeh, actor, order, Filters(), ids)
