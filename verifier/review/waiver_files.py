"""Reads waivers, from a part or from a file of their own."""

from dataclasses import dataclass
from pathlib import Path

from verifier.engine.results import Waiver
from verifier.files.nodes import Node
from verifier.files.yaml_nodes import read_yaml
from verifier.packs.sources import check_format
from verifier.problems import InputError, Problem, UnreadableError
from verifier.review.dates import read_date

FORMAT = 1
REQUIRED_KEYS = ("rule", "reason", "approved_by")
WAIVER_KEYS = (*REQUIRED_KEYS, "expires", "value", "case")


@dataclass(frozen=True, slots=True, eq=False)
class StatedWaiver:
    """`pin` is its `value` as written. With a `file`, it holds only for that design or library."""

    waiver: Waiver
    pin: Node | None
    file: Path | None = None


def waivers_of_part(part: str, node: Node, errors: list[Problem]) -> list[StatedWaiver]:
    return _waivers([node] if node.items is None else node.items, part, errors)


def read_waiver_file(path: Path, errors: list[Problem]) -> list[StatedWaiver]:
    nodes: list[Node] = []
    try:
        for document in read_yaml(path):
            if document.items is None:
                entries = document.as_mapping("the waiver file", ("format", "waivers"))
                check_format(entries, FORMAT)
                nodes += entries["waivers"].as_list("waivers") if "waivers" in entries else []
            else:
                nodes += document.items
    except InputError as error:
        errors += error.problems
    return _waivers(nodes, None, errors)


def _waivers(nodes: list[Node], part: str | None, errors: list[Problem]) -> list[StatedWaiver]:
    found = []
    for node in nodes:
        try:
            found.append(_waiver(node, part))
        except InputError as error:
            errors += error.problems
    return found


def _waiver(node: Node, part: str | None) -> StatedWaiver:
    allowed, required = (
        (WAIVER_KEYS, REQUIRED_KEYS) if part else ((*WAIVER_KEYS, "part", "file"), ("part", *REQUIRED_KEYS))
    )
    entries = node.as_mapping("a waiver", allowed, required)
    texts = {key: value.as_text(key).strip() for key, value in entries.items() if key != "value"}
    try:
        expires = read_date(texts["expires"]) if "expires" in texts else None
    except UnreadableError as error:
        raise entries["expires"].error(f"expires: {error}") from error
    if "\0" in texts.get("file", ""):
        raise entries["file"].error("file: the name holds a control character; write a path with '/'")
    pin = entries.get("value")
    waiver = Waiver(
        part or texts["part"],
        texts["rule"],
        texts["reason"],
        texts["approved_by"],
        node.location,
        expires,
        None if pin is None else _pinned(pin),
        texts.get("case"),
    )
    return StatedWaiver(
        waiver, pin, Path(node.origin.file).parent / texts["file"] if "file" in texts else None
    )


def _pinned(pin: Node) -> str:
    if pin.pairs is None:
        return pin.as_text("value").strip()
    return ", ".join(f"{name} {_pinned(value)}" for name, value in pin.pairs.items())
