"""The companion assessments that were begun on a screening."""

from dataclasses import dataclass
from functools import cached_property

from app.fields.calculators import CALCULATORS, INPUTS
from app.fields.declaration import FIELDS, Values
from app.fields.parts import components_in
from app.i18n.display import isolated, left_to_right, number
from app.i18n.messages import Text, translate
from app.methods.answers import Answers
from app.methods.checklists.catalogue import Companion, catalogue
from app.methods.checklists.plan import Section, companion_section, holds, with_derived
from app.methods.pub364.table import TABLE
from app.problems import Fault
from app.services.assessments.answered_sheets import AnsweredSheets
from app.services.assessments.calculation_results import Panel
from app.services.assessments.companion_results import companion_panel, read_facts
from app.services.assessments.register_states import count_failed
from app.services.assessments.stored_inputs import StoredInputs

_REGULARITY = ("vertical-regularity", "plan-regularity")


@dataclass(frozen=True)
class CompanionAssessment(AnsweredSheets):
    name: str
    answers: Values

    @property
    def companion(self) -> Companion:
        return catalogue().companions[self.name]

    @cached_property
    def facts(self) -> Values:
        """`static/js/assessments/companion-plan.js` repeats this."""
        inputs = [INPUTS[name] for name in self.companion.inputs]
        inputs += [one for name in self.companion.calculators for one in CALCULATORS[name].inputs]
        return with_derived(
            self.companion.derived, self.answers | read_facts(inputs, StoredInputs(self.answers))
        )

    @cached_property
    def sections(self) -> list[Section]:
        return [companion_section(self.name, self.facts)] if self.companion.items else []

    @property
    def _is_irregular(self) -> bool | None:
        """Regular only once every item on regularity is answered."""
        slots = [slot for slot in self.slots if slot.item.group in _REGULARITY]
        return any(slot.is_deficiency for slot in slots) or (
            None if any(slot.is_open for slot in slots) else False
        )

    def _ruled_out(self, calculator: str) -> tuple[Fault, ...]:
        reasons = {TABLE["excluded_systems"].get(system) for system in Answers.of(self.answers).systems}
        is_ruled_out = calculator == "lateral-force" and reasons & {"masonry", "very_vulnerable"}
        return (Fault("system_x", "not_for_masonry", label=FIELDS["system_x"].label),) if is_ruled_out else ()

    @cached_property
    def panels(self) -> list[Panel]:
        if register := self.companion.register_of:
            return [companion_panel(register, self.answers, {}, id_) for id_ in components_in(self.answers)]
        panels, carried = [], {"irregular": self._is_irregular}
        for name in self.companion.calculators:
            if holds(CALCULATORS[name].when, self.facts):
                panels.append(companion_panel(name, self.answers, carried, faults=self._ruled_out(name)))
                carried |= panels[-1].results
        return panels

    @cached_property
    def proposals(self) -> dict[str, str]:
        verdicts = {check: verdict for panel in self.panels for check, verdict in panel.verdicts.items()}
        asked = [slot for slot in self.slots if not slot.ruled_out_by]
        return {slot.key: verdicts[slot.item.check] for slot in asked if slot.item.check in verdicts}

    @property
    def failed_components(self) -> list[Panel]:
        return (
            [one for one in self.panels if one.state == "non_compliant"] if self.companion.register_of else []
        )

    @property
    def uncalculated(self) -> int:
        """So that no findings does not read as a pass."""
        return sum(one.state == "incomplete" for one in self.panels)

    @property
    def findings(self) -> int:
        register = self.companion.register_of
        failed = count_failed(register, self.answers) if register else 0
        return sum(slot.is_deficiency for slot in self.slots) + failed

    def place_of(self, panel: Panel, language: str) -> str:
        """A registered component's room and floor."""
        stored = StoredInputs(self.answers, panel.component or "")
        room, floor = stored.read(INPUTS["room"]), stored.read(INPUTS["floor"])
        on_floor = floor is not None and translate(
            "Floor {number}", language, number=left_to_right(number(floor, language))
        )
        return " – ".join(part for part in (room and isolated(room), on_floor) if part)

    def state_word(self, state: str) -> Text:
        return self.companion.states.get(state) or super().state_word(state)


def companions_of(answers: Values) -> list[CompanionAssessment]:
    """Also those that the campaign has since switched off: what was recorded stays."""
    return [
        CompanionAssessment(name, answers)
        for name in catalogue().companions
        if f"companion:{name}" in answers
    ]


def findings_text(answers: Values) -> str | None:
    """Such as "hospital:3|components:0", for the buildings' list."""
    return "|".join(f"{one.name}:{one.findings}" for one in companions_of(answers)) or None


def findings_in(text: str | None) -> dict[str, int]:
    return {
        name: int(count)
        for name, _, count in (part.partition(":") for part in (text or "").split("|"))
        if name
    }
