# UBC-97's site tables, as the textbook prints them.

zone_factor: {"1": 0.075, 2A: 0.15, 2B: 0.20, "3": 0.30, "4": 0.40}

# [Ca, Cv] in each zone, in the order above. In zone 4 they are multiplied by Na and Nv.
# SC in zone 2B: other reproductions of the table give Cv = 0.32.
coefficients:
  SA: [[0.06, 0.06], [0.12, 0.12], [0.16, 0.16], [0.24, 0.24], [0.32, 0.32]]
  SB: [[0.08, 0.08], [0.15, 0.15], [0.20, 0.20], [0.30, 0.30], [0.40, 0.40]]
  SC: [[0.09, 0.13], [0.18, 0.25], [0.24, 0.33], [0.33, 0.45], [0.40, 0.56]]
  SD: [[0.12, 0.18], [0.22, 0.32], [0.28, 0.40], [0.36, 0.54], [0.44, 0.64]]
  SE: [[0.19, 0.26], [0.30, 0.50], [0.34, 0.64], [0.36, 0.84], [0.36, 0.96]]

# By fault type, at each distance.
distances_km: [2, 5, 10, 15]
near_source:
  Na: {A: [1.5, 1.2, 1.0, 1.0], B: [1.3, 1.0, 1.0, 1.0], C: [1.0, 1.0, 1.0, 1.0]}
  Nv: {A: [2.0, 1.6, 1.2, 1.0], B: [1.6, 1.2, 1.0, 1.0], C: [1.0, 1.0, 1.0, 1.0]}

importance: {1: 1.25, 2: 1.25, 3: 1.0, 4: 1.0, 5: 1.0}

# For heights in metres. Shear walls take 0.0743 / sqrt(Ac) where their sizes are given.
period_factor: {steel_frame: 0.0853, concrete_frame: 0.0731, walls: 0.0488, other: 0.0488}
