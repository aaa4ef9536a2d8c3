"""The column engine: verdicts for a whole library, with no Python for each row."""
