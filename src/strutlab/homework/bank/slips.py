"""The slips that several problems share. Each is a mistaken model, to be solved on the student's numbers."""

import sympy as sp

from strutlab.core import symbols as S
from strutlab.homework.definitions import Slip


def _without_secant(formula: sp.Expr) -> sp.Expr:
    return formula.replace(sp.sec, lambda angle: sp.S.One)


def _in_degrees(formula: sp.Expr) -> sp.Expr:
    return formula.replace(lambda f: isinstance(f, sp.sec | sp.tan), lambda f: f.func(f.args[0] * sp.pi / 180))


def _whole_angle(formula: sp.Expr) -> sp.Expr:
    return formula.replace(sp.sec, lambda angle: sp.sec(2 * angle))


def _without_one(formula: sp.Expr) -> sp.Expr:
    return formula.replace(lambda part: part.is_Add and part.has(S.a) and 1 in part.args, lambda total: total - 1)


def _without_transfer(formula: sp.Expr) -> sp.Expr:
    """Drop each term that is an area times the square of a distance."""
    if not formula.is_Add:
        return formula
    return sp.Add(*(term for term in formula.args if not _is_transfer(term)))


def _is_transfer(term: sp.Expr) -> bool:
    has_area = any(symbol.name.partition("_")[0] == "A" for symbol in term.free_symbols)
    return (has_area or term.has(S.y_c)) and any(power.exp == 2 for power in term.atoms(sp.Pow))


STRONG_AXIS = Slip("This is about the strong axis. A column buckles about its weak one.", axis="major")
NO_SAFETY_FACTOR = Slip("This is the failure load: the safety factor has been forgotten.", find="P_failure")
FACTOR_MULTIPLIED = Slip("The safety factor should divide the load, not multiply it.", F=lambda F: 1 / F)
RADIUS_FOR_DIAMETER = Slip("The diameter has been used as if it were the radius.", D=lambda D: 2 * D)
DIAMETER_HALVED = Slip("The radius has been put into a formula that needs the diameter.", D=lambda D: D / 2)
PINNED_ENDS = Slip("The wrong K: this is for a column pinned at both ends.", base="pinned", top="pinned")
FIXED_ENDS = Slip("The wrong K: this is for a column fixed at both ends.", base="fixed", top="fixed")
CANTILEVER = Slip("The wrong K: this is for a column fixed at the base and free at the top.", base="fixed", top="free")
ONE_END_PINNED = Slip("The wrong K: this is for one end fixed and the other pinned.", base="fixed", top="pinned")
SECANT_LEFT_OUT = Slip(
    "The secant has been left out. The deflection adds to the lever arm of the load.", rewrite=_without_secant
)
DEGREES = Slip("The angle in the secant or tangent is in radians, but was taken in degrees.", rewrite=_in_degrees)
WHOLE_ANGLE = Slip("Between two pins the angle in the secant is kL/2, not kL.", rewrite=_whole_angle)
ONE_LEFT_OUT = Slip("The 1 has been left out of Rankine's denominator.", rewrite=_without_one)
NO_PARALLEL_AXIS = Slip(
    "The parallel-axis term is lost: add each area times the square of its distance from the axis.",
    rewrite=_without_transfer,
)
NO_DIRECT_STRESS = Slip(
    "This is the bending stress alone. Add the direct stress P/A.",
    rewrite=lambda formula: formula.xreplace({S.P / S.A: 0}),
)
LEAST_STRESS = Slip("This is the stress on the other face, where the bending takes away from P/A.", find="sigma_min")


def counted_twice(K: float) -> Slip:
    """For a column of length `L` whose effective length factor is `K`."""
    return Slip("K has been applied twice. Change the length or the constant, but not both.", L=lambda L: K * L)
