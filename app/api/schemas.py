"""OpenAPI descriptions, from the same declaration by which `app.fields` reads the bodies."""

from collections.abc import Iterable
from typing import Any

from app.fields.calculators import Input
from app.fields.declaration import FIELDS, WORDING, Field
from app.methods.bands import BANDS
from app.methods.masonry.table import CLASSES
from app.methods.priority import PRIORITIES
from app.methods.result import OUTCOMES

Schema = dict[str, Any]
UUID: Schema = {"type": "string", "format": "uuid"}
BINARY: Schema = {"type": "string", "format": "binary"}
_TEXT: Schema = {"type": "string"}
_NUMBER: Schema = {"type": "number"}
_INTEGER: Schema = {"type": "integer"}


def nullable(schema: Schema) -> Schema:
    return {"anyOf": [schema, {"type": "null"}]}


def array_of(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _field_schema(field: Field) -> Schema:
    choice = (
        {"type": "string", "examples": list(field.choices)} if field.open else {"enum": list(field.choices)}
    )
    limits = {"minimum": field.range[0], "maximum": field.range[1]}
    by_kind: dict[str, Schema] = {
        "integer": _INTEGER | limits,
        "decimal": _NUMBER | limits,
        "year": _INTEGER | {"examples": [1375]},
        "date": _TEXT | {"format": "date"},
        "yes_no": {"type": "boolean"},
        "choice": choice,
        "choices": array_of(choice),
    }
    return nullable(by_kind.get(field.kind, _TEXT | {"maxLength": field.length})) | {"title": field.label.en}


def inputs_schema(inputs: Iterable[Input]) -> Schema:
    return {one.name: array_of(_NUMBER) if one.is_list else _field_schema(one.field) for one in inputs}


def object_of(*groups: Schema) -> Schema:
    return {"type": "object", "properties": {name: one for group in groups for name, one in group.items()}}


ANSWERS = {name: _field_schema(field) for name, field in FIELDS.items()}
RESULT: Schema = {
    "outcome": {"enum": list(OUTCOMES)},
    **{name: nullable(_NUMBER) for name in ("score", "score_min", "score_max")},
    "band": nullable({"enum": list(BANDS)}),
    "next_step": nullable({"enum": list(WORDING["next_step"])}),
    **{name: nullable(_TEXT) for name in ("governing_system", "problem", "reason")},
    "verify": array_of(_TEXT),
    "vulnerability_class": nullable({"enum": list(CLASSES)}),
    "masonry_score": nullable(_NUMBER),
    "priority": {"enum": list(PRIORITIES)},
    **dict.fromkeys(("priority_basis", "priority_reason"), _TEXT),
}
CAMPAIGN: Schema = {"campaign": _TEXT | {"description": "Its name or id; the default campaign if absent."}}
ENVELOPE: Schema = CAMPAIGN | {
    "status": {"enum": ["draft", "submitted"], "default": "submitted"},
    "base_revision": _INTEGER | {"description": "The revision that the changes were made to."},
    "building_id": nullable(UUID),
    "device_id": _TEXT,
    "sequence": _INTEGER | {"description": "Rises with each of the device's saves."},
}
SCREENING = object_of({"id": UUID, "revision": _INTEGER, "building_id": nullable(UUID)}, ANSWERS, RESULT)
PROBLEM = object_of(
    {"code": _TEXT, "detail": _TEXT, "status": _INTEGER},
    {"fields": array_of(object_of({"field": _TEXT, "code": _TEXT, "message": _TEXT}))},
)
EXAMPLE = {
    "system_x": ["C1"],
    "storeys": 5,
    "construction_year": 1375,
    "vertical_irregularity": True,
    "plan_irregularity": False,
    "soil_type": "III",
    "supervised": True,
}


def takes(schema: Schema, media_type: str = "application/json", **details: Any) -> Schema:
    return {"requestBody": {"required": True, "content": {media_type: {"schema": schema, **details}}}}


def gives(
    schema: Schema, *statuses: int | str, media_type: str = "application/json"
) -> dict[int | str, Schema]:
    return {status: {"content": {media_type: {"schema": schema}}} for status in statuses or (200,)}
