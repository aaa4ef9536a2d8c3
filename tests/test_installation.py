"""Installed away from the checkout, the package has all that the main job needs."""

import json
import os
import shutil
import subprocess
import sys

import pytest


def python(*arguments, **options):
    return subprocess.run(
        [sys.executable, *map(str, arguments)], capture_output=True, check=True, **options
    ).stdout


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_it_runs_the_main_job(origin, root, tmp_path):
    if origin == "wheel":
        python("-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, root)
        (package,) = tmp_path.glob("*.whl")
    elif (root / ".git").exists() and shutil.which("git"):
        package = f"git+{root.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    site = tmp_path / "site"
    python(
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--no-compile",
        "--target",
        site,
        package,
    )
    shutil.copy(root / "samples/extruder.design.yaml", tmp_path)
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site).encode() in python("-m", "verifier", "rules", "iso15.chamfer", **elsewhere)
    python(
        "-m",
        "verifier",
        "check",
        "extruder.design.yaml",
        "-o",
        "r.json",
        "-o",
        "r.html",
        "-o",
        "r.pdf",
        **elsewhere,
    )
    assert json.loads((tmp_path / "r.json").read_bytes())["status"] == "pass"
