"""What users stored in format 1 opens, whole, in this release. The fixtures are never edited."""

import json
import shutil
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator


@pytest.fixture(autouse=True)
def _among_the_fixtures(root, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(root / "tests/fixtures/format1", tmp_path / "format1"))


def verdicts(report):
    return {
        (part["id"], each["rule"], each["case"]): each["verdict"]
        for part in report["parts"]
        for each in part["results"]
    }


def keys(data, path=""):
    if isinstance(data, list):
        return {key for each in data for key in keys(each, path)}
    if isinstance(data, dict) and not path.endswith(("cells", "meta")):
        return {path, *(key for name, value in data.items() for key in keys(value, f"{path}/{name}"))}
    return {path}


def test_design_pack_waivers_and_configuration_give_the_stored_report(cli, root):
    stored = json.loads(Path("report.json").read_bytes())
    Draft202012Validator(json.loads((root / "schemas/report.json").read_bytes())).validate(stored)
    run = cli("check", "--format", "json")
    report = json.loads(run.out)
    assert (run.status, report["errors"], report["notices"]) == (0, [], [])
    assert verdicts(stored).items() <= verdicts(report).items()
    assert keys(stored) <= keys(report)
    assert [verdicts(report)[part, "iso15.chamfer", None] for part in ("support", "spare")] == ["waived"] * 2


def test_the_pack_s_examples_and_alternatives(cli):
    Path("wide.yaml").write_text("{kind: spacer, length: 30 +/-0.06}", encoding="utf-8")
    assert "4 pass, 0 fail" in cli("test", "pack").out
    assert "length 30 js" in cli("suggest", "wide.yaml").out


def test_the_record_differs_at_most_in_the_built_in_files(cli):
    run = cli("signoff", "--verify", "signoff.json")
    *differences, conclusion = run.out.splitlines()
    assert (run.err, conclusion.startswith("The sign-off by Lead engineer")) == ("", True)
    assert [line for line in differences if not line.startswith("builtin:")] == []
