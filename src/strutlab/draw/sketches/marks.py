"""Arrows, dimensions and the other marks of an engineering sketch."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from strutlab.draw.sketches.paper import MEDIUM, THIN, Paper, Points
from strutlab.draw.style import GREY, INK, VERMILION


def arc(centre: complex, radius: float, start: float = 0, end: float = 360) -> Points:
    """Points of a circle between two angles, in degrees."""
    count = max(int(abs(end - start) / (3 if radius > 8 else 15)), 6) + 1
    return centre + radius * np.exp(1j * np.radians(np.linspace(start, end, count)))


def unit(vector: complex) -> complex:
    return complex(vector / abs(vector))


def dot(paper: Paper, at: complex, radius: float = 2.6, fill: str = "white", role: str = "") -> None:
    paper.area(arc(at, radius), fill, role=role)


def head(paper: Paper, tip: complex, way: complex, colour: str, size: float) -> None:
    paper.area(tip + unit(way) * size * np.array([0, -1 + 0.3j, -1 - 0.3j]), colour, colour, 0.3)


def arrow(
    paper: Paper, tail: complex, tip: complex, colour: str = VERMILION, width: float = 1.5, role: str = ""
) -> None:
    size = min(3.5 + 3 * width, 0.8 * abs(tip - tail))
    paper.line([tail, tip - 0.8 * size * unit(tip - tail)], colour, width, role=role)
    head(paper, tip, tip - tail, colour, size)


def force(
    paper: Paper,
    at: complex,
    side: complex,
    text: str,
    *,
    pushes: bool = True,
    length: float = 28,
    role: str = "force",
) -> None:
    """An arrow on one `side` of a point, which pushes on it or pulls it, with its label at the far end."""
    near, far = at + 3 * side, at + (3 + length) * side
    arrow(paper, *((far, near) if pushes else (near, far)), role=role)
    paper.write(text, far, side, VERMILION)


def couple(
    paper: Paper,
    at: complex,
    side: complex,
    text: str,
    *,
    clockwise: bool = True,
    radius: float = 14,
    role: str = "couple",
) -> None:
    """A curved arrow round one `side` of a point."""
    middle, sweep = float(np.angle(side, deg=True)), -80 if clockwise else 80
    points = arc(at, radius, middle - sweep, middle + sweep)
    paper.line(points[:-6], VERMILION, 1.3, role=role)
    head(paper, points[-1], points[-1] - points[-9], VERMILION, 7)
    corner = side * np.exp(0.7j)
    paper.write(text, at + radius * corner, corner, VERMILION)


def spread(paper: Paper, feet: Points, tails: Points, pushes: Points) -> None:
    """A spread load: a line through `tails`, with a row of arrows between it and `feet`."""
    paper.line(tails, VERMILION, 0.9, role="spread")
    run = np.append(0, abs(np.diff(feet)).cumsum())
    stations = np.linspace(0, run[-1], max(round(run[-1] / 13), 1) + 1)
    for foot, tail, push in zip(*(np.interp(stations, run, each) for each in (feet, tails, pushes)), strict=True):
        if abs(tail - foot) > 4:
            arrow(paper, *((tail, foot) if push > 0 else (foot, tail)), width=0.7, role="spread-arrow")


def dimension(paper: Paper, start: complex, end: complex, text: str, side: complex, role: str = "dimension") -> None:
    """A dimension line with its label on one `side`. The arrows of a short one stand outside it."""
    if start == end:
        return
    way, inside = unit(end - start), abs(end - start) > 15
    paper.line([start, end], INK, THIN, role=role)
    for at, outwards in ((start, -way), (end, way)):
        paper.line([at - 4j * way, at + 4j * way], INK, THIN)
        if inside:
            head(paper, at, outwards, INK, 5.5)
        else:
            arrow(paper, at + 9 * outwards, at, INK, THIN)
    paper.write(text, (start + end) / 2, side)


def dimensions(paper: Paper, stations: Iterable[complex], texts: Sequence[str], side: complex) -> None:
    for (start, end), text in zip(pairwise(stations), texts, strict=True):
        dimension(paper, start, end, text, side)


def extension(paper: Paper, start: complex, end: complex) -> None:
    """The faint line that carries a point out to its dimension."""
    if abs(end - start) > 4:
        paper.line([start + 3 * unit(end - start), end], GREY, 0.4)


def axis(paper: Paper, start: complex, end: complex, text: str) -> None:
    arrow(paper, start, end, INK, THIN)
    paper.write(text, end, end - start)


def centroid(paper: Paper, at: complex, role: str = "centroid") -> None:
    """The usual quartered circle."""
    paper.area(arc(at, 3.6), "white", width=0.8 * MEDIUM, role=role)
    for start in (0, 180):
        paper.area([at, *arc(at, 3.6, start, start + 90)], INK, width=0)
