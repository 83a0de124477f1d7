"""The `larzeh` command. Exit status: 0 done, 1 refused input or a failure, 2 wrong usage."""

import io
import os
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from app.cli import accounts, maps, rescue, safekeeping, serve, tables
from app.cli.common import language, say, tell
from app.cli.persian_help import translate_help
from app.interpreter import tune_interpreter
from app.problems import Problem

larzeh = typer.Typer(
    help="Rapid seismic screening of buildings under Iran's Publication 364.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for module in (serve, tables, rescue, accounts, safekeeping, maps):
    larzeh.add_typer(module.commands)

_MOST_FAULTS = 100


def _print_version(is_asked: bool) -> None:
    if is_asked:
        print(f"larzeh {version('larzeh')}")
        raise typer.Exit


@larzeh.callback()
def _options(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def _report(problem: Problem) -> None:
    for fault in problem.faults[:_MOST_FAULTS]:
        tell(fault.located_message(language()))
    if (unlisted := len(problem.faults) + problem.unlisted_faults - _MOST_FAULTS) > 0:
        say("…and {count} more.", count=unlisted)
    tell(problem.message(language()))


def run() -> None:
    tune_interpreter()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        command = typer.main.get_command(larzeh)
        if language() != "en":
            translate_help(command, language())
        command(prog_name="larzeh")
    except Problem as problem:
        _report(problem)
    except OSError as error:
        _report(Problem("unreadable_file", name=error.filename or "-", reason=error.strerror))
    except Exception as error:
        if os.environ.get("LARZEH_DEBUG"):
            raise
        say("Unexpected error: {error}. Set LARZEH_DEBUG=1 to see where.", error=repr(error))
    sys.exit(1)
