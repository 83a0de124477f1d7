"""Invented buildings, for trying Larzeh without data of one's own."""
