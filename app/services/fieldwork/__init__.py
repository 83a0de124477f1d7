"""Who is to visit which buildings, how far they have come, and what a tablet is sent."""
