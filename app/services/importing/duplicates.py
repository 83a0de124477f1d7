"""Which of a table's new buildings look like an earlier row, or like a stored building."""

import math
from collections.abc import Iterable, Iterator
from itertools import groupby, islice

from pydantic_core import from_json, to_json
from sqlalchemy import null
from sqlmodel import Session

from app.fields.declaration import Values
from app.formats.tables.reading import Row
from app.services.buildings.filters import Filters
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.lookalikes import NEAR_DEGREES, NEAR_METRES, can_compare, distance_m, look_alike
from app.services.buildings.selection import LIST, Matches
from app.services.importing.row_numbers import RowNumbers
from app.store.scratch import Places
from app.store.tables import Campaign

_MOST_COMPARED = 50
_AT_ONCE = 1000


class DuplicateSearch:
    """A row's point has the row's number as its id, and a stored building's has its number below zero."""

    def __init__(self, places: Places) -> None:
        self._places, self._rows = places, RowNumbers()
        self._south, self._north = math.inf, -math.inf

    def add(self, rows: Iterable[Row]) -> None:
        points = [
            (
                self._rows.serial(row.number),
                row.values["latitude"],
                row.values["longitude"],
                to_json([row.values["name"], row.values.get("block")]),
            )
            for row in rows
            if can_compare(row.values)
        ]
        latitudes = [latitude for _, latitude, _, _ in points]
        self._south, self._north = min([self._south, *latitudes]), max([self._north, *latitudes])
        self._places.add(points)

    def _add_stored(self, session: Session, campaign: Campaign) -> None:
        """Only their positions. The few names that matter are fetched when they turn up."""
        reach = NEAR_DEGREES[0]
        matches = Matches(
            session,
            {campaign.id: campaign},
            Filters({"bbox": (-180, self._south - reach, 180, self._north + reach)}),
        )
        stored = matches.select(-LIST.number, LIST.latitude, LIST.longitude, null())
        for points in session.connection().execute(stored.execution_options(yield_per=_AT_ONCE)).partitions():
            self._places.add(points)

    def _lookalike_pairs(self, session: Session) -> Iterator[tuple[int, int | str]]:
        neighbours = self._places.neighbours(_MOST_COMPARED)
        while pairs := list(islice(neighbours, _AT_ONCE)):
            near = [(_described(*pair[:4]), _described(*pair[4:])) for pair in pairs]
            near = [(row, other) for row, other in near if distance_m(row, other) <= NEAR_METRES]
            numbers = [-other["id"] for _, other in near if other["id"] < 0]
            stored = {one.number: one.answers for one in fetch_buildings(session, number=set(numbers))}
            for row, other in near:
                twin = dict(stored.get(-other["id"], other))
                if can_compare(twin) and look_alike(row, twin):
                    yield row["id"], self._rows.number(other["id"]) if other["id"] > 0 else twin["name"]

    def found(self, session: Session, campaign: Campaign) -> Iterator[tuple[int, int | str]]:
        """Each such row's number, with the earlier row's number or the stored building's name."""
        if self._south <= self._north:
            self._add_stored(session, campaign)
            for serial, pairs in groupby(self._lookalike_pairs(session), key=lambda pair: pair[0]):
                yield self._rows.number(serial), next(pairs)[1]


def _described(point_id: int, latitude: float, longitude: float, note: bytes | None) -> Values:
    point: Values = {"id": point_id, "latitude": latitude, "longitude": longitude}
    return point | dict(zip(("name", "block"), from_json(note), strict=True)) if note else point
