# The bands of Publication 364, chapter 2, from the worst. Every method gives its result in them.

# The form's last question: "Needs qualitative evaluation?"
qualitative_bands: [high, moderate]

next_steps:
  very_high: consider_replacement
  high: basic_then_detailed
  moderate: basic_or_supplementary
  low: not_a_priority
