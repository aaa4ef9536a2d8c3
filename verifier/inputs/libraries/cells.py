"""What a single cell says, beyond its plain value."""

import re

from verifier.inputs.libraries.vocabulary import absent_words
from verifier.kinds.kind import Field
from verifier.limits import VALUE_LENGTH
from verifier.problems import UnreadableError
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.display import show_number
from verifier.quantities.numbers import DecimalMark, split_quantity
from verifier.quantities.resolution import equal
from verifier.quantities.tolerances import roundest
from verifier.quantities.units import Unit, unit_named

INCH = unit_named("in")
_FILLING = " -‐‑‒–—―−－ー_./\u200b\ufeff"
_ZERO = re.compile(r"\s*0+(?:[.,]0+)?\s*")
_DECIMALS = re.compile(r"[.,]([0-9]+)")
_FINEST_FRACTION = 64
_MARKS = re.compile(r"^'|(?:\*+|[¹²³]\)| [1-9]\)|(?<=[^\W\d])\.)$")
_TWO_UNITS = re.compile(r"(.*?(?:[^\W\d]|[\"″]))\.? ?[(\[/|=] ?([0-9.,][^()\[\]]*?)\.?[)\]]?")
_CONVERSION_ERROR = 0.13
"""In mm: half of the last digit of inches written to two decimals."""


def states_nothing(text: str, field: Field | None = None) -> bool:
    """A word such as "none" is a value where the field has it among its choices."""
    word = " ".join(text.split()).casefold()
    is_choice = field is not None and any(word == choice.casefold() for choice in field.choices)
    return not is_choice and (not word.strip(_FILLING) or word in absent_words())


def is_impossible_zero(text: str, field: Field) -> bool:
    """Databases fill in 0 where they have no value."""
    return (
        field.schema.get("exclusiveMinimum") == 0 and not field.per_case and _ZERO.fullmatch(text) is not None
    )


def plain_figure(text: str, field: Field) -> str:
    """A length without a footnote's mark or a spreadsheet's apostrophe, or its repetition in inches."""
    if field.unit.dimension != LENGTH or len(text) > VALUE_LENGTH:
        return text
    plain = _MARKS.sub("", text.strip())
    if not (pair := _TWO_UNITS.fullmatch(plain)):
        return plain
    try:
        halves = {half: split_quantity(half, field.unit) for half in pair.groups()}
    except UnreadableError:
        return plain
    sizes = {unit: (half, unit.to_base(number)) for half, (number, unit) in halves.items() if unit}
    if sizes.keys() != {INCH, field.unit}:
        return plain
    metric, size = sizes[field.unit]
    return metric if abs(size - sizes[INCH][1]) <= _CONVERSION_ERROR else plain


def metric_size(text: str, unit: Unit, mark: DecimalMark) -> str | None:
    """The size in mm that a decimal of an inch was rounded from: 0.9843 in is 25 mm, not 25.001 mm.

    None if it is not in inches, or is a true inch size such as 0.75.
    """
    try:
        number, written = split_quantity(text.strip(), unit, mark)
    except UnreadableError:
        return None
    decimals = _DECIMALS.search(text)
    if (
        (written or unit) != INCH
        or not decimals
        or equal(number * _FINEST_FRACTION, round(number * _FINEST_FRACTION))
    ):
        return None
    slack = 0.5 * 10 ** -max(2, len(decimals[1]))
    size = roundest(INCH.to_base(number - slack), INCH.to_base(number + slack))
    is_round = size > 0 and equal(size, round(size, 1 if size >= 1 else 2))
    return f"{show_number(size)} mm" if is_round else None
