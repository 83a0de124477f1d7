"""The quick checks of Publication 364, section 4-4. Within a formula everything is in N, mm and MPa."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

from app.methods.pub364.demand import Demand
from app.methods.working import Calculation, Working, verdict
from app.problems import invalid

Inputs = Mapping[str, Any]
_CLAY_LIMIT_MPA = 0.21
_STRAND_FORCE_N = 110_000


@dataclass(frozen=True)
class Case:
    demand: Demand
    performance: str
    fc_mpa: float
    fy_mpa: float
    # Of "fc" and "Fy", those that the engineer left to the publication's defaults.
    assumed: Collection[str] = ()

    @property
    def system(self) -> str:
        return self.demand.structure.system

    @property
    def is_steel(self) -> bool:
        return self.system.startswith("S")

    def by_level(self, life_safety: float, immediate_occupancy: float) -> float:
        """The factors exist for LS and IO only; CP takes those of LS."""
        return immediate_occupancy if self.performance == "IO" else life_safety

    def working(self, storey: int | None = None, **symbols: float) -> Working:
        structure = self.demand.structure
        work = Working(fc=self.fc_mpa, Fy=self.fy_mpa, H=sum(structure.storey_heights_m) * 1000, **symbols)
        if storey is not None:
            if storey > (storeys := len(structure.storey_heights_m)):
                raise invalid("storey", "out_of_range", value=storey, low=1, high=storeys)
            work.symbols["h"] = structure.storey_heights_m[storey - 1] * 1000
            work.take("Vj", self.demand.storey_shears_kn[storey - 1] * 1000, "confirmed", "N")
        return work


def _frames(inputs: Inputs) -> dict[str, float]:
    """nf counts frames. The publication says beams, which its own premise about end columns rules out."""
    if inputs["nc"] <= inputs["nf"]:
        raise invalid("nc", "too_few_columns")
    return {"nc": inputs["nc"], "nf": inputs["nf"]}


def _column_share(case: Case, work: Working, inputs: Inputs) -> None:
    if not case.demand.structure.flexible_diaphragm:
        work.let("Vc", "Vj / (nc - nf)", "decision", "N")
        return
    for name in ("frame_share", "frame_columns"):
        if inputs.get(name) is None:
            raise invalid(name, "required")
    work.symbols |= {"share": inputs["frame_share"], "n": inputs["frame_columns"]}
    work.let("Vc", "share * Vj / (n - 1)", "decision", "N")


def drift(case: Case, inputs: Inputs) -> Calculation:
    """4-2: the drift ratio of a moment frame of several bays. Only S1's sheet has a limit for it."""
    work = case.working(
        inputs["storey"], L=inputs["l_mm"], Ib=inputs["ib_mm4"], Ic=inputs["ic_mm4"], **_frames(inputs)
    )
    work.let("E", "200000" if case.is_steel else "4700 * sqrt(fc)", "decision", "MPa")
    work.let("kb", "Ib / L" if case.is_steel else "0.5 * Ib / L", "printed", "mm³")
    work.let("kc", "Ic / h", "printed", "mm³")
    _column_share(case, work, inputs)
    doubled = "2 * " if inputs.get("pinned_base") and inputs["storey"] == 1 else ""
    ratio = work.let("Dr", f"{doubled}(kb + kc) / (kb * kc) * h / (12 * E) * Vc", "printed", clause="4-2")
    if case.system != "S1":
        return Calculation("Dr", ratio, "", None, None, work.steps, ["no_drift_limit"])
    limit = work.take("Dr_max", case.by_level(0.025, 0.015), "printed")
    return Calculation("Dr", ratio, "", limit, verdict(ratio < limit), work.steps)


def _concrete_shear(case: Case, work: Working, stress: float) -> Calculation:
    """The publication asks for less than both terms, where ASCE 31 takes the greater."""
    limit = work.let("v_max", "min(0.7, 0.166 * sqrt(fc))", "decision", "MPa")
    passes_asce_only = limit <= stress < max(0.7, 0.166 * math.sqrt(case.fc_mpa))
    notes = ["passes_asce_only"] if passes_asce_only else []
    return Calculation("v", stress, "MPa", limit, verdict(stress < limit), work.steps, notes)


def column_shear(case: Case, inputs: Inputs) -> Calculation:
    """4-3: the mean shear stress in a concrete frame's columns."""
    work = case.working(inputs["storey"], Ac=inputs["ac_mm2"], **_frames(inputs))
    work.take("m", case.by_level(2.0, 1.3), "printed")
    return _concrete_shear(
        case, work, work.let("v", "1 / m * nc / (nc - nf) * Vj / Ac", "confirmed", "MPa", "4-3")
    )


def wall_shear(case: Case, inputs: Inputs) -> Calculation:
    """4-4: the mean shear stress in walls or infill.

    Table 4-2 gives masonry no m for IO. What fails at LS fails there too, and the rest is not computable.
    """
    work = case.working(inputs["storey"], Aw=inputs["aw_mm2"])
    is_concrete = inputs["wall"] == "concrete"
    if not is_concrete and case.performance == "IO":
        at_life_safety = wall_shear(replace(case, performance="LS"), inputs)
        if at_life_safety.verdict == "non_compliant":
            return replace(at_life_safety, notes=["fails_at_life_safety"])
        return Calculation("v", None, "MPa", None, "not_computable", work.steps, ["no_masonry_factor"])
    work.take("m", case.by_level(4.0, 2.0) if is_concrete else 1.5, "printed")
    stress = work.let("v", "1 / m * Vj / Aw", "confirmed", "MPa", "4-4")
    if is_concrete:
        return _concrete_shear(case, work, stress)
    limit = work.take("v_max", 0.5, "decision" if case.system == "C3" else "printed", "MPa")
    notes = ["clay_infill"] if _CLAY_LIMIT_MPA < stress <= limit else []
    return Calculation("v", stress, "MPa", limit, verdict(stress <= limit), work.steps, notes)


def _brace_factor(case: Case, work: Working, inputs: Inputs) -> None:
    """Table 4-3. Between its two bounds on d/t, m is interpolated."""
    stocky, thin = case.by_level(6.0, 2.5), case.by_level(3.0, 1.5)
    if inputs["kind"] not in ("box", "pipe"):
        work.take("m", thin if inputs["kind"] == "tension_only" else stocky, "printed")
        return
    if inputs.get("d_over_t") is None:
        raise invalid("d_over_t", "required")
    work.let("Fye", "1.25 * Fy", "confirmed", "MPa")
    lower, upper = (
        ("235 / sqrt(Fye)", "500 / sqrt(Fye)") if inputs["kind"] == "box" else ("10500 / Fye", "42100 / Fye")
    )
    work.let("r1", lower, "printed")
    work.let("r2", upper, "printed")
    work.symbols["r"] = inputs["d_over_t"]
    work.let("m", f"{stocky} - {stocky - thin} * min(max((r - r1) / (r2 - r1), 0), 1)", "printed")


def brace(case: Case, inputs: Inputs) -> Calculation:
    """4-5: the mean axial stress in braces."""
    work = case.working(
        inputs["storey"], Nbr=inputs["nbr"], s=inputs["s_mm"], Lbr=inputs["lbr_mm"], Abr=inputs["abr_mm2"]
    )
    _brace_factor(case, work, inputs)
    stress = work.let("f", "1 / m * Vj / (s * Nbr) * Lbr / Abr", "unconfirmed", "MPa", "4-5")
    limit = work.let("f_max", "0.5 * Fy", "printed", "MPa")
    return Calculation("f", stress, "MPa", limit, verdict(stress < limit), work.steps)


def precast(case: Case, inputs: Inputs) -> Calculation:
    """4-6: the moment at a precast connection, from the storey below it."""
    work = case.working(inputs["storey"], **_frames(inputs))
    work.take("m", case.by_level(2.0, 1.3), "printed")
    moment = work.let("Mg", "Vj / m / (nc - nf) * h / 2 / 10**6", "confirmed", "kN·m", "4-6")
    limit = inputs["connection_strength_knm"]
    return Calculation("Mg", moment, "kN·m", limit, verdict(moment < limit), work.steps)


def overturning(case: Case, inputs: Inputs) -> Calculation:
    """4-7: an end column's stress. Either a low gravity stress or a low overturning stress passes."""
    work = case.working(
        nf=inputs["nf"], L=inputs["l_mm"], Acol=inputs["acol_mm2"], P=inputs["gravity_load_kn"] * 1000
    )
    work.take("V", case.demand.base_shear_kn * 1000, "entered", "N")
    work.take("m", case.by_level(2.0, 1.3), "unconfirmed")
    stress = work.let("pot", "1 / m * 2 / 3 * V * H / (L * nf) / Acol", "confirmed", "MPa", "4-7")
    # The concrete sheet prints Fy too, which would pass any column.
    strength = "Fy" if case.is_steel else "fc"
    limit = work.let("pot_max", f"0.3 * {strength}", "printed" if case.is_steel else "decision", "MPa")
    gravity = work.let("pg", "P / Acol", "decision", "MPa")
    is_light = gravity < work.let(
        "pg_max", f"0.1 * {strength}", "printed" if case.is_steel else "decision", "MPa"
    )
    notes = ["passes_on_gravity"] if is_light and stress >= limit else []
    return Calculation("pot", stress, "MPa", limit, verdict(stress < limit or is_light), work.steps, notes)


def prestress(case: Case, inputs: Inputs) -> Calculation:
    """The mean prestress in a frame member. The strand's force is printed as 110 MPa, and read as kN."""
    work = case.working(np=inputs["np"], Ap=inputs["ap_mm2"])
    work.take("Fpe", _STRAND_FORCE_N, "unconfirmed", "N")
    stress = work.let("fp", "Fpe * np / Ap", "confirmed", "MPa")
    limit = work.let("fp_max", "min(5, fc / 6)", "unconfirmed", "MPa")
    return Calculation("fp", stress, "MPa", limit, verdict(stress <= limit), work.steps)


def foundation_overturning(case: Case, inputs: Inputs) -> Calculation:
    """The geologic sheet's ratio of the lateral system's least width to its height. Higher is better."""
    work = case.working(b=inputs["width_mm"], Sa=case.demand.sa)
    ratio = work.let("r", "b / H", "printed")
    limit = work.let("r_min", "0.6 * Sa", "printed")
    return Calculation("r", ratio, "", limit, verdict(ratio > limit), work.steps)


CHECKS: dict[str, Callable[[Case, Inputs], Calculation]] = {
    check.__name__: check
    for check in (
        drift,
        column_shear,
        wall_shear,
        brace,
        precast,
        overturning,
        prestress,
        foundation_overturning,
    )
}


def run_check(name: str, case: Case, inputs: Inputs) -> Calculation:
    """Its steps open with the strengths that it used, each marked as assumed or entered."""
    result, strengths = CHECKS[name](case, inputs), Working()
    used = {symbol for step in result.steps for symbol, _ in step.put_in}
    for symbol, value in (("fc", case.fc_mpa), ("Fy", case.fy_mpa)):
        if symbol in used:
            strengths.take(symbol, value, "assumed" if symbol in case.assumed else "entered", "MPa")
    return replace(result, steps=strengths.steps + result.steps)
