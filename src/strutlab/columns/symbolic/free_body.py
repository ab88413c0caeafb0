"""The equations of a column: the moment on a free body in each piece, and its general solution."""

from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from strutlab.columns.layout import Layout, Node, is_rigid
from strutlab.core import symbols as S
from strutlab.core.dimensions import ANGLE
from strutlab.core.steps import Sentence, eq, say
from strutlab.core.working import Working

x = S.x


@dataclass(frozen=True)
class Stretch:
    """One piece, in which `EI (y - y_0)'' = moment - thrust * y`. `k` is None where it carries no thrust."""

    start: sp.Expr
    end: sp.Expr
    rigidity: sp.Expr
    thrust: sp.Expr
    k: sp.Symbol | None
    y: sp.Function
    constants: tuple[sp.Symbol, sp.Symbol]
    waves: tuple[sp.Expr, sp.Expr]
    moment: sp.Expr
    particular: sp.Expr

    @cached_property
    def solution(self) -> sp.Expr:
        return self.constants[0] * self.waves[0] + self.constants[1] * self.waves[1] + self.particular


def joined(stretches: list[Stretch], exprs: list[sp.Expr]) -> sp.Expr:
    """One expression for the whole column, from one for each piece."""
    *lower, top = exprs
    if len(set(exprs)) == 1:
        return top
    cases = ((expr, x <= stretch.end) for stretch, expr in zip(stretches, lower, strict=False))
    return sp.Piecewise(*cases, (top, True), evaluate=False)


class FreeBody:
    """Cuts the column in each piece and takes moments of the part above the cut.

    `thrust` is negative for a pull. Every support above the base appears as a named unknown: a force or a moment,
    or the sway of a point that is not held. The base then needs no reactions, only conditions.
    """

    def __init__(self, work: Working, layout: Layout, thrust: sp.Expr, tag: str | None = None) -> None:
        self.work, self.layout, self.thrust, self._tag = work, layout, thrust, tag
        self.sign = -1 if thrust.could_extract_minus_sign() else 1
        self.bow = layout.bow * sp.sin(sp.pi * x / layout.length) if layout.bow != 0 else sp.S.Zero
        self.unknowns: list[sp.Symbol] = []
        self.supports: list[Sentence] = []
        self.abbreviations: list[sp.Symbol] = []
        self._shared: dict[tuple[sp.Symbol, sp.Expr], sp.Symbol] = {}
        self._last = len(layout.pieces)
        self.sways: dict[int, sp.Expr] = {}
        self.forces: dict[int, sp.Expr] = {}
        self.couples: dict[int, sp.Expr] = {}
        for index in range(self._last, 0, -1):
            self._release(index, layout.nodes[index])
        self.stretches = [self._stretch(index) for index in range(self._last)]
        self.facts = {each.y: sp.Lambda(x, each.solution) for each in self.stretches}

    def _unknown(self, usual: sp.Symbol, index: int) -> sp.Symbol:
        self.unknowns.append(self.work.symbol(usual, None if index == self._last else index))
        return self.unknowns[-1]

    def bow_at(self, height: sp.Expr, order: int = 0) -> sp.Expr:
        return self.bow.diff(x, order).xreplace({x: height}) if self.bow != 0 else sp.S.Zero

    def _place(self, index: int) -> Sentence:
        if index in (0, self._last):
            return say("the top" if index else "the base")
        return say("the point at {}", eq(x, self.layout.nodes[index].at))

    def _thrust_applied(self, index: int) -> sp.Expr:
        shares = [piece.share for piece in self.layout.pieces] + [0]
        return (shares[index - 1] - shares[index]) * self.thrust

    def _release(self, index: int, node: Node) -> None:
        """Replace the supports at a node by what they do to the column."""
        place, start = self._place(index), self.bow_at(node.at)
        self.sways[index], self.forces[index], self.couples[index] = start, sp.S.Zero, sp.S.Zero
        if is_rigid(node.lateral):
            force = self.forces[index] = self._unknown(S.H, index)
            holder = "A brace" if index < self._last else "The support" if node.rotational != 0 else "The pin"
            self.supports.append(say("{} holds {} in line with a side force {}.", holder, place, force))
        elif node.lateral != 0 or self._thrust_applied(index) != 0:
            sway = self.sways[index] = self._unknown(S.delta, index)
            self.forces[index] = -node.lateral * (sway - start)
            spring = say(", against a spring of stiffness {}", node.lateral) if node.lateral != 0 else ""
            self.supports.append(say("Let {} sway by {}{}.", place, sway, spring))
        if node.rotational != 0:
            couple = self.couples[index] = self._unknown(S.M_0, index)
            verb = "stops {} turning" if is_rigid(node.rotational) else "from a spring resists the turning of {}"
            self.supports.append(say("A moment {} {}.", couple, say(verb, place)))

    def _abbreviation(self, usual: sp.Symbol, expr: sp.Expr, index: int) -> sp.Symbol:
        if (usual, expr) not in self._shared:
            alike = len({piece.kind for piece in self.layout.pieces if piece.share != 0}) == 1
            suffix = "_".join(filter(None, (self._tag, None if alike else str(index + 1))))
            self._shared[usual, expr] = self.work.define(self.work.symbol(usual, suffix or None), expr)
            self.abbreviations.append(self._shared[usual, expr])
        return self._shared[usual, expr]

    def _stretch(self, index: int) -> Stretch:
        piece, start, end = self.layout.pieces[index], self.layout.nodes[index].at, self.layout.nodes[index + 1].at
        thrust, moment = piece.share * self.thrust, self._moment_above(index)
        constants = self.work.symbol(S.C, 2 * index + 1), self.work.symbol(S.C, 2 * index + 2)
        y = sp.Function("y" if self._last == 1 else f"y_{index + 1}")
        if thrust == 0:
            self.work.describe(constants[1], f"C_{{{2 * index + 2}}}", "constant of integration", ANGLE)
            t = sp.Dummy()
            twice = sp.Poly(moment.subs(x, start + t), t).integrate().integrate().as_expr().subs(t, x - start)
            waves, particular = (sp.S.One, x - start), twice / piece.rigidity + self.bow
            return Stretch(start, end, piece.rigidity, thrust, None, y, constants, waves, moment, particular)
        k = self._abbreviation(S.k, sp.sqrt(self.sign * thrust / piece.rigidity), index)
        angle = k * (x - start)
        waves = (sp.cos(angle), sp.sin(angle)) if self.sign > 0 else (sp.cosh(angle), sp.sinh(angle))
        loaded = piece.load_start != 0 or piece.load_end != 0
        particular = (moment - self.sign * self._load(index, x) / k**2 if loaded else moment) / thrust
        if self.bow != 0:
            euler = self._abbreviation(S.P_E, sp.pi**2 * piece.rigidity / self.layout.length**2, index)
            particular += self.bow * euler / (euler - thrust)
        return Stretch(start, end, piece.rigidity, thrust, k, y, constants, waves, moment, particular)

    def _load(self, index: int, height: sp.Expr) -> sp.Expr:
        piece = self.layout.pieces[index]
        along = height - self.layout.nodes[index].at
        return piece.load_start + (piece.load_end - piece.load_start) * along / piece.length

    def _spread_above(self, index: int) -> list[tuple[sp.Expr, sp.Expr]]:
        """The spread load above a cut in one piece, as triangles: each one's force and its arm about the cut."""
        triangles = []
        for n in (n for n in range(index, self._last) if any(self.layout.pieces[n].loads)):
            low, high = x if n == index else self.layout.nodes[n].at, self.layout.nodes[n + 1].at
            triangles.append((self._load(n, low) * (high - low) / 2, (2 * low + high) / 3 - x))
            triangles.append((self.layout.pieces[n].load_end * (high - low) / 2, (low + 2 * high) / 3 - x))
        return triangles

    def _moment_above(self, index: int) -> sp.Expr:
        terms = [force * arm for force, arm in self._spread_above(index)]
        for n, node in enumerate(self.layout.nodes[index + 1 :], index + 1):
            terms.append(self._thrust_applied(n) * self.sways[n] + (node.force + self.forces[n]) * (node.at - x))
            terms.append(node.couple + self.thrust * node.offset + self.couples[n])
        return sp.Add(*terms)

    @cached_property
    def side_force(self) -> sp.Expr:
        """All the side forces on the column but that from the support at its base."""
        spread = sum(force for force, _ in self._spread_above(0))
        return sp.Add(
            sp.S(spread).xreplace({x: sp.S.Zero}), *self.forces.values(), *(node.force for node in self.layout.nodes)
        )
