"""The filtered list as a file. Rights are checked at once, and rows are read as the file is consumed."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, or_
from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.fields.own import OwnField
from app.fields.results import PRIORITY_FIELDS, priority_columns
from app.fields.values import read_input
from app.formats.archives import safe_name, zip_chunks
from app.formats.gis.column_types import column_types
from app.formats.gis.features import geojson_chunks, kml_chunks
from app.formats.gis.geopackage import geopackage_chunks
from app.formats.gis.openquake import exposure_chunks
from app.formats.tables_out.csv_files import ID_COLUMNS, csv_cell, csv_chunks, csv_line, typed_cell
from app.formats.tables_out.workbooks import Layout, xlsx_chunks
from app.problems import invalid
from app.services.accounts.access import Actor
from app.services.accounts.users import names_by_id
from app.services.buildings.entries import Entry
from app.services.buildings.export_line import COLUMNS, NAMING, finished_line, kept_result
from app.services.buildings.filters import Filters, campaigns_in, title_lines
from app.services.buildings.list_columns import building_priority
from app.services.buildings.ordering import order_by
from app.services.buildings.selection import WITH_BUILDING, entries_matching, narrowed
from app.services.campaigns.bounds import bounds_for
from app.services.campaigns.own_fields import own_fields
from app.services.exporting.checklist_rows import ADDED_CHECKLIST_COLUMNS, CHECKLIST_COLUMNS, checklist_rows
from app.services.exporting.in_words import heading_of, summary_rows, width_of, worded_columns, worded_row
from app.services.exporting.pictures import picture_files
from app.services.installation.folder import Installation
from app.services.priorities.crosstab import crosstab, telling_place
from app.services.priorities.ranks import every_rank
from app.services.programmes.inputs import whole
from app.services.screenings.views import view_of
from app.store.tables import Attachment, Building, Campaign, Screening, User

_CHECKLIST_COLUMNS = [*NAMING, *CHECKLIST_COLUMNS, *ID_COLUMNS, *ADDED_CHECKLIST_COLUMNS, *PRIORITY_FIELDS]
_WITH_LABELS = ("csv", "xlsx", "geojson", "kml")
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
    actor: Actor
    # For an export in words: the columns that the page shows, or None for all.
    in_view: Sequence[str] | None = None
    title: Sequence[str] = ()
    replacement_rate: int | None = None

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
        campaign = self.campaigns[building.campaign_id]
        bounds = bounds_for(campaign.bounds, building.importance_group)
        kept = kept_result(building.verdict, bounds, self.language) if building.export_line else None
        row = Entry(building, campaign).row(self.language, kept)
        return row | {"assignee": self._usernames.get(building.assignee_id)}

    def rows(self) -> Iterator[Values]:
        return map(self._row, self._buildings())

    def geopackage(self) -> Iterator[bytes]:
        return geopackage_chunks(column_types(self.columns, self._own), self.rows())

    def exposure(self) -> Iterator[bytes]:
        rows = (self._row(building) | {"system": building.system} for building in self._buildings())
        return exposure_chunks(", ".join(self.title), self.replacement_rate, rows)

    def in_words(self, file_format: str) -> Iterable[bytes]:
        (columns, hidden), language = worded_columns(self.columns, self.in_view), self.language
        headings, ranks = (
            [heading_of(name, language) for name in columns],
            every_rank(self.session, self.campaigns.values()),
        )
        names = names_by_id(self.session, set(self._usernames))
        coded = (
            self._row(one) | {"rank": ranks.get(one.number or 0), "assignee": names.get(one.assignee_id)}
            for one in self._buildings()
        )
        if file_format in ("geojson", "kml"):
            # The position, the name and the colour still come from the codes.
            pairs = ((row, worded_row(row, columns, language)) for row in coded)
            rows = (
                row
                | {heading: typed_cell(worded, name) for heading, name in zip(headings, columns, strict=True)}
                for row, worded in pairs
            )
            return (geojson_chunks if file_format == "geojson" else kml_chunks)(headings, rows)
        rows = (worded_row(row, columns, language) for row in coded)
        if file_format == "csv":
            return csv_chunks(columns, rows, headings=headings)
        by = telling_place(self.larzeh, self.actor, self.filters)
        summary = summary_rows(self.title, by, crosstab(self.larzeh, self.actor, self.filters, by), language)
        return xlsx_chunks(
            columns,
            rows,
            language,
            headings=headings,
            layout=Layout(list(map(width_of, columns)), hidden, summary),
        )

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

    def files(self) -> Iterator[tuple[str, bytes]]:
        """A folder for each building, with its current visit's photos and drawings."""
        for building in self._buildings(col(Building.screening_id).in_(select(Attachment.screening_id))):
            folder = safe_name(" ".join(building.answers.get(name, "") for name in NAMING))
            for name, content in picture_files(
                self.larzeh.files,
                self.language,
                view_of(self.session, self.session.get_one(Screening, building.screening_id)),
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
    "gpkg": Format("application/geopackage+sqlite3", _Source.geopackage),
    "openquake.zip": Format("application/zip", _Source.exposure),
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
    larzeh: Installation,
    actor: Actor,
    file_format: str,
    filters: Filters,
    language: str,
    sort: str = "score",
    labels: str | None = None,
    in_view: Sequence[str] | None = None,
    replacement_rate: str = "",
) -> Generator[bytes, None, None]:
    """`labels` is a language whose words replace the codes. `in_view` then chooses the columns."""
    if labels and file_format not in _WITH_LABELS:
        raise invalid("labels", "not_for_this_format", formats=", ".join(_WITH_LABELS))
    rate = read_input("replacement_rate", whole(1, 10**6), replacement_rate)
    title = (
        title_lines(larzeh, actor, filters, labels or "en")
        if labels or file_format == "openquake.zip"
        else ()
    )
    filters = narrowed(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)

    def chunks() -> Generator[bytes, None, None]:
        # One snapshot, so that saves meanwhile neither repeat nor drop a row.
        with larzeh.database.reading() as session:
            source = _Source(
                larzeh, session, campaigns, filters, labels or language, sort, actor, in_view, title, rate
            )
            yield from _gathered(
                source.in_words(file_format) if labels else FORMATS[file_format].write(source)
            )

    return chunks()
