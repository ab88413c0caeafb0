"""A sheet of paper measured in points, on which labels find their own room.

A point of the sheet is a complex number, so that turning a symbol is one multiplication.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain, count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from strutlab.draw.style import FONT, FONT_SIZE, GREY, INK, new_figure

Points = NDArray[Any]

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
THIN, MEDIUM, THICK = 0.6, 1.1, 2.6
DASHED, CHAIN = (0, (4, 2.5)), (0, (10, 2.5, 1.5, 2.5))
LARGE, SMALL = FONT_SIZE + 1.0, FONT_SIZE - 1.0

_CLEARANCE = 1.8
_NEAR = 12
_TURNS = np.exp(1j * np.radians([0, 30, -30, 60, -60, 90, -90, 135, -135, 180]))


@dataclass(frozen=True)
class Stroke:
    """A line, broken at each nan, or an area if it has a `fill`. `role` says what it stands for."""

    points: Points
    colour: str
    width: float
    dashes: Any
    fill: str | None
    role: str


class Label(NamedTuple):
    """Text about the centre `at`."""

    text: str
    at: complex
    colour: str
    size: float

    @property
    def half(self) -> complex:
        return extent(self.text, self.size) / 2


class _Wish(NamedTuple):
    label: Label
    towards: complex


@lru_cache(maxsize=2048)
def extent(text: str, size: float) -> complex:
    """The width and height of some text, in points."""
    figure = new_figure((1, 1), constrained=False)
    box = figure.text(0, 0, text, fontsize=size, **FONT).get_window_extent()
    return complex(box.width, box.height) * 72 / figure.dpi


class Paper:
    """Strokes are painted in order. Labels wait until `settle`, when they can keep clear of everything drawn."""

    def __init__(self) -> None:
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []
        self._wishes: list[_Wish] = []

    def line(
        self, points: ArrayLike, colour: str = INK, width: float = MEDIUM, dashes: Any = "-", role: str = ""
    ) -> None:
        self.strokes.append(Stroke(np.asarray(points, dtype=complex), colour, width, dashes, None, role))

    def lines(self, pieces: Iterable[Sequence[complex]], colour: str = INK, width: float = THIN) -> None:
        if points := [point for piece in pieces for point in (*piece, complex(np.nan, np.nan))]:
            self.line(points, colour, width)

    def area(
        self, points: ArrayLike, fill: str, colour: str = INK, width: float = MEDIUM, dashes: Any = "-", role: str = ""
    ) -> None:
        corners = np.asarray(points, dtype=complex)
        self.strokes.append(Stroke(np.append(corners, corners[0]), colour, width, dashes, fill, role))

    def write(self, text: str, at: complex, towards: complex, colour: str = INK, size: float = LARGE) -> None:
        """Ask for a label beside a point. If there is no room near it, the label gets a leader."""
        if text:
            assert np.isfinite(at * towards), text  # or the search for room would never end
            self._wishes.append(_Wish(Label(text, complex(at), colour, size), towards / abs(towards)))

    def settle(self) -> None:
        """Place the labels that are waiting."""
        wishes, self._wishes = self._wishes, []
        ink = np.concatenate([[], *map(_dots, self.strokes)]) if wishes else np.empty(0)
        for wish in wishes:
            label, tip = next(place for place in _places(wish) if self._is_free(place[0], ink))
            self.labels.append(label)
            if abs(tip - wish.label.at) > _NEAR + 1:
                self.line([wish.label.at, tip + (wish.label.at - tip) * 2 / abs(wish.label.at - tip)], GREY, 0.4)
                ink = np.append(ink, _dots(self.strokes[-1]))

    def _is_free(self, label: Label, ink: Points) -> bool:
        half = label.half + _CLEARANCE * (1 + 1j)
        if any(_within(other.at - label.at, half + other.half) for other in self.labels):
            return False
        return not np.any(_within(ink - label.at, half))

    def bounds(self) -> tuple[complex, complex]:
        """The lower left and upper right corners of everything so far, labels included."""
        self.settle()
        corners = [label.at + side * label.half for label in self.labels for side in (-1, 1)]
        points = np.concatenate([corners, *(stroke.points for stroke in self.strokes)])
        x, y = points.real, points.imag
        return complex(np.nanmin(x), np.nanmin(y)), complex(np.nanmax(x), np.nanmax(y))

    def reach(self, way: complex) -> float:
        """How far the strokes extend in one direction."""
        return max(float(np.nanmax((stroke.points / way).real)) for stroke in self.strokes)

    def paste(self, other: "Paper", shift: complex) -> None:
        other.settle()
        self.strokes += [replace(stroke, points=stroke.points + shift) for stroke in other.strokes]
        self.labels += [label._replace(at=label.at + shift) for label in other.labels]


def side_by_side(panels: Sequence[Paper], captions: Sequence[str] = (), gap: float = 26) -> Paper:
    """Panels in a row, at the heights at which they were drawn, with their captions on one line beneath."""
    whole, left = Paper(), 0.0
    floor = min(panel.bounds()[0].imag for panel in panels) - 8
    for index, panel in enumerate(panels):
        (low, high), caption = panel.bounds(), captions[index] if captions else ""
        size = extent(caption, FONT_SIZE) if caption else 0j
        width = max((high - low).real, size.real)
        whole.paste(panel, left + width / 2 - (low + high).real / 2)
        if caption:
            whole.labels.append(Label(caption, complex(left + width / 2, floor - size.imag / 2), INK, FONT_SIZE))
        left += width + gap
    return whole


def _within(offset: Any, half: complex) -> Any:
    return (abs(offset.real) < half.real) & (abs(offset.imag) < half.imag)


def _dots(stroke: Stroke) -> Points:
    """Points along a stroke, too close for a label to slip between them."""
    starts, steps = stroke.points[:-1], np.diff(stroke.points)
    starts, steps = starts[~np.isnan(steps)], steps[~np.isnan(steps)]
    counts = (abs(steps) / 3).astype(int) + 2
    shares = (np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)) / np.repeat(counts - 1, counts)
    return np.asarray(np.repeat(starts, counts) + np.repeat(steps, counts) * shares)


def _places(wish: _Wish) -> Iterator[tuple[Label, complex]]:
    """Where a label might go, best first, each with the point at which it is nearest to what it names."""
    half = wish.label.half
    sectors = (_TURNS[:3], _TURNS[3:7], _TURNS[7:])
    near = ((gap, turn) for turns in sectors for gap in (3, 6, 9, _NEAR) for turn in turns)
    far = ((gap, turn) for gap in count(20, 8) for turn in _TURNS)
    for gap, turn in chain(near, far):
        way = complex(wish.towards * turn)
        across, along = np.clip([1.5 * way.real, 1.5 * way.imag], -1, 1)
        tip = wish.label.at + gap * way
        yield wish.label._replace(at=tip + complex(across * half.real, along * half.imag)), tip
