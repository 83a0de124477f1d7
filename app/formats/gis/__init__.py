"""Layers out: GeoJSON, KML, GeoPackage and OpenQuake."""
