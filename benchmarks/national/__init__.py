"""The server at national scale: `python -m benchmarks.national`. Seeded data, loopback only."""
