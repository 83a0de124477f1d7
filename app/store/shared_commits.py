"""Writes that arrive together share one transaction, and so one wait for the disk."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager
from typing import Any, NamedTuple

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session

Work = Callable[[Session, list[Any]], list[Any]]
Transaction = Callable[[], AbstractContextManager[Session]]
_MOST_TOGETHER = 100
_MOST_WAITING_ALONE = 6
_ATTEMPTS = 4
_DEADLOCK = "40P01"


class _Request(NamedTuple):
    work: Work
    item: Any
    future: Future[Any]


def _lost_a_race(error: Exception) -> bool:
    """Another process made the same row first, or the two each waited for the other's."""
    cause = getattr(error.__cause__, "orig", None)
    return isinstance(error, IntegrityError) or getattr(cause, "sqlstate", None) == _DEADLOCK


def _commit(transaction: Transaction, requests: list[_Request]) -> None:
    with transaction() as session:
        results = requests[0].work(session, [request.item for request in requests])
    for request, result in zip(requests, results, strict=True):
        request.future.set_result(result)


class SharedCommits:
    """If the shared transaction fails, each write gets one of its own, so none fails for another's fault."""

    def __init__(self, together: Transaction, alone: Transaction) -> None:
        self._together, self._alone = together, alone
        self._waiting: deque[_Request] = deque()
        self._writer = ThreadPoolExecutor(1)
        self._lone_writers = ThreadPoolExecutor(_MOST_WAITING_ALONE)

    def submit(self, work: Work, item: Any) -> Future[Any]:
        future: Future[Any] = Future()
        # A caller that goes away must not cancel it under the others.
        future.set_running_or_notify_cancel()
        self._waiting.append(_Request(work, item, future))
        self._writer.submit(self._write_waiting)
        return future

    def _write_waiting(self) -> None:
        if not self._waiting:
            return
        requests = [self._waiting.popleft()]
        while self._waiting and self._waiting[0].work is requests[0].work and len(requests) < _MOST_TOGETHER:
            requests.append(self._waiting.popleft())
        try:
            _commit(self._together, requests)
        except Exception:
            for request in requests:
                self._write_later(request)

    def _write_later(self, request: _Request) -> None:
        try:
            self._lone_writers.submit(self._write_alone, request)
        except RuntimeError:  # Python is exiting, and starts no more threads.
            self._write_alone(request)

    def _write_alone(self, request: _Request) -> None:
        for attempts_left in reversed(range(_ATTEMPTS)):
            try:
                _commit(self._alone, [request])
            except Exception as error:
                if attempts_left and _lost_a_race(error):
                    continue
                request.future.set_exception(error)
            return

    def close(self) -> None:
        self._writer.shutdown()
        self._lone_writers.shutdown()
