"""Picks the column that holds the designations. Many headers may, so the cells decide."""

from collections.abc import Sequence
from typing import NamedTuple

from verifier.inputs.libraries.column_options import CHOSEN
from verifier.inputs.libraries.evidence import Evidence
from verifier.inputs.libraries.layout import Heading
from verifier.inputs.libraries.vocabulary import FALLBACK
from verifier.kinds.kind import Field, Kind
from verifier.quantities.units import units_of

_UNKNOWN_HEADER = 50
_SOME = 0.2
_MOST = 0.6
_ENOUGH_ROWS = 10


class _Candidate(NamedTuple):
    is_undecoded: bool
    level: int
    doubt: float
    column: int


def designation_columns(
    kind: Kind, free: Sequence[Heading], figures: Sequence[tuple[Heading, Field]], evidence: Evidence
) -> list[Heading]:
    """The best of the `free` columns, or several if they are as good. `figures` are the numeric columns."""
    target = (kind.name, kind.designation.name if kind.designation else "")
    ranks = {
        each.index: min(
            (meaning.rank for meaning in each.meanings if meaning[:2] == target), default=_UNKNOWN_HEADER
        )
        for each in free
    }
    if chosen := [each for each in free if ranks[each.index] == CHOSEN]:
        return chosen
    named = [each for each in free if ranks[each.index] < FALLBACK]
    if len(named) == 1 and evidence.decoded_share(named[0], kind, in_any_numbering=True) >= _SOME:
        return named
    candidates = []
    for heading in free:
        rank = ranks[heading.index]
        if rank == _UNKNOWN_HEADER and not figures:
            continue
        share = evidence.decoded_share(heading, kind, in_any_numbering=bool(figures) or rank < FALLBACK)
        if rank < FALLBACK:
            is_twin = any(meaning.group for meaning in heading.meanings)
            candidates.append(_Candidate(share < _SOME and not is_twin, 0, 0, heading.index))
        elif share >= (_SOME if figures else _MOST):
            agreed, rows = _agreement(heading, kind, figures, evidence)
            if rank == _UNKNOWN_HEADER and not (rows and agreed >= _MOST * rows and share >= _MOST):
                continue
            is_borne_out = rows > 0 and agreed >= _SOME * rows
            if is_borne_out or (rows < _ENOUGH_ROWS and not evidence.is_doubtful(heading, kind)):
                candidates.append(
                    _Candidate(False, 1 + (agreed == 0), -share * (agreed + 1) / (rows + 1), heading.index)
                )
    best = min(candidates, default=None)
    equals = [
        each.column
        for each in candidates
        if best and (each == best or (each.level == 0 and each[:2] == best[:2]))
    ]
    return [each for each in free if each.index in equals]


def _agreement(
    names: Heading, kind: Kind, figures: Sequence[tuple[Heading, Field]], evidence: Evidence
) -> tuple[int, int]:
    """In how many rows the figures are those that the designation gives, in some unit; and of how many."""
    agreed = count = 0
    for heading, field in figures:
        rows = evidence.stated(names, heading, kind, field)
        count += len(rows)
        agreed += max(
            (
                sum(any(each.agrees(unit) for each in row) for row in rows)
                for unit in units_of(field.unit.dimension)
            ),
            default=0,
        )
    return agreed, count
