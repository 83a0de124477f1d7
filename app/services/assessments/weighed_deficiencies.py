"""A screening's deficiencies by weight, with as little calculation as that takes."""

from app.fields.declaration import Values
from app.methods.checklists.plan import Section, slots_of
from app.methods.pub364.deficiencies import weight_of
from app.services.assessments.quick_check_results import check_panels, proposals


def keys_by_weight(answers: Values, sections: list[Section]) -> dict[str, list[str]]:
    """Under `major`, `minor` and `hazard`. The quick checks matter only to an item that is called minor."""
    deficient = [slot for slot in slots_of(sections) if slot.is_deficiency]
    is_disputed = any(slot.item.check and answers.get(f"minor:{slot.key}") for slot in deficient)
    proposed = proposals(list(check_panels(answers, sections))) if is_disputed else {}
    found: dict[str, list[str]] = {"major": [], "minor": [], "hazard": []}
    for slot in deficient:
        found[str(weight_of(slot, answers, proposed))].append(slot.key)
    return found
