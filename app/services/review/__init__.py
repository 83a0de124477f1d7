"""A manager's second look: the queue, flags, verdicts, a building's record, and comparing visits."""
