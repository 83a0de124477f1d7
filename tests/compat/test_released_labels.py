"""A table that was filled in with the words of version 0.1.0 still reads the same."""

import json
from pathlib import Path

from app.fields.calculators import INPUTS, read_input
from app.fields.reading import read_complete
from app.formats.tables.reading import read_table

# The Persian labels of that version's fields, of their choices, and of its calculators' choices.
RELEASED = json.loads(Path(__file__).with_name("labels_of_0.1.0.json").read_text(encoding="utf-8"))


def test_every_heading_places_its_column():
    table = read_table(",".join(f'"{label}"' for label in RELEASED["headings"].values()).encode() + b"\n1")
    assert table.columns == list(RELEASED["headings"])


def test_the_former_heading_of_the_code_still_wins_over_its_present_one():
    [row] = read_table("کد ساختمان,کد محل\n5,7\n".encode()).rows
    assert row.values == {"ref": "7"}


def test_every_choice_reads_as_its_code():
    for name, labels in RELEASED["choices"].items():
        for code, label in labels:
            assert read_complete({name: label}).valid_values().get(name, "surveyed") in (code, [code])
    for name, labels in RELEASED["inputs"].items():
        assert [[read_input(INPUTS[name], label), label] for _, label in labels] == labels
    answers = read_complete({"answer:mass": "مطابق", "answer:torsion": "نامطابق"}).valid_values()
    assert [answer["value"] for answer in answers.values()] == ["compliant", "non_compliant"]
