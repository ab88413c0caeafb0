"""Signs and square roots of a frame's sizes, whose symbols all count as positive."""

import math
import random

import sympy as sp

from strutlab.analogy.reducing import DIGITS


def _as_sizes(expr: sp.Expr) -> dict[sp.Symbol, sp.Symbol]:
    return {each: sp.Dummy(positive=True) for each in expr.free_symbols if not each.is_positive}


def sign_of(size: sp.Expr) -> int | None:
    """The sign of a size whose symbols are all positive, or None if it depends on their values."""
    found = sp.factor_terms(size.xreplace(_as_sizes(size)).expand()) if size.free_symbols else size
    return 0 if found.is_zero else 1 if found.is_positive else -1 if found.is_negative else None


def square_root(size: sp.Expr) -> sp.Expr:
    """The square root of a size whose symbols are all positive."""
    if not size.free_symbols:
        return _root_of_number(size)
    swaps = _as_sizes(size)
    square = size.xreplace(swaps).expand().replace(sp.sin, lambda angle: sp.sqrt(1 - sp.cos(angle) ** 2)).expand()
    square = size.xreplace(swaps) if square.has(sp.cos) else square
    number, rest = sp.factor(square).as_coeff_Mul()
    return _root_of_number(number) * sp.sqrt(rest).xreplace({ours: theirs for theirs, ours in swaps.items()})


def _root_of_number(number: sp.Expr) -> sp.Expr:
    """SymPy factorises the number under every root and product of roots, so a long one becomes a decimal."""
    if not number.is_Rational or number.p * number.q < 10**12:
        return sp.sqrt(number)
    above, below = math.isqrt(number.p), math.isqrt(number.q)
    exact = (above**2, below**2) == (number.p, number.q)
    return sp.Rational(above, below) if exact else sp.sqrt(sp.Float(number, DIGITS))


def generic(expr: sp.Expr) -> complex:
    """The value for unremarkable numbers, which shows whether an expression vanishes for all of them."""
    numbers = {each: sp.Float(random.Random(each.name).uniform(1, 2), DIGITS) for each in expr.free_symbols}
    return complex(expr if expr.is_Number else expr.xreplace(numbers).evalf(DIGITS))
