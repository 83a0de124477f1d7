"""Base shear and storey shears (Publication 364, 4-4-1)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from app.methods.standard2800 import Site, period, spectral_acceleration
from app.methods.working import Step, Working

# Table 4-1, for 1, 2 and 3 storeys; from 4 it is 1.
_CE_MOMENT_FRAMES = (1.3, 1.1, 1.0)
_CE_OTHERS = (1.4, 1.2, 1.1)


@dataclass(frozen=True)
class Structure:
    """One direction of a building. Lists run up from storey 1."""

    system: str
    site: Site
    storey_heights_m: Sequence[float]
    floor_weights_kn: Sequence[float]
    infill_restrains_frame: bool = False
    flexible_diaphragm: bool = False
    # The engineer's own, from a site study or a later edition of Standard 2800.
    period_s: float | None = None
    sa: float | None = None


@dataclass(frozen=True)
class Demand:
    structure: Structure
    period_s: float
    sa: float
    base_shear_kn: float
    storey_shears_kn: list[float]
    steps: list[Step]


def displacement_factor(structure: Structure) -> float:
    storeys = len(structure.storey_heights_m)
    if structure.flexible_diaphragm or storeys > 3:
        return 1.0
    return (_CE_MOMENT_FRAMES if structure.system in ("S1", "C1") else _CE_OTHERS)[storeys - 1]


def storey_shears(structure: Structure, base_shear: float, k: float) -> list[float]:
    """Each floor takes V·w·z^k / Σ(w·z^k), and a storey carries the floors above it."""
    levels = accumulate(structure.storey_heights_m)
    shares = [weight * z**k for weight, z in zip(structure.floor_weights_kn, levels, strict=True)]
    return [base_shear * sum(shares[storey:]) / sum(shares) for storey in range(len(shares))]


def seismic_demand(structure: Structure) -> Demand:
    """V is unreduced: the m factors of each check reduce it."""
    work = Working()
    work.take("H", sum(structure.storey_heights_m), "entered", "m")
    if structure.period_s:
        t = work.take("T", structure.period_s, "entered", "s")
    else:
        t = period(work, structure.system, structure.site.edition, structure.infill_restrains_frame)
    if structure.sa:
        sa = work.take("Sa", structure.sa, "entered", "g")
    else:
        sa = spectral_acceleration(work, structure.site)
    work.take("W", sum(structure.floor_weights_kn), "entered", "kN")
    work.take("Ce", displacement_factor(structure), "printed")
    base_shear = work.let("V", "Ce * Sa * W", "printed", "kN", "4-1")
    k = work.let("k", "min(max(0.5 * T + 0.75, 1), 2)", "confirmed")
    return Demand(structure, t, sa, base_shear, storey_shears(structure, base_shear, k), work.steps)


def third_edition_excess(demand: Demand) -> float | None:
    """In per cent, how much larger V is under the 3rd edition alone; None where it is not."""
    site = demand.structure.site._replace(edition=3)
    third = seismic_demand(replace(demand.structure, site=site, period_s=None, sa=None))
    excess = round((third.base_shear_kn / demand.base_shear_kn - 1) * 100, 1)
    return excess if excess > 0 else None
