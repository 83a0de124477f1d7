"""An exposure model for the OpenQuake engine. See docs/links.md."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO
from xml.sax.saxutils import escape

from app.fields.declaration import Values
from app.formats.archives import zip_chunks
from app.formats.tables_out.csv_files import csv_chunks, csv_line
from app.methods.data import load_data
from app.methods.programme.actions import base_cost
from app.methods.pub364.score import edition_from_years

_GEM = load_data(Path(__file__).with_name("gem_taxonomy.yaml"))
_COLUMNS = (
    "id",
    "lon",
    "lat",
    "taxonomy",
    "number",
    "area",
    "structural",
    "day",
    "system",
    "band",
    "province",
)
_LEFT_OUT = ("building_id", "ref", "block", "name", "reason")
_COSTS = """<conversions><costTypes>
      <costType name="structural" type="aggregated" unit="million_IRR"/>
    </costTypes></conversions>"""
_NOTE = """{title}
An exposure model from Larzeh, for the OpenQuake engine. Point exposure_file at exposure.xml.

Buildings in exposure.csv: {assets}
Buildings in left_out.csv, each with its reason: {left_out}
Unknown floor area, written as 0: {no_area}
Unknown occupants, written as 0: {no_occupants}
Retrofitted, but still classed as they were surveyed: {retrofitted}
Vacated, and written with no occupants: {vacated}

{costs}
Larzeh has one count of occupants, at the busiest time of day. It is written as the period "day".
The taxonomy is GEM's version 4.0. In taxonomy_mapping.csv, fill "conversion" with the id of one of your
fragility or vulnerability functions. That choice is the analyst's; Larzeh estimates no damage.
"""


def system_of(row: Values) -> str | None:
    """The one that governs, or else the weakest that was named."""
    named = {*(row.get("system_x") or ()), *(row.get("system_y") or ())}
    return row.get("system") or next((system for system in _GEM["systems"] if system in named), None)


def taxonomy(system: str, row: Values) -> str:
    edition = row.get("code_edition") or edition_from_years(
        row.get("design_year"), row.get("construction_year")
    )
    storeys = row.get("storeys") and f"H:{row['storeys']}"
    parts = (
        _GEM["systems"][system],
        _GEM["editions"].get(edition),
        storeys,
        _GEM["uses"].get(row.get("current_use")),
    )
    return "/".join(filter(None, parts))


def _why_left_out(row: Values) -> str | None:
    if row["last_visit_result"] == "demolished":
        return "demolished"
    if row["follow_up_result"] == "replaced":
        return "replaced"
    if row["latitude"] is None or row["longitude"] is None:
        return "no_position"
    return None if system_of(row) else "no_system"


@dataclass
class _Exposure:
    rate: int | None
    left_out: IO[bytes]
    counts: Counter[str] = field(default_factory=Counter)
    taxonomies: set[str] = field(default_factory=set)

    def _asset(self, row: Values, system: str) -> Values:
        """One blank number would fail the engine's run."""
        area, occupants, result = row["floor_area_m2"], row["occupants"], row["follow_up_result"]
        self.taxonomies.add(named := taxonomy(system, row))
        self.counts.update(
            {"assets": 1, "no_area": not area, "no_occupants": occupants is None, str(result): 1}
        )
        return {
            "id": row["building_id"],
            "lon": round(row["longitude"], 5),
            "lat": round(row["latitude"], 5),
            "taxonomy": named,
            "number": 1,
            "area": area or 0,
            "structural": base_cost(area, self.rate) or 0,
            "day": 0 if result == "vacated" else occupants or 0,
            "system": system,
            "band": row["band"] or "unscored",
            "province": row["province"] or "unknown",
        }

    def assets(self, rows: Iterable[Values]) -> Iterator[Values]:
        for row in rows:
            if reason := _why_left_out(row):
                self.counts["left_out"] += 1
                self.left_out.write(f"{csv_line(_LEFT_OUT, row | {'reason': reason})}\r\n".encode())
            else:
                yield self._asset(row, str(system_of(row)))


def _model(title: str, has_costs: bool) -> bytes:
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5">
  <exposureModel id="larzeh" category="buildings" taxonomySource="GEM Building Taxonomy 4.0">
    <description>{escape(title)}</description>
    {_COSTS * has_costs}
    <occupancyPeriods>day</occupancyPeriods>
    <tagNames>system band province</tagNames>
    <assets>exposure.csv</assets>
  </exposureModel>
</nrml>
""".encode()


def _files(
    title: str, rate: int | None, rows: Iterable[Values]
) -> Iterator[tuple[str, bytes | Iterable[bytes]]]:
    with tempfile.TemporaryFile() as left_out:
        left_out.writelines(csv_chunks(_LEFT_OUT, []))
        exposure, columns = (
            _Exposure(rate, left_out),
            [name for name in _COLUMNS if rate or name != "structural"],
        )
        yield "exposure.xml", _model(title, bool(rate))
        yield "exposure.csv", csv_chunks(columns, exposure.assets(rows), mark=False)
        mapped = ({"taxonomy": named, "weight": 1} for named in sorted(exposure.taxonomies))
        yield "taxonomy_mapping.csv", csv_chunks(("taxonomy", "conversion", "weight"), mapped, mark=False)
        left_out.seek(0)
        yield "left_out.csv", left_out
    costs = (
        f"The structural cost is the floor area times {rate} million rials."
        if rate
        else "No replacement rate was given, so there are no costs."
    )
    counts = {
        name: int(exposure.counts[name])
        for name in ("assets", "left_out", "no_area", "no_occupants", "retrofitted", "vacated")
    }
    yield "README.txt", _NOTE.format(title=title, costs=costs, **counts).encode()


def exposure_chunks(title: str, rate: int | None, rows: Iterable[Values]) -> Iterator[bytes]:
    """`rows` are those of the export, each with the `system` that gave its priority."""
    return zip_chunks(_files(title, rate, rows), level=6)
