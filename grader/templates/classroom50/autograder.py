#!/usr/bin/env python3
"""Classroom 50 runs this in a student's checkout. The grader and the rubrics come from beside this file."""

import shutil
import subprocess
import sys
from pathlib import Path

BUNDLE = Path(__file__).resolve().parent
GRADER = BUNDLE / "grader" / "bin" / "typegrade.js"


def find_node():
    node = shutil.which("node")
    if node and subprocess.run([node, GRADER, "--version"], cwd=BUNDLE, capture_output=True).returncode == 0:
        return node
    if shutil.which("bash"):
        # Away from the checkout, so that npm reads no settings of the student's.
        found = subprocess.run(["bash", "find-node.sh"], cwd=BUNDLE, stdout=subprocess.PIPE, text=True)
        if found.returncode == 0:
            return found.stdout.strip()
    print("::error title=Not marked::The 0/0 of this run is not a mark. Please tell your teacher.")
    print('There is no Node 20.19 or later. Give the assignment the runtime {"node": "24"}.', file=sys.stderr)
    sys.exit(3)


# --hidden runs only what the bundle holds, which is no hidden test unless the teacher asked for them.
arguments = ["autograde", "--course", BUNDLE, "--platform", "classroom50", "--hidden"]
sys.exit(subprocess.run([find_node(), GRADER, *arguments]).returncode)
