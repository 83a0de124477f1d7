"""Commands that read and write tables of buildings."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.common import CampaignName, Data, job_bar, language, opened, progress_bar, write_out
from app.cli.importing import import_table, score, tell_counts
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.filters import read_filters
from app.services.demo.illustrating import illustrate_demo
from app.services.demo.invented_buildings import DEMO_CAMPAIGN, add_demo
from app.services.exporting import export_files
from app.services.exporting.export_jobs import export_to

commands = typer.Typer()
commands.command(epilog="Example: larzeh score schools.csv > scores.csv")(score)
commands.command("import", epilog="Example: larzeh import schools.xlsx --keep-columns --dry-run")(
    import_table
)


class ExportFormat(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"
    GEOJSON = "geojson"
    KML = "kml"
    CHECKLISTS = "checklists.csv"
    ZIP = "zip"
    GEOPACKAGE = "gpkg"
    OPENQUAKE = "openquake.zip"


class Labels(StrEnum):
    FA = "fa"
    EN = "en"


class SortOrder(StrEnum):
    SCORE = "score"
    PRIORITY = "priority"


@commands.command(epilog="Example: larzeh export --sort priority --output ranking.csv")
def export(
    file_format: Annotated[
        ExportFormat,
        typer.Option("--format", help="csv, xlsx, geojson, kml, gpkg, checklists.csv, zip or openquake.zip."),
    ] = ExportFormat.CSV,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Otherwise standard output.")] = None,
    campaign: CampaignName = None,
    data: Data = None,
    sort: Annotated[SortOrder, typer.Option(help="By band and S, or by priority.")] = SortOrder.SCORE,
    labels: Annotated[
        Labels | None, typer.Option(help="Words in place of codes, with the rank first.")
    ] = None,
    replacement_rate: Annotated[
        str,
        typer.Option(
            metavar="N", show_default=False, help="For openquake.zip, in millions of rials per square metre."
        ),
    ] = "",
) -> None:
    """Write a row per building, with its result and its priority."""
    with opened(data) as larzeh:
        filters = read_filters({"campaign": campaign})
        options: dict[str, Any] = {
            "language": language(),
            "sort": sort.value,
            "labels": labels and labels.value,
        }
        options["replacement_rate"] = replacement_rate
        if output is None:
            write_out(export_files.export(larzeh, COMMAND_LINE, file_format.value, filters, **options))
        else:
            with job_bar() as watcher:
                export_to(output, larzeh, COMMAND_LINE, file_format.value, filters, watcher, **options)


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
    tell_counts(report)
