"""Importing a list, with a preview."""

import re
from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Depends, Request, Response

from app.formats.cells import MAX_TABLE_MB
from app.formats.workbooks import template_chunks
from app.http.caller import Caller, Language, Larzeh
from app.http.downloads import Download
from app.services.campaigns.managing import list_campaigns
from app.services.exporting.export_files import FORMATS
from app.services.importing import jobs
from app.web.forms import Form, SignedForm, go_to, upload_form
from app.web.rendering import page

router = APIRouter(prefix="/imports")


@router.get("")
def imports_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    recent = jobs.recent_imports(larzeh, caller)
    return page(
        request,
        "importing/imports.html",
        recent=recent,
        campaigns=list_campaigns(larzeh, caller),
        limit=MAX_TABLE_MB,
    )


@router.get("/template.xlsx")
def template(caller: Caller, language: Language) -> Response:
    caller.require("manager")
    return Download(template_chunks(language), FORMATS["xlsx"].media_type, "larzeh-template.xlsx")


@router.post("")
def upload(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    form: Annotated[Form, Depends(upload_form("manager", MAX_TABLE_MB))],
) -> Response:
    file = form.file("file")
    return go_to(
        request,
        f"/imports/{jobs.upload_table(larzeh, caller, form['campaign'], file.filename or '', file.file).id}",
    )


@router.get("/{import_id}")
def import_page(request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID) -> Response:
    job = jobs.get_import(larzeh, caller, str(import_id))
    [campaign] = [one for one in list_campaigns(larzeh, caller) if one.id == job.campaign_id]
    return page(request, "importing/import.html", job=job, running=jobs.is_running(job), campaign=campaign)


@router.post("/{import_id}/columns")
def map_columns(
    request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID, form: SignedForm
) -> Response:
    mapping = {
        found[1]: form[name] for name in form.data if (found := re.fullmatch("column_([0-9]{1,4})", name))
    }
    jobs.check_again(larzeh, caller, str(import_id), mapping)
    return go_to(request, f"/imports/{import_id}")


@router.post("/{import_id}/store")
def store(request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID, form: SignedForm) -> Response:
    jobs.confirm_import(larzeh, caller, str(import_id), skip_faulty=bool(form["skip"]))
    return go_to(request, f"/imports/{import_id}")
