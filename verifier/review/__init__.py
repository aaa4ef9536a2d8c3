"""Waivers, baselines, sign-off records and comparisons."""
