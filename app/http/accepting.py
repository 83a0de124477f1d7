"""An event loop that goes on accepting connections on Windows.

When a client resets its connection just before it is accepted, asyncio's own closes the listening socket
for good. The other loop that Windows has can serve only 512 sockets.
"""

import asyncio
import socket
import sys
from collections.abc import Awaitable, Callable
from typing import Any

_PAUSE_SECONDS = 0.01


async def next_client(accept: Callable[[socket.socket], Awaitable[Any]], listener: socket.socket) -> Any:
    """A client that has gone shows as one of many errors, so only a closed listener ends it."""
    while True:
        try:
            return await accept(listener)
        except OSError:
            if listener.fileno() < 0:
                raise
        await asyncio.sleep(_PAUSE_SECONDS)


def _report(loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
    """asyncio would log each such client as a failure."""
    if not (isinstance(context.get("exception"), OSError) and "accept_coro" in repr(context.get("future"))):
        loop.default_exception_handler(context)


def new_loop() -> asyncio.AbstractEventLoop:
    if sys.platform == "win32":

        class Persevering(asyncio.IocpProactor):
            def accept(self, listener: socket.socket) -> asyncio.Future[Any]:
                return loop.create_task(next_client(super().accept, listener))

        loop = asyncio.ProactorEventLoop(Persevering())
        loop.set_exception_handler(_report)
        return loop
    return asyncio.new_event_loop()
