"""The docs as pages, and the part of the manager's guide that each office page links to."""

import posixpath
import re
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.token import Token

from app.assets import DOCS

# By the start of a page's path; the first that fits.
_SECTIONS = {
    "/dashboard/insights": "follow-the-work",
    "/dashboard/changes": "see-what-has-changed",
    "/dashboard": "read-the-list",
    "/what-if": "change-the-bounds",
    "/imports": "import",
    "/bulk": "assign-and-correct",
    "/buildings": "review",
    "/review": "review",
    "/attention": "review",
    "/screenings": "review",
    "/rescue": "review",
    "/handover": "follow-the-work",
    "/log": "follow-and-undo-long-work",
    "/jobs": "follow-and-undo-long-work",
    "/programmes": "plan-a-programme",
    "/follow-up": "record-what-was-done",
    "/connect": "connect-excel-or-a-map",
    "/server": "keep-it-safe",
    "/component-force": "companion-assessments",
}
_MARKDOWN = MarkdownIt("commonmark").enable("table")


def guide_for(path: str, language: str) -> str:
    section = next((name for start, name in _SECTIONS.items() if path.startswith(start)), "set-up")
    return f"/guide/{'fa/' * (language == 'fa')}manager.md#{section}"


@cache
def guide_pages() -> frozenset[str]:
    return frozenset(file.relative_to(DOCS).as_posix() for file in DOCS.rglob("*.md"))


def _parsed(name: str) -> list[Token]:
    return _MARKDOWN.parse((DOCS / name).read_text(encoding="utf-8"))


def _anchors(tokens: list[Token]) -> list[str]:
    """As a code host names them, so that the docs' own links work."""
    titles = (tokens[index + 1].content for index, token in enumerate(tokens) if token.type == "heading_open")
    return [re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles]


@cache
def rendered(name: str) -> str:
    """The Persian manager's guide has the English one's sections, and takes their anchors."""
    tokens = _parsed(name)
    anchors = _anchors(_parsed("manager.md") if name == "fa/manager.md" else tokens)
    for heading, anchor in zip(
        (token for token in tokens if token.type == "heading_open"), anchors, strict=True
    ):
        heading.attrs["id"] = anchor
    for token in tokens:
        token.children = token.children and [child for child in token.children if child.type != "image"]
        for link in (child for child in token.children or () if child.type == "link_open"):
            target = str(link.attrs["href"]).partition("#")[0]
            # A link into the source code leads nowhere here.
            if (
                target
                and ":" not in target
                and posixpath.normpath(posixpath.join(posixpath.dirname(name), target)) not in guide_pages()
            ):
                del link.attrs["href"]
    return str(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))
