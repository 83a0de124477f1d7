"""One data folder, opened: its settings, its database and its attachment files."""
