"""The web application."""

import mimetypes
from importlib.metadata import version

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from app.api import assessments as api_assessments
from app.api import attachments as api_attachments
from app.api import campaigns as api_campaigns
from app.api import companions as api_companions
from app.api import fieldwork as api_fieldwork
from app.api import jobs as api_jobs
from app.api import live_links as api_live_links
from app.api import priorities as api_priorities
from app.api import programmes as api_programmes
from app.api import review as api_review
from app.api import safekeeping as api_safekeeping
from app.api import screenings as api_screenings
from app.api.schemas import PROBLEM, gives
from app.assets import STATIC
from app.http.downloads import ALREADY_COMPRESSED
from app.http.guards import Guards
from app.http.logs import RequestLog
from app.methods.checklists.catalogue import catalogue
from app.problems import Problem
from app.services.installation.folder import Installation
from app.web import (
    accounts,
    assessments,
    buildings,
    campaigns,
    editing,
    fieldwork,
    follow_up,
    guide,
    history,
    importing,
    installation,
    jobs,
    live_links,
    logins,
    maps,
    priorities,
    programmes,
    review,
    screenings,
    server,
    trust,
)
from app.web.errors import answer_failure

_API = (
    api_screenings,
    api_review,
    api_attachments,
    api_assessments,
    api_companions,
    api_priorities,
    api_campaigns,
    api_jobs,
    api_fieldwork,
    api_safekeeping,
    api_programmes,
    api_live_links,
)
_PAGES = (
    installation,
    logins,
    accounts,
    campaigns,
    priorities,
    buildings,
    assessments,
    screenings,
    review,
    importing,
    editing,
    history,
    jobs,
    guide,
    fieldwork,
    server,
    maps,
    programmes,
    follow_up,
    live_links,
)
ROUTERS = [("/api/v1", module.router) for module in _API] + [("", module.router) for module in _PAGES]
ROUTERS.append(("", trust.also_in_the_app))


def bare_app(larzeh: Installation) -> FastAPI:
    # Windows takes these from its registry, where other programs change them; browsers then refuse the files.
    for media_type, suffix in (
        ("text/javascript", ".js"),
        ("text/css", ".css"),
        ("application/json", ".json"),
        ("image/png", ".png"),
        ("font/woff2", ".woff2"),
        ("image/svg+xml", ".svg"),
    ):
        mimetypes.add_type(media_type, suffix)
    app = FastAPI(
        title="Larzeh",
        summary="Rapid seismic screening of buildings under Publication 364",
        version=version("larzeh"),
        openapi_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.larzeh = larzeh
    app.mount("/static", StaticFiles(directory=STATIC))
    for failure in (Problem, RequestValidationError, HTTPException, OSError, Exception):
        app.add_exception_handler(failure, answer_failure)
    app.add_middleware(GZipMiddleware, compresslevel=6, exclude_content_types=ALREADY_COMPRESSED)
    return app


def create_app(larzeh: Installation, lan_port: int | None = None) -> FastAPI:
    """On a local network the server's address can change, and a tablet's app must reach the new one."""
    catalogue()  # A faulty data file stops the start, not a surveyor.
    app = bare_app(larzeh)
    refusals = gives(PROBLEM, "4XX", media_type="application/problem+json")
    for prefix, router in ROUTERS:
        app.include_router(router, prefix=prefix, include_in_schema=bool(prefix), responses=refusals)
    app.add_middleware(Guards, lan_port=lan_port, tile_url=larzeh.settings.tile_url)
    if lan_port:
        # Without credentials: a page from another origin gets in with a token, never with a cookie.
        app.add_middleware(
            CORSMiddleware,
            allow_origin_regex=f"https://[^/]+:{lan_port}",
            allow_methods=["*"],
            allow_headers=["*"],
        )
    app.add_middleware(RequestLog)
    return app
