"""The limit deviations of an ISO 286 tolerance class, such as H7 or g6."""

import re
from functools import cached_property

from verifier.problems import UnreadableError, quoted
from verifier.quantities.display import show_number
from verifier.tables.table import TableSource

_CLASS = re.compile(r"([a-z]{1,2}|[A-Z]{1,2}|Js)([0-9]{1,2})")


class ToleranceClasses:
    def __init__(self, tables: TableSource) -> None:
        self._tables = tables

    @cached_property
    def letters(self) -> list[str]:
        """The shafts' fundamental deviations, from the loosest to the tightest."""
        names = [re.split("[0-9]", name)[0] for name in self._tables("iso286.deviations").columns]
        found = [name for name in dict.fromkeys(names) if name.islower() and name != "size"]
        return [*found[: found.index("j")], "js", *found[found.index("j") :]]

    def deviations(self, size: float, iso_class: str) -> tuple[float, float]:
        """The lower and the upper deviation, in mm."""
        found = _CLASS.fullmatch(iso_class)
        if found is None or found[1].lower() not in self.letters:
            raise UnreadableError(f"{quoted(iso_class)} is not an ISO 286 tolerance class")
        letters, grade = found[1], int(found[2])
        try:
            width = self._cell("grades", size, f"IT{found[2]}")
            if letters.lower() == "js":
                return -width / 2, width / 2
            clearance_side = self.letters.index(letters.lower()) < self.letters.index("js")
            if letters.islower():
                deviation = self._shaft(size, letters, grade)
            elif clearance_side:
                deviation = -self._shaft(size, letters.lower(), grade)
            else:
                deviation = self._tight_hole(size, letters, grade)
        except LookupError:
            raise UnreadableError(
                f"our ISO 286 tables have no class {iso_class} at {show_number(size)} mm"
            ) from None
        is_upper = clearance_side == letters.islower()
        return (deviation - width, deviation) if is_upper else (deviation, deviation + width)

    def _cell(self, table: str, size: float, column: str) -> float:
        row = self._tables(f"iso286.{table}").find(["size"], [size])
        value = row.values[column] if row else None
        if value is None:
            raise LookupError(column)
        return float(value)

    def _column(self, letters: str, grade: int) -> str | None:
        """The column for a class whose deviation depends on the grade: j5_j6, j7, k4_to_k7."""
        for name in self._tables("iso286.deviations").columns:
            grades = [int(digits) for digits in re.findall(rf"(?:^|_){letters}([0-9]+)", name)]
            if grades and grades[0] <= grade <= grades[-1]:
                return name
        return None

    def _shaft(self, size: float, letters: str, grade: int) -> float:
        column = self._column(letters, grade)
        if letters == "k" and column is None:
            return 0.0
        return self._cell("deviations", size, column or letters)

    def _tight_hole(self, size: float, letters: str, grade: int) -> float:
        """The upper deviation of holes J to ZC."""
        if exception := self._tables("iso286.exceptions").find(
            ["class", "size"], [f"{letters}{grade}", size]
        ):
            return float(exception.values["upper"] or 0)
        if letters == "J":
            return self._cell("deviations", size, f"J{grade}")
        step = self._tables("iso286.hole_steps").find(["letters", "size"], [letters, size])
        if step and grade <= float(step.values["up_to_grade"] or 0):
            delta = self._cell("grades", size, f"IT{grade}") - self._cell("grades", size, f"IT{grade - 1}")
            return delta - self._cell("deviations", size, str(step.values["shaft_column"]))
        if step and step.values["upper_above_grade"] is not None:
            return float(step.values["upper_above_grade"])
        return -self._shaft(size, letters.lower(), grade)
