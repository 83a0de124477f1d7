"""Photos, sketches and plots."""
