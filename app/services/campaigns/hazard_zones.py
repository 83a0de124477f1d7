"""The hazard zone that a province and city propose."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from sqlmodel import Session, delete, select

from app import methods
from app.fields.declaration import Values
from app.formats.tables.reading import read_table
from app.i18n.folding import fold
from app.methods.data import load_data
from app.problems import Fault, Problem
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.store.rows import fetch_rows
from app.store.tables import Campaign, HazardZone

# By folded city, then by folded province.
Zones = dict[str, dict[str, str]]
_COLUMNS = ("province", "city", "hazard_zone")
_MOST_PLACES = 20_000


@cache
def _capitals() -> list[tuple[str, str, str]]:
    entries = load_data(Path(methods.__file__).with_name("capitals.yaml"))
    return [(fold(province), fold(city), zone) for province, city, zone in entries]


def _by_city(places: Iterable[tuple[str, str, str]]) -> Zones:
    zones: Zones = {}
    for province, city, zone in places:
        zones.setdefault(city, {})[province] = zone
    return zones


def zones_of_cities(session: Session, cities: Iterable[str]) -> Zones:
    wanted = set(map(fold, cities))
    loaded = [(row.province, row.city, row.zone) for row in fetch_rows(session, HazardZone, city=wanted)]
    return _by_city([*(place for place in _capitals() if place[1] in wanted), *loaded])


def known_zones(session: Session, city: str | None = None) -> Zones:
    """The capitals, under whatever an administrator has loaded. Naming a city spares reading the rest."""
    if city is not None:
        return zones_of_cities(session, [city])
    return _by_city(
        [*_capitals(), *session.exec(select(HazardZone.province, HazardZone.city, HazardZone.zone))]
    )


def proposed_zone(zones: Zones, campaign: Campaign, answers: Values) -> str | None:
    """Many names recur across provinces, so a city alone proposes only where they all agree."""
    by_province = zones.get(fold(answers.get("city") or ""), {})
    if answers.get("province"):
        return by_province.get(fold(answers["province"]), campaign.hazard_zone)
    agreed = set(by_province.values())
    return agreed.pop() if len(agreed) == 1 else campaign.hazard_zone


def with_zone(zones: Zones, campaign: Campaign, answers: Values) -> Values:
    proposed = None if "hazard_zone" in answers else proposed_zone(zones, campaign, answers)
    return {"hazard_zone": proposed} | answers if proposed else answers


def load_zones(larzeh: Installation, actor: Actor, content: bytes) -> None:
    """Replaces the table loaded before, all or nothing. Buildings keep the zones that they have."""
    actor.require("admin")
    places: dict[tuple[str, str], tuple[int, str]] = {}
    faults = []
    for row in read_table(content).rows:
        wrong = row.faults or [
            Fault(name, "required", row=row.number) for name in _COLUMNS if name not in row.values
        ]
        if not wrong:
            place, zone = (fold(row.values["province"]), fold(row.values["city"])), row.values["hazard_zone"]
            first_row, first_zone = places.setdefault(place, (row.number, zone))
            wrong = [Fault("city", "contradicts_row", {"row": first_row}, row=row.number)] * (
                zone != first_zone
            )
        faults += wrong
        if len(places) + len(faults) > _MOST_PLACES:
            raise Problem("too_many_rows", limit=_MOST_PLACES)
    if faults or not places:
        raise Problem("invalid_rows", faults)
    with larzeh.database.writing() as session:
        session.exec(delete(HazardZone))
        session.add_all(
            HazardZone(province=province, city=city, zone=zone)
            for (province, city), (_, zone) in places.items()
        )


def count_places(larzeh: Installation) -> int:
    with larzeh.database.reading() as session:
        return sum(map(len, known_zones(session).values()))
