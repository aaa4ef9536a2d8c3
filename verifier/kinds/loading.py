"""Makes a kind from its schema, and from further schemas that add fields to it."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from verifier.kinds.kind import CASES, COMMON_KEYS, Field, Kind
from verifier.kinds.schema_files import SchemaFile
from verifier.problems import UnreadableError, did_you_mean, quoted
from verifier.quantities.numbers import read_quantity
from verifier.quantities.units import ONE, Unit, unit_named
from verifier.tables.table import Scalar, ValueType

_TYPES = {
    "number": ValueType.NUMBER,
    "integer": ValueType.NUMBER,
    "string": ValueType.TEXT,
    "boolean": ValueType.BOOLEAN,
}
_KEYWORDS = {
    "x-unit": str,
    "x-symbol": str,
    "x-toleranced": bool,
    "x-size": bool,
    "x-reference": str,
    "x-notation": str,
    "x-headers": list,
}
_STANDARD_KEYWORDS = frozenset(
    re.findall(
        r"\S+",
        "type title description default examples enum const minimum maximum exclusiveMinimum "
        "exclusiveMaximum multipleOf pattern format minLength maxLength anyOf allOf oneOf not if then else "
        "deprecated readOnly writeOnly $comment $anchor",
    )
)
_NAME = re.compile(r"[^\W\d]\w*")


def check_against_metaschema(file: SchemaFile) -> None:
    import jsonschema_rs
    from jsonschema import Draft202012Validator, SchemaError

    try:
        Draft202012Validator.check_schema(file.schema)
    except SchemaError as error:
        names = [step for step in error.path if isinstance(step, str)]
        message = f"this is not a valid JSON Schema at {'/'.join(names)}: {error.message}"
        raise file.error(message, names[1] if len(names) > 1 else "".join(names)) from error
    try:
        jsonschema_rs.Draft202012Validator(file.schema, validate_formats=False)
    except ValueError as error:
        raise file.error(f"this is not a valid JSON Schema: {str(error).splitlines()[0]}") from error


def load_kind(name: str, files: Sequence[SchemaFile]) -> Kind:
    fields: dict[str, Field] = {}
    labels: dict[str, str] = {}
    schema = files[0].schema
    for file in files:
        for field in _fields(file, file.schema, per_case=False):
            for label in {field.name, field.label}:
                if label in labels or label in COMMON_KEYS:
                    raise file.error(f"{name} already has a field or symbol {quoted(label)}", field.name)
                labels[label] = field.name
            fields[field.name] = field
        for wanted in file.schema.get("required", ()):
            if wanted not in fields and wanted != CASES:
                message = f"'required' names no field {quoted(wanted)}{did_you_mean(wanted, fields)}"
                raise file.error(message, wanted)
        if file is not files[0]:
            schema = _extended(schema, file.schema)
    paths = tuple(path for file in files for path in file.files)
    return Kind(name, str(schema.get("title", name)), schema, fields, paths)


def _extended(base: dict[str, Any], extra: dict[str, Any]) -> dict[str, Any]:
    properties = base["properties"] | extra["properties"]
    if CASES in base["properties"] and CASES in extra["properties"]:
        cases = base["properties"][CASES]
        properties[CASES] = cases | {"items": _extended(cases["items"], extra["properties"][CASES]["items"])}
    conditions = {key: value for key, value in extra.items() if key != "properties"}
    return base | {"properties": properties, "allOf": [*base.get("allOf", []), conditions]}


def _fields(file: SchemaFile, schema: dict[str, Any], *, per_case: bool) -> Iterator[Field]:
    for name, definition in schema["properties"].items():
        if not isinstance(definition, dict):
            raise file.error(f"the field {quoted(name)} must be an object", name)
        if name == CASES and not per_case:
            items = definition.get("items")
            if not isinstance(items, dict) or "properties" not in items:
                raise file.error(f"{CASES} needs 'items' with 'properties'", name)
            yield from _fields(file, items, per_case=True)
        elif not (per_case and name == "name"):
            try:
                yield _field(name, definition, per_case=per_case)
            except UnreadableError as error:
                raise file.error(f"field {quoted(name)}: {error}", name) from error


def _field(name: str, definition: dict[str, Any], *, per_case: bool) -> Field:
    for keyword, value in definition.items():
        # JSON Schema ignores a keyword that it does not know, and so would drop a misspelt bound.
        if keyword not in _KEYWORDS and keyword not in _STANDARD_KEYWORDS:
            advice = did_you_mean(keyword, [*_KEYWORDS, *_STANDARD_KEYWORDS])
            if advice or keyword.startswith("x-"):
                raise UnreadableError(f"unknown keyword {quoted(keyword)}{advice}")
        if not isinstance(value, _KEYWORDS.get(keyword, object)):
            raise UnreadableError(f"{keyword} has the wrong type of value")
    choices = tuple(definition.get("enum", ()))
    value_type = _TYPES.get(str(definition.get("type", "string" if choices else None)))
    if value_type is None:
        raise UnreadableError("its type must be number, integer, string or boolean")
    if value_type is ValueType.TEXT and not all(isinstance(choice, str) for choice in choices):
        raise UnreadableError("write each choice of its enum in quotes")
    if not definition.get("description"):
        raise UnreadableError("it needs a description")
    if not (_NAME.fullmatch(name) and _NAME.fullmatch(definition.get("x-symbol", name))):
        raise UnreadableError("a name or symbol may hold only letters, digits and '_'")
    if value_type is not ValueType.NUMBER and definition.keys() & {"x-unit", "x-toleranced", "x-size"}:
        raise UnreadableError("only a number has a unit or a tolerance, or is a size")
    if definition.get("x-notation", "designation") != "designation":
        raise UnreadableError("the only x-notation is 'designation'")
    if definition.keys() & {"x-reference", "x-notation"} and (per_case or value_type is not ValueType.TEXT):
        raise UnreadableError("a reference or a designation must be a string, and not in a load case")
    unit = unit_named(definition["x-unit"]) if "x-unit" in definition else ONE
    return Field(
        name=name,
        type=value_type,
        description=definition["description"],
        schema=definition,
        unit=unit,
        symbol=definition.get("x-symbol"),
        toleranced=definition.get("x-toleranced", False),
        choices=choices if value_type is ValueType.TEXT else (),
        default=_default(definition, value_type, unit),
        reference=definition.get("x-reference"),
        is_designation="x-notation" in definition,
        is_size=definition.get("x-size", False) and not per_case,
        headers=tuple(map(str, definition.get("x-headers", ()))),
        per_case=per_case,
    )


def _default(definition: dict[str, Any], value_type: ValueType, unit: Unit) -> Scalar | None:
    default = definition.get("default")
    if default is None:
        return None
    if definition.get("x-toleranced"):
        raise UnreadableError("a toleranced field cannot have a default")
    if value_type is ValueType.NUMBER:
        return read_quantity(str(default), unit, unit_is_stated=True)
    expected = bool if value_type is ValueType.BOOLEAN else str
    if (
        not isinstance(default, bool | str)
        or not isinstance(default, expected)
        or default not in definition.get("enum", [default])
    ):
        raise UnreadableError("its default is not a value that it can take")
    return default
