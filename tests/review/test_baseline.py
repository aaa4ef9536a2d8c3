import json
import shutil
from pathlib import Path

import pytest

HEADER = "id,designation,d,D,B\n"
SOUND = "B-0,6205,25,52,15\n"
FAILS = "B-1,608,8,22,3.5\n"
WARNS = "B-2,16100,10,28,8\n"
NAMELESS = ",,25,53,15\n"
DESIGN = """
    kind: spherical_roller_thrust_bearing
    designation: 29332 E
    load_cases:
      - {name: rated, axial_load: 120 kN, radial_load: 70 kN, speed: 300 r/min}
      - {name: idle, axial_load: 120 kN, radial_load: %s, speed: 300 r/min}
    """


@pytest.fixture
def accept(cli, write):
    def run(rows, *options):
        result = cli(
            "check",
            write("parts.csv", HEADER + rows),
            "--baseline",
            "baseline.json",
            "--update-baseline",
            *options,
        )
        assert result.status == 0
        return json.loads(Path("baseline.json").read_text(encoding="utf-8"))["findings"]

    return run


@pytest.fixture
def compare(cli, write):
    """The exit status, the counts, and the lines of the new findings."""

    def run(rows, *options):
        result = cli(
            "check",
            write("parts.csv", HEADER + rows),
            "--baseline",
            "baseline.json",
            "--format",
            "json",
            *options,
        )
        report = json.loads(result.out)
        new = {
            part["line"]
            for part in report["parts"]
            for each in part["results"]
            if each.get("baseline") == "new"
        }
        return (
            result.status,
            tuple(report["baseline"][key] for key in ("new", "unchanged", "fixed")),
            sorted(new),
        )

    return run


def test_old_findings_do_not_fail_wherever_they_move(accept, compare):
    accept(FAILS + WARNS + NAMELESS + SOUND)
    assert compare(SOUND + "\n" + NAMELESS + WARNS + FAILS) == (0, (0, 3, 0), [])


def test_a_new_finding_fails_and_is_the_only_one_shown(accept, compare, cli):
    accept(FAILS)
    assert compare(FAILS + "B-3,6204,20,47,15\n") == (1, (1, 1, 0), [3])
    text = cli("check", "parts.csv", "--baseline", "baseline.json").out
    assert ("B-3" in text, "B-1" in text) == (True, False)
    assert "2 fail" in text
    assert "Baseline baseline.json: 1 new, 1 unchanged, 0 fixed" in text
    annotations = cli("check", "parts.csv", "--baseline", "baseline.json", "--format", "github").out
    assert annotations.count("::error") == 1


def test_a_mended_or_deleted_part_is_fixed(accept, compare, cli):
    accept(FAILS + WARNS)
    assert compare("B-1,608,8,22,7\n") == (0, (0, 0, 2), [])
    assert (
        "Fixed: parts.csv  iso15.boundary-dimensions  B-1"
        in cli("check", "parts.csv", "--baseline", "baseline.json").out
    )
    assert accept("B-1,608,8,22,7\n") == []


def test_a_worse_verdict_is_new_and_a_milder_one_is_not(accept, compare):
    accept(FAILS + WARNS)
    assert compare("B-1,16100,10,28,8\nB-2,6204,20,47,15\n") == (1, (1, 1, 0), [3])


def test_a_further_part_with_the_same_id_is_new(accept, compare):
    accept(",608,8,22,3.5\n", "--ignore", "library")
    assert compare(",608,8,22,4\n,608,8,22,3.5\n", "--ignore", "library") == (1, (1, 1, 0), [2])


def test_a_part_with_no_name_does_not_inherit_the_entry_of_its_line(accept, compare):
    accept(NAMELESS)
    assert compare(",,25,54,15\n") == (1, (1, 0, 1), [2])


@pytest.mark.parametrize(
    ("rows", "options", "status"),
    [
        ("B-1,608,8,22,\n", (), 0),
        (SOUND + "B-1,608,8,22,x\n", (), 2),
        (FAILS, ("--ignore", "iso15.boundary-dimensions"), 0),
    ],
    ids=["value deleted", "row broken", "rule left out"],
)
def test_a_finding_that_was_not_checked_again_is_not_fixed(accept, compare, cli, rows, options, status):
    before = accept(FAILS)
    assert compare(rows, *options) == (status, (0, 0, 0), [])
    cli("check", "parts.csv", "--baseline", "baseline.json", "--update-baseline", *options)
    assert json.loads(Path("baseline.json").read_text())["findings"] == before


def test_other_files_are_neither_fixed_nor_forgotten_nor_covered(accept, compare, cli, write):
    accept(FAILS)
    other = write("other.csv", HEADER + FAILS)
    run = cli("check", other, "--baseline", "baseline.json")
    assert (run.status, "1 new, 0 unchanged, 0 fixed" in run.out) == (1, True)
    cli("check", other, "--baseline", "baseline.json", "--update-baseline")
    assert compare(FAILS) == (0, (0, 1, 0), [])


def test_a_baseline_holds_from_another_folder(accept, cli, write, monkeypatch):
    accept(FAILS)
    monkeypatch.chdir(write("below/x", "").parent)
    assert cli("check", "../parts.csv", "--baseline", "../baseline.json").status == 0


def test_a_strict_baseline_accepts_what_is_unchecked(accept, compare):
    accept(SOUND)
    assert compare(SOUND, "--strict") == (1, (1, 0, 0), [2])
    accept(SOUND, "--strict")
    assert compare(SOUND, "--strict") == (0, (0, 1, 0), [])
    assert compare(SOUND) == (0, (0, 0, 0), [])


def test_each_load_case_of_a_design_has_its_own_entry(cli, write):
    options = ("--baseline", "baseline.json", "--select", "skf-thrust.load-ratio")
    cli("check", write("a.yaml", DESIGN % "10 kN"), *options, "--update-baseline")
    run = cli("check", write("a.yaml", DESIGN % "80 kN"), *options)
    assert (run.status, "(idle)" in run.out, "(rated)" in run.out) == (1, True, False)


def test_the_configured_baseline_is_used(accept, cli, write):
    accept(FAILS)
    write("verifier.toml", 'baseline = "baseline.json"')
    assert cli("check", "parts.csv").status == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": 2, "findings": []}', "format 2"),
        ('{"format": 1, "parts": []}', "not a baseline"),
        (
            '{"format": 1, "findings": [{"file": "a", "part": 7, "rule": "r", "verdict": "fail"}]}',
            "finding 1",
        ),
        ("id,designation\n", "not valid JSON"),
    ],
)
def test_what_is_not_a_baseline_is_refused_and_never_overwritten(cli, write, text, message):
    path = write("baseline.json", text)
    run = cli("check", write("parts.csv", HEADER + FAILS), "--baseline", path, "--update-baseline")
    assert (run.status, message in run.err, path.read_text()) == (2, True, text)


def test_misuse_of_the_options_is_explained(cli, write):
    library = write("parts.csv", HEADER + FAILS)
    assert "--update-baseline" in cli("check", library, "--baseline", "absent.json").err
    assert "needs --baseline" in cli("check", library, "--update-baseline").err
    assert cli("check", library, "--baseline", "b.json", "--update-baseline", "-o", "b.json").status == 2


def test_a_baseline_of_format_1_is_read(compare, root):
    shutil.copy(root / "tests/fixtures/format1/baseline.json", ".")
    assert compare(NAMELESS + WARNS + FAILS) == (0, (0, 3, 0), [])


def test_an_earlier_json_report_can_be_the_baseline(cli, write):
    header, wrong = "id,designation,d,D,B\n", "A,608,8,22,3.5\n"
    stock = write("stock.csv", header + wrong)
    cli("check", stock, "-o", "old/report.json")
    write("stock.csv", header + "B,6205,25,52,15\n" + wrong)
    assert cli("check", stock, "--baseline", "old/report.json").status == 0
    write("stock.csv", header + "B,6205,25,52,16\n" + wrong)
    run = cli("check", stock, "--baseline", "old/report.json")
    assert (run.status, "1 new, 1 unchanged, 0 fixed" in run.out) == (1, True)
