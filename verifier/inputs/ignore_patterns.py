"""The patterns of a .gitignore file.

pathspec judges a path together with its parents, and so hides files that git lists, as after `*` and `!*/`.
A walk needs what git does: each entry is judged alone, once its folder has been let in.
"""

import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

_ANY_FOLDERS = "**"
_TRAILING_SPACES = re.compile(r"(?<![\\ ]) +$")
_ESCAPED = re.compile(r"\\(.)")


class IgnorePattern(NamedTuple):
    steps: tuple[str, ...]
    ignores: bool
    folders_only: bool

    def matches(self, names: Sequence[str], *, is_folder: bool) -> bool:
        """`names` lead from the folder of the pattern's file to the entry."""
        if (self.folders_only and not is_folder) or not fnmatchcase(names[-1], self.steps[-1]):
            return False
        depths = {0}
        for step in self.steps[:-1]:
            if step == _ANY_FOLDERS and depths:
                depths = set(range(min(depths), len(names)))
            else:
                depths = {each + 1 for each in depths if each < len(names) and fnmatchcase(names[each], step)}
        return len(names) - 1 in depths


def patterns_in(text: str) -> Iterator[IgnorePattern]:
    for line in text.split("\n"):
        body = _TRAILING_SPACES.sub("", line).removeprefix("!")
        if line.startswith("#") or not body.strip("/"):
            continue
        path = _ESCAPED.sub(_literal, body.removesuffix("/").replace("[^", "[!"))
        steps = path.removeprefix("/").split("/") if "/" in path else [_ANY_FOLDERS, path]
        steps += ["*"] if steps[-1] == _ANY_FOLDERS else []
        yield IgnorePattern(tuple(steps), not line.startswith("!"), body.endswith("/"))


def _literal(found: re.Match[str]) -> str:
    return f"[{found[1]}]" if found[1] in "*?[" else found[1]
