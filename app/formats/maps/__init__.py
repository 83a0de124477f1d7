"""Map files in, and a piece of the map out as a picture."""
