"""UBC-97's static lateral force, for one direction. Heights are in metres, forces in the weights' unit."""

from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

from app.methods.companions.outcome import Given, Outcome, at_most, missing, refuse
from app.methods.data import load_data
from app.problems import Fault

TABLES = load_data(Path(__file__).with_name("ubc97.yaml"))
SYSTEMS: dict[str, dict[str, Any]] = load_data(Path(__file__).with_name("ubc97_systems.yaml"))
_HIGH_ZONES = ("3", "4")
_ORDINARY = (4, 5)


def _faults(given: Given) -> list[Fault]:
    faults = []
    if len(given["floor_weights"]) != len(given["storey_heights_m"]):
        faults.append(Fault("floor_weights", "one_per_storey", {"count": len(given["storey_heights_m"])}))
    if given["soil_profile"] == "SF":
        faults += [Fault(name, "needs_site_study") for name in ("ca", "cv") if given[name] is None]
    if given["zone"] == "4" and None in (given["na"], given["nv"]):
        faults += missing(given, "fault_type", *([] if given["fault_type"] == "C" else ["fault_distance_km"]))
    if given["system"] is None:
        faults += missing(given, "r", "period_type") if given["r"] else missing(given, "system")
    areas, lengths = given["wall_areas_m2"] or [], given["wall_lengths_m"] or []
    if len(areas) != len(lengths):
        faults.append(Fault("wall_lengths_m", "one_per_entry", {"count": len(areas)}))
    return faults


def near_source_factor(symbol: str, fault_type: str, distance_km: float) -> float:
    """Linear between the tabulated distances."""
    points = list(zip(TABLES["distances_km"], TABLES["near_source"][symbol][fault_type], strict=True))
    for (near, high), (far, low) in pairwise(points):
        if distance_km <= far:
            return float(high + (low - high) * max(distance_km - near, 0) / (far - near))
    return 1.0


def _coefficients(zone: str, soil: str) -> list[float]:
    pair: list[float] = TABLES["coefficients"][soil][list(TABLES["zone_factor"]).index(zone)]
    return pair


def _site(out: Outcome, given: Given) -> None:
    work, zone, soil = out.work, given["zone"], given["soil_profile"]
    work.take("Z", TABLES["zone_factor"][zone], "printed")
    if soil == "unknown":
        soil = "SD"
        out.notes.append("soil_sd")
    for index, (near, symbol) in enumerate((("Na", "Ca"), ("Nv", "Cv"))):
        if zone != "4":
            work.symbols[near] = 1.0
        elif given[near.lower()] is not None:
            work.take(near, given[near.lower()], "entered")
        else:
            factor = near_source_factor(near, given["fault_type"], given["fault_distance_km"] or 0)
            work.take(near, factor, "printed")
        if given[symbol.lower()] is not None:
            work.take(symbol, given[symbol.lower()], "entered")
        else:
            work.let(symbol, f"{_coefficients(zone, soil)[index]}{f' * {near}' * (zone == '4')}", "printed")
    work.take("I", TABLES["importance"][given["occupancy_category"]], "printed")
    work.take("R", given["r"] or SYSTEMS[given["system"]]["r"], "entered" if given["r"] else "printed")


def _period(out: Outcome, given: Given) -> None:
    work = out.work
    height = work.take("h", sum(given["storey_heights_m"]), "entered", "m")
    kind = given["period_type"] or SYSTEMS[given["system"]]["period"]
    if kind == "walls" and given["wall_areas_m2"]:
        walls = zip(given["wall_areas_m2"], given["wall_lengths_m"], strict=True)
        combined = sum(area * (0.2 + min(length / height, 0.9) ** 2) for area, length in walls)
        work.take("Ac", combined, "entered", "m²")
        work.let("Ct", "0.0743 / sqrt(Ac)", "printed")
    else:
        work.take("Ct", TABLES["period_factor"][kind], "printed")
    if given["analysed_period_s"] is None:
        work.let("T", "Ct * h**0.75", "printed", "s")
    else:
        work.take("Tb", given["analysed_period_s"], "entered", "s")
        work.let("T", f"min(Tb, {1.3 if given['zone'] == '4' else 1.4} * Ct * h**0.75)", "printed", "s")


def _base_shear(out: Outcome, given: Given) -> None:
    work, unit = out.work, given.get("unit", "")
    work.take("W", sum(given["floor_weights"]), "entered", unit)
    formula = work.let("V_formula", "Cv * I * W / (R * T)", "printed", unit)
    most = work.let("V_max", "2.5 * Ca * I * W / R", "printed", unit)
    least = work.let("V_min", "0.11 * Ca * I * W", "printed", unit)
    in_zone_4 = (
        work.let("V_min4", "0.8 * Z * Nv * I * W / R", "printed", unit) if given["zone"] == "4" else None
    )
    shear = work.let(
        "V", f"max(min(V_formula, V_max), V_min{', V_min4' if in_zone_4 else ''})", "printed", unit
    )
    is_long = not at_most(work.symbols["T"], 0.7)
    work.let("Ft", "min(0.07 * T * V, 0.25 * V)" if is_long else "0", "printed", unit)
    out.results |= {
        "base_shear": shear,
        "governs": "formula" if shear == formula else "maximum" if shear == most else "minimum",
        "base_shear_formula": formula,
        "base_shear_max": most,
        "base_shear_min": least,
        "base_shear_min_zone_4": in_zone_4,
    }


def _floors(out: Outcome, given: Given) -> None:
    """Lists run up from storey 1. A storey's moment is the one at its foot."""
    heights, (shear, roof) = given["storey_heights_m"], out.work.values("V", "Ft").values()
    shares = [w * h for w, h in zip(given["floor_weights"], accumulate(heights), strict=True)]
    forces = [(shear - roof) * share / sum(shares) for share in shares]
    forces[-1] += roof
    shears = list(accumulate(reversed(forces)))
    moments = list(accumulate(v * h for v, h in zip(shears, reversed(heights), strict=True)))
    out.results |= {"roof_force": roof, "overturning_moment": moments[-1], "floor_forces": forces}
    out.results |= {"storey_shears": shears[::-1], "storey_moments": moments[::-1]}


def _short_form(out: Outcome, given: Given) -> None:
    """It has no importance factor, so only the ordinary categories get it."""
    storeys = len(given["floor_weights"])
    if given["occupancy_category"] not in _ORDINARY or storeys > (3 if given["housing"] else 2):
        return
    softer = given["soil_profile"] == "unknown" and given["zone"] not in _HIGH_ZONES and not given["ca"]
    ca = _coefficients(given["zone"], "SE")[0] if softer else "Ca"
    shear = out.work.let("V_short", f"3 * {ca} * W / R", "printed", given.get("unit", ""))
    forces = [shear * weight / sum(given["floor_weights"]) for weight in given["floor_weights"]]
    out.results |= {"short_form_shear": shear, "short_form_forces": forces}


def static_method_is_valid(given: Given, height: float, period: float) -> bool | None:
    """None where it turns on a regularity that is not known."""
    zone = given["zone"]
    if zone == "1" or (zone in ("2A", "2B") and given["occupancy_category"] in _ORDINARY):
        return True
    if given["soil_profile"] == "SF" and period > 0.7:
        return False
    if given["stiff_base"] or (len(given["storey_heights_m"]) <= 5 and at_most(height, 20)):
        return True
    if at_most(73, height):
        return False
    return None if given["irregular"] is None else not given["irregular"]


def _limits(out: Outcome, given: Given) -> None:
    height, period = out.work.values("h", "T").values()
    valid = static_method_is_valid(given, height, period)
    if valid is None:
        out.verdicts["static_method"] = "incomplete"
    else:
        out.judge("static_method", valid)
    if not valid:
        out.notes.append("regularity_unknown" if valid is None else "dynamic_analysis")
    if given["zone"] in _HIGH_ZONES and given["system"]:
        limit = SYSTEMS[given["system"]]["height_limit"]
        out.judge("system_allowed", limit != 0)
        if limit:
            out.results["height_limit_m"] = limit
            out.judge("height_limit", at_most(height, limit))


def lateral_force(given: Given) -> Outcome:
    refuse(_faults(given))
    out = Outcome()
    for stage in (_site, _period, _base_shear, _floors, _short_form, _limits):
        stage(out, given)
    factors = {name.lower(): out.work.symbols[name] for name in ("Z", "Na", "Nv", "Ca", "Cv", "I", "R")}
    out.results |= factors | {"period_s": out.work.symbols["T"], "height_m": out.work.symbols["h"]}
    return out
