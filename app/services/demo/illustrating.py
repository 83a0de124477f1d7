"""Drawn photos, plans and filled sheets for a few demo buildings, so that their reports are whole."""

import io
import json
import random
from uuid import UUID, uuid5

from PIL import Image, ImageDraw

from app.fields.declaration import Values
from app.methods.checklists.plan import plan, slots_of
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.installation.folder import Installation
from app.services.priorities.ranked_list import list_buildings
from app.services.screenings.attachments import put_attachment
from app.services.screenings.saving import save_screening
from app.services.screenings.views import get_screening
from app.store.tables import Screening

# The first of each of these lists is illustrated.
_CHOSEN = (
    {"vulnerability_class": "A"},
    {"vulnerability_class": "B"},
    {"band": "very_high"},
    {"system": "URM", "priority": "high"},
    {"system": "CM", "priority": "high"},
    {"system": "C1", "band": "high"},
)
_WALL_COLOURS = {
    "ADOBE": "#c9a06a",
    "STONE": "#a39d92",
    "STONE_CEMENT": "#a39d92",
    "URM": "#c9825f",
    "CM": "#c9825f",
}
_FAILING = {"masonry-plan-symmetry", "masonry-opening-piers", "infill-isolation", "urm-parapets"}
_FAILING_WITHOUT_TIES = {"masonry-horizontal-ties", "masonry-vertical-ties", "masonry-roof-anchorage"}
_ABSENT = {
    "masonry-vault-thrust",
    "masonry-wall-ratio-other",
    "masonry-floor-steps",
    "masonry-chimneys-windcatchers",
}
_OF_JACK_ARCHES = {"masonry-jack-arch-spacing", "masonry-jack-arch-bracing"}


def _facade(answers: Values, bays: int) -> bytes:
    """Plainly a drawing, so that no one takes it for a real building."""
    image, storeys = Image.new("RGB", (1200, 900), "#cfe4f2"), answers["storeys"]
    draw, height, bay = ImageDraw.Draw(image), min(230, 640 // storeys), 960 // bays
    draw.rectangle((0, 760, 1200, 900), fill="#b9b3a4")
    draw.rectangle(
        (120, 740 - height * storeys, 1080, 760), fill=_WALL_COLOURS.get(answers["system_x"][0], "#ddd6c8")
    )
    for storey in range(storeys):
        top = 760 - height * (storey + 1)
        draw.rectangle((110, top - 20, 1090, top - 6), fill="#8c8f91")
        for left in range(120 + bay // 4, 1080, bay):
            is_door = storey == 0 and left < 120 + bay
            bottom = top + (height if is_door else height * 2 // 3)
            draw.rectangle((left, top + height // 4, left + bay // 2, bottom), "#41586b", "#f5f1e8", 6)
    draw.text((30, 810), "DEMO", fill="#4b5a66", font_size=56)
    image.save(jpeg := io.BytesIO(), "JPEG", quality=80)
    return jpeg.getvalue()


def _plan(answers: Values, bays: int) -> bytes:
    wing = [[550, 450], [550, 700], [200, 700]] if answers["plan_irregularity"] else [[850, 700], [200, 700]]
    shapes = [
        {"type": "outline", "points": [[200, 250], [850, 250], [850, 450], *wing]},
        {"type": "dimension", "points": [[200, 170], [850, 170]], "text": f"{bays * 4} m"},
        {"type": "dimension", "points": [[120, 250], [120, 700]], "text": f"{round(bays * 2.8)} m"},
        {"type": "north", "points": [[920, 880], [920, 760]]},
    ]
    return json.dumps({"width": 1000, "height": 1000, "shapes": shapes}).encode()


def _sheets(answers: Values) -> Values:
    """The quick checks' items are left open, for the newcomer to try."""
    is_frame, has_ties = answers["system_x"] == ["C1"], answers["system_x"] != ["URM"]
    begun = {"assessment_level": "basic", "performance_level": "LS"} | (
        {"diaphragm": "rigid"} if is_frame else {}
    )
    absent = _ABSENT | (set() if has_ties else {"masonry-tie-bars"})
    absent |= set() if answers.get("roof_type") == "jack_arch" else _OF_JACK_ARCHES
    absent |= set() if answers.get("basement_storeys") else {"masonry-basement"}
    found = dict.fromkeys(absent, "not_applicable")
    found |= dict.fromkeys(_FAILING | (set() if has_ties else _FAILING_WITHOUT_TIES), "non_compliant")
    asked = (slot for slot in slots_of(plan(answers | begun)) if slot.state == "open" and not slot.item.check)
    return begun | {f"answer:{slot.key}": found.get(slot.key, "compliant") for slot in asked}


def _illustrate(larzeh: Installation, actor: Actor, screening: Screening, *, with_sheets: bool) -> None:
    answers = screening.answers
    bays = random.Random(answers["ref"]).randint(4, 6)
    photo_id, plan_id = (str(uuid5(UUID(screening.id), part)) for part in ("photo", "plan"))
    put_attachment(larzeh, actor, screening.id, photo_id, "photo", _facade(answers, bays))
    put_attachment(larzeh, actor, screening.id, plan_id, "sketch", _plan(answers, bays))
    pictures = {f"photo:{photo_id}": {"caption": "تصویر ساختگی"}, "sketch_plan": plan_id}
    body = pictures | (_sheets(answers) if with_sheets else {}) | {"base_revision": screening.revision}
    save_screening(larzeh, actor, screening.id, body)


def illustrate_demo(larzeh: Installation, actor: Actor, campaign: str) -> None:
    """A screening that anyone has edited, or that is already illustrated, is left alone."""
    for chosen in _CHOSEN:
        filters = Filters(chosen | {"campaign": campaign})
        for entry in list_buildings(larzeh, actor, filters, limit=1, sort="priority").entries:
            screening = get_screening(larzeh, actor, str(entry.building.row.screening_id)).screening
            if (
                entry.campaign.is_demo
                and screening.revision == 1
                and screening.import_digest
                and screening.answers.get("ref", "").startswith("DEMO-")
            ):
                _illustrate(larzeh, actor, screening, with_sheets="system" in chosen)
