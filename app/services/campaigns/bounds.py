"""A campaign's bounds SL, SB and SU: reading them as typed, and a result under them."""

from collections.abc import Mapping, Sequence

from app.fields.declaration import Values
from app.fields.numbers import read_number
from app.fields.values import is_blank
from app.methods.bands import Bounds
from app.methods.result import Result
from app.methods.screening import screen
from app.problems import BadValue, Fault, Problem

CampaignBounds = Mapping[str, Sequence[int]]


def bounds_for(bounds: CampaignBounds, importance_group: object) -> Bounds:
    return Bounds(*bounds.get(str(importance_group), bounds.get("all", ())))


def facts_of(answers: Values, exempt_from: int | None) -> Values:
    """The answers, with the campaign's first year for an exemption, as the methods take them."""
    return answers | {"exempt_from": exempt_from} if exempt_from else answers


def result_of(answers: Values, bounds: CampaignBounds, exempt_from: int | None = None) -> Result:
    return screen(facts_of(answers, exempt_from), bounds_for(bounds, answers.get("importance_group")))


BOUND_GROUPS = ("all", "1", "2", "3", "4")
_WIDEST_BOUND = 10


def _tenths(typed: str) -> int:
    if is_blank(typed):
        raise BadValue("required")
    value = read_number(typed[:40], large=False)
    if abs(value) > _WIDEST_BOUND:
        raise BadValue("out_of_range", value=typed, low=-_WIDEST_BOUND, high=_WIDEST_BOUND)
    if round(value, 1) != value:
        raise BadValue("not_tenths", value=typed)
    return round(value * 10)


def read_bounds(typed: Mapping[str, Sequence[str]]) -> dict[str, list[int]]:
    """SL, SB and SU as typed for each of `BOUND_GROUPS`. A group left blank follows "all"."""
    bounds: dict[str, list[int]] = {}
    faults: list[Fault] = []
    for group, texts in typed.items():
        if group != "all" and all(map(is_blank, texts)):
            continue
        values = bounds[group] = []
        for name, text in zip(Bounds._fields, texts, strict=True):
            try:
                values.append(_tenths(text))
            except BadValue as error:
                faults.append(error.at(f"{name}_{group}"))
        if len(values) == len(texts) and not values[0] < values[1] < values[2]:
            faults.append(Fault(f"sb_{group}", "bounds_order"))
    if faults:
        raise Problem("invalid_input", faults)
    return bounds
