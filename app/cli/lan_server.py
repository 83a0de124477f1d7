"""Running the web application over HTTPS on a local network, with a set-up page for tablets."""

import socket
import sys
import threading
from contextlib import ExitStack

import segno
from fastapi import FastAPI

from app.cli.common import say
from app.cli.servers import begin_serving, run_app
from app.http.guards import Guards
from app.http.listening import listen
from app.lan.certificates import OLD_AUTHORITY, open_authority
from app.lan.presence import Presence, private_addresses
from app.main import bare_app, create_app
from app.problems import Problem
from app.services.installation.folder import Installation
from app.web import trust


def create_trust_app(larzeh: Installation, presence: Presence) -> FastAPI:
    app = bare_app(larzeh)
    app.state.presence = presence
    app.include_router(trust.router)
    app.include_router(trust.also_in_the_app)
    app.add_middleware(Guards)
    return app


def _invite_tablets(presence: Presence) -> None:
    trust_page = presence.trust_page
    say("On each tablet, and on this computer, first open {address}", address=trust_page)
    segno.make(trust_page, micro=False).terminal(sys.stderr, compact=True, border=2)
    say("The certificate's SHA-256 fingerprint: {fingerprint}", fingerprint=presence.authority.fingerprint)
    if presence.authority.root is None:
        say(OLD_AUTHORITY)
    if presence.advertised:
        by_name = f"https://{presence.name}:{presence.port}"
        say("Tablets should use {address}", address=by_name)
    say(
        "Reserve {address} for this computer in the router, so that it never changes.",
        address=presence.addresses[0],
    )


def _in_background(app: FastAPI, listener: socket.socket) -> None:
    threading.Thread(target=run_app, args=(app, listener), daemon=True).start()


def _whole_app(larzeh: Installation, presence: Presence) -> FastAPI:
    app = create_app(larzeh, lan_port=presence.port)
    app.state.presence = presence
    return app


def serve_lan(larzeh: Installation, host: str, port: int, open_browser: bool = False) -> None:
    if not private_addresses(host):
        raise Problem("not_private", address=host)
    authority = open_authority(larzeh.settings.data / "tls")
    with ExitStack() as stack:
        listener, trust_listener = (stack.enter_context(listen(host, port and port + up)) for up in (0, 1))
        presence = Presence(authority, larzeh.settings.lan_name, host, listener.getsockname()[1])
        presence.trust_port = trust_listener.getsockname()[1]
        stack.enter_context(presence)
        to_open = None
        if open_browser:
            own = stack.enter_context(listen("127.0.0.1", port and port + 2))
            to_open = f"http://127.0.0.1:{own.getsockname()[1]}"
            _in_background(_whole_app(larzeh, presence), own)
        begin_serving(larzeh, f"https://{presence.addresses[0]}:{presence.port}", to_open)
        _invite_tablets(presence)
        _in_background(create_trust_app(larzeh, presence), trust_listener)
        run_app(_whole_app(larzeh, presence), listener, ssl_context_factory=lambda *_: presence.context)
