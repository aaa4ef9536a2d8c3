"""Whether the value that a waiver pins is still what its approver saw."""

from verifier.engine.results import Result
from verifier.files.nodes import Node
from verifier.inputs.field_values import FieldReader
from verifier.inputs.parts import Part
from verifier.problems import UnreadableError, did_you_mean, quoted
from verifier.quantities.dimensions import PLAIN
from verifier.quantities.resolution import equal
from verifier.quantities.tolerances import ToleranceReader
from verifier.quantities.units import Unit, find_unit
from verifier.tables.table import Scalar


def how_it_moved(pin: Node, part: Part, result: Result, fields: FieldReader) -> str:
    """Nothing, if it has not. A pin is the figure that the rule compares, or a mapping of fields."""
    try:
        if pin.pairs is None:
            return _figure_moved(pin.as_text("value"), result, fields)
        changes = (_field_moved(name, node, part, result, fields) for name, node in pin.pairs.items())
        return next(filter(None, changes), "")
    except UnreadableError as error:
        raise pin.error(f"value: {error}") from error


def _figure_moved(text: str, result: Result, fields: FieldReader) -> str:
    check = result.explanation.deciding
    if check is None or check.holds or check.low is None or check.high is None:
        return (
            "the result has no figure to hold the pinned value against; pin fields, as in value: {width: 12}"
        )
    unit = find_unit(check.unit) or Unit(check.unit, PLAIN)
    if text.strip() == check.value_text:
        return ""
    reader = ToleranceReader(unit, fields.catalog.tolerance_classes.deviations)
    pinned = reader.text(text)
    ends = (pinned.lower, pinned.upper)
    shown = reader.text(check.value_text)
    for now in ((unit.to_base(check.low), unit.to_base(check.high)), (shown.lower, shown.upper)):
        if all(map(_same, ends, now)):
            return ""
    return f"the value has moved from {text.strip()} to {check.value_text}"


def _field_moved(name: str, node: Node, part: Part, result: Result, fields: FieldReader) -> str:
    field = part.kind.fields.get(name)
    if field is None:
        raise UnreadableError(f"unknown field {quoted(name)}{did_you_mean(name, part.kind.fields)}")
    cases = [case for case in part.cases if result.case in (None, case.name)]
    pinned = fields.node(field, node)
    for holder in cases if field.per_case and cases else [part]:
        if not all(_same(value, holder.values.get(key)) for key, value in pinned.items()):
            now = holder.entries[name].text if name in holder.entries else "not given"
            return f"the pinned {name} has moved: it is now {now}"
    return ""


def _same(a: Scalar | None, b: Scalar | None) -> bool:
    return equal(a, b) if isinstance(a, float) and isinstance(b, float) else a == b
