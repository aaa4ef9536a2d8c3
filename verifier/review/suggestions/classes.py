"""The ISO 286 classes that would pass in place of a field's limits."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from verifier.notation.iso286 import ToleranceClasses
from verifier.problems import UnreadableError
from verifier.quantities.display import show_number
from verifier.review.suggestions.trials import ALL_DIGITS, Change, Suggestion, Trials

_GRADES = range(5, 12)
_NEAREST = 4


def passing_classes(
    name: str, trials: Trials, classes: ToleranceClasses, *, is_hole: bool
) -> list[Suggestion]:
    """Those nearest to the limits that the field has."""
    values = trials.part.values
    if name not in values or values.get(f"{name}.has_nominal") is False:
        return []
    size = float(values[name])
    lower, upper = (float(values.get(f"{name}.{end}", size)) - size for end in ("lower", "upper"))
    limits = dict(_limits(size, classes, is_hole))
    nearest = sorted(
        limits, key=lambda each: round(abs(limits[each][0] - lower) + abs(limits[each][1] - upper), 9)
    )
    texts = (f"{show_number(size, ALL_DIGITS)} {each}" for each in nearest)
    return list(
        islice(
            filter(None, (trials.verified(f"{name} {text}", [Change(name, text)]) for text in texts)),
            _NEAREST,
        )
    )


def _limits(
    size: float, classes: ToleranceClasses, is_hole: bool
) -> Iterator[tuple[str, tuple[float, float]]]:
    for letters in classes.letters:
        for grade in _GRADES:
            name = f"{letters.upper() if is_hole else letters}{grade}"
            with suppress(UnreadableError):
                yield name, classes.deviations(size, name)
