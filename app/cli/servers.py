"""Running the web application."""

import logging
import socket
import threading
import time
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import uvicorn
from fastapi import FastAPI
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from app.cli.common import say, tell
from app.http.listening import listen
from app.http.logs import start_logging
from app.main import create_app
from app.services.accounts.users import open_setup
from app.services.importing.storing import sweep_failed
from app.services.installation.folder import Installation
from app.services.jobs.background import drop_old_files, restart_interrupted
from app.services.safekeeping.daily import back_up_if_due
from app.store.tables import now

_JOBS_SOUGHT_SECONDS, _TIDY_SECONDS = 3, 60
# Longer than a proxy keeps an idle connection (Caddy 2 minutes), or it could send on one that is closing.
_IDLE_SECONDS = 150
_READ_BYTES = 32_768


class _InSmallReads(HttpToolsProtocol):
    """asyncio reads 256 kB at once, which would be 100 MB in flight for 200 tablets that send photos."""

    def connection_made(self, transport: Any) -> None:
        with suppress(AttributeError):
            transport.max_size = _READ_BYTES
        super().connection_made(transport)


def run_app(app: FastAPI, listener: socket.socket, **options: Any) -> None:
    config = uvicorn.Config(
        app,
        loop="app.http.accepting:new_loop",
        http=_InSmallReads,
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=5,
        timeout_keep_alive=_IDLE_SECONDS,
        **options,
    )
    uvicorn.Server(config).run([listener])


def _every(
    seconds: float, larzeh: Installation, *tasks: Callable[[Installation], None], wait_first: bool
) -> None:
    def repeat() -> None:
        time.sleep(seconds if wait_first else 0)
        while True:
            for task in tasks:
                try:
                    task(larzeh)
                except Exception:
                    logging.getLogger(__name__).exception("Work in the background failed")
            time.sleep(seconds)

    threading.Thread(target=repeat, daemon=True).start()


def _back_up_if_due(larzeh: Installation) -> None:
    back_up_if_due(larzeh, now())


def begin_serving(larzeh: Installation, address: str, to_open: str | None = None) -> None:
    """`to_open` is the address at which this computer's browser should show it."""
    start_logging(larzeh.settings.log)
    say("Larzeh is at {address}, with its data in {folder}", address=address, folder=larzeh.settings.data)
    if secret := open_setup(larzeh):
        say("Open this one-time link to create the administrator:")
        tell(f"  {to_open or address}/setup/{secret}")
    _every(_JOBS_SOUGHT_SECONDS, larzeh, restart_interrupted, wait_first=False)
    _every(_TIDY_SECONDS, larzeh, sweep_failed, drop_old_files, _back_up_if_due, wait_first=True)
    if to_open:
        page = f"{to_open}/setup/{secret}" if secret else to_open
        threading.Thread(target=webbrowser.open, args=(page,), daemon=True).start()


def serve_plain(larzeh: Installation, host: str, port: int, open_browser: bool = False) -> None:
    with listen(host, port) as listener:
        shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        address = f"http://{shown}:{listener.getsockname()[1]}"
        begin_serving(larzeh, address, address if open_browser else None)
        run_app(create_app(larzeh), listener)
