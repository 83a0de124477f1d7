"""Security headers, and no writes from another site's page."""

from urllib.parse import urlsplit

from fastapi import Request
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.http.caller import bearer_token, language_of
from app.http.problem_json import problem_response
from app.problems import Problem

_CONTENT_POLICY = (
    "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)
# It takes a password, and neither reads nor sets a cookie.
_TOKEN_ROUTE = "/api/v1/tokens"
_HEADERS = {"X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}


def _is_forged(request: Request) -> bool:
    """Browsers say where a write comes from. A token is never sent by the browser of its own accord."""
    if request.method in ("GET", "HEAD", "OPTIONS") or request.scope["path"] == _TOKEN_ROUTE:
        return False
    if bearer_token(request):
        return False
    if site := request.headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    origin = request.headers.get("origin")
    return origin is not None and urlsplit(origin).netloc != request.headers.get("host")


class Guards:
    def __init__(self, app: ASGIApp, lan_port: int | None = None, tile_url: str | None = None) -> None:
        """The only two ways out of this origin, each for its one page and only if set up."""
        self.app = app
        self.policies = {}
        if lan_port:
            self.policies["/field"] = f"{_CONTENT_POLICY}; connect-src 'self' https://*:{lan_port}"
        if tile_url:
            tiles = urlsplit(tile_url)
            self.policies["/dashboard/map"] = _CONTENT_POLICY.replace(
                "blob:", f"{tiles.scheme}://{tiles.netloc} blob:"
            )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if scope["path"].startswith("/static/"):
                    headers["Cache-Control"] = "no-cache"
                # Policies mean nothing on a page's own scripts, and a tablet fetches some ninety of them.
                if not scope["path"].startswith(("/static/js/", "/static/css/")):
                    headers["Content-Security-Policy"] = self.policies.get(scope["path"], _CONTENT_POLICY)
                    headers["Referrer-Policy"] = "same-origin"
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        request = Request(scope)
        # No name holds a zero byte, and PostgreSQL would refuse to look for one.
        refusal = "not_found" if "\0" in scope["path"] else _is_forged(request) and "cross_site"
        answer = problem_response(Problem(refusal), language_of(request)) if refusal else self.app
        await answer(scope, receive, send_guarded)
