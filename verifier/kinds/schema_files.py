"""Reads a JSON Schema file and replaces its references by what they point to."""

import json
import re
from pathlib import Path
from typing import Any

from verifier.files.confinement import is_within
from verifier.files.text import read_text
from verifier.limits import SCHEMA_BYTES, SCHEMA_VALUES, YAML_DEPTH
from verifier.problems import InputError, Location, quoted, refusal

_SIBLING = re.compile(r"\w[\w.-]*\.json")
_FORBIDDEN = ("$dynamicRef", "$recursiveRef", "patternProperties")


class SchemaFile:
    """References are resolved here, so that the validator never fetches anything."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._texts: dict[Path, str] = {}
        self._documents: dict[Path, Any] = {}
        self._values = 0
        self.schema = self._inline(self._document(path), path, 0)
        if not isinstance(self.schema, dict) or not isinstance(self.schema.get("properties"), dict):
            raise self.error("the schema must be an object with 'properties'")

    @property
    def files(self) -> list[Path]:
        return list(self._documents)

    def error(self, message: str, near: str = "") -> InputError:
        """An error at the first place where `near` stands in quotes."""
        text = self._texts[self.path]
        start = text.find(f'"{near}"') if near else -1
        return refusal(message, Location(str(self.path), text.count("\n", 0, max(start, 0)) + 1))

    def _document(self, path: Path) -> Any:
        if path not in self._documents:
            self._texts[path] = read_text(path, SCHEMA_BYTES)
            try:
                self._documents[path] = json.loads(self._texts[path], object_pairs_hook=self._object)
            except json.JSONDecodeError as error:
                where = Location(str(path), error.lineno, error.colno)
                raise refusal(f"this is not valid JSON: {error.msg}", where) from error
            except (RecursionError, ValueError) as error:
                raise refusal(
                    "the schema is nested too deeply, or a number is too long", str(path)
                ) from error
        return self._documents[path]

    def _object(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for key, value in pairs:
            if key in data:
                raise self.error(f"{quoted(key)} is given twice", key)
            data[key] = value
        return data

    def _inline(self, data: Any, path: Path, depth: int) -> Any:
        self._values += 1
        if depth > YAML_DEPTH or self._values > SCHEMA_VALUES:
            raise self.error("the schema is too deep or too large; do its references run in a circle?")
        if isinstance(data, list):
            return [self._inline(item, path, depth + 1) for item in data]
        if not isinstance(data, dict):
            return data
        for keyword in _FORBIDDEN:
            if keyword in data:
                raise self.error(f"{keyword} is not supported", keyword)
        own = {
            key: self._inline(value, path, depth + 1)
            for key, value in data.items()
            if key not in ("$ref", "$defs", "$id", "$schema")
        }
        if "$ref" not in data:
            return own
        target = self._inline(*self._target(str(data["$ref"]), path), depth + 1)
        return target | own if isinstance(target, dict) else own

    def _target(self, reference: str, path: Path) -> tuple[Any, Path]:
        name, _, pointer = reference.partition("#")
        if name and not (_SIBLING.fullmatch(name) and is_within(path := path.with_name(name), path.parent)):
            raise self.error("$ref may point only into a .json file in the same folder", reference)
        target = self._document(path)
        for step in pointer.split("/")[1:]:
            if not isinstance(target, dict) or step not in target:
                raise self.error(f"$ref {quoted(reference)} points to nothing", reference)
            target = target[step]
        return target, path
