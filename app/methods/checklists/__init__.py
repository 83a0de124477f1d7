"""One engine for every checklist. A new sheet is a data file."""
