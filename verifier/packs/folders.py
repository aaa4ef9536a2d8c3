"""Finds the files of a pack."""

import os
from pathlib import Path
from typing import NamedTuple

from verifier.files.confinement import is_within
from verifier.problems import refusal

SCHEMA_SUFFIX = ".schema.json"
EXAMPLES_SUFFIX = ".examples.yaml"
ALTERNATIVES_SUFFIX = ".alternatives.yaml"
YAML_SUFFIXES = (EXAMPLES_SUFFIX, ALTERNATIVES_SUFFIX)


class Pack(NamedTuple):
    root: Path
    files: tuple[Path, ...]
    is_builtin: bool = False

    def ending(self, suffix: str | tuple[str, ...]) -> list[Path]:
        return [path for path in self.files if path.name.lower().endswith(suffix)]

    @property
    def sources(self) -> list[Path]:
        return [path for path in self.files if path.name.lower() in ("source.yaml", "source.yml")]


def builtin_root() -> Path:
    """The wheel carries the built-in pack inside the package; a checkout has it alongside."""
    package = Path(__file__).resolve().parent.parent
    return package / "builtin" if (package / "builtin").is_dir() else package.parent


def builtin_pack() -> Pack:
    root = builtin_root()
    files = [path for folder in ("schemas", "standards", "rules") for path in _walk(root / folder)]
    return Pack(root, tuple(files), is_builtin=True)


def open_pack(root: Path) -> Pack:
    if not os.path.isdir(root):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
        raise refusal("there is no such pack folder", str(root))
    pack = Pack(root, tuple(_walk(root)))
    used = [*pack.ending(".rules"), *pack.ending(SCHEMA_SUFFIX), *pack.sources]
    if not used:
        raise refusal(f"the pack has no *.rules, *{SCHEMA_SUFFIX} or source.yaml", str(root))
    for path in (*used, *pack.ending(YAML_SUFFIXES)):
        if not is_within(path, root):
            raise refusal("a pack may read only files inside its own folder", str(path))
    return pack


def _walk(root: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise refusal(f"cannot read it: {error.strerror}", str(error.filename))

    found = []
    for folder, folders, names in os.walk(root, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        found += [Path(folder, name) for name in sorted(names) if not name.startswith(".")]
    return found
