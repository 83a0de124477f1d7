"""The filtered list as a file. Rights are checked at once, and rows are read as the file is consumed."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from sqlalchemy import ColumnElement, or_
from sqlmodel import col, func, select

from app.fields.declaration import Values
from app.fields.inputs import read_one, whole
from app.fields.own import OwnField
from app.fields.results import PRIORITY_FIELDS
from app.formats.archives import safe_name, zip_chunks
from app.formats.gis.column_types import column_types
from app.formats.gis.features import geojson_chunks, kml_chunks
from app.formats.gis.geopackage import geopackage_chunks
from app.formats.gis.openquake import exposure_chunks
from app.formats.tables_out.csv_files import ID_COLUMNS, csv_chunks, typed_cell
from app.formats.tables_out.workbooks import Layout, xlsx_chunks
from app.problems import invalid
from app.services.accounts.access import Actor
from app.services.accounts.users import names_by_id
from app.services.buildings.entries import (
    COLUMNS,
    NAMING,
    STANDING,
    blank_answers,
    listed_values,
    standing_fields,
)
from app.services.buildings.filters import Filters, campaigns_in, title_lines
from app.services.buildings.loading import answers_of
from app.services.buildings.ordering import order_by
from app.services.buildings.selection import LIST, WITH_BUILDING, Matches, matches_of
from app.services.campaigns.own_fields import own_fields
from app.services.exporting.checklist_rows import ADDED_CHECKLIST_COLUMNS, CHECKLIST_COLUMNS, checklist_rows
from app.services.exporting.in_words import heading_of, summary_rows, width_of, worded_columns, worded_row
from app.services.exporting.pictures import picture_files
from app.services.installation.folder import Installation
from app.services.priorities.crosstab import crosstab, telling_place
from app.services.priorities.ranks import every_rank
from app.services.screenings.views import view_of
from app.store.tables import Attachment, Building, ListRow, Screening, User

_CHECKLIST_COLUMNS = [*NAMING, *CHECKLIST_COLUMNS, *ID_COLUMNS, *ADDED_CHECKLIST_COLUMNS, *PRIORITY_FIELDS]
_WITH_LABELS = ("csv", "xlsx", "geojson", "kml")
_CHUNK_BYTES = 256_000
_AT_ONCE = 500
_OF_THE_BUILDING = (
    *(Building.id, Building.campaign_id, LIST.number, LIST.assignee_id, LIST.screening_id, LIST.system),
    *(Building.listed, Building.ref, Building.block, Screening.answers, LIST.screening_id),
    *(LIST.county, LIST.province),
)


@dataclass(frozen=True)
class _Source:
    larzeh: Installation
    matches: Matches
    language: str
    sort: str
    actor: Actor
    # For an export in words: the columns that the page shows, or None for all.
    in_view: Sequence[str] | None = None
    title: Sequence[str] = ()
    replacement_rate: int | None = None
    # It is told how many more buildings have been read.
    progress: Callable[[int], None] = lambda _: None

    @cached_property
    def _own(self) -> list[OwnField]:
        return own_fields(*self.matches.campaigns.values())

    @cached_property
    def _usernames(self) -> dict[str | None, str]:
        return {user.id: user.username for user in self.matches.session.exec(select(User))}

    @property
    def columns(self) -> list[str]:
        return [*COLUMNS, "assignee", *(field.key for field in self._own)]

    def rows(self, *more: ColumnElement[bool]) -> Iterator[Values]:
        """Selected in SQL, since making objects would take longer than all the rest."""
        query = self.matches.select(*_OF_THE_BUILDING, *(LIST[name] for name in STANDING)).where(*more)
        query = query.join_from(ListRow, Building, WITH_BUILDING)
        query = query.outerjoin(
            Screening, col(Screening.id) == func.coalesce(LIST.screening_id, LIST.named_by)
        )
        query = query.order_by(*order_by(self.sort, self.matches.campaigns)).execution_options(
            yield_per=_AT_ONCE
        )
        names = {id_: campaign.name for id_, campaign in self.matches.campaigns.items()}
        visited, unvisited = blank_answers(is_visited=True), blank_answers(is_visited=False)
        for found in self.matches.session.connection().execute(query).partitions():
            for row in found:
                id_, campaign_id, number, assignee_id, visit_id, system = row[:6]
                answers = answers_of(*row[6 : len(_OF_THE_BUILDING)])
                standing = standing_fields(row[len(_OF_THE_BUILDING) :], self.language)
                values = listed_values(
                    id_, visit_id, names[campaign_id], visited if visit_id else unvisited, answers, standing
                )
                for field in self._own:
                    values[field.key] = field.typed(answers.get(field.key))
                values |= {"number": number, "assignee_id": assignee_id, "system": system}
                values["assignee"] = self._usernames.get(assignee_id)
                yield values
            self.progress(len(found))

    def geopackage(self) -> Iterator[bytes]:
        return geopackage_chunks(column_types(self.columns, self._own), self.rows())

    def exposure(self) -> Iterator[bytes]:
        return exposure_chunks(", ".join(self.title), self.replacement_rate, self.rows())

    def in_words(self, file_format: str) -> Iterable[bytes]:
        (columns, hidden), language = worded_columns(self.columns, self.in_view), self.language
        headings, ranks = (
            [heading_of(name, language) for name in columns],
            every_rank(self.matches.session, self.matches.campaigns.values()),
        )
        names = names_by_id(self.matches.session, set(self._usernames))
        coded = (
            row | {"rank": ranks.get(row["number"]), "assignee": names.get(row["assignee_id"])}
            for row in self.rows()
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
        by = telling_place(self.larzeh, self.actor, self.matches.filters)
        summary = summary_rows(
            self.title, by, crosstab(self.larzeh, self.actor, self.matches.filters, by), language
        )
        return xlsx_chunks(
            columns,
            rows,
            language,
            headings=headings,
            layout=Layout(list(map(width_of, columns)), hidden, summary),
        )

    def _visit_of(self, row: Values) -> Screening:
        return self.matches.session.get_one(Screening, row["screening_id"])

    def checklist_rows(self) -> Iterator[Values]:
        for row in self.rows(or_(LIST.deficiencies.is_not(None), LIST.findings.is_not(None))):
            identity = {name: row[name] for name in (*NAMING, *ID_COLUMNS, *PRIORITY_FIELDS)}
            yield from (
                identity | item for item in checklist_rows(self._visit_of(row).answers, self.language)
            )

    def files(self) -> Iterator[tuple[str, bytes]]:
        """A folder for each building, with its current visit's photos and drawings."""
        for row in self.rows(LIST.screening_id.in_(select(Attachment.screening_id))):
            folder = safe_name(" ".join(row[name] or "" for name in NAMING))
            view = view_of(self.matches.session, self._visit_of(row))
            for name, content in picture_files(self.larzeh.files, self.language, view):
                yield f"{folder} {row['building_id'][:8]}/{name}".strip(), content


class Format(NamedTuple):
    media_type: str
    write: Callable[[_Source], Iterable[bytes]]


_CSV = "text/csv; charset=utf-8"
FORMATS = {
    "csv": Format(_CSV, lambda source: csv_chunks(source.columns, source.rows())),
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
    counting: Callable[[int], Callable[[int], None]] | None = None,
) -> Generator[bytes, None, None]:
    """`labels` is a language whose words replace the codes. `in_view` then chooses the columns.

    `counting` is given the number of buildings, and gives a function to call with those that are done.
    """
    if labels and file_format not in _WITH_LABELS:
        raise invalid("labels", "not_for_this_format", formats=", ".join(_WITH_LABELS))
    rate = read_one("replacement_rate", whole(1, 10**6), replacement_rate)
    title = (
        title_lines(larzeh, actor, filters, labels or "en")
        if labels or file_format == "openquake.zip"
        else ()
    )
    with larzeh.database.reading() as session:
        campaigns_in(session, actor, filters)

    def chunks() -> Generator[bytes, None, None]:
        # One snapshot, so that saves meanwhile neither repeat nor drop a row.
        with matches_of(larzeh, actor, filters) as matches:
            source = _Source(larzeh, matches, labels or language, sort, actor, in_view, title, rate)
            if counting:
                source = replace(source, progress=counting(matches.count()))
            yield from _gathered(
                source.in_words(file_format) if labels else FORMATS[file_format].write(source)
            )

    return chunks()
