"""Page one: the visual evaluation sheet."""

from app.fields.declaration import FIELDS, Code
from app.fields.parts import SKETCHES
from app.fields.results import vulnerability
from app.fields.showing import key_label
from app.formats.pdf.documents import Block, cell, typed
from app.i18n.display import left_to_right
from app.methods.pub364.table import SYSTEMS, TABLE
from app.methods.result import Result
from app.services.reports.writer import Writer
from app.services.screenings.views import PhotoView

_IDENTITY = (
    ("name",),
    ("operator", "ref"),
    ("province", "city"),
    ("address",),
    ("postal_code", "registration_plate"),
    ("block", "occupants"),
    ("design_year", "construction_year"),
    ("storeys", "basement_storeys"),
    ("design_use", "current_use"),
    ("floor_area_m2", "added_area_m2"),
    ("drawings", "height_m"),
    ("latitude", "longitude"),
    ("visit_date", "surveyor"),
)
_TICKED = ("roof_type", "importance_group", "soil_type", "hazard_zone", "falling_hazards")
REMARKS_ON_FORM = 300
# By the first word of a row of the score table.
_ANSWERS_OF_TERMS = {
    "mid": ("storeys",),
    "high": ("storeys",),
    "vertical": ("vertical_irregularity",),
    "plan": ("plan_irregularity",),
    "code": ("design_year", "construction_year", "code_edition"),
    "soil": ("soil_type",),
    "unsupervised": ("supervised",),
}


def asterisk(writer: Writer, *names: str) -> str:
    """Several candidates, and soil that had to be assumed, are estimates without being marked."""
    answers = writer.assessment.answers
    estimated = {*answers.get("estimated", [])}
    estimated |= {name for name in ("system_x", "system_y") if len(answers.get(name, [])) > 1}
    estimated |= {"soil_type"} if "soil_assumed" in writer.assessment.view.result.notes else set()
    estimated |= {"roof_type"} if "roof_assumed" in writer.assessment.view.result.notes else set()
    return " *" if estimated.intersection(names) else ""


def _identity(writer: Writer) -> list[Block]:
    def value(name: str) -> str:
        isolate = left_to_right if FIELDS[name].kind == "decimal" else typed
        return isolate(writer.value(name)) + asterisk(writer, name)

    return [
        {"label": key_label(name, writer.language), "value": value(name), "span": 2 // len(row)}
        for row in _IDENTITY
        for name in row
    ]


def _options(writer: Writer, name: str) -> Block:
    field, value = FIELDS[name], writer.assessment.answers.get(name)
    chosen: list[Code] = value if isinstance(value, list) else list(filter(None, [value]))
    labels = {code: choice.label(writer.language) for code, choice in field.choices.items()}
    labels |= {code: typed(code) for code in chosen if code not in labels}
    return {
        "label": key_label(name, writer.language) + asterisk(writer, name),
        "choices": [{"label": text, "chosen": code in chosen} for code, text in labels.items()],
    }


def term_title(writer: Writer, term: str, is_applied: bool) -> str:
    """Of rows that exclude each other, only the one that applies is marked. An estimated "no" is too."""
    family = term.partition("_")[0]
    is_marked = is_applied or family in ("vertical", "plan", "unsupervised")
    has_kinds = is_applied and f"{family}_kinds" in writer.assessment.answers
    kinds = f" ({writer.value(f'{family}_kinds')})" if has_kinds else ""
    return (
        writer.word("term", term) + kinds + asterisk(writer, *_ANSWERS_OF_TERMS.get(family, ())) * is_marked
    )


def systems_in_words(writer: Writer) -> list[str]:
    answers = writer.assessment.answers
    if not answers.get("system_y"):
        return [writer.value("system_x") + asterisk(writer, "system_x")]
    return [
        f"{writer.word('direction', axis)}: {writer.value(name)}{asterisk(writer, name)}"
        for axis, name in (("x", "system_x"), ("y", "system_y"))
    ]


def score_line(title: str, texts: list[str], circled: list[bool]) -> list[Block]:
    return [
        {"text": text, "circled": ring} for text, ring in zip([title, *texts], [False, *circled], strict=True)
    ]


def bounds_text(writer: Writer) -> str:
    bounds = writer.assessment.view.bounds._asdict()
    return left_to_right(
        "   ".join(f"{name.upper()} = {writer.points(value)}" for name, value in bounds.items())
    )


def range_text(writer: Writer, result: Result) -> str | None:
    ends = (writer.points(result.score_min or 0), writer.say("to"), writer.points(result.score_max or 0))
    return " ".join((writer.say("Range:"), *ends)) if result.score_min != result.score_max else None


def _scores(writer: Writer) -> list[list[Block]]:
    result = writer.assessment.view.result
    sums = {one.system: one for one in result.sums}

    heading = key_label("system_x", writer.language) + asterisk(writer, "system_x", "system_y")
    rows = [score_line(heading, SYSTEMS, [system in sums for system in SYSTEMS])]
    for term, cells in TABLE["terms"].items():
        applied = [system in sums and term in sums[system].terms for system in SYSTEMS]
        rows.append(
            score_line(term_title(writer, term, any(applied)), list(map(writer.points, cells)), applied)
        )
    totals = [writer.points(sums[system].total) if system in sums else "" for system in SYSTEMS]
    return [
        *rows,
        score_line(writer.say("Score S"), totals, [system == result.governing_system for system in SYSTEMS]),
    ]


def _result(writer: Writer) -> list[Block]:
    view = writer.assessment.view
    result = view.result
    if result.band is None or result.score is None:
        missing = writer.say("Missing: {names}", names=writer.labels(result.missing))
        why = writer.word("reason", result.reason) if result.reason else missing
        return [
            cell(writer.say("No score"), *systems_in_words(writer), bold=True),
            cell(writer.word("outcome", result.outcome)),
            cell(why),
        ]
    band = vulnerability(result.band, writer.language)
    needed = writer.say("Yes") if result.needs_qualitative else writer.say("No")
    return [
        cell(
            f"{left_to_right(f'S = {writer.points(result.score)}')}    {band}",
            range_text(writer, result),
            tone=result.band,
            bold=True,
        ),
        cell(bounds_text(writer), writer.word("next_step", result.next_step or "")),
        cell(f"{writer.say('Needs qualitative evaluation:')} {needed}"),
    ]


def form_photos(writer: Writer) -> tuple[PhotoView | None, PhotoView | None]:
    """The photo of the building, and that of a paper sketch if no plan was drawn."""
    photos = [photo for photo in writer.assessment.view.photos if not photo.item]
    on_paper = [
        photo for photo in photos if photo.is_sketch and "sketch_plan" not in writer.assessment.answers
    ]
    return next((photo for photo in photos if not photo.is_sketch), None), next(iter(on_paper), None)


def _absent(writer: Writer, reason_field: str) -> Block:
    return {
        "layers": [],
        "caption": f"{key_label(reason_field, writer.language)}: {typed(writer.value(reason_field))}",
    }


def visual_form(writer: Writer) -> Block:
    answers = writer.assessment.answers
    photo, on_paper = form_photos(writer)
    sketches = [writer.photo(on_paper, writer.word("part", "sketch_plan"))] if on_paper else []
    sketches += [writer.sketch(key) for key in SKETCHES if key in answers]
    remarks = " ".join(writer.value("remarks").split())
    opening = typed(remarks[:REMARKS_ON_FORM])
    if len(remarks) > REMARKS_ON_FORM:
        opening = writer.say("{start}… (in full on the next page)", start=opening)
    return {
        "subtitle": writer.say(
            "Visual evaluation sheet of Publication 364. An asterisk marks an estimated value."
        ),
        "identity": _identity(writer),
        "photo": writer.photo(photo) if photo else _absent(writer, "no_photo_reason"),
        "sketches": sketches or [_absent(writer, "no_sketch_reason")],
        "options": [_options(writer, name) for name in _TICKED],
        "scores": _scores(writer),
        "result": _result(writer),
        "remarks": {"label": key_label("remarks", writer.language), "value": opening},
        "signature": [
            cell(key_label("surveyor", writer.language), writer.text("surveyor")),
            cell(writer.say("Signature and date")),
        ],
    }
