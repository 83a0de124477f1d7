"""A lock for which no one waits for ever."""

import threading

from app.problems import Problem


class Turn:
    def __init__(self, at_once: int = 1, wait_seconds: float = 300) -> None:
        self._places = threading.Lock() if at_once == 1 else threading.Semaphore(at_once)
        self.wait_seconds = wait_seconds

    def __enter__(self) -> None:
        if not self._places.acquire(timeout=self.wait_seconds):
            raise Problem("busy")

    def __exit__(self, *_: object) -> None:
        self._places.release()
