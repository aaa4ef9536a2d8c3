"""A thrust bearing's load cases in the plane of axial and radial load, with the permitted region."""

from dataclasses import dataclass
from itertools import pairwise

from verifier.engine.evaluation import Evaluation
from verifier.engine.results import VERDICTS, Verdict
from verifier.problems import listed
from verifier.quantities.display import show_number
from verifier.quantities.units import unit_named
from verifier.reports.palette import INK, INKS, LINE, QUIET, TINTS
from verifier.reports.pictures.canvas import WIDTH, Canvas, Figure, Point, Scale
from verifier.reports.pictures.subject import Subject

_SOURCE = "skf-thrust"
_RATIO, _STATIC, _MINIMUM = (f"{_SOURCE}.{name}" for name in ("load-ratio", "static-safety", "minimum-load"))
_KILONEWTON = unit_named("kN")
_BEYOND = (Verdict.FAIL, Verdict.WARN)
_HEIGHT = 250
_CASES_NAMED = 12


@dataclass(frozen=True, slots=True)
class _Case:
    """Loads are in kN. `minimum` is the least axial load at its radial load and speed."""

    number: int
    axial: float
    radial: float
    minimum: float | None
    tone: Verdict


def load_plane(subject: Subject) -> Figure | None:
    places = subject.whole.cases if subject.results(_RATIO) else []
    cases = [case for number, at in enumerate(places, 1) if (case := _case(subject, number, at))]
    slopes = (
        (_KILONEWTON.from_base(unit_named(check.unit).to_base(check.most)) / case.axial, check.formula)
        for case in cases
        for check in subject.checks(_RATIO, places[case.number - 1])
        if check.most and case.axial
    )
    slope, formula = next(slopes, (0.0, ""))
    if not slope:
        return None
    right = 1.2 * max(max(case.axial, case.minimum or 0) for case in cases)
    top = max(1.3 * max(case.radial for case in cases), 0.6 * slope * right)
    x, y = Scale(0, right, 52, WIDTH - 14), Scale(0, top, _HEIGHT - 42, 26)

    region = _cut([(0, 0), (right, 0), (right, top), (0, top)], -slope, 1, 0)
    bounds = formula
    if (static := _static_limit(subject)) and (cut := _cut(region, 1, static[0], static[1])) != region:
        region, bounds = cut, f"{formula} and {static[2]}"
    canvas = Canvas(WIDTH, _HEIGHT)
    canvas.polygon([(x(a), y(r)) for a, r in region], TINTS[Verdict.PASS])
    _draw_axes(canvas, x, y)
    for start, end in pairwise([*region, region[0]]):
        if start[0] != end[0] and start[1] != end[1]:
            canvas.line((x(start[0]), y(start[1])), (x(end[0]), y(end[1])), INKS[Verdict.PASS], 1.3)
    canvas.text((x.end, 10), f"shaded: {bounds}", "end", INKS[Verdict.PASS])
    _draw_cases(canvas, cases, x, y)
    return Figure("Load cases", _caption(cases, bounds), canvas.svg("Load cases in the Fa-Fr plane"))


def _case(subject: Subject, number: int, at: Evaluation) -> _Case | None:
    axial, radial = subject.number(_SOURCE, "Fa", at), subject.stated("radial_load", at)
    if axial is None or radial is None:
        return None
    minimum = subject.number(_SOURCE, "Fam", at) if any(subject.checks(_MINIMUM, at)) else None
    outcomes = (
        result.outcome for rule in (_RATIO, _STATIC, _MINIMUM) for result in subject.results(rule, at)
    )
    tones = {VERDICTS[outcome] for outcome in outcomes}
    tone = next((each for each in (*_BEYOND, Verdict.UNCHECKED) if each in tones), Verdict.PASS)
    in_kn = _KILONEWTON.from_base
    return _Case(number, in_kn(axial), in_kn(radial), None if minimum is None else in_kn(minimum), tone)


def _static_limit(subject: Subject) -> tuple[float, float, str] | None:
    """The radial factor of the static load, the most that this load may be, and the limit in words."""
    rating, factor = subject.number(_SOURCE, "C0"), subject.number(_SOURCE, "X0", subject.whole.cases[0])
    safety = max((check.least or 0 for check in subject.checks(_STATIC)), default=0)
    if not rating or not factor or not safety:
        return None
    return factor, _KILONEWTON.from_base(rating / safety), f"s0 ≥ {show_number(safety)}"


def _cut(corners: list[Point], a: float, b: float, most: float) -> list[Point]:
    """The part of a convex polygon in which a·x + b·y is at most `most`."""
    kept = []
    for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
        before, after = (a * x + b * y - most for x, y in (start, end))
        if before <= 0:
            kept.append(start)
        if before * after < 0:
            share = before / (before - after)
            kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
    return kept


def _draw_axes(canvas: Canvas, x: Scale, y: Scale) -> None:
    for tick in x.ticks():
        canvas.line((x(tick), y.start), (x(tick), y.start + 4), QUIET)
        canvas.text((x(tick), y.start + 17), show_number(tick), "middle", QUIET)
    for tick in y.ticks(5):
        canvas.line((x.start - 4, y(tick)), (x.end, y(tick)), LINE, 0.5)
        canvas.text((x.start - 11, y(tick)), show_number(tick), "end", QUIET)
    canvas.line((x.start, y.start), (x.end, y.start), QUIET)
    canvas.line((x.start, y.start), (x.start, y.end), QUIET)
    canvas.text((4, 10), "Fr in kN", colour=QUIET)
    canvas.text((x.end, _HEIGHT - 9), "Fa in kN", "end", QUIET)


def _draw_cases(canvas: Canvas, cases: list[_Case], x: Scale, y: Scale) -> None:
    for case in cases:
        if case.minimum is not None:
            least, level = x(case.minimum), y(case.radial)
            canvas.line((least, level), (x(case.axial), level), QUIET, 0.8, "1.5 2.5")
            canvas.line((least, level - 6), (least, level + 6), INK, 1.5)
    labels: list[Point] = []
    for case in sorted(cases, key=lambda case: case.tone is not Verdict.PASS):
        left, level, colour = x(case.axial), y(case.radial), INKS[case.tone]
        if case.tone is Verdict.PASS:
            canvas.circle((left, level), 4.5, colour, "#fff")
        elif case.tone is Verdict.UNCHECKED:
            canvas.circle((left, level), 4, "#fff", colour)
        else:
            canvas.line((left - 4.5, level - 4.5), (left + 4.5, level + 4.5), colour, 2.4)
            canvas.line((left - 4.5, level + 4.5), (left + 4.5, level - 4.5), colour, 2.4)
        free = (
            place
            for place in (
                (left, level - 14),
                (left + 13, level - 12),
                (left - 13, level - 12),
                (left, level - 27),
            )
            if all(abs(place[0] - x0) > 11 or abs(place[1] - y0) > 11 for x0, y0 in labels)
        )
        if place := next(free, None):
            labels.append(place)
            canvas.text(place, str(case.number), "middle", colour, bold=True)


def _caption(cases: list[_Case], bounds: str) -> str:
    caption = f"The shaded region is where {bounds}. The numbers are those of the load cases."
    if any(case.minimum is not None for case in cases):
        caption += " Each case must also lie to the right of its tick, the minimum axial load at its speed."
    for tones, meaning in (
        (_BEYOND, "A cross marks a case beyond a limit"),
        ((Verdict.UNCHECKED,), "A ring marks a case with a limit unchecked"),
    ):
        if marked := [str(case.number) for case in cases if case.tone in tones]:
            caption += (
                f" {meaning}: {listed(marked) if len(marked) <= _CASES_NAMED else f'{len(marked)} cases'}."
            )
    return caption
