"""A screening's rows in the checklist export: one for each item, and one for each registered component."""

from collections.abc import Iterator

from app.fields.declaration import Values
from app.i18n.digits import without_marks
from app.methods.checklists.plan import Slot, plan, slots_of
from app.services.assessments.companions import companions_of
from app.services.assessments.weighed_deficiencies import keys_by_weight

_ITEM_PARTS = ("major", "probe", "note", "override")
CHECKLIST_COLUMNS = (
    "sheet",
    "direction",
    "item",
    "title",
    "state",
    *_ITEM_PARTS,
    "fp_kgf",
    "fpv_kgf",
    "indicative",
)
_ADDED_PARTS = ("minor", "probe_result", "measured")
ADDED_CHECKLIST_COLUMNS = ("weight", *_ADDED_PARTS)


def _item_row(slot: Slot, answers: Values, language: str) -> Values:
    parts = {part: answers.get(f"{part}:{slot.key}") for part in (*_ITEM_PARTS, *_ADDED_PARTS)}
    return vars(slot) | parts | {"item": slot.item.id, "title": slot.item.title(language)}


def checklist_rows(answers: Values, language: str) -> Iterator[Values]:
    sections = plan(answers)
    weights = {key: weight for weight, keys in keys_by_weight(answers, sections).items() for key in keys}
    for slot in slots_of(sections):
        yield _item_row(slot, answers, language) | {"weight": weights.get(slot.key)}
    for assessed in companions_of(answers):
        yield from (_item_row(slot, answers, language) for slot in assessed.slots)
        for panel in assessed.panels if assessed.companion.register_of else ():
            yield {
                "sheet": assessed.name,
                "item": panel.component,
                "title": panel.title(language),
                "state": panel.state or "calculated",
                "note": without_marks(assessed.place_of(panel, language)),
                **{f"{name}_kgf": round(panel.results[name], 1) for name in ("fp", "fpv") if panel.results},
                "indicative": panel.indicative,
            }
