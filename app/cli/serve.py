"""The command that runs the server."""

from typing import Annotated

import typer

from app.cli.common import Data, opened, say

commands = typer.Typer()


@commands.command(epilog="Example: larzeh serve --lan")
def serve(
    host: Annotated[
        str | None, typer.Option(metavar="H", help="The address to listen on: 127.0.0.1, or all with --lan.")
    ] = None,
    port: Annotated[
        int, typer.Option(min=0, max=65534, metavar="N", help="The port; 0 takes a free one.")
    ] = 8000,
    lan: Annotated[
        bool,
        typer.Option("--lan", help="Serve HTTPS to the local network, and a set-up page on the next port."),
    ] = False,
    data: Data = None,
    open_browser: Annotated[
        bool, typer.Option("--open", help="Open this computer's browser on it, with no certificate to trust.")
    ] = False,
) -> None:
    """Run the app. Until there is an administrator, it prints a one-time link for making one."""
    # Imported late: the other commands start faster without the web stack, and a plain server is smaller.
    with opened(data, is_server=True) as larzeh:
        if lan:
            from app.cli.lan_server import serve_lan

            serve_lan(larzeh, host or "0.0.0.0", port, open_browser)
        else:
            from app.cli.servers import serve_plain

            serve_plain(larzeh, host or "127.0.0.1", port, open_browser)


@commands.command("renew-certificate", epilog="Example: larzeh renew-certificate")
def renew_certificate(data: Data = None) -> None:
    """Make a new authority for --lan, which every tablet must then trust. Stop the server first."""
    from app.lan.certificates import renew_authority

    with opened(data) as larzeh:
        authority = renew_authority(larzeh.settings.data / "tls")
    say("The certificate's SHA-256 fingerprint: {fingerprint}", fingerprint=authority.fingerprint)
    say("On each tablet, remove the old Larzeh certificate, and trust the new one. Unsent work is kept.")
