"""What lists show for a building, worked out from its visits."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from typing import Protocol
from zoneinfo import ZoneInfo

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values
from app.i18n.folding import persian_letters, search_key
from app.methods.checklists.plan import plan, slots_of
from app.methods.pub364.conclusion import stage
from app.methods.pub364.score import edition_from_years
from app.methods.result import Result
from app.services.assessments.companions import findings_text
from app.services.buildings.export_line import export_line, verdict_of
from app.services.buildings.ranking import rank
from app.services.campaigns.bounds import CampaignBounds, bounds_for, result_of
from app.store.tables import VISIT_COUNTS, Building, Screening

NOT_VISITED = Result("not_surveyed", "not_visited")
REVIEW_STATES = ("pending", "held", "returned", "approved")
_NO_VISITS = dict.fromkeys(VISIT_COUNTS, 0)
# These wait outside the ranking, but keep their building in the lists.
UNCOUNTED = ("returned", "held")
# PostgreSQL cannot index an entry of over 2,700 bytes.
_LONGEST_SEARCHED_BYTES, _LONGEST_GROUPED = 1200, 60
_SEARCHED = (
    "name",
    "ref",
    "block",
    "operator",
    "province",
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


def _is_hearsay(visit: Visit) -> bool:
    """An undated row of a table must not hide a real visit merely by arriving after its date."""
    return visit.import_digest is not None and "visit_date" not in visit.answers and visit.review == "pending"


def _counted_visits(
    visits: Sequence[Visit], zone: ZoneInfo
) -> tuple[Sequence[Visit], list[Visit], Visit | None]:
    """All in order, those that count, and the current one: the latest that got in, or else the latest."""
    if len(visits) > 1:
        visits = sorted(visits, key=lambda visit: (not _is_hearsay(visit), visit_order(visit, zone)))
    counted = [visit for visit in visits if visit.review not in UNCOUNTED]
    got_in = [visit for visit in counted if "visit_result" not in visit.answers]
    return visits, counted, (got_in or counted)[-1] if counted else None


def _shown_answers(listed: Values, codes: Values, visits: Sequence[Visit], current: Visit | None) -> Values:
    """With no visit that counts, one that was returned can still name the building."""
    if current:
        found = listed | current.answers | codes
    else:
        returned = visits[-1].answers if visits else {}
        found = {name: returned[name] for name in returned if name in BUILDING_FIELDS} | listed | codes
    return {name: value for name, value in found.items() if value is not None and name in FIELDS}


def _described(answers: Values) -> Values:
    searched = search_key([answers[name] for name in _SEARCHED if name in answers])
    return {
        "importance_group": answers.get("importance_group"),
        "occupants": answers.get("occupants"),
        "latitude": answers.get("latitude"),
        "longitude": answers.get("longitude"),
        "city": persian_letters(answers.get("city", ""))[:_LONGEST_GROUPED] or None,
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
        "system": result.governing_system,
        "rank": rank(result, group, answers.get("occupants")),
    }


def _assessed(visit_answers: Values) -> Values:
    slots = slots_of(plan(visit_answers))
    deficient = [slot.item.key for slot in slots if slot.is_deficiency]
    return {
        "deficiencies": len(deficient) if any(slot.answer for slot in slots) else None,
        "deficient_items": "|".join(dict.fromkeys(deficient)) or None,
        "findings": findings_text(visit_answers),
    }


def list_columns(
    listed: Values | None, codes: Values, visits: Sequence[Visit], bounds: CampaignBounds, zone: ZoneInfo
) -> Values:
    visits, counted, current = _counted_visits(visits, zone)
    answers = _shown_answers(listed or {}, codes, visits, current)
    visit_answers = current.answers if current else {}
    columns = _described(answers) | _assessed(visit_answers) | _NO_VISITS
    columns |= _scored(result_of(answers, bounds) if current else NOT_VISITED, answers, bounds)
    for visit in visits:
        columns[f"{visit.review}_visits"] += 1
    progress = {
        "last_visit_result": counted[-1].answers.get("visit_result", "surveyed") if counted else None,
        "review": visits[-1].review if visits else None,
        "stage": stage(visit_answers) if current and "visit_result" not in visit_answers else None,
        "deficiencies": columns["deficiencies"],
    }
    return {
        **columns,
        **progress,
        "export_line": export_line(answers | progress, is_visited=current is not None),
        "hidden": listed is None and not visits,
        "screening_id": current.id if current else None,
        "visited_on": visit_order(current, zone)[0] if current else None,
    }


def due_columns(
    building: Building, screenings: Iterable[Screening], bounds: CampaignBounds, zone: ZoneInfo
) -> Values:
    visits = [one for one in screenings if one.status == "submitted" and one.archived_at is None]
    codes = {"ref": building.ref, "block": building.block or None}
    return list_columns(None if building.merged_into else building.listed, codes, visits, bounds, zone)


def building_result(building: Building, bounds: CampaignBounds) -> Result:
    return result_of(building.answers, bounds) if building.screening_id else NOT_VISITED
