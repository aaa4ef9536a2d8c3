"""Input past a limit is refused with exit status 2, and the page on limits gives the true figures."""

import json
import re
import sys
from pathlib import Path

import pytest

from verifier import limits

PART = "{kind: radial_bearing, designation: 6205, bore: 25}"
THRUST = "kind: spherical_roller_thrust_bearing\ndesignation: 29332 E\n"
TEXT = {"description": "A text.", "type": "string"}


def chain(first, step, count):
    """Lines in which each `THIS` is made of `LAST`, the one before it."""
    steps = (step.replace("THIS", f"a{n + 1}").replace("LAST", f"a{n}") for n in range(count))
    return "\n".join((first, *steps, ""))


def design(text):
    return {"d.yaml": text}


def rule(statement, before=""):
    return {"p/x.rules": f'source x\nfor radial_bearing\n{before}\nrule r "R"\n  clause "1"\n  {statement}'}


def schema(field, **more):
    return {"p/k.schema.json": json.dumps({"properties": {"f": TEXT | field}, **more})}


def tables(count, text, statement=""):
    names = [f"t{n}" for n in range(count)]
    declared = "".join(f"  {name}: {{columns: {{k: number, v: number}}}}\n" for name in names)
    return (
        rule(statement or f"shall {' + '.join(f'{name}[k: 1].v' for name in names)} > 0")
        | {"p/source.yaml": f"id: x\ntitle: X\ntables:\n{declared}"}
        | {f"p/{name}.csv": f"k,v\n{text}" for name in names}
    )


DOUBLED = {f"a{n + 1}": {"allOf": [{"$ref": f"#/$defs/a{n}"}] * 2} for n in range(15)} | {"a0": {}}
PAST = {
    "size": (lambda: design("#" * (limits.YAML_BYTES + 1)), "larger than the limit of 16 MB"),
    "lines": (lambda: design("---\n" * (limits.YAML_LINES + 1)), "more than 1,000,000 lines"),
    "nested lists": (lambda: design("- " * 100_000), "more than 50 levels"),
    "nested brackets": (lambda: design("[" * 100_000), "nest"),
    "nested aliases": (lambda: design(chain("- &a0 []", "- &THIS [*LAST]", 60)), "more than 50 levels"),
    "alias bomb": (lambda: design(chain("- &a0 x", "- &THIS [*LAST, *LAST]", 40)), "1,000,000 values"),
    "value": (lambda: design(f"{THRUST}height: {'1' * 201}"), "longer than 200"),
    "id": (lambda: design(f"{THRUST}id: {'a' * 201}"), "longer than 200"),
    "load cases": (lambda: design(f"{THRUST}load_cases: [{'{},' * 1001}]"), "at most 1,000 load cases"),
    "results": (
        lambda: design(
            f"- &a {{{THRUST.replace(chr(10), ',')} load_cases: [{'{},' * 999}]}}\n" + "- *a\n" * 900
        ),
        "more than 1,500,000 results",
    ),
    "errors": (lambda: design("- 1\n" * 2000), "stops at 1,000 errors"),
    "unknown keys": (lambda: design(THRUST + chain("", "THIS: 1", 2000)), "stops at 1,000 errors"),
    "settings size": (lambda: {"verifier.toml": "#" * (limits.CONFIGURATION_BYTES + 1)}, "limit of 1 MB"),
    "settings": (lambda: {"verifier.toml": "[columns]\n" + chain("", "THIS = 1", 2001)}, "2,000 values"),
    "dotted key": (lambda: {"verifier.toml": "a." * 100_000 + "a = 1"}, "more than 50 levels"),
    "nested settings": (lambda: {"verifier.toml": "a = " + "[" * 100_000}, "not valid TOML"),
    "open quote": (lambda: {"verifier.toml": '"' + '\\"' * 100_000}, "not valid TOML"),
    "rule file": (lambda: rule("#" * limits.RULE_FILE_BYTES), "limit of 0.25 MB"),
    "deep rule": (lambda: rule(f"shall {'(' * 81}true{')' * 81}"), "more than 80 levels"),
    "long rule": (lambda: rule(f"shall {'(' * 100_000}"), "more than 10,000 words"),
    "deep names": (lambda: rule("shall a200", chain("let a0 = true", "let THIS = LAST", 200)), "too deep"),
    "deep names in steps": (
        lambda: rule("shall a100 + a200 + a300 > 0", chain("let a0 = bore", "let THIS = LAST", 300)),
        "too deep",
    ),
    "doubled functions": (
        lambda: rule("shall a30(1) > 0", chain("let a0(x) = x", "let THIS(x) = LAST(x) + LAST(x)", 30)),
        "more than 100,000 terms",
    ),
    "doubled conditions": (
        lambda: rule("shall a40", chain("let a0 = bore > 0", "let THIS = LAST and LAST", 40)),
        "more than 100,000 characters",
    ),
    "doubled texts": (
        lambda: rule('shall false else "{a40}"', chain('let a0 = "{bore}"', 'let THIS = "{LAST}{LAST}"', 40)),
        "more than 100,000 characters",
    ),
    "doubtful tables": (lambda: tables(7, "1,1 or 2"), "more than 6 tables with doubtful cells"),
    "choices": (
        lambda: tables(1, chain("0,0", "1,THIS", 32).replace("a", ""), "shall (choose x from t0.v by x) > 0"),
        "choose takes 1 to 32",
    ),
    "table size": (lambda: tables(1, "#" * limits.TABLE_BYTES), "limit of 16 MB"),
    "table cells": (lambda: tables(1, "1,1\n" * 500_000), "more than 1,000,000 cells"),
    "schema size": (lambda: schema({"title": "a" * limits.SCHEMA_BYTES}), "limit of 1 MB"),
    "nested schema": (lambda: {"p/k.schema.json": "[" * 100_000}, "nested too deeply"),
    "doubled references": (lambda: schema({"$ref": "#/$defs/a15"}, **{"$defs": DOUBLED}), "too large"),
    "circular reference": (lambda: schema({"$ref": "#"}), "run in a circle"),
    "slow pattern": (
        lambda: schema({"pattern": "^(a+)+$"}) | design(f"{{kind: k, f: {'a' * 99}b}}"),
        "not a f",
    ),
    "slow look-ahead": (
        lambda: schema({"pattern": "^((?=a)a+)+$"}) | design(f"{{kind: k, f: {'a' * 99}b}}"),
        "not a f",
    ),
    "pattern of names": (lambda: schema({}, patternProperties={"(a+)+$": {}}), "not supported"),
}


@pytest.fixture
def arguments(write):
    def write_files(files):
        for name, text in (design(PART) | files).items():
            write(name, text.encode())
        return ("check", "d.yaml", "-vv", *(("--pack", "p") if Path("p").exists() else ()))

    return write_files


@pytest.mark.parametrize("name", PAST)
def test_input_past_a_limit_is_refused(cli, arguments, name):
    files, words = PAST[name]
    run = cli(*arguments(files()))
    assert (run.status, words in run.err) == (2, True), run.err[:300]


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on memory")
@pytest.mark.parametrize("name", ["nested brackets", "alias bomb"])
def test_it_is_refused_under_a_memory_cap(process, arguments, name):
    files, words = PAST[name]
    run = process(*arguments(files()), limits={"RLIMIT_AS": 2048 * limits.MEGABYTE})
    assert (run.returncode, words.encode() in run.stderr) == (2, True)


@pytest.mark.parametrize(
    "files",
    [
        design(f"{THRUST}id: {'a' * 200}\nmeta: {'[' * 49}{']' * 49}"),
        rule("shall a60 > 0", chain("let a0 = bore", "let THIS = LAST + LAST", 60)),
        tables(6, "1,1 or 2"),
        schema({"pattern": "^(?!b)(a+)+$"}) | design("{kind: k, f: aaa}"),
    ],
    ids=["design", "doubled numbers", "doubtful tables", "pattern"],
)
def test_input_within_the_limits_is_checked(cli, arguments, files):
    run = cli(*arguments(files))
    assert (run.status, run.err) == (0, "")


def test_the_working_of_a_load_case_does_not_grow_with_their_number(cli, write):
    def size(count):
        case = f"  - {{axial_load: 100 kN, radial_load: 10 kN, speed: 300, time_share: {100 / count}}}\n"
        design = write("d.yaml", f"{THRUST}required_life: 9000 h\nload_cases:\n{case * count}")
        return len(cli("check", design, "--format", "json").out)

    assert size(50) < 2.1 * size(25)


def test_the_page_gives_every_limit(root):
    page = (root / "docs/limits.md").read_text(encoding="utf-8")
    stated = {
        name: float(figure.replace(",", "")) * (limits.MEGABYTE if unit else 1)
        for figure, unit, name in re.findall(r"\| ([0-9.,]+)( MB)? \| `(\w+)` \|", page)
    }
    assert stated == {
        name: value for name, value in vars(limits).items() if name.isupper() and name != "MEGABYTE"
    }
