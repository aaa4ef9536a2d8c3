"""Reads one part from its mapping in a design file."""

from collections.abc import Iterator, Mapping

from verifier.files.nodes import Node
from verifier.inputs.field_values import FieldReader
from verifier.inputs.parts import Entry, LoadCase, Part, Values
from verifier.inputs.validation import violations
from verifier.kinds.kind import CASES, COMMON_KEYS, Field, Kind
from verifier.limits import DESIGN_ERRORS, LOAD_CASES, VALUE_LENGTH
from verifier.problems import InputError, Problem, UnreadableError, did_you_mean, quoted
from verifier.tables.table import ValueType


def number_texts(node: Node, kind: Kind) -> Iterator[str]:
    """What the part has typed in its numeric fields, which shows the file's decimal mark."""
    for key, value in (node.pairs or {}).items():
        if key == CASES:
            yield from (text for case in value.items or () for text in number_texts(case, kind))
        elif key in kind.fields and kind.fields[key].type is ValueType.NUMBER:
            yield from (each.text for each in (value, *(value.pairs or {}).values()) if each.text)


class PartReader:
    """Reports all that is wrong with a part at once."""

    def __init__(self, kind: Kind, fields: FieldReader) -> None:
        self._kind = kind
        self._fields = fields
        self._problems: list[Problem] = []

    def read(self, node: Node, default_id: str) -> Part:
        kind = self._kind
        pairs = node.as_mapping("a part")
        values, entries = self._stated(
            node, kind.part_fields, (*COMMON_KEYS, *([CASES] if kind.has_cases else []))
        )
        cases = self._cases(pairs[CASES]) if CASES in pairs and kind.has_cases else ()
        if self._problems:
            raise InputError(*self._problems)
        if cases:
            values[CASES] = True
        values |= self._fields.decoded(kind, values)
        part = Part(
            stated_id(node, kind) or default_id,
            kind,
            values,
            entries,
            cases,
            node,
            notes=_notes(pairs["notes"]) if "notes" in pairs else "",
            meta=pairs.get("meta"),
            waivers=pairs.get("waivers"),
        )
        if problems := violations(part):
            raise InputError(*problems)
        return part

    def _cases(self, node: Node) -> tuple[LoadCase, ...]:
        nodes = node.as_list(CASES)
        if len(nodes) > LOAD_CASES:
            raise nodes[LOAD_CASES].error(f"a part may have at most {LOAD_CASES:,} load cases")
        cases: dict[str | None, LoadCase] = {}
        for number, each in enumerate(nodes, 1):
            pairs = each.as_mapping("a load case")
            name = _name(pairs["name"], "a name") if "name" in pairs else ""
            label = name or (f"case {number}" if len(nodes) > 1 else None)
            if label in cases:
                self._refuse(f"another load case is called {quoted(label or '')}", pairs.get("name", each))
            cases[label] = LoadCase(label, *self._stated(each, self._kind.case_fields, ("name",)), each)
        return tuple(cases.values())

    def _stated(
        self, node: Node, fields: Mapping[str, Field], others: tuple[str, ...]
    ) -> tuple[Values, dict[str, Entry]]:
        values: Values = {}
        entries: dict[str, Entry] = {}
        for key, value in (node.pairs or {}).items():
            if key not in fields:
                if key not in others:
                    self._refuse(self._unknown(key, [*fields, *others]), node.keys[key])
            elif not value.is_null:
                try:
                    values |= self._fields.node(fields[key], value)
                    entries[key] = Entry(fields[key], _as_typed(value), value)
                except UnreadableError as error:
                    self._refuse(f"{key}: {error}", value)
                except InputError as error:
                    self._problems += error.problems
        return values, entries

    def _unknown(self, key: str, known: list[str]) -> str:
        kind = self._kind
        if key in kind.fields:
            per_case = kind.fields[key].per_case
            home = f"in an entry of {CASES}" if per_case else "to the part, not to a load case"
            return f"{quoted(key)} belongs {home}"
        if key in kind.by_label:
            return f"unknown field {quoted(key)}; did you mean '{kind.by_label[key].name}'?"
        advice = did_you_mean(key, known) or did_you_mean(key, kind.fields)
        return (
            f"unknown field {quoted(key)}{advice or f' for {kind.name}; data of your own can go under meta'}"
        )

    def _refuse(self, message: str, node: Node) -> None:
        self._problems.append(Problem(message, node.location))
        if len(self._problems) >= DESIGN_ERRORS:
            raise InputError(*self._problems)


def stated_id(node: Node, kind: Kind | None) -> str:
    """The part's `id`, or else its designation."""
    pairs = node.pairs or {}
    names = ["id", *([kind.designation.name] if kind and kind.designation else [])]
    texts = (_name(pairs[name], name) for name in names if name in pairs and not pairs[name].is_null)
    return next((text for text in texts if text), "")


def _name(node: Node, what: str) -> str:
    """Every result repeats it."""
    if len(text := node.as_text(what).strip()) > VALUE_LENGTH:
        raise node.error(f"{what} is longer than {VALUE_LENGTH} characters")
    return text


def _notes(node: Node) -> str:
    return "\n".join(each.as_text("notes") for each in ([node] if node.items is None else node.items))


def _as_typed(node: Node) -> str:
    if node.pairs is None:
        return (node.text or "").strip()
    return ", ".join(f"{key} {value.text}" for key, value in node.pairs.items() if not value.is_null)
