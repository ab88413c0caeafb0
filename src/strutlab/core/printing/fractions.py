"""Sort the factors of a product into those above the line and those below it."""

import math

import sympy as sp

from strutlab.core.printing.notation import Notation
from strutlab.core.printing.ordering import factor_key
from strutlab.core.special import Root


class Radical(sp.Expr):
    """A root of some order, which SymPy does not split into one for each factor."""

    is_commutative = True


def is_unwieldy(number: sp.Expr) -> bool:
    """Whether this is a fraction that reads better as a decimal."""
    if not number.is_Rational:
        return False
    return bool(abs(number.p) > 99_999 or (number.q > 9999 and abs(number.p) > 1) or number.q > 99_999)


def as_fraction(product: sp.Expr, notation: Notation) -> tuple[bool, list[sp.Expr], list[sp.Expr]]:
    """Whether the product is negative, and its factors above and below the line, in the order of printing."""
    negative, above, below = _split(_with_one_decimal(list(sp.Mul.make_args(product))))
    above.sort(key=lambda factor: factor_key(factor, notation))
    below.sort(key=lambda factor: factor_key(factor, notation))
    brackets = [factor for factor in above if factor.is_Add]
    for bracket in brackets:  # -e(1 - sec u) reads better as e(sec u - 1)
        if negative and _may_turn_round(bracket) and (len(brackets) == 1 or bracket.has(sp.Function)):
            above[above.index(bracket)], negative = -bracket, False
    return negative, above, below


def _with_one_decimal(factors: list[sp.Expr]) -> list[sp.Expr]:
    """If any number must print as a decimal, it takes in all the others."""
    numbers = [factor for factor in factors if factor.is_number]
    if not any(number.has(Root, sp.Float) or is_unwieldy(number) for number in numbers):
        return factors
    return [sp.Float(math.prod(map(float, numbers))), *(factor for factor in factors if not factor.is_number)]


def _split(factors: list[sp.Expr]) -> tuple[bool, list[sp.Expr], list[sp.Expr]]:
    """The sign and the two sides of the line, with roots gathered into one."""
    negative, above, below, roots = False, [], [], []
    radicals = [f for f in factors if f.is_Pow and f.exp.is_Rational and f.exp.q > 1]
    order = math.lcm(*(f.exp.q for f in radicals))
    if order > 2 and len(radicals) > 1:
        factors = [f for f in factors if f not in radicals]
        above.append(Radical(sp.Mul(*(f.base ** (f.exp * order) for f in radicals)), sp.Integer(order)))
    for factor in factors:
        if factor.is_Number:
            negative ^= bool(factor < 0)
            top, bottom = (factor.p, factor.q) if factor.is_Rational else (factor, 1)
            if abs(float(top)) != 1:
                above.append(sp.S(abs(top)))
            if bottom != 1:
                below.append(sp.Integer(bottom))
            continue
        base, power = factor.as_base_exp() if factor.is_Pow else (factor, sp.S.One)
        if power.is_Rational and power.q == 2:
            half = sp.sign(power)
            roots.append(sp.Pow(base, half))
            power -= half / 2
        if power != 0:
            side, power = (below, -power) if power.could_extract_minus_sign() else (above, power)
            side.append(base if power == 1 else sp.Pow(base, power, evaluate=False))
    if roots:
        inside = sp.Mul(*roots)
        side, inside = (below, 1 / inside) if sp.fraction(inside)[0] == 1 else (above, inside)
        side.append(Radical(inside, sp.Integer(2)))
    return negative, above, below


def _may_turn_round(bracket: sp.Add) -> bool:
    """A difference can take in a minus sign, unless it is a distance from the top, such as `L - x`."""
    is_distance = any(term.is_Symbol and term.name[0] == "L" for term in bracket.args)
    return not is_distance and any(term.could_extract_minus_sign() for term in bracket.args)
