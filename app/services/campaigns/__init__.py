"""Campaigns and what a manager sets on them: members, bounds, companions and hazard zones."""
