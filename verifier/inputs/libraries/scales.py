"""Notices lengths that are all in another unit than the one in which they would be read."""

from collections.abc import Iterator, Sequence
from statistics import median

from verifier.inputs.libraries.cells import INCH
from verifier.inputs.libraries.column_options import CHOSEN, headers_listed, option_for
from verifier.inputs.libraries.evidence import Evidence, bare_figure, spread
from verifier.inputs.libraries.layout import Heading
from verifier.inputs.libraries.matching import Match
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.units import Unit, unit_named, units_of

_METRE = unit_named("m")
_NAMES = {"m": "metres", "in": "inches"}
_MOST = 0.7
_FEW = 0.3
_ENOUGH_ROWS = 5
_ENOUGH_FIGURES = 3
_STEP_OF_SIZES = 0.5
_ROUNDING = 0.015


def unit_advice(match: Match, headings: Sequence[Heading], evidence: Evidence) -> Iterator[str]:
    """One message, in place of a failure for every row."""
    kind = match.kind
    figures = {}
    for name, claim in match.claims.items():
        field = kind.fields[name]
        is_settled = claim.piece is not None or (claim.unit is not None and claim.meaning.rank == CHOSEN)
        if kind.designation and field.unit.dimension == LENGTH and not is_settled:
            cells = (claim.heading.cells[place] for place in spread(len(claim.heading.cells)))
            if found := [figure for cell in cells if (figure := bare_figure(cell, field))]:
                figures[name] = found
    bare = [name for name in figures if match.claims[name].unit is None]
    sizes = [name for name in bare if any(name in each for each in match.alternatives)]
    wrong = list(figures)
    unit = _by_designation(match, wrong, evidence)
    if unit is None:
        wrong = bare
        unit = _by_roundness([figure for name in sizes for figure in figures[name]])
    if unit is None and any(claim.unit == _METRE for claim in match.claims.values()):
        unit, wrong = _METRE, [name for name in bare if max(figures[name]) < _STEP_OF_SIZES / 10]
    if unit and wrong:
        columns = [match.claims[name].heading for name in wrong]
        options = " ".join(
            option_for(each, headings, name, unit.symbol) for each, name in zip(columns, wrong, strict=True)
        )
        read_as = (match.claims[wrong[0]].unit or kind.fields[wrong[0]].unit).symbol
        yield (
            f"the lengths in {headers_listed(columns)} seem to be in {_NAMES.get(unit.symbol, unit.symbol)}, "
            f"not {read_as}, so nothing was checked. If they are, add {options}; "
            f"if not, give :{read_as} in those options"
        )


def _by_designation(match: Match, names: Sequence[str], evidence: Evidence) -> Unit | None:
    """The unit in which the figures are those that the designations give."""
    designation = match.claims.get(match.kind.designation.name) if match.kind.designation else None
    for name in names if designation else ():
        assert designation is not None
        claim, field = match.claims[name], match.kind.fields[name]
        rows = evidence.stated(designation.heading, claim.heading, match.kind, field)
        # In a few rows, a factor of ten is more likely a slip of the decimal point.
        for unit in units_of(LENGTH) if len(rows) >= _ENOUGH_ROWS else (field.unit, _METRE, INCH):
            agreed = sum(any(each.agrees(unit) for each in row) for row in rows)
            if rows and unit != (claim.unit or field.unit) and agreed >= _MOST * len(rows):
                return unit
    return None


def _by_roundness(figures: Sequence[float]) -> Unit | None:
    """The unit in which the sizes are whole or half millimetres, if as they stand they are not."""

    def round_share(scale: float) -> float:
        steps = [figure * scale / _STEP_OF_SIZES for figure in figures]
        return sum(
            round(step) > 0 and abs(step - round(step)) * _STEP_OF_SIZES <= _ROUNDING for step in steps
        ) / len(steps)

    if len(figures) < _ENOUGH_FIGURES or round_share(1) > _FEW:
        return None
    units = (_METRE, INCH) if median(figures) < 1 else (INCH,)
    return next(
        (unit for unit in sorted(units, key=lambda unit: unit.scale) if round_share(unit.scale) >= _MOST),
        None,
    )
