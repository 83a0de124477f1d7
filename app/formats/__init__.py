"""Files in and out: tables, images and drawings."""
