"""The operations, each with its permission check and one transaction."""
