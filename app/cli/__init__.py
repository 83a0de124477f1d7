"""The `larzeh` command."""
