"""Turns a designation, however a catalogue or stock list writes it, into attributes for rules."""

import re
from collections.abc import Iterable
from functools import cached_property

from verifier.notation.designations.gost_numbers import GostNumbers
from verifier.notation.designations.iso_numbers import IsoNumbers
from verifier.notation.designations.reading import (
    DEPARTURES,
    Departure,
    Reading,
    Record,
    SetAside,
    number_in,
    text_in,
)
from verifier.notation.designations.stock_names import after_words, bare_name
from verifier.notation.designations.suffixes import SuffixReader
from verifier.tables.table import Scalar, TableSource

_RADIAL = "radial_bearing"
_MOST_PREFIXES = 2
_WORD = re.compile(r"[^\W\d_]+")
# Inch tapered cones and cups share their bare numbers with very small and large bearings: 683, 6320.
_INCH_LIKE = re.compile(r"\d{3}|\d{2,3}[2-9]\d")
_FIRST_WORD = re.compile(r"([^\W\d_]+(?:[&'][^\W\d_]+)?)([ ./-]*)")
_SHORTEST_WORD = 3
# Among GOST numbers, one that follows unknown words is not to be read in the usual way.
_WORDS_BEFORE = re.compile(r"[^\W\d_]{4}\D* (?=\d)")
_CYRILLIC = re.compile("[А-Я]")
# After unknown letters, only the most familiar numbers are taken for a bearing's.
_FAMILIAR = re.compile(r"6\d{3}|160\d\d|.*(?:ZZ|2Z|2RS)")
_EQUIVALENT = re.compile(r"([^()]+)\(([^()]+)\)")
_GOST_CITED = frozenset({"GOST", "ГОСТ"})
_SEALED = Departure("sealed_width", "sealed bearings of this series are often wider")


def _departing(reading: Reading, departure: Departure | None) -> Reading:
    return reading._replace(departure=departure.joined(reading.departure)) if departure else reading


def _prefixed(reading: Reading, prefix: Record) -> Reading:
    feature = text_in(prefix, "feature")
    if feature in DEPARTURES:
        return _departing(reading, Departure(feature, text_in(prefix, "meaning")))
    return reading._replace(features=reading.features | {feature}) if feature else reading


def _set_aside(row: Record) -> SetAside:
    return SetAside(text_in(row, "reason"), text_in(row, "family"))


class _Patterns:
    """A table whose rows are found by their `pattern`, all in one match."""

    def __init__(self, rows: Iterable[Record]) -> None:
        self._rows = {f"r{place}": row for place, row in enumerate(rows)}

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        patterns = (f"(?P<{key}>{row['pattern']})" for key, row in self._rows.items())
        return re.compile("|".join(patterns) or "(?!)")

    def row(self, name: str) -> Record | None:
        found = self._pattern.match(name)
        return self._rows[str(found.lastgroup)] if found else None


class Decoder:
    """Decodes by the tables of the source `designations`. A name that fits none stays undecoded."""

    def __init__(self, tables: TableSource) -> None:
        self._iso = IsoNumbers(tables)
        self._gost = GostNumbers(tables)
        self._words = frozenset(text_in(row, "word") for row in tables("designations.makers").records())
        self._makers = frozenset(
            text_in(row, "word") for row in tables("designations.makers").records() if row["role"] == "maker"
        )
        self._suffixes = SuffixReader(tables("designations.suffixes").records(), self._words)
        self._families = {
            text_in(row, "family"): (text_in(row, "kind"), text_in(row, "element"))
            for row in tables("designations.families").records()
        }
        self._sealed = {
            (row["family"], row["series"]): (number_in(row, "usual_to"), number_in(row, "possible_to"))
            for row in tables("designations.sealed").records()
        }
        self._prefix_rows = list(tables("designations.prefixes").records())
        aside = list(tables("designations.set_aside").records())
        self._aside_first = _Patterns(row for row in aside if row["tried"] == "first")
        self._aside = _Patterns(row for row in aside if row["tried"] != "first")
        self._namesakes = _Patterns(tables("designations.namesakes").records())

    @cached_property
    def _prefixes(self) -> list[tuple[re.Pattern[str], Record]]:
        return [(re.compile(text_in(row, "pattern")), row) for row in self._prefix_rows]

    def decode(self, text: str, numbering: str | None) -> dict[str, Scalar]:
        """The attributes that the text settles; the others are left out."""
        words = _WORD.findall(text.upper())
        is_gost = numbering == "gost" or not _GOST_CITED.isdisjoint(words)
        name = (not is_gost and self._iso_equivalent(text)) or bare_name(text, self._words)
        gost, iso = self._gost.read(name), self._read_name(name)
        before = _WORDS_BEFORE.match(name)
        if before and isinstance(iso, list) and (is_gost or _CYRILLIC.match(name)):
            iso = [] if self._gost.has_form(name[before.end() :]) else iso
        if not (is_gost and self._gost.has_form(name)):
            attributes = self._attributes(iso)
            if "series" in attributes and _INCH_LIKE.fullmatch(name):
                attributes["inch_like"] = True
        elif not isinstance(gost, Reading):
            is_cone_and_cup = isinstance(iso, SetAside) and "/" in name
            attributes = self._attributes(iso if gost is None and is_cone_and_cup else gost or [])
        elif isinstance(iso, SetAside):
            # Lists of GOST numbers hold ISO ones too, and 32252 is a wider bearing there.
            attributes = self._attributes(
                [gost._replace(departure=Departure("wider", f"it also names {iso.reason}"))]
            )
        else:
            attributes = self._attributes([gost])
            if iso and iso[0].series:
                attributes |= {"iso_series": iso[0].series, "iso_bore": iso[0].bore}
        attributes["gost_like"] = gost is not None
        for word in words:
            if word in self._makers:
                attributes.setdefault("maker", word)
        return attributes

    def _iso_equivalent(self, text: str) -> str:
        """Of "2205 (N205)", the name in brackets, if it says what the GOST number before it does."""
        if "(" not in text or not (pair := _EQUIVALENT.match(text)):
            return ""
        number, name = (bare_name(each, self._words) for each in pair.groups())
        gost, iso = self._gost.read(number), self._read_iso(name)
        if isinstance(gost, Reading) and isinstance(iso, list):
            return name if any((each.series, each.bore) == (gost.series, gost.bore) for each in iso) else ""
        return name if isinstance(gost, SetAside) and isinstance(iso, SetAside) else ""

    def _read_name(self, name: str) -> list[Reading] | SetAside:
        """Unknown words or letters before a number are passed over, and leave the reading in doubt."""
        if aside := self._aside_first.row(name):
            return _set_aside(aside)
        found = self._read_iso(name)
        if found and isinstance(found, list) and (namesake := self._namesakes.row(name)):
            return [each._replace(doubt=text_in(namesake, "reason")) for each in found]
        if found or not (word := _FIRST_WORD.match(name)):
            return found
        for length in range(len(word[1]) - 1, _SHORTEST_WORD - 1, -1):
            if name[:length] in self._makers and (found := self._read_iso(name[length:])):
                return found
        rest = after_words(name[word.end() :], self._words)
        is_prefix = rest[:1].isdigit() and (len(word[1]) < _SHORTEST_WORD or " " not in word[2])
        if is_prefix and not _FAMILIAR.match(rest):
            return []
        if isinstance(found := self._read_name(rest), SetAside):
            return [] if is_prefix else found
        doubt = f"it is not known what {word[1]} before the number means"
        if is_prefix:
            return [_departing(each, Departure("width", doubt))._replace(doubt=doubt) for each in found]
        # A word such as "wide" says the same before the number as after it.
        marked = self._suffixes.read(word[1], "")
        departure = marked.departure if marked.is_one_code else None
        return [_departing(each, departure)._replace(doubt=doubt) for each in found]

    def _read_iso(self, name: str, prefixes_left: int = _MOST_PREFIXES) -> list[Reading] | SetAside:
        if readings := self._iso.readings(name):
            return readings
        if aside := self._aside.row(name):
            return _set_aside(aside)
        for pattern, row in self._prefixes if prefixes_left else ():
            if (prefix := pattern.match(name)) and (
                found := self._read_iso(name[prefix.end() :], prefixes_left - 1)
            ):
                return found if isinstance(found, SetAside) else [_prefixed(each, row) for each in found]
        return []

    def _attributes(self, found: list[Reading] | SetAside) -> dict[str, Scalar]:
        if isinstance(found, SetAside):
            aside: dict[str, Scalar] = {"kind": _RADIAL, "out_of_scope": found.reason}
            return aside | {"family": found.family} if found.family else aside
        # Only the rules of radial bearings weigh a doubt.
        if not found or (found[0].doubt and self._families[found[0].family][0] != _RADIAL):
            return {}
        reading = found[0]
        kind, element = self._families[reading.family]
        suffixes = self._suffixes.read(reading.rest, reading.family)
        attributes: dict[str, Scalar] = {
            "kind": kind,
            "family": reading.family,
            "element": element,
            "basic": reading.basic,
            "prefix": reading.prefix,
            "group": reading.group,
            "series_code": reading.series_code,
            "bore": reading.bore,
            "suffixes": suffixes.text,
        }
        if reading.doubt:
            attributes["doubt"] = reading.doubt
        if kind == _RADIAL:
            attributes |= self._radial(reading, reading.features | suffixes.features, suffixes.departure)
        if len(found) > 1 and (second := found[1]).series:
            attributes |= {
                "second_basic": second.basic,
                "second_family": second.family,
                "second_series": second.series,
                "second_bore": second.bore,
            }
        return attributes

    def _radial(
        self, reading: Reading, features: frozenset[str], departure: Departure | None
    ) -> dict[str, Scalar]:
        sealed = "sealed" in features
        usual_to, possible_to = self._sealed.get((reading.family, reading.series), (0.0, 0.0))
        if reading.departure:
            departure = reading.departure.joined(departure)
        if sealed and reading.bore <= possible_to:
            departure = _SEALED.joined(departure)
        attributes: dict[str, Scalar] = {
            "series": reading.series,
            "diameter_series": reading.series[-1],
            "sealed": sealed,
            "tapered_bore": "tapered_bore" in features,
            "snap_ring": "snap_ring" in features,
            "wider_series": sealed and reading.bore <= usual_to,
            "width_rounding": reading.width_rounding,
            "departs": departure.what if departure else "none",
        }
        if departure:
            attributes["because"] = departure.because
        return attributes
