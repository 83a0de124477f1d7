"""The quick checks' worked building, described in a storey table."""

from tests.support.assessed import TWO_SYSTEMS, each_storey

# Four bays of 5 m by three of 5 m: 20 columns in 4 frames along X, under floors of 300 m².
GRID = {
    **{key: value for key, value in TWO_SYSTEMS.items() if not key.startswith(("input:", "system_"))},
    "input:bays@x": {"value": 4},
    "input:bays@y": {"value": 3},
    "input:bay_span@x": {"value": 5, "unit": "m"},
    "input:bay_span@y": {"value": 5, "unit": "m"},
    "input:storey_heights_m": {"value": [4, 3.2, 3.2, 3.2, 3.2]},
    "input:floor_load": {"value": [weight / 300 for weight in (2000, 1900, 1900, 1900, 1500)]},
}
CONCRETE_FRAME = GRID | {
    "system_x": ["C1"],
    "input:column_side@x": each_storey(50, "cm"),
    "input:column_side@y": each_storey(50, "cm"),
    "input:beam_width": each_storey(40, "cm"),
    "input:beam_depth": each_storey(60, "cm"),
}
STEEL_FRAME = GRID | {
    "system_x": ["S1"],
    "system_y": ["S2"],
    "input:strong_axis@x": {"value": True},
    "input:column_section": each_storey("IPB360"),
    "input:beam_section": each_storey("ipe ۴۰"),
    "input:braced_bays@y": {"value": 4},
    "input:bracing@y": {"value": "cross"},
    "input:kind@y": {"value": "other"},
    "input:brace_section@y": each_storey("2UNP160"),
}
WALLS = GRID | {
    "system_x": ["C2"],
    "input:wall_length@x": each_storey(16, "m"),
    "input:wall_thickness@x": each_storey(25, "cm"),
}
# The building, the input, its direction, and its value at storey 1 in the input's own unit.
WORKED_OUT = [
    (CONCRETE_FRAME, "floor_areas_m2", "x", 300),
    (CONCRETE_FRAME, "floor_weights_kn", "x", 2000),
    (CONCRETE_FRAME | {"input:floor_areas_m2": each_storey(330)}, "floor_weights_kn", "x", 2200),
    (CONCRETE_FRAME, "nc", "x", 20),
    (CONCRETE_FRAME, "nf", "x", 4),
    (CONCRETE_FRAME, "nf", "y", 5),
    (CONCRETE_FRAME, "ac_mm2", "x", 5e6),
    (CONCRETE_FRAME | {"input:columns": each_storey(18)}, "ac_mm2", "y", 4.5e6),
    (CONCRETE_FRAME, "ib_mm4", "x", 7.2e9),
    (CONCRETE_FRAME | {"input:column_side@y": each_storey(30, "cm")}, "ic_mm4", "x", 3.125e9),
    (CONCRETE_FRAME | {"input:column_side@y": each_storey(30, "cm")}, "ic_mm4", "y", 1.125e9),
    (CONCRETE_FRAME, "frame_length", "x", 20_000),
    (CONCRETE_FRAME, "acol_mm2", "x", 250_000),
    (CONCRETE_FRAME, "gravity_load_kn", "x", 9200 / 24),
    (CONCRETE_FRAME, "width_mm", "x", 15_000),
    # The worked example's sections are an IPE400 and an IPB360.
    (STEEL_FRAME, "ib_mm4", "x", 2.31e8),
    (STEEL_FRAME, "ic_mm4", "x", 4.32e8),
    (STEEL_FRAME | {"input:strong_axis@x": {}}, "ic_mm4", "x", 1.014e8),
    (STEEL_FRAME, "acol_mm2", "x", 18_100),
    (STEEL_FRAME, "nbr", "y", 8),
    (STEEL_FRAME | {"input:kind@y": {"value": "tension_only"}}, "nbr", "y", 4),
    (STEEL_FRAME, "lbr_mm", "y", 6400),
    (STEEL_FRAME | {"input:bracing@y": {"value": "chevron"}}, "s_mm", "y", 2500),
    (STEEL_FRAME, "abr_mm2", "y", 4800),
    (STEEL_FRAME, "frames", "y", 4),
    (STEEL_FRAME, "frame_length", "y", 5000),
    (STEEL_FRAME, "gravity_load_kn", "y", 9200 / 12),
    (STEEL_FRAME, "width_mm", "y", None),
    (STEEL_FRAME | {"input:bracing@y": {}}, "s_mm", "y", None),
    (STEEL_FRAME | {"input:beam_section": each_storey("IPE185")}, "ib_mm4", "x", None),
    (WALLS, "aw_mm2", "x", 4e6),
    (WALLS, "aw_mm2", "y", None),
]
