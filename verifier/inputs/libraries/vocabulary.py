"""The terms by which columns are known: those of the schemas, and those of schemas/headers.yaml."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from verifier.files.yaml_nodes import read_single
from verifier.kinds.kind import Field, Kind
from verifier.packs.folders import builtin_root
from verifier.quantities.units import Unit, find_unit, unit_named

COMBINED = "combined"
LOWER, UPPER = "lower", "upper"
NAMED = 0
WORD = 1
SHARED = 2
FALLBACK = 3
"""Ranks of terms, the surest first. Further lines of fallbacks count on from the last."""

_SIGNS = str.maketrans({"×": "x", "⌀": "Ø", "∅": "Ø", "Φ": "Ø", "φ": "Ø", "’": "'", "º": "°"})
_LOOKALIKES = str.maketrans("ВСНТРАавсрхо", "BCHTPAabcpxo")
_CJK = "\u2e80-\u9fff\uac00-\ud7af"
_LATIN = "A-Za-z0-9À-×Ù-÷ù-ž"
_TOKEN = re.compile(f'[{_CJK}Øø°%‰"″#]|[{_LATIN}]+|[^\\W_{_CJK}Øø{_LATIN}]+')
_CAMEL = re.compile(r"(?<=[a-z]{2})(?<!da)(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|(?<=[A-Z])(?=mm$)")

# Parameter tables have "d@Sketch1" and "d##LENGTH##MILLIMETERS".
_CAD_MARKUP = re.compile(r"##[A-Z]+##|(?<=\w)@[^\W\d][\w-]*$")


class Token(NamedTuple):
    text: str
    start: int
    end: int


class Term(NamedTuple):
    """`target` is a field of `kind`, or with no kind a role. Another header must have `beside`."""

    kind: str
    target: str
    rank: int
    beside: str = ""


def tokens_of(header: str) -> tuple[str, list[Token]]:
    """The header in plain signs, and its words. Each Chinese or Japanese character is one."""
    text = _CAD_MARKUP.sub(" ", unicodedata.normalize("NFKC", header.translate(_SIGNS)))
    tokens, long_forms = [], _data()["abbreviations"]
    for found in _TOKEN.finditer(text):
        start = found.start()
        for piece in _CAMEL.split(found[0]):
            tokens.append(Token(long_forms.get(piece.lower(), piece), start, start := start + len(piece)))
    return text, tokens


def folded(text: str) -> str:
    if text.isascii():
        return text.lower().replace("#", "no")
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def as_symbol(text: str) -> str:
    """A Russian keyboard has letters that look like B and C."""
    return text.translate(_LOOKALIKES)


def _joined(term: str) -> str:
    return "".join(token.text for token in tokens_of(term)[1])


def _items(text: str) -> list[str]:
    return text.split(", ") if text else []


@cache
def _data() -> Any:
    return read_single(builtin_root() / "schemas" / "headers.yaml").as_data()


@cache
def absent_words() -> frozenset[str]:
    return frozenset(_items(_data()["absent"]))


def limit_words() -> dict[str, str]:
    """Each word for one end of a tolerance, and which end."""
    return {word: end for end in (LOWER, UPPER) for word in _items(_data()["limits"][end])}


def parcel_words() -> list[str]:
    return _items(_data()["parcel"])


def total_words() -> list[str]:
    return _items(_data()["totals"])


def combined_fields(kind: Kind) -> list[Field]:
    return [kind.fields[name] for name in _data()[COMBINED]["fields"].get(kind.name, ())]


class Vocabulary:
    def __init__(self, kinds: Sequence[Kind]) -> None:
        data = _data()
        self.kinds = {kind.name: kind for kind in kinds}
        self.words: dict[str, list[Term]] = {}
        self.symbols: dict[str, list[Term]] = {}
        self.fillers = {folded(_joined(each)) for each in _items(data["fillers"])}
        self.before_unit = set(_items(data["before_unit"]))
        self._units = {
            each: unit_named(unit) for unit, others in data["units"].items() for each in _items(others)
        }
        for role, entry in (*data["roles"].items(), (COMBINED, data[COMBINED])):
            self._add_entry([""], role, entry)
        for kind in kinds:
            groups = [group for group in data["groups"] if kind.name in group["kinds"]]
            ignored = {symbol for group in groups for symbol in _items(group.get("ignored_symbols", ""))}
            for field in kind.fields.values():
                self._add_field(kind.name, field, ignored)
        for group in data["groups"]:
            for name, entry in group["fields"].items():
                self._add_entry(self._having(group["kinds"], name), name, entry)
            for entry in group.get("shared", ()):
                for name in entry["fields"]:
                    self._add_entry(self._having(group["kinds"], name), name, entry, SHARED)

    def units(self, spelling: str) -> Iterator[Unit]:
        yield from filter(None, (find_unit(spelling), self._units.get(spelling.casefold())))

    def _having(self, kinds: Sequence[str], field: str) -> list[str]:
        return [name for name in kinds if name in self.kinds and field in self.kinds[name].fields]

    def _add_field(self, kind: str, field: Field, ignored: set[str]) -> None:
        self._add(field.name, [Term(kind, field.name, WORD)])
        for term in (field.symbol, *field.headers):
            if term and term not in ignored:
                # A long symbol such as HTPL is as good as a word, and a short one such as da is not Da.
                is_short = len(term) <= 2
                self._add(
                    term if is_short else term.lower(), [Term(kind, field.name, WORD)], is_symbol=is_short
                )

    def _add_entry(
        self, kinds: Sequence[str], target: str, entry: Mapping[str, Any], rank: int = WORD
    ) -> None:
        for level, line in [(rank, entry.get("words", "")), *enumerate(entry.get("fallback", ()), FALLBACK)]:
            for term in _items(line):
                self._add(term, [Term(kind, target, level) for kind in kinds])
        for level, (term, other) in enumerate(entry.get("beside", {}).items(), FALLBACK):
            self._add(term, [Term(kind, target, level, _joined(other)) for kind in kinds])

    def _add(self, spelling: str, terms: list[Term], *, is_symbol: bool = False) -> None:
        text = _joined(spelling)
        if text.isascii() and (is_symbol or len(text) == 1 or text != text.lower()):
            self.symbols.setdefault(text, []).extend(terms)
        else:
            self.words.setdefault(folded(text), []).extend(terms)
