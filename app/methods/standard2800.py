"""The design spectrum and empirical period of Standard 2800, 3rd and 4th editions.

Restored from public secondary material, not from the standard's own text.
"""

from typing import NamedTuple

from app.methods.working import Working

BASE_ACCELERATION = {"low": 0.20, "moderate": 0.25, "high": 0.30, "very_high": 0.35}
# T0 and Ts in seconds; then (S, S0) in the two lower zones, and in the two higher.
_SOILS = {
    "I": (0.10, 0.4, (1.5, 1.0), (1.5, 1.0)),
    "II": (0.10, 0.5, (1.5, 1.0), (1.5, 1.0)),
    "III": (0.15, 0.7, (1.75, 1.1), (1.75, 1.1)),
    "IV": (0.15, 1.0, (2.25, 1.3), (1.75, 1.1)),
}
_HIGHER_ZONES = ("high", "very_high")
_MOMENT_FRAME_PERIODS = {
    ("S1", 3): "0.08 * H**0.75",
    ("S1", 4): "0.08 * H**0.75",
    ("C1", 3): "0.07 * H**0.75",
    ("C1", 4): "0.05 * H**0.9",
}


class Site(NamedTuple):
    hazard_zone: str
    soil_type: str
    edition: int


def period(work: Working, system: str, edition: int, infill_restrains_frame: bool) -> float:
    """T in seconds, from `H` in metres. Every braced frame takes the period of "other systems"."""
    formula = _MOMENT_FRAME_PERIODS.get((system, edition))
    if formula and infill_restrains_frame:
        formula = f"0.8 * {formula}"
    return work.let("T", formula or "0.05 * H**0.75", "confirmed", "s")


def _soil_factors(hazard_zone: str, soil_type: str) -> tuple[float, float]:
    in_lower_zones, in_higher_zones = _SOILS[soil_type][2:]
    return in_higher_zones if hazard_zone in _HIGHER_ZONES else in_lower_zones


def soil_factor(hazard_zone: str, soil_type: str) -> float:
    return _soil_factors(hazard_zone, soil_type)[0]


def _third_edition(work: Working, t: float, t0: float, ts: float) -> None:
    formula = "1 + S * T / T0" if t < t0 else "S + 1" if t <= ts else "(S + 1) * (Ts / T)**(2/3)"
    work.let("B", formula, "confirmed")


def _fourth_edition(work: Working, t: float, t0: float, ts: float) -> None:
    shape = "S0 + (S - S0 + 1) * T / T0" if t < t0 else "S + 1" if t <= ts else "(S + 1) * Ts / T"
    work.let("B1", shape, "confirmed")
    work.let("N", "1" if t <= ts else "1 + c * (T - Ts) / (4 - Ts)" if t < 4 else "1 + c", "confirmed")
    work.let("B", "B1 * N", "confirmed")


def spectral_acceleration(work: Working, site: Site) -> float:
    """Sa in g at the period `T`, with no behaviour or importance factor."""
    is_high = site.hazard_zone in _HIGHER_ZONES
    t0, ts = _SOILS[site.soil_type][:2]
    s, s0 = _soil_factors(site.hazard_zone, site.soil_type)
    work.symbols |= {"T0": t0, "Ts": ts, "S": s, "S0": s0, "c": 0.7 if is_high else 0.4}
    work.take("A", BASE_ACCELERATION[site.hazard_zone], "confirmed")
    (_third_edition if site.edition == 3 else _fourth_edition)(work, work.symbols["T"], t0, ts)
    return work.let("Sa", "A * B", "unconfirmed", "g")


def spectrum(site: Site, longest_period: float) -> list[tuple[float, float]]:
    """Points (T, Sa) for a plot, the corners among them."""
    periods = {longest_period * step / 60 for step in range(61)} | set(_SOILS[site.soil_type][:2])
    return [(t, spectral_acceleration(Working(T=t), site)) for t in sorted(periods)]
