"""A screening and its result as the API gives them."""

from collections.abc import Mapping

from app.fields.declaration import FIELDS, Values, with_defaults
from app.fields.reading import read_complete
from app.fields.results import priority_fields, result_details, result_fields
from app.methods.bands import Bounds
from app.methods.checklists.plan import plan
from app.methods.priority import priority_of
from app.methods.result import Result
from app.methods.screening import METHODS_VERSION, other_results, screen
from app.problems import Fault
from app.services.accounts.access import Actor, find_campaign
from app.services.assessments.weighed_deficiencies import keys_by_weight
from app.services.buildings.visits import is_provisional
from app.services.campaigns.bounds import bounds_for, facts_of
from app.services.installation.folder import Installation
from app.services.screenings.save_request import answers_in, short_text
from app.services.screenings.views import ScreeningView


def _result_document(result: Result, others: Mapping[str, Result], bounds: Bounds, language: str) -> Values:
    shown_bounds = {name: tenths / 10 for name, tenths in bounds._asdict().items()}
    details = result_details(result) | {"bounds": shown_bounds, "method_version": METHODS_VERSION}
    by_method = {
        name: result_fields(other, language) | result_details(other) for name, other in others.items()
    }
    return result_fields(result, language) | details | {"other_methods": by_method}


def unreadable(faults: list[Fault], language: str) -> Values:
    """The `problem` of answers that hold values which cannot be read."""
    return {"problem": " ".join(fault.located_message(language) for fault in faults)} if faults else {}


def document(view: ScreeningView, language: str) -> Values:
    screening = view.screening
    return {
        "id": screening.id,
        "revision": screening.revision,
        "status": screening.status,
        "building_id": screening.building_id,
        "campaign_id": screening.campaign_id,
        "author": view.names.get(screening.author_id),
        "received_at": screening.received_at.isoformat(),
        "updated_at": screening.updated_at.isoformat(),
        "review": screening.review,
        "review_comment": screening.review_comment,
        "archived": screening.archived_at is not None,
        **with_defaults(screening.answers),
        **{key: value for key, value in screening.answers.items() if key not in FIELDS},
        **_result_document(view.result, view.other_results, view.bounds, language),
        **priority_fields(view.priority, language),
        "provisional": is_provisional(screening),
        **unreadable(view.faults, language),
        "photos": [vars(photo) for photo in view.photos],
        "missing_attachments": view.missing_attachments,
        "conflicts": [
            {
                "id": conflict.id,
                "field": conflict.key,
                "stored": screening.answers.get(conflict.key),
                "other": conflict.value,
                "author": view.names.get(conflict.author_id),
            }
            for conflict in view.conflicts
        ],
    }


def score_answers(larzeh: Installation, actor: Actor, body: Values, language: str) -> Values:
    """The result under a campaign's bounds; nothing is stored."""
    answers = read_complete(answers_in(body)).valid_values()
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, short_text(body, "campaign"))
    bounds = bounds_for(campaign.bounds, answers.get("importance_group"))
    facts = facts_of(answers, campaign.exempt_from)
    priority = priority_of(facts, bounds, keys_by_weight(answers, plan(answers))["major"])
    scored = _result_document(screen(facts, bounds), other_results(facts, bounds), bounds, language)
    return scored | priority_fields(priority, language)
