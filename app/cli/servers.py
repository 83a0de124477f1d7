"""Running the web application."""

import logging
import socket
import threading
import time
from typing import Any

import uvicorn
from fastapi import FastAPI

from app.cli.common import say, tell
from app.http.listening import listen
from app.http.logs import start_logging
from app.main import create_app
from app.services.accounts.users import open_setup
from app.services.buildings.rebanding import finish_rebanding
from app.services.importing.storing import sweep_abandoned
from app.services.installation.folder import Installation

_TIDY_SECONDS = 60


def run_app(app: FastAPI, listener: socket.socket, **options: Any) -> None:
    config = uvicorn.Config(
        app, log_config=None, access_log=False, server_header=False, timeout_graceful_shutdown=5, **options
    )
    uvicorn.Server(config).run([listener])


def _finish_interrupted_work(larzeh: Installation) -> None:
    """Of this server before a crash, or of any other process."""
    while True:
        try:
            finish_rebanding(larzeh)
            sweep_abandoned(larzeh)
        except Exception:
            logging.getLogger(__name__).exception("Interrupted work could not be finished")
        time.sleep(_TIDY_SECONDS)


def begin_serving(larzeh: Installation, address: str) -> None:
    start_logging(larzeh.settings.log)
    say("Larzeh is at {address}, with its data in {folder}", address=address, folder=larzeh.settings.data)
    if secret := open_setup(larzeh):
        say("Open this one-time link to create the administrator:")
        tell(f"  {address}/setup/{secret}")
    threading.Thread(target=_finish_interrupted_work, args=(larzeh,), daemon=True).start()


def serve_plain(larzeh: Installation, host: str, port: int) -> None:
    with listen(host, port) as listener:
        shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        begin_serving(larzeh, f"http://{shown}:{listener.getsockname()[1]}")
        run_app(create_app(larzeh), listener)
