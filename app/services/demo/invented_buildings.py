"""A campaign of invented buildings, the same on every run."""

import random
from collections.abc import Mapping
from datetime import date, timedelta

from sqlmodel import select

from app.fields.declaration import Values
from app.fields.reading import read_complete
from app.formats.tables.reading import Row
from app.i18n.digits import local_digits
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.services.accounts.access import Actor
from app.services.campaigns.managing import insert_campaign
from app.services.importing.planning import Progress
from app.services.importing.tables import ImportReport, import_rows
from app.services.installation.folder import Installation
from app.store.tables import Campaign

DEMO_CAMPAIGN = "Demo"
_CITIES = (
    ("تهران", "تهران", 35.70, 51.40, "very_high"),
    ("البرز", "کرج", 35.83, 50.97, "very_high"),
    ("آذربایجان شرقی", "تبریز", 38.07, 46.29, "very_high"),
    ("فارس", "شیراز", 29.61, 52.53, "high"),
    ("اصفهان", "اصفهان", 32.66, 51.67, "moderate"),
)
_KINDS = (
    ("دبستان", "education", 2, 450),
    ("دبیرستان", "education", 2, 700),
    ("هنرستان", "education", 2, 400),
    ("درمانگاه", "health", 1, 150),
    ("بیمارستان", "health", 1, 1200),
    ("ساختمان اداری", "office", 3, 250),
)
_NAMES = ("سرو", "نیلوفر", "بهاران", "سپیدار", "آفتاب", "باران", "دماوند", "نارون", "ارغوان", "زاگرس", "یاس")
# About two buildings in three are masonry.
_SYSTEM_WEIGHTS = {
    **{"S1": 3, "S2": 6, "S3": 1, "S4": 6, "C1": 8, "C2": 4, "C3": 3, "PC": 1, "NL": 1, "TIMBER": 1},
    **{"URM": 32, "CM": 20, "ADOBE": 5, "STONE": 3, "STONE_CEMENT": 4, "RM": 2},
}
_ROOFS = {
    "ADOBE": ("timber", "vault"),
    "STONE": ("timber",),
    "STONE_CEMENT": ("timber", "jack_arch"),
    "URM": ("jack_arch", "jack_arch", "jack_arch", "joist_block", "light_pitched"),
}
# The years in which a type was mostly built.
_YEARS = {"ADOBE": (1320, 1355), "STONE": (1325, 1360), "URM": (1340, 1378), "CM": (1368, 1400)}


def _structure(rng: random.Random, system_weights: Mapping[str, int]) -> Values:
    [system] = rng.choices(list(system_weights), list(system_weights.values()))
    is_low = system in (*MASONRY_SYSTEMS, "TIMBER")
    return {
        "system_x": [system],
        "storeys": rng.choice((1, 1, 1, 2, 2, 2, 3) if is_low else (1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 9)),
        "construction_year": rng.randint(*_YEARS.get(system, (1350, 1400))),
        "vertical_irregularity": rng.random() < (0.15 if is_low else 0.3),
        "plan_irregularity": rng.random() < 0.35,
        "soil_type": rng.choice(("I", "II", "II", "II", "III", "III", "IV", "unknown")),
        "supervised": rng.random() < 0.7,
        "estimated": rng.choice(([], [], [], [], ["construction_year"], ["vertical_irregularity"])),
        "roof_type": rng.choice(_ROOFS.get(system, ("jack_arch", "joist_block", "joist_block"))),
        "falling_hazards": rng.sample(("facade", "parapet", "equipment"), rng.choice((0, 0, 1, 2))),
    }


def invented_building(number: int, system_weights: Mapping[str, int] = _SYSTEM_WEIGHTS) -> Values:
    rng = random.Random(number)
    province, city, latitude, longitude, zone = rng.choice(_CITIES)
    kind, use, group, most_occupants = rng.choice(_KINDS)
    building = {
        "ref": f"DEMO-{number:04}",
        "name": f"{kind} {rng.choice(_NAMES)} {local_digits(str(number), 'fa')}",
        "province": province,
        "city": city,
        "latitude": round(rng.gauss(latitude, 0.03), 6),
        "longitude": round(rng.gauss(longitude, 0.04), 6),
        "hazard_zone": zone,
    }
    fate = rng.random()
    if fate < 0.04:
        return building
    building["visit_date"] = (date(2025, 4, 5) + timedelta(days=rng.randrange(180))).isoformat()
    if fate < 0.08:
        return building | {"visit_result": rng.choice(("no_access", "no_access", "not_found", "demolished"))}
    structure = _structure(rng, system_weights)
    most_occupants = min(most_occupants, 150 * structure["storeys"])
    occupancy: Values = {
        "current_use": use,
        "importance_group": group,
        "occupants": rng.randint(40, most_occupants),
    }
    area = max(round(occupancy["occupants"] * rng.uniform(2.5, 7), -1), 80 * structure["storeys"])
    return building | occupancy | structure | {"floor_area_m2": area}


def add_demo(
    larzeh: Installation,
    actor: Actor,
    buildings: int,
    name: str = DEMO_CAMPAIGN,
    progress: Progress = lambda _: None,
) -> ImportReport:
    """Never writes into a campaign of real buildings: a name that one has is refused."""
    with larzeh.database.writing() as session:
        campaign = session.exec(select(Campaign).filter_by(name=name, is_demo=True)).first()
        campaign = campaign or insert_campaign(session, actor, Campaign(name=name, is_demo=True))
        campaign.archived_at = None
    rows = (
        Row(number, {}, read_complete(invented_building(number)).valid_values(), [])
        for number in range(1, buildings + 1)
    )
    return import_rows(larzeh, actor, rows, campaign.id, progress=progress)
