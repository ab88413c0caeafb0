"""Measure every speed and memory target: python benchmarks/run.py [columns frames sheet sliders classes]."""

import compileall
import importlib
import os
import platform
import sys
from pathlib import Path

import strutlab

GROUPS = ("columns", "frames", "sheet", "sliders", "classes")


def main(groups):
    compileall.compile_dir(Path(strutlab.__file__).parent, quiet=1)  # as an installed package is
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured | At most | Holds |\n| --- | --- | --- | --- |")
    missed = 0
    for group in groups:
        for what, measured, target in importlib.import_module(group).rows():
            missed += measured > target
            print(f"| {what} | {measured:.3g} | {target:.3g} | {'yes' if measured <= target else 'NO'} |", flush=True)
    return missed


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or GROUPS))
