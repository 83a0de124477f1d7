# The masonry method. See docs/masonry.md for its sources. Scores are whole tenths.
# The field form reads this same table. Raise the version whenever a result could change.
version: masonry/1

concrete_roofs: [joist_block, concrete_slab]

# For each system, with concrete floors and then with any other: its class, and its column of the table below.
systems:
  ADOBE:        {classes: [A, A]}
  STONE:        {classes: [A, A]}
  STONE_CEMENT: {classes: [B, B], columns: [URM, URM]}
  URM:          {classes: [C, B], columns: [URM, URM]}
  CM:           {classes: [D, C], columns: [URM, URM]}
  RM:           {classes: [D, C], columns: [RM2, RM1]}

# FEMA 154, 2nd edition, high seismicity. It prints -0.4 for RM1 on soil IV, which is better than on soil III.
columns:     [URM, RM1, RM2]
terms:
  base:      [ 18,  28,  28]
  vertical:  [-10, -10, -10]
  plan:      [ -5,  -5,  -5]
  code_none: [ -2, -10,  -8]
  soil_II:   [ -4,  -4,  -4]
  soil_III:  [ -6,  -6,  -6]
  soil_IV:   [ -8,  -6,  -6]

# Masonry is never of low vulnerability.
best_band: moderate
next_steps:
  very_high: consider_replacement
  high: masonry_checklist_then_detailed
  moderate: masonry_checklist_then_detailed

# Standard 2800 allows no more than this, unless the masonry is reinforced.
most_storeys: 2
most_height_m: 8

# Part 8, for brick: the least share of a floor that walls cover, in per cent, from the top storey down.
wall_ratios: [4, 6]
least_wall_thickness_mm: 200
