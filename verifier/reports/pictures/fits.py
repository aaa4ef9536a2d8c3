"""A fit: the tolerance zones of shaft and bore, and their clearance against the permitted one."""

from verifier.engine.explanation import Check
from verifier.engine.results import Verdict
from verifier.quantities.display import show, show_number, show_range
from verifier.quantities.resolution import less
from verifier.quantities.units import unit_named
from verifier.reports.palette import INK, INKS, QUIET
from verifier.reports.pictures.canvas import DASHED, WIDTH, Canvas, Figure, Scale, apart
from verifier.reports.pictures.margin import PERMITTED, draw_margin, tone_of
from verifier.reports.pictures.subject import Subject

_CLEARANCES = {
    "iso12129.clearance": "By ISO 12129-1",
    "iso12129.required-clearance": "As the design requires",
    "iso286.clearance": "As the design requires",
    "iso286.operating-clearance": "In operation",
    "iso3548.oil-clearance": "As the design requires",
}
_MICROMETRE = unit_named("µm")
_HEIGHT = 200
_BORE, _SHAFT, _ZONE = 132, 262, 52


def tolerance_zones(subject: Subject) -> Figure | None:
    bore = _stated_limits(subject, "bore")
    shaft = _stated_limits(subject, "shaft") or subject.limits("iso12129", "shaft_limits")
    size = subject.number("iso12129", "D") or subject.stated("bore")
    if not bore or not shaft or not size:
        return None
    zones = {
        name: [_MICROMETRE.from_base(limit - size) for limit in limits]
        for name, limits in (("Bore", bore), ("Shaft", shaft))
    }
    tabulated = next(iter(_ranges(subject, "iso12129.shaft-deviations")), None)
    wanted = [end for end in (tabulated.least, tabulated.most) if end is not None] if tabulated else []
    y = Scale.around([0, *zones["Bore"], *zones["Shaft"], *wanted], _HEIGHT - 26, 8)
    nominal = f"Ø{show(size, unit_named('mm'), 7)}"

    canvas = Canvas(WIDTH, _HEIGHT)
    canvas.line((4, y(0)), (WIDTH - 4, y(0)), QUIET)
    canvas.text((4, y(0) - 10), nominal, colour=QUIET)
    if wanted:
        green = INKS[Verdict.PASS]
        canvas.box(
            (_SHAFT - 8, y(wanted[0])), (_SHAFT + _ZONE + 8, y(wanted[1])), PERMITTED, green, dash=DASHED
        )
        _draw_deviations(canvas, wanted, y, (_SHAFT - 8, _SHAFT - 22), green)
    for name, left, fill, leader in (
        ("Bore", _BORE, "#dfe4ea", (_BORE, _BORE - 14)),
        ("Shaft", _SHAFT, "#9aa5b3", (_SHAFT + _ZONE, _SHAFT + _ZONE + 22)),
    ):
        lower, upper = zones[name]
        canvas.box((left, y(upper)), (left + _ZONE, y(lower)), fill, INK, 1.2)
        iso_class = subject.part.values.get(f"{name.lower()}.iso_class", "")
        canvas.text((left + _ZONE / 2, _HEIGHT - 10), f"{name} {iso_class}".strip(), "middle", bold=True)
        _draw_deviations(canvas, zones[name], y, leader, INK)
    canvas.text((4, _HEIGHT - 10), "in µm", colour=QUIET)
    caption = (
        f"Deviations from {nominal}: bore {show_range(bore[0] - size, bore[1] - size, _MICROMETRE)}, "
        f"shaft {show_range(shaft[0] - size, shaft[1] - size, _MICROMETRE)}."
    )
    if tabulated:
        caption += f" The dashed zone is the standard's for the shaft, {tabulated.limit_text}."
    return Figure("Tolerance zones", caption, canvas.svg("Tolerance zones of bore and shaft, in µm"))


def _draw_deviations(
    canvas: Canvas, zone: list[float], y: Scale, leader: tuple[float, float], colour: str
) -> None:
    """`leader` runs from the zone's edge to the figures, which cover the zero line where they meet it."""
    (edge, end), (lower, upper) = leader, zone
    side = 1 if end > edge else -1
    for place, deviation in zip(apart(y(upper), y(lower)), (upper, lower), strict=True):
        figure = f"{'+' if less(0, deviation) else ''}{show_number(deviation)}"
        canvas.box((end, place - 6), (end + side * (7 + 7 * len(figure)), place + 6), "#fff")
        canvas.line((edge, y(deviation)), (end, place), colour, 0.6)
        canvas.text((end + side * 3, place), figure, "start" if side > 0 else "end", colour)


def clearances(subject: Subject) -> Figure | None:
    bands = [(title, check) for rule, title in _CLEARANCES.items() for check in _ranges(subject, rule)]
    if not bands:
        return None
    ends = [
        end for _, each in bands for end in (each.low, each.high, each.least, each.most) if end is not None
    ]
    x, axis = Scale.around(ends, 14, WIDTH - 14, 0.15), 74 * len(bands) + 8
    canvas = Canvas(WIDTH, axis + 40)
    for tick in x.ticks():
        canvas.line((x(tick), axis), (x(tick), axis + 4), QUIET)
        canvas.text((x(tick), axis + 13), show_number(tick), "middle", QUIET)
    canvas.line((x.start, axis), (x.end, axis), QUIET)
    for number, (title, check) in enumerate(bands):
        top = 74 * number + 10
        canvas.text((x.start, top), title, bold=True)
        canvas.text((x.end, top), f"permitted {check.limit_text}", "end", QUIET)
        draw_margin(canvas, check, x, top + 28, 11)
        middle = x(((check.low or 0) + (check.high or 0)) / 2)
        canvas.text(
            (min(max(middle, 70), WIDTH - 70), top + 52),
            check.value_text,
            "middle",
            INKS[tone_of(check)],
            bold=True,
        )
    meaning = "; negative is interference" if min(ends) < 0 else ""
    canvas.text((WIDTH / 2, axis + 30), f"Clearance in {bands[0][1].unit}{meaning}", "middle", QUIET)
    findings = " ".join(f"{title}: {check.finding}." for title, check in bands)
    caption = f"The bar is the worst-case clearance, and the band what is permitted. {findings}"
    return Figure("Clearance", caption, canvas.svg("Clearance against the permitted range"))


def _stated_limits(subject: Subject, field: str) -> tuple[float, float] | None:
    lower, upper = subject.stated(f"{field}.lower"), subject.stated(f"{field}.upper")
    return None if lower is None or upper is None else (lower, upper)


def _ranges(subject: Subject, rule: str) -> list[Check]:
    return [each for each in subject.checks(rule) if each.least is not None and each.most is not None]
