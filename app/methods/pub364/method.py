"""The visual stage of Publication 364, as a screening method."""

from functools import lru_cache

from app.i18n.messages import Text
from app.methods.answers import Answers, Facts
from app.methods.method import Method
from app.methods.pub364.result import evaluate
from app.methods.pub364.scope import exclusion
from app.methods.pub364.score import missing_answers
from app.methods.pub364.table import METHOD_VERSION, SYSTEMS, TABLE

# A save needs its result for the lists, and again for the receipt.
_evaluated = lru_cache(maxsize=256)(evaluate)


def _missing(facts: Facts) -> list[str]:
    answers = Answers.of(facts)
    if excluded := exclusion(answers):
        return ["storeys"] if excluded.outcome == "incomplete" else []
    return missing_answers(answers)


METHOD = Method(
    title=Text("Publication 364", "نشریهٔ ۳۶۴"),
    version=METHOD_VERSION,
    systems=SYSTEMS,
    missing=_missing,
    evaluate=lambda facts, bounds: _evaluated(Answers.of(facts), bounds),
    table=TABLE,
)
