import json
import subprocess
import sys
from pathlib import Path

import pytest

GOOD = "kind: radial_bearing\ndesignation: 6205\nbore: 25\noutside_diameter: 52\nwidth: 15\nmin_chamfer: 1\n"
BAD = GOOD.replace("width: 15", "width: 16")
UNDECIDED = GOOD.replace("min_chamfer: 1\n", "")
HOUSE_RULE = 'source acme\nfor radial_bearing\nrule narrow "Narrow"\n  clause "1"\n  shall width <= 12 mm\n'
WAIVER = "- {part: '6205', rule: iso15.boundary-dimensions, reason: Special, approved_by: Lead engineer}\n"


@pytest.fixture
def report(cli):
    def run(*arguments):
        return json.loads(cli("check", "--format", "json", *arguments).out)

    return run


def test_it_is_found_above_the_working_directory_and_its_paths_start_at_its_folder(
    report, write, monkeypatch
):
    write("verifier.toml", 'paths = ["designs"]\npacks = ["house"]\nwaivers = "waivers.yaml"\n')
    write("designs/a.design.yaml", BAD)
    write("drafts/b.design.yaml", BAD)
    write("house/h.rules", HOUSE_RULE)
    write("waivers.yaml", WAIVER)
    monkeypatch.chdir("drafts")
    (part,) = report()["parts"]
    verdicts = {each["rule"]: each["verdict"] for each in part["results"]}
    assert Path(part["file"]) == Path("../designs/a.design.yaml")
    assert (verdicts["acme.narrow"], verdicts["iso15.boundary-dimensions"]) == ("fail", "waived")


def test_the_search_stops_at_the_top_of_the_repository(cli, write, monkeypatch):
    write("verifier.toml", 'ignore = ["iso15"]')
    write("inner/.git/HEAD", "")
    write("inner/a.design.yaml", BAD)
    monkeypatch.chdir("inner")
    assert cli("check").status == 1


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("pyproject.toml", '[project]\nname = "x"\n[tool.verifier]\nstrict = true\n'),
        ("pyproject.toml", "[tool]\nverifier = {strict = true}\n"),
        ("verifier.toml", "[tool.verifier]\nstrict = true\n"),
        ("verifier.toml", "format = 1\nstrict\u00a0=\u00a0true\n"),
        *(
            ("verifier.toml", "# Prüfung\r\nstrict = true\r\n".encode(encoding))
            for encoding in ("utf-8-sig", "utf-16", "cp1252")
        ),
    ],
)
def test_the_forms_of_the_file(cli, write, name, text):
    write("a.design.yaml", UNDECIDED)
    assert cli("check").status == 0
    write(name, text)
    assert cli("check").status == 1


def test_a_pyproject_that_is_not_ours_is_passed_by_even_if_it_is_broken(cli, write, monkeypatch):
    write("verifier.toml", "strict = true")
    write("tool/pyproject.toml", "[project\n")
    write("tool/a.design.yaml", UNDECIDED)
    monkeypatch.chdir("tool")
    assert cli("check", "a.design.yaml").status == 1


def test_flags_replace_settings(cli, report, write):
    write("verifier.toml", 'strict = true\nignore = ["iso76"]\n')
    write("a.design.yaml", UNDECIDED)
    assert cli("check", "--no-strict").status == 0
    assert report()["switched_off"] == ["iso76.static-safety"]
    assert report("--ignore", "iso15.chamfer")["switched_off"] == ["iso15.chamfer"]
    assert "iso76.static-safety" not in report("--select", "iso76")["switched_off"]


def test_a_pack_on_the_command_line_leaves_the_house_rules_on(report, write):
    write("verifier.toml", 'packs = ["house"]')
    write("house/h.rules", HOUSE_RULE)
    write("trial/t.rules", HOUSE_RULE.replace("acme", "trial"))
    write("a.design.yaml", GOOD)
    assert report("--pack", "trial")["summary"]["fail"] == 2


def test_another_file_or_none(cli, write):
    write("verifier.toml", "this is not TOML")
    write("ci/release.toml", 'strict = true\npaths = ["../*.design.yaml"]')
    write("a.design.yaml", UNDECIDED)
    assert cli("check").status == 2
    assert cli("check", "--no-config").status == 0
    assert cli("check", "--config", "ci/release.toml").status == 1
    assert cli("check", "--config", "missing.toml").status == 2
    assert "no [tool.verifier]" in cli("check", "--config", write("pyproject.toml", "")).err


@pytest.mark.parametrize(
    ("text", "place", "says"),
    [
        ("# stric = 1\nstric = true", "2:1", "unknown key 'stric'; did you mean 'strict'?"),
        ("verbose = true", "1:1", "the keys are paths,"),
        ('strict = "false"', "1:11", "true or false"),
        ("strict = True", "1:10", "in lower case"),
        ("strict: true", "1:7", "key = value"),
        ("strict = true\nstrict = false", "2:", "given twice"),
        ('ignore = [\n  "iso76",\n  "iso15.chamfr",\n]', "3:4", "did you mean 'iso15.chamfer'?"),
        ("select = [15]", "1:11", "expected a text"),
        ('packs = ["huose"]', "1:11", "did you mean 'house'?"),
        ('packs = ["house\\rules"]', "1:1", "write a path with '/'"),
        ('columns = ["a=bore"]', "1:1", "must be a table"),
        ('[columns]\nInner = "bore"\nstrict = true', "3:1", "above the [columns] line"),
        ('[columns]\nInner = "boer"', "2:10", "did you mean 'bore'?"),
        ("format = 2", "1:10", "a later one"),
    ],
)
def test_a_mistake_is_an_error_at_its_line(cli, write, text, place, says):
    write("verifier.toml", text)
    write("house/h.rules", HOUSE_RULE)
    run = cli("check", write("stock.csv", "designation,d,D,B\n6205,25,52,15\n"))
    assert run.status == 2
    assert run.err.startswith(f"verifier.toml:{place}")
    assert says in run.err


def test_a_mistake_in_pyproject_is_not_blamed_on_another_tool(cli, write):
    write("pyproject.toml", "[tool.other]\nstrikt = true\n\n[tool.verifier]\nstrikt = true\n")
    assert cli("check").err.startswith("pyproject.toml:5:1")


def test_a_column_map_holds_only_where_its_header_is(report, write):
    write("verifier.toml", '[columns]\n"Feld 7" = "width:cm"\n')
    write("ours.csv", "designation,d,D,Feld 7,Feld 8\n6205,25,52,1.5,16\n")
    write("theirs.csv", "designation,d,D,B\n6205,25,52,15\n")
    sizes = ("--select", "iso15.boundary-dimensions")
    found = report(*sizes)
    assert (found["errors"], found["summary"]["pass"]) == ([], 2)
    assert report("ours.csv", *sizes, "--column", "Feld 8=width")["summary"]["fail"] == 1


def test_a_waiver_for_another_file_is_unused_only_when_everything_is_checked(cli, write):
    write("verifier.toml", 'waivers = ["waivers.yaml"]')
    write("waivers.yaml", WAIVER.replace("'6205'", "gone"))
    write("a.design.yaml", GOOD)
    assert cli("check", "a.design.yaml").err == ""
    assert "unused waiver" in cli("check").err
    assert "unused waiver" in cli("check", ".").err


@pytest.mark.parametrize(
    ("arguments", "shows"),
    [
        (["init", "shaft_key"], "flank_height"),
        (["schema"], "flank_height"),
        (["lookup", "29332 E"], "2000 r/min (set by a pack"),
        (["test"], "of 3 rules"),
        (["rules"], "acme.key-pressure"),
        (["suggest", "conveyor.design.yaml"], "acme.axial-reserve"),
    ],
)
def test_every_command_knows_the_configured_packs(cli, root, monkeypatch, arguments, shows):
    monkeypatch.chdir(root / "samples" / "company-pack")
    assert shows in cli(*arguments).out


def test_the_sign_off_record_lists_the_rules_that_the_configuration_switched_off(cli, write):
    write("verifier.toml", 'ignore = ["iso15.chamfer"]')
    cli("signoff", write("a.design.yaml", GOOD), "--reviewer", "Lead engineer", "-o", "record.json")
    assert json.loads(Path("record.json").read_bytes())["switched_off"] == ["iso15.chamfer"]


def test_a_report_never_replaces_the_configuration(cli, write):
    write("a.design.yaml", GOOD)
    assert cli("check", "--format", "sarif", "-o", write("verifier.toml", "stric = true")).status == 2
    assert Path("verifier.toml").read_text() == "stric = true"


def test_no_toml_parser_is_loaded_without_a_configuration(write, root):
    write("pyproject.toml", '[project]\ndependencies = ["bearing-verifier"]\n')
    write("a.design.yaml", GOOD)
    program = (
        f"import sys; sys.path.insert(0, {str(root)!r}); from verifier.cli.main import main; "
        "sys.exit(main(['check', 'a.design.yaml']) or 'tomllib' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
