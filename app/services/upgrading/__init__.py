"""Opening a data folder, with all that an upgrade from an earlier release takes."""
