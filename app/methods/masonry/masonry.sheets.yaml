# The format is in docs/checklists.md. Neither sheet has a supplementary level.

masonry:
  title: [Masonry, بنایی]
  system: URM
  also_for: [CM, STONE_CEMENT, ADOBE, STONE]
  when: {assessment_level: [basic, supplementary]}
  items:
    - masonry-storeys
    - masonry-basement
    - masonry-storey-height
    - masonry-plan-proportions
    - masonry-plan-symmetry
    - masonry-plan-projections
    - masonry-floor-steps
    - masonry-cantilevers
    - masonry-seismic-gap
    - masonry-footing
    - masonry-wall-layout
    - masonry-wall-thickness
    - masonry-wall-ratio-brick
    - masonry-wall-ratio-other
    - masonry-workmanship
    - masonry-opening-share
    - masonry-opening-piers
    - masonry-opening-size
    - masonry-lintels
    - masonry-embedded-pipes
    - masonry-horizontal-ties
    - masonry-vertical-ties
    - masonry-tie-bars
    - masonry-roof-anchorage
    - masonry-jack-arch-spacing
    - masonry-jack-arch-bracing
    - masonry-vault-thrust
    - masonry-partitions
    - masonry-parapets
    - masonry-chimneys-windcatchers
    - masonry-deterioration
    - masonry-mortar

# Part 8 has other rules for reinforced masonry, so only its condition is asked.
masonry-reinforced:
  title: [Reinforced masonry, بنایی مسلح]
  system: RM
  when: {assessment_level: [basic, supplementary]}
  items: [masonry-deterioration, masonry-mortar]
