"""The one write path, and all that uses it: saves, conflicts, archiving, moves and rescue files.

A screening's attachments, history and JSON document are here too. Start at `writing.py`.
"""
