"""Holds a part's values against its kind's JSON Schema, and says what is wrong in an engineer's words."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from verifier.inputs.parts import Entry, LoadCase, Part
from verifier.kinds.kind import CASES, Field, Kind
from verifier.problems import Problem, listed, quoted
from verifier.quantities.display import show_number, with_symbol
from verifier.tables.table import Scalar

if TYPE_CHECKING:
    from jsonschema import ValidationError
    from jsonschema.protocols import Validator

_BOUNDS = {
    "minimum": "at least",
    "exclusiveMinimum": "above",
    "maximum": "at most",
    "exclusiveMaximum": "below",
}


def violations(part: Part) -> list[Problem]:
    """A toleranced field must meet its schema at both of its limits."""
    holders: tuple[Part | LoadCase, ...] = (part, *part.cases)
    has_limits = any(
        holder.values.get(f"{name}.has_tolerance") for holder in holders for name in holder.entries
    )
    instances = [_instance(part, end) for end in (("", ".lower", ".upper") if has_limits else ("",))]
    quick = _quick_test(part.kind)
    errors = (
        error for each in instances if not quick(each) for error in _validator(part.kind).iter_errors(each)
    )
    found = (problem for error in errors for problem in _problems(error, part))
    return list(dict.fromkeys(found))


def meets(field: Field, value: Scalar) -> bool:
    """Whether one value is within its field's own schema."""
    return _validator(field).is_valid(_in_own_unit(field, value))


@lru_cache(maxsize=64)
def _quick_test(kind: Kind) -> Callable[[Any], bool]:
    """jsonschema-rs admits sound parts at a fraction of the cost. jsonschema judges all that it does not."""
    from jsonschema_rs import Draft202012Validator

    def is_valid(instance: Any) -> bool:
        with suppress(ValueError):
            return compiled.is_valid(instance)
        return False

    try:
        compiled = Draft202012Validator(dict(kind.schema), validate_formats=False)
    except ValueError:
        return lambda _: False
    return is_valid


@lru_cache(maxsize=64)
def _validator(owner: Kind | Field) -> Validator:
    from jsonschema import Draft202012Validator, ValidationError, validators

    def pattern(_: Validator, expression: str, instance: Any, __: Any) -> Iterator[ValidationError]:
        if not _matcher(expression)(instance):
            yield ValidationError(f"{instance!r} does not match {expression!r}")

    extend: Any = validators.extend
    validator: Validator = extend(Draft202012Validator, {"pattern": pattern})(owner.schema)
    return validator


@lru_cache(maxsize=64)
def _matcher(expression: str) -> Callable[[Any], bool]:
    """Python's own matcher can take years over a pattern such as (a+)+; this one bounds its search."""
    from jsonschema_rs import Draft202012Validator

    return Draft202012Validator({"pattern": expression}).is_valid


def _instance(part: Part, end: str) -> dict[str, Any]:
    instance = _stated(part, end)
    if part.cases:
        instance[CASES] = [
            _stated(case, end) | ({"name": case.name} if case.name else {}) for case in part.cases
        ]
    return instance


def _stated(holder: Part | LoadCase, end: str) -> dict[str, Any]:
    values = holder.values
    return {
        name: _in_own_unit(entry.field, values.get(name + end, values[name]))
        for name, entry in holder.entries.items()
    }


def _in_own_unit(field: Field, value: Scalar) -> Scalar:
    # Rounded, so that a value on a bound is still on it after two conversions.
    return float(f"{field.unit.from_base(value):.12g}") if isinstance(value, float) else value


def _problems(error: ValidationError, part: Part) -> Iterator[Problem]:
    path = list(error.absolute_path)
    holder: Part | LoadCase = part
    if len(path) > 1:
        holder, path = part.cases[int(path[1])], path[2:]
    what = f"a {part.kind.name}" if holder is part else "a load case"
    if path and (entry := holder.entries.get(str(path[0]))):
        yield Problem(_about_value(error, entry), entry.location)
    else:
        for message in _about_fields(error, what):
            yield Problem(message, holder.location)


def _about_value(error: ValidationError, entry: Entry) -> str:
    name, demand = entry.field.name, error.validator_value
    if error.validator in _BOUNDS and isinstance(demand, int | float):
        bound = with_symbol(show_number(demand), entry.field.unit)
        return f"{name} must be {_BOUNDS[str(error.validator)]} {bound}, but is {quoted(entry.text)}"
    if error.validator == "type":
        return f"{name} must be a whole number, but is {quoted(entry.text)}"
    if error.validator == "enum" and isinstance(demand, list):
        return f"{name} must be {listed(map(str, demand), 'or')}, but is {quoted(entry.text)}"
    if error.validator == "pattern":
        return f"{quoted(entry.text)} is not a {name}. {entry.field.description}"
    return f"{name}: {error.message}"


def _about_fields(error: ValidationError, what: str) -> list[str]:
    demand: Any = error.validator_value
    stated: Any = error.instance
    if error.validator == "required":
        return [f"{what} needs {listed(quoted(name) for name in demand if name not in stated)}"]
    if error.validator == "anyOf" and all(
        isinstance(each, Mapping) and set(each) == {"required"} for each in demand
    ):
        return [f"{what} needs {', or '.join(listed(map(quoted, each['required'])) for each in demand)}"]
    if error.validator == "dependentRequired":
        missing = {
            name: [other for other in others if other not in stated] for name, others in demand.items()
        }
        return [
            f"{quoted(name)} needs {listed(map(quoted, others))}"
            for name, others in missing.items()
            if name in stated and others
        ]
    return [f"{what} does not meet its schema: {error.message[-200:]}"]
