"""A campaign's buildings as GeoJSON features, a page at a time, for a live link."""

from typing import NamedTuple

from app.fields.declaration import Values
from app.formats.gis.column_types import column_types, typed_properties
from app.formats.gis.features import geojson_feature
from app.problems import Problem
from app.services.accounts.access import Actor, find_building, find_campaign
from app.services.buildings.entries import COLUMNS, Entry
from app.services.buildings.filters import Filters
from app.services.campaigns.own_fields import own_fields
from app.services.installation.folder import Installation
from app.services.priorities.ranked_list import list_buildings
from app.store.tables import Campaign


class Features(NamedTuple):
    features: list[Values]
    total: int
    next_after: tuple[int, int] | None


def layer_of(larzeh: Installation, actor: Actor, name_or_id: str) -> tuple[Campaign, dict[str, str]]:
    """With the type of each property."""
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, name_or_id)
    own = own_fields(campaign)
    return campaign, column_types([*COLUMNS, *(field.key for field in own)], own)


def _feature(entry: Entry, types: dict[str, str], language: str) -> Values:
    row = entry.row(language)
    return geojson_feature(row, typed_properties(row, types)) | {"id": entry.building.id}


def page_of_features(
    larzeh: Installation,
    actor: Actor,
    filters: Filters,
    limit: int,
    after: tuple[int, int] | None,
    language: str,
) -> Features:
    """By score, so that the first page shows a client that scores are decimals."""
    campaign, types = layer_of(larzeh, actor, filters.chosen["campaign"])
    filters = Filters(filters.chosen | {"campaign": campaign.id})
    page = list_buildings(larzeh, actor, filters, limit=limit, after=after)
    return Features([_feature(entry, types, language) for entry in page.entries], page.total, page.next_after)


def one_feature(
    larzeh: Installation, actor: Actor, campaign_id: str, building_id: str, language: str
) -> Values:
    campaign, types = layer_of(larzeh, actor, campaign_id)
    with larzeh.database.reading() as session:
        building = find_building(session, actor, building_id)
    if building.row.hidden or building.campaign_id != campaign.id:
        raise Problem("not_found")
    return _feature(Entry(building, campaign), types, language)
