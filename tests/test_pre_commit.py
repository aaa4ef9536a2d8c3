"""The hooks, run by the real pre-commit from a copy of the project."""

import os
import re
import shutil
import site
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

GOOD = "kind: radial_bearing\ndesignation: 6205\nbore: 25\noutside_diameter: 52\nwidth: 15\nmin_chamfer: 1\n"
HOUSE_RULE = """
    source acme
    for radial_bearing
    rule narrow "Narrow"
      clause "1"
      shall width <= 12 mm
      hint "Choose a narrower series."
"""


def run(*command, cwd="."):
    return subprocess.run(
        command, cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False, encoding="utf-8"
    )


def commit(cwd="."):
    run("git", "add", ".", cwd=cwd)
    identity = (
        "-c",
        "user.name=Designer",
        "-c",
        "user.email=designer@example.com",
        "-c",
        "commit.gpgsign=false",
    )
    return run("git", *identity, "commit", "-m", "Change", cwd=cwd)


@pytest.fixture
def hooked(write, root, tmp_path_factory, monkeypatch):
    """A repository with both hooks. pre-commit builds the package, but takes its dependencies from here."""
    pytest.importorskip("pre_commit")
    pytest.importorskip("hatchling")
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path_factory.mktemp("pre-commit")))
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(site.getsitepackages()))
    # pip reads this variable the wrong way round: 0 means no isolation.
    monkeypatch.setenv("PIP_NO_BUILD_ISOLATION", "0")
    for name in ("PIP_NO_DEPS", "PIP_NO_INDEX", "PIP_IGNORE_INSTALLED", "PYTHONUTF8"):
        monkeypatch.setenv(name, "1")

    source = tmp_path_factory.mktemp("source")
    for name in ("verifier", "rules", "schemas", "standards"):
        shutil.copytree(root / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for file in filter(Path.is_file, root.iterdir()):
        if file.name != ".git":
            shutil.copy(file, source)
    run("git", "init", cwd=source)
    commit(source)
    revision = run("git", "rev-parse", "HEAD", cwd=source).stdout.strip()
    hooks = [{"id": "verifier"}, {"id": "verifier-all"}]
    write(
        ".pre-commit-config.yaml",
        yaml.dump({"repos": [{"repo": str(source), "rev": revision, "hooks": hooks}]}),
    )
    run("git", "init")
    assert run(sys.executable, "-m", "pre_commit", "install").returncode == 0


@pytest.mark.usefixtures("hooked")
def test_the_hooks_block_a_bad_design_and_a_rule_that_an_untouched_design_breaks(write):
    write("my pump.design.yaml", GOOD)
    write("compose.yaml", "services: {}")
    first = commit()
    assert first.returncode == 0, first.stdout

    write("my pump.design.yaml", GOOD.replace("width: 15", "width: 16"))
    blocked = commit()
    assert blocked.returncode == 1
    assert "my pump.design.yaml:5:8  FAIL  iso15.boundary-dimensions" in blocked.stdout
    assert "15 mm" in blocked.stdout

    write("my pump.design.yaml", GOOD)
    write("verifier.toml", 'packs = ["house"]\n')
    write("house/acme.rules", HOUSE_RULE)
    blocked = commit()
    assert blocked.returncode == 1
    assert "Choose a narrower series." in blocked.stdout


@pytest.mark.parametrize(
    ("path", "hooks"),
    [
        ("pumps/a.design.yaml", ["verifier"]),
        ("A.Design.YML", ["verifier"]),
        *((name, ["verifier-all"]) for name in ("house/a.rules", "house/source.yaml", "house/walls.csv")),
        *((name, ["verifier-all"]) for name in ("house/pin.schema.json", "verifier.toml", "pyproject.toml")),
        *(
            (name, ["verifier-all"])
            for name in ("waivers.yaml", "waivers/pump.yml", "verifier-baseline.json")
        ),
        ("compose.yaml", []),
        ("README.md", []),
    ],
)
def test_which_hook_a_change_wakes(root, path, hooks):
    manifest = yaml.safe_load((root / ".pre-commit-hooks.yaml").read_bytes())
    assert [hook["id"] for hook in manifest if re.search(hook["files"], path)] == hooks
