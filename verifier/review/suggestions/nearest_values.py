"""Finds the nearest value of one numeric input at which a part passes, from the rules alone.

The values that pass may be a narrow window or a single figure, which a scan would miss. So the search also
tries each position at which a comparison in the way changes sides.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from verifier.engine.evaluation import Evaluation
from verifier.engine.judging import places
from verifier.engine.trail import walk
from verifier.language.nodes import Node, Op
from verifier.quantities.dimensions import TEMPERATURE
from verifier.review.suggestions.dials import Dial, Turn, dials
from verifier.review.suggestions.trials import Suggestion, Trials, with_values

_MOST_COMPARISONS = 24
_HALVINGS = 60
_REACH = 1000
_FINER_STEPS = (1, 0.1, 0.01, 0.001)


def nearest_values(trials: Trials) -> Iterator[Suggestion]:
    """For each stated number on which every failure depends. Those that the findings point at come first."""
    whole = Evaluation(trials.part)
    for rule in trials.rules:
        for at in places(rule, whole):
            at.value(rule.outcome)
    read = trials.inputs_of_failures()
    inputs = [each for each in (read[0] if read else ()) if all(each in others for others in read)]
    # To ask for less is the last resort.
    inputs.sort(key=lambda each: (each[0].startswith("required"), each[0] not in trials.culprits))
    for name, case in inputs:
        for dial in dials(trials.part, name, case):
            search = _Search(trials, dial, whole)
            found = (each for direction in (-1, 1) if (each := search.towards(direction)))
            if nearest := min(found, key=lambda each: each[0], default=None):
                yield nearest[1]
                # Both limits need not move where one is enough.
                if dial.turn is not Turn.VALUE:
                    break


class _Search:
    def __init__(self, trials: Trials, dial: Dial, whole: Evaluation) -> None:
        self._trials, self._dial = trials, dial
        self._dependent: dict[Node, bool] = {}
        self._rules = [rule for rule in trials.rules if self._depends(rule.outcome)]
        self._unaffected = whole.knowing(lambda node: not self._depends(node))
        part = trials.part
        self._part = replace(part, values=dial.stated) if dial.case is None else part
        self._evaluations: dict[float, Evaluation] = {}

    def towards(self, direction: int) -> tuple[float, Suggestion] | None:
        """The distance to the nearest passing position on this side, and the suggestion."""
        dial = self._dial
        grid = [dial.start, *dial.positions(direction)]
        points = sorted({*grid, *self._turning_points(grid)}, reverse=direction < 0)
        first = next((place for place, point in enumerate(points) if place and self._passes(point)), None)
        if first is None:
            return None
        near = self._edge(points[first], points[first - 1])
        # No load or no speed at all is seldom a design.
        if near is None or (dial.turn is Turn.VALUE and 0 <= near < dial.start / _REACH):
            return None
        words = (
            f"{dial.name} {dial.text(near)}"
            if dial.turn is not Turn.VALUE
            else self._span(near, points[first:], direction)
        )
        case = None if dial.case is None else self._part.cases[dial.case].name
        suggestion = self._trials.verified(f"{words} ({case})" if case else words, [dial.change(near)])
        return (abs(near - dial.start), suggestion) if suggestion else None

    def _span(self, near: float, beyond: list[float], direction: int) -> str:
        """The passing range that starts at `near`, in words."""
        dial = self._dial
        far = None
        for inside, outside in pairwise([near, *(each for each in beyond if (each - near) * direction > 0)]):
            if not self._passes(outside):
                far = self._edge(inside, outside, near)
                break
        if far == near:
            return f"{dial.name} {dial.text(near)}"
        if far is not None and far < 0 < near and dial.unit.dimension != TEMPERATURE:
            far = 0.0
        near_word, far_word = ("at least", "at most")[::direction]
        other_end = "" if far is None else f", and {far_word} {dial.text(far)}"
        return f"{dial.name} {near_word} {dial.text(near)}{other_end}"

    def _edge(self, inside: float, outside: float, fallback: float | None = None) -> float | None:
        """The last round position that passes, on the way from one that does to one that does not."""
        dial, last = self._dial, inside
        while abs(outside - last) > dial.step(max(abs(last), abs(outside))) / 4 and (
            middle := (last + outside) / 2
        ) not in (last, outside):
            last, outside = (middle, outside) if self._passes(middle) else (last, middle)
        for finer in _FINER_STEPS:
            step = dial.step(last) * finer
            lattice = [float(f"{(math.floor(last / step) + offset) * step:.12g}") for offset in (-1, 0, 1, 2)]
            for position in sorted(lattice, reverse=outside > last):
                if dial.admits(position) and self._passes(position):
                    return position
        return fallback

    def _turning_points(self, grid: list[float]) -> Iterator[float]:
        """Where each comparison in the way changes sides. Each such place may show a further obstacle."""
        seen: set[tuple[Node, int | None]] = set()
        waiting = [grid[0]]
        while waiting and len(seen) < _MOST_COMPARISONS:
            obstacle = next(self._trials.obstacles(self._at(waiting.pop(0)), self._rules), None)
            for node, at in walk([(obstacle[0].outcome, obstacle[1])]) if obstacle else ():
                key = (node, at.cases.index(at) if at.whole else None)
                if node.op in (Op.AT_MOST, Op.LESS) and self._depends(node) and key not in seen:
                    seen.add(key)
                    roots = list(_roots(self._difference(*key), grid))
                    waiting += roots
                    for root in roots:
                        beside = (root + side * self._dial.step(root) / 2 for side in (-1, 0, 1))
                        yield from (
                            each
                            for each in beside
                            if (each - grid[0]) * (grid[-1] - grid[0]) > 0 and self._dial.admits(each)
                        )

    def _difference(self, comparison: Node, case: int | None) -> Callable[[float], float | None]:
        def difference(position: float) -> float | None:
            whole = self._at(position)
            a, b = map((whole if case is None else whole.cases[case]).value, comparison.operands)
            return None if a is None or b is None else float(a - b)

        return difference

    def _at(self, position: float) -> Evaluation:
        if position not in self._evaluations:
            part = with_values(self._part, self._dial.case, self._dial.values(position))
            self._evaluations[position] = self._unaffected.varied(part)
        return self._evaluations[position]

    def _passes(self, position: float) -> bool:
        return next(self._trials.obstacles(self._at(position), self._rules), None) is None

    def _depends(self, node: Node) -> bool:
        if node not in self._dependent:
            reads = node.op in (Op.INPUT, Op.GIVEN) and node.data.partition(".")[0] == self._dial.name
            self._dependent[node] = reads or any(map(self._depends, node.operands))
        return self._dependent[node]


def _roots(function: Callable[[float], float | None], grid: list[float]) -> Iterator[float]:
    """By false position, which is exact at once for a straight line, and by halving in between."""
    for (a, at_a), (b, at_b) in pairwise((position, function(position)) for position in grid):
        if at_a is None or at_b is None or at_a * at_b >= 0:
            continue
        scale, middle = max(abs(at_a), abs(at_b)), a
        for turn in range(_HALVINGS):
            middle = (a + b) / 2 if turn % 2 else a + (b - a) * at_a / (at_a - at_b)
            value = function(middle)
            if value is None or abs(value) <= 1e-11 * scale or abs(b - a) <= 1e-7 * abs(middle):
                break
            a, at_a, b, at_b = (middle, value, b, at_b) if value * at_a > 0 else (a, at_a, middle, value)
        yield middle
