"""The filtered list as a file: tables, map layers, checklist answers and pictures."""
