"""The whole column: its supports, its inflexion points and its dimensions."""

from itertools import groupby

import numpy as np
import sympy as sp

from strutlab.columns.layout import Node, is_rigid
from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH, LINE_LOAD, RIGIDITY, ROTATIONAL_STIFFNESS, SPAN
from strutlab.draw.sketches import marks, supports
from strutlab.draw.sketches.elevation import MOST_LABELLED, Elevation
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import DOWN, LEFT, RIGHT, UP
from strutlab.draw.sketches.pose import Pose
from strutlab.draw.style import BLUE, INK


def whole_column(
    pose: Pose, lettering: Lettering, *, deflected: bool = True, compact: bool = False, height: float = 0
) -> Elevation:
    """The column with everything that acts on it, but as yet no dimensions."""
    held = [height for height, node in zip(pose.heights, pose.numbers.nodes, strict=True) if node.is_held]
    height = height or (62 if compact else height_of(pose))
    amplitude = (10 if compact else 24) / max(1, len(pose.inflexions) / 2.8, len(held) / 4)
    view = Elevation(pose, lettering, height, amplitude if deflected else 0, labelled=not compact)
    size = float(np.clip(height / max(len(held) - 1, 1) / 26, 0.1, 1))
    view.member()
    clearances = {}
    for index, node, at in view.nodes():
        is_end = index in (0, view.last)
        clearances[index] = _support(view, index, node, at, 1 if is_end else size, is_end or len(held) <= MOST_LABELLED)
    view.hinges()
    view.side_loads()
    view.thrusts(clearances[view.last])
    if pose.layout.nodes[0].offset != 0 or len(view.inner_thrusts()) > MOST_LABELLED:
        view.end_thrust(0, clearances[0])
    if pose.numbers.bow and not compact:
        crown = (view.amplitude or 22) * float(pose.bow(0.5)) + 0.5j * height
        text = view.text(lettering.signed(pose.layout.bow)[1], LENGTH, S.C_0)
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
        supports.roller(paper, at, LEFT if numbers.offset > 0 else RIGHT, size)
    if numbers.lateral and not held:
        beyond = supports.spring(paper, at, RIGHT, size)
        paper.write(view.text(node.lateral, LINE_LOAD, S.kappa) if labelled else "", beyond, RIGHT)
    if numbers.rotational and not clamped:
        beyond = supports.coil(paper, at, LEFT, size)
        paper.write(view.text(node.rotational, ROTATIONAL_STIFFNESS, S.mu) if labelled else "", beyond, LEFT)
        room = max(room, 9)
    if index in (0, view.last) and not clamped and (index == 0 or numbers.lateral or numbers.rotational):
        marks.dot(paper, at)
    return room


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
    text = lettering(S.K * L, L if sp.Float(1) == K else K * L) if view.pose.exact else lettering(S.K * L)
    marks.dimension(view.paper, across + 1j * view.height * low, across + 1j * view.height * high, text, RIGHT, "KL")


def measure(view: Elevation) -> None:
    """The length of each piece and of the whole, to the left of everything else, and the rigidity of each step."""
    paper, layout, heights = view.paper, view.pose.layout, view.pose.heights * view.height * 1j
    steps = [list(run) for _, run in groupby(range(view.last), lambda n: layout.pieces[n].rigidity)]
    for run in steps if 1 < len(steps) <= MOST_LABELLED else ():
        rigidity, middle = layout.pieces[run[0]].rigidity, view.pose.heights[[run[0], run[-1] + 1]].mean()
        text = view.text(rigidity, RIGIDITY, S.EI) if rigidity.is_number else view.lettering(rigidity)
        paper.write(text, view.at(middle) + 5, RIGHT, BLUE)
    if 1 < view.last <= MOST_LABELLED:
        texts = [view.text(piece.length, SPAN) for piece in layout.pieces]
        marks.dimensions(paper, paper.bounds()[0].real - 12 + heights, texts, LEFT)
    if not (1 < view.last <= MOST_LABELLED and layout.length.is_Add and view.lettering.scope.open_in(layout.length)):
        across = paper.bounds()[0].real - 12
        marks.dimension(paper, across, across + heights[-1], view.text(layout.length, SPAN, S.L), LEFT, "length")
