"""Decoding in a short-lived process, one at a time, which gives its memory back and can die alone."""

import subprocess
import sys
import threading
from collections.abc import Callable

_SECONDS = 120
_MOST_MEMORY = 2 * 1024**3
_turn = threading.Lock()


def decode_apart(module: str, content: bytes) -> bytes:
    """Run a module that calls `serve_decoding`. Raises `subprocess.SubprocessError` if it fails."""
    with _turn:
        command = [sys.executable, "-P", "-m", module]
        return subprocess.run(
            command, input=content, capture_output=True, check=True, timeout=_SECONDS
        ).stdout


def serve_decoding(decode: Callable[[bytes], bytes]) -> None:
    if sys.platform == "linux":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        if soft == resource.RLIM_INFINITY or soft > _MOST_MEMORY:
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, hard))
    sys.stdout.buffer.write(decode(sys.stdin.buffer.read()))
