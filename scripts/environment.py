"""Makes the checkout's virtual environment on first use. It needs only the standard library."""

import os
import subprocess
import sys
import venv
from hashlib import sha256
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / ".venv"
PYTHON = FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST = (3, 11)


def prepared(extra: str = "") -> str:
    """The environment's Python, with the project and this extra installed."""
    if sys.version_info[:2] < OLDEST:
        sys.exit("verifier needs Python 3.11 or later.")
    stamp = FOLDER / f"installed-{extra or 'project'}"
    wanted = sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if not (PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted):
        print("Setting up .venv; this is done once.", file=sys.stderr)
        if not PYTHON.exists() or not any(FOLDER.glob("installed-*")):
            venv.create(FOLDER, with_pip=True, clear=True)
        project = f".[{extra}]" if extra else "."
        install = [
            str(PYTHON),
            "-m",
            "pip",
            "install",
            "--quiet",
            "--disable-pip-version-check",
            "-e",
            project,
        ]
        if subprocess.call(install, cwd=ROOT):
            sys.exit("The packages could not be installed; see pip's message above.")
        stamp.write_text(wanted)
    return str(PYTHON)
