"""A table of buildings: scoring it, or planning and storing it, also as a job that a page can follow."""
