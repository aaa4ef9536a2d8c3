"""Output suits any console, and users' text cannot steer one."""

import io
import json
import os
import re
import sys
from pathlib import Path

import pytest

from verifier.cli.main import main
from verifier.reports.formats import BINARY, FORMATS

STEERING = "\x1b]0;x\x07\x1b[31m\x9b2J\x08\r\x7f\u202e"
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202e]")
RULES = """
    source acme
    for pin
    let most: mm "@" = sizes[grade].most noting "@"
    rule size "@"
      clause "@"
      shall size <= most else "@ {grade} {sizes[grade].remark}"
      note "@"
      hint "@"
    rule other "@"  # @
      clause "@"
      should unchecked("@")
    manual look "@"
      clause "@"
    """
PIN = {
    "title": "@",
    "description": "@",
    "properties": {
        "size": {"description": "@", "type": "number", "x-unit": "mm", "exclusiveMinimum": 0},
        "grade": {"description": "@", "enum": ["a@"]},
    },
    "examples": [{"size": 1, "grade": "a@"}],
}
SOURCE = {
    "id": "acme",
    "title": "@",
    "full_title": "@",
    "edition": "@",
    "caveats": ["@"],
    "tables": {
        "sizes": {
            "title": "@",
            "keys": ["grade"],
            "columns": {"grade": "text", "most": "mm", "remark": "text"},
        }
    },
}
WAIVER = {"rule": "acme.size", "reason": "@", "approved_by": "@"}
THRUST = {"kind": "spherical_roller_thrust_bearing", "designation": "29332 E"}
PARTS = [
    {"id": "a@", "kind": "pin", "size": 3, "grade": "a@", "notes": "@", "meta": {"@": "@"}},
    {"id": "b@", "kind": "pin", "size": 3, "grade": "a@", "waivers": [WAIVER, WAIVER | {"rule": "@"}]},
    {"kind": "radial_bearing", "designation": "6205 @", "width": 16},
    THRUST | {"load_cases": [{"name": "@", "axial_load": "9 kN", "radial_load": "9 kN", "speed": 9}]},
]
COMMANDS = [
    *(("check", "@.yaml", "@.csv", "bad.yaml", "--format", name) for name in FORMATS if name not in BINARY),
    ("check", "@.yaml", "@.csv", "-vv"),
    ("check", "@.yaml", "--baseline", "@.json", "--update-baseline"),
    *(("suggest", "@.yaml", "--format", name) for name in ("text", "json")),
    *(("compare", "@.yaml", "good.yaml", "--format", name) for name in ("text", "json")),
    ("signoff", "@.yaml", "--reviewer", "@", "-o", "r.json"),
    ("signoff", "good.yaml", "--reviewer", "a@", "-o", "@.json"),
    ("rules",),
    ("rules", "acme.size"),
    ("rules", "acme.other"),
    ("coverage",),
    ("test",),
    ("init", "pin"),
    ("init", "pin", "-o", "new@.yaml"),
    ("schema",),
    ("lookup", "6205 @"),
    *((name, "@") for name in ("check", "rules", "coverage", "init", "lookup", "test")),
    *(("check", flag, "@") for flag in ("--format", "--select", "--kind", "--config", "--column")),
    ("check", "--@"),
    ("schema", "@"),
    ("@",),
]


@pytest.fixture
def project(write):
    """Writes a pack and inputs with the given words in every text and name."""

    def write_files(words):
        in_line = words.replace("\r", "")

        def data(name, content):
            write(name.replace("@", words), json.dumps(content).replace("@", json.dumps(in_line)[1:-1]))

        write("verifier.toml", 'packs = ["pack"]')
        write(f"pack/{words}.rules", RULES.replace("@", in_line))
        write("pack/sizes.csv", "grade,most,remark\na@,2,@\n".replace("@", in_line))
        data("pack/source.yaml", SOURCE)
        data("pack/pin.schema.json", PIN)
        example = {"given": {"kind": "pin", "size": 3, "grade": "a@"}, "expect": "fail", "says": "not @"}
        data("pack/a.examples.yaml", {"rules": {"acme.size": [example], "@": [example]}})
        data("@.yaml", {"title": "@", "parts": PARTS})
        data("good.yaml", [PARTS[0] | {"size": 1}, PARTS[1]])
        data("bad.yaml", [{"kind": "@"}, {"kind": "pin", "@": 1, "size": "@", "grade": "@"}])
        write(f"{words}.csv", "designation,d,D,B,@\n6205 @,25,52,16,@\n6206,@,62,16,\n".replace("@", in_line))
        return lambda command: [each.replace("@", words) for each in command]

    return write_files


@pytest.mark.skipif(sys.platform == "win32", reason="file names cannot hold control characters")
@pytest.mark.parametrize("command", COMMANDS, ids=" ".join)
def test_control_characters_never_reach_the_terminal(cli, project, command):
    run = cli(*project(STEERING)(command))
    shown = (run.out + run.err).replace("\r\n", "\n")
    assert shown
    assert [line for line in shown.split("\n") if CONTROL.search(line)] == []


def test_the_pack_and_parts_of_these_tests_are_really_read(cli, project):
    run = cli(*project("Maß")(("check", "@.yaml", "--format", "json")))
    verdicts = [[each["verdict"] for each in part["results"]] for part in json.loads(run.out)["parts"]]
    assert (run.status, verdicts[:2]) == (1, [["fail", "unchecked"], ["waived", "unchecked"]])


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_a_legacy_console_gets_the_signs_spelt_out(project, monkeypatch, encoding):
    filled = project("Maß 轴承 →")
    for command in (("check", "@.yaml", "bad.yaml", "-vv"), ("rules", "acme.size"), ("check", "--@")):
        stream = io.TextIOWrapper(io.BytesIO(), encoding)
        monkeypatch.setattr(sys, "stdout", stream)
        monkeypatch.setattr(sys, "stderr", stream)
        main(filled(command))
        assert b" \\u8f74\\u627f ->" in stream.buffer.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="only there is a file name any bytes")
def test_every_format_takes_a_file_name_that_is_not_utf_8(cli, write):
    name = os.fsdecode(b"Gr\xf6\xdfe")
    write(f"{name}.yaml", "{kind: radial_bearing, designation: 6205, width: 16}")
    write(f"{name}.csv", "designation,d,D,B\n6205,25,52,16\n")
    outputs = [word for each in FORMATS for word in ("--format", each, "-o", f"{name}.{each}.out")]
    assert cli("check", f"{name}.yaml", f"{name}.csv", *outputs).status == 1
    assert all(Path(f"{name}.{each}.out").stat().st_size for each in FORMATS)


def test_the_c_locale_reads_and_writes_other_letters(process, project):
    command = project("Maß 轴承")(("check", "@.yaml", "@.csv", "-o", "@ 1.json"))
    run = process(*command, env={"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"})
    assert b"Traceback" not in run.stderr
    report = json.loads(Path("Maß 轴承 1.json").read_bytes())
    assert (report["parts"][0]["id"], report["summary"]["parts"]) == ("aMaß 轴承", 5)
