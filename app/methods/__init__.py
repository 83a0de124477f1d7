"""Engineering rules as pure functions, with their tables beside them."""
