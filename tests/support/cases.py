"""Cases that the server and the browser must both get right."""

import itertools
import random

SYSTEMS = ["S1", "S2", "S3", "S4", "C1", "C2", "C3", "PC"]
ESTIMABLE = [
    "storeys",
    "design_year",
    "construction_year",
    "code_edition",
    "vertical_irregularity",
    "plan_irregularity",
    "soil_type",
    "supervised",
]

# Field, what is typed, and the stored value.
READABLE = [
    *(("storeys", typed, 12) for typed in ("۱۲", "١٢", "1۲", " 12 ", "\u200f12\u200e", "12.0", "+12")),
    *(("height_m", typed, 3.5) for typed in ("۳٫۵", "3.5", "3/5", "3,5", "۳/۵", "3،5", "3,500")),
    *(("occupants", typed, 1200) for typed in ("1,200", "۱٬۲۰۰", "1 200", "1\u00a0200", "1.2e3")),
    *(("floor_area_m2", typed, 1234.5) for typed in ("1,234.5", "1.234,5", "۱٬۲۳۴٫۵", "1234,5")),
    ("floor_area_m2", "1.234.567", 1234567),
    ("occupants", "0", 0),
    ("latitude", "35,804", 35.804),
    ("longitude", "−۵۱٫۴", -51.4),
    ("construction_year", "۱۳۶۵", 1365),
    ("construction_year", "65", 1365),
    ("construction_year", "20", 1320),
    ("construction_year", "99", 1399),
    ("construction_year", "1996", 1375),
    ("construction_year", "1800", 1179),
    ("visit_date", "1403/12/30", "2025-03-20"),
    ("visit_date", "1404/01/01", "2025-03-21"),
    ("visit_date", "۱۴۰۴-۱-۱", "2025-03-21"),
    ("visit_date", "01/01/1404", "2025-03-21"),
    ("visit_date", "14040101", "2025-03-21"),
    ("visit_date", "2025-03-21", "2025-03-21"),
    ("visit_date", "2025-03-21 00:00:00", "2025-03-21"),
    ("visit_date", "21.03.2025", "2025-03-21"),
    ("visit_date", "3/21/2025", "2025-03-21"),
    ("ref", "۰۰۱۲", "0012"),
    ("name", "  مدرسه   نمونه ", "مدرسه نمونه"),
    ("name", " \u200f ", None),
]

# Field, what is typed, and the fault's code.
UNREADABLE = [
    *(("storeys", typed, "not_a_number") for typed in ("five", "1_0", "nan", "inf", "3-4", "1 2", "५")),
    *(("storeys", typed, "out_of_range") for typed in ("0", "-1", "201", "1e99")),
    ("storeys", "3.5", "not_whole"),
    ("latitude", "91", "out_of_range"),
    ("floor_area_m2", "1.200", "ambiguous_number"),
    *(
        ("design_year", typed, "not_a_year")
        for typed in ("19", "100", "999", "1500", "1799", "2200", "x", "65.5")
    ),
    *(
        ("visit_date", typed, "not_a_date")
        for typed in ("1404/12/30", "1404/07/31", "1404/13/01", "2025-02-29")
    ),
    *(("visit_date", typed, "not_a_date") for typed in ("04/01/01", "1700/01/01", "soon", "1404/00/10")),
    ("visit_date", "01/02/2024", "ambiguous_date"),
    ("name", "x" * 201, "too_long"),
]


def single_system_combinations():
    axes = {
        "system_x": [[system] for system in SYSTEMS],
        "storeys": [1, 2, 3, 4, 7, 8],
        "construction_year": [1369, 1370, 1380, 1381],
        "vertical_irregularity": [False, True],
        "plan_irregularity": [False, True],
        "soil_type": ["I", "II", "III", "IV", "unknown"],
        "supervised": [False, True],
    }
    return [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]


def uncertain_building(seed):
    """Fully answered, with several systems and estimates."""
    rng = random.Random(seed)
    answers = {
        "system_x": rng.sample(SYSTEMS, rng.randint(1, 3)),
        "system_y": rng.sample(SYSTEMS, rng.choice([0, 0, 1, 2])),
        "storeys": rng.randint(1, 9),
        "height_m": rng.choice([None, 8, 8.1]),
        "design_year": rng.choice([None, rng.randint(1360, 1390)]),
        "construction_year": rng.randint(1360, 1390),
        "code_edition": rng.choice([None, None, None, "none", "first", "second_or_later"]),
        "vertical_irregularity": rng.random() < 0.5,
        "plan_irregularity": rng.random() < 0.5,
        "soil_type": rng.choice(["I", "II", "III", "IV", "unknown", None]),
        "supervised": rng.random() < 0.5,
        "hazard_zone": rng.choice([None, "low", "high"]),
        "estimated": rng.sample(ESTIMABLE, rng.randint(0, 4)),
    }
    return {name: value for name, value in answers.items() if value is not None}
