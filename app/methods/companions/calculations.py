"""Each companion calculation, under the name of its route."""

from collections.abc import Callable

from app.methods.companions.component_checks import support_displacement
from app.methods.companions.component_force import component_force
from app.methods.companions.lateral_force import lateral_force
from app.methods.companions.outcome import Given, Outcome
from app.methods.companions.passive_defence import classification, required_capacity, shelter_capacity

CALCULATIONS: dict[str, Callable[[Given], Outcome]] = {
    "component-force": component_force,
    "support-displacement": support_displacement,
    "lateral-force": lateral_force,
    "passive-defence": classification,
    "required-shelter": required_capacity,
    "shelter-capacity": shelter_capacity,
}
