"""What a manager types for a programme: budgets, rates, rules, and overrides of single buildings."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from app.fields.declaration import FIELDS, Choice, Field
from app.fields.inputs import MONEY, NOTE, Inputs, one_of, whole
from app.methods.programme.actions import ACTIONS, USUAL_ACTIONS
from app.methods.programme.planner import Year

MOST_YEARS = 15
PLACE_KINDS = ("county", "province")
_YEAR, _RATE, _RISE, _MINIMUM = whole(1380, 1480), whole(0, 10**6), whole(0, 200), whole(0, 100_000)
_ACTION = one_of("action")
_PLACE_KIND = Field(
    "", "choice", _ACTION.label, choices={name: Choice(FIELDS[name].label) for name in PLACE_KINDS}
)
_PARTS = ("years", "rates", "price_rise_percent", "county_minimum", "minimum_by", "actions")


@dataclass(frozen=True)
class Terms:
    years: list[Year]
    # By action, for a square metre. One that was not typed is absent.
    rates: dict[str, int] = field(default_factory=dict)
    price_rise_percent: int = 0
    county_minimum: int = 0
    minimum_by: str = "county"
    actions: dict[str, str] = field(default_factory=lambda: dict(USUAL_ACTIONS))

    def as_json(self) -> dict[str, Any]:
        """It is stored, and `read_terms` reads it back."""
        return vars(self) | {"years": [year._asdict() for year in self.years]}

    def with_years(self, first: Any, count: Any) -> "Terms":
        """Each year that stays keeps its budgets."""
        inputs, known = Inputs(), {one.year: one for one in self.years}
        first = inputs.read("first_year", _YEAR, first, is_required=True)
        count = inputs.read("year_count", whole(1, MOST_YEARS), count, is_required=True)
        inputs.check()
        last = min(first + count - 1, int(_YEAR.range[1]))
        return replace(self, years=[known.get(year, Year(year)) for year in range(first, last + 1)])


def _read_years(inputs: Inputs, given: Any) -> list[Year]:
    if not given or not isinstance(given, list):
        inputs.refuse("years", "wrong_type" if given else "required")
        return []
    if len(given) > MOST_YEARS:
        inputs.refuse("years", "too_many", limit=MOST_YEARS)
        return []
    years: dict[int, Year] = {}
    for index, raw in enumerate(given):
        typed, at = inputs.part(f"years.{index}", raw, Year._fields), f"years.{index}."
        year = inputs.read(f"{at}year", _YEAR, typed.get("year"), is_required=True) or 0
        if year in years:
            inputs.refuse(f"{at}year", "repeated_year")
        years[year] = Year(
            year, *(inputs.read(at + name, MONEY, typed.get(name)) or 0 for name in Year._fields[1:])
        )
    return sorted(years.values())


def read_terms(given: Mapping[str, Any]) -> Terms:
    inputs = Inputs()
    inputs.part("", dict(given), _PARTS)
    rates = inputs.part("rates", given.get("rates"), ACTIONS)
    rates = {name: inputs.read(f"rates.{name}", _RATE, rates.get(name)) for name in ACTIONS}
    actions = inputs.part("actions", given.get("actions"), tuple(USUAL_ACTIONS))
    terms = Terms(
        _read_years(inputs, given.get("years")),
        {name: rate for name, rate in rates.items() if rate is not None},
        inputs.read("price_rise_percent", _RISE, given.get("price_rise_percent")) or 0,
        inputs.read("county_minimum", _MINIMUM, given.get("county_minimum")) or 0,
        inputs.read("minimum_by", _PLACE_KIND, given.get("minimum_by")) or "county",
        {
            row: inputs.read(f"actions.{row}", _ACTION, actions.get(row)) or usual
            for row, usual in USUAL_ACTIONS.items()
        },
    )
    inputs.check()
    return terms


class Override(NamedTuple):
    """It is stored."""

    reason: str = ""
    action: str | None = None
    quote: int | None = None
    year: int | None = None
    is_excluded: bool = False
    author_id: str | None = None
    at: str = ""


def read_override(typed: Mapping[str, str]) -> Override:
    """Its `year` is a year to pin it to, or "excluded"."""
    inputs, is_excluded = Inputs(), typed["year"] == "excluded"
    action = inputs.read("action", _ACTION, typed["action"])
    override = Override(
        inputs.read("reason", NOTE, typed["reason"], is_required=True),
        None if action == "none" else action,
        inputs.read("quote", whole(1, int(MONEY.range[1])), typed["quote"]),
        None if is_excluded else inputs.read("year", _YEAR, typed["year"]),
        is_excluded or action == "none",
    )
    if not inputs.faults and not any(override[1:]):
        inputs.refuse("", "nothing_overridden")
    inputs.check()
    return override
