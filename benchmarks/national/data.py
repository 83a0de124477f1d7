"""Invented screenings of about 40 fields: three in five in five cities, the rest all over the country."""

import random

from app.fields.declaration import FIELDS
from app.formats.tables_out.csv_files import csv_chunks
from app.services.demo.invented_buildings import invented_building

# Mostly frames, as in the workload for which the targets were set.
SYSTEM_WEIGHTS = {
    "S1": 9,
    "S2": 18,
    "S3": 3,
    "S4": 16,
    "C1": 22,
    "C2": 12,
    "C3": 8,
    "PC": 2,
    "URM": 6,
    "NL": 2,
}
# An owner's list.
LISTED = ("ref", "block", "name", "operator", "province", "county", "city", "address", "postal_code")
LISTED += (
    "latitude",
    "longitude",
    "occupants",
    "current_use",
    "storeys",
    "construction_year",
    "floor_area_m2",
)
LISTED += ("own:Level", "own:Classes")


def screening(number):
    """The demo's, but always visited, and with the rest of the form filled."""
    rng = random.Random(-number)
    building = next(
        one
        for turn in range(99)
        if "storeys" in (one := invented_building(number + turn * 10**8, SYSTEM_WEIGHTS))
    )
    if rng.random() < 0.4:
        building |= {"latitude": round(rng.uniform(27, 38), 6), "longitude": round(rng.uniform(46, 61), 6)}
    return building | {
        "ref": f"R{number}",
        "block": "الف",
        "county": f"شهرستان {number % 400}",
        "own:Level": ("ابتدایی", "متوسطهٔ اول", "متوسطهٔ دوم")[number % 3],
        "own:Classes": number % 24 + 1,
        "operator": "آموزش و پرورش",
        "address": f"خیابان {rng.randint(1, 900)}، کوچهٔ {rng.randint(1, 60)}، پلاک {rng.randint(1, 200)}",
        "postal_code": str(rng.randrange(10**9, 10**10)),
        "registration_plate": f"{rng.randint(1, 9999)}/{rng.randint(1, 99)}",
        "location_accuracy_m": rng.randint(3, 30),
        "surveyor": f"ارزیاب {rng.randint(1, 200)}",
        "basement_storeys": rng.randint(0, 2),
        "height_m": round(building["storeys"] * rng.uniform(3, 3.6), 1),
        "design_year": building["construction_year"] - 1,
        "design_use": building["current_use"],
        "floor_area_m2": rng.randint(200, 9000),
        "added_area_m2": rng.choice((0, 0, 60)),
        "drawings": rng.choice(list(FIELDS["drawings"].choices)),
        "earthquake_damaged": False,
        "latest_code": False,
        "remarks": "ترک‌های مویی در میانقاب‌های طبقهٔ همکف دیده شد.",
    }


def write_table(file, numbers, columns=None):
    columns = columns or [name for name in (*FIELDS, "own:Level", "own:Classes") if name in screening(1)]
    with file.open("wb") as output:
        output.writelines(csv_chunks(columns, map(screening, numbers)))
    return file
