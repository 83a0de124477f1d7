"""A manager's changes to buildings, one or many: their facts, archiving them, and moving them."""
