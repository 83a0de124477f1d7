"""A masonry building's wall ratio in one direction: every storey, the worst governing."""

from dataclasses import replace

from app.fields.calculators import CALCULATORS, INPUTS
from app.fields.declaration import FIELDS, Values
from app.methods.masonry.wall_ratio import wall_ratio
from app.methods.pub364.unit_slips import Slip, check_slips
from app.methods.working import Calculation
from app.problems import Fault
from app.services.assessments.calculation_results import Panel, fault_texts, show_results
from app.services.assessments.storey_table import StoreyTable
from app.services.assessments.unit_warnings import doubts_of

_WORST_FIRST = ("non_compliant", "not_computable", "compliant")


def _severity(result: Calculation) -> tuple[int, float]:
    return _WORST_FIRST.index(str(result.verdict)), (result.value or 0) / (result.limit or 1)


def wall_ratio_panel(answers: Values, direction: str, *, is_brick: bool) -> Panel:
    """Other walls get their ratio but no verdict, as their limits are lost in the scan of Part 8."""
    panel, table = (
        Panel("wall_ratio", CALCULATORS["wall_ratio"].title, direction),
        StoreyTable(answers, direction),
    )
    results: dict[int | None, Calculation] = {}
    slips: list[Slip] = []
    if not (storeys := answers.get("storeys", 0)):
        table.faults.append(Fault("storeys", "required", label=FIELDS["storeys"].label))
    for storey in range(1, storeys + 1):
        floor, walls = (table.read(INPUTS[name], storey) for name in ("floor_areas_m2", "aw_mm2"))
        if floor and walls:
            is_typed = table.is_typed(INPUTS["aw_mm2"], storey)
            thickness = None if is_typed else table.read(INPUTS["wall_thickness"], storey)
            result = wall_ratio(walls, floor, storeys - storey, thickness)
            slips += check_slips("wall_ratio", {"storey": storey, "aw_mm2": walls}, result, floor)
            results[storey] = result
    panel.missing, panel.warnings = fault_texts(table.faults), doubts_of(slips, answers, direction)
    panel.given = table.as_entered([INPUTS["aw_mm2"]], {"storey": storeys})
    if results:
        worst = min(results, key=lambda storey: _severity(results[storey]))
        if not is_brick:
            results = {
                storey: replace(result, limit=None, verdict=None, steps=result.steps[:-1])
                for storey, result in results.items()
            }
        show_results(panel, results, worst, is_whole=not table.faults)
    return panel
