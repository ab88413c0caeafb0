"""From the conditions on a straight column to its characteristic equation, critical load and mode."""

from collections.abc import Iterator
from typing import NamedTuple

import sympy as sp

from strutlab.columns.layout import Layout, is_rigid
from strutlab.columns.limits import require_thrust
from strutlab.columns.numeric.bridge import counted_load, counted_parameter, mode_function
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.symbolic.board import MOST_PIECES, READABLE, Board
from strutlab.columns.symbolic.critical import load_parameter, recognised
from strutlab.columns.symbolic.free_body import joined
from strutlab.columns.symbolic.modes import closed_mode
from strutlab.core import symbols as S
from strutlab.core.algebra import as_equation, factors, size, tidy
from strutlab.core.inverse.isolating import isolate
from strutlab.core.special import Smallest
from strutlab.core.steps import Check, Sentence, eq, listed, same_as, say, vanishing
from strutlab.core.working import Working

x = S.x


class Buckled(NamedTuple):
    """The symbols that now stand for the answers."""

    P_cr: sp.Symbol
    K: sp.Symbol
    y: sp.Symbol


def buckle(work: Working, layout: Layout, mode: int, tag: str | None = None, K: sp.Expr | None = None) -> Buckled:
    """Write the derivation. `tag` marks its symbols where there are two axes, and `K` is a factor that was given."""
    require_thrust(layout)
    found = Buckled(
        work.symbol(S.P_cr, tag), K if K is not None and K.is_Symbol else work.symbol(S.K, tag), work.symbol(S.y, tag)
    )
    if len(layout.pieces) > MOST_PIECES:
        _by_counting(work, layout, mode, found)
    else:
        _Buckling(work, layout, mode, tag, found).write(K)
    return found


def _by_counting(work: Working, layout: Layout, mode: int, found: Buckled) -> None:
    words = say(
        "The column has {} uniform pieces, too many to write out. Join the exact solution of each to the next, "
        "count the roots below a trial load (Wittrick and Williams), and close in on {}",
        len(layout.pieces),
        _ordinal(mode),
    )
    work.let(found.P_cr, counted_load(layout, mode), words)
    length = S.L if S.L in work.scope.definitions else work.define(S.L, layout.length)
    rigidity = work.define(S.EI, layout.pieces[0].rigidity)
    words = say("The effective length factor, referred to the rigidity of the lowest piece, is")
    work.let(found.K, sp.pi / length * sp.sqrt(rigidity / found.P_cr), words)
    work.define(found.y, mode_function(layout, mode, x))


def _ordinal(mode: int) -> str:
    return "the smallest positive root" if mode == 1 else f"root number {mode}"


class _Buckling:
    def __init__(self, work: Working, layout: Layout, mode: int, tag: str | None, found: Buckled) -> None:
        self.work, self.layout, self.mode, self.found = work, layout, mode, found
        self.tag, self.P = tag, work.symbol(S.P)
        self.board = Board(work, layout, self.P, tag)
        self.at_root = {self.P: found.P_cr}

    def write(self, given_K: sp.Expr | None) -> None:
        self.board.write()
        branches = self._characteristic_equation()
        z = load_parameter(self.layout, self.mode)
        if z is None:
            self._general_root(branches)
        else:
            self._pure_root(z, given_K)
        self._mode(z)
        self.work.release([self.P, *self.board.unknowns])

    def _characteristic_equation(self) -> list[sp.Expr]:
        work, board, system = self.work, self.board, self.board.system
        if system is None:
            work.step(
                "In a bent column the unknowns are not all zero, so the determinant of these equations vanishes. "
                "That is the characteristic equation, which is too long to print"
            )
            return []
        determinant = system.determinant
        first = board.body.stretches[0]
        if first.k and determinant.has(*first.rigidity.free_symbols):  # springs that were stated in terms of EI
            determinant = determinant.xreplace({self.P: first.k**2 * first.rigidity / self.layout.pieces[0].share})
        branches = [each for each in factors(determinant) if self.P in work.scope.reached(each)]
        stated, check = board.stating(board.held), vanishing(determinant, where=self.at_root)
        whole = as_equation(branches[0])[0] if len(branches) == 1 else eq(sp.Mul(*branches), 0)
        if len(system.open) == 1:
            words = say("{}, and {} in a bent column", stated, sp.Ne(system.open[0], 0, evaluate=False))
        else:
            words = say(
                "{}. In a bent column {} are not {} zero, so their determinant vanishes",
                stated,
                listed(system.open),
                "both" if len(system.open) == 2 else "all",
            )
            matrix = sp.ImmutableMatrix(system.matrix())
            if size(sp.Tuple(*matrix)) <= READABLE:
                work.step(words, eq(sp.Determinant(matrix), 0), check=check)
                words = say("Multiply out and factorise" if len(branches) > 1 else "Multiply out")
        work.step(words, whole, check=check)
        if len(branches) > 1:
            forms = {equation: (branch, scale) for branch in branches for equation, scale in [as_equation(branch)]}

            def rearranged(equation: sp.Eq) -> list[sp.Expr]:
                branch, scale = forms.get(equation, (sp.S.One, 0))
                return [(equation.lhs - equation.rhs) * scale - branch]

            work.step("Each factor gives a family of modes", *forms, check=Check(also=rearranged, holds=False))
        return branches

    def _pure_root(self, z: sp.Expr, given_K: sp.Expr | None) -> None:
        work, layout, found = self.work, self.layout, self.found
        work.define(found.P_cr, z**2 * layout.pieces[0].rigidity / layout.length**2)
        check = Check(also=lambda equation: [found.P_cr - counted_load(layout, self.mode)])
        words = say("{} {}", _ordinal(self.mode).capitalize(), self._root_in_words(z))
        if given_K is None:
            work.define(found.K, sp.pi / z)
            work.show(words, found.P_cr, found.K, check=check)
        else:
            work.show(words, found.P_cr, check=check)
            if given_K != found.K:
                work.define(found.K, given_K)
        if self.mode == 1 and self.tag is None and (shape := layout.shape()):
            self._higher_modes(shape)

    def _root_in_words(self, z: sp.Expr) -> Sentence:
        ks = {stretch.k for stretch in self.board.body.stretches}
        first = self.board.body.stretches[0]
        if len(ks) > 1 or first.k is None:
            return say("gives, with {} referred to the lowest piece", self.found.K)
        return say("is {}", eq(first.k * self.layout.length, z * sp.sqrt(self.layout.pieces[0].share)))

    def _higher_modes(self, shape: Layout) -> None:
        spectrum = Spectrum(shape.map(float))
        ratios = [spectrum.load(mode) / float(sp.pi) ** 2 for mode in (2, 3)]
        euler = sp.pi**2 * self.layout.pieces[0].rigidity / self.layout.length**2
        multiples = listed(recognised(ratio, sp.S.One) or sp.Float(ratio) for ratio in ratios)
        self.work.remark(say("The next two modes need {} times {}.", multiples, euler))

    def _general_root(self, branches: list[sp.Expr]) -> None:
        work, layout, found = self.work, self.layout, self.found
        L, EI = layout.length, layout.pieces[0].rigidity
        lowest = [self._lowest_root(branch) for branch in branches]
        referred = ", referred to the lowest piece," * (len({piece.rigidity for piece in layout.pieces}) > 1)
        if self.mode == 1 and lowest and None not in lowest:
            check = same_as(counted_load(layout))
            work.let(found.P_cr, Smallest(*lowest), "The column buckles at the smallest root", check=check)
            work.let(found.K, sp.pi / L * sp.sqrt(EI / found.P_cr), say("The effective length factor{} is", referred))
            return
        z = work.symbol(S.z, self.tag)
        words = say(
            "There is no closed form, so find {} numerically, as {}",
            _ordinal(self.mode),
            eq(z, L * sp.sqrt(self.P / EI)),
        )
        work.let(z, counted_parameter(layout, self.mode), words)
        work.define(found.P_cr, z**2 * EI / L**2)
        work.define(found.K, sp.pi / z)
        work.show(say("The critical load and the effective length factor{} are", referred), found.P_cr, found.K)

    def _lowest_root(self, branch: sp.Expr) -> sp.Expr | None:
        keep = self.work.scope.known.keys() - set(self.board.body.abbreviations)
        branch = self.work.scope.expanded(branch, keep)
        if isinstance(branch, sp.sin | sp.cos):
            branch = branch.args[0] - (sp.pi if isinstance(branch, sp.sin) else sp.pi / 2)
        roots = [] if branch.has(sp.sin, sp.cos) else isolate(branch, sp.S.Zero, self.P)
        return tidy(roots[0]) if len(roots) == 1 else None

    def _mode(self, z: sp.Expr | None) -> None:
        shapes = None if z is None else closed_mode(self.board, z)
        if shapes is None:
            self.work.define(self.found.y, mode_function(self.layout, self.mode, x))
            return
        words = "The conditions fix the shape but not its size. Scaled to a peak of 1, it is"
        check = Check(also=lambda equation: self._mode_residuals(shapes))
        self.work.let(self.found.y, joined(self.board.body.stretches, shapes), words, check=check)

    def _mode_residuals(self, shapes: list[sp.Expr]) -> Iterator[sp.Expr]:
        """A mode meets the fourth-order equation in each piece, and the rigid supports."""
        for piece, y in zip(self.layout.pieces, shapes, strict=True):
            yield piece.rigidity * y.diff(x, 4) + piece.share * self.found.P_cr * y.diff(x, 2)
        for node, y in zip(self.layout.nodes, [shapes[0], *shapes], strict=True):
            for held in [y] * is_rigid(node.lateral) + [y.diff(x)] * is_rigid(node.rotational):
                yield held.xreplace({x: sp.UnevaluatedExpr(node.at)})
