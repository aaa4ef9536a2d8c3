"""Matches a table's columns to the fields of one kind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from verifier.inputs.libraries.column_options import CHOSEN, headers_listed, option_for
from verifier.inputs.libraries.evidence import Evidence, has_units, holds_pieces, mentions_pieces
from verifier.inputs.libraries.headers import Meaning
from verifier.inputs.libraries.layout import Heading
from verifier.inputs.libraries.naming import designation_columns
from verifier.inputs.libraries.vocabulary import COMBINED, FALLBACK, LOWER, NAMED, UPPER, combined_fields
from verifier.kinds.kind import Field, Kind
from verifier.problems import listed, quoted
from verifier.quantities.dimensions import FORCE, LENGTH
from verifier.quantities.units import Unit
from verifier.tables.table import ValueType


class Claim(NamedTuple):
    """A column's claim to a field. `twins` hold the same field for other rows, such as another maker's.

    `upper` is the column of the upper limit, where this one holds the lower.
    """

    heading: Heading
    meaning: Meaning
    twins: tuple[int, ...] = ()
    piece: int | None = None
    is_in_text: bool = False
    upper: int | None = None

    @property
    def unit(self) -> Unit | None:
        return self.meaning.unit


@dataclass(slots=True)
class Match:
    """`doubts` must be settled by an option before the kind can be read. `remarks` are for notices."""

    kind: Kind
    claims: dict[str, Claim] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def alternatives(self) -> list[list[str]]:
        """The sets of fields of which a part must state one."""
        schema = self.kind.schema
        return [
            [*schema.get("required", ()), *each.get("required", ())] for each in schema.get("anyOf", [{}])
        ]

    @property
    def is_enough(self) -> bool:
        return bool(self.claims) and any(set(each) <= set(self.claims) for each in self.alternatives)

    @property
    def score(self) -> float:
        """What a part must state counts the most, so that a catalogue's many symbols cannot outvote it."""
        required = {name for each in self.alternatives for name in each}
        sure = sum(1 if claim.meaning.rank < FALLBACK else 0.5 for claim in self.claims.values())
        named = self.kind.designation is not None and self.kind.designation.name in self.claims
        return sure + named + 0.01 * len(required & set(self.claims))


class Matcher:
    def __init__(self, kind: Kind, headings: Sequence[Heading], evidence: Evidence) -> None:
        self._kind = kind
        self._headings = headings
        self._evidence = evidence
        self._match = Match(kind)
        self._unitless: list[Claim] = []
        self._has_loads = False

    def match(self) -> Match:
        kind, match = self._kind, self._match
        found = {heading.index: list(self._claims(heading)) for heading in self._headings}
        self._has_loads = any(self._is_load(claim) for claims in found.values() for claim in claims)
        by_field: dict[str, list[Claim]] = {}
        for claims in found.values():
            if len(claims) == 1 and self._is_wanted(claims[0]):
                by_field.setdefault(claims[0].meaning.target, []).append(claims[0])
        for name, claims in by_field.items():
            self._settle(kind.fields[name], claims)
        self._add_limits()
        self._add_combined()
        for claims in found.values():
            if len(claims) > 1:
                self._doubt_fields(claims)
        self._add_designation()
        self._add_mentioned()
        self._remark_on_units()
        return match

    def _claims(self, heading: Heading) -> Iterator[Claim]:
        for meaning in heading.meanings:
            if (
                meaning.kind != self._kind.name
                or (field := self._kind.fields[meaning.target]) is self._kind.designation
            ):
                continue
            is_size = field.unit.dimension == LENGTH and meaning.rank < FALLBACK
            if meaning.rank <= NAMED or is_size or field.per_case or self._evidence.fits(heading, field):
                yield Claim(heading, meaning)
            elif meaning.rank < FALLBACK:
                self._leave(heading, field, f"its cells are not values of {field.name}")

    def _is_load(self, claim: Claim) -> bool:
        field = self._kind.fields[claim.meaning.target]
        return field.per_case and field.unit.dimension == FORCE

    def _is_wanted(self, claim: Claim) -> bool:
        field = self._kind.fields[claim.meaning.target]
        if field.per_case and not self._has_loads and claim.meaning.rank != CHOSEN:
            self._leave(claim.heading, field, "with no load beside it, it may be a catalogue's limit")
            return False
        if (
            field.unit.must_be_written
            and not claim.unit
            and claim.heading.stated
            and not has_units(claim.heading)
        ):
            self._unitless.append(claim)
            return False
        return True

    def _leave(self, heading: Heading, field: Field, reason: str) -> None:
        option = option_for(heading, self._headings, field.name)
        self._match.remarks.append(
            f"the column {quoted(heading.text)} was not used: {reason}. To use it, add {option}"
        )

    def _settle(self, field: Field, claims: list[Claim]) -> None:
        """Of several columns for one field, takes the one that is clearly meant."""
        if len(claims) > 1 and all(claim.meaning.rank != CHOSEN for claim in claims):
            claims = [claim for claim in claims if self._evidence.fits(claim.heading, field)] or claims
        best = min(map(_level, claims))
        claims = [claim for claim in claims if _level(claim) == best]
        units = [claim.unit or field.unit for claim in claims]
        if best != CHOSEN and len(set(units)) == len(claims) and all(claim.unit for claim in claims):
            # A catalogue gives each figure in two units, of which the second is converted and rounded.
            claims = [min(claims, key=lambda claim: claim.unit != field.unit)]
        elif best != CHOSEN and len(set(units)) == 1 and _are_twins(claims):
            claims = [claims[0]._replace(twins=tuple(claim.heading.index for claim in claims[1:]))]
        if len(claims) > 1:
            headers = headers_listed([claim.heading for claim in claims])
            options = listed(
                (option_for(claim.heading, self._headings, field.name) for claim in claims), "or"
            )
            if not self._is_needed(field):
                self._match.remarks.append(
                    f"{headers} could each be {field.name}, and were not used. To use one, add {options}"
                )
                return
            self._match.doubts.append(
                f"the columns {headers} could each be {field.name}; say which with {options}"
            )
        self._match.claims[field.name] = claims[0]

    def _is_needed(self, field: Field) -> bool:
        """Ratings, speeds and factors matter only to a list that has loads."""
        return (
            self._has_loads
            or not self._kind.has_cases
            or field.is_designation
            or field.unit.dimension == LENGTH
        )

    def _doubt_fields(self, claims: list[Claim]) -> None:
        heading, fields = claims[0].heading, [self._kind.fields[claim.meaning.target] for claim in claims]
        missing = [field for field in fields if field.name not in self._match.claims]
        if any(map(self._is_needed, missing)):
            options = [
                option_for(heading, self._headings, name)
                for name in (*(each.name for each in missing), "unused")
            ]
            names = listed((field.name for field in fields), "or")
            self._match.doubts.append(
                f"the column {quoted(heading.text)} could be {names}; say which with {listed(options, 'or')}"
            )
            self._match.claims.setdefault(missing[0].name, claims[fields.index(missing[0])])

    def _add_limits(self) -> None:
        """A toleranced size in two columns, such as "Shaft min" and "Shaft max", goes before a "Shaft"."""
        ends: dict[str, dict[str, list[Claim]]] = {}
        for heading in self._headings:
            for each in heading.limits:
                if each.kind == self._kind.name and self._kind.fields[each.target].toleranced:
                    ends.setdefault(each.target, {}).setdefault(each.group, []).append(Claim(heading, each))
        for name, found in ends.items():
            match found.get(LOWER), found.get(UPPER):
                case [lower], [upper] if lower.unit == upper.unit:
                    other = self._match.claims.get(name)
                    if other is None or other.meaning.rank != CHOSEN:
                        self._match.claims[name] = lower._replace(upper=upper.heading.index)

    def _add_combined(self) -> None:
        for heading in self._headings:
            for meaning in heading.meanings:
                if meaning.target == COMBINED and holds_pieces(heading):
                    self._add_pieces(heading, meaning)

    def _add_mentioned(self) -> None:
        """An ERP export often has its sizes only in the text that names the part."""
        name = self._kind.designation.name if self._kind.designation else ""
        for heading in self._headings if name in self._match.claims else ():
            is_name = any(each.target == name for each in heading.meanings)
            if is_name and not self._has_pieces() and mentions_pieces(heading):
                self._add_pieces(heading, Meaning(self._kind.name, "", FALLBACK), is_in_text=True)

    def _has_pieces(self) -> bool:
        return any(each.name in self._match.claims for each in combined_fields(self._kind))

    def _add_pieces(self, heading: Heading, meaning: Meaning, *, is_in_text: bool = False) -> None:
        for piece, each in enumerate([] if self._has_pieces() else combined_fields(self._kind)):
            self._match.claims[each.name] = Claim(
                heading, meaning._replace(target=each.name), piece=piece, is_in_text=is_in_text
            )

    def _add_designation(self) -> None:
        kind, claims = self._kind, self._match.claims
        if kind.designation is None:
            return
        taken = {index for claim in claims.values() for index in (claim.heading.index, *claim.twins)}
        target = (kind.name, kind.designation.name)
        free = [
            each
            for each in self._headings
            if each.index not in taken
            and all(meaning.rank != CHOSEN or meaning[:2] == target for meaning in each.meanings)
        ]
        figures = [
            (claim.heading, kind.fields[name])
            for name, claim in claims.items()
            if kind.fields[name].type is ValueType.NUMBER
        ]
        found = []
        for heading in designation_columns(kind, free, figures, self._evidence):
            meaning = next(
                (each for each in heading.meanings if each[:2] == target), Meaning(*target, FALLBACK)
            )
            found.append(Claim(heading, meaning))
        if found:
            self._settle(kind.designation, found)

    def _remark_on_units(self) -> None:
        """A rating can be done without. A load or an angle that went unused could turn a fail into a pass."""
        ratings = []
        for claim in self._unitless:
            field = self._kind.fields[claim.meaning.target]
            if field.name in self._match.claims:
                continue
            option = option_for(
                claim.heading, self._headings, field.name, field.unit.symbol.replace("°", "deg")
            )
            cure = f"Put the unit in the header, or add an option such as {option}"
            if field.unit.dimension == FORCE and not field.per_case and claim.meaning.rank != CHOSEN:
                ratings.append((claim.heading, cure))
            else:
                self._match.doubts.append(f"the column {quoted(claim.heading.text)} needs its unit. {cure}")
        if ratings:
            headers = headers_listed([heading for heading, _ in ratings])
            verb = "has" if len(ratings) == 1 else "have"
            self._match.remarks.append(f"{headers} {verb} no unit, and went unused. {ratings[0][1]}")


def _level(claim: Claim) -> float:
    """A field's own name is no surer than its symbol: `bore` beside `d` is a doubt."""
    rank = claim.meaning.rank
    return rank + 1 if NAMED <= rank < NAMED + 1 else rank


def _are_twins(claims: Sequence[Claim]) -> bool:
    """Whether the columns are of different groups, such as makers, and no row fills more than one."""
    groups = {claim.meaning.group for claim in claims}
    rows = zip(*(claim.heading.cells for claim in claims), strict=True)
    return len(groups - {""}) == len(claims) and all(
        sum(bool(cell.strip()) for cell in row) <= 1 for row in rows
    )
