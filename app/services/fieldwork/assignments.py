"""Who is to visit which buildings, and how far each surveyor has come."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable

from sqlmodel import Session, col, func, select, update

from app.problems import invalid
from app.services.accounts.access import Actor, visible_campaigns
from app.services.accounts.users import names_by_id
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.selection import WITH_KIND, buildings_matching, entries_matching
from app.services.installation.folder import Installation
from app.store.tables import Building, Kind, ListEntry, User

_AT_ONCE = 1000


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


def assign(
    larzeh: Installation,
    actor: Actor,
    user_id: str | None,
    filters: Filters,
    building_ids: Collection[str] | None = None,
) -> int:
    """Those of the filtered buildings that are named, or all of them. Returns how many."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        chosen = entries_matching(session, campaigns, filters, lead=building_ids is None)
        if building_ids is not None:
            chosen.append(
                col(ListEntry.number).in_(select(Building.number).where(col(Building.id).in_(building_ids)))
            )
        if user_id:
            campaign_ids = session.exec(select(Kind.campaign_id).where(*chosen, WITH_KIND).distinct()).all()
            if any(user_id not in {user.id for user in surveyors_of(session, [one])} for one in campaign_ids):
                raise invalid("assignee", "not_a_member")
        count = 0
        found = session.exec(select(ListEntry.number).where(*chosen).execution_options(yield_per=_AT_ONCE))
        for numbers in found.partitions():
            with larzeh.database.writing_in_background() as writer:
                writer.exec(
                    update(Building).where(col(Building.number).in_(numbers)).values(assignee_id=user_id)
                )
            count += len(numbers)
        return count


def surveyor_progress(session: Session, actor: Actor, filters: Filters) -> list[tuple[User, Counter[str]]]:
    """Each assignee's buildings, by how their latest visit stands."""
    grouped = (col(Building.assignee_id), col(Building.review), col(Building.last_visit_result))
    assigned = [
        *buildings_matching(campaigns_in(session, actor, filters), filters),
        col(Building.assignee_id) > "",
    ]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for user_id, review, visit, count in session.exec(
        select(*grouped, func.count()).where(*assigned).group_by(*grouped)
    ):
        failed = visit in ("no_access", "not_found") and review != "returned"
        counts[str(user_id)][
            "failed" if failed else {"held": "pending", None: "to_visit"}.get(review, str(review))
        ] += count
    users = session.exec(select(User).where(col(User.id).in_(counts)).order_by(User.username))
    return [(user, counts[user.id]) for user in users]
