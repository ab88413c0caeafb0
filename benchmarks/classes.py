"""How long the notebooks of a class take, in a fresh process. CPU time is used, so a busy machine matters less."""

import json
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

LECTURE = "02-euler"


def _build(folder: Path, students: int) -> float:
    from strutlab.homework.course.building import build

    roster = folder / f"{students}.csv"
    roster.write_text("id,name\n" + "".join(f"{n:07},Student {n}\n" for n in range(students)), encoding="utf-8")
    start = time.process_time()
    build(folder / f"class-{students}", roster, [LECTURE], assignment="hw1")
    return time.process_time() - start


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset / 1e6
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def _measure() -> list[float]:
    """The first build pays for the imports, as a lecturer's does. The later ones show the growth without them."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        _build(folder, 500)
        seconds, megabytes = time.process_time(), _peak_megabytes()
        least, small, large = (_build(folder, students) for students in (1, 501, 2001))
    return [seconds, megabytes, (large - least) / (small - least) / 4]


def rows() -> list[tuple[str, float, float]]:
    """What was measured, the measurement, and the target."""
    output = subprocess.run([sys.executable, __file__, "--measure"], stdout=subprocess.PIPE, check=True).stdout
    seconds, megabytes, growth = json.loads(output)
    return [
        ("Notebooks for 500 students, with start-up (s of CPU)", seconds, 60.0),
        ("Notebooks for 500 students, peak memory (MB)", megabytes, 500.0),
        ("Time per student in a class of 2,000 over that in a class of 500", growth, 1.5),
    ]


if __name__ == "__main__":
    if "--measure" in sys.argv:
        print(json.dumps(_measure()))
    else:
        for what, measured, target in rows():
            print(f"{what}: {measured:.3g} (target {target:g})")
