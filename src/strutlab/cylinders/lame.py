"""Lamé's equations, found by forming and solving the differential equation. All other formulas come from here."""

from functools import cache
from typing import NamedTuple

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.algebra import integral
from strutlab.core.steps import Check, eq, say, vanishing
from strutlab.core.working import Working

r, a, b = S.radius, S.lame_a, S.lame_b
RADIAL, HOOP = sp.Function("radial")(r), sp.Function("hoop")(r)

# Any one tube: its two radii, and the pressures on them.
R_IN, R_OUT, P_IN, P_OUT = sp.symbols("R_in R_out P_in P_out", cls=sp.Dummy, real=True)

EQUILIBRIUM = eq(sp.Derivative(r * RADIAL, r), HOOP)
PLANE_SECTIONS = eq(RADIAL + HOOP, 2 * a)
AXIAL_STRAIN = (S.axial - S.nu * (RADIAL + HOOP)) / S.E
HOOP_STRAIN = (HOOP - S.nu * (RADIAL + S.axial)) / S.E


class Solution(NamedTuple):
    """The differential equation, its exact form, and the stresses that satisfy it."""

    equation: sp.Eq
    exact: sp.Eq
    radial: sp.Expr
    hoop: sp.Expr

    def put_in(self, expr: sp.Expr) -> sp.Expr:
        return expr.xreplace({RADIAL: self.radial, HOOP: self.hoop})


@cache
def solution() -> Solution:
    """Eliminate the hoop stress, and solve what is left with an integrating factor.

    >>> solution().hoop
    lame_a + lame_b/radius**2
    """
    hoop = EQUILIBRIUM.lhs.doit()
    left, right = PLANE_SECTIONS.lhs.xreplace({HOOP: hoop}), PLANE_SECTIONS.rhs
    leading = left.coeff(RADIAL.diff(r))
    factor = sp.exp(integral(left.coeff(RADIAL) / leading, r))
    slope = factor * right / leading
    radial = sp.expand((integral(slope, r) - b) / factor)
    exact = eq(sp.Derivative(factor * RADIAL, r), slope)
    return Solution(eq(left, right), exact, radial, sp.expand(hoop.subs(RADIAL, radial).doit()))


@cache
def constants() -> tuple[sp.Expr, sp.Expr]:
    """`a` and `b` of a tube whose radial stress is minus the pressure on each face."""
    faces = [solution().radial.subs(r, radius) + pressure for radius, pressure in ((R_IN, P_IN), (R_OUT, P_OUT))]
    matrix, loads = sp.linear_eq_to_matrix(faces, [a, b])
    first, second = matrix.LUsolve(loads)
    return over_the_ring(first), over_the_ring(second)


def over_the_ring(expr: sp.Expr) -> sp.Expr:
    """An expression as textbooks write it, over the difference of the squares of the radii."""
    ring = R_OUT**2 - R_IN**2
    return sp.factor_terms(sp.cancel(expr * ring)) / ring


@cache
def hoop_per_pressure(face: sp.Symbol, pressure: sp.Symbol) -> sp.Expr:
    """The hoop stress at one face of a tube for a unit value of one of its pressures."""
    hoop = solution().hoop.xreplace({r: face, **dict(zip((a, b), constants(), strict=True))})
    return over_the_ring(hoop.diff(pressure))


@cache
def movement() -> sp.Expr:
    """The radial movement. A circle grows in proportion to its radius, so this is `r` times the hoop strain."""
    strain = sp.expand(solution().put_in(HOOP_STRAIN) * S.E)
    return r * (a * strain.coeff(a) + b / r**2 * sp.expand(strain.coeff(b) * r**2) + strain.subs({a: 0, b: 0})) / S.E


@cache
def held_axial() -> sp.Expr:
    """The axial stress of a tube that is made to take a given axial strain."""
    return sp.solve(solution().put_in(AXIAL_STRAIN) - S.axial_strain, S.axial)[0]


def _solved() -> dict[sp.Basic, sp.Basic]:
    return {RADIAL.func: sp.Lambda(r, solution().radial), HOOP.func: sp.Lambda(r, solution().hoop)}


def _satisfied() -> Check:
    return vanishing(*(each.lhs - each.rhs for each in (EQUILIBRIUM, PLANE_SECTIONS)), where=_solved())


def derive(work: Working) -> None:
    """Write the steps from the equilibrium of a ring to Lamé's equations."""
    found, check = solution(), Check(_solved())
    work.step(
        say(
            "Take half of a thin ring of radius {}, with tension positive. The hoop stress on its two cut ends "
            "balances the change in radial force across it",
            r,
        ),
        EQUILIBRIUM,
        check=check,
    )
    work.step(
        say(
            "Plane sections stay plane, so the axial strain {} is the same at every radius. "
            "The axial stress is uniform too, so the sum of the other two is a constant",
            AXIAL_STRAIN,
        ),
        PLANE_SECTIONS,
        check=vanishing(sp.Derivative(AXIAL_STRAIN, r), where=_solved()),
    )
    work.step(say("Eliminate {}", HOOP), found.equation, check=check)
    work.step(say("Multiply by {} to make the left side one derivative", r), found.exact, check=check)
    work.step(say("Integrate, and call the constant {}", -b), eq(RADIAL, found.radial), check=_satisfied())
    work.step("Put this back into the equation of equilibrium", eq(HOOP, found.hoop), check=_satisfied())


def recall(work: Working, where: str) -> None:
    """Write Lamé's equations as a starting point."""
    work.step(
        say("With tension positive, Lamé's equations hold {}", where),
        eq(RADIAL, solution().radial),
        eq(HOOP, solution().hoop),
        check=_satisfied(),
    )
