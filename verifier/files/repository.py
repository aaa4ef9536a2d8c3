"""Finds the git repository that a folder is in."""

import os
from pathlib import Path


def repository_of(folder: Path) -> Path | None:
    """The top of the working tree. `folder` must be absolute."""
    return next((each for each in (folder, *folder.parents) if os.path.lexists(each / ".git")), None)
