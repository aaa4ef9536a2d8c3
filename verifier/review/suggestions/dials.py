"""The ways in which one numeric input can be turned up or down."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum

from verifier.inputs.parts import Entry, Part, Values
from verifier.problems import UnreadableError
from verifier.quantities.display import show_number, with_symbol
from verifier.quantities.numbers import split_quantity
from verifier.quantities.units import Unit
from verifier.review.suggestions.trials import ALL_DIGITS, Change

_DIGITS = 4
_STEPS = [2.0**power / 1024 for power in range(21)]


class Turn(Enum):
    VALUE = "value"
    LOWER = "lower limit"
    UPPER = "upper limit"
    BOTH = "limits"


@dataclass(frozen=True, slots=True)
class Dial:
    """Positions are numbers in `unit`: of the value, or of a limit's deviation from the nominal size."""

    entry: Entry
    case: int | None
    turn: Turn
    stated: Values
    unit: Unit

    @property
    def name(self) -> str:
        return self.entry.field.name

    @property
    def start(self) -> float:
        if self.turn is Turn.VALUE:
            return self.unit.from_base(self._nominal)
        return self._deviations[self.turn is Turn.UPPER]

    @property
    def _nominal(self) -> float:
        return float(self.stated[self.name])

    @property
    def _deviations(self) -> tuple[float, float]:
        lower, upper = (
            float(self.stated[f"{self.name}.{end}"]) - self._nominal for end in ("lower", "upper")
        )
        return lower / self.unit.scale, upper / self.unit.scale

    def _deviations_at(self, position: float) -> tuple[float, float]:
        lower, upper = self._deviations
        moved = {
            Turn.LOWER: (position, upper),
            Turn.UPPER: (lower, position),
            Turn.BOTH: (position, position + upper - lower),
        }
        return moved[self.turn]

    def values(self, position: float) -> Values:
        if self.turn is not Turn.VALUE:
            lower, upper = (self._nominal + each * self.unit.scale for each in self._deviations_at(position))
            return {f"{self.name}.lower": lower, f"{self.name}.upper": upper}
        keys = (self.name, f"{self.name}.lower", f"{self.name}.upper")
        return dict.fromkeys((key for key in keys if key in self.stated), self.unit.to_base(position))

    def admits(self, position: float) -> bool:
        field = self.entry.field
        if (
            self.turn is not Turn.VALUE
            and round(self._deviations_at(position)[1] - self._deviations_at(position)[0], 9) <= 0
        ):
            return False
        numbers = [field.unit.from_base(float(value)) for value in self.values(position).values()]
        least, above = (float(field.schema.get(key, -math.inf)) for key in ("minimum", "exclusiveMinimum"))
        most, below = (float(field.schema.get(key, math.inf)) for key in ("maximum", "exclusiveMaximum"))
        return least <= min(numbers) > above and most >= max(numbers) < below

    def positions(self, direction: int) -> list[float]:
        """Ever larger steps away from the start, as far as the field allows, and then its bound."""
        start, field = self.start, self.entry.field
        if self.turn is not Turn.VALUE:
            width = (
                self._deviations[1] - self._deviations[0]
                or abs(self.unit.from_base(self._nominal)) / 1000
                or 1
            )
            found = [start + direction * width * step for step in _STEPS[5:-2]]
        elif direction < 0 and start > 0 and not self.admits(-start / 1024):
            found = [start / (1 + step) for step in _STEPS]
        else:
            found = [start + direction * (abs(start) or 1) * step for step in _STEPS]
        bound = field.schema.get("maximum" if direction > 0 else "minimum")
        if bound is not None and self.turn is Turn.VALUE:
            found.append(self.unit.from_base(field.unit.to_base(bound)))
        return sorted(
            (each for each in set(found) if (each - start) * direction > 0 and self.admits(each)),
            reverse=direction < 0,
        )

    def step(self, position: float) -> float:
        """The resolution at which a drawing would give this position."""
        if self.entry.field.schema.get("type") == "integer":
            return 1
        if self.turn is not Turn.VALUE:
            return 0.001
        return float(10.0 ** (math.floor(math.log10(abs(position) or 1)) - _DIGITS + 1))

    def text(self, position: float) -> str:
        if self.turn is Turn.VALUE:
            return with_symbol(show_number(position, ALL_DIGITS), self.unit)
        lower, upper = (round(each, 9) for each in self._deviations_at(position))
        nominal = self.unit.from_base(self._nominal)
        if not self.stated[f"{self.name}.has_nominal"]:
            return with_symbol(
                " to ".join(show_number(nominal + each, ALL_DIGITS) for each in (lower, upper)), self.unit
            )
        signed = "/".join(
            ("+" if each > 0 else "") + show_number(each, ALL_DIGITS) for each in (upper, lower)
        )
        return with_symbol(f"{show_number(nominal, ALL_DIGITS)} {signed}", self.unit)

    def change(self, position: float) -> Change:
        return Change(self.name, self.text(position), self.case)


def dials(part: Part, name: str, case: int | None) -> Iterator[Dial]:
    holder = part if case is None else part.cases[case]
    entry, values = holder.entries.get(name), holder.values
    if entry is None or not isinstance(values[name], float):
        return
    if not values.get(f"{name}.has_tolerance"):
        yield Dial(entry, case, Turn.VALUE, values, _typed_unit(entry))
    elif f"{name}.lower" in values:
        # A limit that is moved is no longer that of its class.
        stated = {key: value for key, value in values.items() if key != f"{name}.iso_class"}
        yield from (
            Dial(entry, case, turn, stated, entry.field.unit) for turn in (Turn.LOWER, Turn.UPPER, Turn.BOTH)
        )


def _typed_unit(entry: Entry) -> Unit:
    with suppress(UnreadableError):
        return split_quantity(entry.text, entry.field.unit)[1] or entry.field.unit
    return entry.field.unit
