"""A screening with all that belongs to it: its campaign, attachments and open conflicts."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import Self

from sqlmodel import Session

from app.fields.declaration import Values
from app.fields.parts import SKETCHES
from app.fields.reading import read_complete
from app.methods.bands import Bounds
from app.methods.checklists.plan import plan
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.priority import Priority, priority_of, undetermined
from app.methods.result import Result
from app.methods.screening import LEADING, decisive_together, other_results, screen
from app.problems import Fault
from app.services.accounts.access import Actor, find_screening
from app.services.assessments.weighed_deficiencies import keys_by_weight
from app.services.campaigns.bounds import bounds_for, facts_of
from app.services.installation.folder import Installation
from app.store.rows import fetch_rows
from app.store.tables import Attachment, Campaign, Conflict, Screening, User

_OLDEST_FIRST = attrgetter("created_at")


@dataclass(frozen=True)
class PhotoView:
    id: str
    caption: str | None
    item: str | None
    is_sketch: bool
    markup: str | None
    stored: bool


@dataclass(frozen=True)
class ScreeningView:
    screening: Screening
    campaign: Campaign
    attachments: dict[str, Attachment]
    conflicts: list[Conflict]
    names: dict[str | None, str]

    @cached_property
    def faults(self) -> list[Fault]:
        return read_complete(self.screening.answers).faults if self.screening.status == "draft" else []

    @property
    def _facts(self) -> Values:
        return facts_of(self.screening.answers, self.campaign.exempt_from)

    @cached_property
    def result(self) -> Result:
        return Result("incomplete") if self.faults else screen(self._facts, self.bounds)

    @property
    def published_result(self) -> Result:
        """Publication 364's alone, with nothing of another method's."""
        return self.result if self.faults else LEADING.evaluate(self._facts, self.bounds)

    @property
    def is_frame_or_masonry(self) -> bool:
        """One direction lists candidates of both families."""
        directions = (set(self.screening.answers.get(name, ())) for name in ("system_x", "system_y"))
        families = LEADING.systems, MASONRY_SYSTEMS
        return not self.faults and any(all(map(systems.intersection, families)) for systems in directions)

    @cached_property
    def decisive_together(self) -> list[str]:
        return [] if self.faults else decisive_together(self._facts, self.bounds)

    @cached_property
    def other_results(self) -> dict[str, Result]:
        return {} if self.faults else other_results(self._facts, self.bounds)

    @cached_property
    def priority(self) -> Priority:
        """By this visit alone. Its building's may rest on another visit."""
        screening = self.screening
        if self.faults:
            return undetermined("incomplete")
        if screening.review == "returned" and not screening.is_provisional:
            return undetermined("returned")
        majors = keys_by_weight(screening.answers, plan(screening.answers))["major"]
        return priority_of(self._facts, self.bounds, majors, is_approved=screening.review == "approved")

    @property
    def bounds(self) -> Bounds:
        return bounds_for(self.campaign.bounds, self.screening.answers.get("importance_group"))

    @cached_property
    def photos(self) -> list[PhotoView]:
        """Those announced in the answers and those merely uploaded, less the removed."""
        answers = self.screening.answers
        uploaded = [id_ for id_, attachment in self.attachments.items() if attachment.kind == "photo"]
        announced = [key.removeprefix("photo:") for key in answers if key.startswith("photo:")]
        details = {id_: answers.get(f"photo:{id_}", {}) for id_ in (*uploaded, *announced)}
        return [
            PhotoView(
                id_,
                one.get("caption"),
                one.get("item"),
                "is_sketch" in one,
                answers.get(f"markup:{id_}"),
                id_ in uploaded,
            )
            for id_, one in sorted(details.items(), key=lambda item: item[1].get("order", 0))
            if "removed" not in one
        ]

    @property
    def missing_attachments(self) -> list[str]:
        """What the answers announce and the server does not have yet."""
        expected = [self.screening.answers.get(key) for key in SKETCHES]
        expected += [id_ for photo in self.photos for id_ in (photo.id, photo.markup)]
        return [id_ for id_ in expected if id_ and id_ not in self.attachments]


@dataclass
class Belongings:
    """What belongs to some screenings, loaded for all of them at once."""

    attachments: list[Attachment] = field(default_factory=list)
    # By id, the settled ones too.
    conflicts: dict[str, Conflict] = field(default_factory=dict)
    names: dict[str | None, str] = field(default_factory=dict)

    @classmethod
    def load(cls, session: Session, screenings: Collection[Screening], known: Iterable[Actor] = ()) -> Self:
        """The `known` actors' names need no query."""
        ids = [screening.id for screening in screenings]
        conflicts = fetch_rows(session, Conflict, screening_id=ids)
        names = {actor.id: actor.name for actor in known if actor.name}
        authors = {row.author_id for row in screenings} | {row.author_id for row in conflicts}
        names |= {user.id: user.name for user in fetch_rows(session, User, id=authors - {None, *names})}
        attachments = fetch_rows(session, Attachment, screening_id=ids)
        return cls(attachments, {conflict.id: conflict for conflict in conflicts}, names)

    def open_conflicts(self, screening_id: str) -> list[Conflict]:
        own = (conflict for conflict in self.conflicts.values() if conflict.screening_id == screening_id)
        return sorted((conflict for conflict in own if conflict.settled_as is None), key=_OLDEST_FIRST)

    def view(self, screening: Screening, campaign: Campaign) -> ScreeningView:
        own = (attachment for attachment in self.attachments if attachment.screening_id == screening.id)
        attachments = {attachment.id: attachment for attachment in sorted(own, key=_OLDEST_FIRST)}
        return ScreeningView(screening, campaign, attachments, self.open_conflicts(screening.id), self.names)


def view_of(session: Session, screening: Screening) -> ScreeningView:
    campaign = session.get_one(Campaign, screening.campaign_id)
    return Belongings.load(session, [screening]).view(screening, campaign)


def get_screening(larzeh: Installation, actor: Actor, screening_id: str) -> ScreeningView:
    with larzeh.database.reading() as session:
        return view_of(session, find_screening(session, actor, screening_id))
