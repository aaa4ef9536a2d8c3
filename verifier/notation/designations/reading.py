"""One way of reading a name."""

from collections.abc import Mapping
from typing import NamedTuple

from verifier.tables.table import Scalar

Record = Mapping[str, Scalar | None]

# Each allows what those before it do: somewhat wider, a row of bearings, wider, any width, any size.
DEPARTURES = ("sealed_width", "set", "wider", "width", "size")


class Departure(NamedTuple):
    """Which dimensions of a bearing may rightly differ from those of its basic number, and why."""

    what: str
    because: str

    def joined(self, other: "Departure | None") -> "Departure":
        """The one that allows more."""
        if other is None:
            return self
        return max(self, other, key=lambda departure: DEPARTURES.index(departure.what))


class SetAside(NamedTuple):
    """A part that ISO 15 does not cover. Only a radial rolling bearing has a family."""

    reason: str
    family: str


# A named tuple is built several times faster than a frozen dataclass, and libraries hold many names.
class Reading(NamedTuple):
    """A basic number that was recognised, and the text that follows it.

    `doubt` says why the name may be that of some other part.
    """

    basic: str
    prefix: str
    group: str
    family: str
    series_code: str
    series: str
    bore: float
    rest: str
    departure: Departure | None = None
    width_rounding: float = 0.0
    features: frozenset[str] = frozenset()
    doubt: str = ""


def text_in(record: Record, column: str) -> str:
    """A text cell; empty where the table gives none."""
    return str(record[column] or "")


def number_in(record: Record, column: str) -> float:
    """A numeric cell; zero where the table gives none."""
    return float(record[column] or 0)


def departure_in(record: Record) -> Departure | None:
    what = text_in(record, "departs")
    return Departure(what, text_in(record, "because")) if what else None
