"""Turns the text of one field into the values that rules read."""

from typing import NamedTuple
from weakref import WeakKeyDictionary

from verifier.files.nodes import Node
from verifier.inputs.parts import Values
from verifier.kinds.kind import Field, Kind
from verifier.limits import VALUE_LENGTH
from verifier.packs.catalog import Catalog
from verifier.problems import UnreadableError, did_you_mean, listed, quoted
from verifier.quantities.numbers import DecimalMark, read_quantity, refuse_thousands_point
from verifier.quantities.tolerances import Toleranced, ToleranceReader
from verifier.quantities.units import Unit
from verifier.tables.table import ValueType

NUMBERING = "numbering"
LIMIT_KEYS = ("min", "max", "nominal", "upper", "lower")
BOOLEANS = {
    **dict.fromkeys(("true", "yes", "on", "y", "1"), True),
    **dict.fromkeys(("false", "no", "off", "n", "0"), False),
}
# Designs repeat their classes, tolerances and speeds.
_READ: WeakKeyDictionary[Catalog, dict[tuple[Field, str, DecimalMark], Values]] = WeakKeyDictionary()
_MOST_REMEMBERED = 4096


class FieldReader(NamedTuple):
    """Reads the fields of one file. A text that is no value of its field raises `UnreadableError`."""

    catalog: Catalog
    mark: DecimalMark = DecimalMark.UNKNOWN

    def text(self, field: Field, text: str, stated_unit: Unit | None = None) -> Values:
        """`stated_unit` is one that the user named elsewhere, as in a column's header."""
        if field.toleranced:
            return _limits(field.name, self._tolerances(field, stated_unit).text(text))
        if field.type is ValueType.NUMBER:
            return {field.name: self._number(field, text, stated_unit)}
        if len(text) > VALUE_LENGTH:
            raise UnreadableError(f"the value is longer than {VALUE_LENGTH} characters")
        words = " ".join(text.split())
        if field.type is ValueType.BOOLEAN:
            if words.lower() not in BOOLEANS:
                raise UnreadableError(f"{quoted(words)} is neither true nor false")
            return {field.name: BOOLEANS[words.lower()]}
        if not words:
            raise UnreadableError("the value is blank")
        return {field.name: _choice(field, words) if field.choices else words}

    def node(self, field: Field, node: Node) -> Values:
        """A value in YAML, where limits may be a mapping."""
        if field.toleranced and node.pairs is not None:
            texts = {key: each.as_text(key) for key, each in node.as_mapping(field.name, LIMIT_KEYS).items()}
            return _limits(field.name, self._tolerances(field, None).mapping(texts))
        text = node.as_text(field.name)
        known, key = _READ.setdefault(self.catalog, {}), (field, text, self.mark)
        if key not in known:
            values = self.text(field, text)
            if field.type is ValueType.NUMBER and not field.toleranced and "." in text:
                refuse_thousands_point(text, field.unit, self.mark)
            if len(known) >= _MOST_REMEMBERED:
                known.clear()
            known[key] = values
        return dict(known[key])

    def attributes(self, field: Field, designation: str, numbering: str | None) -> Values:
        decoded = self.catalog.decoder.decode(designation, numbering)
        return {f"{field.name}.{name}": value for name, value in decoded.items()}

    def decoded(self, kind: Kind, values: Values) -> Values:
        """The attributes of a part's designations."""
        numbering = str(values[NUMBERING]) if NUMBERING in values else None
        stated = (field for field in kind.designations if field.name in values)
        found = (self.attributes(field, str(values[field.name]), numbering) for field in stated)
        return {key: value for attributes in found for key, value in attributes.items()}

    def _number(self, field: Field, text: str, stated_unit: Unit | None) -> float:
        unit = stated_unit or field.unit
        try:
            return read_quantity(text, unit, self.mark, unit_is_stated=stated_unit is not None)
        except UnreadableError:
            if self._has_limits(field, text, stated_unit):
                raise UnreadableError(f"{quoted(text)} has limits, but this field takes one figure") from None
            raise

    def _has_limits(self, field: Field, text: str, stated_unit: Unit | None) -> bool:
        try:
            return self._tolerances(field, stated_unit).text(text).has_tolerance
        except UnreadableError:
            return False

    def _tolerances(self, field: Field, stated_unit: Unit | None) -> ToleranceReader:
        deviations = self.catalog.tolerance_classes.deviations
        return ToleranceReader(stated_unit or field.unit, deviations, self.mark, stated_unit is not None)


def _limits(name: str, size: Toleranced) -> Values:
    values = {
        name: size.nominal,
        f"{name}.lower": size.lower,
        f"{name}.upper": size.upper,
        f"{name}.has_tolerance": size.has_tolerance,
        f"{name}.has_nominal": size.has_nominal,
        f"{name}.iso_class": size.iso_class,
        f"{name}.psi": size.psi,
    }
    return {key: value for key, value in values.items() if value is not None}


def _choice(field: Field, words: str) -> str:
    def folded(text: str) -> str:
        return text.casefold().replace(" ", "_").replace("-", "_")

    matches = (
        [words]
        if words in field.choices
        else [each for each in field.choices if folded(each) == folded(words)]
    )
    if len(matches) != 1:
        choices = listed(field.choices, "or")
        raise UnreadableError(f"{quoted(words)} is not one of {choices}{did_you_mean(words, field.choices)}")
    return matches[0]
