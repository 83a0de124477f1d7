"""Templates, with each language's own words and number formats."""

from functools import cache, partial
from typing import Any
from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from app.assets import TEMPLATES
from app.fields.declaration import FIELDS, WORDING
from app.fields.item_wording import reason_lines, slot_title
from app.fields.results import priority_sentence, vulnerability
from app.fields.showing import column_label, key_label, shown_value
from app.http.caller import language_of
from app.i18n import display
from app.i18n.messages import N_, translator
from app.methods.bands import BANDS
from app.methods.checklists.catalogue import catalogue
from app.methods.priority import DECISIONS, PRIORITIES
from app.methods.screening import METHODS
from app.services.buildings.filters import group_label, group_value
from app.services.buildings.lookalikes import lookalike_text
from app.services.campaigns.job_wording import bounds_in_words, entry_text
from app.services.campaigns.own_fields import own_fields
from app.services.priorities.charts import legend_of
from app.services.safekeeping.daily import warnings_for
from app.services.screenings.undoing import can_cancel, can_undo
from app.store.tables import Campaign, now
from app.web.forms import NOTICE_COOKIE, form_token
from app.web.guide_pages import guide_for
from app.web.notices import read_notice

_REMEMBERED_SECONDS = 365 * 24 * 3600
ROLE_NAMES = {
    "viewer": N_("Viewer"),
    "surveyor": N_("Surveyor"),
    "manager": N_("Manager"),
    "admin": N_("Administrator"),
}


def link(path: str, *parameters: dict[str, Any], **more: Any) -> str:
    """Later parameters replace earlier ones, and None drops one."""
    merged = {name: value for group in (*parameters, more) for name, value in group.items()}
    query = urlencode({name: value for name, value in merged.items() if value is not None}, doseq=True)
    return f"{path}?{query}" if query else path


@cache
def environment(language: str) -> Environment:
    gettext = translator(language)

    def campaign_name(campaign: Campaign) -> str:
        return gettext("Default campaign") if campaign.is_default else campaign.name

    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    jinja.globals |= {
        "_": gettext,
        "language": language,
        "word": lambda topic, code: WORDING[topic][code](language),
        "label": partial(key_label, language=language),
        "shown": partial(shown_value, language=language),
        "slot_title": partial(slot_title, language=language),
        "priority_sentence": partial(priority_sentence, language=language),
        "legend_of": partial(legend_of, language=language),
        "reason_lines": partial(reason_lines, language=language),
        "vulnerability": partial(vulnerability, language=language),
        "lookalike_text": partial(lookalike_text, language=language),
        "campaign_name": campaign_name,
        "column_label": partial(column_label, language=language),
        "group_label": partial(group_label, language=language),
        "group_value": partial(group_value, language=language),
        "entry_text": partial(entry_text, language=language),
        "bounds_in_words": partial(bounds_in_words, language=language),
        "guide_for": partial(guide_for, language=language),
        "link": link,
        "can_undo": can_undo,
        "can_cancel": can_cancel,
        "own_fields": own_fields,
        "WORDING": WORDING,
        "FIELDS": FIELDS,
        "COMPANIONS": catalogue().companions,
        "BANDS": BANDS,
        "PRIORITIES": PRIORITIES,
        "DECISIONS": DECISIONS,
        "METHODS": METHODS,
        "ROLE_NAMES": ROLE_NAMES,
    }
    for formatter in (
        display.number,
        display.share,
        display.tenths,
        display.year,
        display.day,
        display.instant,
    ):
        jinja.filters[formatter.__name__] = partial(formatter, language=language)
    return jinja


def page(request: Request, template: str, status: int = 200, **context: Any) -> HTMLResponse:
    """Always a whole page: htmx picks its part out of it, so Back and reload never meet a fragment."""
    notice = read_notice(request)
    actor, larzeh = getattr(request.state, "actor", None), request.app.state.larzeh
    html = (
        environment(language_of(request))
        .get_template(template)
        .render(
            path=request.url.path,
            actor=actor,
            server_warnings=warnings_for(larzeh, now()) if actor and actor.role == "admin" else [],
            zone=larzeh.settings.timezone,
            form_token=form_token(request),
            notice=notice,
            **context,
        )
    )
    response = HTMLResponse(html, status)
    if notice:
        response.delete_cookie(NOTICE_COOKIE)
    for cookie, value in getattr(request.state, "remembered", {}).items():
        response.set_cookie(cookie, value, max_age=_REMEMBERED_SECONDS, httponly=True)
    return response
