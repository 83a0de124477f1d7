"""The answers on which a visual result rests."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

# A screening's answers by name, in their stored form.
Facts = Mapping[str, Any]


class Answers(NamedTuple):
    """None, or an empty list, is unanswered. Years are Solar Hijri."""

    visit_result: str = "surveyed"
    system_x: Sequence[str] = ()
    system_y: Sequence[str] = ()
    storeys: int | None = None
    height_m: float | None = None
    design_year: int | None = None
    construction_year: int | None = None
    code_edition: str | None = None
    vertical_irregularity: bool | None = None
    plan_irregularity: bool | None = None
    soil_type: str | None = None
    supervised: bool | None = None
    earthquake_damaged: bool = False
    latest_code: bool = False
    hazard_zone: str | None = None
    estimated: Sequence[str] = ()
    design_use: str | None = None
    current_use: str | None = None
    roof_type: str | None = None
    # No answer, but the campaign's own first year for an exemption.
    exempt_from: int | None = None

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> "Answers":
        given = zip(map(values.get, cls._fields), cls._field_defaults.values(), strict=True)
        return cls._make(
            [
                blank if value is None else tuple(value) if type(value) is list else value
                for value, blank in given
            ]
        )

    @property
    def systems(self) -> list[str]:
        """Every candidate, of either direction."""
        return [*self.system_x, *self.system_y]

    @property
    def soil_unknown(self) -> bool:
        return self.soil_type in (None, "unknown")
