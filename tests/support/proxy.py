"""A proxy on loopback, between the browser and the test's own server, that can misbehave."""

import threading
from contextlib import suppress
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx

_PER_HOP = {"connection", "content-length", "transfer-encoding", "keep-alive"}


@dataclass
class Reply:
    status: int
    body: bytes = b""
    headers: tuple = (("Content-Type", "text/html"),)


@dataclass
class Passing:
    method: str
    path: str
    headers: dict
    body: bytes
    upstream: httpx.Client

    @property
    def is_save(self):
        return self.method == "PUT" and self.path.count("/") == 4

    def forward(self, **headers):
        with self.upstream.stream(
            self.method, self.path, headers=self.headers | headers, content=self.body
        ) as answer:
            return Reply(answer.status_code, b"".join(answer.iter_raw()), tuple(answer.headers.multi_items()))


class _Handler(BaseHTTPRequestHandler):
    def pass_on(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        headers = {
            name.lower(): value for name, value in self.headers.items() if name.lower() not in _PER_HOP
        }
        request = Passing(self.command, self.path, headers, body, self.server.upstream)
        self.server.seen.append(request)
        with suppress(OSError, httpx.HTTPError):
            if reply := self.server.rule(request):
                self.send_response(reply.status)
                for name, value in reply.headers:
                    if name.lower() not in _PER_HOP:
                        self.send_header(name, value)
                self.send_header("Content-Length", str(len(reply.body)))
                self.end_headers()
                self.wfile.write(reply.body)

    do_GET = do_PUT = do_POST = do_DELETE = pass_on

    def log_message(self, *_):
        pass


class Proxy(ThreadingHTTPServer):
    """`rule` takes each request and gives the reply, or None to cut the connection."""

    request_queue_size = 128
    block_on_close = False

    def __init__(self, site):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.upstream = site.client()
        self.seen = []
        self.behave()
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def behave(self):
        self.rule = Passing.forward

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
