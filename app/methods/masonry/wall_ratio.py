"""The wall ratio of Part 8, clause 8-5-5-3-2."""

from app.methods.masonry.table import MASONRY_TABLE
from app.methods.working import Calculation, Working, verdict


def wall_ratio(
    wall_area_mm2: float, floor_area_m2: float, storeys_above: int, thickness_mm: float | None
) -> Calculation:
    """One storey's walls along one direction, in per cent of its floor. Higher is better."""
    is_thin = thickness_mm is not None and thickness_mm < MASONRY_TABLE["least_wall_thickness_mm"]
    limits, work = MASONRY_TABLE["wall_ratios"], Working()
    work.take("Aw", 0 if is_thin else wall_area_mm2 / 1e6, "entered", "m²")
    work.take("Af", floor_area_m2, "entered", "m²")
    ratio = round(work.let("r", "100 * Aw / Af", "printed", "%", "8-5-5-3-2"), 9)
    limit = work.take("r_min", limits[min(storeys_above, len(limits) - 1)], "unconfirmed", "%")
    has_limit = storeys_above < len(limits)
    notes = ["brick_limits", *["thin_walls"] * is_thin, *["no_wall_ratio"] * (not has_limit)]
    found = verdict(ratio >= limit) if has_limit or ratio < limit else "not_computable"
    return Calculation("r", ratio, "%", limit, found, work.steps, notes)
