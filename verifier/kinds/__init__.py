"""Kinds of part and their fields, read from JSON Schemas."""
