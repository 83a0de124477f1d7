"""The query with which Excel reads the CSV export from a live link."""

from collections.abc import Mapping

_TYPES = {"number": "type number", "integer": "Int64.Type", "date": "type date"}


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace("#(", "#(#)(").replace('"', '""'))


def power_query(address: str, types: Mapping[str, str]) -> str:
    """Codes are text, so they keep their leading zeros. Numbers have a point, whatever Excel's region."""
    typed = dict.fromkeys(("ref", "block", "postal_code"), "type text")
    typed |= {name: _TYPES[kind] for name, kind in types.items() if kind in _TYPES}
    pairs = [f"{{{_quoted(name)}, {kind}}}" for name, kind in typed.items()]
    lines = ",\n        ".join(", ".join(pairs[start : start + 3]) for start in range(0, len(pairs), 3))
    return f"""let
    Source = Web.Contents({_quoted(address)}, [Timeout = #duration(0, 0, 10, 0)]),
    Rows = Csv.Document(Source, [Delimiter = ",", Encoding = 65001, QuoteStyle = QuoteStyle.Csv]),
    Named = Table.PromoteHeaders(Rows, [PromoteAllScalars = true]),
    Typed = Table.TransformColumnTypes(Named, {{
        {lines}}}, "en-US")
in
    Typed"""
