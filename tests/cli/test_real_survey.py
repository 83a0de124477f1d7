"""A real survey: Türkiye 2023, by Max Anderson Loake, Kishor Jaiswal and their team (CC BY 4.0)."""

import csv
from collections import Counter

from tests.support.commands import larzeh
from tests.support.site import read_csv

SYSTEMS = {
    "RC MRF": "C1",
    "RC Dual system": "C2",
    "RC Wall": "C2",
    "Unreinforced masonry": "URM",
    "Reinforced masonry": "RM",
}
EDITIONS = {
    "1935-1976": "none",
    "1977-1984": "first",
    "1985-2000": "first",
    "2001-2018": "second_or_later",
    "2018+": "second_or_later",
}
NEEDED = ("system_x", "storeys", "code_edition", "vertical_irregularity", "plan_irregularity")


def mapped(row):
    return {
        "ref": row["source_row"],
        "city": row["City/Town"],
        "latitude": row["latitude"],
        "longitude": row["longitude"],
        "visit_date": row["date"],
        "current_use": row["occupancy"],
        "system_x": SYSTEMS.get(row["structure_type"].partition(" (")[0], ""),
        "storeys": row["storeys_above_ground_incl_ground_floor"],
        "code_edition": EDITIONS.get(row["construction_age"], ""),
        "vertical_irregularity": row["vertical_irregularity"],
        "plan_irregularity": row["horizontal_irregularity"],
        "soil_type": next(
            soil
            for above, soil in ((750, "I"), (375, "II"), (175, "III"), (0, "IV"))
            if float(row["vs30"]) > above
        ),
        "supervised": "yes",
        "estimated": "supervised",
    }


def expected_outcome(row):
    if row["system_x"] in ("URM", "RM"):
        return "out_of_scope"
    return "scored" if all(row[name] for name in NEEDED) else "incomplete"


def test_the_survey_is_imported_ranked_and_exported(site, samples, tmp_path):
    rows = [mapped(row) for row in read_csv((samples / "turkiye-2023-survey/survey.csv").read_bytes())]
    with (tmp_path / "survey.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    larzeh("import", tmp_path / "survey.csv", "--data", site.data)

    exported = read_csv(site.api("viewer").get("/export.csv").content)
    counts = Counter(map(expected_outcome, rows))
    assert (len(exported), counts["out_of_scope"]) == (559, 30)
    assert {row["ref"]: row["outcome"] for row in exported} == {
        row["ref"]: expected_outcome(row) for row in rows
    }
    scores = [float(row["score"]) for row in exported[: counts["scored"]]]
    assert scores == sorted(scores)
    # Row 2: C1, 4 storeys, 2001-2018, regular, soil III: 2.5 + 0.4 + 1.4 - 0.6, and 0.8 less if unsupervised.
    [second] = [row for row in exported if row["ref"] == "2"]
    assert (second["score"], second["score_min"], second["verify"]) == ("3.7", "2.9", "supervised")

    dashboard = site.pages("viewer").get("/dashboard").text
    assert f"Incomplete <strong>{counts['incomplete']}</strong>" in dashboard
    assert "Out of scope <strong>30</strong>" in dashboard
    assert all(
        row["vulnerability_class"] or row["problem"] for row in exported if row["outcome"] == "out_of_scope"
    )
    dashboard = site.pages("viewer").get("/dashboard?sort=score").text
    assert dashboard.split('href="/buildings/')[1].startswith(exported[0]["building_id"])
