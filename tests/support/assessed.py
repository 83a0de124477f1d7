"""The quick checks' worked building, as a calculation and as a whole screening."""

import shutil
import subprocess

import pytest

from app.methods.checklists.plan import plan, slots_of
from tests.support.images import quartered
from tests.support.site import SKETCH, new_id

WORKED_BUILDING = {
    "system": "S1",
    "hazard_zone": "very_high",
    "soil_type": "II",
    "storey_heights_m": [4, 3.2, 3.2, 3.2, 3.2],
    "floor_weights_kn": [2000, 1900, 1900, 1900, 1500],
    "performance": "LS",
}


def each_storey(value, unit=None):
    return {"value": [value] * 5} | ({"unit": unit} if unit else {})


# S1 one way and S2 the other, with the worked inputs in the units that engineers use.
TWO_SYSTEMS = {
    "name": "دبیرستان سپیدار",
    "system_x": ["S1"],
    "system_y": ["S2"],
    "storeys": 5,
    "construction_year": 1360,
    "vertical_irregularity": False,
    "plan_irregularity": False,
    "soil_type": "II",
    "supervised": True,
    "hazard_zone": "very_high",
    "assessment_level": "basic",
    "performance_level": "LS",
    "diaphragm": "rigid",
    "input:storey_heights_m": {"value": [400, 320, 320, 320, 320], "unit": "cm"},
    "input:floor_weights_kn": {
        "value": [weight / 9.80665 for weight in (2000, 1900, 1900, 1900, 1500)],
        "unit": "tf",
    },
    "input:nc@x": each_storey(20),
    "input:nf@x": each_storey(4),
    "input:span@x": each_storey(5, "m"),
    "input:ib_mm4@x": each_storey("۲۳٬۱۰۰", "cm⁴"),
    "input:ic_mm4@x": each_storey(43_200, "cm⁴"),
    "input:frames@x": 4,
    "input:frame_length@x": {"value": 20, "unit": "m"},
    "input:acol_mm2@x": {"value": 181, "unit": "cm²"},
    "input:gravity_load_kn@x": 450,
    "input:kind@y": "box",
    "input:d_over_t@y": each_storey(20),
    "input:nbr@y": each_storey(8),
    "input:s_mm@y": each_storey(5, "m"),
    "input:lbr_mm@y": each_storey(6.4, "m"),
    "input:abr_mm2@y": each_storey(48.6, "cm²"),
}


def save_assessed(site, photos=6, photo=None, **more):
    """Every item answered, every seventh a deficiency, with a plan and photos."""
    slots = [slot.key for slot in slots_of(plan(TWO_SYSTEMS))]
    answers = {
        f"answer:{key}": "compliant" if index % 7 else "non_compliant" for index, key in enumerate(slots)
    }
    photo_ids, sketch_id = [new_id() for _ in range(photos)], new_id()
    answers |= {
        f"photo:{photo_id}": {
            "order": index,
            "caption": f"عکس {index}",
            "item": slots[index * 7 - 7] if 0 < index < 5 else None,
        }
        for index, photo_id in enumerate(photo_ids)
    }
    saved = site.save(**TWO_SYSTEMS | answers | {"sketch_plan": sketch_id} | more)
    api, path = site.api("surveyor"), f"/screenings/{saved['id']}"
    api.put(f"{path}/sketches/{sketch_id}", json=SKETCH)
    for photo_id in photo_ids:
        api.put(f"{path}/photos/{photo_id}", content=photo or quartered())
    return saved["id"]


def from_pdf(tool, *options, pdf):
    if not shutil.which(tool):
        pytest.skip(f"reading PDFs needs {tool}, from poppler")
    return subprocess.run([tool, *options], input=pdf, capture_output=True, check=True).stdout.decode()


def pdf_pages(pdf):
    return [" ".join(page.split()) for page in from_pdf("pdftotext", "-", "-", pdf=pdf).split("\f")[:-1]]
