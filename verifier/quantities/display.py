"""Numbers as a report shows them."""

import math
from collections.abc import Iterable
from itertools import pairwise

from verifier.quantities.resolution import equal
from verifier.quantities.units import Unit

DIGITS = 4
_EXACT_DIGITS = 7


def show_number(number: float, digits: int = DIGITS) -> str:
    """A figure that is exact in a few digits is shown whole; others are rounded after the point."""
    if equal(number, 0):
        return "0"
    if not 1e-5 <= abs(number) < 1e12:
        return f"{number:.{digits}g}"
    if equal(float(f"{number:.{_EXACT_DIGITS}g}") / number, 1):
        digits = max(digits, _EXACT_DIGITS)
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def with_symbol(figures: str, unit: Unit) -> str:
    return figures + unit.symbol if unit.symbol in ("", "°") else f"{figures} {unit.symbol}"


def show(value: float, unit: Unit, digits: int = DIGITS) -> str:
    return with_symbol(show_number(unit.from_base(value), digits), unit)


def show_gap(value: float, unit: Unit) -> str:
    """A difference is always rounded: its further digits say nothing."""
    number = unit.from_base(value)
    return show(
        unit.to_base(round(number) if abs(number) >= 10**DIGITS else float(f"{number:.{DIGITS}g}")), unit
    )


def show_range(low: float, high: float, unit: Unit, digits: int = DIGITS) -> str:
    if equal(low, high):
        return show(low, unit, digits)
    digits = max(digits, digits_to_tell((low, high), unit))
    return f"{show_number(unit.from_base(low), digits)} to {show(high, unit, digits)}"


def digits_to_tell(values: Iterable[float], unit: Unit) -> int:
    """Enough digits that no two different values look alike."""
    ordered = sorted(values)
    apart = [(a, b) for a, b in pairwise(ordered) if not equal(a, b)]
    for digits in range(DIGITS, 12):
        if all(_rounded(a, unit, digits) < _rounded(b, unit, digits) for a, b in apart):
            return digits
    return 12


def _rounded(value: float, unit: Unit, digits: int) -> float:
    return float(show_number(unit.from_base(value), digits))
