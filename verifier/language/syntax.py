"""The syntax tree of a rule file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from verifier.problems import InputError, Location, refusal


class Syntax:
    """`tag` is the grammar's name for the construct, `text` its word or operator, if it has one.

    It is made from JSON data, one level at a time: a run looks into few of the rules.
    """

    __slots__ = ("_children", "_data", "end", "start", "tag", "text")
    tag: str
    text: str
    start: int
    end: int

    def __init__(self, data: Sequence[Any]) -> None:
        self.tag, self.text, self.start, self.end, self._data = data
        self._children: tuple[Syntax, ...] | None = None

    @property
    def children(self) -> tuple[Syntax, ...]:
        if self._children is None:
            self._children = tuple(map(Syntax, self._data))
        return self._children

    def child(self, tag: str) -> Syntax | None:
        return next((child for child in self.children if child.tag == tag), None)


class RuleText(NamedTuple):
    """A rule file's name and content."""

    name: str
    text: str

    def locate(self, start: int, end: int) -> Location:
        line_start = self.text.rfind("\n", 0, start) + 1
        line_end = self.text.find("\n", start)
        excerpt = self.text[line_start : None if line_end < 0 else line_end]
        last = max(min(end - line_start, len(excerpt)), start - line_start + 1)
        return Location(
            self.name, self.text.count("\n", 0, start) + 1, start - line_start + 1, last + 1, excerpt
        )

    def error(self, message: str, syntax: Syntax) -> InputError:
        return refusal(message, self.locate(syntax.start, syntax.end))

    def is_indented(self, syntax: Syntax) -> bool:
        return syntax.start > 0 and self.text[syntax.start - 1] != "\n"
