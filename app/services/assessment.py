"""A screening's qualitative stage as a whole."""

from collections import Counter
from dataclasses import asdict, dataclass
from functools import cached_property

from app.fields.declaration import WORDING, Values
from app.fields.reading import read_complete
from app.methods.checklists.catalogue import Caution, catalogue
from app.methods.checklists.plan import Section, Slot, cautions_for, plan, slots_of
from app.methods.pub364.conclusion import stage, suggestion
from app.problems import Problem
from app.services.documents import ScreeningView
from app.services.panels import Panel
from app.services.screening_checks import check_panels, panel_document, proposals


@dataclass(frozen=True)
class Assessment:
    view: ScreeningView

    @cached_property
    def answers(self) -> Values:
        """Without what a draft holds unread."""
        stored = self.view.screening.answers
        return read_complete(stored).values if self.view.faults else stored

    @cached_property
    def sections(self) -> list[Section]:
        return plan(self.answers)

    @cached_property
    def slots(self) -> list[Slot]:
        return slots_of(self.sections)

    @cached_property
    def panels(self) -> list[Panel]:
        return list(check_panels(self.answers, self.sections))

    @cached_property
    def proposals(self) -> dict[str, str]:
        return proposals(self.panels)

    @property
    def stage(self) -> str:
        return stage(self.answers)

    @property
    def states(self) -> Counter[str]:
        return Counter(slot.state for slot in self.slots)

    @property
    def deficiencies(self) -> dict[str, list[Slot]]:
        """By group, in the sheets' order of groups."""
        found = [slot for slot in self.slots if slot.is_deficiency]
        grouped = {group: [slot for slot in found if slot.item.group == group] for group in WORDING["group"]}
        return {group: slots for group, slots in grouped.items() if slots}

    @property
    def cautions(self) -> list[Caution]:
        return cautions_for(self.sections, self.answers)

    @property
    def suggestion(self) -> str | None:
        return suggestion(self.view.result.band, self.slots, self.answers)

    def overrides(self, slot: Slot) -> bool:
        return slot.answer is not None and self.proposals.get(slot.key, slot.answer) != slot.answer


def assessment_document(assessment: Assessment) -> Values:
    screening = assessment.view.screening
    return {
        "id": screening.id,
        "revision": screening.revision,
        "stage": assessment.stage,
        "items": [
            {
                "key": slot.key,
                "id": slot.item.id,
                "sheet": slot.sheet,
                "direction": slot.direction,
                "state": slot.state,
            }
            for slot in assessment.slots
        ],
        "deficiencies": [slot.key for slot in assessment.slots if slot.is_deficiency],
        "cautions": [asdict(caution.text) for caution in assessment.cautions],
        "suggestion": assessment.suggestion,
        "calculations": [panel_document(panel) for panel in assessment.panels],
        "proposals": assessment.proposals,
    }


def sheet_document(name: str) -> Values:
    known = catalogue()
    if name not in known.sheets:
        raise Problem("not_found")
    sheet = known.sheets[name]
    items = [known.items[item].model_dump(mode="json") for item in sheet.items]
    return {"name": name, **sheet.model_dump(mode="json"), "items": items}
