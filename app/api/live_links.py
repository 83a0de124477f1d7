"""OGC API Features, read-only, with a collection for each campaign."""

from typing import Annotated, Any
from urllib.parse import urlencode
from uuid import UUID

from fastapi import APIRouter, Query, Request
from fastapi.responses import JSONResponse

from app.fields.showing import column_label
from app.http.caller import Language, Larzeh, Reader
from app.http.filtering import After, Filtered, next_address, read_after
from app.services.accounts.access import Actor
from app.services.buildings.filters import WORLD, Filters, read_filters
from app.services.campaigns.managing import list_campaigns
from app.services.exporting.live_features import layer_of, one_feature, page_of_features
from app.services.installation.folder import Installation
from app.services.priorities.map_marks import map_extent
from app.store.tables import Campaign

router = APIRouter(prefix="/ogc", tags=["OGC API Features"])
PAGE = 1000
_JSON, _GEOJSON, _SCHEMA = "application/json", "application/geo+json", "application/schema+json"
_OPENAPI = "application/vnd.oai.openapi+json;version=3.0"
_CONFORMANCE = [
    *(
        f"http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/{name}"
        for name in ("core", "geojson", "oas30")
    ),
    "http://www.opengis.net/spec/ogcapi-features-5/1.0/conf/schemas",
]
_CRS = "http://www.opengis.net/def/crs/OGC/1.3/CRS84"
_DESCRIBED_PATHS = ("/", "/conformance", "/collections", "/collections/{id}", "/collections/{id}/items")


def _root(request: Request) -> str:
    return f"{request.base_url}api/v1/ogc"


def _link(request: Request, relation: str, path: str, media_type: str = _JSON) -> dict[str, str]:
    return {"rel": relation, "href": _root(request) + path, "type": media_type}


@router.get("")
@router.get("/", include_in_schema=False)
def landing_page(request: Request, _caller: Reader) -> JSONResponse:
    """The address to give QGIS, ArcGIS or GDAL."""
    links = [
        _link(request, "self", "/"),
        _link(request, "service-desc", "/api", _OPENAPI),
        _link(request, "conformance", "/conformance"),
        _link(request, "data", "/collections"),
    ]
    return JSONResponse({"title": "Larzeh", "description": "Screened buildings, by campaign", "links": links})


@router.get("/api")
def service_description(request: Request, _caller: Reader) -> JSONResponse:
    """A small OpenAPI 3.0 document, from which a client learns the size of a page."""
    limit = {"type": "integer", "minimum": 1, "maximum": PAGE, "default": PAGE}
    parameters = {
        "id": {"name": "id", "in": "path", "required": True, "schema": {"type": "string"}},
        "limit": {"name": "limit", "in": "query", "schema": limit},
        "bbox": {
            "name": "bbox",
            "in": "query",
            "explode": False,
            "schema": {"type": "array", "items": {"type": "number"}},
        },
    }

    def operation(path: str) -> dict[str, Any]:
        names = ["id"] * ("{id}" in path) + ["limit", "bbox"] * path.endswith("items")
        taken = [{"$ref": f"#/components/parameters/{name}"} for name in names]
        return {"get": {"parameters": taken, "responses": {"200": {"description": "JSON"}}}}

    document = {
        "openapi": "3.0.3",
        "info": {"title": "Larzeh", "version": request.app.version},
        "servers": [{"url": _root(request)}],
        "paths": {path: operation(path) for path in _DESCRIBED_PATHS},
        "components": {"parameters": parameters},
    }
    return JSONResponse(document, media_type=_OPENAPI)


@router.get("/conformance")
def conformance(_caller: Reader) -> JSONResponse:
    """The parts of the standard that it follows."""
    return JSONResponse({"conformsTo": _CONFORMANCE})


def _collection(
    request: Request, larzeh: Installation, actor: Actor, campaign: Campaign, filters: Filters
) -> dict[str, Any]:
    """Its link to the items carries on the filters that it was asked with."""
    _, extent = map_extent(larzeh, actor, Filters({"campaign": campaign.id}))
    path, query = f"/collections/{campaign.id}", urlencode(filters.without("campaign").as_query())
    return {
        "id": campaign.id,
        "title": campaign.name,
        "itemType": "feature",
        "extent": {"spatial": {"bbox": [extent or WORLD], "crs": _CRS}},
        "links": [
            _link(request, "self", path),
            _link(request, "items", f"{path}/items?{query}".removesuffix("?"), _GEOJSON),
            _link(request, "http://www.opengis.net/def/rel/ogc/1.0/schema", f"{path}/schema", _SCHEMA),
        ],
    }


@router.get("/collections")
def collections(request: Request, larzeh: Larzeh, caller: Reader, filters: Filtered) -> JSONResponse:
    """The campaigns that the token can read."""
    found = [
        _collection(request, larzeh, caller, campaign, filters) for campaign in list_campaigns(larzeh, caller)
    ]
    return JSONResponse({"collections": found, "links": [_link(request, "self", "/collections")]})


@router.get("/collections/{campaign_id}")
def collection(
    request: Request, larzeh: Larzeh, caller: Reader, filters: Filtered, campaign_id: str
) -> JSONResponse:
    """One campaign, by its id or its name."""
    return JSONResponse(
        _collection(request, larzeh, caller, layer_of(larzeh, caller, campaign_id)[0], filters)
    )


@router.get("/collections/{campaign_id}/schema")
def schema(
    request: Request, larzeh: Larzeh, caller: Reader, language: Language, campaign_id: str
) -> JSONResponse:
    """The type of each property."""
    campaign, types = layer_of(larzeh, caller, campaign_id)
    properties = {
        name: ({"type": "string", "format": "date"} if kind == "date" else {"type": kind})
        | {"title": column_label(name, language)}
        for name, kind in types.items()
    }
    document = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$id": f"{_root(request)}/collections/{campaign.id}/schema",
        "type": "object",
        "title": campaign.name,
        "properties": properties
        | {"geometry": {"x-ogc-role": "primary-geometry", "format": "geometry-point"}},
    }
    return JSONResponse(document, media_type=_SCHEMA)


def _visited(instants: str) -> Filters:
    """One instant, or two around a slash, of which either may be open."""
    start, slash, end = instants.partition("/")
    ends = {"visited_from": start, "visited_to": end if slash else start}
    return read_filters({name: typed for name, typed in ends.items() if typed != ".."})


@router.get("/collections/{campaign_id}/items")
def items(
    request: Request,
    larzeh: Larzeh,
    caller: Reader,
    language: Language,
    filters: Filtered,
    campaign_id: str,
    after: After = None,
    limit: Annotated[int, Query(ge=1, description=f"More than {PAGE} counts as {PAGE}")] = PAGE,
    instants: Annotated[str, Query(alias="datetime", description="Of the visit")] = "",
) -> JSONResponse:
    """A page of buildings as GeoJSON, with the filters of the list."""
    filters = Filters(filters.chosen | _visited(instants).chosen | {"campaign": campaign_id})
    page = page_of_features(larzeh, caller, filters, min(limit, PAGE), read_after(after), language)
    addresses = {"self": str(request.url), "next": next_address(request, page.next_after)}
    document = {
        "type": "FeatureCollection",
        "numberMatched": page.total,
        "numberReturned": len(page.features),
        "links": [
            {"rel": relation, "href": href, "type": _GEOJSON} for relation, href in addresses.items() if href
        ],
        "features": page.features,
    }
    return JSONResponse(document, media_type=_GEOJSON)


@router.get("/collections/{campaign_id}/items/{building_id}")
def item(
    request: Request, larzeh: Larzeh, caller: Reader, language: Language, campaign_id: str, building_id: UUID
) -> JSONResponse:
    """One building as GeoJSON."""
    feature = one_feature(larzeh, caller, campaign_id, str(building_id), language)
    links = [
        {"rel": "self", "href": str(request.url), "type": _GEOJSON},
        _link(request, "collection", f"/collections/{campaign_id}"),
    ]
    return JSONResponse(feature | {"links": links}, media_type=_GEOJSON)
