"""Reads TOML into nodes. tomllib keeps no positions, so each key and value is found again in the text."""

import re
import tomllib
from typing import Any

from verifier.files.nodes import Node, Origin
from verifier.limits import CONFIGURATION_VALUES, YAML_DEPTH
from verifier.problems import InputError

_PLACE = re.compile(r"(.*?)(?: \(at (?:line ([0-9]+), column ([0-9]+)|end of document)\))?", re.DOTALL)
_TEXT_OR_COMMENT = re.compile(r"""("(?:[^"\\\n]|\\.)*"?|'[^'\n]*')|#.*""")
_DEEP_KEY = re.compile(
    rf"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){{{YAML_DEPTH}}}"""
)
_ADVICE = {
    "Invalid value": "put text in double quotes, and write true and false in lower case",
    "Expected '='": "write 'key = value', and put quotes round a key that has spaces or accents",
    "Unescaped '\\'": "write a path with '/'",
    "Invalid hex value": "write a path with '/'",
    "Cannot overwrite": "the key is given twice",
}


def parse_toml(text: str, name: str, table: tuple[str, ...] = ()) -> Node | None:
    """The whole file, or the table with this dotted name if it has one. A TOML string is not `plain`."""
    places = _Places(text.replace("\xa0", " "), name)
    # tomllib's time and memory grow with the square of a dotted key's length.
    if deep := _DEEP_KEY.search(places.text):
        raise places.too_deep(deep.span())
    try:
        data: Any = tomllib.loads(places.text)
    except (ValueError, RecursionError) as error:
        raise places.syntax_error(str(error)) from error
    for key in table:
        if not isinstance(data, dict) or key not in data:
            return None
        data = data[key]
    return places.node(data, places.find(r"\W+".join(table), 0), 0)


class _Places:
    def __init__(self, text: str, name: str) -> None:
        self.text = text
        self._origin = Origin(name, text.split("\n"))
        self._values = 0
        self._code = _TEXT_OR_COMMENT.sub(lambda found: found[1] or " " * len(found[0]), text)

    def syntax_error(self, message: str) -> InputError:
        found = _PLACE.fullmatch(message)
        assert found
        line = int(found[2]) - 1 if found[2] else self.text.rstrip().count("\n")
        column = int(found[3] or 1) - 1
        advice = next((f"; {cure}" for symptom, cure in _ADVICE.items() if symptom in message), "")
        what = found[1][:1].lower() + found[1][1:]
        return Node(self._origin, line, column, column + 1).error(f"this is not valid TOML: {what}{advice}")

    def too_deep(self, span: tuple[int, int]) -> InputError:
        return self._at(span).error(f"the file is nested more than {YAML_DEPTH} levels deep")

    def find(self, pattern: str, start: int, otherwise: tuple[int, int] | None = None) -> tuple[int, int]:
        found = re.compile(pattern).search(self._code, start)
        return found.span() if found else otherwise or (start, start)

    def node(self, data: Any, span: tuple[int, int], depth: int) -> Node:
        """`span` is that of the value's key, or of the item before it."""
        if depth > YAML_DEPTH:
            raise self.too_deep(span)
        self._values += len(data) if isinstance(data, dict | list) else 0
        if self._values > CONFIGURATION_VALUES:
            raise self._at(span).error(f"the settings have more than {CONFIGURATION_VALUES:,} values")
        if isinstance(data, dict):
            pairs: dict[str, Node] = {}
            node = self._at(span, pairs=pairs)
            for key, value in data.items():
                at = self.find(rf"""(?<![\w"'-])["']?{re.escape(key)}["']?(?=\s*[=.\]])""", span[1], span)
                node.keys[key] = self._at(at, text=key)
                pairs[key] = self.node(value, at, depth + 1)
            return node
        if isinstance(data, list):
            return self._at(span, items=[self.node(item, span, depth + 1) for item in data])
        if isinstance(data, str):
            at = self.find(rf"""(?<=["']){re.escape(data)}(?=["'])""", span[1], span)
            return self._at(at, text=data, plain=False)
        text = str(data).lower()
        return self._at(self.find(re.escape(text), span[1], span), text=text)

    def _at(self, span: tuple[int, int], **content: Any) -> Node:
        start, end = span
        margin = self.text.rfind("\n", 0, start) + 1
        return Node(self._origin, self.text.count("\n", 0, start), start - margin, end - margin, **content)
