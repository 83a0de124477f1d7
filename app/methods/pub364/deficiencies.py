"""How much a deficiency weighs, and what leaves the sheets unfinished.

`static/js/assessments/deficiencies.js` repeats this. `proposals` are the answers that the quick checks give.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from app.methods.answers import Facts
from app.methods.checklists.plan import Slot
from app.methods.data import load_data

CONCLUSION_TABLE: dict[str, Any] = load_data(Path(__file__).with_name("conclusion.yaml"))
Proposals = Mapping[str, str]


class Reason(NamedTuple):
    """`code` is under `ground` in wording.yaml, and `item` is the key of the item that it concerns."""

    code: str
    item: str | None = None


def can_be_minor(slot: Slot, proposals: Proposals) -> bool:
    return slot.item.id not in CONCLUSION_TABLE["never_minor"] and proposals.get(slot.key) != "non_compliant"


def weight_of(slot: Slot, facts: Facts, proposals: Proposals) -> str | None:
    """`major`, `minor`, or `hazard` for a non-structural one; None where the item is no deficiency."""
    if not slot.is_deficiency:
        return None
    if facts.get(f"major:{slot.key}"):
        return "major"
    if not slot.is_structural:
        return "hazard"
    return "minor" if facts.get(f"minor:{slot.key}") and can_be_minor(slot, proposals) else "major"


def _left_undone(slot: Slot, facts: Facts, proposals: Proposals) -> dict[str, object]:
    def has(part: str) -> object:
        return facts.get(f"{part}:{slot.key}")

    is_waived = slot.answer == "not_applicable"
    is_lenient = slot.answer == "compliant" and proposals.get(slot.key) == "non_compliant"
    return {
        "open_item": slot.state == "open",
        "stale_item": slot.state == "stale",
        "open_probe": has("probe") and not has("probe_result"),
        "unexplained_override": is_lenient and not has("override"),
        "load_path_not_applicable": is_waived and slot.item.id == "load-path",
        "check_not_applicable": is_waived and slot.item.check and not has("note"),
    }


def unfinished(slots: list[Slot], facts: Facts, proposals: Proposals) -> Iterator[Reason]:
    if not (slots and facts.get("assessment_level")):
        yield Reason("not_begun")
        return
    if not facts.get("performance_level"):
        yield Reason("no_performance_level")
    for slot in slots:
        if slot.state != "aside":
            undone = _left_undone(slot, facts, proposals)
            yield from (Reason(code, slot.key) for code, applies in undone.items() if applies)
