"""The full PDF sheet from a cold start: a new process, with nothing derived beforehand."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def rows() -> list[tuple[str, float, float]]:
    """What was measured, its value and its target. Windows reports only the time that passed."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "strutlab", "sheet", "-o", str(Path(folder) / "sheet.pdf")]
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
            usage = None
            if hasattr(os, "wait4"):
                _, status, usage = os.wait4(process.pid, 0)
                process.returncode = os.waitstatus_to_exitcode(status)
        elapsed = time.perf_counter() - start
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    found = [("Full PDF sheet from a cold start (s)", elapsed, 10.0)]
    if usage is not None:
        megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
        found.append(("Full PDF sheet, processor time (s)", usage.ru_utime + usage.ru_stime, 10.0))
        found.append(("Full PDF sheet, peak memory (MB)", megabytes, 500.0))
    return found


if __name__ == "__main__":
    for what, measured, target in rows():
        print(f"{what:45} {measured:7.1f}   target {target:g}")
