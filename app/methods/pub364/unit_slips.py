"""Values so unlikely that a unit has probably slipped. They are Larzeh's own guard on the quick checks."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from app.methods.pub364.quick_checks import Inputs
from app.methods.working import Calculation

_FLOOR_LOADS_KN_M2 = (3, 25)
# By input: the warning, and the largest likely share of the floor's area.
_FLOOR_SHARES = {"ac_mm2": ("columns_too_large", 0.10), "aw_mm2": ("walls_too_large", 0.20)}
_LEAST_SHARE_OF_LIMIT = 0.02
_MOST_DRIFT = 0.05
# By check, the input that its result is divided by, or compared with.
_SIZES = {
    "drift": "ic_mm4",
    "column_shear": "ac_mm2",
    "wall_shear": "aw_mm2",
    "brace": "abr_mm2",
    "precast": "connection_strength_knm",
    "overturning": "acol_mm2",
    "prestress": "ap_mm2",
}


class Slip(NamedTuple):
    # Under `warning` in wording.yaml.
    code: str
    # The input to look at.
    field: str
    storey: int | None
    # In kN/m² for a floor's load, and otherwise in per cent.
    value: float


def floor_slips(weights_kn: Sequence[float], areas_m2: Sequence[float | None]) -> Iterator[Slip]:
    least, most = _FLOOR_LOADS_KN_M2
    for storey, (weight, area) in enumerate(zip(weights_kn, areas_m2, strict=True), 1):
        if area and not least <= round(weight / area, 9) <= most:
            yield Slip("unlikely_floor_load", "floor_weights_kn", storey, weight / area)


def check_slips(check: str, inputs: Inputs, result: Calculation, area_m2: float | None) -> Iterator[Slip]:
    storey = inputs.get("storey")
    for name, (code, most) in _FLOOR_SHARES.items():
        if area_m2 and (share := inputs.get(name, 0) / 1e6 / area_m2) > most:
            yield Slip(code, name, storey, 100 * share)
    if check not in _SIZES or result.value is None:
        return
    if result.limit and result.value < _LEAST_SHARE_OF_LIMIT * result.limit:
        yield Slip("far_below_limit", _SIZES[check], storey, 100 * result.value / result.limit)
    if check == "drift" and result.value > _MOST_DRIFT:
        yield Slip("unlikely_drift", _SIZES[check], storey, 100 * result.value)
    if "passes_on_gravity" in result.notes:
        stress, limit = (step.value for step in result.steps if step.symbol in ("pg", "pg_max"))
        if stress < _LEAST_SHARE_OF_LIMIT * limit:
            yield Slip("far_below_limit", "gravity_load_kn", storey, 100 * stress / limit)
