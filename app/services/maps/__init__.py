"""What maps are drawn on: the street map that an administrator has loaded, and the counties' outlines."""
