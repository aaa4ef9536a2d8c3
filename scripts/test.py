"""Runs the tests, setting everything up first. Arguments go to pytest."""

import subprocess
import sys

from environment import ROOT, prepared

if __name__ == "__main__":
    sys.exit(subprocess.call([prepared("test"), "-m", "pytest", "-q", "-n", "auto", *sys.argv[1:]], cwd=ROOT))
