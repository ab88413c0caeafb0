"""Differentiate sums and products of waves. SymPy's `diff` spends most of its time asking whether terms are zero."""

import sympy as sp


def derivative(expr: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    """
    >>> from strutlab.core.symbols import k, x
    >>> derivative(x**2 * sp.cos(k * x), x)
    -k*x**2*sin(k*x) + 2*x*cos(k*x)
    """
    if not expr.has(variable):
        return sp.S.Zero
    if expr.is_Symbol:
        return sp.S.One
    args = expr.args
    if expr.is_Add:
        return sp.Add(*(derivative(term, variable) for term in args))
    if expr.is_Mul:
        varying = (n for n, factor in enumerate(args) if factor.has(variable))
        return sp.Add(*(sp.Mul(*args[:n], derivative(args[n], variable), *args[n + 1 :]) for n in varying))
    if expr.is_Pow and expr.exp.is_Integer:
        return sp.Mul(expr.exp, expr.base ** (expr.exp - 1), derivative(expr.base, variable))
    if isinstance(expr, sp.sin | sp.cos | sp.sinh | sp.cosh):
        return expr.fdiff() * derivative(args[0], variable)
    return expr.diff(variable)
