"""The operations, by subject. Each has its permission check and one transaction.

A subject imports only those that come before it in the contract in `pyproject.toml`.
"""
