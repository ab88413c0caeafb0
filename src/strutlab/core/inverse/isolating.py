"""Rearrange an equation for one symbol, where school algebra can. It never searches, so it never hangs."""

import sympy as sp

_INVERSES = {
    sp.cos: sp.acos,
    sp.sin: sp.asin,
    sp.tan: sp.atan,
    sp.cosh: sp.acosh,
    sp.sinh: sp.asinh,
    sp.tanh: sp.atanh,
    sp.exp: sp.log,
    sp.log: sp.exp,
    sp.sec: lambda value: sp.acos(1 / value),
    sp.sech: lambda value: sp.acosh(1 / value),
}
_LARGEST = 150  # operations in an expression that is still worth multiplying out


def isolate(left: sp.Expr, right: sp.Expr, unknown: sp.Symbol) -> list[sp.Expr]:
    """Candidates for `unknown` in `left = right`, on the first branch of each function. Some may be false.

    >>> from strutlab.core.symbols import L, e, k
    >>> isolate(e * (sp.sec(k * L) - 1), e, L)
    [pi/(3*k)]
    """
    if right.has(unknown):
        return _by_polynomial(left - right, unknown)
    if left == unknown:
        return [right]
    if left.is_Add or left.is_Mul:
        free, bound = left.as_independent(unknown, as_Add=left.is_Add)
        if bound != left:
            return isolate(bound, right - free if left.is_Add else right / free, unknown)
    if left.is_Pow and not left.exp.has(unknown):
        return isolate(left.base, right ** (1 / left.exp), unknown)
    if left.is_Pow and not left.base.has(unknown):
        return isolate(left.exp, sp.log(right) / sp.log(left.base), unknown)
    if type(left) in _INVERSES:
        return isolate(left.args[0], _INVERSES[type(left)](right), unknown)
    return _by_polynomial(left - right, unknown)


def _by_polynomial(residual: sp.Expr, unknown: sp.Symbol) -> list[sp.Expr]:
    """Roots of an equation that is linear or quadratic in the unknown or in a power of it."""
    if not residual.has(unknown) or not residual.is_rational_function(unknown) or residual.count_ops() > _LARGEST:
        return []
    for bracket in sorted(residual.atoms(sp.Add), key=sp.default_sort_key):
        stand_in = sp.Dummy(positive=True)
        if bracket.has(unknown) and bracket.count_ops() < 4 and bracket != residual:
            reduced = residual.xreplace({bracket: stand_in})
            if not reduced.has(unknown) and (roots := _by_polynomial(reduced, stand_in)):
                return [found for root in roots for found in isolate(bracket, root, unknown)]
    polynomial = sp.Poly(residual.as_numer_denom()[0], unknown).terms_gcd()[1]
    if polynomial.degree() < 1:
        return []
    (stride,), reduced = polynomial.deflate()
    match [sp.factor_terms(coefficient) for coefficient in reduced.all_coeffs()]:
        case [a, b]:
            roots = [-b / a if b.could_extract_minus_sign() else b / sp.expand_mul(-a)]
        case [a, b, c]:
            roots = [(sign * sp.sqrt(b**2 - 4 * a * c) - b) / (2 * a) for sign in (-1, 1)]
        case _:
            roots = []
    return [sp.factor_terms(root) ** sp.Rational(1, stride) for root in roots]
