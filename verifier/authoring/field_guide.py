"""What a designer needs to know to fill in a field."""

from verifier.kinds.kind import Field
from verifier.problems import listed
from verifier.quantities.units import units_of
from verifier.tables.table import ValueType, show_scalar


def guide_to(field: Field) -> str:
    """One line: the description, then the symbol, the form of the value and the default."""
    description = " ".join(field.description.split())
    facts = [
        field.symbol or "",
        _form(field),
        "with limits" if field.toleranced else "",
        "" if field.default is None else f"default {show_scalar(field.default, field.unit)}",
    ]
    return f"{description} [{'; '.join(filter(None, facts))}]" if any(facts) else description


def _form(field: Field) -> str:
    if field.choices:
        return listed(field.choices, "or")
    if field.type is ValueType.BOOLEAN:
        return "true or false"
    if field.reference:
        return f"the id of a part of kind {field.reference}"
    if field.unit.must_be_written:
        others = [unit.symbol for unit in units_of(field.unit.dimension) if unit != field.unit]
        return f"write the unit: {field.unit.symbol}, {others[0]}, ..."
    return field.unit.symbol
