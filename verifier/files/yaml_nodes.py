"""Reads YAML into nodes.

The tree is built from the parser's events, without recursion: PyYAML's own composer overflows the C
stack on deep nesting, and has no bound on what aliases expand to.
"""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from verifier.files.nodes import Node, Origin
from verifier.files.text import read_text
from verifier.limits import YAML_BYTES, YAML_DEPTH, YAML_LINES, YAML_VALUES
from verifier.problems import InputError, Location, quoted, refusal

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")
_LAYOUT = re.compile(r"^(?=.*\xa0)[ \xa0]*(?:-[ \xa0]+)?(?:\w+:[ \xa0]+)?", re.MULTILINE)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_ADVICE = {
    "mapping values are not allowed": "check the indentation, and put quotes round a value that holds ': '",
    "cannot start any token": "indent with spaces, not tabs, and quote a value that starts with a sign",
    "tab character": "indent with spaces, not tabs",
    "expected key": "check the indentation",
    "expected ':'": "write 'key: value', with a space after the colon",
}


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not been read yet."""

    node: Node
    anchor: str | None
    key: Node | None = None
    merges: list[Node] = field(default_factory=list)


def read_yaml(path: Path) -> list[Node]:
    return parse_yaml(read_text(path, YAML_BYTES), str(path))


def read_single(path: Path) -> Node:
    documents = read_yaml(path)
    if len(documents) != 1:
        raise refusal(f"expected one YAML document, found {len(documents)}", str(path))
    return documents[0]


def parse_yaml(text: str, name: str) -> list[Node]:
    """The documents that are not empty."""
    if sum(map(text.count, "\n\x85\u2028\u2029")) > YAML_LINES:
        raise refusal(f"the file has more than {YAML_LINES:,} lines", name)
    if "\xa0" in text:
        # Text pasted from a web page has no-break spaces where YAML needs plain ones.
        text = _LAYOUT.sub(lambda layout: layout.group().replace("\xa0", " "), text)
    origin = Origin(name, _LINE_BREAK.split(text))
    if control := _CONTROL.search(text):
        where = Location(name, text.count("\n", 0, control.start()) + 1)
        raise refusal(f"the file holds a control character (U+{ord(control.group()):04X})", where)
    try:
        return [document for document in _Composer(origin).documents(text) if not document.is_null]
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, origin) from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise refusal(f"this is not valid YAML: {error}", name) from error


def _syntax_error(error: yaml.MarkedYAMLError, origin: Origin) -> InputError:
    problem = error.problem or "syntax error"
    unfinished = "expected ':'" in problem or "end of stream" in problem or "expected ','" in problem
    mark = error.context_mark if unfinished and error.context_mark else error.problem_mark
    place = Node(origin, mark.line, mark.column, mark.column + 1) if mark else Node(origin)
    advice = next((f"; {cure}" for symptom, cure in _ADVICE.items() if symptom in problem), "")
    return place.error(f"this is not valid YAML: {problem}{advice}")


class _Composer:
    def __init__(self, origin: Origin) -> None:
        self._origin = origin
        self._anchors: dict[str, Node] = {}
        self._open: list[_Open] = []
        self._documents: list[Node] = []
        self._values = 0

    def documents(self, text: str) -> list[Node]:
        for event in yaml.parse(text, _LOADER):
            if isinstance(event, yaml.ScalarEvent):
                self._scalar(event)
            elif isinstance(event, yaml.CollectionStartEvent):
                self._start(event)
            elif isinstance(event, yaml.CollectionEndEvent):
                self._end(event)
            elif isinstance(event, yaml.AliasEvent):
                self._alias(event)
        return self._documents

    def _node(self, event: Any) -> Node:
        start, end = event.start_mark, event.end_mark
        return Node(self._origin, start.line, start.column, end.column if end.line == start.line else None)

    def _count(self, values: int, place: Node) -> None:
        self._values += values
        if self._values > YAML_VALUES:
            raise place.error(f"with its aliases expanded, the file has more than {YAML_VALUES:,} values")

    def _check_depth(self, depth: int, place: Node) -> None:
        if len(self._open) + depth > YAML_DEPTH:
            raise place.error(f"the file is nested more than {YAML_DEPTH} levels deep")

    def _scalar(self, event: Any) -> None:
        node = self._node(event)
        node.text, node.plain = event.value, not event.style
        # A long text counts for more, so that aliases of it cannot expand without bound.
        node.size += len(event.value) // 100
        self._count(node.size, node)
        self._add(node, event.anchor)

    def _alias(self, event: Any) -> None:
        place, target = self._node(event), self._anchors.get(event.anchor)
        if target is None:
            raise place.error(f"no anchor &{event.anchor} is complete before this alias")
        self._count(target.size, place)
        self._check_depth(target.depth, place)
        self._add(target, None)

    def _start(self, event: Any) -> None:
        node = self._node(event)
        node.end_column = None
        if isinstance(event, yaml.MappingStartEvent):
            node.pairs = {}
        else:
            node.items = []
        self._count(1, node)
        self._check_depth(1, node)
        self._open.append(_Open(node, event.anchor))

    def _end(self, event: Any) -> None:
        closed = self._open.pop()
        node = closed.node
        if event.end_mark.line == node.line:
            node.end_column = event.end_mark.column
        if closed.merges:
            pairs: dict[str, Node] = {}
            keys: dict[str, Node] = {}
            for merged in (*reversed(closed.merges), node):
                if merged.pairs is None:
                    raise merged.error("only a mapping can be merged with '<<'")
                pairs |= merged.pairs
                keys |= merged.keys
            node.pairs, node.keys = pairs, keys
        self._add(node, closed.anchor)

    def _add(self, node: Node, anchor: str | None) -> None:
        if anchor:
            self._anchors[anchor] = node
        if not self._open:
            self._documents.append(node)
            return
        parent = self._open[-1]
        parent.node.size += node.size
        parent.node.depth = max(parent.node.depth, node.depth + 1)
        if parent.node.items is not None:
            parent.node.items.append(node)
        elif parent.key is None:
            parent.key = node
        else:
            _pair(parent, parent.key, node)
            parent.key = None


def _pair(parent: _Open, key: Node, value: Node) -> None:
    name, mapping = key.as_text("a key"), parent.node
    assert mapping.pairs is not None
    if name == "<<" and key.plain:
        parent.merges += [value] if value.items is None else value.items
        return
    if value.text == "" and name[:1].isdigit() and mapping.pairs:
        before = next(reversed(mapping.pairs.values()))
        if before.text and before.line == key.line and before.end_column == key.column - 1:
            raise before.error(
                f"inside {{ }} YAML splits {quoted(f'{before.text},{name}')} at the comma; "
                "write a decimal point, or put the value in quotes"
            )
    if name in mapping.pairs:
        raise key.error(
            f"{quoted(name)} is given twice; the first is on line {mapping.keys[name].location.line}"
        )
    mapping.pairs[name], mapping.keys[name] = value, key
