"""Commands for users and their tokens."""

import sys
from enum import StrEnum
from typing import Annotated

import typer

from app.cli.common import CampaignName, Data, language, opened, say
from app.i18n.messages import translate
from app.services.accounts import users
from app.services.accounts.access import COMMAND_LINE
from app.services.accounts.credentials import create_token

commands = typer.Typer()
user = typer.Typer(help="Manage accounts.", epilog="Example: larzeh user add office --role manager")
commands.add_typer(user, name="user")

Name = Annotated[str, typer.Argument(metavar="NAME", help="The username.")]
FromStdin = Annotated[bool, typer.Option("--password-stdin", help="Read the password from standard input.")]


class Role(StrEnum):
    ADMIN = "admin"
    MANAGER = "manager"
    SURVEYOR = "surveyor"
    VIEWER = "viewer"


def _password(from_stdin: bool) -> str:
    if from_stdin:
        return sys.stdin.buffer.readline().decode("utf-8-sig", errors="replace").rstrip("\r\n")
    return str(
        typer.prompt(translate("Password", language()), hide_input=True, confirmation_prompt=True, err=True)
    )


@user.command(epilog="Example: larzeh user add team1 --role surveyor")
def add(
    name: Name,
    role: Annotated[Role, typer.Option(help="What the user may do.")],
    full_name: Annotated[str, typer.Option(help="Shown as the evaluator.")] = "",
    password_stdin: FromStdin = False,
    campaign: CampaignName = None,
    data: Data = None,
) -> None:
    """Add a user, as a member of a campaign if one is named."""
    password = _password(password_stdin)
    with opened(data) as larzeh:
        users.add_user(
            larzeh, COMMAND_LINE, name, role.value, password, full_name=full_name, campaign=campaign
        )
    say("Saved.")


@user.command(epilog="Example: larzeh user reset-password team1")
def reset_password(name: Name, password_stdin: FromStdin = False, data: Data = None) -> None:
    """Set a new password, and end the user's logins."""
    password = _password(password_stdin)
    with opened(data) as larzeh:
        users.reset_password(larzeh, COMMAND_LINE, name, password)
    say("The password was changed.")


@user.command(epilog="Example: larzeh user disable team1")
def disable(name: Name, data: Data = None) -> None:
    """Shut a user out and revoke their tokens. Their work stays."""
    with opened(data) as larzeh:
        users.change_user(larzeh, COMMAND_LINE, name, disabled=True)
    say("Saved.")


@user.command(epilog="Example: larzeh user enable team1")
def enable(name: Name, data: Data = None) -> None:
    """Let a disabled user in again."""
    with opened(data) as larzeh:
        users.change_user(larzeh, COMMAND_LINE, name, disabled=False)
    say("Saved.")


@commands.command(epilog="Example: larzeh token office --label 'GIS script'")
def token(
    name: Name,
    label: Annotated[
        str, typer.Option(help="Shown on the user's account page, where it can be revoked.")
    ] = "",
    data: Data = None,
) -> None:
    """Print a new API token for a user."""
    with opened(data) as larzeh:
        print(create_token(larzeh, users.act_as(larzeh, COMMAND_LINE, name), label))
