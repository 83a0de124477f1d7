"""The server's socket."""

import socket

from app.problems import Problem


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise Problem("cannot_listen", address=f"{host}:{port}", reason=error.strerror) from None
    # asyncio does not set it on a socket made this way, and each reply's body would wait 40 ms for an ACK.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
