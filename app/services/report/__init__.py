"""The PDF reports: what they say. `templates/report` lays it out."""
