"""From a sheet's cells to buildings: the header, the columns, each value, and an account of the rest."""
