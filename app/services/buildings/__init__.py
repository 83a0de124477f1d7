"""A building: its current visit, its columns in lists, its place in the order, and the filters."""
