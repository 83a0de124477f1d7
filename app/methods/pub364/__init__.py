"""Publication 364 (1387/2008), rapid seismic evaluation of existing buildings."""
