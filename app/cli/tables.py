"""Commands that read and write tables of buildings."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from app.cli.common import CampaignName, Data, language, opened, progress_bar, say, tell, write_out
from app.fields.declaration import Values
from app.fields.results import PRIORITY_FIELDS, RESULT_FIELDS
from app.formats.cells import limited_copy
from app.formats.table_in import Table, read_table
from app.formats.table_out import csv_chunks, with_solar_date
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.filters import read_filters
from app.services.buildings.lookalikes import lookalike_text
from app.services.demo.illustrating import illustrate_demo
from app.services.demo.invented_buildings import DEMO_CAMPAIGN, add_demo
from app.services.exporting import export_files
from app.services.importing.table_scoring import scored_row
from app.services.importing.tables import ImportReport, import_rows

commands = typer.Typer()
TableFile = Annotated[Path, typer.Argument(metavar="FILE", help="A CSV file or an Excel workbook.")]
_MOST_LISTED = 20
# Of skipped rows' faults, and of likely duplicates. The rest are counted.
_MOST_KEPT = 50_000


class ExportFormat(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"
    GEOJSON = "geojson"
    KML = "kml"
    CHECKLISTS = "checklists.csv"
    ZIP = "zip"


class SortOrder(StrEnum):
    SCORE = "score"
    PRIORITY = "priority"


@contextmanager
def _opened_table(file: Path) -> Iterator[Table]:
    with file.open("rb") as content, limited_copy(content) as copy:
        table = read_table(copy)
        if table.unplaced:
            say(
                "These columns are not Larzeh's fields and were left out: {names}",
                names=", ".join(table.unplaced),
            )
        yield table


@commands.command(epilog="Example: larzeh score schools.csv > scores.csv")
def score(file: TableFile) -> None:
    """Print a table's rows, cleaned and scored, as CSV. Nothing is stored."""
    has_faults = False

    def rows(table: Table) -> Iterator[Values]:
        nonlocal has_faults
        for row in table.rows:
            for fault in row.faults:
                has_faults = True
                tell(fault.located_message(language()))
            yield scored_row(row, language())

    # Excel needs the byte-order mark in a file; the next program in a pipe does not want it.
    to_file = stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode)
    with _opened_table(file) as table:
        # A Gregorian year marks itself estimated, whether or not the input has that column.
        columns = with_solar_date(
            dict.fromkeys([*table.columns, "estimated", *RESULT_FIELDS, *PRIORITY_FIELDS])
        )
        write_out(csv_chunks(columns, rows(table), mark=to_file))
    raise typer.Exit(int(has_faults))


def _tell_unlisted(report: ImportReport, name: str) -> None:
    if unlisted := report.counts[name] - len(getattr(report, name)):
        say("…and {count} more.", count=unlisted)


def _some(rows: list[int]) -> str:
    return ", ".join(map(str, rows[:_MOST_LISTED])) + "…" * (len(rows) > _MOST_LISTED)


def _report(report: ImportReport) -> None:
    say(
        "New buildings: {buildings}. New screenings: {screenings}. Updated: {updated}. Unchanged: {same}.",
        buildings=report.new_buildings,
        screenings=report.new_screenings,
        updated=report.updated,
        same=report.unchanged,
    )


@commands.command("import", epilog="Example: larzeh import schools.xlsx --dry-run")
def import_table(
    file: TableFile,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Check and count, but store nothing.")] = False,
    skip_faulty: Annotated[
        bool, typer.Option("--skip-faulty", help="Leave out rows with faults, and store the rest.")
    ] = False,
    campaign: CampaignName = None,
    data: Data = None,
) -> None:
    """Store a table's buildings, with a screening where a row has answers. All or nothing."""
    with (
        _opened_table(file) as table,
        opened(data) as larzeh,
        progress_bar(table.height * (1 if dry_run else 2)) as progress,
    ):
        report = import_rows(
            larzeh,
            COMMAND_LINE,
            table.rows,
            campaign,
            dry_run=dry_run,
            skip_faulty=skip_faulty,
            progress=progress,
            most_listed=_MOST_KEPT,
        )
    for fault in report.faults:
        say("Skipped: {fault}", fault=fault.located_message(language()))
    _tell_unlisted(report, "faults")
    if report.held:
        say(
            "Rows held for review, as they would displace an approved or scored visit: {count}",
            count=report.held,
        )
    if report.new_campaign:
        say("The campaign {name} is new.", name=campaign)
    if found := report.incomplete_rows:
        say(
            "Rows that lack answers for a score ({count}): {rows}",
            count=report.counts["incomplete_rows"],
            rows=_some(found),
        )
    if found := report.swapped_rows:
        say(
            "Rows whose latitude and longitude seem swapped ({count}): {rows}",
            count=report.counts["swapped_rows"],
            rows=_some(found),
        )
    for row, twin in report.lookalikes:
        tell(lookalike_text(row, twin, language()))
    _tell_unlisted(report, "lookalikes")
    _report(report)
    if dry_run:
        say("This was a dry run: nothing was stored.")


@commands.command(epilog="Example: larzeh export --sort priority --output ranking.csv")
def export(
    file_format: Annotated[
        ExportFormat, typer.Option("--format", help="csv, xlsx, geojson, kml, checklists.csv or zip.")
    ] = ExportFormat.CSV,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Otherwise standard output.")] = None,
    campaign: CampaignName = None,
    data: Data = None,
    sort: Annotated[SortOrder, typer.Option(help="By band and S, or by priority.")] = SortOrder.SCORE,
) -> None:
    """Write a row per building, with its result and its priority."""
    with opened(data) as larzeh:
        filters = read_filters({"campaign": campaign})
        chunks = export_files.export(larzeh, COMMAND_LINE, file_format.value, filters, language(), sort.value)
        if output is None:
            write_out(chunks)
        else:
            with output.open("wb") as file:
                file.writelines(chunks)


@commands.command(epilog="Example: larzeh demo --buildings 500")
def demo(
    buildings: Annotated[int, typer.Option(min=1, max=10_000_000, metavar="N", help="How many.")] = 240,
    campaign: CampaignName = None,
    data: Data = None,
) -> None:
    """Add a campaign of invented buildings, marked as a demo."""
    with opened(data) as larzeh, progress_bar(2 * buildings) as progress:
        report = add_demo(larzeh, COMMAND_LINE, buildings, campaign or DEMO_CAMPAIGN, progress)
        illustrate_demo(larzeh, COMMAND_LINE, campaign or DEMO_CAMPAIGN)
    _report(report)
