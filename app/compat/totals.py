"""The retired tables, as views that a query can read, and what kept them."""

from typing import Any

from sqlalchemy import BigInteger, Connection, String, cast, func, select
from sqlalchemy.orm import DeclarativeBase
from sqlmodel import Session, col

from app.services.buildings.rebanding import relist, worked_out
from app.services.buildings.selection import LIST
from app.settings import Settings
from app.store.sql import WholePart
from app.store.tables import Building, Campaign, Job, Staging, Step
from app.store.text_index import build_text_index

CELL_DEGREES = 360 / 2**11
GROUPED = ("importance_group", "outcome", "last_visit_result", "band", "score", "system")
ROLLUP_TABLES = ("list_rows",)
_AT_ONCE = 500


class _View(DeclarativeBase):
    pass


def _totals(grouped: list[Any], sums: dict[str, Any], *counted_if: Any) -> Any:
    staging_id = func.coalesce(col(Staging.id), 0).label("staging_id")
    groups = [col(Campaign.id).label("campaign_id"), staging_id, *grouped]
    values: dict[str, Any] = sums | {"buildings": func.count(), "key": cast(func.min(LIST.number), String)}
    query = select(*groups, *(one.label(name) for name, one in values.items())).select_from(LIST.number.table)
    query = query.join(Campaign, col(Campaign.number) == LIST.campaign_number)
    query = query.outerjoin(Staging, col(Staging.id) == LIST.staging_id)
    return query.where(~LIST.hidden, *counted_if).group_by(*groups).subquery()


class Tally(_View):
    __table__ = _totals(
        [LIST[name] for name in (*GROUPED, "stage")],
        {"occupants": func.coalesce(func.sum(LIST.occupants), 0)},
    )
    __mapper_args__ = {"primary_key": [__table__.c.key]}  # noqa: RUF012


class MapCell(_View):
    __table__ = _totals(
        [
            WholePart((LIST.longitude + 180) / CELL_DEGREES).label("x"),
            WholePart((LIST.latitude + 90) / CELL_DEGREES).label("y"),
            LIST.band,
        ],
        {
            "latitudes": func.sum(LIST.latitude),
            "longitudes": func.sum(LIST.longitude),
            "numbers": cast(func.sum(LIST.number), BigInteger),
        },
        LIST.latitude.is_not(None),
        LIST.longitude.is_not(None),
    )
    __mapper_args__ = {"primary_key": [__table__.c.key]}  # noqa: RUF012


class PendingChange(_View):
    """One now holds the changes to several buildings."""

    __table__ = (
        select(
            col(Step.id),
            col(Step.job_id).label("staging_id"),
            col(Job.author_id),
            col(Step.content).label("change"),
        )
        .join(Job, col(Job.id) == Step.job_id)
        .where(col(Job.kind) == "import")
        .subquery()
    )


def _numbers(connection: Connection) -> list[list[Any]]:
    numbers = list(connection.scalars(select(col(Building.number))))
    return [numbers[start : start + _AT_ONCE] for start in range(0, len(numbers), _AT_ONCE)]


def rollups_agree(connection: Connection) -> bool:
    session, zone = Session(connection), Settings().timezone
    pairs = (pair for numbers in _numbers(connection) for pair in worked_out(session, zone, numbers))
    return all(vars(stored.row) == vars(due.row) for stored, due in pairs)


def recount_rollups(connection: Connection) -> None:
    for numbers in _numbers(connection):
        relist(Session(connection), Settings().timezone, numbers)


def rebuild_rollups(connection: Connection) -> None:
    build_text_index(connection)
    recount_rollups(connection)
