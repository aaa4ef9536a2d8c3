"""Keeps a pack to its own folder."""

import os
from pathlib import Path


def is_within(path: Path, folder: Path) -> bool:
    """With links followed. Unlike `Path.resolve`, it does not raise on a loop of them."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))
