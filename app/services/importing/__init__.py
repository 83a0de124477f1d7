"""Importing a table of buildings: plan it, store it, and run both as a job that a page can follow."""
