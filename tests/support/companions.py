"""Screenings with companion assessments."""

import pytest

from app.problems import Problem
from app.services.assessments.calculation_requests import calculate_companion
from tests.support.site import SOFT_STOREY

HOSPITAL = SOFT_STOREY | {
    "name": "Sina Hospital",
    "current_use": "health",
    "hazard_zone": "very_high",
    "height_m": 15,
    "occupants": 200,
    "floor_area_m2": 6000,
}


def refused(name, body):
    with pytest.raises(Problem) as raised:
        calculate_companion(name, body, "en")
    return {fault.field: fault.code for fault in raised.value.faults}


def inputs(**values):
    return {f"input:{name}": value for name, value in values.items()}


def component(component_id, order=1, **values):
    return {f"component:{component_id}": {"order": order}} | {
        f"{key}@{component_id}": value for key, value in inputs(**values).items()
    }
