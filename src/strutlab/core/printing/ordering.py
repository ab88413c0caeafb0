"""The order in which a textbook writes the factors of a product and the terms of a sum."""

from functools import cache

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from strutlab.core.printing.notation import Notation
from strutlab.core.symbols.registry import SYMBOLS, split_name

Key = tuple[float, int, str]

# By powers of force and length: K, k, P, w, M, E, EI, A, I, and then every length.
_KINDS = [(0, 0), (0, -1), (1, 0), (1, -1), (1, 1), (1, -3), (1, -2), (1, 2), (0, 2), (0, 3), (0, 4), (0, 1)]
_BRACKET, _UNKNOWN_FUNCTION, _SQUARE_ROOT, _FUNCTION = 20, 21, 22, 23


@cache
def _places() -> dict[str, int]:
    return {name: place for place, name in enumerate(SYMBOLS)}


def factor_key(factor: sp.Expr, notation: Notation) -> Key:
    """Numbers, symbols by their kind, brackets, and functions last."""
    base = factor.base if factor.is_Pow else factor
    if isinstance(base, sp.UnevaluatedExpr):
        return factor_key(base.args[0], notation)
    if base.is_Symbol:
        name = base.name.lstrip("_")
        meaning, stem = notation.meaning(name), split_name(name)[0]
        powers = meaning.dimension.powers if meaning else (0, 1)
        kind = _KINDS.index(powers) if powers in _KINDS else 7.5
        kind = 1.5 if stem in ("C", "C_0") else kind  # an amplitude leads: C_0 P_E
        kind = 6.5 if stem in ("slenderness", "slenderness_limit") else kind  # its coefficient leads: a lambda^2
        return kind, _places().get(stem, _places()["position"]), name
    if base.is_Number or isinstance(base, sp.NumberSymbol):
        return -2 + (not base.is_Number), 0, ""
    if base.is_Add:
        return _BRACKET, len(base.args), _spelling(base)
    if isinstance(base, AppliedUndef | sp.Derivative | sp.Subs):
        return _UNKNOWN_FUNCTION, 0, _spelling(base)
    if isinstance(base, sp.Function | sp.Integral):
        varies = any(symbol.name == "x" for symbol in base.free_symbols)
        return _FUNCTION, 2 * varies + isinstance(base, sp.cos | sp.cosh), _spelling(base)
    return (_SQUARE_ROOT if base.free_symbols else -0.5), 0, ""


def term_key(term: sp.Expr, notation: Notation) -> tuple[object, ...]:
    """Highest derivative first, then `C_1`, `C_2`, a bare 1, the waves, and the rest by their leading symbols."""
    factors = [factor for factor in sp.Mul.make_args(term) if not factor.is_Number]
    order = max((each.derivative_count for each in term.atoms(sp.Derivative)), default=0)
    constants = [f.name.zfill(6) for f in factors if f.is_Symbol and split_name(f.name)[0] == "C" and f.name != "C"]
    waves = any(isinstance(f.as_base_exp()[0], TrigonometricFunction | HyperbolicFunction) for f in factors)
    above = [factor for factor in factors if not (factor.is_Pow and factor.exp.could_extract_minus_sign())]
    keys = sorted(factor_key(factor, notation) for factor in above if not factor.is_number)
    degree = sum(factor.exp if factor.is_Pow and factor.exp.is_Integer else 1 for factor in above)
    return -order, min(constants, default="~"), bool(factors), not waves, len(factors), keys, degree, _spelling(term)


def _spelling(expr: sp.Expr) -> str:
    """Breaks ties the same way in every process, and faster than `str`."""
    if expr.is_Atom:
        return getattr(expr, "name", None) or str(expr)
    return type(expr).__name__ + "".join(map(_spelling, expr.args))
