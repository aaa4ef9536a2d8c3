"""Draws SVG that a browser and Typst show alike: shapes and text with plain attributes, no ids, no styles."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from html import escape

from verifier.quantities.resolution import equal
from verifier.reports.palette import INK
from verifier.reports.terminal import printable

WIDTH = 380
DASHED = "5 3"

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Figure:
    """The caption says in words what the picture shows."""

    title: str
    caption: str
    svg: str


@dataclass(frozen=True, slots=True)
class Scale:
    """Maps the values from `low` to `high` on the positions from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    @classmethod
    def around(cls, values: Iterable[float], start: float, end: float, room: float = 0.1) -> Scale:
        """Values that count as equal fall on one spot, whatever their rounding errors."""
        figures = list(values)
        low, high = min(figures), max(figures)
        spare = (abs(high) + 1) if equal(low, high) else (high - low) * room
        return cls(low - spare, high + spare, start, end)

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self, most: int = 6) -> list[float]:
        least_step = (self.high - self.low) / most
        decade = 10.0 ** math.floor(math.log10(least_step))
        step = next(each * decade for each in (1, 2, 5, 10, 20) if each * decade >= least_step)
        return [each * step for each in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self._size = (width, height)
        self._elements: list[str] = []

    def line(self, start: Point, end: Point, colour: str = INK, width: float = 1, dash: str = "") -> None:
        self._add(
            "path", d=f"M{_points([start, end])}", stroke=colour, stroke_width=width, stroke_dasharray=dash
        )

    def polygon(
        self, corners: Iterable[Point], fill: str, colour: str = "", width: float = 1, dash: str = ""
    ) -> None:
        path = f"M{_points(corners)}z"
        self._add("path", d=path, fill=fill, stroke=colour, stroke_width=width, stroke_dasharray=dash)

    def box(
        self, corner: Point, opposite: Point, fill: str, colour: str = "", width: float = 1, dash: str = ""
    ) -> None:
        (left, top), (right, bottom) = corner, opposite
        self.polygon([corner, (right, top), opposite, (left, bottom)], fill, colour, width, dash)

    def circle(self, centre: Point, radius: float, fill: str, colour: str = "") -> None:
        self._add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=colour)

    def text(
        self, at: Point, text: str, anchor: str = "start", colour: str = INK, *, bold: bool = False
    ) -> None:
        """`at` is half way up the digits."""
        weight = "bold" if bold else ""
        self._add("text", text, x=at[0], y=at[1] + 4.5, fill=colour, text_anchor=anchor, font_weight=weight)

    def svg(self, label: str) -> str:
        width, height = self._size
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-size="13" '
            f'role="img" aria-label="{escape(printable(label))}">{"".join(self._elements)}</svg>'
        )

    def _add(self, tag: str, text: str = "", /, **attributes: float | str) -> None:
        pairs = "".join(
            f' {name.replace("_", "-")}="{value if isinstance(value, str) else _number(value)}"'
            for name, value in attributes.items()
            if value != ""
        )
        self._elements.append(
            f"<{tag}{pairs}>{escape(printable(text))}</{tag}>" if text else f"<{tag}{pairs}/>"
        )


def apart(upper: float, lower: float, gap: float = 14) -> tuple[float, float]:
    """Two positions, moved away from their middle until labels at them do not touch."""
    push = max(0, gap - (lower - upper)) / 2
    return upper - push, lower + push


def _number(value: float) -> str:
    return f"{round(value, 1):g}"


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)
