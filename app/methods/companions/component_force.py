"""Seismic forces on a non-structural component, by the hospital guideline or Standard 2800 (4th edition).

Forces are at strength level, in the unit of `weight`.
"""

from pathlib import Path
from typing import Any

from app.methods.companions import component_checks
from app.methods.companions.outcome import Given, Outcome, refuse
from app.methods.data import load_data
from app.methods.standard2800 import BASE_ACCELERATION, soil_factor
from app.problems import Fault

TYPES: dict[str, dict[str, Any]] = load_data(Path(__file__).with_name("components.yaml"))
_IP = {"IO": 1.4, "LS": 1.0}
_AP = {"rigid": 1.0, "flexible": 2.5, "mid_span": 2.0}
_BRITTLE_RP, _DUCTILE_CONNECTION_RP = 1.5, 2.5


def _catalogued(given: Given) -> dict[str, Any]:
    entry = TYPES.get(given["type"], {})
    factors: dict[str, Any] = entry.get("standard_2800", {}) if given["method"] == "standard_2800" else entry
    return factors


def _faults(given: Given) -> list[Fault]:
    """Each input that is neither typed nor follows from another."""
    has = {name for name, value in given.items() if value is not None}
    at_level_2 = given["hazard_level"] == 2 and given["method"] == "guideline"
    wanted = {
        "sxs": "hazard_zone" not in has,
        "hazard_ratio": at_level_2 and "sxs" not in has,
        "ap": not _catalogued(given) and "mounting" not in has,
        "rp": not _catalogued(given),
        "ip": "performance" not in has,
        "weight": True,
        "x": "floor" not in has,
        "storeys": "floor" in has and "x" not in has,
        "h": True,
    }
    faults = [Fault(name, "required") for name, needed in wanted.items() if needed and name not in has]
    if {"floor", "storeys"} <= has and given["floor"] > given["storeys"]:
        faults.append(Fault("floor", "above_the_roof", {"storeys": given["storeys"]}))
    return faults


def _site(out: Outcome, given: Given) -> None:
    work = out.work
    if given["sxs"] is not None:
        work.take("sxs", given["sxs"], "entered", "g")
        return
    soil = given["soil_type"]
    if soil in (None, "unknown"):
        soil = "IV"
        out.notes.append("softest_soil")
    work.take("A", BASE_ACCELERATION[given["hazard_zone"]], "restored")
    work.take("S", soil_factor(given["hazard_zone"], soil), "restored")
    at_level_2 = given["hazard_level"] == 2 and given["method"] == "guideline"
    work.symbols["k"] = given["hazard_ratio"] if at_level_2 else 1
    work.let("sxs", "k * A * (1 + S)", "printed", "g")


def rp_cap(given: Given) -> float | None:
    """With a type from the catalogue, anchors that are not stated count as unknown."""
    if given["method"] == "standard_2800":
        return None
    anchorage = given["anchorage"] or (given["type"] and "unknown")
    if given["non_ductile"] or anchorage in ("expansion", "shallow", "unknown"):
        return _BRITTLE_RP
    if TYPES.get(given["type"], {}).get("group") == "architectural":
        return {"deep": _BRITTLE_RP, "ductile": _DUCTILE_CONNECTION_RP}.get(anchorage)
    return None


def _factors(out: Outcome, given: Given) -> None:
    """A typed factor is used as it is. The adjustments change only what the catalogue suggests."""
    work, listed, cap = out.work, _catalogued(given), rp_cap(given)
    confidence = listed.get("confidence")
    if given["ap"] is not None:
        work.take("ap", given["ap"], "entered")
    elif given["mounting"]:
        work.take("ap", _AP[given["mounting"]], "printed")
    else:
        work.take("ap", listed["ap"], "restored" if confidence else "printed")
    if given["rp"] is not None:
        work.take("rp", given["rp"], "entered")
    else:
        work.take("rp", min(listed["rp"], cap or listed["rp"]), "restored" if confidence else "printed")
    if cap and (given["rp"] or listed["rp"]) > cap:
        out.notes.append("rp_above_cap" if given["rp"] else "rp_capped")
    work.take("ip", given["ip"] or _IP[given["performance"]], "entered" if given["ip"] else "printed")
    indicative = any(step.source == "restored" for step in work.steps if step.symbol in ("ap", "rp"))
    out.results |= {"indicative": indicative, "confidence": confidence if indicative else None}


def _height(out: Outcome, given: Given) -> None:
    work = out.work
    work.symbols |= {"x": given["x"], "h": given["h"], "level": given["floor"], "storeys": given["storeys"]}
    if given["x"] is None:
        # The top of its storey, which errs on the safe side.
        work.let("x", "min(level + 1, storeys) * h / storeys", "decision", "m")
    work.let("r", "min(max(x / h, 0), 1)", "printed")


def _forces(out: Outcome, given: Given) -> None:
    work, unit = out.work, given.get("unit", "")
    work.take("W", given["weight"], "entered", unit)
    formula = work.let("fp_formula", "0.4 * ap * sxs * ip * W * (1 + 2 * r) / rp", "printed", unit)
    least = work.let("fp_min", "0.3 * sxs * ip * W", "printed", unit)
    most = work.let("fp_max", "1.6 * sxs * ip * W", "printed", unit)
    work.let("fp", "min(max(fp_formula, fp_min), fp_max)", "printed", unit)
    if given["method"] == "standard_2800":
        work.let("fpv", "0.2 * sxs * ip * W", "printed", unit)
    else:
        work.let("fpv", "max(0.27 * ap * sxs * ip * W / rp, 0.2 * sxs * ip * W)", "decision", unit)
    out.results |= work.values("fp", "fp_formula", "fp_min", "fp_max", "fpv", "sxs", "ap", "rp", "ip")
    out.results["governs"] = "minimum" if formula < least else "maximum" if formula > most else "formula"


def remedies(type_code: str | None) -> list[str]:
    entry = TYPES.get(type_code or "", {})
    special = {"masonry-infill": "masonry", "parapet": "bracing"}.get(type_code or "")
    stands_alone = entry.get("behaviour") == "acceleration" and not (type_code or "").startswith("light")
    is_equipment = entry.get("group") in ("mechanical", "electrical") and stands_alone
    named = [special, is_equipment and "fixing", entry.get("group") == "contents" and "isolation", "general"]
    return [remedy for remedy in named if remedy]


def component_force(given: Given) -> Outcome:
    refuse(_faults(given))
    out = Outcome()
    for stage in (_site, _factors, _height, _forces):
        stage(out, given)
    entry = TYPES.get(given["type"], {})
    component_checks.check_all(out, given, entry)
    out.results["remedies"] = remedies(given["type"])
    if given["performance"] == "LS" and entry.get("life_safety_check") == "none":
        out.notes.append("no_life_safety_check")
    if entry.get("prescriptive") in ("allowed", "required"):
        out.notes.append("prescriptive")
    if entry.get("behaviour") == "acceleration-both-if-crossing":
        out.notes.append("crossing")
    return out
