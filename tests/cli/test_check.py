import dataclasses
import json

import pytest
from jsonschema import Draft202012Validator

import verifier

DRIVE = """
    parts:
      - id: screw-thrust
        kind: spherical_roller_thrust_bearing
        designation: 29332 E
        load_cases:
          - {name: rated, axial_load: 120 kN, radial_load: 70 kN, speed: 300 r/min}
    """
SOUND = "{kind: radial_bearing, designation: 6205, bore: 25, outside_diameter: 52, width: 15, min_chamfer: 1}"
UNCHECKED = SOUND.replace(", min_chamfer: 1", "")


def test_a_finding_shows_the_line_the_comparison_the_clause_and_the_cure(cli, write):
    run = cli("check", write("drive.yaml", DRIVE))
    assert run.status == 1
    assert (
        "drive.yaml:6:56  FAIL  skf-thrust.load-ratio  screw-thrust (rated)\n"
        "   6 |       - {name: rated, axial_load: 120 kN, radial_load: 70 kN, speed: 300 r/min}\n"
        "     |                                                        ^^^^^\n"
        "  Fr ≤ 0.55 × Fa:  70 kN > 66 kN, over by 4 kN\n"
        '  SKF spherical roller thrust bearings, "Equivalent dynamic bearing load"\n'
        "  Carry the radial load on a separate radial bearing.\n"
    ) in run.out
    assert "\x1b" not in run.out


def test_the_json_report_has_the_fixed_keys_and_meets_its_schema(cli, write, root):
    run = cli(
        "check",
        write("drive.yaml", DRIVE),
        write("other.yaml", SOUND.replace("width", "widht")),
        root / "samples",
        "--format",
        "json",
    )
    report = json.loads(run.out)
    Draft202012Validator(json.loads((root / "schemas/report.json").read_text(encoding="utf-8"))).validate(
        report
    )
    part = report["parts"][0]
    assert (run.status, report["format"], part["file"], part["line"], part["status"]) == (
        2,
        1,
        "drive.yaml",
        2,
        "fail",
    )
    expected = {
        "rule": "skf-thrust.load-ratio",
        "verdict": "fail",
        "source": "SKF spherical roller thrust bearings",
        "clause": "Equivalent dynamic bearing load",
        "case": "rated",
        "line": 6,
        "message": "Fr = 70 kN exceeds 0.55 × Fa = 66 kN by 4 kN",
    }
    assert any(expected.items() <= each.items() for each in part["results"])
    error = {"file": "other.yaml", "line": 1, "message": "unknown field 'widht'; did you mean 'width'?"}
    assert error.items() <= report["errors"][0].items()
    verdicts = [each["verdict"] for part in report["parts"] for each in part["results"]]
    assert report["summary"] == {"parts": len(report["parts"])} | {
        each: verdicts.count(each) for each in verifier.Verdict
    }


@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [
        (SOUND, ["--strict"], 0),
        (UNCHECKED, [], 0),
        (UNCHECKED, ["--strict"], 1),
        (DRIVE, ["--ignore", "skf-thrust.load-ratio,skf-thrust.minimum-load"], 0),
        (DRIVE, ["--select", "skf-thrust"], 1),
        (SOUND, ["--select", "iso51"], 2),
        (SOUND, ["--pack", "nowhere"], 2),
        (SOUND, ["--format", "yaml"], 2),
        (SOUND, ["missing.yaml"], 2),
        ("", [], 2),
        ("parts: []", [], 2),
    ],
)
def test_exit_status(cli, write, text, flags, status):
    assert cli("check", write("d.yaml", text), *flags).status == status


def test_a_broken_pack_or_an_empty_folder_is_never_green(cli, write):
    write("pack/x.rules", "source x\nfor radial_bearing\nrule")
    assert cli("check", write("d.yaml", SOUND), "--pack", "pack").status == 2
    assert cli("check", "pack").status == 2


def test_the_summary_never_hides_unchecked_rules_and_verbose_shows_all(cli, write):
    file = write("d.yaml", UNCHECKED)
    brief, full = cli("check", file).out, cli("check", file, "-v").out
    assert "UNCHECKED  iso15.chamfer: min_chamfer is not given" in brief
    assert "1 part: 1 incomplete" in brief
    assert "iso15.boundary-dimensions" not in brief
    assert all(each.rule in full for each in verifier.check(file).parts[0].results)


def test_several_formats_in_one_run(cli, write, tmp_path):
    run = cli("check", write("d.yaml", SOUND), "-o", "a.json", "-o", "b.txt")
    assert json.loads((tmp_path / "a.json").read_bytes())["summary"]["parts"] == 1
    assert (tmp_path / "b.txt").read_text(encoding="utf-8") == run.out


@pytest.mark.parametrize(
    "name", ["thrust-bearing", "radial-bearing", "plain-fit", "half-bearing", "seat-fit"]
)
def test_each_kind_has_a_passing_and_a_failing_sample(root, name):
    for ending in ("pass", "fail"):
        report = verifier.check(root / "samples" / f"{name}-{ending}.design.yaml")
        assert (report.errors, report.status) == ((), ending)


def test_the_machine_holds_all_four_kinds(root):
    report = verifier.check(root / "samples/extruder.design.yaml")
    assert {part.kind for part in report.parts} >= {
        "spherical_roller_thrust_bearing",
        "radial_bearing",
        "plain_bearing_fit",
        "half_bearing",
    }
    assert report.status == "pass"


def test_python_gets_the_same_report_as_immutable_objects(cli, write):
    file = write("drive.yaml", DRIVE)
    report, printed = verifier.check([str(file)]), json.loads(cli("check", file, "--format", "json").out)
    assert report.summary == printed["summary"]
    assert [each.message for each in report.parts[0].results] == [
        each["message"] for each in printed["parts"][0]["results"]
    ]
    for holder in (report, report.parts[0], report.parts[0].results[0]):
        with pytest.raises(dataclasses.FrozenInstanceError):
            holder.status = "pass"


def test_bosl2_fails_exactly_its_three_wrong_rows(shared):
    report = verifier.check(shared / "libraries/bosl2.csv")
    failures = [(part.id, result.message) for part, result in report.results([verifier.Verdict.FAIL])]
    assert [name for name, _ in failures] == ["16002", "16002ZZ", "F6001ZZ"]
    for (_, message), size in zip(
        failures, ["15 × 32 × 8 mm", "15 × 32 × 8 mm", "12 × 28 × 8 mm"], strict=True
    ):
        assert size in message
        assert "Table 4" in message
