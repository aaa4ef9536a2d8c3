"""Toleranced dimensions as drawings give them."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from verifier.problems import UnreadableError, quoted
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.display import show
from verifier.quantities.numbers import (
    DIAMETER_SIGN,
    NUMBER,
    DecimalMark,
    decimal_mark,
    read_quantity,
    split_quantity,
    tidy,
)
from verifier.quantities.resolution import at_most, equal, less
from verifier.quantities.units import Unit, unit_named

ClassDeviations = Callable[[float, str], tuple[float, float]]
"""Gives the lower and upper deviation of a size's ISO 286 class."""


class Toleranced(NamedTuple):
    """A PSI callout has no limits of its own: they are a matter for the rules of its standard."""

    nominal: float
    lower: float | None
    upper: float | None
    has_tolerance: bool = True
    has_nominal: bool = True
    iso_class: str | None = None
    psi: float | None = None


_UNIT = r"(?: ?(?!to\b)(?:[^\W\d_]+|[°\"″%‰]))?"
_SIZE = rf"(?:[0-9]+[ -])?[0-9]+/[0-9]+ ?(?:in|inch|\")|{NUMBER}{_UNIT}"
_DEVIATION = rf"(?:[+-] ?[0-9.,]+|0(?:[.,]0+)?){_UNIT}"
_PSI = re.compile(rf"({_SIZE}) ?_?PSI ?([0-9.,]+ ?‰?)", re.IGNORECASE)
_CLASS = re.compile(
    r"([0-9][0-9., ]*?)( ?mm)? ?([A-Za-z]{1,2} ?[0-9]{1,2})(?: ?mm)?(?: ?\((.+)\))?", re.ASCII
)
# 50e8 is a shaft; 2e1 is twenty, since nothing is made to the finest grades of class e.
_EXPONENT = re.compile(r"[0-9.,]+[eE]0?[0-4]")
_SYMMETRIC = re.compile(rf"({_SIZE}) ?\(?(?:±|\+ ?/? ?-) ?([0-9.,]+{_UNIT})\)?({_UNIT})")
_PAIR = re.compile(
    rf"({_SIZE})(?: ?\(| |(?=[+-]))({_DEVIATION})(?: ?/ ?| |(?=[+-]))({_DEVIATION})\)?({_UNIT})"
)
_RANGE = re.compile(rf"({_SIZE}) ?(?:\.\.\.?|…|~|to) ?({_SIZE})")
_LIMITS = re.compile(rf"([0-9]+[.,][0-9]+{_UNIT}) ?/ ?([0-9]+[.,][0-9]+{_UNIT})")
_ONE_SIDED = re.compile(rf"({_SIZE}) ?([+-]) ?([0-9.,]+{_UNIT})")
# Tables of fits give deviations in µm, and a drawing hardly ever allows this many mm.
_LIKELY_MICRONS = 5
_FORMS = "write it as '50 H7', '50 +0.025/0', '50 ±0.1' or {min: 49.9, max: 50.1}"


def roundest(low: float, high: float) -> float:
    """The number in the range with the fewest digits, which is what a nominal size is."""
    middle = (low + high) / 2
    for places in range(10):
        for end in (round(middle, places), round(middle * 2, places) / 2):
            if at_most(low, end) and at_most(end, high):
                return end
    return middle


class ToleranceReader(NamedTuple):
    """Reads the values of one field. A bare number is in `unit`."""

    unit: Unit
    class_deviations: ClassDeviations
    mark: DecimalMark = DecimalMark.UNKNOWN
    unit_is_stated: bool = False

    def text(self, typed: str) -> Toleranced:
        text = DIAMETER_SIGN.sub("", tidy(typed))
        own_mark = decimal_mark([text])
        if own_mark not in (self.mark, DecimalMark.UNKNOWN):
            return ToleranceReader(self.unit, self.class_deviations, own_mark, self.unit_is_stated).text(text)
        if self.unit.dimension == LENGTH:
            if found := _PSI.fullmatch(text):
                psi = read_quantity(found[2], unit_named("‰"), DecimalMark.COMMA)
                return Toleranced(self._value(found[1]), None, None, psi=psi)
            if (found := _CLASS.fullmatch(text)) and not _EXPONENT.fullmatch(text):
                return self._classed(found[1] + (found[2] or ""), found[3].replace(" ", ""), found[4])
        return self._with_limits(text) or self._alone(text)

    def mapping(self, texts: Mapping[str, str]) -> Toleranced:
        keys = set(texts)
        if keys == {"nominal"}:
            return self._alone(texts["nominal"])
        if keys == {"nominal", "lower", "upper"}:
            nominal, lower, upper = self._sized(texts["nominal"], texts["lower"], texts["upper"])
            if less(upper, lower):
                raise UnreadableError("the lower deviation is above the upper")
            if nominal > 0 and lower > nominal / 2:
                raise UnreadableError("lower and upper are deviations; for limits of size write min and max")
            self._refuse_bare_microns(texts["lower"], texts["upper"])
            return Toleranced(nominal, nominal + lower, nominal + upper)
        if keys - {"nominal"} != {"min", "max"}:
            raise UnreadableError("give both min and max, or all of nominal, upper and lower")
        spanned = self._spanned(texts["min"], texts["max"])
        if "nominal" in keys:
            return Toleranced(self._value(texts["nominal"]), spanned.lower, spanned.upper)
        return spanned

    def _with_limits(self, text: str) -> Toleranced | None:
        if found := _SYMMETRIC.fullmatch(text):
            return self._deviating(found[1], f"-{found[2]}{found[3]}", f"+{found[2]}{found[3]}")
        if found := _PAIR.fullmatch(text):
            return self._deviating(found[1], found[2], found[3] + found[4])
        if found := _RANGE.fullmatch(text):
            return self._spanned(found[1], found[2])
        if found := _LIMITS.fullmatch(text):
            first, second = self._shared(found[1], found[2])
            # In 2.0/0.008 the second figure is a tolerance, of unknown sign.
            return _between(min(first, second), max(first, second)) if second > first / 10 else None
        if (found := _ONE_SIDED.fullmatch(text)) and not found[1].endswith(("e", "E")):
            size, other = self._shared(found[1], found[3])
            is_dash = found[2] == "-" and (" - " in text or " -" not in text)
            if is_dash and other > size >= 0:
                return _between(size, other)
            if other <= size / 5:
                return self._deviating(found[1], "0", found[2] + found[3])
        return None

    def _alone(self, text: str) -> Toleranced:
        try:
            value = self._value(text)
        except UnreadableError as error:
            if len(re.findall(r"[0-9][0-9.,]*", text)) > 1:
                raise UnreadableError(f"{quoted(text)} is not a toleranced dimension; {_FORMS}") from error
            raise
        return Toleranced(value, value, value, has_tolerance=False)

    def _classed(self, size: str, iso_class: str, spelt_out: str | None) -> Toleranced:
        nominal = self._value(size)
        lower, upper = self.class_deviations(nominal, iso_class)
        if spelt_out:
            stated = self._with_limits(f"{size} {spelt_out}")
            if not (
                stated
                and equal(stated.lower or 0, nominal + lower)
                and equal(stated.upper or 0, nominal + upper)
            ):
                millimetre = unit_named("mm")
                raise UnreadableError(
                    f"{iso_class} is {show(upper, millimetre)} / {show(lower, millimetre)} at this size, "
                    f"not {quoted(spelt_out)}"
                )
        return Toleranced(nominal, nominal + lower, nominal + upper, iso_class=iso_class)

    def _deviating(self, size: str, first: str, second: str) -> Toleranced:
        nominal_unit, last_unit = self._written(size), self._written(second) or self._written(first)
        if nominal_unit is None and last_unit is not None:
            if last_unit.symbol == "µm" != self.unit.symbol:
                raise UnreadableError(
                    f"say whether the size is in µm too, as in '{size} {self.unit.symbol} ...'"
                )
            size = f"{size} {last_unit.symbol}"
        common = last_unit or nominal_unit or self.unit
        if common.symbol == "mm":
            self._refuse_bare_microns(first, second)
        nominal = self._value(size)
        lower, upper = sorted(self._difference(text, common) for text in (first, second))
        return Toleranced(nominal, nominal + lower, nominal + upper)

    def _refuse_bare_microns(self, *deviations: str) -> None:
        read = [split_quantity(text, self.unit, self.mark) for text in deviations]
        if self.unit.symbol == "mm" and not any(written for _, written in read):
            largest = max(abs(number) for number, _ in read)
            if largest >= _LIKELY_MICRONS:
                raise UnreadableError(
                    f"is the deviation {largest:g} in µm or in mm? Write both units, as in '50 mm +25/0 µm'"
                )

    def _sized(self, size: str, lower: str, upper: str) -> tuple[float, float, float]:
        if self._written(size) not in (None, self.unit):
            for text in (lower, upper):
                if self._written(text) is None and self._difference(text, self.unit):
                    raise UnreadableError(
                        f"the deviation {quoted(text)} needs its unit, since the size has one"
                    )
        common = self._written(upper) or self._written(lower) or self.unit
        return self._value(size), self._difference(lower, common), self._difference(upper, common)

    def _spanned(self, least: str, most: str) -> Toleranced:
        low, high = self._shared(least, most)
        if less(high, low):
            raise UnreadableError(f"the minimum {quoted(least)} is above the maximum {quoted(most)}")
        return _between(low, high)

    def _shared(self, first: str, second: str) -> tuple[float, float]:
        """Two values of which one may lend its unit to the other."""
        common = self._written(second) or self._written(first)
        if common is None:
            return self._value(first), self._value(second)
        a, b = (read_quantity(text, common, self.mark, unit_is_stated=True) for text in (first, second))
        return a, b

    def _value(self, text: str) -> float:
        return read_quantity(text, self.unit, self.mark, unit_is_stated=self.unit_is_stated)

    def _written(self, text: str) -> Unit | None:
        return split_quantity(text, self.unit, self.mark)[1]

    def _difference(self, text: str, unit: Unit) -> float:
        number, written = split_quantity(text, unit, self.mark)
        return number * (written or unit).scale


def _between(low: float, high: float) -> Toleranced:
    return Toleranced(roundest(low, high), low, high, has_nominal=False)
