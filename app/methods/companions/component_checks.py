"""What follows from a component's forces and its supports' movement: stability, bolts, drift and glazing."""

from collections.abc import Mapping
from itertools import accumulate
from typing import Any

from app.methods.companions.outcome import Given, Outcome, at_most, missing, refuse
from app.problems import Fault, invalid

SAFETY_FACTOR = 1.5
# Of infill that touches its frame, at hazard levels 1 and 2.
_INFILL_DRIFT = {1: 0.004, 2: 0.008}
_MASONRY_TENSION, _MASONRY_COMPRESSION = 1, 4  # kgf/cm²


def _put(out: Outcome, given: Given, *names: str) -> None:
    out.work.symbols |= {name: given[name] for name in names}


def _stability(out: Outcome, given: Given) -> None:
    """A free-standing rigid body under unreduced forces."""
    if out.can_check("overturning", given, "d", also=("hcg",)):
        _put(out, given, "d", "hcg")
        factor = out.work.let("FS_overturning", "max(W - fpv, 0) * d / (fp * hcg)", "decision")
        out.results["overturning_factor"] = factor
        out.judge("overturning", at_most(SAFETY_FACTOR, factor))
    if out.can_check("sliding", given, "friction"):
        _put(out, given, "friction")
        factor = out.work.let("FS_sliding", "friction * max(W - fpv, 0) / fp", "decision")
        out.results["sliding_factor"] = factor
        out.judge("sliding", at_most(SAFETY_FACTOR, factor))
    if "non_compliant" in (out.verdicts.get("overturning"), out.verdicts.get("sliding")):
        out.notes.append("needs_anchors")
    elif given["anchorage"] == "none":
        for check in ("overturning", "sliding"):
            out.verdicts.setdefault(check, "incomplete")


def _bolts(out: Outcome, given: Given) -> None:
    """Two bolts by two, the one layout for which the guideline's count of bolts is true."""
    if not out.can_check("bolts", given, "a", "b", also=("hcg",)):
        return
    work, unit = out.work, given.get("unit", "")
    _put(out, given, "a", "b", "hcg")
    angle = work.let("theta", "atan(a / b)", "printed", "°")
    lever = "hcg * (cos(theta) / (2 * a) + sin(theta) / (2 * b))"
    tension = work.let("T", f"(fpv - W) / 4 + fp * {lever}", "printed", unit)
    allowable = work.let("T_asd", f"(0.7 * 1.3 * fpv - W) / 4 + 0.7 * 1.3 * fp * {lever}", "printed", unit)
    out.results |= {"bolt_angle": angle, "bolt_tension": tension, "bolt_tension_asd": allowable}
    out.notes.append("no_uplift" if max(tension, allowable) <= 0 else "anchor_capacity")


def _drift(out: Outcome, given: Given, entry: Mapping[str, Any]) -> None:
    limits = entry.get("drift_limit", {})
    touches_frame = given["type"] == "masonry-infill" and not given["separated"]
    limit = _INFILL_DRIFT[given["hazard_level"]] if touches_frame else limits.get(given["performance"])
    out.results |= {"drift_limit": limit, "drift_ratio": given["drift_ratio"]}
    if touches_frame:
        out.notes.append("infill_drift")
    if given["drift_ratio"] is None:
        return
    if limit is not None:
        out.judge("drift", at_most(given["drift_ratio"], limit))
    elif limits:
        out.can_check("drift", given, "drift_ratio", also=("performance",))


def _glazing(out: Outcome, given: Given) -> None:
    """A pane passes by its clearance or by its tested fallout displacement. Lengths are in mm."""
    pane = ("hp", "bp", "c1", "c2")
    if not out.can_check("glazing", given, *pane, also=("drift_ratio",)):
        return
    work = out.work
    _put(out, given, *pane, "drift_ratio")
    work.let("Dp", "drift_ratio * hp", "decision", "mm")
    clearance = work.let("clearance", "2 * c1 * (1 + hp * c2 / (bp * c1))", "restored", "mm")
    needed = work.let("clearance_needed", "1.25 * Dp", "restored", "mm")
    out.results |= work.values("clearance", "clearance_needed")
    passes = at_most(needed, clearance)
    if given["fallout"] is not None:
        demand = "1.25 * Dp" if given["performance"] == "LS" else "1.5 * 1.25 * Dp"
        passes |= at_most(
            work.let("fallout_needed", f"max({demand}, 13)", "restored", "mm"), given["fallout"]
        )
    out.judge("glazing", passes)


def _wall_panel(out: Outcome, given: Given) -> None:
    """An unreinforced panel held on four edges, by allowable stress. `W` is in kgf/m², lengths in cm."""
    if not out.can_check("wall", given, "panel_length", "panel_height", "panel_thickness"):
        return
    work, unit = out.work, "kgf/cm²"
    work.symbols |= {"L": given["panel_length"], "H": given["panel_height"], "t": given["panel_thickness"]}
    if given["horizontal_share"] is None:
        work.let("share", "H**4 / (L**4 + H**4)", "decision")
    else:
        work.take("share", given["horizontal_share"], "entered")
    work.let("q", "0.7 * fp / 10000", "printed", unit)
    work.let("bending", "(1 - share) * q * H**2 / 8 / (t**2 / 6)", "printed", unit)
    along = work.let("tension_horizontal", "share * q * L**2 / 8 / (t**2 / 6)", "printed", unit)
    upward = work.let("tension_vertical", "bending - (W - fpv) / 10000 * H / (2 * t)", "printed", unit)
    compression = work.let("compression", "bending + (W + fpv) / 10000 * H / (2 * t)", "printed", unit)
    out.results |= work.values("tension_horizontal", "tension_vertical", "compression")
    out.judge("wall", max(along, upward) <= _MASONRY_TENSION and compression <= _MASONRY_COMPRESSION)


def check_all(out: Outcome, given: Given, entry: Mapping[str, Any]) -> None:
    _stability(out, given)
    _bolts(out, given)
    _drift(out, given, entry)
    _glazing(out, given)
    _wall_panel(out, given)


def support_displacement(given: Given) -> Outcome:
    """How far two supports move apart. Lengths share any one unit."""
    heights, ratios = given["storey_heights"], given["drift_ratios"]
    if len(heights) != len(ratios):
        raise invalid("drift_ratios", "one_per_storey", count=len(heights))
    bases = [0, *accumulate(heights)]
    moves = [height * ratio for height, ratio in zip(heights, ratios, strict=True)]
    out = Outcome(results={"storey_displacements": moves, "floor_displacements": list(accumulate(moves))})
    upper, lower = given["upper_support"], given["lower_support"]
    if upper is None and lower is None and not given["across_joint"]:
        return out

    def displacement(level: float) -> float:
        below = zip(bases, heights, ratios, strict=False)
        return float(sum(ratio * min(max(level - base, 0), height) for base, height, ratio in below))

    refuse(missing(given, "upper_support", *([] if given["across_joint"] else ["lower_support"])))
    if not at_most(upper, bases[-1]) or (not given["across_joint"] and lower >= upper):
        refuse([Fault("upper_support", "supports_order")])
    work = out.work
    work.symbols |= {"X": upper, "Y": lower}
    work.take("dxA", displacement(upper), "entered")
    if not given["across_joint"]:
        work.take("dyA", displacement(lower), "entered")
        out.results["drift_ratio"] = work.let("Dr", "(dxA - dyA) / (X - Y)", "restored")
        return out
    if given["other_displacement"] is None:
        work.let("dxB", "0.03 * X", "printed")
    else:
        work.take("dxB", given["other_displacement"], "entered")
    out.results["relative_displacement"] = work.let("Dp", "dxA + dxB", "restored")
    return out
