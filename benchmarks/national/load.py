"""Clients that cost little themselves, since they share the cores with the server."""

import http.client
import itertools
import json
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from types import SimpleNamespace
from urllib.parse import quote, urlsplit
from uuid import uuid4

import psutil


class Client:
    def __init__(self, url, token):
        self.connection = http.client.HTTPConnection(urlsplit(url).netloc, timeout=300)
        self.headers = {"Authorization": f"Bearer {token}"}

    def open(self, method, path, body=None):
        self.connection.request(method, quote(path, safe="/?=&,"), body, self.headers)
        return self.connection.getresponse()

    def timed(self, method, path, body=None):
        """Whether it succeeded, and its seconds."""
        started = time.perf_counter()
        try:
            response = self.open(method, path, body)
            response.read()
        except (OSError, http.client.HTTPException):
            self.connection.close()
            return False, time.perf_counter() - started
        return response.status in (200, 201), time.perf_counter() - started


def put(body, screening_id=None):
    return (
        "PUT",
        f"/api/v1/screenings/{screening_id or uuid4()}",
        json.dumps(body, ensure_ascii=False).encode(),
    )


def run_clients(urls, token, requests_of_each):
    """Each client sends its requests in turn. Gives the failures, each one's seconds, and the total."""

    def work(url, requests):
        client = Client(url, token)
        return [client.timed(*request) for request in requests]

    started = time.perf_counter()
    with ThreadPoolExecutor(len(requests_of_each)) as pool:
        results = [one for some in pool.map(work, itertools.cycle(urls), requests_of_each) for one in some]
    return (
        sum(not ok for ok, _ in results),
        [seconds for _, seconds in results],
        time.perf_counter() - started,
    )


def percentile_95(seconds):
    return sorted(seconds)[-(len(seconds) // 20) - 1] * 1000


@contextmanager
def peak_memory(pid):
    """The resident MiB of a process, and of its largest child, sampled 5 times a second."""
    process, peak, done = psutil.Process(pid), SimpleNamespace(own=0, child=0), threading.Event()

    def watch():
        while not done.wait(0.2):
            with suppress(psutil.Error):
                peak.own = max(peak.own, process.memory_info().rss >> 20)
                peak.child = max([peak.child, *(one.memory_info().rss >> 20 for one in process.children())])

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield peak
    finally:
        done.set()
        watcher.join()
