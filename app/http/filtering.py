"""The filters, order and page of a list, as query parameters."""

from typing import Annotated

from fastapi import Depends, Path, Query, Request
from pydantic import AfterValidator, BaseModel, Field

from app.fields.own import own_values
from app.services.buildings.filters import Filters, read_filters
from app.services.buildings.ordering import read_sort

_SORTS = "score, priority, or a column such as occupants or own:level; a leading - reverses a column"


class FilterQuery(BaseModel):
    q: str = Field("", description="Words to find in the name, codes or address")
    campaign: str = Field("", description="A campaign's name or id")
    priority: str = Field("", description="very_high, high, moderate, undetermined, low or closed")
    decision: str = Field("", description="The engineer's or the consultant's decision, or none")
    to_fix: str = Field("", description="yes, for buildings with non-structural hazards to fix")
    follow_up: str = Field("", description="The follow-up's status, such as works or done")
    vulnerability_class: str = Field("", description="Of masonry: A, B, C or D")
    province: str = Field("", description="Exactly this one, or - for none. So too county, city and use")
    county: str = ""
    city: str = ""
    use: str = ""
    era: str = Field("", description="none, first or second_or_later")
    review: str = Field("", description="Of the latest visit: pending, held, returned or approved")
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


async def _filters(request: Request, query: Annotated[FilterQuery, Query()]) -> Filters:
    """An own field is a parameter under its key, such as `own:level`."""
    return read_filters(own_values(dict(request.query_params)) | query.model_dump())


Filtered = Annotated[Filters, Depends(_filters)]
After = Annotated[str | None, Query(pattern=r"^[0-9]{1,15}\.[0-9]{1,9}$", description="Set by `next`")]
PAGE_SIZE = 25
PageNumber = Annotated[int, Query(alias="page", ge=1, le=1_000_000)]
JobId = Annotated[int, Path(ge=1, lt=2**62)]
Sort = Annotated[str, AfterValidator(read_sort), Query(description=_SORTS)]


def read_after(after: str | None) -> tuple[int, int] | None:
    rank, _, number = (after or "").partition(".")
    return (int(rank), int(number)) if after else None


def next_address(request: Request, after: tuple[int, int] | None) -> str | None:
    """It is absolute, or QGIS would stop after one page without a word."""
    return after and str(request.url.include_query_params(after="{}.{}".format(*after)))
