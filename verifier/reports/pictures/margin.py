"""The margin bar: a value against its limits."""

from verifier.engine.explanation import Check
from verifier.engine.results import Verdict
from verifier.reports.palette import INK, INKS, LINE
from verifier.reports.pictures.canvas import Canvas, Point, Scale

PERMITTED = "#bfe0c9"
_WIDTH, _HEIGHT = 120, 18


def tone_of(check: Check) -> Verdict:
    if check.holds is None:
        return Verdict.UNCHECKED
    return Verdict.PASS if check.holds else Verdict.FAIL if check.mandatory else Verdict.WARN


def margin_bar(check: Check) -> str:
    """With one limit the scale includes zero, so that the margin is seen in proportion."""
    limits = [each for each in (check.least, check.most) if each is not None]
    if check.low is None or check.high is None or not limits:
        return ""
    scale = Scale.around(
        [check.low, check.high, *limits, *([0.0] if len(limits) == 1 else [])], 0, _WIDTH, 0.15
    )
    canvas = Canvas(_WIDTH, _HEIGHT)
    draw_margin(canvas, check, scale, _HEIGHT / 2, 5)
    return canvas.svg(f"{check.value_text} against the limit {check.limit_text}")


def draw_margin(canvas: Canvas, check: Check, scale: Scale, middle: float, half: float) -> None:
    """The permitted range as a band between ticks, and on it the value: a dot, or a bar if it has limits."""
    assert check.low is not None
    assert check.high is not None

    def corners(left: float, right: float, reach: float) -> tuple[Point, Point]:
        return (left, middle - reach), (right, middle + reach)

    least = scale.start if check.least is None else scale(check.least)
    most = scale.end if check.most is None else scale(check.most)
    canvas.line((scale.start, middle), (scale.end, middle), LINE, 2)
    canvas.box(*corners(least, max(least, most), half), PERMITTED)
    for limit in dict.fromkeys((check.least, check.most)):
        if limit is not None:
            canvas.line(*corners(scale(limit), scale(limit), half + 3), INK, 1.2)
    low, high, colour = scale(check.low), scale(check.high), INKS[tone_of(check)]
    if high - low < 4:
        canvas.circle(((low + high) / 2, middle), 4, colour, "#fff")
    else:
        canvas.box(*corners(low, high, half / 2), colour)
