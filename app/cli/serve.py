"""The command that runs the server."""

import socket
from typing import Annotated

import typer

from app.cli.common import Data, opened, say, tell
from app.problems import Problem
from app.services.users import open_setup

commands = typer.Typer()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise Problem("cannot_listen", address=f"{host}:{port}", reason=error.strerror) from None


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{shown}:{port}"


@commands.command(epilog="Example: larzeh serve --port 8080")
def serve(
    host: Annotated[str, typer.Option(metavar="H", help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="The port; 0 takes a free one.")
    ] = 8000,
    data: Data = None,
) -> None:
    """Run the app. Until there is an administrator, it prints a one-time link for making one."""
    # The other commands start faster without the web stack.
    import uvicorn

    from app.main import create_app

    with opened(data) as larzeh, _listen(host, port) as listener:
        address = _address(listener)
        say("Larzeh is at {address}, with its data in {folder}", address=address, folder=larzeh.settings.data)
        if secret := open_setup(larzeh):
            say("Open this one-time link to create the administrator:")
            tell(f"  {address}/setup/{secret}")
        config = uvicorn.Config(
            create_app(larzeh), log_level="warning", server_header=False, timeout_graceful_shutdown=5
        )
        uvicorn.Server(config).run([listener])
