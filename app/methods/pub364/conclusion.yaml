# What the qualitative stage concludes. The tablet reads this same file.

# No reason makes a deficiency on one of these minor.
never_minor:
  [load-path, weak-storey, soft-storey, vertical-continuity, liquefaction, slope-failure, surface-fault-rupture]

# How far each suggestion or decision keeps a building in the study.
strictness: {drop: 0, supplementary: 1, finish_sheets: 1, detailed_study: 2, replacement: 3}
