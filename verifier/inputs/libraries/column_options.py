"""Reads `--column HEADER=FIELD[:UNIT]`, and writes it for messages."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from verifier.inputs.libraries.columns import Role
from verifier.inputs.libraries.headers import Meaning
from verifier.inputs.libraries.layout import Heading
from verifier.inputs.library_options import LibraryOptions
from verifier.kinds.kind import Kind
from verifier.problems import Location, UnreadableError, did_you_mean, listed, quoted, refusal
from verifier.quantities.units import unit_for
from verifier.tables.table import ValueType

CHOSEN = -1
"""The rank of a meaning that the user gave."""

_UNUSED = (Role.UNUSED, "ignore", "-")
_ROLES = (Role.ID, Role.KIND, Role.NOTES, Role.UNIT)
_POSITION = re.compile(r"#([0-9]{1,6})")
_NEEDS_NO_QUOTES = re.compile(r"[\w:=./-]+")


@dataclass(frozen=True, slots=True)
class ColumnOption:
    """A column that is to stay unused has no meanings. A usual one need not be in every file."""

    header: str
    meanings: Sequence[Meaning]
    is_usual: bool = False

    def applies_to(self, headings: Sequence[Heading]) -> bool:
        return not self.is_usual or bool(self._headed(headings))

    def _headed(self, headings: Sequence[Heading]) -> list[Heading]:
        found = [each for each in headings if each.text == self.header]
        folded = self.header.casefold()
        return found or [each for each in headings if len(each.text) > 2 and each.text.casefold() == folded]

    def column_in(self, headings: Sequence[Heading], name: str) -> Heading:
        """By its exact header, else in any case, else by its place as in `#5`."""
        found = self._headed(headings)
        if not found and (position := _POSITION.fullmatch(self.header)):
            found = [each for each in headings if each.index + 1 == int(position[1])]
        if not found:
            headers = [each.text for each in headings if each.text]
            advice = did_you_mean(self.header, headers) or f"; the headers are {headers_listed(headings)}"
            raise refusal(f"--column names {quoted(self.header)}, which is not a header here{advice}", name)
        if len(found) > 1:
            places = listed((f"'#{each.index + 1}'" for each in found), "or")
            raise refusal(
                f"several columns are headed {quoted(self.header)}; name one by its place, as {places}", name
            )
        return found[0]


def read_options(options: LibraryOptions, kinds: Sequence[Kind]) -> list[ColumnOption]:
    """The usual ones come first, since of two for one column the later holds."""
    chosen = [read_option(each, kinds) for each in options.columns]
    targets = {meaning.target for each in chosen for meaning in each.meanings}
    usual = (replace(read_option(each, kinds), is_usual=True) for each in options.usual_columns)
    return [*(each for each in usual if targets.isdisjoint(one.target for one in each.meanings)), *chosen]


def read_option(text: str, kinds: Sequence[Kind], written_at: Location | None = None) -> ColumnOption:
    header, equals, target = text.rpartition("=")
    name, _, spelling = (piece.strip() for piece in target.partition(":"))
    header = " ".join(header.split())
    try:
        if not (equals and header and name):
            raise UnreadableError("write it as HEADER=FIELD or HEADER=FIELD:UNIT")
        return ColumnOption(header, [] if name in _UNUSED else _meanings(name, spelling, kinds))
    except UnreadableError as error:
        message = str(error) if written_at else f"--column {quoted(text)}: {error}"
        raise refusal(message, written_at or "") from error


def _meanings(name: str, spelling: str, kinds: Sequence[Kind]) -> list[Meaning]:
    fields = {kind.name: kind.by_label[name] for kind in kinds if name in kind.by_label}
    if not fields and name not in _ROLES:
        known = [*_ROLES, Role.UNUSED, *(each for kind in kinds for each in kind.fields)]
        raise UnreadableError(f"there is no field {quoted(name)}{did_you_mean(name, known)}")
    if spelling and not any(field.type is ValueType.NUMBER for field in fields.values()):
        raise UnreadableError(f"{name} takes no unit")
    meanings, faults = [], []
    for kind, field in fields.items():
        try:
            meanings.append(
                Meaning(
                    kind, field.name, CHOSEN, unit_for(spelling, field.unit.dimension) if spelling else None
                )
            )
        except UnreadableError as error:
            faults.append(error)
    if faults and not meanings:
        raise faults[0]
    return meanings or [Meaning("", name, CHOSEN)]


def option_for(heading: Heading, headings: Sequence[Heading], target: str, unit: str = "") -> str:
    """Quoted so that it can be pasted into any shell."""
    is_distinct = [each.text for each in headings].count(heading.text) == 1
    is_safe = heading.text.isprintable() and not set(heading.text) & set('"$`\\!%')
    header = heading.text if heading.text and is_distinct and is_safe else f"#{heading.index + 1}"
    value = f"{header}={target}{f':{unit}' if unit else ''}"
    return f"--column {value}" if _NEEDS_NO_QUOTES.fullmatch(value) else f'--column "{value}"'


def headers_listed(headings: Sequence[Heading], most: int = 40) -> str:
    names = [quoted(each.text) for each in headings if each.text]
    return listed([*names[:most], *([f"{len(names) - most:,} more"] if len(names) > most else [])]) or "blank"
