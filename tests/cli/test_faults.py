"""A fault leaves nothing damaged, and gives a message and an exit status that a script can trust."""

import gc
import json
import os
import shutil
import signal
import sys
from pathlib import Path

import pytest

from verifier.__main__ import run as run_as_program
from verifier.reports import json_report
from verifier.reports.formats import FORMATS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full, links and resource limits")

SOUND = "{kind: radial_bearing, designation: 6205, bore: 25, outside_diameter: 52, width: 15, min_chamfer: 1}"
FAILING = SOUND.replace("15", "16")
SIGN = ("signoff", "d.yaml", "--reviewer", "Lead engineer")


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture
def project(write, root):
    shutil.copytree(root / "samples/company-pack", "pack")
    write("pack/shared.json", '{"grade": {"description": "Grade.", "type": "string"}}')
    write("pack/pin.schema.json", '{"properties": {"grade": {"$ref": "shared.json#/grade"}}}')
    write("verifier.toml", 'packs = ["pack"]\nwaivers = ["w.yaml"]')
    write("w.yaml", "waivers: []")
    write("d.yaml", SOUND)
    write("parts/a.design.yaml", SOUND)
    write("parts/stock.csv", "designation,d,D,B\n6205,25,52,15\n")
    Path("hard.json").hardlink_to("d.yaml")
    Path("soft.json").symlink_to("parts/a.design.yaml")


@pytest.mark.filterwarnings("ignore:Exception ignored in.*ZipFile")
@pytest.mark.parametrize("name", FORMATS)
def test_a_full_disk_is_an_error_in_every_format(cli, write, name):
    run = cli("check", write("d.yaml", FAILING), "--format", name, "-o", "/dev/full")
    if name == "xlsx":
        gc.collect()  # XlsxWriter leaves its archive open, which would otherwise warn in a later test
    assert (run.status, run.err) == (2, "/dev/full  ERROR  cannot write it: No space left on device\n")


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "d.yaml", "-o", "old.json"),
        (*SIGN, "-o", "old.json"),
        ("init", "half_bearing", "-o", "new.yaml"),
    ],
)
def test_a_disk_that_fills_midway_leaves_the_old_file_and_no_new_one(process, write, arguments):
    write("d.yaml", SOUND), write("old.json", "{}")
    before = contents()
    run = process(*arguments, limits={"RLIMIT_FSIZE": 100})
    assert (run.returncode, contents()) == (2, before)
    assert b"cannot write it: File too large" in run.stderr


@pytest.mark.parametrize("arguments", [("check", "d.yaml"), ("init", "iso286_fit"), ("--version",)])
def test_a_full_standard_output_is_an_error(process, write, arguments):
    write("d.yaml", SOUND)
    with Path("/dev/full").open("wb") as full:
        run = process(*arguments, stdout=full)
    assert (run.returncode, run.stderr.count(b"\n")) == (2, 1)
    assert b"No space left on device" in run.stderr


def test_a_full_standard_error_does_not_change_the_status(process, write):
    with Path("/dev/full").open("wb") as full:
        assert process("check", write("d.yaml", "kind: x"), stderr=full).returncode == 2


@pytest.mark.parametrize(
    ("arguments", "status"),
    [(("check", "d.yaml", "-v"), 1), (("check", "d.yaml", "--format", "json"), 1), (("schema",), 0)],
)
def test_a_closed_pipe_is_quiet_and_keeps_the_status(process, write, arguments, status):
    write("d.yaml", FAILING)
    reading, writing = os.pipe()
    os.close(reading)
    run = process(*arguments, stdout=writing)
    os.close(writing)
    assert (run.returncode, run.stderr) == (status, b"")


def test_it_runs_with_no_standard_streams(cli, write, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        status = cli("check", write("d.yaml", FAILING), "-o", "r.json").status
        sys.stdout.close(), sys.stderr.close()
    assert (status, json.loads(Path("r.json").read_bytes())["summary"]["parts"]) == (1, 1)


@pytest.mark.parametrize("target", ["folder", "d.yaml/r.json", "loop", "loop/r.json", "x" * 300])
@pytest.mark.parametrize("command", [("check", "d.yaml"), SIGN, ("schema",), ("init", "iso286_fit")])
def test_an_output_that_cannot_be_written_is_an_error(cli, write, command, target):
    write("d.yaml", SOUND), write("folder/kept", "")
    Path("loop").symlink_to("loop")
    before = contents()
    run = cli(*command, "-o", target)
    assert (run.status, contents(), Path("loop").is_symlink()) == (2, before, True)
    assert f"{target}  ERROR  cannot write it: " in run.err


@pytest.mark.parametrize(
    "target",
    [
        *("d.yaml", "hard.json", "soft.json", "parts/a.design.yaml", "parts/stock.csv", "verifier.toml"),
        *("w.yaml", "pack/keys.rules", "pack/source.yaml", "pack/stock.csv", "pack/thrust-speeds.csv"),
        *("pack/acme.examples.yaml", "pack/shaft_key.schema.json", "pack/shared.json"),
    ],
)
def test_an_input_is_never_written_over(cli, project, target):
    before = contents()
    for command in (("check", "d.yaml"), SIGN):
        run = cli(*command, "parts", "-o", target)
        assert (run.status, contents()) == (2, before)
        assert "this is also an input" in run.err


@pytest.mark.parametrize("target", ["soft.json", "parts/stock.csv", "pack/keys.rules"])
def test_nor_by_the_report_of_a_run_that_could_not_start(cli, project, target):
    before = contents()
    run = cli("check", "parts", "--select", "nothing", "--format", "sarif", "-o", target)
    assert (run.status, contents()) == (2, before)


@pytest.mark.parametrize("target", ["parts/report.csv", "parts/report.xlsx", "pack/report.csv"])
def test_an_earlier_report_is_no_input(cli, project, write, target):
    write(target, "")
    assert [cli("check", "parts", "-o", target).status for _ in range(2)] == [0, 0]


@pytest.mark.parametrize(
    "arguments",
    [
        *(("check", name) for name in ("loop", "loop.yaml", "loop.csv", "loop.json")),
        *(("check", "d.yaml", flag, "loop") for flag in ("--pack", "--waivers", "--config", "--baseline")),
        ("check", "d.yaml", "--pack", "pack"),
        ("test", "loop"),
        ("compare", "d.yaml", "loop"),
        ("signoff", "--verify", "loop"),
    ],
)
def test_a_loop_of_links_is_an_error_that_names_it(cli, write, arguments):
    write("d.yaml", SOUND), write("pack/x.rules", "source x")
    for name in ("loop", "loop.yaml", "loop.csv", "loop.json", "pack/loop.rules"):
        Path(name).symlink_to(Path(name).name)
    run = cli(*arguments)
    assert run.status == 2
    assert "loop" in run.err


def test_a_named_pipe_in_a_folder_does_not_hang_the_walk(cli, write):
    write("d.yaml", SOUND)
    for name in ("a.design.yaml", "b.csv", "c.xlsx", ".gitignore"):
        os.mkfifo(name)
    run = cli("check", ".")
    assert (run.status, "1 part: 1 pass" in run.out) == (2, True)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_while_writing_leaves_the_old_report(write, monkeypatch, capsys, stop):
    def interrupted(report, stream):
        stream.write(b"half")
        signal.raise_signal(stop)

    write("d.yaml", SOUND), write("r.json", "{}")
    before = contents()
    assert as_program(monkeypatch, interrupted) == 130
    assert (contents(), capsys.readouterr().err.strip()) == (before, "Interrupted.")


def test_a_fault_of_our_own_is_not_taken_for_a_failed_design(write, monkeypatch, capsys):
    write("d.yaml", SOUND)
    assert as_program(monkeypatch, lambda report, stream: 1 / 0) == 2
    assert "a fault in verifier" in capsys.readouterr().err


def as_program(monkeypatch, writer):
    monkeypatch.setattr(json_report, "write", writer)
    monkeypatch.setattr(sys, "argv", ["verifier", "check", "d.yaml", "-o", "r.json"])
    for name in ("set_threshold", "freeze"):
        monkeypatch.setattr(f"gc.{name}", lambda *_: None)
    handlers = {each: signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM)}
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(SystemExit) as stopped:
            run_as_program()
    finally:
        for each in handlers.items():
            signal.signal(*each)
    return stopped.value.code


def test_parallel_runs_share_an_empty_cache_and_one_output(process, write):
    write("d.yaml", FAILING)
    runs = [
        process("check", "d.yaml", "-o", "r.json", env={"VERIFIER_CACHE": "cache"}, wait=False)
        for _ in range(3)
    ]
    assert [(each.communicate()[1], each.returncode) for each in runs] == [(b"", 1)] * 3
    assert json.loads(Path("r.json").read_bytes())["parts"][0]["status"] == "fail"
    assert list(Path().rglob("*.tmp")) == []


@pytest.mark.parametrize("name", ["a\\0b", "x" * 5000], ids=["NUL", "long"])
def test_a_file_name_that_no_system_allows_is_no_crash(cli, write, name):
    waiver = f'- {{part: 6205, file: "{name}", rule: iso15.chamfer, reason: r, approved_by: a}}'
    run = cli("check", write("d.yaml", SOUND), "--waivers", write("w.yaml", waiver))
    assert run.err.startswith("w.yaml:1:")


@pytest.mark.parametrize("key", ["paths", "packs"])
def test_nor_in_a_sign_off_record(cli, write, key):
    write("d.yaml", SOUND)
    cli(*SIGN, "-o", "r.json")
    write("r.json", json.dumps(json.loads(Path("r.json").read_bytes()) | {key: ["a\0b"]}))
    assert cli("signoff", "--verify", "r.json").status == 2
