"""Runs a coverage-guided fuzzer on one of our parsers. It needs `pip install atheris`.

Usage: python scripts/fuzz.py TARGET [SECONDS]

Any text must give a sound value or a located error. The fuzzer stops at the first text that does anything
else, or takes ten seconds, and saves it in the temporary folder. The property tests use the same targets.
"""

import gc
import math
import sys
import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from types import FunctionType
from typing import NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from verifier.checking import DesignText, Options, run_check
from verifier.engine.judging import Judge
from verifier.engine.selection import Selection
from verifier.files.toml_nodes import parse_toml
from verifier.files.yaml_nodes import read_yaml
from verifier.inputs.designs import read_design
from verifier.inputs.parts import Part
from verifier.language.outline import outline_of
from verifier.language.parser import parse
from verifier.language.syntax import RuleText, Syntax
from verifier.notation.designations import ATTRIBUTES
from verifier.packs.catalog import Catalog, load_catalog
from verifier.packs.folders import Pack
from verifier.packs.sources import Source
from verifier.problems import InputError, Problem, UnreadableError
from verifier.quantities.numbers import DecimalMark, read_quantity
from verifier.quantities.resolution import at_most
from verifier.quantities.tolerances import ToleranceReader
from verifier.quantities.units import unit_named
from verifier.reports import terminal, text_report
from verifier.review.dates import read_date

SAMPLES = Path(__file__).resolve().parent.parent / "samples"
NAME = "fuzzed"
RULE_HEAD = f"source {NAME}\nuse iso15\nuse skf-thrust as skf\n"


class Target(NamedTuple):
    """`attempt` raises an exception if the parser misbehaves."""

    attempt: Callable[[str], None]
    seeds: list[str]


def quantity(text: str) -> None:
    for symbol in ("mm", "kN", "r/min", "°C", "%"):
        for mark in DecimalMark:
            with suppress(UnreadableError):
                assert math.isfinite(read_quantity(text, unit_named(symbol), mark))


def tolerance(text: str) -> None:
    for mark in DecimalMark:
        with suppress(UnreadableError):
            reader = ToleranceReader(unit_named("mm"), load_catalog().tolerance_classes.deviations, mark)
            size = reader.text(text)
            assert math.isfinite(size.nominal)
            assert size.psi is not None or (
                size.lower is not None and size.upper is not None and at_most(size.lower, size.upper)
            )


def designation(text: str) -> None:
    for numbering in (None, "iso", "gost"):
        attributes = load_catalog().decoder.decode(text, numbering)
        assert attributes.keys() <= ATTRIBUTES.keys()
        assert all(math.isfinite(each) for each in attributes.values() if isinstance(each, float))


def date(text: str) -> None:
    with suppress(UnreadableError):
        assert f"{read_date(text).year:04}" in text


def design(text: str) -> None:
    report = run_check([DesignText(NAME, text)], Options())
    assert report.parts or report.errors
    _located(each for each in report.errors if "no parts were found" not in each.message)
    list(text_report.with_problems(report, 2))


def configuration(text: str) -> None:
    try:
        parse_toml(text, NAME)
    except InputError as error:
        _located(error.problems)


def rules(text: str) -> None:
    """A rule that loads is also run and explained."""
    try:
        catalog = _WithRules(RuleText(NAME, RULE_HEAD + text))
        catalog.check(catalog.packs[1:])
    except InputError as error:
        _located(error.problems)
        return
    for part in map(Judge(catalog, Selection((NAME,))).report, _parts()):
        for result in part.results:
            list(terminal.finding(part, result))
            _ = result.explanation.steps


class _WithRules(Catalog):
    """The built-in pack, which is not read again, and one more rule file."""

    def __init__(self, content: RuleText) -> None:
        builtin = load_catalog()
        super().__init__([*builtin.packs, Pack(Path(), (Path(NAME),))])
        self.rule_files = [*builtin.rule_files, outline_of(content, Syntax(parse(content)))]
        self.sources = builtin.sources | {NAME: Source(NAME, NAME)}
        self._kinds = {name: builtin.kind(name) for name in builtin.kind_names}


@cache
def _parts() -> list[Part]:
    return read_design(read_yaml(SAMPLES / "extruder.design.yaml"), load_catalog()).parts


def _located(problems: Iterable[Problem]) -> None:
    for each in problems:
        assert each.file == NAME, each
        assert each.line, each
        list(terminal.problem(each))


def _rule(kind: str, *statements: str) -> str:
    return "\n  ".join((f'for {kind}\nrule r "R"', 'clause "1"', *statements)) + "\n"


_THRUST = "spherical_roller_thrust_bearing"
_WAIVED = """kind: radial_bearing
designation: &name 6205
width: 16
meta: {<<: {a: *name}}
waivers: [{rule: iso15.boundary-dimensions, reason: r, approved_by: a, expires: 2999-12-31, value: 16}]
"""
TARGETS = {
    "quantities": Target(quantity, ["1.5e3 N", "1 500 min⁻¹", "12,500.5 kN", '1 1/8"', "−20 °F", "Ø0,55 mm"]),
    "tolerances": Target(
        tolerance,
        ["Ø50H7 (+0.025/0)", "25 mm +21/0 µm", "1 in ±0.001", "200 PSI 1,12", "0.5 to 1.5", "25.02/24.98"],
    ),
    "designations": Target(
        designation, ["SKF 6205-2RS1/C3", "NU 2205 ECP", "618/4", "29332 E", "6-180205", "22052RS   *5"]
    ),
    "dates": Target(date, ["2030-12-31T08:00Z", "31.12.2030", "12/31/2030", "31st Dec 2030", "May 1, 2030"]),
    "designs": Target(
        design, [_WAIVED, *(path.read_text("utf-8") for path in sorted(SAMPLES.glob("*-fail.design.yaml")))]
    ),
    "configuration": Target(
        configuration, ['select = ["iso15", \'a\']  # x\nstrict = true\n[columns]\n"Inner" = "bore:mm"\n']
    ),
    "rules": Target(
        rules,
        [
            _rule(
                f"{_THRUST}, each load case",
                'when n > 0 r/min and not given(explorer) else "still"',
                'let p: % "Share" = (Fa + 2.7 * Fr) / skf.C0 noting "a {n in r/min}"',
                'shall p between 1 % and 2 % or every_case(Fa ^ 2 >= total(Fr) * -1 kN) at speed else "{p}"',
            ),
            _rule(
                "iso286_fit",
                'let f(x, y) = if x.has_tolerance then abs(deviation(x)) / y else unchecked("no")',
                "should round(f(shaft, bore), 0.1) <= sqrt(ln(2)) * min(1, tolerance(bore) / 1 µm)",
                'if shaft.iso_class in ("k5", "h6") then note "{limits(1 mm, lower(shaft), upper(bore))}"',
            ),
            _rule(
                "radial_bearing",
                "let row = iso15.sizes[d: bore, D: outside_diameter otherwise 52 mm]",
                "shall exists(row) and row.B == below(iso15.sizes.B, width - 1 mm)",
                'hint "{nearest(iso15.sizes, d: bore)} {contains(designation.basic, \\"6\\")}"',
            ),
        ],
    ),
}


def main(name: str, seconds: str = "150") -> None:
    atheris, target = import_module("atheris"), TARGETS[name]
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(target.seeds):
            target.attempt(seed)
            Path(corpus, str(number)).write_text(seed, "utf-8")
        for each in gc.get_objects():
            if isinstance(each, FunctionType) and str(each.__module__).startswith("verifier."):
                atheris.instrument_func(each)
        flags = [f"-max_total_time={seconds}", "-timeout=10", f"-artifact_prefix={tempfile.gettempdir()}/"]
        atheris.Setup(
            [sys.argv[0], corpus, *flags], lambda data: target.attempt(data.decode(errors="ignore"))
        )
        atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or sys.argv[1] not in TARGETS:
        sys.exit(f"{__doc__}\nTargets: {', '.join(TARGETS)}")
    main(*sys.argv[1:])
