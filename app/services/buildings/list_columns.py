"""What lists show for a building, worked out from its visits."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from typing import Protocol
from zoneinfo import ZoneInfo

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values
from app.fields.own import OWN, own_values
from app.fields.results import FOLLOW_UP_FIELDS, STAGE_FIELDS, priority_columns
from app.i18n.folding import persian_letters, search_key, sort_key
from app.methods.bands import Bounds
from app.methods.checklists.plan import plan, slots_of
from app.methods.follow_up import Record, records_of, resolution
from app.methods.priority import CLOSED, Priority, decision_of, priority_of, undetermined
from app.methods.pub364.conclusion import stage
from app.methods.pub364.score import edition_from_years
from app.methods.result import Result
from app.methods.screening import other_results, screen
from app.services.assessments.companions import findings_text
from app.services.assessments.weighed_deficiencies import keys_by_weight
from app.services.buildings.export_line import export_line, verdict_of
from app.services.buildings.listed_fields import TO_CONFIRM, listed_fields
from app.services.buildings.ranking import priority_rank, rank
from app.services.campaigns.bounds import CampaignBounds, bounds_for, facts_of, result_of
from app.services.maps.areas import Areas
from app.store.own_values import own_text
from app.store.tables import VISIT_COUNTS, Building, Screening

NOT_VISITED = Result("not_surveyed", "not_visited")
REVIEW_STATES = ("pending", "held", "returned", "approved")
# After such a visit no other is due.
SETTLING = ("surveyed", "demolished")
PLACES = ("province", "county", "city")
_NO_VISITS = dict.fromkeys(VISIT_COUNTS, 0)
# These wait outside the ranking, but keep their building in the lists.
UNCOUNTED = ("returned", "held")
# PostgreSQL cannot index an entry of over 2,700 bytes.
_LONGEST_SEARCHED_BYTES, _LONGEST_GROUPED, _LONGEST_SORTED = 1200, 60, 24
_SEARCHED = (
    "name",
    "ref",
    "block",
    "operator",
    "province",
    "county",
    "city",
    "address",
    "postal_code",
    "registration_plate",
)


class Visit(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def answers(self) -> Values: ...
    @property
    def review(self) -> str: ...
    @property
    def import_digest(self) -> str | None: ...
    @property
    def received_at(self) -> datetime: ...
    @property
    def updated_at(self) -> datetime: ...


def visit_order(visit: Visit, zone: ZoneInfo) -> tuple[date, datetime]:
    """An undated visit counts from its arrival, and a date in the future from its last change."""
    if stated := visit.answers.get("visit_date"):
        return min(date.fromisoformat(stated), visit.updated_at.astimezone(zone).date()), visit.received_at
    return visit.received_at.astimezone(zone).date(), visit.received_at


def is_counted(visit: Visit) -> bool:
    return visit.review not in UNCOUNTED or is_provisional(visit)


def is_provisional(visit: Visit) -> bool:
    """It was returned only for more evidence. A visit made by a program for version 0.1.0 never was."""
    return visit.review == "returned" and getattr(visit, "is_provisional", False)


def _is_hearsay(visit: Visit) -> bool:
    """An undated row of a table must not hide a real visit merely by arriving after its date."""
    return visit.import_digest is not None and "visit_date" not in visit.answers and visit.review == "pending"


def _counted_visits(
    visits: Sequence[Visit], zone: ZoneInfo
) -> tuple[Sequence[Visit], list[Visit], Visit | None]:
    """All in order, those that count, and the current one: the latest that got in, or else the latest."""
    if len(visits) > 1:
        visits = sorted(visits, key=lambda visit: (not _is_hearsay(visit), visit_order(visit, zone)))
    counted = list(filter(is_counted, visits))
    got_in = [visit for visit in counted if "visit_result" not in visit.answers]
    return visits, counted, (got_in or counted)[-1] if counted else None


def _shown_answers(listed: Values, codes: Values, visits: Sequence[Visit], current: Visit | None) -> Values:
    """With no visit that counts, one that was returned can still name the building."""
    if current:
        if "visit_result" not in current.answers and not TO_CONFIRM.isdisjoint(listed):
            listed = listed_fields(listed)
        found = listed | current.answers | codes
    else:
        returned = visits[-1].answers if visits else {}
        found = {name: returned[name] for name in returned if name in BUILDING_FIELDS} | listed | codes
    return {
        name: value
        for name, value in found.items()
        if value is not None and (name in FIELDS or name.startswith(OWN))
    }


def place_name(text: str) -> str:
    """Under which lists group and find a place."""
    return persian_letters(text)[:_LONGEST_GROUPED]


def _described(answers: Values) -> Values:
    searched = search_key([answers[name] for name in _SEARCHED if name in answers])
    return {
        "importance_group": answers.get("importance_group"),
        "occupants": answers.get("occupants"),
        "latitude": answers.get("latitude"),
        "longitude": answers.get("longitude"),
        **{name: place_name(answers[name]) if name in answers else None for name in PLACES},
        "own": None if answers.keys() <= FIELDS.keys() else own_text(own_values(answers)),
        "name_key": sort_key(answers.get("name", "")[:_LONGEST_SORTED]) or None,
        "storeys": answers.get("storeys"),
        "year": answers.get("construction_year"),
        "use": answers.get("current_use", "")[:_LONGEST_GROUPED] or None,
        "era": edition_from_years(answers.get("design_year"), answers.get("construction_year")),
        "hazards": "|".join(answers.get("falling_hazards", []))[: 2 * _LONGEST_GROUPED] or None,
        "search_text": searched.encode()[:_LONGEST_SEARCHED_BYTES].decode(errors="ignore"),
        "answers": answers,
    }


def _scored(result: Result, answers: Values, bounds: CampaignBounds) -> Values:
    group = answers.get("importance_group")
    return {
        "verdict": verdict_of(result),
        "outcome": result.outcome,
        "score": result.score,
        "score_min": result.score_min,
        "score_max": result.score_max,
        "band": result.band,
        "spans_bands": result.score_min != result.score_max and result.spans_bands(bounds_for(bounds, group)),
        "rank": rank(result, group, answers.get("occupants")),
    }


def _assessed(visit_answers: Values) -> Values:
    sections = plan(visit_answers)
    slots, weighed = slots_of(sections), keys_by_weight(visit_answers, sections)
    deficient = [slot.item.key for slot in slots if slot.is_deficiency]
    return {
        "deficiencies": len(deficient) if any(slot.answer for slot in slots) else None,
        "deficient_items": "|".join(dict.fromkeys(deficient)) or None,
        "major_items": "|".join(weighed["major"]) or None,
        "hazard_items": "|".join(weighed["hazard"]) or None,
        "decision": decision_of(visit_answers),
        "findings": findings_text(visit_answers),
    }


def _items(joined: str | None) -> list[str]:
    return joined.split("|") if joined else []


def _standing(priority: Priority, latest: Visit | None, follow_ups: Sequence[Record]) -> Priority:
    """`priority` is the current visit's. A closed building keeps its scores."""
    if resolution(follow_ups):
        return priority._replace(
            level="closed", basis="resolved", reason=str(follow_ups[-1].result), floor=None
        )
    if latest and latest.review == "approved" and latest.answers.get("visit_result") == "demolished":
        return priority._replace(level=CLOSED.level, basis=CLOSED.basis, reason=CLOSED.reason, floor=None)
    return priority


def _followed(follow_ups: Sequence[Record]) -> Values:
    resolved = resolution(follow_ups)
    return {
        "follow_up": follow_ups[-1].status if follow_ups else None,
        "follow_up_result": follow_ups[-1].result if follow_ups else None,
        "resolved_on": resolved and date.fromisoformat(resolved.date),
        "occupants_resolved": resolved and resolved.occupants_at_risk,
    }


def _prioritised(priority: Priority, answers: Values) -> Values:
    return {
        "priority": priority.level,
        "priority_basis": priority.basis,
        "priority_reason": priority.reason,
        "priority_score": priority.score,
        "priority_floor": priority.floor,
        "system": priority.system,
        "vulnerability_class": priority.vulnerability_class,
        "masonry_score": priority.masonry_score,
        "priority_rank": priority_rank(priority, answers),
    }


def _masonry_range(facts: Values, bounds: Bounds, result: Result) -> Values:
    """Only masonry alone has one range. Without one, new bounds work the building out afresh."""
    results = other_results(facts, bounds)
    masonry = results["masonry"]
    if len(results) > 1 or masonry.score_min is None or masonry.score_max is None:
        return {"spans_bands": bool(result.verify)}
    spans_bands = masonry.spans_bands(bounds) and masonry.score_min <= bounds.sb
    return {"score_min": masonry.score_min, "score_max": masonry.score_max, "spans_bands": spans_bands}


def list_columns(
    listed: Values | None,
    codes: Values,
    visits: Sequence[Visit],
    bounds: CampaignBounds,
    zone: ZoneInfo,
    exempt_from: int | None = None,
    areas: Areas | None = None,
    follow_ups: Sequence[Record] = (),
) -> Values:
    visits, counted, current = _counted_visits(visits, zone)
    answers = _shown_answers(listed or {}, codes, visits, current)
    answers = areas.filled(answers) if areas else answers
    visit_answers = current.answers if current else {}
    columns: Values = _described(answers) | _assessed(visit_answers) | _NO_VISITS | _followed(follow_ups)
    for visit in visits:
        columns[f"{visit.review}_visits"] += 1
    result, priority = NOT_VISITED, undetermined("returned" if columns["returned_visits"] else "not_visited")
    facts, own_bounds = facts_of(answers, exempt_from), bounds_for(bounds, columns["importance_group"])
    if current:
        majors, is_approved = _items(columns["major_items"]), current.review == "approved"
        result, priority = (
            screen(facts, own_bounds),
            priority_of(facts, own_bounds, majors, is_approved=is_approved),
        )
    latest = counted[-1] if counted else None
    priority = _standing(priority, latest, follow_ups)
    columns |= _scored(result, answers, bounds) | _prioritised(priority, answers)
    if priority.vulnerability_class:
        columns |= _masonry_range(facts, own_bounds, result)
    columns |= {
        "last_visit_result": latest and latest.answers.get("visit_result", "surveyed"),
        "review": visits[-1].review if visits else None,
        "stage": stage(visit_answers) if current and "visit_result" not in visit_answers else None,
        "revision": getattr(current, "revision", None),
    }
    exported = (
        answers
        | {name: columns[name] for name in (*STAGE_FIELDS, "revision", *FOLLOW_UP_FIELDS)}
        | priority_columns(priority)
    )
    return columns | {
        "export_line": export_line(exported, is_visited=current is not None),
        "hidden": listed is None and not visits,
        "is_provisional": current is not None and is_provisional(current),
        "screening_id": current.id if current else None,
        "visited_on": visit_order(current, zone)[0] if current else None,
    }


def _settles(visit: Visit) -> bool:
    return visit.answers.get("visit_result", "surveyed") in SETTLING


def due_columns(
    building: Building,
    screenings: Iterable[Screening],
    bounds: CampaignBounds,
    zone: ZoneInfo,
    exempt_from: int | None = None,
    areas: Areas | None = None,
) -> Values:
    visits = [one for one in screenings if one.status == "submitted" and one.archived_at is None]
    listed, codes = building.listed, {"ref": building.ref, "block": building.block or None}
    columns = list_columns(
        None if building.merged_into else listed,
        codes,
        visits,
        bounds,
        zone,
        exempt_from,
        areas,
        records_of(building.follow_ups),
    )
    since = building.revisit_since
    if since and any(one.credited_on and one.received_at > since and _settles(one) for one in visits):
        columns |= {"revisit_since": None, "revisit_reason": None}
    return columns | {"hidden": True} if building.archived_at and not visits else columns


def building_result(building: Building, bounds: CampaignBounds, exempt_from: int | None = None) -> Result:
    return result_of(building.answers, bounds, exempt_from) if building.screening_id else NOT_VISITED


def building_priority(building: Building) -> Priority:
    return Priority(
        building.priority,
        building.priority_basis,
        building.priority_reason,
        building.priority_score,
        _items(building.major_items),
        building.priority_floor,
        building.system,
        building.vulnerability_class,
        building.masonry_score,
    )
