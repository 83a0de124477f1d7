"""A screening's answers in; its sheets and calculations out. Nothing here uses the database."""
