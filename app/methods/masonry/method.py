"""Masonry, as a screening method."""

from functools import lru_cache

from app.i18n.messages import Text
from app.methods.answers import Answers
from app.methods.bands import Bounds
from app.methods.masonry.result import evaluate
from app.methods.masonry.table import MASONRY_SYSTEMS, MASONRY_TABLE, class_of
from app.methods.method import Method

# A save needs its result for the lists, and again for the receipt.
_evaluated = lru_cache(maxsize=256)(evaluate)

METHOD = Method(
    title=Text("Masonry", "بنایی"),
    version=MASONRY_TABLE["version"],
    systems=MASONRY_SYSTEMS,
    missing=lambda facts: list(_evaluated(Answers.of(facts), Bounds()).missing),
    evaluate=lambda facts, bounds: _evaluated(Answers.of(facts), bounds),
    table=MASONRY_TABLE,
    class_of=lambda system, facts: class_of(system, facts.get("roof_type")),
)
