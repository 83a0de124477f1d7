"""Backups, daily and by hand, and restores, the move to PostgreSQL, and finding and repairing damage."""
