"""Calculus for sums of powers and waves. SymPy's own spends most of its time on questions that do not arise here."""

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


def integral(expr: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    """An indefinite integral, by the power rule wherever that serves.

    >>> from strutlab.core.symbols import k, r
    >>> integral(k * r + 2 / r, r)
    k*r**2/2 + 2*log(r)
    """
    terms = []
    for term in sp.Add.make_args(expr):
        coefficient, power = term.as_coeff_exponent(variable)
        if coefficient.has(variable):
            terms.append(sp.integrate(term, variable))
        else:
            terms.append(coefficient * sp.log(variable) if power == -1 else term * variable / (power + 1))
    return sp.Add(*terms)
