"""A column on its supports, under its loads. It stands upright, with positive deflection to the right."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np
import sympy as sp

from strutlab.columns.layout import Node, is_rigid
from strutlab.core import symbols as S
from strutlab.core.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, ROTATIONAL_STIFFNESS, SPAN, Dimension
from strutlab.draw.sketches import marks, supports
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import CHAIN, DASHED, DOWN, LEFT, RIGHT, THICK, THIN, UP, Paper, Points
from strutlab.draw.sketches.pose import Pose
from strutlab.draw.style import BLUE, GREY, INK, VERMILION

MOST_LABELLED = 8
"""More things of one kind than this are drawn without a label each."""


@dataclass
class Elevation:
    """What the whole column and its free body both show. `start` is the height of the cut, as a share of the length.

    Without `lettering` there are no labels, and without `values` they hold no numbers.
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

    def text(self, expr: sp.Expr, kind: Dimension) -> str:
        if not self.labelled:
            return ""
        return self.lettering.valued(expr, kind) if self.values else self.lettering(expr)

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
            text = self.text(size, FORCE) if len(pushed) <= MOST_LABELLED else ""
            length = 30 if reach is None else at.real - reach + 14
            marks.force(self.paper, at, LEFT, text, pushes=sign > 0, length=length, role="point-load")
        turned = [(node, at) for _, node, at in self.nodes() if self.signed(node.couple)[0]]
        for node, at in turned:
            sign, size = self.signed(node.couple)
            text = self.text(size, MOMENT) if len(turned) <= MOST_LABELLED else ""
            marks.couple(self.paper, at, LEFT, text, clockwise=sign > 0, radius=20)

    def _spread_loads(self) -> float | None:
        """Draw them in a band to the left of the column, and say how far it reaches."""
        pose, numbers = self.pose, self.pose.numbers.pieces
        greatest = max(abs(size) for piece in numbers for size in piece[3:])
        if not greatest:
            return None
        edge = min(self.curve(pose.samples).real.min(), 0) - 5
        shown = [n for n in range(self.last) if pose.heights[n + 1] > self.start]
        runs = [list(run) for loaded, run in groupby(shown, lambda n: any(numbers[n][3:])) if loaded]
        for run in runs:
            heights = np.concatenate(
                [np.linspace(max(pose.heights[n], self.start), pose.heights[n + 1], 9) for n in run]
            )
            sizes = np.concatenate(
                [
                    np.interp(at, pose.heights[n : n + 2], numbers[n][3:])
                    for n, at in zip(run, heights.reshape(-1, 9), strict=True)
                ]
            )
            feet = edge + 1j * self.height * heights
            marks.spread(self.paper, feet, feet - 20 * abs(sizes) / greatest, sizes)
        for height, load, size in self._intensities(shown):
            at = complex(edge - 20 * abs(size) / greatest, self.height * height)
            self.paper.write(self.text(self.signed(load)[1], LINE_LOAD), at, LEFT, VERMILION)
        return float(edge - 20)

    def _intensities(self, shown: list[int]) -> list[tuple[float, sp.Expr, float]]:
        """Where to label the spread load: once along each uniform stretch, and at the ends of each sloping one."""
        pose, numbers, found = self.pose, self.pose.numbers.pieces, []

        def line_of(n: int) -> tuple[float, float]:
            slope = (numbers[n].load_end - numbers[n].load_start) / numbers[n].length / scale
            return round(slope, 6), round(numbers[n].load_start / scale - slope * pose.heights[n], 6)

        scale = max(abs(size) for piece in numbers for size in piece[3:])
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
        node, side = self.pose.layout.nodes[index], UP if index else DOWN
        share = self.pose.layout.pieces[-1 if index else 0].share
        at, (sign, size) = self.at(self.pose.heights[index]), self.signed(share * self.thrust)
        way, offset = self.lettering.signed(node.offset / (share or 1) * (1 if index else -1))
        if way:
            tip = at + way * (32 if is_rigid(node.rotational) else 24)
            self.paper.line([at, tip], BLUE, THICK, role="bracket")
            level = (clearance + 9) * side
            marks.dimension(self.paper, at + level, tip + level, "", side)
            self.paper.write(
                self.text(offset if self.values else self._unsigned(offset), LENGTH),
                at + level + 9 * way,
                side - 0.5 * way,
            )
            at, length = tip, clearance + 34
        else:
            at, length = at + clearance * side, 28 if self.labelled else 15
        if sign:
            marks.force(self.paper, at, side, self.text(size, FORCE), pushes=sign > 0, length=length, role="thrust")

    @staticmethod
    def _unsigned(expr: sp.Expr) -> sp.Expr:
        return -expr if expr.could_extract_minus_sign() else expr

    def inner_thrusts(self) -> None:
        shares = [piece.share for piece in self.pose.layout.pieces]
        steps = [(shares[n - 1] - shares[n], at) for n, _, at in self.nodes() if 0 < n < self.last]
        steps = [(step, at) for step, at in steps if step != 0 and self.thrust != 0]
        many = len(steps) > MOST_LABELLED
        if many:  # a load spread along the column, such as its own weight
            steps = [steps[n] for n in np.linspace(0, len(steps) - 1, 2 * MOST_LABELLED + 1).astype(int)[1::2]]
        for step, at in steps:
            sign, size = self.signed(step * self.thrust)
            foot, top = at + (10 - 6j if many else 11 + 1j), at + (10 + 8j if many else 11 + 25j)
            marks.arrow(
                self.paper, *((top, foot) if sign > 0 else (foot, top)), width=1 if many else 1.5, role="thrust"
            )
            if not many:
                self.paper.line([at, at + 15], BLUE, 1.6)
                self.paper.write(self.text(size, FORCE), top - 5j, RIGHT, VERMILION)


def whole_column(pose: Pose, lettering: Lettering, *, deflected: bool = True, compact: bool = False) -> Elevation:
    """The column with everything that acts on it, but as yet no dimensions."""
    held = [height for height, node in zip(pose.heights, pose.numbers.nodes, strict=True) if any(node[1:3])]
    height = 62 if compact else height_of(pose)
    amplitude = (10 if compact else 24) / max(1, len(pose.inflexions) / 4, len(held) / 4)
    view = Elevation(pose, lettering, height, amplitude if deflected else 0, labelled=not compact)
    size = float(np.clip(height / max(len(held) - 1, 1) / 26, 0.1, 1))
    view.member()
    clearances = {}
    for index, node, at in view.nodes():
        is_end = index in (0, view.last)
        clearances[index] = _support(view, index, node, at, 1 if is_end else size, is_end or len(held) <= MOST_LABELLED)
    view.hinges()
    view.side_loads()
    view.end_thrust(view.last, clearances[view.last])
    if pose.layout.nodes[0].offset != 0:
        view.end_thrust(0, clearances[0])
    view.inner_thrusts()
    if pose.numbers.bow and not compact:
        crown = (view.amplitude or 22) * float(pose.bow(0.5)) + 0.5j * height
        text = view.text(lettering.signed(pose.layout.bow)[1], LENGTH)
        marks.dimension(view.paper, 0.5j * height, crown, "", UP)
        view.paper.write(text, 0.5j * height - 9 * np.sign(crown.real), -crown.real)
    for inflexion in pose.inflexions if deflected and len(pose.inflexions) <= 2 * MOST_LABELLED else ():
        if 0 < inflexion < 1 and not any(n.hinge and abs(n.at - inflexion) < 1e-6 for n in pose.numbers.nodes):
            marks.dot(view.paper, view.at(inflexion), 2 if compact else 2.5, INK, "inflexion")
    return view


def height_of(pose: Pose) -> float:
    return min(140 + 24 * len(pose.layout.pieces), 250)


def _support(view: Elevation, index: int, node: Node, at: complex, size: float, labelled: bool) -> float:
    """Draw what holds one node, and say how much room it takes beyond the end of the column."""
    paper, numbers = view.paper, view.pose.numbers.nodes[index]
    held, clamped, room = is_rigid(numbers.lateral), is_rigid(numbers.rotational), 0.0
    if index == 0:
        symbols = ((supports.roller, supports.guide), (supports.pin, supports.fixed))
        symbols[held][clamped](paper, at, DOWN)
        room = 6 if held and clamped else 19
    elif held and clamped:
        supports.sleeve(paper, at, UP * size)
        room = 5
    elif clamped and index == view.last:
        supports.guide(paper, at, UP)
        room = 12
    elif clamped:
        paper.line([at, at - 24], width=1.6)
        supports.sleeve(paper, at - 24, RIGHT * size)
    elif held:
        supports.roller(paper, at, -RIGHT if _bracket_side(view, index) > 0 else RIGHT, size)
    if numbers.lateral and not held:
        beyond = supports.spring(paper, at, RIGHT, size)
        paper.write(view.text(node.lateral, LINE_LOAD) if labelled else "", beyond, RIGHT)
    if numbers.rotational and not clamped:
        beyond = supports.coil(paper, at, LEFT, size)
        paper.write(view.text(node.rotational, ROTATIONAL_STIFFNESS) if labelled else "", beyond, LEFT)
        room = max(room, 9)
    if index in (0, view.last) and not clamped and (index == 0 or numbers.lateral or numbers.rotational):
        marks.dot(paper, at)
    return room


def _bracket_side(view: Elevation, index: int) -> float:
    return float(view.pose.numbers.nodes[index].offset)


def effective_length(view: Elevation, low: float, high: float) -> None:
    """The dimension between two inflexion points."""
    lettering, length = view.lettering, view.pose.layout.length
    across = view.paper.bounds()[1].real + 12
    for height in (low, high):
        start = complex(view.at(abs(height)).real, view.height * height)
        marks.extension(
            view.paper, start if 0 < abs(height) < 1 else across - 12 + 1j * start.imag, across + 1j * start.imag
        )
    K, L = sp.Float(round(high - low, 3)), length if length.is_Symbol else S.L
    text = lettering(S.K * L, L if K == sp.Float(1) else K * L) if view.pose.exact else lettering(S.K * L)
    marks.dimension(view.paper, across + 1j * view.height * low, across + 1j * view.height * high, text, RIGHT, "KL")


def measure(view: Elevation) -> None:
    """The length of each piece and of the whole, to the left of everything else, and the rigidity of each step."""
    paper, layout, heights = view.paper, view.pose.layout, view.pose.heights * view.height * 1j
    steps = [list(run) for _, run in groupby(range(view.last), lambda n: layout.pieces[n].rigidity)]
    for run in steps if 1 < len(steps) <= MOST_LABELLED else ():
        rigidity, middle = layout.pieces[run[0]].rigidity, view.pose.heights[[run[0], run[-1] + 1]].mean()
        paper.write("" if rigidity.is_number else view.lettering(rigidity), view.at(middle) + 5, RIGHT, BLUE)
    if 1 < view.last <= MOST_LABELLED:
        texts = [view.text(piece.length, SPAN) for piece in layout.pieces]
        marks.dimensions(paper, paper.bounds()[0].real - 12 + heights, texts, LEFT)
    if not (1 < view.last <= MOST_LABELLED and layout.length.is_Add and view.lettering.scope.open_in(layout.length)):
        across = paper.bounds()[0].real - 12
        marks.dimension(paper, across, across + heights[-1], view.text(layout.length, SPAN), LEFT, "length")
