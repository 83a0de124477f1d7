"""Running the web application, over plain HTTP or over HTTPS on a local network."""

import socket
import sys
import threading
from typing import Any

import segno
import uvicorn
from fastapi import FastAPI

from app.cli.common import say, tell
from app.lan.certificates import open_authority
from app.lan.presence import Presence, private_addresses
from app.main import create_app, create_trust_app
from app.problems import Problem
from app.services.installation import Installation
from app.services.users import open_setup


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise Problem("cannot_listen", address=f"{host}:{port}", reason=error.strerror) from None


def _run(app: FastAPI, listener: socket.socket, **options: Any) -> None:
    config = uvicorn.Config(
        app, log_level="warning", server_header=False, timeout_graceful_shutdown=5, **options
    )
    uvicorn.Server(config).run([listener])


def _announce(larzeh: Installation, address: str) -> None:
    say("Larzeh is at {address}, with its data in {folder}", address=address, folder=larzeh.settings.data)
    if secret := open_setup(larzeh):
        say("Open this one-time link to create the administrator:")
        tell(f"  {address}/setup/{secret}")


def serve_plain(larzeh: Installation, host: str, port: int) -> None:
    with _listen(host, port) as listener:
        shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        _announce(larzeh, f"http://{shown}:{listener.getsockname()[1]}")
        _run(create_app(larzeh), listener)


def _invite_tablets(presence: Presence, trust_port: int) -> None:
    trust_page = f"http://{presence.addresses[0]}:{trust_port}/"
    say("On each tablet, and on this computer, first open {address}", address=trust_page)
    segno.make(trust_page, micro=False).terminal(sys.stderr, compact=True, border=2)
    say("The certificate's SHA-256 fingerprint: {fingerprint}", fingerprint=presence.authority.fingerprint)
    if presence.advertised:
        by_name = f"https://{presence.name}:{presence.port}"
        say("Tablets should use {address}", address=by_name)
    say(
        "Reserve {address} for this computer in the router, so that it never changes.",
        address=presence.addresses[0],
    )


def serve_lan(larzeh: Installation, host: str, port: int) -> None:
    if not private_addresses(host):
        raise Problem("not_private", address=host)
    authority = open_authority(larzeh.settings.data / "tls")
    with _listen(host, port) as listener, _listen(host, port and port + 1) as trust_listener:
        port = listener.getsockname()[1]
        with Presence(authority, larzeh.settings.lan_name, host, port) as presence:
            _announce(larzeh, f"https://{presence.addresses[0]}:{port}")
            _invite_tablets(presence, trust_listener.getsockname()[1])
            trust_app = create_trust_app(larzeh, presence)
            threading.Thread(target=_run, args=(trust_app, trust_listener), daemon=True).start()
            _run(create_app(larzeh, lan_port=port), listener, ssl_context_factory=lambda *_: presence.context)
