"""The filtered list as a file. Rights are checked at once, and rows are read as the file is consumed."""

from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, or_
from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.fields.own import OwnField
from app.fields.parts import SKETCHES
from app.fields.results import PRIORITY_FIELDS, priority_columns
from app.fields.sketch import Sketch
from app.formats.archives import safe_name, zip_chunks
from app.formats.geo_out import geojson_chunks, kml_chunks
from app.formats.sketch_svg import sketch_svg
from app.formats.table_out import ID_COLUMNS, csv_cell, csv_chunks, csv_line
from app.formats.workbooks import xlsx_chunks
from app.i18n.messages import translate
from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.export_line import COLUMNS, NAMING, finished_line
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.list_columns import building_priority
from app.services.buildings.ordering import order_by
from app.services.buildings.selection import WITH_BUILDING, entries_matching, narrowed
from app.services.campaigns.bounds import bounds_for
from app.services.campaigns.own_fields import own_fields
from app.services.exporting.checklist_rows import ADDED_CHECKLIST_COLUMNS, CHECKLIST_COLUMNS, checklist_rows
from app.services.installation.folder import Installation
from app.services.screenings.views import ScreeningView, view_of
from app.store.tables import Attachment, Building, Campaign, Screening, User

_CHECKLIST_COLUMNS = [*NAMING, *CHECKLIST_COLUMNS, *ID_COLUMNS, *ADDED_CHECKLIST_COLUMNS, *PRIORITY_FIELDS]
_CHUNK_BYTES = 256_000
_KEPT_READY = (
    "export_line",
    "verdict",
    "campaign_id",
    "importance_group",
    "id",
    "screening_id",
    "assignee_id",
)


@dataclass(frozen=True)
class _Source:
    larzeh: Installation
    session: Session
    campaigns: dict[str, Campaign]
    filters: Filters
    language: str
    sort: str

    @cached_property
    def _own(self) -> list[OwnField]:
        return own_fields(*self.campaigns.values())

    @cached_property
    def _usernames(self) -> dict[str | None, str]:
        return {user.id: user.username for user in self.session.exec(select(User))}

    @property
    def columns(self) -> list[str]:
        return [*COLUMNS, "assignee", *(field.key for field in self._own)]

    def _listed(self, *selected: Any) -> Any:
        joins, terms = order_by(self.sort, self.campaigns)
        matching = entries_matching(self.session, self.campaigns, self.filters, lead=False)
        query = select(*selected).where(*matching, *joins, WITH_BUILDING)
        return query.order_by(*terms).execution_options(yield_per=500)

    def _buildings(self, *more: ColumnElement[bool]) -> Iterable[Building]:
        found: Iterable[Building] = self.session.scalars(self._listed(Building).where(*more))
        return found

    def _row(self, building: Building) -> Values:
        row = Entry(building, self.campaigns[building.campaign_id]).row(self.language)
        return row | {"assignee": self._usernames.get(building.assignee_id)}

    def rows(self) -> Iterator[Values]:
        return map(self._row, self._buildings())

    def _last_cells(self, assignee_id: str | None, answers: Values | None = None) -> str:
        own = (
            (csv_cell("", field.typed(answers.get(field.key))) for field in self._own)
            if answers is not None
            else ()
        )
        return ",".join(["", csv_cell("", self._usernames.get(assignee_id)), *own])

    def csv(self) -> Iterator[bytes]:
        yield from csv_chunks(self.columns, [])
        names = {id_: csv_cell("campaign", one.name) for id_, one in self.campaigns.items()}
        bounds_of = cache(lambda campaign_id, group: bounds_for(self.campaigns[campaign_id].bounds, group))
        last_cells = self._last_cells if self._own else cache(self._last_cells)
        query = self._listed(
            *(getattr(Building, name) for name in (*_KEPT_READY, *["answers"] * bool(self._own)))
        )
        for rows in self.session.connection().execute(query).partitions():
            yield b"".join(
                finished_line(
                    line,
                    verdict,
                    bounds_of(campaign_id, group),
                    self.language,
                    (names[campaign_id], id_, visit or ""),
                    last_cells(*rest),
                )
                if line
                else self._line_anew(id_)
                for line, verdict, campaign_id, group, id_, visit, *rest in rows
            )

    def _line_anew(self, building_id: str) -> bytes:
        building = self.session.exec(select(Building).filter_by(id=building_id)).one()
        return f"{csv_line(self.columns, self._row(building))}\r\n".encode()

    def checklist_rows(self) -> Iterator[Values]:
        assessed = or_(col(Building.deficiencies).is_not(None), col(Building.findings).is_not(None))
        for building in self._buildings(assessed):
            answers = self.session.get_one(Screening, building.screening_id).answers
            identity = building.answers | {"building_id": building.id, "screening_id": building.screening_id}
            identity |= priority_columns(building_priority(building))
            yield from (identity | row for row in checklist_rows(answers, self.language))

    def _file(self, name: str, attachment: Attachment) -> tuple[str, bytes]:
        if not self.larzeh.files.is_intact(attachment.file_hash):
            return f"{name} MISSING.txt", translate(
                "Its file is damaged on the server", self.language
            ).encode()
        content = self.larzeh.files.path(attachment.file_hash).read_bytes()
        if attachment.kind == "photo":
            return f"{name}.jpg", content
        return f"{name}.svg", sketch_svg(
            Sketch.model_validate_json(content), markup=name not in SKETCHES
        ).encode()

    def _files_of(self, view: ScreeningView) -> Iterator[tuple[str, bytes]]:
        drawings = {key: view.screening.answers.get(key) for key in SKETCHES}
        for number, photo in enumerate(view.photos, 1):
            if photo.stored:
                yield self._file(
                    f"{number:02} {safe_name(photo.caption or 'photo')}", view.attachments[photo.id]
                )
                drawings[f"{number:02} marks"] = photo.markup
        for name, sketch_id in drawings.items():
            if sketch_id in view.attachments and view.attachments[sketch_id].kind == "sketch":
                yield self._file(name, view.attachments[sketch_id])

    def files(self) -> Iterator[tuple[str, bytes]]:
        """A folder for each building, with its current visit's photos and drawings."""
        for building in self._buildings(col(Building.screening_id).in_(select(Attachment.screening_id))):
            folder = safe_name(" ".join(building.answers.get(name, "") for name in NAMING))
            for name, content in self._files_of(
                view_of(self.session, self.session.get_one(Screening, building.screening_id))
            ):
                yield f"{folder} {building.id[:8]}/{name}".strip(), content


class Format(NamedTuple):
    media_type: str
    write: Callable[[_Source], Iterable[bytes]]


_CSV = "text/csv; charset=utf-8"
FORMATS = {
    "csv": Format(_CSV, _Source.csv),
    "xlsx": Format(
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        lambda source: xlsx_chunks(source.columns, source.rows(), source.language),
    ),
    "geojson": Format("application/geo+json", lambda source: geojson_chunks(source.columns, source.rows())),
    "kml": Format(
        "application/vnd.google-earth.kml+xml", lambda source: kml_chunks(source.columns, source.rows())
    ),
    "checklists.csv": Format(_CSV, lambda source: csv_chunks(_CHECKLIST_COLUMNS, source.checklist_rows())),
    "zip": Format("application/zip", lambda source: zip_chunks(source.files())),
}


def _gathered(pieces: Iterable[bytes]) -> Iterator[bytes]:
    held = bytearray()
    for piece in pieces:
        held += piece
        if len(held) > _CHUNK_BYTES:
            yield bytes(held)
            held.clear()
    yield bytes(held)


def export(
    larzeh: Installation, actor: Actor, file_format: str, filters: Filters, language: str, sort: str = "score"
) -> Generator[bytes, None, None]:
    filters = narrowed(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)

    def chunks() -> Generator[bytes, None, None]:
        # One snapshot, so that saves meanwhile neither repeat nor drop a row.
        with larzeh.database.reading() as session:
            yield from _gathered(
                FORMATS[file_format].write(_Source(larzeh, session, campaigns, filters, language, sort))
            )

    return chunks()
