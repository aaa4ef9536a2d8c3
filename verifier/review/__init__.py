"""Waivers, baselines, sign-off records and comparisons of revisions."""
