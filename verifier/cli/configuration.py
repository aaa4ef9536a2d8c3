"""A project's settings, from verifier.toml or the [tool.verifier] table of pyproject.toml."""

import glob
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from verifier.files.nodes import Node
from verifier.files.repository import repository_of
from verifier.files.text import read_text
from verifier.limits import CONFIGURATION_BYTES
from verifier.packs.sources import check_format
from verifier.problems import Location, did_you_mean, listed, quoted, refusal

FORMAT = 1
_NAME, _PYPROJECT = "verifier.toml", "pyproject.toml"
_KEYS = ("format", "paths", "select", "ignore", "strict", "packs", "waivers", "baseline", "columns")
_OUR_TABLE = re.compile(r"""\btool["']?\s*\.\s*["']?verifier\b|^[ \t]*\[\s*tool\s*\]""", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Configuration:
    """Paths are as seen from the working directory. Ids and column maps come with their places."""

    paths: tuple[Path, ...] = (Path(),)
    select: Mapping[str, Location] = field(default_factory=dict)
    ignore: Mapping[str, Location] = field(default_factory=dict)
    strict: bool = False
    packs: tuple[Path, ...] = ()
    waivers: tuple[Path, ...] = ()
    baseline: Path | None = None
    columns: Mapping[str, Location] = field(default_factory=dict)


@dataclass(slots=True)
class ConfigurationChoice:
    """What the command line says about where the settings come from."""

    config: Path | None = None
    no_config: bool = False

    def files(self) -> list[Path]:
        if self.no_config:
            return []
        return [self.config] if self.config else _candidates()

    def read(self) -> Configuration:
        if self.config and self.no_config:
            raise refusal("give either --config or --no-config")
        found = next(filter(None, map(_read, self.files())), None)
        if self.config and not found:
            raise refusal("it has no [tool.verifier] table", str(self.config))
        return found or Configuration()


def _candidates() -> list[Path]:
    """The files that may hold the settings, nearest first, up to the top of the repository."""
    here = Path.cwd()
    top = repository_of(here)
    folders = [each for each in (here, *here.parents) if top is None or each.is_relative_to(top)]
    files = (folder / name for folder in folders for name in (_NAME, _PYPROJECT))
    return [Path(os.path.relpath(file)) for file in files if os.path.lexists(file)]


def _read(path: Path) -> Configuration | None:
    text = read_text(path, CONFIGURATION_BYTES)
    is_shared = path.name == _PYPROJECT
    if is_shared and not _OUR_TABLE.search(text):
        return None
    from verifier.files.toml_nodes import parse_toml

    table = parse_toml(text, str(path), ("tool", "verifier"))
    if not is_shared:
        whole = parse_toml(text, str(path))
        table = table if table and whole and len(whole.keys) == 1 else whole
    return _settings(table, path) if table else None


def _settings(table: Node, file: Path) -> Configuration:
    if table.pairs is None:
        raise table.error("the settings must be a table of 'key = value' lines")
    entries = table.pairs
    for key in entries:
        if key not in _KEYS:
            advice = did_you_mean(key, _KEYS) or f"; the keys are {listed(_KEYS[1:])}"
            raise table.keys[key].error(f"unknown key {quoted(key)}{advice}")
    check_format(entries, FORMAT)

    def texts(key: str) -> list[Node]:
        node = entries.get(key)
        return [] if node is None else [_text(each, key) for each in _one_or_more(node)]

    def existing(key: str) -> tuple[Path, ...]:
        return tuple(path for node in texts(key) for path in _existing(node, file.parent))

    return Configuration(
        paths=existing("paths") or (file.parent,),
        select={str(node.text): node.location for node in texts("select")},
        ignore={str(node.text): node.location for node in texts("ignore")},
        strict="strict" in entries and _truth(entries["strict"], "strict"),
        packs=existing("packs"),
        waivers=existing("waivers"),
        baseline=_path(_text(entries["baseline"], "baseline"), file.parent)
        if "baseline" in entries
        else None,
        columns=_columns(entries["columns"]) if "columns" in entries else {},
    )


def _one_or_more(node: Node) -> list[Node]:
    return [node] if node.items is None else node.items


def _text(node: Node, key: str) -> Node:
    if node.plain or not (node.text or "").strip():
        raise node.error(f"{key}: expected a text in double quotes")
    if not str(node.text).replace("\u3000", " ").isprintable():
        raise node.error(f"{key}: the text holds a control character; write a path with '/'")
    return node


def _truth(node: Node, key: str) -> bool:
    if not node.plain or node.text not in ("true", "false"):
        raise node.error(f"{key} must be true or false, without quotes")
    return node.text == "true"


def _path(node: Node, folder: Path) -> Path:
    """The file is shared between systems, so a backslash separates folders on all of them."""
    typed = os.path.expanduser(str(node.text).replace("\\", "/"))  # noqa: PTH111 - Path.expanduser can raise
    path = folder / typed
    tidied = os.path.normpath(path)
    return Path(tidied) if os.path.realpath(tidied) == os.path.realpath(path) else path


def _existing(node: Node, folder: Path) -> list[Path]:
    path = _path(node, folder)
    if os.path.lexists(path):
        return [path]
    if "*" in str(path):
        pattern = glob.escape(str(path)).replace("[*]", "*")
        if matches := sorted(glob.glob(pattern, recursive=True)):  # noqa: PTH207 - it may be absolute
            return list(map(Path, matches))
    neighbours = glob.glob("*", root_dir=path.parent)  # noqa: PTH207 - Path.glob can raise
    raise node.error(f"there is no {quoted(str(path))}{did_you_mean(path.name, neighbours)}")


def _columns(node: Node) -> dict[str, Location]:
    if node.pairs is None:
        raise node.error('columns must be a table: [columns], then lines such as "Inner" = "bore:mm"')
    for header, value in node.pairs.items():
        if header in _KEYS and (value.plain or header in ("baseline", "waivers", "packs", "paths")):
            raise node.keys[header].error(f"move {quoted(header)} above the [columns] line")
        if value.pairs is not None:
            raise value.error("put quotes round a header that holds a '.'")
    return {f"{header}={_text(value, header).text}": value.location for header, value in node.pairs.items()}
