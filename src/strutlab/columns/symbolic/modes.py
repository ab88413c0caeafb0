"""The buckled shape in closed form: the general solution, with the constants that the conditions leave at a root."""

import math
from itertools import pairwise
from typing import NamedTuple

import mpmath
import sympy as sp

from strutlab.columns.symbolic.board import Board
from strutlab.columns.symbolic.critical import recognised
from strutlab.core import symbols as S
from strutlab.core.algebra import derivative
from strutlab.core.evaluation.precise import Precise
from strutlab.core.evaluation.roots import bracketed_root
from strutlab.core.special import Root

x = S.x


class _Shape(NamedTuple):
    """One piece in floats: `cos` and `sin` multiply waves of `wave * t`, where t is its height over the length."""

    length: float
    wave: float
    cos: float
    sin: float
    powers: tuple[float, ...]

    def __call__(self, t: float) -> float:
        waves = self.cos * math.cos(self.wave * t) + self.sin * math.sin(self.wave * t)
        return waves + sum(number * t**n for n, number in enumerate(self.powers))

    def slope(self, t: float) -> float:
        waves = self.wave * (self.sin * math.cos(self.wave * t) - self.cos * math.sin(self.wave * t))
        return waves + sum(n * number * t ** (n - 1) for n, number in enumerate(self.powers) if n)

    def extremes(self) -> list[float]:
        count = 16 + int(8 * self.wave * self.length)
        ts = [self.length * n / count for n in range(count + 1)]
        turns = [(a, b) for a, b in pairwise(ts) if self.slope(a) * self.slope(b) <= 0]
        return [self(t) for t in (0.0, *(bracketed_root(self.slope, a, b, 1e-9) for a, b in turns), self.length)]


def closed_mode(board: Board, z: sp.Expr) -> list[sp.Expr] | None:
    """The shape of each piece, with a peak of 1, where `z = L sqrt(P/EI)`. None if the root is repeated."""
    shapes, unit, length = _in_floats(board, z), board.layout.shape(), board.layout.length
    if shapes is None or unit is None:
        return None
    extremes = [value for shape in shapes for value in shape.extremes()]
    peak = next(value for value in extremes if abs(value) >= (1 - 1e-10) * max(map(abs, extremes)))
    units = (sp.S.One,) if z.has(Root, sp.Float) else (sp.S.One, sp.pi, 1 / sp.pi)
    found = []
    for shape, node, piece in zip(shapes, unit.nodes, unit.pieces, strict=False):
        angle = sp.Mul(z, sp.sqrt(piece.share / piece.rigidity), 1 / length, x - node.at * length)
        terms = [(sp.cos(angle), shape.cos), (sp.sin(angle), shape.sin)]
        terms += [((x / length - node.at) ** n, number) for n, number in enumerate(shape.powers)]
        found.append(_combination([(term, number / peak) for term, number in terms], units))
    return found


def _in_floats(board: Board, z: sp.Expr) -> list[_Shape] | None:
    """No size matters to the shape, so every symbol of the column is set to 1."""
    system, layout = board.system, board.layout
    if system is None or len(layout.unloaded().pieces) < len(layout.pieces):
        return None
    ones = {symbol: mpmath.mpf(1) for entry in layout.entries() for symbol in entry.free_symbols}
    at_root = {board.body.thrust: z**2 * layout.pieces[0].rigidity / layout.length**2}
    definitions = {**board.work.scope.definitions, **at_root, **system.solved}
    with mpmath.workdps(30):
        number = Precise(definitions, ones)
        if not min(number(entry).value for piece in layout.pieces for entry in (piece.length, piece.rigidity)) > 0:
            return None
        _, sizes, vectors = mpmath.svd_r(mpmath.matrix([[number(e).value for e in row] for row in system.matrix()]))
        if len(sizes) > 1 and sizes[len(sizes) - 2] < 1e-10 * max(sizes[0], 1):
            return None
        number = Precise(definitions, ones | dict(zip(system.open, vectors[len(sizes) - 1, :], strict=True)))
        L, shapes = number(layout.length).value, []
        for stretch in board.body.stretches:
            rest, powers = stretch.particular if stretch.k else stretch.solution, []
            for n in range(2 if stretch.k else 4):
                powers.append(float(number(rest.xreplace({x: stretch.start})).value * L**n / math.factorial(n)))
                rest = derivative(rest, x)
            waves = (
                [number(each).value for each in (stretch.k * layout.length, *stretch.constants)]
                if stretch.k
                else [0] * 3
            )
            length = number(stretch.end - stretch.start).value / L
            shapes.append(_Shape(float(length), float(waves[0]), float(waves[1]), float(waves[2]), tuple(powers)))
    return shapes


def _combination(terms: list[tuple[sp.Expr, float]], units: tuple[sp.Expr, ...]) -> sp.Expr:
    """A sum of multiples, exact where they can be recognised, with those of one size in one bracket."""
    brackets: dict[float, sp.Expr] = {}
    for term, number in terms:
        amount = next((each for each in brackets if abs(each - abs(number)) < 1e-12), abs(number))
        brackets[amount] = brackets.get(amount, 0) + (term if number > 0 else -term)
    parts = []
    for amount, bracket in brackets.items():
        exact = recognised(amount, *units)
        factor = sp.Float(amount, 17) if exact is None else exact
        keeps_bracket = bracket.is_Add and factor not in (0, 1)
        parts.append(sp.Mul(factor, bracket, evaluate=False) if keeps_bracket else factor * bracket)
    return sp.Add(*parts)
