"""Finds the files to check under a folder, as git would list them."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from verifier.files.repository import repository_of
from verifier.files.text import read_text, unreadable
from verifier.inputs.ignore_patterns import IgnorePattern, patterns_in
from verifier.limits import MEGABYTE
from verifier.problems import InputError, Problem

Ignores = list[tuple[int, IgnorePattern]]
"""Each pattern with the depth of its file's folder."""


def files_under(root: Path, problems: list[Problem]) -> Iterator[Path]:
    """Leaves out what is hidden or ignored, and virtual environments. Links to folders are not followed."""
    real = Path(os.path.realpath(root))
    repository = repository_of(real) or real
    above = [folder for folder in reversed(real.parents) if folder.is_relative_to(repository)]
    ignores = [each for folder in above for each in _ignores_in(folder)]
    # A folder that the user names is wanted, even if git ignores it.
    stack = [(root, real, [] if _is_ignored(real, ignores, is_folder=True) else ignores)]
    while stack:
        folder, real, ignores = stack.pop()
        try:
            with os.scandir(folder) as listing:
                entries = sorted((entry.name, entry.is_dir(follow_symlinks=False)) for entry in listing)
        except OSError as error:
            problems += unreadable(folder, error).problems
            continue
        if ("pyvenv.cfg", False) in entries:
            continue
        ignores = [*ignores, *_ignores_in(real)]
        kept = [
            (name, is_folder)
            for name, is_folder in entries
            if name[0] != "." and not _is_ignored(real / name, ignores, is_folder=is_folder)
        ]
        yield from (folder / name for name, is_folder in kept if not is_folder)
        stack += [(folder / name, real / name, ignores) for name, is_folder in reversed(kept) if is_folder]


def _ignores_in(folder: Path) -> Ignores:
    found: Ignores = []
    for file in (folder / ".git" / "info" / "exclude", folder / ".gitignore"):
        with suppress(InputError):
            found += [(len(folder.parts), pattern) for pattern in patterns_in(read_text(file, MEGABYTE))]
    return found


def _is_ignored(path: Path, ignores: Ignores, *, is_folder: bool) -> bool:
    """The last pattern of the nearest file that mentions the path decides."""
    for depth, pattern in reversed(ignores):
        if pattern.matches(path.parts[depth:], is_folder=is_folder):
            return pattern.ignores
    return False
