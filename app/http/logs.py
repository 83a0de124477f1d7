"""One JSON object to a line, on standard error. It holds nothing that tells of a user or an answer."""

import json
import logging
import time
import traceback
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from starlette.types import ASGIApp, Message, Receive, Scope, Send

_requests = logging.getLogger("app.requests")


class _JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line: dict[str, Any] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "event": record.getMessage().strip(),
            **getattr(record, "facts", {}),
        }
        if record.exc_info and (error := record.exc_info[1]):
            # Not its message, which may quote what a user sent.
            frames = traceback.extract_tb(error.__traceback__)[-12:]
            line["error"] = type(error).__name__
            line["trace"] = [f"{'/'.join(Path(one.filename).parts[-2:])}:{one.lineno}" for one in frames]
        return json.dumps(line)


def start_logging(log: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_JsonLines())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    _requests.setLevel(logging.INFO if log == "requests" else logging.WARNING)


class RequestLog:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started, status = time.perf_counter(), 500

        async def send_noted(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            await self.app(scope, receive, send_noted)
        finally:
            level = logging.ERROR if status >= 500 else logging.INFO
            if scope["type"] == "http" and _requests.isEnabledFor(level):
                facts = {
                    "method": scope["method"],
                    # The pattern, since a path can hold a username or the set-up secret.
                    "route": getattr(scope.get("route"), "path", None),
                    "status": status,
                    "problem": scope.get("state", {}).get("problem"),
                    "ms": round((time.perf_counter() - started) * 1000),
                }
                _requests.log(level, "request", extra={"facts": facts})
