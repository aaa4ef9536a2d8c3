"""Verdicts: the interpreter, its working, and the column compiler for libraries."""
