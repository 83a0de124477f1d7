"""Masonry, adobe and stone: a class from EMS-98, a score from FEMA 154, and a sheet from Part 8."""
