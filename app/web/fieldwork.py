"""The field form's page and service worker. Neither holds any user's data, so a tablet can keep them."""

import hashlib
import json
import posixpath
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse

from app.assets import STATIC
from app.fields.calculators import CALCULATORS, DERIVED, INPUTS
from app.fields.declaration import FIELDS, WORDING, Field
from app.formats.pictures.photos import MAX_PHOTO_MB
from app.http.caller import Caller
from app.i18n.messages import Text, browser_messages, wording
from app.methods.bands import Bounds
from app.methods.checklists.catalogue import catalogue
from app.methods.expressions import tree
from app.methods.pub364.deficiencies import CONCLUSION_TABLE
from app.methods.screening import METHODS
from app.methods.steel_sections import STEEL_SECTIONS
from app.problems import FAULTS
from app.web.rendering import environment

router = APIRouter()
_CHECKLISTS = "/field-checklists.json"
# The tablet gets these words only within a result, or never.
_WORDED_BY_THE_SERVER = (
    "column",
    "cause",
    "own_kind",
    "calculation_note",
    "warning",
    "remedy",
    "reading",
    "flag",
    "event",
    "era",
    "decision",
)
_OFFLINE_FILES = (
    "css/assessment.css",
    "css/base.css",
    "css/field.css",
    "img/icon*",
    "js/assessments/*.js",
    "js/common/*.js",
    "js/fields/*.js",
    "js/methods/**/*.js",
    "js/sketch/*.js",
    "js/fieldwork/**/*.js",
    "manifest.json",
    "vendor/idb.js",
    "vendor/vazirmatn.woff2",
)
# A tablet fetches these when it first opens a map.
_MAP_FILES = (
    "css/map.css",
    "js/fieldwork/map/*.js",
    "js/maps/backdrop.js",
    "js/maps/streets.js",
    "vendor/leaflet.css",
    "vendor/leaflet.js",
    "vendor/protomaps-leaflet.js",
    "vendor/provinces.json",
)
_STATIC_IMPORT = re.compile(r'^(?:import (?:[^"\n]* from )?|\} from )"([^"]+)";', re.MULTILINE)


def _both(text: Text | None) -> dict[str, str] | None:
    return vars(text) if text else None


def field_definition(field: Field) -> dict[str, Any]:
    return {
        "kind": field.kind,
        "label": _both(field.label),
        "hint": _both(field.hint),
        "choices": [
            {"code": code, "label": _both(choice.label), "hint": _both(choice.hint)}
            for code, choice in field.choices.items()
        ],
        **{
            name: getattr(field, name) for name in ("open", "default", "exact", "length", "range", "decimals")
        },
    }


def _faults_in_scripts() -> list[str]:
    """Only the server finds the others, and the tablet's first load is kept small."""
    scripts = "".join((STATIC / name).read_text("utf-8") for name in _offline_files() if name.endswith(".js"))
    return sorted(set(re.findall(r'(?:BadValue\("|faults\.)(\w+)', scripts)) & FAULTS.keys())


def definition() -> dict[str, Any]:
    """The server's own tables and words, for the scripts to read."""
    return {
        "fields": {name: field_definition(field) for name, field in FIELDS.items()},
        "wording": {
            topic: {code: _both(text) for code, text in words.items()}
            for topic, words in WORDING.items()
            if topic not in _WORDED_BY_THE_SERVER
        },
        "faults": {
            code: {"en": FAULTS[code], "fa": wording(FAULTS[code], "fa")} for code in _faults_in_scripts()
        },
        "messages": browser_messages(),
        "methods": {
            name: {"title": _both(method.title), "systems": method.systems, "table": method.table}
            for name, method in METHODS.items()
        },
        "bounds": Bounds(),
        "maxPhotoMb": MAX_PHOTO_MB,
    }


@cache
def _checklists() -> str:
    inputs = {
        name: vars(one) | {"field": field_definition(one.field), "units": one.units}
        for name, one in INPUTS.items()
    }
    calculators = {
        name: {"title": vars(one.title), "inputs": [each.field.name for each in one.inputs]}
        | {key: getattr(one, key) for key in ("also_for", "fixed", "when", "is_for_masonry")}
        for name, one in CALCULATORS.items()
    }
    derived = {
        name: [[conditions, tree(formula)] for conditions, formula in rules]
        for name, rules in DERIVED.items()
    }
    tables = {"derived": derived, "sections": STEEL_SECTIONS, "conclusion": CONCLUSION_TABLE}
    sheets = catalogue().model_dump(mode="json", exclude={"items": {"__all__": {"finding"}}})
    return json.dumps(
        sheets | {"inputs": inputs, "calculators": calculators} | tables,
        ensure_ascii=False,
        separators=(",", ":"),
    )


def _matching(patterns: Iterable[str]) -> list[str]:
    return sorted(
        path.relative_to(STATIC).as_posix() for pattern in patterns for path in STATIC.glob(pattern)
    )


@cache
def _offline_files() -> list[str]:
    later = _matching(_MAP_FILES)
    return [name for name in _matching(_OFFLINE_FILES) if name not in later]


def _with_imports(*starts: str) -> list[str]:
    found = list(starts)
    for name in found:
        for target in _STATIC_IMPORT.findall((STATIC / name).read_text("utf-8")):
            path = posixpath.join("/static", posixpath.dirname(name), target)
            if (imported := posixpath.normpath(path).removeprefix("/static/")) not in found:
                found.append(imported)
    return found


@cache
def _shell() -> str:
    # Only what the list needs is asked for at once, which keeps the start quick.
    modules = _with_imports("js/fieldwork/main.js", *(f"js/methods/{name}/method.js" for name in METHODS))
    return (
        environment("fa")
        .get_template("fieldwork/field.html")
        .render(definition=definition(), modules=modules, methods=METHODS)
    )


@cache
def _worker() -> str:
    """Any change to the page or its files changes this script, which is how a tablet learns of a release."""
    digest = hashlib.sha256((_shell() + _checklists()).encode())
    for name in (*_offline_files(), *_matching(_MAP_FILES)):
        digest.update((STATIC / name).read_bytes())
    release = {
        "version": digest.hexdigest()[:16],
        "files": [_CHECKLISTS, *(f"/static/{name}" for name in _offline_files())],
        "mapFiles": [f"/static/{name}" for name in _matching(_MAP_FILES)],
    }
    return f"self.RELEASE = {json.dumps(release)};\n" + (STATIC / "js" / "worker.js").read_text(
        encoding="utf-8"
    )


@router.get("/field")
def field_page(caller: Caller) -> Response:
    caller.require("surveyor")
    return HTMLResponse(_shell())


@router.get("/field-worker.js")
def service_worker() -> Response:
    return Response(_worker(), media_type="text/javascript")


@router.get(_CHECKLISTS)
def checklists() -> Response:
    return Response(_checklists(), media_type="application/json")
