# Publication 364, appendix 2: each sheet's items in printed order. The format is in docs/checklists.md.
# PC-basic prints two items more than once; here each stands once.

geologic:
  title: ["Geologic hazards", خطرات زمین‌ساختی]
  when: {assessment_level: [basic, supplementary]}
  items:
    - liquefaction
    - slope-failure
    - surface-fault-rupture
    - foundation-performance
    - foundation-deterioration
    - foundation-overturning
    - sloping-site

S1-basic:
  title: ["S1 structure, basic", سازهٔ S1، اولیه]
  system: S1
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - adjacent-buildings
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion-rigid
    - steel-deterioration
    - concrete-deterioration
    - redundancy-moment-frames
    - infill-isolation
    - storey-drift
    - column-axial-stress-steel
    - diaphragm-to-frame
    - steel-column-anchorage

S1-supplementary:
  title: ["S1 structure, supplementary", سازهٔ S1، تکمیلی]
  system: S1
  when: {assessment_level: [supplementary]}
  items:
    - moment-connections
    - panel-zones
    - column-splices-moment-frame
    - strong-column-weak-beam-steel
    - compact-members
    - beam-web-openings
    - flange-continuity-plates
    - joint-out-of-plane-bracing
    - bottom-flange-bracing
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

S2-basic:
  title: ["S2 structure, basic", سازهٔ S2، اولیه]
  system: S2
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - adjacent-buildings
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion
    - steel-deterioration
    - concrete-deterioration
    - redundancy-braced-frames
    - column-axial-stress-steel
    - brace-axial-stress
    - column-splices-braced-frame
    - diaphragm-to-frame
    - steel-column-anchorage

S2-supplementary:
  title: ["S2 structure, supplementary", سازهٔ S2، تکمیلی]
  system: S2
  when: {assessment_level: [supplementary]}
  items:
    - compact-members
    - brace-slenderness
    - brace-connection-strength
    - bottom-flange-bracing-at-braces
    - k-bracing
    - tension-only-braces
    - chevron-bracing
    - x-brace-joints
    - diaphragm-openings-at-braced-frames
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement-s2
    - pile-cap-uplift

S3-basic:
  title: ["S3 structure, basic", سازهٔ S3، اولیه]
  system: S3
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion
    - steel-deterioration
    - concrete-deterioration
    - concrete-wall-cracks
    - complete-frame
    - redundancy-shear-walls
    - wall-shear-stress
    - wall-reinforcement-ratio
    - column-splices-wall-boundary
    - diaphragm-to-shear-wall
    - wall-foundation-dowels

S3-supplementary:
  title: ["S3 structure, supplementary", سازهٔ S3، تکمیلی]
  system: S3
  when: {assessment_level: [supplementary]}
  items:
    - coupling-beams
    - wall-aspect-ratio
    - wall-boundary-confinement
    - wall-opening-reinforcement
    - wall-thickness
    - wall-to-steel-frame
    - diaphragm-openings-at-walls
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

S4-basic:
  title: ["S4 structure, basic", سازهٔ S4، اولیه]
  system: S4
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion
    - steel-deterioration
    - concrete-deterioration
    - masonry-deterioration
    - masonry-mortar
    - infill-cracks
    - redundancy-infill-walls
    - infill-shear-stress-s4
    - infill-frame-connection-s4
    - diaphragm-to-frame
    - steel-column-anchorage-s4

S4-supplementary:
  title: ["S4 structure, supplementary", سازهٔ S4، تکمیلی]
  system: S4
  when: {assessment_level: [supplementary]}
  items:
    - solid-infill
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

C1-basic:
  title: ["C1 structure, basic", سازهٔ C1، اولیه]
  system: C1
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - adjacent-buildings
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion
    - concrete-deterioration
    - post-tensioning-anchors
    - redundancy-moment-frames
    - infill-isolation
    - column-shear-stress
    - column-axial-stress-concrete
    - concrete-column-dowels

C1-supplementary:
  title: ["C1 structure, supplementary", سازهٔ C1، تکمیلی]
  system: C1
  when: {assessment_level: [supplementary]}
  items:
    - flat-slab-frames
    - prestressed-frame-members
    - short-columns
    - no-shear-failure
    - strong-column-weak-beam-concrete
    - beam-bars
    - column-bar-splices
    - beam-bar-splices
    - column-tie-spacing
    - beam-stirrup-spacing
    - joint-ties
    - joint-eccentricity
    - stirrup-hooks
    - deflection-compatibility
    - secondary-flat-slabs
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

C2-basic:
  title: ["C2 structure, basic", سازهٔ C2، اولیه]
  system: C2
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - adjacent-buildings-flexible
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion-rigid
    - concrete-deterioration
    - post-tensioning-anchors
    - concrete-wall-cracks
    - complete-frame-rigid
    - redundancy-shear-walls
    - wall-shear-stress
    - wall-reinforcement-ratio
    - diaphragm-to-shear-wall
    - wall-foundation-dowels

C2-supplementary:
  title: ["C2 structure, supplementary", سازهٔ C2، تکمیلی]
  system: C2
  when: {assessment_level: [supplementary]}
  items:
    - deflection-compatibility-rigid
    - secondary-flat-slabs-rigid
    - coupling-beams
    - wall-aspect-ratio
    - wall-boundary-confinement
    - wall-opening-reinforcement
    - wall-thickness
    - diaphragm-continuity
    - diaphragm-openings-at-walls
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

C3-basic:
  title: ["C3 structure, basic", سازهٔ C3، اولیه]
  system: C3
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - adjacent-buildings-flexible
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion-rigid
    - concrete-deterioration
    - masonry-deterioration
    - masonry-mortar
    - infill-cracks
    - redundancy-infill-walls
    - infill-shear-stress-c3
    - infill-frame-connection-c3
    - diaphragm-to-frame
    - infill-slenderness
    - concrete-column-dowels

C3-supplementary:
  title: ["C3 structure, supplementary", سازهٔ C3، تکمیلی]
  system: C3
  when: {assessment_level: [supplementary]}
  items:
    - deflection-compatibility-rigid
    - secondary-flat-slabs-rigid
    - infill-slenderness-rigid
    - solid-infill
    - infill-continuity
    - diaphragm-continuity
    - diaphragm-openings-at-walls
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

PC-basic:
  title: ["PC structure, basic", سازهٔ PC، اولیه]
  system: PC
  when: {assessment_level: [basic, supplementary]}
  items:
    - load-path
    - adjacent-buildings-flexible
    - mezzanines
    - weak-storey
    - soft-storey
    - geometry
    - vertical-continuity
    - mass
    - torsion-rigid
    - concrete-deterioration
    - post-tensioning-anchors
    - concrete-wall-cracks
    - complete-frame
    - redundancy-shear-walls
    - wall-shear-stress
    - wall-reinforcement-ratio
    - diaphragm-to-shear-wall
    - wall-foundation-dowels
    - topping-slab
    - wall-anchorage
    - topping-slab-connection
    - beam-column-connection-precast

PC-supplementary:
  title: ["PC structure, supplementary", سازهٔ PC، تکمیلی]
  system: PC
  when: {assessment_level: [supplementary]}
  items:
    - deflection-compatibility
    - secondary-flat-slabs
    - coupling-beams
    - wall-aspect-ratio
    - wall-boundary-confinement
    - wall-opening-reinforcement
    - wall-thickness
    - diaphragm-continuity
    - diaphragm-openings-at-walls
    - diaphragm-plan-irregularity
    - diaphragm-opening-reinforcement
    - pile-cap-uplift

nonstructural-basic:
  title: ["Non-structural, basic", غیرسازه‌ای، اولیه]
  is_structural: false
  when: {assessment_level: [basic, supplementary]}
  items:
    - partition-bracing
    - ceiling-not-bracing-partitions
    - emergency-lighting-anchorage
    - cladding-anchors
    - cladding-connection-corrosion
    - cladding-isolation
    - cladding-multistorey-panels
    - cladding-bearing-connections
    - cladding-inserts
    - cladding-panel-connections
    - veneer-shelf-angles
    - veneer-ties
    - veneer-weakened-planes
    - veneer-connection-corrosion
    - urm-parapets
    - canopies
    - urm-chimneys
    - stair-urm-walls
    - stair-details
    - tall-narrow-contents
    - emergency-power
    - hazardous-material-equipment
    - equipment-anchorage-corrosion
    - attached-equipment
    - fire-piping-bracing
    - piping-flexible-couplings
    - hazardous-material-storage

nonstructural-supplementary:
  title: ["Non-structural, supplementary", غیرسازه‌ای، تکمیلی]
  is_structural: false
  when: {assessment_level: [supplementary]}
  items:
    - ceiling-tile-clips
    - integrated-ceilings
    - lath-and-plaster-ceilings
    - light-fixture-independent-support
    - glazing
    - cladding-isolation
    - concrete-parapets
    - appendages
    - masonry-chimney-anchorage
    - vibration-isolators
    - stair-and-smoke-ducts
