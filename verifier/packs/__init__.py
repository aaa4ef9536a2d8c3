"""Finds and loads rules, tables, schemas and clause ledgers."""
