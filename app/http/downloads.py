"""A file that is sent while it is being written."""

import asyncio
from collections.abc import Generator

from fastapi.concurrency import run_in_threadpool
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.responses import StreamingResponse
from starlette.middleware.gzip import DEFAULT_EXCLUDED_CONTENT_TYPES
from starlette.types import Message, Receive, Scope, Send

TAR = "application/x-tar"
ALREADY_COMPRESSED = (*DEFAULT_EXCLUDED_CONTENT_TYPES, TAR)


class Download(StreamingResponse):
    """Its chunks hold a snapshot of the database, which a reader that stalls or leaves must give back."""

    def __init__(self, chunks: Generator[bytes, None, None], media_type: str, file_name: str) -> None:
        attached = {"Content-Disposition": f'attachment; filename="{file_name}"'}
        super().__init__(chunks, media_type=media_type, headers=attached)
        self._chunks = chunks

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_in_time(message: Message) -> None:
            async with asyncio.timeout(scope["app"].state.larzeh.settings.stall_seconds):
                await send(message)

        # Pages are worth a better compression; here it would halve the rate.
        quickly = GZipMiddleware(super().__call__, compresslevel=1, exclude_content_types=ALREADY_COMPRESSED)
        try:
            await quickly(scope, receive, send_in_time)
        except* TimeoutError:
            pass  # A reply left unfinished makes the server close the connection.
        finally:
            await run_in_threadpool(self._chunks.close)
