"""Two visits to one building, side by side."""

from dataclasses import dataclass

from app.fields.declaration import FIELDS
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.screenings.views import ScreeningView, get_screening


@dataclass(frozen=True)
class Comparison:
    visits: tuple[ScreeningView, ScreeningView]
    # Each key that either visit answers, and whether they differ on it.
    keys: dict[str, bool]


def compare_visits(larzeh: Installation, actor: Actor, one_id: str, other_id: str) -> Comparison:
    one, other = (get_screening(larzeh, actor, screening_id) for screening_id in (one_id, other_id))
    if one.screening.building_id is None or one.screening.building_id != other.screening.building_id:
        raise Problem("not_found")
    left, right = one.screening.answers, other.screening.answers
    items = [key for key in left | right if key.startswith("answer:")]
    differs = {name: left.get(name) != right.get(name) for name in FIELDS if name in left or name in right}
    differs |= {key: left.get(key, {}).get("value") != right.get(key, {}).get("value") for key in items}
    return Comparison((one, other), differs)
