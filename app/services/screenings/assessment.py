"""A screening's qualitative stage as a whole, and the companions beside it."""

from dataclasses import asdict, dataclass
from functools import cached_property

from app.fields.declaration import Values
from app.fields.reading import read_complete
from app.methods.checklists.catalogue import Caution
from app.methods.checklists.plan import Section, cautions_for, plan
from app.methods.pub364.conclusion import stage, suggestion
from app.services.assessments.answered_sheets import AnsweredSheets
from app.services.assessments.calculation_results import Panel
from app.services.assessments.companions import CompanionAssessment, companions_of
from app.services.assessments.quick_check_results import check_panels, proposals
from app.services.screenings.views import ScreeningView


@dataclass(frozen=True)
class Assessment(AnsweredSheets):
    view: ScreeningView

    @cached_property
    def answers(self) -> Values:
        """Without what a draft holds unread."""
        stored = self.view.screening.answers
        return read_complete(stored).values if self.view.faults else stored

    @property
    def facts(self) -> Values:
        return self.answers

    @cached_property
    def sections(self) -> list[Section]:
        return plan(self.answers)

    @cached_property
    def panels(self) -> list[Panel]:
        return list(check_panels(self.answers, self.sections))

    @cached_property
    def proposals(self) -> dict[str, str]:
        return proposals(self.panels)

    @cached_property
    def companions(self) -> list[CompanionAssessment]:
        return companions_of(self.answers)

    @property
    def stage(self) -> str:
        return stage(self.answers)

    @property
    def cautions(self) -> list[Caution]:
        return cautions_for(self.sections, self.answers)

    @property
    def suggestion(self) -> str | None:
        return suggestion(self.view.result.band, self.slots, self.answers)


def assessment_document(assessment: Assessment) -> Values:
    screening = assessment.view.screening
    return assessment.document() | {
        "id": screening.id,
        "revision": screening.revision,
        "stage": assessment.stage,
        "deficiencies": [slot.key for slot in assessment.slots if slot.is_deficiency],
        "cautions": [asdict(caution.text) for caution in assessment.cautions],
        "suggestion": assessment.suggestion,
    }


def companions_document(assessment: Assessment) -> Values:
    screening = assessment.view.screening
    companions = {one.name: one.document() | {"findings": one.findings} for one in assessment.companions}
    return {"id": screening.id, "revision": screening.revision, "companions": companions}
