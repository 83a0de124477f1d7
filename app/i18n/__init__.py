"""Digits, the calendar, search folding and message catalogues."""
