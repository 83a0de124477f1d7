"""Decoding in a short-lived process, one at a time, which gives its memory back and can die alone."""

import subprocess
import sys
from collections.abc import Callable
from typing import IO

from app.turns import Turn

_SECONDS = 120
_MOST_MEMORY = 2 * 1024**3
_turn = Turn()


def decode_apart(module: str, content: bytes, output: IO[bytes] | None = None, turn: Turn = _turn) -> bytes:
    """Run a module that decodes its standard input. Raises `subprocess.SubprocessError` if it fails.

    What it writes is returned, or else goes to the file `output`.
    """
    with turn:
        command = [sys.executable, "-P", "-m", module]
        return (
            subprocess.run(
                command,
                input=content,
                check=True,
                timeout=_SECONDS,
                stdout=output or subprocess.PIPE,
                stderr=subprocess.PIPE,
            ).stdout
            or b""
        )


def limit_memory() -> None:
    if sys.platform == "linux":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        if soft == resource.RLIM_INFINITY or soft > _MOST_MEMORY:
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, hard))


def serve_decoding(decode: Callable[[bytes], bytes]) -> None:
    limit_memory()
    sys.stdout.buffer.write(decode(sys.stdin.buffer.read()))
