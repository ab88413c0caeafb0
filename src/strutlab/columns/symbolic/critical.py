"""A critical load as a formula: exact where the column's shape holds no symbol, and a numeric root elsewhere."""

import math
from fractions import Fraction

import sympy as sp

from strutlab.columns.layout import Layout
from strutlab.columns.numeric.bridge import counted_load
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.symbolic.board import MOST_PIECES, Board
from strutlab.core import symbols as S
from strutlab.core.algebra import factors
from strutlab.core.evaluation import precise
from strutlab.core.scope import Scope
from strutlab.core.special import root_of
from strutlab.core.working import Working


def recognised(number: float, *units: sp.Expr) -> sp.Expr | None:
    """The number as a simple fraction of one of `units`, if it is one to the last digits."""
    for unit in units:
        ratio = number / float(unit)
        fraction = Fraction(ratio).limit_denominator(24)
        if abs(ratio - fraction) <= 2e-13 * max(abs(ratio), 1):
            return sp.Rational(fraction) * unit
    return None


def load_parameter(layout: Layout, mode: int = 1) -> sp.Expr | None:
    """`L sqrt(P_cr/EI)`, with the rigidity of the lowest piece, if that is a pure number."""
    shape = layout.shape()
    if shape is None:
        return None
    z = math.sqrt(Spectrum(shape.map(float)).load(mode))
    if math.isinf(z):
        return sp.oo
    if z > 0.1:  # anything is close to a fraction that is all but zero
        if multiple := recognised(z, sp.pi):
            return multiple
        if square := recognised(z * z, sp.S.One):
            return sp.sqrt(square)
    return _exact_root(shape, z)


def families(layout: Layout) -> tuple[Scope, list[sp.Expr]]:
    """The factors of the characteristic equation, if it is short enough to find, and what their letters stand for."""
    work = Working("")
    system = Board(work, layout, S.P).system if len(layout.pieces) <= MOST_PIECES else None
    found = factors(system.determinant) if system else []
    return work.scope, [each for each in found if S.P in work.scope.reached(each)]


def _exact_root(shape: Layout, z: float) -> sp.Expr:
    """The root near `z` of the factor of the characteristic equation that changes sign there."""
    (scope, found), unknown = families(shape), sp.Symbol("z", positive=True)
    low, high = (sp.Rational(f"{z * (1 + side * 2e-7):.8g}") for side in (-1, 1))
    for factor in found:
        residual = scope.expanded(factor).xreplace({S.P: unknown**2})
        if math.prod(precise.number(residual, {unknown: end}) for end in (low, high)) < 0:
            return root_of(residual, unknown, low, high)
    return sp.Float(z, 17)


def critical_load(layout: Layout) -> sp.Expr:
    """The lowest, with no steps. It is infinite if nothing carries thrust."""
    z = load_parameter(layout)
    if z is None and layout.carries_thrust:
        return counted_load(layout)
    return sp.oo if z in (None, sp.oo) else z**2 * layout.pieces[0].rigidity / layout.length**2
