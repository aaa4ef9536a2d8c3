"""Splits what follows a basic number into suffixes, and finds the features that they mark."""

import re
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass
from functools import lru_cache

from verifier.notation.designations.reading import DEPARTURES, Departure, Record, text_in

# Keyboards slip between alphabets: С3 with a Cyrillic С looks the same as C3.
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХ", "ABEKMHOPCTX")
_SPLIT_COUNT = re.compile(r"(?<![A-Z\d])2[ .-](?=RS|RZ|Z)")
_SPLIT_CODE = re.compile(r"(?<![A-Z\d])((?:O?H|H[AESJ]|AO?HX?)(?= \d{3})|(?:ABEC|C|P)(?=[ -]\d(?!\w)))[ -]")
_WORD = re.compile(r"(?<![^\W_])\d\d?/\d\d?(?![^\W_])|\d+\.\d+(?![^\W_])|W\d\.\d|[^\W_]+")
# 6203-12 and 6202-2RS/16 have special bores, in sixteenths of an inch or in millimetres.
_BORE_NUMBER = re.compile(r"[-/]\d\d?(?![\d.]*[^\W_]|[./]\d)|[-/ ]\.\d{3}")


@dataclass(frozen=True, slots=True)
class Suffixes:
    text: str
    features: frozenset[str]
    departure: Departure | None
    is_one_code: bool


class SuffixReader:
    def __init__(self, rows: Iterable[Record], words: Set[str]) -> None:
        self._rows = list(rows)
        self._words = words
        self._patterns: dict[str, re.Pattern[str]] = {}
        # A library has far fewer distinct endings than names.
        self.read = lru_cache(maxsize=1 << 14)(self._read)

    def _read(self, rest: str, family: str) -> Suffixes:
        rest = _SPLIT_CODE.sub(r"\1", _SPLIT_COUNT.sub("2", rest))
        tokens: list[str] = []
        rows: list[Record] = []
        is_known = True
        for word in self._suffix_words(rest):
            found = list(self._pattern(family).finditer(word))
            if sum(len(match[0]) for match in found) == len(word):
                tokens += [match[0] for match in found]
            else:
                # In a word that is partly unknown, a lone N or K could mean anything.
                found = [match for match in found if len(match[0]) > 1 or match[0] in "XZ"]
                tokens.append(word)
                is_known = False
            rows += [self._rows[int(str(match.lastgroup)[1:])] for match in found]
        departure = Departure("size", "its name states a special bore") if _BORE_NUMBER.search(rest) else None
        for row in rows:
            if row["feature"] in DEPARTURES:
                departure = Departure(text_in(row, "feature"), text_in(row, "meaning")).joined(departure)
        features = frozenset(text_in(row, "feature") for row in rows)
        return Suffixes(" ".join(["", *tokens, ""]), features, departure, len(rows) == 1 and is_known)

    def _suffix_words(self, rest: str) -> Iterator[str]:
        for word in _WORD.findall(rest):
            if word not in self._words:
                maker = word[-3:] if word[-3:] in self._words and word[-4:-3] != "2" else ""
                yield word.removesuffix(maker).translate(_LOOKALIKES)

    def _pattern(self, family: str) -> re.Pattern[str]:
        if family not in self._patterns:
            self._patterns[family] = re.compile(
                "|".join(
                    f"(?P<s{index}>{row['pattern']})"
                    for index, row in enumerate(self._rows)
                    if text_in(row, "family") in ("", family)
                )
            )
        return self._patterns[family]
