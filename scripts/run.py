"""Runs `verifier` from this checkout, setting it up first. With no arguments, checks the sample machine."""

import os
import subprocess
import sys

from environment import ROOT, prepared

SAMPLE = ROOT / "samples" / "extruder.design.yaml"

if __name__ == "__main__":
    arguments = sys.argv[1:] or ["check", os.path.relpath(SAMPLE)]
    sys.exit(subprocess.call([prepared(), "-m", "verifier", *arguments]))
