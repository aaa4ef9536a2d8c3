"""What a header can mean. All of it must be understood, since a misread column gives wrong verdicts."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from verifier.inputs.libraries.vocabulary import (
    FALLBACK,
    NAMED,
    Term,
    Vocabulary,
    as_symbol,
    folded,
    limit_words,
    tokens_of,
)
from verifier.kinds.kind import Field
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.units import Unit
from verifier.tables.table import ValueType

_LONGEST = 150
_TOKENS_OF_A_TERM = 9
_NO_TERM = 99
_PIECE, _MISCASED = 2, 3
_PREFIXED = re.compile(r"(.*\S)\s*[:.]\s*(\S.*)", re.DOTALL)
_HALVES = re.compile(r"[()\[\]（）\n|]| / ")
_LATIN_OR_DIGIT = re.compile(r"[0-9A-Za-z]")


class Meaning(NamedTuple):
    """`target` is a field of `kind`, or with no kind a role. `group` is a prefix, such as a maker's name."""

    kind: str
    target: str
    rank: float
    unit: Unit | None = None
    group: str = ""


class _Span(NamedTuple):
    """A run of a header's words, and all that it could be. `miscased` are symbols in the other case."""

    end: int
    word: str
    terms: Sequence[Term]
    miscased: Sequence[Term]
    units: Sequence[Unit]
    is_filler: bool


class HeaderReader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._ends = limit_words()
        self._spans = cache(self._find_spans)
        self.meanings = cache(self._meanings)

    def recognised(self, cells: Sequence[str]) -> int:
        """How many of a row's cells could be headers."""
        return sum(
            bool(self.meanings(cell) or self.prefixed(cell) or self.limits(cell)) for cell in set(cells)
        )

    def words_in(self, headers: Sequence[str]) -> frozenset[str]:
        return frozenset(span.word for header in headers for spans in self._spans(header) for span in spans)

    def stated_units(self, text: str) -> list[Unit] | None:
        """The units of a text that holds only units and fillers, such as "Dimensions (mm)"."""
        spans, reached, units = self._spans(text), {0}, list[Unit]()
        for start, options in enumerate(spans):
            for span in options if start in reached else ():
                if span.is_filler or span.units:
                    reached.add(span.end)
                    units += () if span.is_filler else span.units
        return units if len(spans) in reached and len(text) <= _LONGEST else None

    def prefixed(self, header: str, others: frozenset[str] = frozenset()) -> list[Meaning]:
        """The meanings of a header such as `SKT:d`."""
        found = _PREFIXED.fullmatch(header.strip()) if len(header) <= _LONGEST else None
        return [each._replace(group=found[1]) for each in self.meanings(found[2], others)] if found else []

    def limits(self, header: str) -> list[Meaning]:
        """The meanings of a header such as "Shaft min", with the end of the tolerance as their group."""
        text, tokens = tokens_of(header[:_LONGEST])
        return [
            each._replace(group=end)
            for token in tokens
            if (end := self._ends.get(token.text.lower()))
            for each in self.meanings(f"{text[: token.start]} {text[token.end :]}")
        ]

    def bilingual(self, header: str) -> list[Meaning]:
        """The meanings of a header whose other half is in a script that we have no words for."""
        known = " ".join(half for half in _HALVES.split(header) if _LATIN_OR_DIGIT.search(half))
        has_word = any(span.terms and len(span.word) > 3 for spans in self._spans(known) for span in spans)
        return [each._replace(rank=max(each.rank, FALLBACK)) for each in self.meanings(known) if has_word]

    def _meanings(self, header: str, others: frozenset[str] = frozenset()) -> list[Meaning]:
        """For each kind, the readings in the fewest pieces. `others` are the words of the header row."""
        spans = self._spans(header)
        targets = dict.fromkeys(
            (term.kind, term.target) for options in spans for span in options for term in span.terms
        )
        readings: list[tuple[int, Meaning]] = []
        for kind, target in targets:
            if best := min(
                self._covers(spans, (kind, target), others), key=lambda each: each[:2], default=None
            ):
                cost, rank, unit = best
                readings.append(
                    (cost, Meaning(kind, target, NAMED if header.strip() == target else rank, unit))
                )
        names = [(cost, each) for cost, each in readings if self.is_name(each)]
        rest = [(cost, each) for cost, each in readings if not self.is_name(each)]
        least = {
            each.kind: min((cost, other.rank) for cost, other in rest if other.kind == each.kind)
            for _, each in rest
        }
        return [each for _, each in names] + [
            each for cost, each in rest if (cost, each.rank) == least[each.kind]
        ]

    def is_name(self, meaning: Meaning) -> bool:
        """A column's cells show whether it names the part, so such a meaning competes with no other."""
        return not meaning.kind or self.field_of(meaning).is_designation

    def field_of(self, meaning: Meaning) -> Field:
        return self._vocabulary.kinds[meaning.kind].fields[meaning.target]

    def _covers(
        self, spans: Sequence[Sequence[_Span]], target: tuple[str, str], others: frozenset[str]
    ) -> Iterator[tuple[int, int, Unit | None]]:
        """The cost, rank and unit of each way to read all the words as this kind's field, or this role."""
        field = self._vocabulary.kinds[target[0]].fields[target[1]] if target[0] else None
        dimension = (
            LENGTH if field is None else field.unit.dimension if field.type is ValueType.NUMBER else None
        )
        has_unit = any(
            unit.dimension == dimension for each in spans[1:] for span in each for unit in span.units
        )
        costs: list[dict[tuple[int, Unit | None], int]] = [{} for _ in range(len(spans) + 1)]
        costs[0][_NO_TERM, None] = 0
        for start, options in enumerate(spans):
            for ((rank, unit), cost), span in product(costs[start].items(), options):
                units = (each for each in span.units if each.dimension == dimension and unit in (None, each))
                steps = [(rank, each, _PIECE) for each in (*units, *[unit] * span.is_filler)]
                steps += [(rank, unit, _MISCASED) for each in span.miscased if each[:2] == target]
                # An identifier has no unit, so "ID (mm)" needs no "OD" beside it.
                is_settled = has_unit and any(not term.kind for term in span.terms)
                for term in (each for each in span.terms if each[:2] == target):
                    counts = not term.beside or term.beside in others or is_settled
                    steps.append((min(rank, term.rank) if counts else rank, unit, _PIECE))
                for new_rank, new_unit, step in steps:
                    known = costs[span.end].get((new_rank, new_unit), cost + step)
                    costs[span.end][new_rank, new_unit] = min(known, cost + step)
        return ((cost, rank, unit) for (rank, unit), cost in costs[-1].items() if rank != _NO_TERM)

    def _find_spans(self, header: str) -> list[list[_Span]]:
        """For each word, the runs that start at it and mean anything."""
        if len(header) > _LONGEST:
            return []
        vocabulary = self._vocabulary
        text, tokens = tokens_of(header)
        found: list[list[_Span]] = [[] for _ in tokens]
        for start in reversed(range(len(tokens))):
            for end in range(start + 1, min(len(tokens), start + _TOKENS_OF_A_TERM) + 1):
                run = "".join(token.text for token in tokens[start:end])
                word, symbol = folded(run), as_symbol(run)
                terms = [*vocabulary.words.get(word, ()), *vocabulary.symbols.get(symbol, ())]
                miscased = vocabulary.symbols.get(symbol.swapcase(), ())
                written = text[tokens[start].start : tokens[end - 1].end]
                units = list(vocabulary.units(written))
                if units and "/" in written:
                    terms = []  # r/min is not r min
                before_unit = word in vocabulary.before_unit and any(
                    span.units for each in found[end : end + 1] for span in each
                )
                if (is_filler := word in vocabulary.fillers or before_unit) or terms or miscased or units:
                    found[start].append(_Span(end, word, terms, miscased, units, is_filler))
        return found
