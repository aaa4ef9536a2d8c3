"""Why a rule gave its verdict, in words and figures that every report can show."""

from dataclasses import dataclass

from verifier.problems import Location


@dataclass(frozen=True, slots=True)
class Check:
    """One comparison of a requirement.

    `formula` is "Fr ≤ 0.55 × Fa", `numbers` "70 kN ≤ 0.55 × 120 kN", and `finding`
    "70 kN > 66 kN, over by 4 kN". The figures are in `unit`: the value runs from `low` to `high` over its
    tolerances, `least` and `most` are its limits, and `margin` is its distance inside the nearer one.
    They are None where they are unknown, or the requirement is no comparison of numbers.
    """

    formula: str
    mandatory: bool
    holds: bool | None
    numbers: str = ""
    finding: str = ""
    unit: str = ""
    low: float | None = None
    high: float | None = None
    least: float | None = None
    most: float | None = None
    margin: float | None = None
    value_text: str = ""
    limit_text: str = ""
    margin_text: str = ""


@dataclass(frozen=True, slots=True)
class Step:
    """A named value: `name = formula = numbers = value`. The middle two are empty if they add nothing."""

    name: str
    description: str
    formula: str
    numbers: str
    value: str
    case: str | None = None


@dataclass(frozen=True, slots=True)
class RowUsed:
    """A table's row, and the cells of it that were read, as (column, value) pairs."""

    table: str
    row: str
    cells: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Explanation:
    """`finding` is the message in its short form for a terminal. `field` is the one at `location`.

    `assumptions` are defaults and stand-ins, `figures` the corrected, doubtful or overridden cells that
    were read, and `remarks` the rule's own notes. `missing` names the absent fields that left it undecided.
    """

    message: str
    location: Location
    finding: str = ""
    field: str | None = None
    hint: str = ""
    remarks: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    steps: tuple[Step, ...] = ()
    rows: tuple[RowUsed, ...] = ()

    @property
    def deciding(self) -> Check | None:
        """The comparison to quote: the first that is broken, or else the one with the least room."""
        measured = [check for check in self.checks if check.margin is not None]
        broken = sorted(
            (check for check in measured if check.holds is False), key=lambda check: not check.mandatory
        )
        return broken[0] if broken else min(measured, key=_room, default=None)


def _room(check: Check) -> float:
    if check.least == check.most:
        return float("inf")
    size = max(
        abs(figure) for figure in (check.low, check.high, check.least, check.most) if figure is not None
    )
    return (check.margin or 0.0) / size if size else 0.0
