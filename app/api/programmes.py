"""Follow-up, and what a programme would reach."""

from uuid import UUID

from fastapi import APIRouter
from fastapi.responses import JSONResponse

from app.api import schemas
from app.api.schemas import CAMPAIGN, array_of, gives, nullable, object_of, takes
from app.http.bodies import JsonBody
from app.http.caller import Caller, Larzeh
from app.http.filtering import Filtered
from app.methods.follow_up import RESULTS, STATUSES
from app.methods.programme.actions import ACTIONS, USUAL_ACTIONS
from app.methods.programme.planner import STRATEGIES
from app.services.installation.folder import Installation
from app.services.programmes.follow_up import record_follow_up, signed_records
from app.services.programmes.managing import preview, require_reader
from app.services.programmes.plans import Plan
from app.services.programmes.terms import PLACE_KINDS
from app.services.review.building_record import get_building
from app.store.tables import Building

router = APIRouter(tags=["Programmes"])
_TEXT, _WHOLE = {"type": "string"}, {"type": "integer"}
_MONEY = _WHOLE | {"description": "In millions of rials."}
_RECORD = {
    "status": {"enum": list(STATUSES)},
    "result": nullable({"enum": list(RESULTS), "description": "With the status done, and only then."}),
    "date": _TEXT | {"description": "In either calendar; today if absent."},
    "note": nullable(_TEXT | {"description": "A stop or a step back needs one."}),
    "spent": nullable(_MONEY),
}
_FOLLOW_UP = object_of(
    _RECORD, {"building_id": schemas.UUID, "priority": _TEXT, "records": array_of(object_of(_RECORD))}
)
_TERMS = {
    "years": array_of(object_of({"year": _WHOLE, "works_budget": _MONEY, "study_budget": _MONEY})),
    "rates": object_of(dict.fromkeys(ACTIONS, nullable(_MONEY))),
    "price_rise_percent": _WHOLE,
    "county_minimum": _WHOLE,
    "minimum_by": {"enum": list(PLACE_KINDS)},
    "actions": object_of({row: {"enum": [*ACTIONS, "none"]} for row in USUAL_ACTIONS}),
}
_ITEM = {
    "building_id": schemas.UUID,
    "action": _TEXT,
    "year": nullable(_WHOLE),
    "cost": nullable(_MONEY),
    "reason": _TEXT,
}
_STRATEGY = object_of({"occupants_reached": _WHOLE, "items": array_of(object_of(_ITEM))})
_EXAMPLE = {
    "years": [{"year": 1406, "works_budget": 200000, "study_budget": 0}],
    "rates": {"retrofit": 80, "replace": 200},
}


def _follow_up(larzeh: Installation, building: Building) -> JSONResponse:
    records = [
        {part: getattr(record, part) for part in (*_RECORD, "recorded_at")} | {"author": author}
        for record, author in signed_records(larzeh, building)
    ]
    standing = {
        "building_id": building.id,
        "priority": building.row.priority,
        "priority_basis": building.row.priority_basis,
    }
    return JSONResponse((records[-1] if records else {}) | standing | {"records": records})


@router.post(
    "/buildings/{building_id}/follow-up",
    openapi_extra=takes(object_of(_RECORD), example={"status": "done", "result": "retrofitted"}),
    responses=gives(_FOLLOW_UP),
)
def add_follow_up(larzeh: Larzeh, caller: Caller, building_id: UUID, body: JsonBody) -> JSONResponse:
    """Record what was done about a building."""
    return _follow_up(larzeh, record_follow_up(larzeh, caller, str(building_id), body))


@router.get("/buildings/{building_id}/follow-up", responses=gives(_FOLLOW_UP))
def follow_up(larzeh: Larzeh, caller: Caller, building_id: UUID) -> JSONResponse:
    """Its latest follow-up, and every record."""
    require_reader(caller)
    return _follow_up(larzeh, get_building(larzeh, caller, str(building_id), None).building)


def _strategy(plan: Plan, strategy: str) -> dict[str, object]:
    outcome = plan.outcomes[strategy]
    return {
        "occupants_reached": outcome.total.occupants,
        "unknown_occupants": outcome.total.unknown,
        "very_high_unfunded": {"buildings": len(outcome.worst_left), "occupants": outcome.occupants_left},
        "short_of_minimum": plan.short_places(strategy),
        "items": [
            {
                "building_id": item.building_id,
                "action": item.action,
                **slot._asdict(),
                "provisional": item.is_provisional,
            }
            for item, slot in plan.lines(strategy)
            if item.action != "none"
        ],
    }


@router.post(
    "/programmes/preview",
    openapi_extra=takes(object_of(_TERMS, CAMPAIGN), example=_EXAMPLE),
    responses=gives(object_of({"ceiling": _WHOLE}, dict.fromkeys(STRATEGIES, _STRATEGY))),
)
def preview_programme(larzeh: Larzeh, caller: Caller, filters: Filtered, body: JsonBody) -> JSONResponse:
    """What these budgets and rates reach in each year, under both strategies. Nothing is stored."""
    plan = preview(larzeh, caller, body, filters)
    strategies = {strategy: _strategy(plan, strategy) for strategy in STRATEGIES}
    return JSONResponse({"ceiling": plan.ceiling, "no_action": plan.without_action} | strategies)
