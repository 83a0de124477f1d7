"""Running the web application over HTTPS on a local network, with a set-up page for tablets."""

import sys
import threading

import segno
from fastapi import FastAPI

from app.cli.common import say
from app.cli.servers import begin_serving, run_app
from app.http.guards import Guards
from app.http.listening import listen
from app.lan.certificates import open_authority
from app.lan.presence import Presence, private_addresses
from app.main import bare_app, create_app
from app.problems import Problem
from app.services.installation.folder import Installation
from app.web import trust


def create_trust_app(larzeh: Installation, presence: Presence) -> FastAPI:
    app = bare_app(larzeh)
    app.state.presence = presence
    app.include_router(trust.router)
    app.add_middleware(Guards)
    return app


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
    with listen(host, port) as listener, listen(host, port and port + 1) as trust_listener:
        port = listener.getsockname()[1]
        with Presence(authority, larzeh.settings.lan_name, host, port) as presence:
            begin_serving(larzeh, f"https://{presence.addresses[0]}:{port}")
            _invite_tablets(presence, trust_listener.getsockname()[1])
            trust_app = create_trust_app(larzeh, presence)
            threading.Thread(target=run_app, args=(trust_app, trust_listener), daemon=True).start()
            run_app(
                create_app(larzeh, lan_port=port), listener, ssl_context_factory=lambda *_: presence.context
            )
