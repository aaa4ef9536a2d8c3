"""Settles the kinds of a table's parts, and the use of each of its columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from verifier.inputs.libraries.column_options import CHOSEN, ColumnOption, headers_listed, option_for
from verifier.inputs.libraries.columns import Binding, Column, Role
from verifier.inputs.libraries.evidence import Evidence, bare_figure, holds_length_units
from verifier.inputs.libraries.headers import Meaning
from verifier.inputs.libraries.layout import Heading, Layout
from verifier.inputs.libraries.matching import Match, Matcher
from verifier.inputs.libraries.scales import unit_advice
from verifier.inputs.library_options import NotALibraryError
from verifier.kinds.kind import Kind
from verifier.problems import InputError, Location, Problem, listed


@dataclass(frozen=True, slots=True)
class Mapping:
    """`doubts` are what an option must settle before the table can be read."""

    layout: Layout
    kinds: Sequence[Kind]
    columns: Sequence[Column]
    doubts: Sequence[Problem]
    notices: Sequence[Problem]


class Mapper:
    """`kind` is the one that the user gave for the rows that state none."""

    def __init__(
        self,
        kinds: Sequence[Kind],
        kind: str | None,
        options: Sequence[ColumnOption],
        evidence: Evidence,
        name: str,
    ) -> None:
        self._kinds = kinds
        self._kind = kind
        self._options = options
        self._evidence = evidence
        self._name = name

    def map(self, layout: Layout) -> Mapping:
        """Raises `InputError` if the columns are not those of any kind."""
        where = Location(self._name, layout.line or None)
        headings = self._with_options(layout.headings)
        matches = [Matcher(kind, headings, self._evidence).match() for kind in self._kinds]
        matches.sort(key=lambda match: (match.kind.name != self._kind, not match.is_enough, -match.score))
        kind_column = self._kind_column(headings)
        spellings = (
            {"_".join(cell.lower().replace("-", " ").split()) for cell in kind_column.stated}
            if kind_column
            else set()
        )
        stated = [match for match in matches if match.kind.name.lower() in spellings]
        if stated and not self._kind:
            matches.sort(key=lambda match: match not in stated)
        best = matches[0]
        if not (best.is_enough or (best.claims and (stated or best.doubts))):
            raise self._refusal(best, headings, where)
        if kind_column:
            used = matches
        else:
            used = [
                match
                for match in matches
                if match is best or (not self._kind and _is_named(best) and _is_named(match))
            ]
        sure = [match for match in used if match is best or match in stated]
        doubts = [doubt for match in sure for doubt in match.doubts]
        if not (self._kind or kind_column or _is_named(best)):
            doubts += _rivals(best, matches)
        columns = list(self._columns(headings, used, sure, kind_column))
        if not doubts and not any(column.role is Role.UNIT for column in columns):
            doubts += unit_advice(best, headings, self._evidence)
        remarks = [*(remark for match in sure for remark in match.remarks), *_gaps(best, headings, columns)]
        return Mapping(
            layout,
            [match.kind for match in used],
            columns,
            _problems(doubts, where),
            _problems(remarks, where),
        )

    def _with_options(self, headings: Sequence[Heading]) -> list[Heading]:
        headings = list(headings)
        for option in (each for each in self._options if each.applies_to(headings)):
            try:
                heading = option.column_in(headings, self._name)
            except InputError as error:
                if any(meaning.kind for each in headings for meaning in each.meanings):
                    raise
                raise NotALibraryError(*error.problems) from error
            meanings = [self._with_header_unit(each, heading) for each in option.meanings]
            headings[heading.index] = replace(
                heading, limits=(), meanings=meanings or [Meaning("", Role.UNUSED, CHOSEN)]
            )
        return headings

    def _with_header_unit(self, meaning: Meaning, heading: Heading) -> Meaning:
        """`--column "Foo (in)=bore"` is in inches."""
        field = next((kind.fields[meaning.target] for kind in self._kinds if kind.name == meaning.kind), None)
        units = [unit for unit in heading.units if field and unit.dimension == field.unit.dimension]
        return meaning._replace(unit=meaning.unit or next(iter(units), None))

    def _kind_column(self, headings: Sequence[Heading]) -> Heading | None:
        """A catalogue may have a column "Kind" of its own, with words such as "ball"."""
        names = [kind.name for kind in self._kinds]
        for rank, heading in _having(Role.KIND, headings):
            cells = {"_".join(cell.replace("-", " ").split()) for cell in heading.stated[:100]}
            if (
                rank == CHOSEN
                or any("_" in cell and _is_near(cell, names) for cell in cells)
                or cells & set(names)
            ):
                return heading
        return None

    def _columns(
        self,
        headings: Sequence[Heading],
        used: Sequence[Match],
        sure: Sequence[Match],
        kind_column: Heading | None,
    ) -> Iterator[Column]:
        roles = {kind_column.index: Role.KIND} if kind_column else {}
        taken = {claim.heading.index for match in sure for claim in match.claims.values()}
        for role in (Role.ID, Role.NOTES):
            if heading := next(
                (each for _, each in _having(role, headings) if each.index not in taken), None
            ):
                roles[heading.index] = role
        for rank, heading in _having(Role.UNIT, headings):
            if heading.index not in taken and (rank == CHOSEN or holds_length_units(heading)):
                roles[heading.index] = Role.UNIT
        bindings: dict[tuple[int, int | None], dict[str, Binding]] = {}
        twins: dict[int, tuple[int, ...]] = {}
        for match in used:
            for name, claim in match.claims.items() if match in sure or not match.doubts else ():
                binding = Binding(match.kind.fields[name], claim.unit)
                bindings.setdefault((claim.heading.index, claim.piece), {})[match.kind.name] = binding
                twins.setdefault(claim.heading.index, claim.twins)
        claims = [claim for match in sure for claim in match.claims.values()]
        uppers = {claim.upper: claim.heading.index for claim in claims if claim.upper is not None}
        in_text = {claim.heading.index for claim in claims if claim.is_in_text}
        stands_in = {twin: index for index, others in twins.items() for twin in others} | uppers
        for heading in headings:
            index = heading.index
            found = {
                piece: each
                for (place, piece), each in bindings.items()
                if place == index and index not in roles
            }
            for piece, each in found.items():
                yield Column(heading.text, index, Role.FIELD, each, piece=piece, is_in_text=index in in_text)
            if not found:
                yield Column(
                    heading.text,
                    index,
                    roles.get(index, Role.UNUSED),
                    twin_of=stands_in.get(index),
                    is_upper=index in uppers,
                )

    def _refusal(self, best: Match, headings: Sequence[Heading], where: Location) -> InputError:
        found = f"the headers are {headers_listed(headings)}"
        advice = "Say what a column holds with --column HEADER=FIELD"
        if len(best.claims) < 2 and not (self._kind and best.claims):
            return NotALibraryError(
                Problem(f"no column holds a designation or a part's dimensions: {found}. {advice}", where)
            )
        needs = ", or ".join(listed(each) for each in best.alternatives)
        return InputError(Problem(f"a {best.kind.name} needs columns for {needs}; {found}. {advice}", where))


def _is_near(cell: str, names: Sequence[str]) -> bool:
    from difflib import get_close_matches

    return bool(get_close_matches(cell[:100].lower(), names, cutoff=0.85))


def _having(role: Role, headings: Sequence[Heading]) -> list[tuple[float, Heading]]:
    """The columns that could have this role, the surest first."""
    found = [
        (meaning.rank, each) for each in headings for meaning in each.meanings if meaning[:2] == ("", role)
    ]
    return sorted(found, key=lambda each: each[0])


def _is_named(match: Match) -> bool:
    return match.kind.designation is not None and match.kind.designation.name in match.claims


def _rivals(best: Match, matches: Sequence[Match]) -> Iterator[str]:
    equals = [match.kind.name for match in matches if match.is_enough and match.score == best.score]
    if len(equals) > 1:
        options = listed((f"--kind {name}" for name in equals), "or")
        yield f"the columns fit several kinds of part; say which with {options}"


def _gaps(best: Match, headings: Sequence[Heading], columns: Sequence[Column]) -> Iterator[str]:
    """A size that has no column, beside columns of figures that went unused, may have an unknown header."""
    missing = list(
        dict.fromkeys(name for each in best.alternatives for name in each if name not in best.claims)
    )
    fields = [
        field
        for name in missing
        if (field := best.kind.fields[name]).unit.symbol and not field.unit.must_be_written
    ]
    unused = [headings[column.index] for column in columns if not column.is_used and column.twin_of is None]
    figures = [
        each for each in unused if fields and any(bare_figure(cell, fields[0]) for cell in each.stated[:20])
    ]
    if figures:
        names = listed((field.name for field in fields), "or")
        option = option_for(figures[0], headings, fields[0].name)
        yield (
            f"no column was found for {names}; among those not used are {headers_listed(figures, 8)}. "
            f"To read one, add an option such as {option}"
        )


def _problems(messages: Sequence[str], where: Location) -> list[Problem]:
    return [Problem(message, where) for message in dict.fromkeys(messages)]
