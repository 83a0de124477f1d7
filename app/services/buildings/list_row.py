"""The one pure function that works out a building's row of the list."""

from collections.abc import Iterable, Sequence
from datetime import date
from hashlib import blake2b
from typing import NamedTuple
from zoneinfo import ZoneInfo

from pydantic_core import to_json

from app.fields.declaration import Values
from app.fields.own import own_values
from app.i18n.folding import persian_letters, search_key, sort_key
from app.methods.bands import NEXT_STEPS, Bounds
from app.methods.checklists.plan import plan, slots_of
from app.methods.follow_up import Record, records_of, resolution
from app.methods.priority import CLOSED, Priority, decision_of, priority_of, reasons_of, undetermined
from app.methods.pub364.conclusion import stage
from app.methods.pub364.score import edition_from_years
from app.methods.result import Result
from app.methods.screening import other_results, screen, working_of
from app.services.assessments.companions import findings_text
from app.services.assessments.weighed_deficiencies import keys_by_weight
from app.services.buildings.ranking import priority_rank, rank
from app.services.buildings.visits import (
    current_visit,
    finished_visits,
    is_counted,
    is_provisional,
    shown_answers,
    visit_order,
)
from app.services.campaigns.bounds import bounds_for, facts_of
from app.services.maps.areas import Areas
from app.store.own_values import own_text
from app.store.rows import changed, new_row
from app.store.tables import Building, Campaign, ListRow, Screening

NOT_VISITED = Result("not_surveyed", "not_visited")
PLACES = ("province", "county", "city")
# PostgreSQL cannot index an entry of over 2,700 bytes.
_LONGEST_SEARCHED_BYTES, _LONGEST_GROUPED, _LONGEST_SORTED = 1200, 60, 24
_SEARCHED = ("name", "ref", "block", "operator", *PLACES, "address", "postal_code", "registration_plate")


class Rules(NamedTuple):
    """All else on which a row depends."""

    campaign: Campaign
    zone: ZoneInfo
    areas: Areas | None = None


def place_name(text: str) -> str:
    """Under which lists group and find a place."""
    return persian_letters(text)[:_LONGEST_GROUPED]


def _joined(items: Iterable[str]) -> str | None:
    return "|".join(items) or None


def items_in(joined: str | None) -> list[str]:
    return joined.split("|") if joined else []


def _described(answers: Values) -> Values:
    searched = search_key([answers[name] for name in _SEARCHED if name in answers])
    return {
        "ref": answers.get("ref"),
        "name": answers.get("name"),
        "importance_group": answers.get("importance_group"),
        "occupants": answers.get("occupants"),
        "floor_area_m2": answers.get("floor_area_m2"),
        "latitude": answers.get("latitude"),
        "longitude": answers.get("longitude"),
        **{name: place_name(answers[name]) for name in PLACES if name in answers},
        "own": own_text(own_values(answers)),
        "name_key": sort_key(answers.get("name", "")[:_LONGEST_SORTED]) or None,
        "storeys": answers.get("storeys"),
        "year": answers.get("construction_year"),
        "use": answers.get("current_use", "")[:_LONGEST_GROUPED] or None,
        "era": edition_from_years(answers.get("design_year"), answers.get("construction_year")),
        "hazards": "|".join(answers.get("falling_hazards", []))[: 2 * _LONGEST_GROUPED] or None,
        "search_text": searched.encode()[:_LONGEST_SEARCHED_BYTES].decode(errors="ignore"),
    }


def _assessed(visit_answers: Values) -> Values:
    found = {"decision": decision_of(visit_answers), "findings": findings_text(visit_answers)}
    if sections := plan(visit_answers):
        slots, weighed = slots_of(sections), keys_by_weight(visit_answers, sections)
        deficient = [slot.item.key for slot in slots if slot.is_deficiency]
        return found | {
            "deficiencies": len(deficient) if any(slot.answer for slot in slots) else None,
            "deficient_items": _joined(dict.fromkeys(deficient)),
            "major_items": _joined(weighed["major"]),
            "hazard_items": _joined(weighed["hazard"]),
        }
    return found


def _followed(follow_ups: Sequence[Record]) -> Values:
    resolved = resolution(follow_ups)
    return {
        "follow_up": follow_ups[-1].status,
        "follow_up_result": follow_ups[-1].result,
        "resolved_on": resolved and date.fromisoformat(resolved.date),
        "occupants_resolved": resolved and resolved.occupants_at_risk,
    }


def _closing(latest: Screening | None, follow_ups: Sequence[Record]) -> Priority | None:
    if follow_ups and resolution(follow_ups):
        return Priority("closed", "resolved", str(follow_ups[-1].result))
    is_demolished = (
        latest and latest.review == "approved" and latest.answers.get("visit_result") == "demolished"
    )
    return CLOSED if is_demolished else None


def _range(facts: Values, bounds: Bounds, result: Result, priority: Priority) -> Values:
    """Whether estimates could put it in another band. Masonry's own range counts where it stands alone."""
    if not priority.vulnerability_class:
        return {"spans_bands": result.score_min != result.score_max and result.spans_bands(bounds)}
    results = other_results(facts, bounds)
    masonry = results["masonry"]
    if len(results) > 1 or masonry.score_min is None:
        return {"spans_bands": bool(result.verify)}
    spans_bands = masonry.spans_bands(bounds) and masonry.score_min <= bounds.sb
    return {"score_min": masonry.score_min, "score_max": masonry.score_max, "spans_bands": spans_bands}


def _ranked(result: Result, priority: Priority, answers: Values) -> Values:
    return {
        "outcome": result.outcome,
        "score": result.score,
        "score_min": result.score_min,
        "score_max": result.score_max,
        "band": result.band,
        "governing_system": result.governing_system,
        "next_step": None
        if result.band and result.next_step == NEXT_STEPS[result.band]
        else result.next_step,
        "verify": _joined(result.verify),
        "missing": _joined(result.missing),
        "reason": result.reason,
        "rank": rank(result, answers.get("importance_group"), answers.get("occupants")),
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


def _judged(
    answers: Values, current: Screening | None, row: Values, closing: Priority | None, campaign: Campaign
) -> Values:
    """A closed building keeps its scores."""
    facts, group = facts_of(answers, campaign.exempt_from), answers.get("importance_group")
    bounds, majors = bounds_for(campaign.bounds, group), items_in(row.get("major_items"))
    if current:
        result = screen(facts, bounds)
        priority = priority_of(facts, bounds, majors, is_approved=current.review == "approved")
        working: list[object] = [working_of(facts, bounds, result), reasons_of(facts, bounds, bool(majors))]
    else:
        result, priority = (
            NOT_VISITED,
            undetermined("returned" if row.get("returned_visits") else "not_visited"),
        )
        working = [priority.reason]
    if closing:
        priority = priority._replace(
            level=closing.level, basis=closing.basis, reason=closing.reason, floor=None
        )
    working += [group, priority.floor or priority.reason]
    key = int.from_bytes(blake2b(to_json(working), digest_size=6).digest(), signed=True)
    return _ranked(result, priority, answers) | _range(facts, bounds, result, priority) | {"working": key}


def assignment_columns(of_a_building: Values) -> Values:
    """Nothing else in a row follows from an assignment, so one can be written for thousands at once."""
    columns: Values = {
        name: of_a_building[name] for name in ("assignee_id", "due_on") if name in of_a_building
    }
    if "revisit_since" in of_a_building:
        columns["is_wanted_again"] = bool(of_a_building["revisit_since"])
    return columns


def with_list_row(building: Building, screenings: Iterable[Screening], rules: Rules) -> Building:
    """The building with its `row` and its `answers` worked out afresh."""
    visits, follow_ups = finished_visits(screenings, rules.zone), records_of(building.follow_ups)
    counted = list(filter(is_counted, visits))
    current, latest = current_visit(counted), counted[-1] if counted else None
    listed, naming = (
        None if building.merged_into else building.listed,
        current or (visits[-1] if visits else None),
    )
    visit_answers = naming.answers if naming else {}
    answers = shown_answers(
        listed or {}, building.ref, building.block, visit_answers, is_current=bool(current)
    )
    if rules.areas and not ("county" in answers and "province" in answers):
        answers = {name: place_name(one) for name, one in rules.areas.names_at(answers).items()} | answers
    row = _described(answers) | (_followed(follow_ups) if follow_ups else {})
    row |= assignment_columns(vars(building))
    for visit in visits:
        row[f"{visit.review}_visits"] = row.get(f"{visit.review}_visits", 0) + 1
        row["review"] = visit.review
    if current and latest:
        row |= _assessed(visit_answers) | {
            "screening_id": current.id,
            "revision": current.revision,
            "is_provisional": is_provisional(current),
            "visited_on": visit_order(current, rules.zone)[0],
            "stage": None if "visit_result" in visit_answers else stage(visit_answers),
            "last_visit_result": latest.answers.get("visit_result", "surveyed"),
        }
    elif naming:
        row["named_by"] = naming.id
    row |= _judged(answers, current, row, _closing(latest, follow_ups), rules.campaign)
    row["is_surveyed"] = row["outcome"] != "not_surveyed"
    row["is_approved"] = row["is_surveyed"] and row["review"] == "approved"
    row["hidden"] = not visits and (listed is None or building.archived_at is not None)
    row["number"], row["campaign_number"] = vars(building).get("number"), rules.campaign.number
    return changed(building, row=new_row(ListRow, staging_id=building.staging_id, **row), answers=answers)
