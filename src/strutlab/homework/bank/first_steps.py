"""The derivations of the first lecture, which come before any column bends."""

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LINE_LOAD, SPAN
from strutlab.core.inverse.isolating import isolate
from strutlab.core.special import Smallest
from strutlab.core.steps import Sentence, say
from strutlab.core.values import Input, read
from strutlab.core.working import Working


def bar_on_rotational_spring() -> Derivation:
    work = Working("Rigid bar on a rotational spring")
    return _tilted(work, S.L, S.mu * S.rotation, "The spring resists in proportion to the tilt")


def bar_on_side_spring(length: Input, height: Input, stiffness: Input) -> Derivation:
    values = read(length, SPAN, "length"), read(height, SPAN, "height"), read(stiffness, LINE_LOAD, "stiffness")
    work = Working("Rigid bar held by a side spring", values)
    L, a, kappa = map(work.given, (S.L, S.position, S.kappa), values)
    stretch = a * S.rotation
    return _tilted(work, L, kappa * stretch * a, say("The spring stretches by {} and has the lever arm {}", stretch, a))


def _tilted(work: Working, length: sp.Expr, restoring: sp.Expr, how: str | Sentence) -> Derivation:
    """The load at which the overturning and restoring moments on a slightly tilted bar balance."""
    overturning = S.P * length * S.rotation
    work.step(
        say("Tilt the bar by a small angle {}. The load overturns it with the moment {}", S.rotation, overturning)
    )
    work.step(say("{}, so it restores the bar with the moment {}", how, restoring))
    words = "The bar is stable while the spring wins. The two moments balance, whatever the tilt, at"
    (critical,) = isolate(overturning, restoring, S.P)
    work.let(S.P_cr, critical, words, result="P_cr")
    return work.finish()


def crush_or_buckle(buckling: Derivation, area: sp.Symbol = S.A) -> Derivation:
    """Continue a buckling derivation, given `sigma_y`, to the load at which a straight strut fails."""
    work, P_cr = Working.continuing(buckling), buckling._symbol("P_cr")
    squash = work.define(
        work.coin("P_crush", "P_c", "crushing load", buckling._scope.dimension(P_cr)), S.sigma_y * area
    )
    work.result("P_crush", squash)
    work.show("The material crushes at", squash)
    work.let(S.P_failure, Smallest(squash, P_cr), "The strut fails at whichever load comes first", result="P_failure")
    return work.finish(buckling._subject)
