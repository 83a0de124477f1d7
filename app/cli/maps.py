"""Commands that load the street map and the counties."""

from pathlib import Path
from typing import Annotated

import typer

from app.cli.common import Data, job_bar, opened, say
from app.services.accounts.access import COMMAND_LINE
from app.services.jobs.running import run_job
from app.services.maps.areas import MAX_AREAS_MB, load_areas
from app.services.maps.basemap import load_basemap

commands = typer.Typer()
File = Annotated[Path, typer.Argument(metavar="FILE")]


@commands.command(epilog="Example: larzeh basemap iran.pmtiles")
def basemap(file: File, data: Data = None) -> None:
    """Load a PMTiles or MBTiles file as the street map."""
    with file.open("rb") as content, opened(data) as larzeh:
        loaded = load_basemap(larzeh, COMMAND_LINE, content)
    say("A map of {size} MB is loaded.", size=round(loaded.size / 1e6, 1))


@commands.command(epilog="Example: larzeh areas counties.geojson --county name --province province")
def areas(
    file: File,
    county: Annotated[str, typer.Option(metavar="PROPERTY", help="The property with the county's name")],
    province: Annotated[
        str, typer.Option(metavar="PROPERTY", help="The property with the province's name")
    ] = "",
    credit: Annotated[str, typer.Option(metavar="TEXT", help="The file's source and date")] = "",
    data: Data = None,
) -> None:
    """Load county boundaries from GeoJSON, and fill each blank county from its building's position."""
    with file.open("rb") as source, opened(data) as larzeh:
        content = source.read(MAX_AREAS_MB * 1024 * 1024 + 1)
        about, job = load_areas(larzeh, COMMAND_LINE, content, county, province, credit)
        with job_bar() as watcher:
            run_job(larzeh, job, watcher)
    say("Areas loaded: {count}.", count=about.count)
    if about.left_out:
        say("Left out, with no polygon or no name: {count}.", count=about.left_out)
