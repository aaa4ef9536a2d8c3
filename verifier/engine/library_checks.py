"""The checks that look across the rows of a library."""

from typing import NamedTuple


class LibraryCheck(NamedTuple):
    id: str
    title: str
    source: str
    clause: str


LIBRARY_CHECKS = (
    LibraryCheck("library.duplicate-id", "No id is used twice", "Library checks", "Identifiers"),
    LibraryCheck("library.conflicting-sizes", "A designation has one size", "Library checks", "Designations"),
)
