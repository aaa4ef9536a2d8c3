"""A radial bearing's section, to scale, over the ISO 15 size that it is held against or is nearest to."""

from typing import NamedTuple

from verifier.engine.phrases import distance
from verifier.engine.results import Verdict
from verifier.quantities.display import show_number
from verifier.quantities.resolution import equal
from verifier.reports.palette import INK, INKS, LINE, PANEL, QUIET
from verifier.reports.pictures.canvas import DASHED, WIDTH, Canvas, Figure, Point, Scale, apart
from verifier.reports.pictures.subject import Subject

_HEIGHT = 230
_ROOM = (130, 130)
_PLAN = INKS[Verdict.UNCHECKED]
_STEEL = "#c3cad3"


class _Size(NamedTuple):
    """In mm, and named as the table's columns are."""

    d: float
    D: float
    B: float

    def __str__(self) -> str:
        return f"{' × '.join(show_number(each, 7) for each in self)} mm"


def ring_section(subject: Subject) -> Figure | None:
    stated = _size(*(subject.stated(field) for field in ("bore", "outside_diameter", "width")))
    if not stated or not subject.results("iso15.boundary-dimensions"):
        return None
    held_against = subject.row("iso15", "size")
    row = held_against or min(
        subject.catalog.table("iso15.sizes").rows,
        key=lambda row: sum(map(distance, map(row.values.get, _Size._fields), stated)),
    )
    plan = _size(*(row.values[column] for column in _Size._fields))
    if not plan:
        return None
    canvas = Canvas(WIDTH, _HEIGHT)
    _draw(canvas, stated, plan)
    differences = ", ".join(
        f"{name} by {'+' if own > planned else ''}{show_number(own - planned)} mm"
        for name, own, planned in zip(_Size._fields, stated, plan, strict=True)
        if not equal(own, planned)
    )
    agreement = f"They differ: {differences}." if differences else "They agree."
    caption = (
        f"The stated {stated} over the {'' if held_against else 'nearest '}ISO 15 size, {plan} in dimension "
        f"series {row.values['series']} (dashed). {agreement} "
        "The outlines are to scale; the rings are only a sketch."
    )
    return Figure("Section", caption, canvas.svg("Section of the bearing over its ISO 15 size"))


def _size(*figures: object) -> _Size | None:
    numbers = [each for each in figures if isinstance(each, float) and each > 0]
    return _Size(*numbers) if len(numbers) == len(figures) and numbers[1] > numbers[0] else None


def _draw(canvas: Canvas, stated: _Size, plan: _Size) -> None:
    inner, outer = min(stated.d, plan.d) / 2, max(stated.D, plan.D) / 2
    zoom = min(_ROOM[0] / max(stated.B, plan.B), _ROOM[1] / (outer - inner))
    middle, reach = (WIDTH / 2, 112), (outer - inner) * zoom / 2
    y = Scale(inner, outer, middle[1] + reach, middle[1] - reach)

    def outline(size: _Size) -> tuple[Point, Point]:
        return (middle[0] - size.B * zoom / 2, y(size.D / 2)), (middle[0] + size.B * zoom / 2, y(size.d / 2))

    _draw_rings(canvas, *outline(stated))
    canvas.box(*outline(plan), "none", _PLAN, 2, DASHED)
    for size, side, title, colour in ((stated, -1, "Stated", INK), (plan, 1, "ISO 15", _PLAN)):
        (left, top), (right, bottom) = outline(size)
        margin, anchor = middle[0] + side * 92, "end" if side < 0 else "start"
        canvas.text((margin, 10), title, anchor, colour, bold=True)
        labels = {name: f"{name} = {show_number(figure, 7)} mm" for name, figure in size._asdict().items()}
        for name, level, place in zip("Dd", (top, bottom), apart(top, bottom), strict=True):
            canvas.line((left - 3 if side < 0 else right + 3, level), (margin - side * 5, place), QUIET, 0.6)
            canvas.text((margin, place), labels[name], anchor, colour)
        level = middle[1] + side * (reach + 12)
        canvas.line((left, level), (right, level), colour, 0.8)
        for end in (left, right):
            canvas.line((end, level - 3), (end, level + 3), colour, 0.8)
        canvas.text((middle[0], level + side * 11), labels["B"], "middle", colour)
    canvas.line((70, _HEIGHT - 8), (WIDTH - 70, _HEIGHT - 8), LINE, 1.2, "14 3 2 3")
    canvas.text((WIDTH - 64, _HEIGHT - 8), "axis", colour=QUIET)


def _draw_rings(canvas: Canvas, corner: Point, opposite: Point) -> None:
    (left, top), (right, bottom) = corner, opposite
    ring = (bottom - top) * 0.27
    canvas.box(corner, opposite, PANEL, INK)
    canvas.box(corner, (right, top + ring), _STEEL, INK)
    canvas.box((left, bottom - ring), opposite, _STEEL, INK)
    # The upright cross is how a drawing shows a rolling bearing of any type.
    x, y, arm = (left + right) / 2, (top + bottom) / 2, min(right - left, bottom - top) * 0.16
    canvas.line((x - arm, y), (x + arm, y), INK, 1.5)
    canvas.line((x, y - arm), (x, y + arm), INK, 1.5)
