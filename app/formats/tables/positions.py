"""Positions as offices write them: in degrees and minutes, in one cell, or in UTM."""

import re
from typing import Any

import utm

from app.fields.numbers import read_number
from app.i18n.digits import latin_digits, without_marks
from app.problems import BadValue

_PART = r"([0-9]{1,3}(?:[.,٫/][0-9]+)?)"
_SIDE = r"([NSEW]|شمالی|شرقی|جنوبی|غربی)"
_DEGREES = re.compile(
    rf"{_SIDE}?\s*([-−]?){_PART}\s*(?:(?:[°º˚:]|درجه|\s)\s*"
    rf"(?:(?:و\s*)?{_PART}\s*(?:(?:['′’:]|دقیقه|\s)\s*(?:(?:و\s*)?{_PART}\s*(?:[\"″”]|''|′′|’’|ثانیه)?)?)?)?)?\s*{_SIDE}?",
    re.IGNORECASE,
)
_ACROSS = {"latitude": ("E", "W", "شرقی", "غربی"), "longitude": ("N", "S", "شمالی", "جنوبی")}
_NEGATIVE = ("S", "W", "جنوبی", "غربی")
_WKT = re.compile(r"(?:SRID=4326;)?POINT\s*Z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", re.IGNORECASE)
_PAIR_MARKS = (
    r"[;؛|]",
    r"[,،]\s",
    r"(?<=[NSEWnsew])\s(?=.*[0-9])",
    r"(?<=[\"″”])\s(?=[0-9])",
    r"[,،]",
    r"\s-\s|\s+",
)
# A letter after the zone is its latitude band, so 39S lies in the north.
_ZONE = re.compile(r"(?:UTM|zone|زون|\s)*([0-9]{1,2})(?:\.0)?\s*([C-HJ-NP-X])?", re.IGNORECASE)
_LONGEST = 100


def _plain(typed: str) -> str:
    return " ".join(latin_digits(without_marks(typed[:_LONGEST])).split())


def read_degrees(typed: str, axis: str) -> float | None:
    """None where it is not written in degrees, minutes and seconds, or with a side."""
    if not (found := _DEGREES.fullmatch(_plain(typed))):
        return None
    before, sign, *parts, after = found.groups()
    degrees, minutes, seconds = (read_number(part or "0", large=False) for part in parts)
    side = (before or after or "").upper()
    has_stray_fraction = (parts[1] and not degrees.is_integer()) or (parts[2] and not minutes.is_integer())
    if side in _ACROSS[axis] or minutes >= 60 or seconds > 60 or has_stray_fraction:
        raise BadValue("not_a_position", value=typed)
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if sign or side in _NEGATIVE else 1)


def _pair(first: str, second: str) -> tuple[float, float] | None:
    """The latitude comes first, unless the letters say otherwise."""
    for north, east in ((first, second), (second, first)):
        try:
            latitude, longitude = read_degrees(north, "latitude"), read_degrees(east, "longitude")
        except BadValue:
            continue
        is_position = (
            latitude is not None and longitude is not None and abs(latitude) <= 90 and abs(longitude) <= 180
        )
        return (round(latitude or 0, 8), round(longitude or 0, 8)) if is_position else None
    return None


def read_position(typed: str) -> tuple[float, float]:
    """Latitude and longitude. ODK adds the altitude and the accuracy."""
    text = _plain(typed)
    if (point := _WKT.fullmatch(text)) and (pair := _pair(point[2], point[1])):
        return pair
    for mark in _PAIR_MARKS:
        parts = re.split(mark, text.strip("()[] "))
        # Otherwise "35,7" would pass for two numbers, and "35 42 00" for a position with an altitude.
        is_bare = all(part.strip().isdigit() for part in parts[:2]) and any(map(int, parts[:2]))
        is_split_too_far = len(parts) > 2 and not all("." in part or part == "0" for part in parts[:2])
        if len(parts) >= 2 and not is_bare and not is_split_too_far and (pair := _pair(*parts[:2])):
            return pair
    raise BadValue("not_a_position", value=typed[:_LONGEST])


def read_metres_or_degrees(raw: Any) -> float:
    if type(raw) in (int, float):
        return float(raw)
    typed = str(raw)[:_LONGEST]
    return read_number(typed, large=len(re.findall(r"[,٬.\s]", typed.strip())) > 1)


def read_utm_zone(typed: str) -> tuple[int, bool]:
    """Its number, and whether it lies north of the equator."""
    found = _ZONE.fullmatch(_plain(typed))
    if not found or not 1 <= int(found[1]) <= 60:
        raise BadValue("not_a_utm_zone", value=typed[:_LONGEST])
    return int(found[1]), (found[2] or "N").upper() >= "N"


def from_x_and_y(x: float, y: float, zone: tuple[int, bool] | None) -> tuple[float, float]:
    """Latitude and longitude. An easting has six digits, so a swapped UTM pair shows itself."""
    if abs(x) <= 180 and abs(y) <= 90:
        return round(y, 8), round(x, 8)
    if zone is None:
        raise BadValue("needs_utm_zone")
    easting, northing = (y, x) if x >= 1e6 > y else (x, y)
    if not (1e5 <= easting < 1e6 and 0 <= northing < 9.3e6):
        raise BadValue("not_a_position", value=f"{x:.0f}, {y:.0f}")
    latitude, longitude = utm.to_latlon(easting, northing, zone[0], northern=zone[1])
    return round(float(latitude), 6), round(float(longitude), 6)


def could_be(target: str, example: str) -> bool:
    try:
        if target == "position":
            return bool(read_position(example))
        if target == "utm_zone":
            return bool(read_utm_zone(example))
        number = read_metres_or_degrees(example)
    except BadValue:
        return False
    return number >= 1e5 or number == 0 or not number.is_integer()
