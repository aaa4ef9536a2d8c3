"""One JSON Schema of the design file, for an editor.

A kind's own schema describes values after they are read. This one describes them as a YAML parser sees
them: `6205` is an integer, and `25 h6` a text. It keeps to draft 7, which every editor knows.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from verifier.authoring.field_guide import guide_to
from verifier.inputs.designs import DESIGN_KEYS, FORMAT
from verifier.inputs.field_values import BOOLEANS, LIMIT_KEYS
from verifier.kinds.kind import CASES, Field, Kind
from verifier.packs.catalog import Catalog
from verifier.review.waiver_files import REQUIRED_KEYS, WAIVER_KEYS
from verifier.tables.table import ValueType

Schema = dict[str, Any]

_SCALAR = ["string", "number", "boolean", "null"]
_HAS_A_FIGURE = {"pattern": "[0-9０-９¼-¾⅛-⅞]", "patternErrorMessage": "Write a number."}
_LOWER_BOUNDS, _UPPER_BOUNDS = ("minimum", "exclusiveMinimum"), ("maximum", "exclusiveMaximum")
_DESCRIPTIONS = {
    "title": "The name of the design, shown in the reports.",
    "parts": "The parts to check.",
    "format": "The version of this file's format.",
    "$schema": "Where an editor finds this schema.",
    "id": "The part's name, unique in its file. If absent, its designation, or else its position.",
    "kind": "What the part is. It decides the other fields, and the rules.",
    "notes": "Free text, shown in the reports.",
    "meta": "Data of your own, which no rule reads.",
    "waivers": "Findings that a named person has accepted.",
    CASES: "The conditions in which the part runs.",
    "name": "The load case's name, shown with its results.",
    "rule": "The id of the rule whose finding is accepted.",
    "reason": "Why the finding is acceptable.",
    "approved_by": "Who accepted it.",
    "expires": "The last day on which the waiver holds, as year-month-day.",
    "value": "The figure, or the fields, that the approver saw. The waiver lapses if they move.",
    "case": "The only load case for which the waiver holds.",
    "min": "The lower limit.",
    "max": "The upper limit.",
    "nominal": "The nominal size.",
    "upper": "The upper deviation from the nominal size.",
    "lower": "The lower deviation from the nominal size.",
}
_OF_ANY_SHAPE = ("meta", "notes", "value")


def design_schema(catalog: Catalog) -> Schema:
    names = sorted(catalog.kind_names)
    parts = {"type": ["array", "null"], "items": _reference("part")}
    design = _mapping(_keys(DESIGN_KEYS) | _key("parts", parts) | _key("format", _choice([str(FORMAT)])))
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Bearing design",
        "description": "A design file of verifier: a title with parts, a list of parts, or one part.",
        "type": ["object", "array", "null"],
        "items": _reference("part"),
        "if": {"type": "object", "required": ["kind"]},
        "then": _reference("part"),
        "else": design | _demands({"required": ["parts"]}) | {"type": ["object", "array", "null"]},
        "definitions": {
            "part": {
                "type": "object",
                "properties": _key("kind", _choice(names) | {"type": "string"}),
                **_demands({"required": ["kind"]}),
                "allOf": [_if_kind(name) for name in names],
            },
            "waiver": _mapping(_keys(WAIVER_KEYS)) | _demands({"required": list(REQUIRED_KEYS)}),
            "boolean": {"anyOf": [{"enum": [True, False]}, *_choice(BOOLEANS, offered=False)["anyOf"]]},
            "limits": _mapping(_keys(LIMIT_KEYS)) | {"type": ["string", "number", "object", "null"]},
            **{f"kind-{name}": _kind(catalog.kind(name)) for name in names},
        },
    }


def _reference(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _key(name: str, schema: Schema) -> Schema:
    return {name: {"description": _DESCRIPTIONS[name], **schema}}


def _keys(names: Iterable[str]) -> Schema:
    return {name: _key(name, {} if name in _OF_ANY_SHAPE else {"type": _SCALAR})[name] for name in names}


def _mapping(properties: Schema) -> Schema:
    # To a strict YAML 1.2 parser, the merge key is a key like any other.
    return {
        "type": ["object", "null"],
        "properties": properties,
        "patternProperties": {"^<<$": {}},
        "additionalProperties": False,
    }


def _demands(schema: Mapping[str, Any]) -> Schema:
    """What the schema says about fields that must be there. A merge key may bring any of them."""
    demands = {"required": schema["required"]} if schema.get("required") else {}
    options = schema.get("anyOf", ())
    if options and all(isinstance(each, Mapping) and set(each) == {"required"} for each in options):
        demands["anyOf"] = options
    return {"if": {"required": ["<<"]}, "else": demands} if demands else {}


def _spellings(words: Iterable[str]) -> str:
    """A pattern for the words in any letter case, with ' ', '_' and '-' alike."""

    def loosely(character: str) -> str:
        if character in " _-":
            return r"[\s_-]+"
        cases = {character, character.lower(), character.upper()}
        if len(cases) == 2 and all(len(each) == 1 for each in cases):
            return f"[{''.join(sorted(cases))}]"
        return re.sub(r"[$()*+.?[\\\]^{|}]", r"\\\g<0>", character)

    return rf"^\s*(?:{'|'.join(''.join(map(loosely, word)) for word in words)})\s*$"


def _choice(words: Iterable[str], *, offered: bool = True) -> Schema:
    """An editor offers the first branch's values. The others accept what YAML makes of them, and a blank."""
    words = list(words)
    numbers = [float(word) for word in words if re.fullmatch(r"[+-]?[0-9]+(\.[0-9]+)?", word)]
    branches: list[Schema] = [{"enum": words}] if offered else []
    branches += [{"type": "string", "pattern": _spellings(words)}, {"type": "null"}]
    branches += [{"type": "number", "minimum": number, "maximum": number} for number in numbers]
    branches += [{"type": "boolean"}] if offered and {"true", "false"} & {*map(str.lower, words)} else []
    return {"anyOf": branches}


def _if_kind(name: str) -> Schema:
    is_named = {
        "required": ["kind"],
        "properties": {"kind": {"type": "string", "pattern": _spellings([name])}},
    }
    return {"if": is_named, "then": _reference(f"kind-{name}")}


def _kind(kind: Kind) -> Schema:
    waivers = {"anyOf": [{"type": "array", "items": _reference("waiver")}, _reference("waiver")]}
    properties = _keys(("id", "kind", "notes", "meta")) | _key("waivers", waivers) | _fields(kind.part_fields)
    if kind.has_cases:
        case = _mapping(_keys(["name"]) | _fields(kind.case_fields)) | _demands(kind.case_schema)
        properties |= _key(CASES, {"type": ["array", "null"], "items": case})
    about = {"title": kind.title, "description": kind.schema.get("description", kind.title)}
    return about | _mapping(properties) | _demands(kind.schema)


def _fields(fields: Mapping[str, Field]) -> Schema:
    return {name: {"description": guide_to(field), **_value(field)} for name, field in fields.items()}


def _value(field: Field) -> Schema:
    if field.choices:
        return _choice(field.choices)
    if field.type is ValueType.BOOLEAN:
        return {"allOf": [_reference("boolean")]}
    if field.type is ValueType.TEXT:
        return {"type": _SCALAR}
    # To YAML, the shaft 50e8 is a very large number.
    bounds = _LOWER_BOUNDS if field.toleranced else (*_LOWER_BOUNDS, *_UPPER_BOUNDS)
    schema: Schema = _HAS_A_FIGURE | {key: field.schema[key] for key in bounds if key in field.schema}
    schema |= (
        {"allOf": [_reference("limits")]} if field.toleranced else {"type": ["string", "number", "null"]}
    )
    if field.unit.must_be_written:
        cure = f"Write the unit, such as {field.unit.symbol}."
        schema |= {"if": {"type": "number"}, "then": {"const": 0, "errorMessage": cure}}
    return schema
