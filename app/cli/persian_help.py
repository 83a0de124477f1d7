"""The commands' help, in the language of their messages."""

from collections.abc import Iterator
from typing import Any

import typer.core

from app.i18n.messages import N_, wording

_EXAMPLE = N_("Example:")
_HELP_OPTION = N_("Show this message and exit.")
_TYPERS_OWN = (N_("Arguments"), N_("Options"), N_("Commands"), N_("required"), N_("default: {default}"))


def _with_subcommands(command: Any) -> Iterator[Any]:
    yield command
    for child in getattr(command, "commands", {}).values():
        yield from _with_subcommands(child)


def with_help(command: Any) -> Iterator[Any]:
    """Each command and option that has some."""
    return (one for each in _with_subcommands(command) for one in (each, *each.params) if one.help)


def translate_help(command: Any, language: str) -> None:
    for one in with_help(command):
        one.help = wording(one.help, language)
    for each in _with_subcommands(command):
        each.epilog = each.epilog and each.epilog.replace(_EXAMPLE, wording(_EXAMPLE, language))
        each.get_help_option(each.context_class(each)).help = wording(_HELP_OPTION, language)
    # Typer takes its headings from gettext, which has no Persian for them.
    vars(typer.core)["_"] = lambda text: wording(text, language) if text in _TYPERS_OWN else text
