"""The command that imports a rescue file."""

from pathlib import Path
from typing import Annotated

import typer

from app.cli.common import Data, language, opened, say, tell
from app.services.accounts.access import COMMAND_LINE
from app.services.screenings.rescue import import_rescue_file

commands = typer.Typer()


@commands.command(epilog="Example: larzeh rescue larzeh-rescue-1404-07-01.jsonl")
def rescue(file: Annotated[Path, typer.Argument(metavar="FILE")], data: Data = None) -> None:
    """Import a tablet's rescue file as its surveyor's work. Twice does no harm."""
    with file.open("rb") as content, opened(data) as larzeh:
        report = import_rescue_file(larzeh, COMMAND_LINE, content)
    say(
        "On the server from {name}: screenings {screenings}; photos and drawings {attachments}.",
        name=report.surveyor,
        screenings=report.screenings,
        attachments=report.attachments,
    )
    if report.conflicted:
        say("Screenings with values to choose between: {count}", count=len(report.conflicted))
    for name, problem in report.failures:
        tell(f"{name}: {problem.full_message(language())}".removeprefix(": "))
    raise typer.Exit(1 if report.failures else 0)
