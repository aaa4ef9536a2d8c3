import json
import re
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from verifier.reports import alerts, github_report, gitlab_report, junit_report, sarif_report
from verifier.reports.formats import FOR_CI

GOOD = "- {id: good, kind: radial_bearing, designation: 6205, "
GOOD += "bore: 25, outside_diameter: 52, width: 15, min_chamfer: 1}\n"
FAILS = GOOD.replace("good", "wide").replace("width: 15", "width: 16")
WARNS = "- {id: odd, kind: radial_bearing, designation: 16100, bore: 10, outside_diameter: 28, width: 8}\n"
UNDECIDED = GOOD.replace("good", "vague").replace(", min_chamfer: 1", "")
WAIVED = FAILS.replace("wide", "waived").replace(
    "}", ", waivers: [{rule: iso15.boundary-dimensions, reason: Special, approved_by: Lead engineer}]}"
)
BROKEN = "- {kind: radial_bearing, widht: 15}\n"
SIZES = ("--select", "iso15.boundary-dimensions")


def problems_in(name, text):
    """The (file, line) of each problem that makes a service show red."""
    if name == "sarif":
        results = [each for each in json.loads(text)["runs"][0]["results"] if each["level"] == "error"]
        places = [each["locations"][0]["physicalLocation"] for each in results]
        return [(each["artifactLocation"]["uri"], each["region"]["startLine"]) for each in places]
    if name == "gitlab":
        places = [each["location"] for each in json.loads(text) if each["severity"] in ("major", "blocker")]
        return [(each["path"], each["lines"]["begin"]) for each in places]
    if name == "github":
        found = re.findall(r"^::error title=[^,:]*(?:,file=(.*?),line=(\d+))?", text, re.MULTILINE)
        return [(file or ".", int(line or 1)) for file, line in found]
    cases = ElementTree.fromstring(text).iter("testcase")
    red = [case for case in cases if {each.tag for each in case} & {"failure", "error"}]
    return [(case.get("file"), int(case.get("line", 1))) for case in red]


@pytest.mark.parametrize("name", FOR_CI)
class TestEveryFormat:
    def test_failures_and_input_errors_are_red_and_nothing_else_is(self, cli, write, name):
        write("d.yaml", GOOD + FAILS + WARNS + UNDECIDED + WAIVED + BROKEN)
        run = cli("check", "d.yaml", "gone.yaml", "--format", name)
        assert run.status == 2
        assert sorted(problems_in(name, run.out)) == [("d.yaml", 2), ("d.yaml", 6), ("gone.yaml", 1)]

    def test_strict_makes_warnings_and_unchecked_rules_red(self, cli, write, name):
        run = cli("check", write("d.yaml", GOOD + WARNS + UNDECIDED), "--strict", "--format", name)
        assert {line for _, line in problems_in(name, run.out)} == {2, 3}

    def test_a_broken_pack_or_configuration_replaces_an_old_green_report(self, cli, write, name):
        write("d.yaml", GOOD)
        write("house/h.rules", "source acme\nfor radial_baering\n")
        assert cli("check", "d.yaml", "--format", name, "-o", "out").status == 0
        assert cli("check", "d.yaml", "--format", name, "-o", "out", "--pack", "house").status == 2
        assert problems_in(name, Path("out").read_text("utf-8")) == [("house/h.rules", 2)]
        write("verifier.toml", b"\n\nstric = true")
        assert problems_in(name, cli("check", "d.yaml", "--format", name).out) == [("verifier.toml", 3)]

    def test_findings_in_the_configured_baseline_are_not_red(self, cli, write, name):
        write("verifier.toml", 'baseline = "baseline.json"')
        write("d.yaml", FAILS)
        write("l.csv", "designation,d,D,B\n6205,25,52,16\n")
        cli("check", "--update-baseline")
        write("d.yaml", FAILS + FAILS.replace("wide", "new"))
        run = cli("check", "--format", name)
        assert problems_in(name, run.out) == [("d.yaml", 2)]
        assert name != "junit" or run.out.count("fail, in the baseline") == 2

    def test_a_run_that_found_no_part_is_red(self, cli, write, name):
        assert problems_in(name, cli("check", ".", "--format", name).out) == [(".", 1)]

    def test_paths_start_at_the_top_of_the_repository(self, cli, write, monkeypatch, name):
        write(".git/HEAD", "")
        design = write("pump/d.yaml", FAILS).resolve()
        monkeypatch.chdir("pump")
        for path in ("d.yaml", design):
            assert problems_in(name, cli("check", path, "--format", name).out) == [("pump/d.yaml", 1)]

    def test_a_long_library_is_cut_off_with_the_gravest_first(self, cli, write, monkeypatch, name):
        monkeypatch.setattr(sarif_report, "_MOST_RESULTS", 3)
        monkeypatch.setattr(junit_report, "_MOST_PROBLEMS", 3)
        monkeypatch.setattr(github_report, "_MOST_COMMANDS", 3)
        monkeypatch.setattr(gitlab_report, "_MOST_ISSUES", 3)
        write("l.csv", "designation,d,D,B\n" + "16100,10,28,8\n" * 4 + "6205,25,52,16\n" * 2)
        run = cli("check", "l.csv", *SIZES, "--format", name)
        assert problems_in(name, run.out) == [("l.csv", 6), ("l.csv", 7)]
        assert "left out 3 more problems" in run.err


def sarif_run(cli, *arguments):
    return json.loads(cli("check", *arguments, "--format", "sarif").out)["runs"][0]


def test_sarif_meets_the_oasis_schema(cli, write, shared):
    write("my pump/ü #1.yaml", FAILS + WARNS + BROKEN)
    write("l.csv", "designation,d,D,B\n6205,25,52,16\n6205,25,52,15\n")
    schema = json.loads((shared / "tables" / "sarif-schema-2.1.0.json").read_bytes())
    for arguments in ([".", "--strict"], [".", "--pack", "gone"]):
        jsonschema.validate(json.loads(cli("check", *arguments, "--format", "sarif").out), schema)


def test_sarif_points_at_the_value_and_explains_the_rule(cli, write):
    line = FAILS.replace("wide", "𝜓-軸")
    run = sarif_run(cli, write("my pump/ü #1.yaml", GOOD + line + UNDECIDED + WAIVED + WARNS))
    failure, warning = run["results"]
    start = line.index("16") + 1
    assert failure["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "my%20pump/%C3%BC%20%231.yaml", "uriBaseId": "%SRCROOT%"},
        "region": {"startLine": 2, "startColumn": start, "endLine": 2, "endColumn": start + 2},
    }
    rule = run["tool"]["driver"]["rules"][failure["ruleIndex"]]
    assert (run["columnKind"], warning["level"]) == ("unicodeCodePoints", "warning")
    assert rule["id"] == failure["ruleId"] == "iso15.boundary-dimensions"
    assert "ISO 15" in rule["help"]["text"]


def test_a_part_s_id_is_neither_a_link_nor_a_placeholder_in_sarif(cli, write):
    (result,) = sarif_run(cli, write("d.yaml", FAILS.replace("wide", "'[a](b) {0}'")))["results"]
    assert result["message"]["text"].startswith("[a] (b) {{0}}")


def test_fingerprints_are_unique_and_outlive_a_move_and_a_new_figure(cli, write):
    def fingerprints(design, rows):
        write("d.yaml", design)
        write("l.csv", "designation,d,D,B\n" + rows)
        issues = json.loads(cli("check", ".", *SIZES, "--format", "gitlab").out)
        hashes = [
            each["partialFingerprints"]["primaryLocationLineHash"]
            for each in sarif_run(cli, ".", *SIZES)["results"]
        ]
        assert len(set(hashes)) == len(hashes) == 5
        assert hashes == [each["fingerprint"] for each in issues]
        return set(hashes)

    before = fingerprints(FAILS + BROKEN * 2, "6205,25,52,16\n" * 2)
    moved = GOOD + BROKEN * 2 + FAILS.replace("16", "17")
    assert fingerprints(moved, "608,8,22,7\n" + "6205,25,52,16\n" * 2) == before


def test_only_a_library_s_first_findings_are_explained(cli, write, monkeypatch):
    monkeypatch.setattr(alerts, "MOST_EXPLAINED", 1)
    library = write("l.csv", "designation,d,D,B\n" + "6205,25,52,16\n" * 2)
    issues = json.loads(cli("check", library, write("d.yaml", FAILS), *SIZES, "--format", "gitlab").out)
    assert [each["location"]["lines"]["begin"] for each in issues] == [2, 3, 1]
    assert ["16 mm" in each["description"] for each in issues] == [True, False, True]


def test_github_commands_are_escaped_and_stay_on_one_line(cli, write):
    design = write("a,b 5%.yaml", FAILS.replace("wide", '"50%\\n::error::x"'))
    command, *summary = cli("check", design, "--format", "github").out.splitlines()
    assert command.startswith("::error title=iso15.boundary-dimensions,file=a%2Cb 5%25.yaml,line=1,")
    assert "50%25 ::error::x" in command
    assert "%0AISO 15" in command
    assert summary[0] == "1 part: 1 fail"


def test_github_commands_go_to_standard_output_beside_a_report_file(cli, write):
    run = cli("check", write("d.yaml", FAILS), "--format", "github", "-o", "out.sarif")
    assert run.out.startswith("::error ")
    assert problems_in("sarif", Path("out.sarif").read_text("utf-8")) == [("d.yaml", 1)]


def test_junit_has_unique_names_true_counts_and_only_legal_characters(cli, write):
    odd = FAILS.replace("wide", '"<a> \\x01 \\uffff ]]>"')
    write("a.yaml", GOOD + odd + UNDECIDED + WAIVED + BROKEN * 2)
    write("b.yaml", GOOD)
    write("l.csv", "designation,d,D,B\n" + "6205,25,52,16\n" * 2 + "608,8,22,7\n" * 50)
    root = ElementTree.fromstring(cli("check", ".", "--format", "junit").out)
    cases = {case.get("name"): case for case in root.iter("testcase")}
    for element in (root, *root):
        counted = [len(list(element.iter(tag))) for tag in ("testcase", "failure", "error", "skipped")]
        assert [int(element.get(name)) for name in ("tests", "failures", "errors", "skipped")] == counted
    assert (len(cases), root.get("failures"), root.get("errors")) == (int(root.get("tests")), "3", "2")
    assert len(cases["a.yaml: good: iso15.chamfer"]) == 0
    assert cases["a.yaml: vague: iso15.chamfer"].find("skipped").get("message").startswith("unchecked")
    assert (
        cases["a.yaml: waived: iso15.boundary-dimensions"].find("skipped").get("message") == "waived: Special"
    )
    assert cases["l.csv: iso15.boundary-dimensions: pass"].find("system-out").text == "50 results"
