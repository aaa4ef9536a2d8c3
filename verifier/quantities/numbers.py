"""Numbers as people type them, with or without a unit."""

import re
from collections.abc import Iterable
from enum import Enum

from verifier.limits import VALUE_LENGTH
from verifier.problems import UnreadableError, quoted
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.units import Unit, unit_for

_LARGEST = 1e15


class DecimalMark(Enum):
    """What a file's other numbers show its decimal mark to be."""

    POINT = "."
    COMMA = ","
    UNKNOWN = ""


_FRACTIONS = {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
# Not NFKC, which would turn 10³ into 103 and 1½ into 11/2.
_SIGNS = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys("−–‐‑‒", "-")
    | {"⁄": "/", "’": "'", "\u200b": "", "\ufeff": ""}
    | _FRACTIONS
)
_DIGITS = (
    r"(?:[1-9][0-9]{0,2}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?"
    r"|[0-9]+(?:[.,][0-9]+)*(?:\.(?!\.))?|[.,][0-9]+)"
)
NUMBER = rf"(?:[+-] ?)?{_DIGITS}(?:[eE][+-]?[0-9]+)?"
DIAMETER_SIGN = re.compile(r"^(?:[ØøΦφ⌀∅]|dia\.?) ?", re.IGNORECASE)
_QUANTITY = re.compile(rf"({NUMBER}) ?((?:1/[a-zA-Z°]|[^0-9 .,+-]).*)?")
_FRACTION = re.compile(r"([+-]?) ?(?:([0-9]+)[ -])?([0-9]+) ?/ ?([0-9]+) ?([^0-9]*)")
_SECOND_FIGURE = re.compile(r"^(?:[/(|;xX×*]|[^0-9]*[ /(|;]) ?[0-9]")
_SIMPLE = re.compile(r"-?[0-9]{1,12}(?:\.[0-9]+)?")
_MAY_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_USUALLY_THOUSANDS = ("N", "daN", "kgf", "lbf", "h", "r/min")
_MARKED = re.compile(r"[0-9]*(?:[.,][0-9]+)+")


def tidy(text: str) -> str:
    """The text with plain signs and single spaces."""
    if len(text) > VALUE_LENGTH:
        raise UnreadableError(f"the value is longer than {VALUE_LENGTH} characters")
    return " ".join((text if text.isascii() else text.translate(_SIGNS)).split())


def decimal_mark(texts: Iterable[str]) -> DecimalMark:
    """The mark that these values use, if they show one and agree."""
    marks = set()
    for text in set(texts):
        # A PSI callout has its comma from the standard, whoever types it.
        for digits in _MARKED.findall(text[:VALUE_LENGTH].upper().partition("PSI")[0]):
            if not _MAY_BE_THOUSANDS.fullmatch(digits):
                grouped = _GROUPED.fullmatch(digits)
                commas = grouped.group(1) == "." if grouped else "," in digits
                marks.add(DecimalMark.COMMA if commas else DecimalMark.POINT)
    return marks.pop() if len(marks) == 1 else DecimalMark.UNKNOWN


def read_number(text: str, mark: DecimalMark = DecimalMark.UNKNOWN) -> float:
    """The value of a text that `NUMBER` matches."""
    mantissa, _, exponent = text.replace(" ", "").lower().partition("e")
    digits = mantissa.lstrip("+-").replace("'", "")
    if _MAY_BE_THOUSANDS.fullmatch(digits) and not exponent:
        if ("," in digits and mark is DecimalMark.UNKNOWN) or ("." in digits and mark is DecimalMark.COMMA):
            raise _ambiguity(text, digits, mark)
        if mark is DecimalMark.POINT:
            digits = digits.replace(",", "")
    elif not _MAY_BE_THOUSANDS.fullmatch(digits) and (grouped := _GROUPED.fullmatch(digits)):
        digits = digits.replace(grouped.group(1), "")
    try:
        number = float(f"{digits.replace(',', '.')}e{exponent or 0}")
    except ValueError:
        raise UnreadableError(f"{quoted(text)} is not a number") from None
    if number > _LARGEST:
        raise UnreadableError(f"{quoted(text)} is too large")
    return -number if mantissa.startswith("-") and number else number


def _ambiguity(text: str, digits: str, mark: DecimalMark) -> UnreadableError:
    whole, fraction = re.split("[.,]", digits)
    return UnreadableError(
        f"{quoted(text)} is ambiguous: write {whole}{fraction} if it has a thousands separator, "
        f"or {whole}{mark.value or '.'}{fraction}0 if it has a decimal mark"
    )


def refuse_thousands_point(text: str, unit: Unit, mark: DecimalMark) -> None:
    """Whoever types a round figure such as 40.000 h or 1.500 r/min seldom means three decimals."""
    found = _MAY_BE_THOUSANDS.match(tidy(text))
    if found and "." in found[0] and found[0].endswith("00" if mark is DecimalMark.POINT else ("0", "5")):
        following = tidy(text)[found.end() :][:1]
        written = split_quantity(text, unit, mark)[1] or unit
        if written.symbol in _USUALLY_THOUSANDS and following not in set("0123456789eE.,"):
            raise _ambiguity(text, found[0], mark)


def mark_for(unit: Unit, mark: DecimalMark) -> DecimalMark:
    """Lengths often have three decimals and seldom thousands, so their point is always a point."""
    return DecimalMark.UNKNOWN if mark is DecimalMark.COMMA and unit.dimension == LENGTH else mark


def split_quantity(
    text: str, unit: Unit, mark: DecimalMark = DecimalMark.UNKNOWN
) -> tuple[float, Unit | None]:
    """The number, and the unit written after it, which must have the dimension of `unit`."""
    if mark is not DecimalMark.COMMA and _SIMPLE.fullmatch(text):
        return float(text) + 0.0, None
    text = DIAMETER_SIGN.sub("", tidy(text)) if unit.dimension == LENGTH else tidy(text)
    if fraction := _FRACTION.fullmatch(text):
        sign, whole, above, below, spelling = fraction.groups()
        written = unit_for(spelling, unit.dimension) if spelling else None
        if (written or unit).symbol != "in" or not int(below):
            raise UnreadableError(f"{quoted(text)} is not one number; a fraction is read only in inches")
        number = read_number(whole or "0") + read_number(above) / read_number(below)
        return -number if sign == "-" else number, written
    quantity = _QUANTITY.fullmatch(text)
    if quantity is None:
        raise UnreadableError(f"{quoted(text)} is not a number")
    digits, spelling = quantity.groups()
    if spelling and _SECOND_FIGURE.search(spelling):
        raise UnreadableError(f"{quoted(text)} is not one number")
    written = unit_for(spelling, unit.dimension) if spelling else None
    return read_number(digits, mark if "," in digits else mark_for(unit, mark)), written


def read_quantity(
    text: str, unit: Unit, mark: DecimalMark = DecimalMark.UNKNOWN, *, unit_is_stated: bool = False
) -> float:
    """The value in base units. A bare number is in `unit`, unless that would be a guess.

    `unit_is_stated` says that the user named `unit` elsewhere, as in a column's header.
    """
    number, written = split_quantity(text, unit, mark)
    if written is None and unit.must_be_written and not unit_is_stated and number != 0:
        symbol = "deg" if unit.symbol == "°" else unit.symbol
        raise UnreadableError(f"{quoted(text)} needs its unit, as in {quoted(f'{text} {symbol}')}")
    return (written or unit).to_base(number)
