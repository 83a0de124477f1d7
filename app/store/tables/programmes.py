"""Programmes of studies and works."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlmodel import Field, SQLModel

from app.store.tables.common import new_id, now


class Programme(SQLModel, table=True):
    """Its draft. Each adopted version is a `Job` with a file."""

    __tablename__ = "programmes"

    id: str = Field(default_factory=new_id, primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id")
    name: str
    # The dashboard's filters, as its address gives them.
    filters: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    # See `app.services.programmes.terms`. The overrides are by the building's id.
    terms: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    overrides: dict[str, dict[str, Any]] = Field(default_factory=dict, sa_type=JSON)
    created_at: datetime = Field(default_factory=now)
    archived_at: datetime | None = None
