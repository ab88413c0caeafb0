"""Tell a formula with rounded decimals from an approximation that is merely close."""

from typing import Any

import numpy as np
import sympy as sp

from strutlab.homework.checking.numerics import Points, agree, evaluate

ROUNDING = 0.005
"""How far a rounded decimal may be from the exact number: enough for three figures."""

_MOST_DECIMALS = 12
_HOPELESS = 0.2


def is_rounding(given: sp.Expr, expected: sp.Expr, points: Points, possible: Any) -> bool:
    """Whether the two become the same formula when each decimal in them moves by no more than rounding."""
    pair = sp.Tuple(given, expected)
    decimals = {each: sp.Symbol(f"_decimal{n}") for n, each in enumerate(sorted(pair.atoms(sp.Float)))}
    found, wanted = evaluate(given, points), np.where(possible, evaluate(expected, points), np.nan)
    if not decimals or not agree(found, wanted, _HOPELESS):
        return False
    if len(decimals) > _MOST_DECIMALS:
        return agree(found, wanted, ROUNDING)
    from scipy.optimize import least_squares

    known, movable = np.isfinite(wanted), pair.xreplace(decimals)
    size = abs(wanted[known]) + 1e-3 * np.median(abs(wanted[known])) + 1e-12

    def gaps(shifts: Any) -> Any:
        moved = {s.name: float(each) * (1 + shift) for (each, s), shift in zip(decimals.items(), shifts, strict=True)}
        theirs, ours = (evaluate(side, {**points, **moved}) for side in movable)
        return np.nan_to_num((theirs - ours)[known] / size, nan=1.0)

    fit = least_squares(gaps, np.zeros(len(decimals)), bounds=(-ROUNDING, ROUNDING), gtol=1e-15, max_nfev=40)
    return bool(abs(fit.fun).max() < 1e-6)
