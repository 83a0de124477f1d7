"""The commands that read a table: `score` and `import`."""

import os
import stat
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from app.cli.common import CampaignName, Data, language, opened, progress_bar, say, tell, write_out
from app.fields.declaration import Values
from app.fields.own import is_own
from app.fields.results import PRIORITY_FIELDS, RESULT_FIELDS
from app.formats.sheets.opening import limited_copy
from app.formats.sheets.text_files import TextFile
from app.formats.tables.mapping import TableMapping
from app.formats.tables.reading import Table, read_table
from app.formats.tables_out.csv_files import csv_chunks, with_solar_date
from app.problems import Problem, row_name
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.lookalikes import lookalike_text
from app.services.campaigns.own_fields import own_fields
from app.services.importing import wording
from app.services.importing.findings import findings
from app.services.importing.jobs import record_import
from app.services.importing.table_scoring import scored_row
from app.services.importing.tables import ImportReport, Source, campaign_to_fill, import_rows
from app.settings import load_settings

TableFile = Annotated[
    Path,
    typer.Argument(metavar="FILE", help="CSV, a workbook, GeoJSON, KML, a GeoPackage or a zipped Shapefile."),
]
MappingFile = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="JSON that places columns and values, as the import page saves it."),
]
KeepColumns = Annotated[
    bool, typer.Option("--keep-columns", help="Keep each unknown column as an own field.")
]
# Of skipped rows' faults, and of likely duplicates. The rest are counted.
_MOST_KEPT = 50_000


def _mapping_in(path: Path | None) -> TableMapping:
    if path is None:
        return TableMapping()
    with path.open("rb") as content, limited_copy(content) as copy:
        return TableMapping.read("".join(TextFile.of(copy).lines()))


def _tell_account(table: Table) -> None:
    for line in wording.account_lines(table.account, language()):
        tell(line.text)
    if "ambiguous_date" in table.account.ambiguities:
        say("A mapping's date_order, day_first or month_first, settles the dates.")
    if "ambiguous_number" in table.account.ambiguities:
        say("A mapping's thousands_mark, a point or a comma, settles the numbers.")


def score(file: TableFile, mapping: MappingFile = None, keep_columns: KeepColumns = False) -> None:
    """Print a table's rows, cleaned and scored, as CSV. Nothing is stored."""

    def rows(table: Table) -> Iterator[Values]:
        for row in table.rows:
            for fault in row.faults:
                tell(fault.located_message(language()))
            yield scored_row(row, language())

    # Excel needs the byte-order mark in a file; the next program in a pipe does not want it.
    to_file = stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode)
    with file.open("rb") as content, limited_copy(content) as copy:
        table = read_table(
            copy, choices=_mapping_in(mapping), keep_columns=keep_columns, zone=load_settings().timezone
        )
        # A Gregorian year marks itself estimated, whether or not the input has that column.
        columns = dict.fromkeys([*table.columns, "estimated", *RESULT_FIELDS, *PRIORITY_FIELDS])
        write_out(csv_chunks(with_solar_date(sorted(columns, key=is_own)), rows(table), mark=to_file))
    _tell_account(table)
    raise typer.Exit(int(table.account.refused > 0))


def _tell_unlisted(report: ImportReport, name: str) -> None:
    if unlisted := report.counts[name] - len(getattr(report, name)):
        say("…and {count} more.", count=unlisted)


def tell_counts(report: ImportReport) -> None:
    say(
        "New buildings: {buildings}. New screenings: {screenings}. Updated: {updated}. Unchanged: {same}.",
        buildings=report.new_buildings,
        screenings=report.new_screenings,
        updated=report.updated,
        same=report.unchanged,
    )


def _tell_changes(report: ImportReport) -> None:
    for change in report.foreseen:
        move = change.before.row.priority, change.after.row.priority
        lines = [
            *wording.change_lines(change, language()),
            *[wording.move_text(move, language())] * (move[0] != move[1]),
        ]
        name = wording.building_name(change.before.answers, language())
        text = f"{name}: {'; '.join(lines)}"
        say("Row {row}, {text}", row=row_name(change.row), text=text)
    _tell_unlisted(report, "foreseen")
    for move, count in report.moves.most_common():
        tell(f"{wording.move_text(move, language())}: {count}")


def _tell_report(report: ImportReport, table: Table, found: Values) -> None:
    for fault in report.faults:
        say("Skipped: {fault}", fault=fault.located_message(language()))
    _tell_unlisted(report, "faults")
    _tell_account(table)
    for planned, row in zip(report.first_rows, found["preview"], strict=True):
        text = f"{wording.building_name(row, language())}: {wording.result_text(row, language())}"
        say("Row {row}, {text}", row=row_name(planned.row.number), text=text)
    _tell_changes(report)
    for warning in found["warnings"][language()]:
        tell(warning)
    for row_number, twin in report.lookalikes:
        tell(lookalike_text(row_number, twin, language()))
    _tell_unlisted(report, "lookalikes")


def import_table(
    file: TableFile,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Check and count, but store nothing.")] = False,
    skip_faulty: Annotated[
        bool, typer.Option("--skip-faulty", help="Leave out rows with faults, and store the rest.")
    ] = False,
    campaign: CampaignName = None,
    data: Data = None,
    mapping: MappingFile = None,
    keep_columns: KeepColumns = False,
) -> None:
    """Store a table's buildings, with a screening where a row has answers. All or nothing."""
    choices = _mapping_in(mapping)
    with file.open("rb") as content, limited_copy(content) as copy, opened(data) as larzeh:
        target, _ = campaign_to_fill(larzeh, COMMAND_LINE, campaign)
        table = read_table(
            copy,
            choices=choices,
            keep_columns=keep_columns,
            own_fields=own_fields(target),
            zone=larzeh.settings.timezone,
        )
        source = Source(
            file.name,
            list(filter(is_own, table.columns)),
            foresees=True,
            height=table.height,
            on_planned=lambda session, job, report: record_import(
                session, job, findings(table, report, target)
            ),
        )
        try:
            with progress_bar(table.height * (1 if dry_run else 2)) as progress:
                report = import_rows(
                    larzeh,
                    COMMAND_LINE,
                    table.rows,
                    campaign,
                    dry_run=dry_run,
                    skip_faulty=skip_faulty,
                    progress=progress,
                    most_listed=_MOST_KEPT,
                    source=source,
                )
        except Problem as problem:
            if problem.code == "invalid_rows":
                _tell_account(table)
            raise
        found = findings(table, report, target)
    _tell_report(report, table, found)
    if report.new_campaign:
        say("The campaign {name} is new.", name=campaign)
    tell_counts(report)
    if dry_run:
        say("This was a dry run: nothing was stored.")
