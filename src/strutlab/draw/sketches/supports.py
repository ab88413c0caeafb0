"""Support symbols. Each is drawn at a point, and `way` is the unit vector from there to the ground."""

import numpy as np

from strutlab.draw.sketches.marks import dot
from strutlab.draw.sketches.paper import Paper
from strutlab.draw.style import FAINT, GREY


def ground(paper: Paper, at: complex, way: complex, half: float = 13, role: str = "") -> None:
    """A hatched surface."""
    depth = min(5, half)
    steps = np.linspace(-half, half - depth, max(round(half / 2), 2))
    paper.lines(([at + way * 1j * each, at + way * (depth + 1j * (each + depth))] for each in steps), GREY, 0.7)
    paper.line(at + way * np.array([-1j, 1j]) * half, width=1.3, role=role)


def fixed(paper: Paper, at: complex, way: complex) -> None:
    ground(paper, at, way, 16, "fixed")


def pin(paper: Paper, at: complex, way: complex) -> None:
    paper.area(at + way * np.array([0, 12 + 7j, 12 - 7j]), "white", role="pin")
    ground(paper, at + 12 * way, way)


def roller(paper: Paper, at: complex, way: complex, size: float = 1) -> None:
    paper.area(at + way * size * np.array([0, 10 + 6.5j, 10 - 6.5j]), "white", width=1.1 * size**0.5, role="roller")
    for side in (-3.5j, 3.5j) if size > 0.4 else ():
        dot(paper, at + way * size * (12.3 + side), 2.1 * size)
    ground(paper, at + 14.6 * way * size, way, 11 * size)


def guide(paper: Paper, at: complex, way: complex) -> None:
    """A plate on rollers: it slides sideways and cannot turn."""
    paper.area(at + way * np.array([-12j, 12j, 3.5 + 12j, 3.5 - 12j]), FAINT, role="guide")
    for side in (-8j, 0, 8j):
        dot(paper, at + way * (6 + side), 2.2)
    ground(paper, at + 8.5 * way, way, 17)


def sleeve(paper: Paper, at: complex, along: complex) -> None:
    """A block between two walls: it slides `along` them and cannot turn."""
    paper.area(at + along * np.array([-6 - 5j, 6 - 5j, 6 + 5j, -6 + 5j]), FAINT, role="sleeve")
    for side in (1j * along, -1j * along):
        ground(paper, at + 7 * side, side, 10)


def spring(paper: Paper, at: complex, way: complex, size: float = 1) -> complex:
    """A zigzag to a wall. Returns a point beyond the wall, for a label."""
    zigzag = np.linspace(14, 32, 6) + 4j * size * (-1) ** np.arange(6)
    paper.line(at + way * np.array([0, 12, *zigzag, 34, 40]), width=size**0.5, role="spring")
    ground(paper, at + 40 * way, way, 9 * size)
    return at + 45 * way


def coil(paper: Paper, at: complex, way: complex, size: float = 1) -> complex:
    """A spiral spring, anchored on one side. Returns a point beyond the anchor, for a label."""
    turn = np.linspace(0, 1, 90)
    spiral = (2.5 + 8 * turn) * np.exp(1j * np.pi * (4 * turn - 0.5))
    paper.line(at + way * size * np.append(spiral, 21 - 10.5j), width=0.9, role="coil")
    ground(paper, at + way * size * (21 - 10.5j), way, 6 * size)
    return at + way * size * (26 - 10.5j)
