"""Terms for the numbers and constants that a rule spells out."""

import math
import re

from verifier.kinds.kind import Kind
from verifier.language.nodes import Nodes
from verifier.language.terms import Form, Term, TermError, Type, single
from verifier.quantities.display import with_symbol
from verifier.quantities.units import ONE, unit_named
from verifier.tables.table import Scalar

CONSTANTS: dict[str, tuple[Type, Scalar]] = {
    "true": (Type.BOOLEAN, True),
    "false": (Type.BOOLEAN, False),
    "pi": (Type.NUMBER, math.pi),
}
_QUANTITY = re.compile(r"([0-9.]+(?:[eE][+-]?[0-9]+)?)\s*(.*)")


def constant(nodes: Nodes, name: str) -> Term:
    value_type, value = CONSTANTS[name]
    return single(value_type, nodes.constant(value), name.replace("pi", "π"), form=Form.LITERAL)


def quantity(nodes: Nodes, text: str, kind: Kind, sign: str = "") -> Term:
    digits, spelling = _QUANTITY.findall(text)[0]
    if spelling in kind.by_label and spelling not in ("N", "h", "K", "g", "m", "s"):
        degrees = f", or {digits} °{spelling} for a temperature" if spelling in ("C", "F") else ""
        raise TermError(f"write {digits} * {spelling} to multiply{degrees}")
    unit = unit_named(spelling) if spelling else ONE
    value = unit.to_base(float(sign + digits))
    if not math.isfinite(value):
        raise TermError(f"{digits} is too large")
    label = with_symbol(sign.replace("-", "−") + digits, unit)
    return single(Type.NUMBER, nodes.constant(value), label, unit=unit, form=Form.LITERAL)
