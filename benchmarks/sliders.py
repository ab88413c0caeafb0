"""How long a figure takes to follow its slider: the median over a sweep of the first slider, in processor time."""

import statistics
import time

import numpy as np

import strutlab as sl

TARGET = 0.15
NAMES = (
    "fixed-pinned",
    "eccentric-pinned",
    "uniform-load",
    "braced",
    "secant",
    "en1993",
    "masonry-pier",
    "portal-frame",
    "compound-cylinder",
)


def _seconds(name: str) -> float:
    slider, times = next(iter(sl.explore(name).sliders.values())), []
    for value in np.linspace(slider.min, slider.max, 12)[1:-1]:
        start = time.process_time()
        slider.value = value
        times.append(time.process_time() - start)
    return statistics.median(times)


def rows() -> list[tuple[str, float, float]]:
    """What was timed, the seconds that it took, and the target."""
    return [(f"Slider redraw, {name}", _seconds(name), TARGET) for name in NAMES]


if __name__ == "__main__":
    for what, seconds, target in rows():
        print(f"{what}: {seconds:.3f} s (target {target:g} s)")
