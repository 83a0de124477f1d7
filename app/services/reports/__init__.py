"""What the PDF reports say. The templates in `templates/reports` lay it out."""
