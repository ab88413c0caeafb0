"""A column and its loads, seen from the side. It stands upright, with positive deflection to the right."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np
import sympy as sp

from strutlab.columns.layout import Node, is_rigid
from strutlab.core import symbols as S
from strutlab.core.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension
from strutlab.core.values import exact
from strutlab.draw.sketches import marks
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DASHED, DOWN, LEFT, THICK, THIN, UP, Paper, Points
from strutlab.draw.sketches.pose import Pose
from strutlab.draw.style import BLUE, GREY, INK, VERMILION

MOST_LABELLED = 8
"""More things of one kind than this are drawn without a label each."""


@dataclass
class Elevation:
    """What the whole column and its free body both show. `start` is the height of the cut, as a share of the length.

    Unless `labelled` there are no labels, and without `values` they hold no numbers.
    """

    pose: Pose
    lettering: Lettering
    height: float
    amplitude: float
    start: float = 0
    labelled: bool = True
    values: bool = True

    def __post_init__(self) -> None:
        self.paper = Paper()
        self.last = len(self.pose.layout.pieces)
        self.shares = [exact(float(p.share)) if p.share.is_Float else p.share for p in self.pose.layout.pieces]
        self.thrust = S.P if self.pose.thrust is None else self.pose.thrust

    def at(self, height: float) -> complex:
        return complex(self.curve(np.asarray(height)))

    def curve(self, heights: Points) -> Points:
        sway = self.amplitude * self.pose.sway(heights) if self.amplitude else 22 * self.pose.bow(heights)
        return np.asarray(sway + 1j * self.height * heights)

    def nodes(self) -> list[tuple[int, Node, complex]]:
        """The index, the node in symbols and its place, for each node that is shown."""
        places = zip(self.pose.layout.nodes, self.pose.heights, self.curve(self.pose.heights).tolist(), strict=True)
        return [(index, node, at) for index, (node, height, at) in enumerate(places) if height >= self.start]

    def text(self, expr: sp.Expr, kind: Dimension, usual: sp.Symbol | None = None) -> str:
        if not self.labelled:
            return ""
        return self.lettering.valued(expr, kind, usual) if self.values else self.lettering(expr)

    def signed(self, expr: sp.Expr) -> tuple[int, sp.Expr]:
        """In a free body a symbol points the way that the equations take as positive, whatever its value."""
        return self.lettering.signed(expr) if self.values else Lettering(None).signed(expr)

    def member(self) -> None:
        pose, paper = self.pose, self.paper
        heights = np.append(self.start, pose.samples[pose.samples > self.start])
        paper.line([0, 1j * self.height], GREY, THIN, CHAIN)
        if pose.numbers.bow and self.amplitude:
            paper.line(self.amplitude * pose.bow(heights) + 1j * self.height * heights, INK, 0.9, DASHED, "bow")
        rigidities = np.array([piece.rigidity for piece in pose.numbers.pieces])
        if np.ptp(rigidities) > 1e-9:
            ranks = np.log(rigidities / rigidities.min())
            halves = THICK / 2 + ranks / ranks.max() * min(2 + ranks.max() / 2, 4)
            ends = np.column_stack([heights[:-1], heights[1:]])
            half = np.repeat(halves[np.searchsorted(pose.heights, ends.mean(axis=1)).clip(1, self.last) - 1], 2)
            centres = self.curve(ends.ravel())
            paper.area([*(centres - half), *(centres + half)[::-1]], BLUE, BLUE, 0, role="steps")
        paper.line(self.curve(heights), BLUE, THICK, role="column")

    def hinges(self) -> None:
        for _, node, at in self.nodes():
            if node.hinge:
                marks.dot(self.paper, at, 3, role="hinge")

    def side_loads(self) -> None:
        reach = self._spread_loads()
        pushed = [(node, at) for _, node, at in self.nodes() if self.signed(node.force)[0]]
        for node, at in pushed:
            sign, size = self.signed(node.force)
            text = self.text(size, FORCE, S.W) if len(pushed) <= MOST_LABELLED else ""
            length = 30 if reach is None else at.real - reach + 14
            marks.force(self.paper, at, LEFT, text, pushes=sign > 0, length=length, role="point-load")
        turned = [(node, at) for _, node, at in self.nodes() if self.signed(node.couple)[0]]
        for node, at in turned:
            sign, size = self.signed(node.couple)
            text = self.text(size, MOMENT, S.M_couple) if len(turned) <= MOST_LABELLED else ""
            marks.couple(self.paper, at, LEFT, text, clockwise=sign > 0, radius=20)

    def _spread_loads(self) -> float | None:
        """Draw them in a band to the left of the column, and say how far it reaches."""
        pose, numbers = self.pose, self.pose.numbers.pieces
        greatest = max(abs(size) for piece in numbers for size in piece.loads)
        if not greatest:
            return None
        edge = min(self.curve(pose.samples).real.min(), 0) - 5
        shown = [n for n in range(self.last) if pose.heights[n + 1] > self.start]
        runs = [list(run) for loaded, run in groupby(shown, lambda n: any(numbers[n].loads)) if loaded]
        for run in runs:
            heights = np.concatenate(
                [np.linspace(max(pose.heights[n], self.start), pose.heights[n + 1], 9) for n in run]
            )
            sizes = np.concatenate(
                [
                    np.interp(at, pose.heights[n : n + 2], numbers[n].loads)
                    for n, at in zip(run, heights.reshape(-1, 9), strict=True)
                ]
            )
            feet = edge + 1j * self.height * heights
            marks.spread(self.paper, feet, feet - 20 * abs(sizes) / greatest, sizes)
        for height, load, size in self._intensities(shown):
            at = complex(edge - 20 * abs(size) / greatest, self.height * height)
            self.paper.write(self.text(self.signed(load)[1], LINE_LOAD, S.w), at, LEFT, VERMILION)
        return float(edge - 20)

    def _intensities(self, shown: list[int]) -> list[tuple[float, sp.Expr, float]]:
        """Where to label the spread load: once along each uniform stretch, and at the ends of each sloping one."""
        pose, numbers, found = self.pose, self.pose.numbers.pieces, []

        def line_of(n: int) -> tuple[float, float]:
            slope = (numbers[n].load_end - numbers[n].load_start) / numbers[n].length / scale
            return round(slope, 6), round(numbers[n].load_start / scale - slope * pose.heights[n], 6)

        scale = max(abs(size) for piece in numbers for size in piece.loads)
        for (slope, _), run in groupby(shown, line_of):
            first, last = (indices := list(run))[0], indices[-1]
            low, high = max(pose.heights[first], self.start), pose.heights[last + 1]
            if slope and low == pose.heights[first]:
                found.append((low, pose.layout.pieces[first].load_start, numbers[first].load_start))
            found.append(
                (high if slope else 0.35 * low + 0.65 * high, pose.layout.pieces[last].load_end, numbers[last].load_end)
            )
        found = [each for each in found if each[2]]
        return found if len(found) <= MOST_LABELLED else [max(found, key=lambda each: abs(each[2]))]

    def end_thrust(self, index: int, clearance: float = 0) -> None:
        """The thrust at one end, on a bracket if it is eccentric. `clearance` is the room that a support takes."""
        node, side, share = self.pose.layout.nodes[index], UP if index else DOWN, self.shares[-1 if index else 0]
        at, (sign, size) = self.at(self.pose.heights[index]), self.signed(share * self.thrust)
        offset = node.offset / (share or 1) * (1 if index else -1)
        if way := self.lettering.signed(offset)[0]:
            tip, level = at + way * (32 if is_rigid(node.rotational) else 24), (clearance + 9) * side
            self.paper.line([at, tip], BLUE, THICK, role="bracket")
            marks.dimension(self.paper, at + level, tip + level, "", side)
            self.paper.write(self.text(self.signed(offset)[1], LENGTH, S.e), at + level + 9 * way, side - 0.5 * way)
            at, length = tip, clearance + 34
        else:
            at, length = at + clearance * side, 28 if self.labelled else 15
        if sign:
            marks.force(self.paper, at, side, self.text(size, FORCE), pushes=sign > 0, length=length, role="thrust")

    def inner_thrusts(self) -> list[tuple[sp.Expr, complex]]:
        """Each thrust that is applied between the ends, and its place."""
        steps = [(self.shares[n - 1] - self.shares[n], at) for n, _, at in self.nodes() if 0 < n < self.last]
        return [(step * self.thrust, at) for step, at in steps if step * self.thrust != 0]

    def thrusts(self, clearance: float = 0) -> None:
        """The thrusts above the base. Many small ones, such as the column's own weight, become a row of arrows."""
        self.end_thrust(self.last, clearance)
        inner = self.inner_thrusts()
        if len(inner) > MOST_LABELLED:
            for index in np.linspace(0, len(inner) - 1, 2 * MOST_LABELLED + 1).astype(int)[1::2]:
                thrust, at = inner[index]
                half = 7j * self.signed(thrust)[0]
                marks.arrow(self.paper, at + 11 + half, at + 11 - half, width=1, role="thrust")
            return
        for thrust, at in inner:
            (sign, size), top = self.signed(thrust), at + 26j
            self.paper.line([at + 4j, top], "white", 2.6)
            marks.arrow(self.paper, *((top, at) if sign > 0 else (at, top)), role="thrust")
            self.paper.write(self.text(size, FORCE), top - 7j - 3, LEFT, VERMILION)
