"""A screening with all that belongs to it: its campaign, attachments and open conflicts."""

from dataclasses import dataclass
from functools import cached_property

from sqlmodel import Session, col, select

from app.fields.parts import SKETCHES
from app.fields.reading import read_complete
from app.methods.pub364.bands import Bounds
from app.methods.pub364.result import Result
from app.problems import Fault
from app.services.accounts.access import Actor, find_screening
from app.services.accounts.users import names_by_id
from app.services.campaigns.bounds import bounds_for, result_of
from app.services.installation.folder import Installation
from app.store.tables import Attachment, Campaign, Conflict, Screening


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

    @cached_property
    def result(self) -> Result:
        return (
            Result("incomplete") if self.faults else result_of(self.screening.answers, self.campaign.bounds)
        )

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


def view_of(session: Session, screening: Screening) -> ScreeningView:
    stored = select(Attachment).filter_by(screening_id=screening.id).order_by(col(Attachment.created_at))
    unsettled = select(Conflict).filter_by(screening_id=screening.id, settled_as=None)
    conflicts = list(session.exec(unsettled.order_by(col(Conflict.created_at))))
    return ScreeningView(
        screening,
        session.get_one(Campaign, screening.campaign_id),
        {attachment.id: attachment for attachment in session.exec(stored)},
        conflicts,
        names_by_id(session, {screening.author_id, *(conflict.author_id for conflict in conflicts)}),
    )


def get_screening(larzeh: Installation, actor: Actor, screening_id: str) -> ScreeningView:
    with larzeh.database.reading() as session:
        return view_of(session, find_screening(session, actor, screening_id))
