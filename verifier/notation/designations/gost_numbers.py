"""GOST numbers. From the right: two bore digits, diameter series, type, two design digits, width series."""

import re

from verifier.notation.designations.reading import Departure, Reading, SetAside, number_in, text_in
from verifier.tables.table import TableSource

_NUMBER = re.compile(
    r"(?:[АВС]?\d{1,2}[А-Я]?-)?"  # clearance group and accuracy class
    r"([1-9][0-9]{1,6})(/[0-9]{2,4})?"
    r"((?:[ -]?[А-ЯABEKMHCT][А-ЯABEKMHCT\d]*)*+)"  # Cyrillic letters, or their Latin twins
    r"(?: \d{3}.*)?"  # the number of a standard, or of an equivalent bearing
)
_DIGITS = 7
_ANY_DESIGN = "any"
_DEPARTURES = {
    "set": Departure("set", "it is a matched set"),
    "angle_ring": Departure("wider", "it has an angle ring"),
}


class GostNumbers:
    def __init__(self, tables: TableSource) -> None:
        self._types = {
            (text_in(row, "type"), text_in(row, "design")): row
            for row in tables("designations.gost_types").records()
        }
        self._series = {
            (text_in(row, "width"), text_in(row, "diameter")): text_in(row, "series")
            for row in tables("designations.gost_series").records()
        }
        self._bores = {
            text_in(row, "code"): number_in(row, "bore") for row in tables("designations.bores").records()
        }
        self._exceptions = re.compile(
            "|".join(text_in(row, "pattern") for row in tables("designations.gost_exceptions").records())
        )

    def has_form(self, name: str) -> bool:
        return _NUMBER.fullmatch(name) is not None

    def read(self, name: str) -> Reading | SetAside | None:
        """The reading, or what the part is if ISO 15 does not cover it, or nothing."""
        if not (number := _NUMBER.fullmatch(name)):
            return None
        millimetres = number[2] or ""
        digits = (number[1] + ("00" if millimetres else "")).zfill(_DIGITS)
        row = self._types.get((digits[3], digits[1:3])) or self._types.get((digits[3], _ANY_DESIGN))
        if row is None or len(digits) > _DIGITS:
            return None
        if row["set_aside"]:
            return SetAside(text_in(row, "set_aside"), text_in(row, "family"))
        if digits[4] == "0" and not millimetres:
            # Below 10 mm the last digit is the bore, and the diameter series moves one place right.
            diameter, code = digits[5], digits[6]
        else:
            diameter, code = digits[4], millimetres or digits[5:]
        series, bore = self._series.get((digits[0], diameter)), self._bores.get(code)
        if series is None or bore is None or self._exceptions.fullmatch(digits):
            return None
        features = frozenset(text_in(row, "features").split())
        basic, family = number[1] + millimetres, text_in(row, "family")
        departure = _DEPARTURES.get(text_in(row, "features"))
        series_code = basic.removesuffix(code)
        return Reading(
            basic, "", "gost", family, series_code, series, bore, number[3], departure, 0.0, features
        )
