"""Basic numbers as most makers write them: type letters, series digits and a bore code."""

import re
from dataclasses import dataclass

from verifier.notation.designations.reading import (
    Departure,
    Reading,
    Record,
    departure_in,
    number_in,
    text_in,
)
from verifier.tables.table import TableSource

_NO_PREFIX = "none"
_BORE_FIRST_GROUP = "bore_first"
_BORE_FIRST = re.compile(r"(\d{2,3}) ?([A-Z]{3}) ?(\d\d)(?!\d)")
_MILLIMETRES = re.compile(r"( ?/ ?|[ -])(\d\.5|0\.6|\d+)(?!\d|[/.]\d(?![RZ]))")
_SEAL_AFTER_COUNT = re.compile(r"RS|RZ|Z(?!Z)|CS|LS|RU|RD|NSE|NKE|HRS|BRS")
# The cone and cup of an inch tapered bearing, such as 6379/6320, begin with the same digit.
_CUP = re.compile(r" ?[A-Z]{0,2} ?[/-] ?(\d)\d{2,5}(?!\d)")
_SPLIT_INA_NUMBER = re.compile(r"(?<=SL) ?(\d\d)[ .-](?=\d)")
_MILLIMETRES_PER_CODE = 5


@dataclass(frozen=True, slots=True)
class _Series:
    family: str
    series: str
    bore_from: float
    bore_to: float
    followed_by: re.Pattern[str] | None
    departure: Departure | None
    width_rounding: float

    @classmethod
    def from_record(cls, row: Record) -> "_Series":
        return cls(
            text_in(row, "family"),
            text_in(row, "series"),
            number_in(row, "bore_from"),
            number_in(row, "bore_to"),
            re.compile(f" ?{row['followed_by']}") if row["followed_by"] else None,
            departure_in(row),
            number_in(row, "width_rounding"),
        )

    def covers(self, bore: float, rest: str) -> bool:
        return self.bore_from <= bore <= self.bore_to and bool(
            not self.followed_by or self.followed_by.match(rest)
        )


class IsoNumbers:
    def __init__(self, tables: TableSource) -> None:
        self._types = {
            text_in(row, "prefix").replace(_NO_PREFIX, ""): (text_in(row, "group"), departure_in(row))
            for row in tables("designations.types").records()
        }
        self._bores = {
            (text_in(row, "form"), text_in(row, "code")): number_in(row, "bore")
            for row in tables("designations.bores").records()
        }
        self._series: dict[tuple[str, str, str], list[_Series]] = {}
        for row in tables("designations.series").records():
            key = text_in(row, "group"), text_in(row, "code"), text_in(row, "form")
            self._series.setdefault(key, []).append(_Series.from_record(row))
        prefixes = "|".join(map(re.escape, sorted(self._types, key=len, reverse=True)))
        self._number = re.compile(f"({prefixes})[ .-]?([0-9]+)")

    def readings(self, name: str) -> list[Reading]:
        """Every way to read the name, the likeliest first."""
        if "SL" in name:
            name = _SPLIT_INA_NUMBER.sub(r"\1", name)
        if not (number := self._number.match(name)):
            return []
        prefix, digits, rest = number[1], number[2], name[number.end() :]
        found = self._with_millimetres(prefix, digits, rest)
        # Only a count of seals leaves room for doubt: 618/2Z.
        if found and not (found[0].bore == 2 and _SEAL_AFTER_COUNT.match(found[0].rest)):
            return found
        if not prefix and (cup := _CUP.match(rest)) and (cup[1] == digits[0] or rest[0] == "/"):
            return []
        if digits[-1] == "2" and _SEAL_AFTER_COUNT.match(rest):
            found += self._with_code(prefix, digits[:-1], "2" + rest)
        found += self._with_code(prefix, digits, rest)
        return found or self._bore_first(name) or self._with_slash_lost(prefix, digits, rest)

    def _with_slash_lost(self, prefix: str, digits: str, rest: str) -> list[Reading]:
        """230500 CA for 230/500 CA. Bare digits are more often a drawing's number."""
        for length in (3, 4) if prefix or (len(digits) > 5 and rest.lstrip(" -")[:1].isalpha()) else ():
            if found := self._with_millimetres(prefix, digits[:-length], f"/{digits[-length:]}{rest}"):
                return [each._replace(doubt="it was read as if a slash were lost") for each in found]
        return []

    def _with_code(self, prefix: str, digits: str, rest: str) -> list[Reading]:
        group = self._types[prefix][0]
        if rows := self._series.get((group, digits[:-2], "code")):
            bore = self._bores.get(("code", digits[-2:]))
            # Bare digits with a bore that ISO 15 lacks are more likely some other kind of number.
            if bore is None and (prefix or not rows[0].series):
                bore = float(digits[-2:]) * _MILLIMETRES_PER_CODE
            if found := self._reading(prefix, digits[:-2], digits[-2:], rows, bore, rest):
                return found
        if not (rows := self._series.get((group, digits[:-1], "digit"))):
            return []
        code = digits[-1]
        if rest.startswith("X") and ("digit", code + "X") in self._bores:
            code, rest = code + "X", rest[1:]
        return self._reading(prefix, digits[:-1], code, rows, self._bores.get(("digit", code)), rest)

    def _with_millimetres(self, prefix: str, digits: str, rest: str) -> list[Reading]:
        if not (written := _MILLIMETRES.match(rest)):
            return []
        code, after = "/" + written[2], rest[written.end() :]
        if (
            len(code) > 2
            and code.endswith("2")
            and _SEAL_AFTER_COUNT.match(after)
            and ("code", code) not in self._bores
        ):
            code, after = code[:-1], "2" + after
        # Exports turn the slash into a space or a hyphen, but 628-2Z is still a 628.
        if "/" not in written[1] and (self._with_code(prefix, digits, "") or code == "/2"):
            return []
        form = "code" if ("code", code) in self._bores else "slash"
        rows = self._series.get((self._types[prefix][0], digits, form), [])
        return self._reading(prefix, digits, code, rows, self._bores.get((form, code)), after)

    def _bore_first(self, name: str) -> list[Reading]:
        if not (number := _BORE_FIRST.match(name)):
            return []
        bore, prefix, code = number.groups()
        if prefix not in self._types or self._types[prefix][0] != _BORE_FIRST_GROUP:
            return []
        rows = self._series.get((_BORE_FIRST_GROUP, code, "code"), [])
        found = self._reading(prefix, code, "", rows, float(bore), name[number.end() :])
        return [reading._replace(basic=bore + prefix + code) for reading in found]

    def _reading(
        self, prefix: str, code: str, bore_code: str, rows: list[_Series], bore: float | None, rest: str
    ) -> list[Reading]:
        group, departure = self._types[prefix]
        for row in rows:
            if bore is not None and row.covers(bore, rest):
                basic, departs = prefix + code + bore_code, departure or row.departure
                return [
                    Reading(
                        basic,
                        prefix,
                        group,
                        row.family,
                        code,
                        row.series,
                        bore,
                        rest,
                        departs,
                        row.width_rounding,
                    )
                ]
        return []
