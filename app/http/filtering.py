"""The list filters, as query parameters."""

from typing import Annotated, Literal

from fastapi import Depends, Query
from pydantic import BaseModel, Field

from app.services.buildings.filters import Filters, read_filters


class FilterQuery(BaseModel):
    q: str = Field("", description="Words to find in the name, codes or address")
    campaign: str = Field("", description="A campaign's name or id")
    priority: str = Field("", description="very_high, high, moderate, undetermined, low or closed")
    decision: str = Field("", description="The engineer's or the consultant's decision, or none")
    to_fix: str = Field("", description="yes, for buildings with non-structural hazards to fix")
    vulnerability_class: str = Field("", description="Of masonry: A, B, C or D")
    band: str = ""
    outcome: str = ""
    system: str = Field("", description="The governing system")
    stage: str = Field("", description="visual, checklists or concluded")
    findings: str = Field("", description="A companion assessment, such as hospital, that has findings")
    assignee: str = Field("", description="A user's id, or none")
    bbox: str = Field("", description="West, south, east and north, in degrees")
    importance_group: str = ""
    visit_result: str = Field("", description="Of the latest visit, or not_visited")
    visited_from: str = Field("", description="A date in either calendar")
    visited_to: str = Field("", description="A date in either calendar")


async def _filters(query: Annotated[FilterQuery, Query()]) -> Filters:
    return read_filters(query.model_dump())


Filtered = Annotated[Filters, Depends(_filters)]
Sort = Annotated[Literal["score", "priority"], Query(description="By band and S, or by priority")]
