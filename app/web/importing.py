"""Importing a list, with a preview."""

import io
import json
import re
from collections.abc import Callable
from functools import partial
from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Depends, Request, Response

from app.fields.declaration import Values
from app.formats.sheets.opening import MAX_TABLE_MB
from app.formats.tables.cell_reading import field_for
from app.formats.tables.headings import TARGETS
from app.formats.tables_out.workbooks import template_chunks
from app.http.caller import Caller, Language, Larzeh, language_of
from app.http.downloads import Download
from app.http.filtering import PageNumber
from app.i18n.messages import translate
from app.problems import Problem
from app.services.campaigns.managing import list_campaigns
from app.services.exporting.export_files import FORMATS
from app.services.importing import choices, jobs, wording
from app.services.importing.refused_rows import refused_workbook
from app.services.jobs.log import read_job
from app.services.screenings.undoing import begin_undo, left_by_undoing
from app.store.tables import ImportJob
from app.web.forms import Form, SignedForm, go_to, upload_form
from app.web.jobs import start_and_wait
from app.web.remembered import CAMPAIGN_COOKIE, chosen_campaign, remember
from app.web.rendering import page

router = APIRouter(prefix="/imports")


@router.get("")
def imports_page(request: Request, larzeh: Larzeh, caller: Caller, page_number: PageNumber = 1) -> Response:
    return page(
        request,
        "importing/imports.html",
        recent=jobs.recent_imports(larzeh, caller, (page_number - 1) * jobs.JOBS_LISTED),
        campaigns=list_campaigns(larzeh, caller),
        in_view=chosen_campaign(request, larzeh, caller),
        is_remembered=CAMPAIGN_COOKIE in request.cookies,
        limit=MAX_TABLE_MB,
        page_number=page_number,
        page_size=jobs.JOBS_LISTED,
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
    """A file, or rows that were pasted from a spreadsheet."""
    if form["pasted"].strip() and not getattr(form.data.get("file"), "filename", ""):
        name, content = (
            translate("Pasted rows", language_of(request)),
            io.BytesIO(form["pasted"].encode(errors="replace")),
        )
        job = jobs.upload_table(larzeh, caller, form["campaign"], name, content)
    else:
        file = form.file("file")
        job = jobs.upload_table(larzeh, caller, form["campaign"], file.filename or "", file.file)
    return go_to(request, f"/imports/{job.id}")


@router.get("/{import_id}")
def import_page(request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID) -> Response:
    job, language = jobs.get_import(larzeh, caller, str(import_id)), language_of(request)
    [campaign] = [one for one in list_campaigns(larzeh, caller) if one.id == job.campaign_id]
    remember(request, CAMPAIGN_COOKIE, campaign.id)
    latest = read_job(larzeh, caller, job.job.undo_id).entry if job.job.undo_id else job.job
    return page(
        request,
        "importing/import.html",
        job=job,
        running=latest if latest.is_running else None,
        campaign=campaign,
        undone=job.job.details.get("undone", {}),
        left=left_by_undoing(larzeh, caller, job.job),
        TARGETS=TARGETS,
        field_for=field_for,
        target_label=partial(wording.target_label, language=language),
        move_text=partial(wording.move_text, language=language),
        result_text=partial(wording.result_text, language=language),
    )


def _numbered(form: Form, prefix: str) -> list[str]:
    return [found[1] for name in form.data if (found := re.fullmatch(f"{prefix}_([0-9]{{1,5}})", name))]


@router.post("/{import_id}/columns")
def map_columns(
    request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID, form: SignedForm
) -> Response:
    mapping = {index: form[f"column_{index}"] for index in _numbered(form, "column")}
    jobs.check_again(larzeh, caller, str(import_id), mapping)
    return go_to(request, f"/imports/{import_id}", part="hx-target" in request.headers)


def _change_in(form: Form) -> Callable[[ImportJob], Values]:
    match form["part"]:
        case "values":
            typed = {
                int(one): (form[f"value_{one}"], bool(form[f"estimated_{one}"]))
                for one in _numbered(form, "value")
            }
            return partial(choices.with_values_placed, typed)
        case "constants":
            names = [name.removeprefix("constant_") for name in form.data if name.startswith("constant_")]
            given = {name: (form[f"constant_{name}"], bool(form[f"estimated_{name}"])) for name in names}
            return partial(choices.with_constants, given, form["added"])
        case "layout":
            orders = {name: form[name] for name in ("date_order", "thousands_mark")}
            return partial(choices.with_layout, form.all("sheet"), form["header_row"], orders)
    return lambda _: {}


@router.post("/{import_id}/mapping")
def change_mapping(
    request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID, form: SignedForm
) -> Response:
    """One `part` of it: its values, its constants or its layout. With none, it starts afresh."""
    jobs.change_mapping(larzeh, caller, str(import_id), _change_in(form))
    return go_to(request, f"/imports/{import_id}", part="hx-target" in request.headers)


@router.get("/{import_id}/mapping.json")
def download_mapping(larzeh: Larzeh, caller: Caller, import_id: UUID) -> Response:
    mapping = choices.whole_mapping(jobs.get_import(larzeh, caller, str(import_id)))
    attached = {"Content-Disposition": 'attachment; filename="larzeh-mapping.json"'}
    return Response(
        json.dumps(mapping, ensure_ascii=False, indent=2), media_type="application/json", headers=attached
    )


@router.get("/{import_id}/refused.xlsx")
def download_refused(larzeh: Larzeh, caller: Caller, language: Language, import_id: UUID) -> Response:
    job = jobs.get_import(larzeh, caller, str(import_id))
    if not job.refused_hash:
        raise Problem("not_found")
    chunks = refused_workbook(larzeh.files.path(job.refused_hash), language)
    return Download(chunks, FORMATS["xlsx"].media_type, "larzeh-refused-rows.xlsx")


@router.post("/{import_id}/undo")
def undo(request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID, _form: SignedForm) -> Response:
    stored = jobs.get_import(larzeh, caller, str(import_id)).job
    start_and_wait(request, larzeh, [begin_undo(larzeh, caller, stored.id)])
    return go_to(request, f"/imports/{import_id}")


@router.post("/{import_id}/store")
def store(request: Request, larzeh: Larzeh, caller: Caller, import_id: UUID, form: SignedForm) -> Response:
    jobs.confirm_import(larzeh, caller, str(import_id), skip_faulty=bool(form["skip"]))
    return go_to(request, f"/imports/{import_id}")
