"""What deserves a reviewer's second look. A flag is a question, never a verdict."""

from datetime import date, timedelta

from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.i18n.calendar import solar_hijri_text
from app.i18n.folding import fold
from app.methods.priority import decision_of
from app.services.buildings.lookalikes import distance_m
from app.services.maps.areas import loaded_areas
from app.services.screenings.assessment import Assessment
from app.services.screenings.views import ScreeningView
from app.store.tables import Attachment, Building, Screening

FAR_METRES = 200
_CONTRADICTIONS = {"too_old_to_exempt", "edition_not_exempt", "use_not_exempt", "latest_code_ignored"}
_STOREY_HEIGHTS_M = (2, 10)
_LEAST_STOREY_AREA_M2 = 10


def _odd_years(view: ScreeningView) -> bool:
    answers, last_change = view.screening.answers, view.screening.updated_at.date()
    visited = date.fromisoformat(answers["visit_date"]) if "visit_date" in answers else last_change
    years = [answers[name] for name in ("design_year", "construction_year") if name in answers]
    in_order = [*years, int(solar_hijri_text(visited)[:4])]
    return in_order != sorted(in_order) or visited > last_change + timedelta(days=1)


def _is_before_listing(visit: Screening, building: Building) -> bool:
    """A tablet's clock may have been wrong. A table's rows are often older than their import."""
    listed_on = building.created_at.date() - timedelta(days=1)
    return building.listed is not None and visit.credited_on is not None and visit.credited_on < listed_on


def _odd_sizes(answers: Values) -> bool:
    storeys, area, height = (answers.get(name) for name in ("storeys", "floor_area_m2", "height_m"))
    return bool(
        (area is not None and answers.get("added_area_m2", 0) > area)
        or (storeys and area is not None and area / storeys < _LEAST_STOREY_AREA_M2)
        or (storeys and height and not _STOREY_HEIGHTS_M[0] <= height / storeys <= _STOREY_HEIGHTS_M[1])
    )


def _is_far(answers: Values, listed: Values) -> bool:
    placed = all(name in place for name in ("latitude", "longitude") for place in (answers, listed))
    return placed and distance_m(answers, listed) > FAR_METRES + answers.get("location_accuracy_m", 0)


def _shares_a_photo(session: Session, view: ScreeningView) -> bool:
    hashes = [view.attachments[photo.id].upload_hash for photo in view.photos if photo.stored]
    elsewhere = (
        select(Attachment.id)
        .join(Screening)
        .where(col(Attachment.upload_hash).in_(hashes), Screening.building_id != view.screening.building_id)
        .where(Screening.campaign_id == view.campaign.id, col(Screening.archived_at).is_(None))
    )
    return bool(hashes) and session.exec(elsewhere.limit(1)).first() is not None


def flags_of(session: Session, view: ScreeningView, building: Building) -> list[str]:
    answers, result = view.screening.answers, view.result
    stored = [photo for photo in view.photos if photo.stored and not photo.item]
    has_plan = answers.get("sketch_plan") in view.attachments or any(photo.is_sketch for photo in stored)
    uses = {fold(answers[name]) for name in ("design_use", "current_use") if name in answers}
    raised = {
        "conflict": view.conflicts,
        "incomplete": result.outcome == "incomplete" or result.missing,
        "lenient_decision": decision_of(answers) and Assessment(view).is_decision_lenient,
        "lowers_priority": answers.get("visit_result") == "demolished" or decision_of(answers) == "drop",
        "exempt_undated": "exempt_undated" in result.notes,
        "exemption_contradicted": _CONTRADICTIONS.intersection(result.notes),
        "spans_bands": result.spans_bands(view.bounds) or result.verify,
        "no_photo": result.outcome != "not_surveyed" and all(photo.is_sketch for photo in stored),
        "no_sketch": (result.band or view.priority.masonry_score is not None) and not has_plan,
        "far_from_listed": _is_far(answers, building.listed or {}),
        "other_county": (areas := loaded_areas(session)) and areas.disagree_with(answers),
        "shared_photo": _shares_a_photo(session, view),
        "odd_years": _odd_years(view),
        "before_listing": _is_before_listing(view.screening, building),
        "odd_sizes": _odd_sizes(answers),
        "change_of_use": len(uses) > 1,
    }
    return [flag for flag, applies in raised.items() if applies]
