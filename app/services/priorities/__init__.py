"""Which buildings come first: the ranked list, counts, breakdowns, charts, the map and the what-if."""
