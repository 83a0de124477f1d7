"""Optional assessments beside Publication 364. None changes its score or band."""
