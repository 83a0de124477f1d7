"""The one kind of long work, and the log that it makes. Start at `running.py`."""
