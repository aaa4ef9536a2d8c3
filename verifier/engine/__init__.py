"""Verdicts: the interpreter, and the column compiler for libraries."""
