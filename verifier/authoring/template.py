"""A design file to start from: a kind's example, with its other fields as comments."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from verifier.authoring.field_guide import guide_to
from verifier.kinds.kind import CASES, Field, Kind
from verifier.tables.table import ValueType

_COMMENT_COLUMN = 40
_ANY_PART = {
    "notes": "Free text, shown in the reports.",
    "meta": "Data of your own, which no rule reads.",
    "waivers": "Accepted findings, as [{rule: ..., reason: ..., approved_by: ..., expires: ...}].",
}


def template_of(kind: Kind) -> str:
    example = _example(kind.schema, kind.part_fields)
    lines = [
        f"# {' '.join(str(kind.schema.get('description', kind.title)).split())}",
        "# Replace the figures with yours. To state an optional field, remove its '# ' and give it a value.",
        f"title: {_as_yaml(kind.title)}",
        "parts:",
        f"  - id: {_as_yaml(kind.name.replace('_', '-'))}",
        f"    kind: {_as_yaml(kind.name)}",
        *_stated(example, kind.part_fields, " " * 4),
        *_cases(kind, example.get(CASES)),
        "",
        *_optional(example, kind.part_fields, " " * 4),
        *(_line(f"    # {key}:", words) for key, words in _ANY_PART.items()),
    ]
    return "\n".join(lines) + "\n"


def _example(schema: Mapping[str, Any], fields: Mapping[str, Field]) -> dict[str, Any]:
    """The first example of the schema and of each extension. A required field that they lack is made up."""
    example: dict[str, Any] = {}
    for each in (schema, *schema.get("allOf", ())):
        if isinstance(each, Mapping):
            example |= next((one for one in each.get("examples", ()) if isinstance(one, dict)), {})
            options = [one.get("required", ()) for one in each.get("anyOf", ()) if isinstance(one, Mapping)]
            nearest = min(options, key=lambda names: len(set(names) - set(example)), default=())
            for name in (*each.get("required", ()), *nearest):
                if name not in example:
                    example[name] = _placeholder(fields[name]) if name in fields else [{}]
    return example


def _placeholder(field: Field) -> Any:
    schema = field.schema
    offered = [*schema.get("examples", ()), *([schema["default"]] if "default" in schema else ())]
    if offered := [*offered, *schema.get("enum", ())]:
        return offered[0]
    if field.type is not ValueType.NUMBER:
        return False if field.type is ValueType.BOOLEAN else field.name
    least = schema.get("minimum", schema.get("exclusiveMinimum", -1) + 1)
    return min(
        max(least, 1), schema.get("maximum", (least - 1 + schema.get("exclusiveMaximum", math.inf)) / 2)
    )


def _cases(kind: Kind, cases: Any) -> Iterator[str]:
    if not kind.has_cases:
        return
    fields, indent = kind.case_fields, " " * 8
    stated = [case for case in cases if isinstance(case, dict)] if isinstance(cases, list) else []
    if not stated:
        yield from (f"    # {CASES}:", "    #   - name:")
        yield from (_line(f"    #     {name}:", guide_to(field)) for name, field in fields.items())
        return
    yield f"    {CASES}:"
    for number, given in enumerate(stated, 1):
        case = _example(kind.case_schema, fields) | given
        yield f"      - name: {_as_yaml(case.get('name', f'case {number}'))}"
        yield from _stated(case, fields, indent)
        yield from _optional(case, fields, indent) if number == 1 else ()


def _stated(example: Mapping[str, Any], fields: Mapping[str, Field], indent: str) -> Iterator[str]:
    for name, value in example.items():
        if field := fields.get(name):
            needs_unit = field.unit.must_be_written and isinstance(value, int | float)
            typed = _as_yaml(f"{value} {field.unit.symbol}" if needs_unit else value)
            yield _line(f"{indent}{name}: {typed}", guide_to(field))


def _optional(example: Mapping[str, Any], fields: Mapping[str, Field], indent: str) -> Iterator[str]:
    return (
        _line(f"{indent}# {name}:", guide_to(field)) for name, field in fields.items() if name not in example
    )


def _line(entry: str, comment: str) -> str:
    return f"{entry:{_COMMENT_COLUMN - 1}} # {comment}"


def _as_yaml(value: Any) -> str:
    """On one line."""
    listing: str = yaml.safe_dump(
        [value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=math.inf
    )
    return json.dumps(value) if "\n" in listing.strip() else listing.strip()[1:-1]
