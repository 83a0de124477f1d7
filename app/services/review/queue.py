"""The finished screenings that await a review, or have had one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.buildings.selection import LIST, WITH_BUILDING, Campaigns, Matches, Where, matches_of
from app.services.buildings.visits import REVIEW_STATES
from app.services.installation.folder import Installation
from app.services.review.flags import flags_of
from app.services.screenings.views import Belongings, ScreeningView
from app.store.rows import fetch_rows
from app.store.tables import Building, Screening

# With more than so many, a page is soon met among the latest screenings.
_MOST_SORTED = 3000
_FINISHED = (col(Screening.status) == "submitted", col(Screening.archived_at).is_(None))
_LATEST_FIRST = (col(Screening.updated_at).desc(), col(Screening.id))


# Flags follow from photos, conflicts and bounds as they are now, so they are worked out and never stored.
EXAMINED_AT_ONCE, MOST_EXAMINED = 150, 6000
NO_FLAG = "none"
Flagged = tuple[ScreeningView, list[str]]


@dataclass(frozen=True)
class Sieve:
    """What narrows the queue, beside the filters on buildings."""

    author_id: str = ""
    flag: str = ""
    # The id of the screening after which to go on.
    after: str = ""


_NO_SIEVE = Sieve()


@dataclass(frozen=True)
class Queue:
    counts: dict[str, int]
    entries: list[Flagged]
    # Under a flag, the id of the last one examined, if there may be more.
    examined_to: str | None = None


def _finished_in(matches: Matches) -> Where:
    own_building = select(Building.number).where(
        Building.id == Screening.building_id, WITH_BUILDING, *matches.where
    )
    return [*_FINISHED, own_building.exists()]


def _counts(matches: Matches) -> dict[str, int]:
    [counts] = matches.rows(matches.select(*(func.sum(LIST[f"{state}_visits"]) for state in REVIEW_STATES)))
    return {state: count for state, count in zip(REVIEW_STATES, counts, strict=True) if count}


def _in_state(matches: Matches, state: str, count: int) -> Where:
    if count > _MOST_SORTED:
        return [col(Screening.review) == state, *_finished_in(matches)]
    having = matches.select(LIST.number).where(LIST[f"{state}_visits"] > 0)
    of_those = col(Screening.building_id).in_(select(Building.id).where(col(Building.number).in_(having)))
    # The empty text keeps SQLite off the queue's index.
    return [*_FINISHED, of_those, col(Screening.review).concat("") == state]


def with_flags(session: Session, campaigns: Campaigns, ids: Sequence[str]) -> list[Flagged]:
    places = {screening_id: place for place, screening_id in enumerate(ids)}
    found = [one for one in fetch_rows(session, Screening, id=ids) if one.campaign_id in campaigns]
    page = sorted(found, key=lambda screening: places[screening.id])
    belongings = Belongings.load(session, page)
    homes = fetch_rows(session, Building, id={screening.building_id for screening in page})
    buildings = {building.id: building for building in homes}
    views = [belongings.view(screening, campaigns[screening.campaign_id]) for screening in page]
    return [(view, flags_of(session, view, buildings[view.screening.building_id or ""])) for view in views]


def _counts_of(matches: Matches, author_id: str) -> dict[str, int]:
    own = [col(Screening.author_id) == author_id, *_finished_in(matches)]
    state = col(Screening.review).concat("")
    return dict(matches.rows(select(func.max(Screening.review), func.count()).where(*own).group_by(state)))


def queued(matches: Matches, state: str, author_id: str = "") -> tuple[dict[str, int], Where]:
    """How many screenings are in each state, and the conditions that find those in this one."""
    if not author_id:
        counts = _counts(matches)
        return counts, _in_state(matches, state, counts.get(state, 0))
    own = [col(Screening.author_id) == author_id, col(Screening.review).concat("") == state]
    return _counts_of(matches, author_id), [*own, *_finished_in(matches)]


def _following(session: Session, screening_id: str) -> Where:
    """Those that come after it in the queue's order."""
    at = session.exec(select(Screening.updated_at).filter_by(id=screening_id)).first()
    updated_at = col(Screening.updated_at)
    return [] if at is None else [updated_at <= at, (updated_at < at) | (col(Screening.id) > screening_id)]


def review_queue(
    larzeh: Installation,
    actor: Actor,
    filters: Filters,
    state: str,
    offset: int,
    limit: int,
    sieve: Sieve = _NO_SIEVE,
) -> Queue:
    """The latest first, each with its flags."""
    actor.require("manager")
    with matches_of(larzeh, actor, filters) as matches:
        counts, conditions = queued(matches, state, sieve.author_id)
        found = select(Screening.id).where(*conditions, *_following(matches.session, sieve.after))
        found = found.order_by(*_LATEST_FIRST).offset(offset).limit(EXAMINED_AT_ONCE if sieve.flag else limit)
        ids = [screening_id for (screening_id,) in matches.rows(found)]
        entries = with_flags(matches.session, matches.campaigns, ids)
    if not sieve.flag:
        return Queue(counts, entries)
    kept = [(view, flags) for view, flags in entries if sieve.flag in (flags or [NO_FLAG])]
    if len(kept) > limit:
        return Queue(counts, kept[:limit], kept[limit - 1][0].screening.id)
    return Queue(counts, kept, ids[-1] if len(ids) == EXAMINED_AT_ONCE else None)


def sifted(larzeh: Installation, actor: Actor, filters: Filters, state: str, sieve: Sieve) -> Iterator[Queue]:
    """Part after part of those with a flag, or with none, among the next `MOST_EXAMINED`."""
    for _ in range(MOST_EXAMINED // EXAMINED_AT_ONCE):
        yield (
            part := review_queue(
                larzeh, actor, filters, state, 0, EXAMINED_AT_ONCE if sieve.flag else 1, sieve
            )
        )
        if part.examined_to is None:
            return
        sieve = replace(sieve, after=part.examined_to)
