"""What settles the unknowns of a free body: equilibrium, the supports and the joints."""

from functools import cached_property
from typing import NamedTuple

import sympy as sp

from strutlab.columns.layout import is_rigid
from strutlab.columns.symbolic.free_body import FreeBody
from strutlab.core import symbols as S
from strutlab.core.algebra import derivative
from strutlab.core.steps import Sentence, eq, say

x = S.x


class Condition(NamedTuple):
    """What a support or a joint demands: in words, as printed, and as an expression that must vanish."""

    words: Sentence
    equation: sp.Eq
    residual: sp.Expr


class Conditions:
    def __init__(self, body: FreeBody) -> None:
        self._body, self._nodes, self._last = body, body.layout.nodes, len(body.stretches)

    def statics(self) -> list[Condition]:
        """The equilibrium of the whole column, where that holds no constant of integration."""
        base, found = self._nodes[0], []
        if base.lateral == 0:
            found.append(
                Condition(
                    say("Resolve sideways for the whole column"), eq(self._body.side_force, 0), self._body.side_force
                )
            )
        if is_rigid(base.lateral) and base.rotational == 0:
            moment = self._bending(0, sp.S.Zero, sp.S.Zero) + base.couple + self._body.thrust * base.offset
            found.append(Condition(say("Take moments about the pin at the base"), eq(moment, 0), moment))
        return found

    def on_the_shape(self) -> list[Condition]:
        """What the supports and joints demand of the deflection, from the base to the top."""
        found = self._at_base()
        for index in range(1, self._last + 1):
            found += self._at_support(index)
            found += self._at_joint(index) if index < self._last else []
        return found

    def _at_base(self) -> list[Condition]:
        base, zero, found = self._nodes[0], sp.S.Zero, []
        (shown, y), (shown_slope, slope) = self._at(0, zero), self._at(0, zero, 1)
        start = self._body.bow_at(zero, 1)
        if is_rigid(base.lateral):
            found.append(Condition(say("The base does not move"), eq(shown, 0), y))
        elif base.lateral != 0:
            words = say("The spring at the base balances the side forces")
            found.append(
                Condition(
                    words, eq(base.lateral * shown, self._body.side_force), base.lateral * y - self._body.side_force
                )
            )
        if is_rigid(base.rotational):
            found.append(Condition(say("The base does not turn"), eq(shown_slope, start), slope - start))
        elif base.rotational != 0 or not is_rigid(base.lateral):
            words = say(
                "The spring at the base takes its moment" if base.rotational != 0 else "The base is free to turn"
            )
            applied = base.couple + self._body.thrust * base.offset
            curvature = self._curvature(0, zero)
            equation = eq(curvature + applied, base.rotational * (shown_slope - start))
            found.append(
                Condition(words, equation, self._bending(0, zero, y) + applied - base.rotational * (slope - start))
            )
        return found

    def _curvature(self, index: int, height: sp.Expr) -> sp.Expr:
        stretch = self._body.stretches[index]
        return stretch.rigidity * (sp.Subs(stretch.y(x).diff(x, 2), x, height) - self._body.bow_at(height, 2))

    def _at_support(self, index: int) -> list[Condition]:
        node, found = self._nodes[index], []
        place = say("The top" if index == self._last else "The braced point" if node.lateral != 0 else "The joint")
        if is_rigid(node.lateral) or self._body.sways[index] in self._body.unknowns:
            shown, y = self._at(index - 1, node.at)
            words = say("{} stays in line" if is_rigid(node.lateral) else "{} sways", place)
            found.append(Condition(words, eq(shown, self._body.sways[index]), y - self._body.sways[index]))
        if node.rotational != 0:
            (shown, slope), start = self._at(index - 1, node.at, 1), self._body.bow_at(node.at, 1)
            if is_rigid(node.rotational):
                found.append(Condition(say("{} does not turn", place), eq(shown, start), slope - start))
            else:
                couple, words = self._body.couples[index], say("{} turns against its spring", place)
                equation = eq(couple, -node.rotational * (shown - start))
                found.append(Condition(words, equation, couple + node.rotational * (slope - start)))
        return found

    def _at_joint(self, index: int) -> list[Condition]:
        node = self._nodes[index]
        (shown_below, below), (shown_above, above) = self._at(index - 1, node.at), self._at(index, node.at)
        found = [Condition(say("The pieces meet"), eq(shown_above, shown_below), above - below)]
        if node.hinge:
            equation = eq(self._curvature(index - 1, node.at), 0)
            return [
                Condition(say("The hinge takes no moment"), equation, self._bending(index - 1, node.at, below)),
                *found,
            ]
        (shown_below, below), (shown_above, above) = self._at(index - 1, node.at, 1), self._at(index, node.at, 1)
        return [*found, Condition(say("They meet without a kink"), eq(shown_above, shown_below), above - below)]

    def _at(self, index: int, height: sp.Expr, order: int = 0) -> tuple[sp.Expr, sp.Expr]:
        """The deflection or slope of one piece at a height: as printed, and in terms of the unknowns."""
        stretch = self._body.stretches[index]
        if order:
            return sp.Subs(sp.Derivative(stretch.y(x), x), x, height), self._slopes[index].xreplace({x: height})
        return stretch.y(height), stretch.solution.xreplace({x: height})

    @cached_property
    def _slopes(self) -> list[sp.Expr]:
        return [derivative(stretch.solution, x) for stretch in self._body.stretches]

    def _bending(self, index: int, height: sp.Expr, y: sp.Expr) -> sp.Expr:
        return self._body.stretches[index].moment.xreplace({x: height}) - self._body.stretches[index].thrust * y
