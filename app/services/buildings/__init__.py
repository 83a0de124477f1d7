"""The one list: a building's row of it, the filters as SQL over it, and its orders."""
