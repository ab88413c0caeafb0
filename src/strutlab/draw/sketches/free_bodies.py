"""The part of a column above a cut, with the unknowns of the derivation in their positive directions."""

import numpy as np
import sympy as sp

from strutlab.columns.layout import is_rigid
from strutlab.columns.symbolic.free_body import FreeBody
from strutlab.core import symbols as S
from strutlab.core.dimensions import FORCE
from strutlab.draw.sketches import marks
from strutlab.draw.sketches.columns import height_of
from strutlab.draw.sketches.elevation import Elevation
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import DOWN, LEFT, RIGHT, THIN, UP, Paper
from strutlab.draw.sketches.pose import Pose

_LONGEST_SUM = 5  # operations in the label of the side force at the cut


def free_body(pose: Pose, body: FreeBody, lettering: Lettering) -> Paper:
    piece, cut = _cut(pose)
    view = Elevation(pose, lettering, height_of(pose), 38 / max(1, len(pose.inflexions) / 4), start=cut, values=False)
    view.member()
    view.hinges()
    view.side_loads()
    view.thrusts()
    for index, _, at in view.nodes():
        _restraints(view, body, index, at)
    _cut_face(view, body, piece)
    across = view.paper.bounds()[0].real - 10
    stations = across + 1j * view.height * np.array([0, cut, 1])
    rest = pose.layout.length - S.x
    marks.dimensions(view.paper, stations, [lettering(S.x), lettering(rest) if len(rest.args) < 3 else ""], LEFT)
    view.paper.line([-4, 4], width=THIN)
    return view.paper


def _cut(pose: Pose) -> tuple[int, float]:
    """A piece low on the column, so that most unknowns show, and a height in it that is clear of the axis."""
    lengths = np.diff(pose.heights)
    piece = int(np.argmax(lengths >= min(0.2, lengths.max())))
    heights = pose.heights[piece] + lengths[piece] * np.array([0.45, 0.55, 0.35, 0.65, 0.25])
    sways = pose.sway(heights)
    return piece, float(heights[np.argmax(np.minimum(sways, 0.2) + 2 * np.minimum(abs(sways), 0.2))])


def _restraints(view: Elevation, body: FreeBody, index: int, at: complex) -> None:
    paper, lettering, force, sway = view.paper, view.lettering, body.forces[index], body.sways[index]
    if force != 0:
        pushes = not is_rigid(view.pose.layout.nodes[index].lateral)  # a spring pushes back against the sway
        marks.force(paper, at, RIGHT, lettering(-force if pushes else force), pushes=pushes, role="restraint")
    if body.couples[index] != 0:
        marks.couple(paper, at, RIGHT if at.real > 1 else LEFT, lettering(body.couples[index]), role="restraint")
    if sway in body.unknowns:
        level = 14j if index == view.last and not view.pose.numbers.nodes[index].offset else -9j
        marks.extension(paper, 1j * at.imag, 1j * at.imag + level)
        _offset(view, at + level, sway, UP if level.imag > 0 else DOWN)


def _offset(view: Elevation, at: complex, symbol: sp.Symbol, side: complex) -> None:
    """The dimension from the axis to a point of the column."""
    text = view.lettering(symbol if at.real > -1 else -symbol)
    if abs(at.real) > 1:
        marks.dimension(view.paper, 1j * at.imag, at, text if abs(at.real) > 22 else "", side, symbol.name)
    if abs(at.real) <= 22:
        away = LEFT if at.real > -1 else RIGHT
        view.paper.write(text, 1j * at.imag + (9 if abs(at.real) <= 15 else 1) * away, away)


def _cut_face(view: Elevation, body: FreeBody, piece: int) -> None:
    paper, at = view.paper, view.at(view.start)
    sign, size = view.signed(view.shares[piece] * view.thrust)
    if sign:
        marks.force(paper, at, DOWN, view.text(size, FORCE), pushes=sign > 0, length=30, role="thrust")
    marks.couple(paper, at - 3j, DOWN, view.lettering(S.M), radius=13, role="moment")
    _offset(view, at + 7j, S.y, UP)
    shear = _shear(body, piece)
    if shear != 0:
        sign, size = view.signed(shear)
        text = view.lettering(size) if sp.count_ops(size) <= _LONGEST_SUM else ""
        marks.force(paper, at, RIGHT, text, pushes=sign > 0, role="shear")


def _shear(body: FreeBody, piece: int) -> sp.Expr:
    """The side force above the cut, with each load's share of it kept together."""
    total = sp.expand(-body.stretches[piece].moment.diff(S.x))
    loads = sorted({each for part in body.layout.pieces for load in part.loads for each in load.free_symbols}, key=str)
    terms = []
    for load, length in sp.collect(total, loads, sp.factor, evaluate=False).items():
        against = length.is_Add and length.coeff(S.x).is_positive  # -w(L - x) reads better than w(x - L)
        terms.append(sp.Mul(-1, load, -length, evaluate=False) if against else load * length)
    return sp.Add(*terms)
