"""The form's fields, declared once, and how their values are read."""
