"""From the conditions on a loaded column to its deflection, moment, shear and reactions."""

from collections import defaultdict
from functools import cached_property

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.symbolic.board import READABLE, Board, by_powers
from strutlab.columns.symbolic.elimination import TooLongError
from strutlab.columns.symbolic.free_body import Stretch, joined
from strutlab.core import symbols as S
from strutlab.core.algebra import collect, derivative, size
from strutlab.core.steps import Check, eq, listed, same_as, say, vanishing
from strutlab.core.working import Working

x = S.x


def reaction_names(layout: Layout) -> dict[int, str]:
    """The nodes that have a side reaction, and what each is called: base, 1, 2 and so on, top."""
    last = len(layout.pieces)
    braced = [index for index, node in enumerate(layout.nodes) if node.lateral != 0 and 0 < index < last]
    return {0: "base", **{index: str(number) for number, index in enumerate(braced, 1)}, last: "top"}


class Bending:
    """Solves a few pieces in symbols. Short constants are put into the results; long ones keep their names."""

    def __init__(self, work: Working, layout: Layout, thrust: sp.Expr) -> None:
        self.work, self.layout = work, layout
        self.board = Board(work, layout, thrust)
        self.stretches = self.board.body.stretches
        self._values: dict[sp.Symbol, sp.Expr] = {}

    def write(self) -> bool:
        """Write the derivation, and say whether it reached closed forms."""
        if not self.write_constants():
            return False
        self._curves()
        self._reactions()
        return True

    def write_constants(self) -> bool:
        work, board, system = self.work, self.board, self.board.system
        try:
            values = system.by_cramer() if system else {}
        except TooLongError:
            system, values = None, {}
        is_short = size(sp.Tuple(*values.values(), *(system.solved.values() if system else ()))) <= 4 * READABLE
        if not is_short and not work.scope.open_in(board.body.thrust, *self.layout.without_fibres().entries()):
            system = None  # with every number given, a formula too long to print is of no use
        board.system = system
        board.write()
        if system is None:
            return False
        self._values = dict(values if is_short else board.by_statics)
        if is_short:
            for unknown, value in reversed(system.solved.items()):
                self._values[unknown] = value.xreplace(self._values)
            values = {unknown: board.grouped(value) for unknown, value in values.items()}
        for unknown, value in (system.solved | values).items():
            work.define(unknown, value)
        check = vanishing(*(each.equation.lhs - each.equation.rhs for each in board.held), where=board.facts)
        if values and is_short:
            words = say("{}. Together these give" if len(values) > 1 else "{}", board.stating(board.held))
            work.step(words, *(eq(*pair) for pair in values.items()), check=check)
        elif values:
            words = say(
                "{}. The formulas for {} are too long to print, but they follow from",
                board.stating(board.held),
                listed(values),
            )
            work.step(
                words, *(eq(board.grouped(each.residual.xreplace(self._values)), 0) for each in board.held), check=check
            )
        return True

    def _arranged(self, expr: sp.Expr, stretch: Stretch) -> sp.Expr:
        """A curve with, for each load, the waves in one bracket and the polynomial after it."""
        waves = [*(stretch.waves if stretch.k else ()), *self.board.body.bow.atoms(sp.sin)]
        named = [unknown for unknown in self.board.unknowns if unknown not in self._values]
        steady = expr.xreplace(dict.fromkeys(waves, 0))
        wavy = collect((expr - steady).xreplace(self._values), [*waves, *self.board.loads, *named], self.board.opaque)
        rest = sp.Add(*(self.board.grouped(part.xreplace(self._values)) for part in by_powers(steady, stretch)))
        terms = [self.board.oriented(key * coefficient) for key, coefficient in wavy.items()]
        terms += sp.Add.make_args(rest)
        by_load = defaultdict(list)
        for term in terms:
            by_load[frozenset(term.free_symbols & {*self.board.loads, *named})].append(term)
        return sp.Add(*(_bracketed(group, waves) for group in by_load.values()))

    @cached_property
    def deflections(self) -> list[sp.Expr]:
        return [stretch.solution for stretch in self.stretches]

    @cached_property
    def moments(self) -> list[sp.Expr]:
        """`M = -EI (y - y_0)''`, which the free body gives without differentiating."""
        return [stretch.thrust * stretch.solution - stretch.moment for stretch in self.stretches]

    def _curves(self) -> None:
        bow = self.board.body.bow
        curvatures = [derivative(derivative(each.solution - bow, x), x) for each in self.stretches]
        moments = [-each.rigidity * curvature for each, curvature in zip(self.stretches, curvatures, strict=True)]
        self._curve(S.y, S.slope, self.deflections, "So the deflection is", self.deflections)
        self._curve(S.M, S.V, self.moments, "The bending moment follows from the curvature", moments)

    def _curve(self, usual: sp.Symbol, rate: sp.Symbol, exprs: list[sp.Expr], words: str, same: list[sp.Expr]) -> None:
        """Write one expression for each piece, which must equal those in `same`, and define their derivative."""
        work, stretches = self.work, self.stretches
        arranged = [self._arranged(expr, stretch) for expr, stretch in zip(exprs, stretches, strict=True)]
        symbol = work.define(usual, joined(stretches, arranged), result=usual.name)
        work.define(rate, joined(stretches, [derivative(expr, x) for expr in arranged]), result=rate.name)
        if len(stretches) == 1:
            work.step(words, eq(symbol, arranged[0]), check=same_as(same[0]))
            return
        pieces = [sp.Function(f"{usual.name}_{n}") for n in range(1, len(stretches) + 1)]
        facts = {piece: sp.Lambda(x, expr) for piece, expr in zip(pieces, same, strict=True)}
        work.step(
            words, *(eq(piece(x), expr) for piece, expr in zip(pieces, arranged, strict=True)), check=Check(facts)
        )

    def at(self, name: str, piece: int, height: sp.Expr) -> sp.Expr:
        """The deflection or moment at one height, as tidy as it comes."""
        expr = (self.deflections if name == "y" else self.moments)[piece]
        return self.tidied(expr.xreplace({x: height}))

    def tidied(self, expr: sp.Expr) -> sp.Expr:
        return self.board.grouped(expr.xreplace(self._values))

    def _reactions(self) -> None:
        work, body, last = self.work, self.board.body, len(self.layout.pieces)
        shown, balance = [], -sum(node.force for node in self.layout.nodes)
        balance -= sum(piece.total_load for piece in self.layout.pieces)
        for index, name in reaction_names(self.layout).items():
            force = -body.forces[index] if index else body.side_force * int(self.layout.nodes[0].lateral != 0)
            shown.append(work.define(work.symbol(S.R, name), self.tidied(force), result=f"R_{name}"))
            balance += shown[-1]
        for index, name in ((0, "base"), (last, "top")):
            moment = self.at("M", min(index, last - 1), self.layout.nodes[index].at)
            symbol = work.define(work.symbol(S.M, name), moment, result=f"M_{name}")
            if self.layout.nodes[index].rotational != 0:
                shown.append(symbol)
        if shown := [symbol for symbol in shown if work.definition(symbol) != 0]:
            work.show("At the supports", *shown, check=vanishing(balance))


def _bracketed(terms: list[sp.Expr], waves: list[sp.Expr]) -> sp.Expr:
    """Take out what the waves share, with any constant that shares it too: e(cos kx + tan u sin kx - 1)."""
    wavy = [term for term in terms if term.has(*waves)]
    if not wavy:
        return sp.Add(*terms)
    shared = set.intersection(
        *({f for f in sp.Mul.make_args(term) if not f.is_Number and not f.has(x)} for term in wavy)
    )
    common = min(abs(term.as_coeff_Mul()[0]) for term in wavy) * sp.Mul(*shared)
    inside = [term for term in terms if term in wavy or (term / common).is_Number]
    if len(inside) < 2 or not shared:
        return sp.Add(*terms)
    return sp.Add(common * sp.Add(*(term / common for term in inside)), *(term for term in terms if term not in inside))
