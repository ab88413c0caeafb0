"""The values that hand calculations use in place of the root of tan kL = kL."""

import math
from collections.abc import Callable
from functools import cache, partial

import sympy as sp

from strutlab.core.special import Root

NOTE = "That uses a hand value of K for fixed and pinned ends, which is accepted."


@cache
def _is_fixed_pinned(root: Root) -> bool:
    if root.free_symbols:
        return False
    z = float(root)
    return math.pi < z < 2 * math.pi and math.isclose(math.tan(z), z)


def uses_root(expr: sp.Basic) -> bool:
    return any(map(_is_fixed_pinned, expr.atoms(Root)))


def _with_factor(K: sp.Expr, expr: sp.Expr) -> sp.Expr:
    return expr.xreplace({root: sp.pi / K for root in expr.atoms(Root) if _is_fixed_pinned(root)})


HAND_VALUES: tuple[Callable[[sp.Expr], sp.Expr], ...] = (
    partial(_with_factor, sp.Rational(7, 10)),
    partial(_with_factor, 1 / sp.sqrt(2)),
)
