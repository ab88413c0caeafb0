"""The solver's results for a pin-ended strut, restated in mean stress and slenderness. Each is derived once."""

from functools import cache

import sympy as sp

from strutlab.columns import questions
from strutlab.columns.parts import Member, Segment
from strutlab.columns.symbolic.critical import critical_load
from strutlab.columns.takers import Symbols
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE
from strutlab.core.values import read
from strutlab.core.working import Working
from strutlab.loads import Bow, Eccentricity, Load
from strutlab.sections import Tabulated

MEAN = S.sigma_failure
"""The mean stress `P/A` in these formulas."""


def _in_stresses(expr: sp.Expr) -> sp.Expr:
    ratios = {S.e: S.eccentricity_ratio * S.r**2 / S.c, S.C_0: S.eta * S.r**2 / S.c}
    return expr.xreplace({S.P: MEAN * S.A, S.I: S.A * S.r**2, S.L: S.slenderness * S.r} | ratios)


def _bent_by(load: Load) -> Derivation:
    return questions.bending(Member((Segment(section=Tabulated()),)), None, read(S.P, FORCE, "P"), [load])


@cache
def euler_load() -> sp.Expr:
    """In `E`, `I` and `L`."""
    return critical_load(questions.lay_out(Member((Segment(),)), Symbols(Working(""))))


@cache
def euler_stress() -> sp.Expr:
    """In `E` and `slenderness`."""
    return _in_stresses(euler_load() / S.A)


@cache
def eccentric_bending() -> sp.Expr:
    """The greatest bending stress over the mean stress, under an eccentric load."""
    return _in_stresses(_bent_by(Eccentricity(S.e))["sigma_max"] - S.P / S.A) / MEAN


@cache
def bowed_bending() -> sp.Expr:
    """The greatest bending stress over the mean stress in a bowed strut, in `eta` and `sigma_E`."""
    bending = _in_stresses(_bent_by(Bow(S.C_0))["sigma_max"] - S.P / S.A) / MEAN
    return sp.factor_terms(bending.xreplace({S.E: S.E * S.sigma_E / euler_stress()}))


@cache
def quadratic(peak: sp.Expr) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """`(q, b, c)` such that the stress `peak` reaches `sigma_y` where `q MEAN**2 - b MEAN + c = 0`."""
    cleared = sp.cancel((S.sigma_y - peak) * (S.sigma_E - MEAN))
    q, middle, c = sp.Poly(cleared, MEAN).all_coeffs()
    return q, sp.collect(-middle, S.sigma_E), c


@cache
def tangent_parabola() -> tuple[sp.Expr, sp.Expr]:
    """The coefficient of the parabola from `sigma_y` that touches Euler's curve, and the slenderness where it does."""
    gap = S.sigma_y - S.coefficient * S.slenderness**2 - euler_stress()
    slope = gap.diff(S.slenderness)
    coefficient = -slope.xreplace({S.coefficient: 0}) / slope.diff(S.coefficient)
    rest, term = gap.xreplace({S.coefficient: coefficient}).as_independent(S.slenderness)
    touching = sp.sqrt(-term * S.slenderness**2 / rest)
    return coefficient.xreplace({S.slenderness: touching}), touching
