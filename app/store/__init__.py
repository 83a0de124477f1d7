"""The database and the attachment files."""
