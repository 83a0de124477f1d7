"""What the qualitative stage and the companions share: answered items, and calculations beside them."""

from abc import ABC, abstractmethod
from collections import Counter
from functools import cached_property

from app.fields.declaration import WORDING, Values
from app.fields.item_wording import limit_lines
from app.i18n.display import isolated, left_to_right
from app.i18n.messages import Text, translate
from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import Section, Slot, slots_of
from app.problems import Problem
from app.services.assessments.calculation_results import Panel, panel_document


def _calculated(panel: Panel, language: str) -> str:
    result = left_to_right(panel.headline)
    if panel.governing_storey is None:
        return result
    return translate("{result}, in storey {number}", language, result=result, number=panel.governing_storey)


class AnsweredSheets(ABC):
    @property
    @abstractmethod
    def facts(self) -> Values:
        """The answers, and whatever else decides which items and limits apply."""

    @property
    @abstractmethod
    def sections(self) -> list[Section]: ...

    @property
    @abstractmethod
    def panels(self) -> list[Panel]: ...

    @property
    @abstractmethod
    def proposals(self) -> dict[str, str]:
        """The answers that the calculations propose, by item."""

    @cached_property
    def slots(self) -> list[Slot]:
        return slots_of(self.sections)

    @property
    def states(self) -> Counter[str]:
        return Counter(slot.state for slot in self.slots)

    @property
    def deficiencies(self) -> dict[str, list[Slot]]:
        """By group, in the sheets' order of groups."""
        found = [slot for slot in self.slots if slot.is_deficiency]
        grouped = {group: [slot for slot in found if slot.item.group == group] for group in WORDING["group"]}
        return {group: slots for group, slots in grouped.items() if slots}

    def state_word(self, state: str) -> Text:
        return WORDING["state"][state]

    def weight_of(self, slot: Slot) -> str | None:
        """A companion's findings have no weights."""
        return "major" if slot.is_deficiency and self.facts.get(f"major:{slot.key}") else None

    def found_on(self, slot: Slot, language: str) -> list[str]:
        """What a deficiency is, then each value that was found and each limit."""
        panels = [panel for panel in self.panels if panel.slot == slot.key and panel.state == "non_compliant"]
        calculated = {panel.direction: _calculated(panel, language) for panel in panels}
        if len(set(calculated.values())) < len(panels):
            calculated = {None: _calculated(panels[0], language)}
        lines = [
            f"{WORDING['direction'][direction](language)}: {text}" if direction else text
            for direction, text in calculated.items()
        ]
        if measured := self.facts.get(f"measured:{slot.key}"):
            lines.append(f"{WORDING['part']['measured'](language)}: {isolated(measured)}")
        if not panels:
            limits = limit_lines(slot, self.facts, language)
            lines += [translate("Limit: {limit}", language, limit=limit) for limit in limits]
        required = translate(
            "Required, and not met: {requirement}", language, requirement=slot.item.requirement
        )
        return [slot.item.finding(language) if slot.item.finding else required, *lines]

    def overrides(self, slot: Slot) -> bool:
        return slot.answer is not None and self.proposals.get(slot.key, slot.answer) != slot.answer

    def document(self) -> Values:
        return {
            "items": [
                {
                    "key": slot.key,
                    "id": slot.item.id,
                    "sheet": slot.sheet,
                    "direction": slot.direction,
                    "state": slot.state,
                }
                for slot in self.slots
            ],
            "calculations": [panel_document(panel) for panel in self.panels],
            "proposals": self.proposals,
        }


def sheet_document(name: str) -> Values:
    known = catalogue()
    sheet = known.sheets.get(name) or known.companions.get(name)
    if sheet is None or not sheet.items:
        raise Problem("not_found")
    items = [known.items[item].model_dump(mode="json") for item in sheet.items]
    return {"name": name, **sheet.model_dump(mode="json"), "items": items}
