# Publication 364, appendix 1: the visual evaluation sheet. Scores are whole tenths.
# The field form reads this same table. Raise the version whenever a result could change.
version: pub364-1387/2

systems:               [ S1,  S2,  S3,  S4,  C1,  C2,  C3,  PC]
terms:
  base:                [ 28,  30,  28,  20,  25,  28,  16,  24]
  mid_rise:            [  2,   4,   4,   4,   4,   4,   2,   2]
  high_rise:           [  6,   8,   8,   8,   6,   8,   3,   4]
  vertical:            [-10, -15, -10, -10, -15, -10, -13, -10]
  plan:                [ -5,  -5,  -5,  -5,  -5,  -5,  -5,  -5]
  code_none:           [-10,  -8,  -8,  -2, -12, -10,  -2,  -2]
  code_first:          [  2,   3,   4,   1,   1,   7,   1,   1]
  code_second_or_later: [14,  14,  16,   2,  14,  24,   2,   2]
  soil_II:             [ -4,  -4,  -4,  -4,  -4,  -4,  -4,  -4]
  soil_III:            [ -6,  -6,  -6,  -6,  -6,  -6,  -4,  -6]
  soil_IV:             [-12, -12, -12,  -8, -12,  -8,  -8, -12]
  unsupervised:        [ -7,  -5,  -5,  -4,  -8,  -6,  -4,  -4]

# The first storey count, and the first Solar Hijri year, of each class.
mid_rise_from: 4
high_rise_from: 8
first_edition_from: 1370
second_edition_from: 1381

# The first year that can be exempt: that of the 3rd edition, the latest when the publication appeared.
exempt_from: 1384

# Unknown soil is taken as IV from this many storeys or above this height, and otherwise as III.
soft_soil_from_storeys: 3
soft_soil_above_m: 8

# A frame with no lateral system is left to the consultant up to this many storeys.
no_lateral_max_storeys: 3

# Types that the publication does not score, and the reason given for each.
excluded_systems:
  URM: masonry
  ADOBE: very_vulnerable
  STONE: very_vulnerable
  CM: masonry
  STONE_CEMENT: masonry
  RM: other_system
  LSF: other_system
  TIMBER: other_system

# An estimated year may be this far out, either way.
year_tolerance: 5
