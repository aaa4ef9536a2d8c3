"""Makes the checkout's virtual environment on first use. It needs only the standard library."""

import os
import subprocess
import sys
import venv
from hashlib import sha256
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / os.environ.get("VERIFIER_VENV", ".venv")
PYTHON = FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST = (3, 11)


def prepared(*extras: str) -> str:
    """The environment's Python, with the project and these extras installed."""
    if sys.version_info[:2] < OLDEST:
        sys.exit("verifier needs Python 3.11 or later.")
    stamps = [FOLDER / f"installed-{name}" for name in ("project", *extras)]
    wanted = sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if not (PYTHON.exists() and all(stamp.exists() and stamp.read_text() == wanted for stamp in stamps)):
        print(f"Setting up {FOLDER.name}; this is done once.", file=sys.stderr)
        if not (PYTHON.exists() and stamps[0].exists()):
            venv.create(FOLDER, with_pip=True, symlinks=os.name != "nt")
        project = f".[{','.join(extras)}]" if extras else "."
        pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.call([*pip, "--editable", project], cwd=ROOT):
            sys.exit("The packages could not be installed; see pip's message above.")
        for stamp in stamps:
            stamp.write_text(wanted)
    return str(PYTHON)
