"""The counties that an administrator has loaded, and what they say of a position."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from itertools import product

from pydantic import BaseModel, TypeAdapter
from sqlmodel import Session, col, delete

from app.fields.declaration import FIELDS, Values
from app.fields.inputs import read_one
from app.fields.values import printable
from app.formats.maps.boundaries import Area, area_key, read_areas
from app.problems import Problem, invalid
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job
from app.store.facts import set_fact
from app.store.files import content_hash
from app.store.rows import fetch_rows
from app.store.tables import Fact, Job, now

MAX_AREAS_MB = 20
_ABOUT, _OUTLINES, _OFFERED = "areas", "area_outlines", "offered_areas"
_AREAS = TypeAdapter(list[Area])


class AboutAreas(BaseModel):
    version: str
    count: int
    # Features that were no polygons, or had no name.
    left_out: int
    credit: str
    loaded_at: datetime


@dataclass(frozen=True)
class Areas:
    about: AboutAreas
    # Their properties are `county`, and `province` where it is known.
    outlines: list[Area]

    @cached_property
    def _by_degree(self) -> dict[tuple[int, int], list[Area]]:
        """The smaller first, so that a district counts before the county around it."""
        squares = defaultdict(list)
        for area in sorted(
            self.outlines, key=lambda one: (one.box[2] - one.box[0]) * (one.box[3] - one.box[1])
        ):
            west, south, east, north = map(int, area.box)
            for square in product(range(south, north + 1), range(west, east + 1)):
                squares[square].append(area)
        return squares

    def names_at(self, answers: Values) -> dict[str, str]:
        latitude, longitude = answers.get("latitude"), answers.get("longitude")
        if latitude is None or longitude is None:
            return {}
        near = self._by_degree.get((int(latitude), int(longitude)), ())
        return next((area.properties for area in near if area.holds(latitude, longitude)), {})

    def disagree_with(self, answers: Values) -> bool:
        """A name in Latin letters cannot be compared with one in Persian."""
        return any(
            area_key(answers[name]) != area_key(found) and answers[name].isascii() == found.isascii()
            for name, found in self.names_at(answers).items()
            if name in answers
        )


_remembered: dict[str, Areas] = {}


def _fact(session: Session, name: str) -> str | None:
    return next((fact.value for fact in fetch_rows(session, Fact, name=[name])), None)


def loaded_areas(session: Session) -> Areas | None:
    if (about := _fact(session, _ABOUT)) is None:
        return None
    if (areas := _remembered.get(about)) is None:
        areas = Areas(
            AboutAreas.model_validate_json(about), _AREAS.validate_json(_fact(session, _OUTLINES) or "[]")
        )
        _remembered.clear()
        _remembered[about] = areas
    return areas


def areas_of(larzeh: Installation) -> Areas | None:
    with larzeh.database.reading() as session:
        return loaded_areas(session)


def _examples(areas: list[Area]) -> dict[str, str]:
    return {name: value for area in reversed(areas) for name, value in area.properties.items() if value}


def offer_areas(larzeh: Installation, actor: Actor, content: bytes) -> None:
    """The file waits until its properties are chosen."""
    actor.require("admin")
    read_areas(content)
    digest = larzeh.files.put(content)
    with larzeh.database.writing() as session:
        set_fact(session.connection(), _OFFERED, digest)


def offered_file(larzeh: Installation) -> bytes | None:
    with larzeh.database.reading() as session:
        digest = _fact(session, _OFFERED)
    return larzeh.files.path(digest).read_bytes() if digest and larzeh.files.is_intact(digest) else None


def properties_in(content: bytes) -> dict[str, str]:
    """Each with an example."""
    return _examples(read_areas(content)[0])


def _store(larzeh: Installation, actor: Actor, facts: dict[str, str]) -> Job:
    """Gives the job that places the buildings in their counties."""
    with larzeh.database.writing() as session:
        session.exec(delete(Fact).where(col(Fact.name).in_([_ABOUT, _OUTLINES, _OFFERED])))
        for name, value in facts.items():
            set_fact(session.connection(), name, value)
        return add_job(session, actor, None, "areas")


def load_areas(
    larzeh: Installation, actor: Actor, content: bytes, county: str, province: str = "", credit: str = ""
) -> tuple[AboutAreas, Job]:
    """`county` and `province` name properties."""
    actor.require("admin")
    if len(content) > MAX_AREAS_MB * 1024 * 1024:
        raise Problem("too_large", limit=MAX_AREAS_MB)
    found, others = read_areas(content)
    chosen = {"county": county} | ({"province": province} if province else {})
    for name, wanted in chosen.items():
        if wanted not in (examples := _examples(found)):
            raise invalid(
                name, "not_a_choice", value=printable(wanted)[:80], allowed=", ".join(examples)[:500]
            )
    areas = [
        Area(
            {name: one.properties[key] for name, key in chosen.items() if one.properties.get(key)}, one.rings
        )
        for one in found
        if one.properties.get(county)
    ]
    outlines = _AREAS.dump_json(areas)
    about = AboutAreas(
        version=content_hash(outlines)[:12],
        count=len(areas),
        left_out=others + len(found) - len(areas),
        credit=read_one("credit", FIELDS["name"], credit) or "",
        loaded_at=now(),
    )
    return about, _store(larzeh, actor, {_ABOUT: about.model_dump_json(), _OUTLINES: outlines.decode()})


def remove_areas(larzeh: Installation, actor: Actor) -> Job:
    actor.require("admin")
    return _store(larzeh, actor, {})
