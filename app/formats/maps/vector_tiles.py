"""The features of a Mapbox vector tile. The libraries for it bring in 60 MB of geometry."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

Point = tuple[float, float]
POINT, LINE, POLYGON = 1, 2, 3
_MOVE, _CLOSE = 1, 7


class Feature(NamedTuple):
    layer: str
    kind: int
    # Those whose values are text.
    properties: dict[str, str]
    # From 0 to 1 across the tile.
    runs: list[list[Point]]


def _number(content: bytes, at: int) -> tuple[int, int]:
    value = shift = 0
    while (byte := content[at]) > 127:
        value, shift, at = value | (byte & 127) << shift, shift + 7, at + 1
    return value | byte << shift, at + 1


def _packed(content: bytes) -> Iterator[int]:
    at = 0
    while at < len(content):
        value, at = _number(content, at)
        yield value


def _message(content: bytes) -> dict[int, list[Any]]:
    """A protocol buffer's values, by the number of their field."""
    fields: dict[int, list[Any]] = {}
    at = 0
    while at < len(content):
        key, at = _number(content, at)
        value: Any
        value, at = _number(content, at) if key & 7 in (0, 2) else (8 if key & 7 == 1 else 4, at)
        if key & 7:
            value, at = content[at : at + value], at + value
        fields.setdefault(key >> 3, []).append(value)
    return fields


def _runs(geometry: bytes, extent: int) -> list[list[Point]]:
    runs: list[list[Point]] = []
    numbers, x, y = _packed(geometry), 0, 0
    for command in numbers:
        for _ in range(0 if command & 7 == _CLOSE else command >> 3):
            across, down = next(numbers, None), next(numbers, None)
            if across is None or down is None:
                return runs
            x, y = x + (across >> 1 ^ -(across & 1)), y + (down >> 1 ^ -(down & 1))
            if command & 7 == _MOVE:
                runs.append([])
            runs[-1].append((x / extent, y / extent))
    return runs


def features(tile: bytes, layers: Collection[str]) -> Iterator[Feature]:
    for layer in map(_message, _message(tile).get(3, [])):
        if (name := layer[1][0].decode()) not in layers:
            continue
        keys = [key.decode() for key in layer.get(3, [])]
        texts = [_message(value).get(1, [b""])[0].decode(errors="replace") for value in layer.get(4, [])]
        for feature in map(_message, layer.get(2, [])):
            tags = list(_packed(feature.get(2, [b""])[0]))
            properties = {keys[key]: texts[value] for key, value in zip(tags[::2], tags[1::2], strict=False)}
            runs = _runs(feature.get(4, [b""])[0], layer.get(5, [4096])[0])
            yield Feature(name, feature.get(3, [0])[0], properties, runs)
