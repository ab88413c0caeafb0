"""A bracketed root in any arithmetic: float, `Decimal` or mpmath, which SciPy's solvers cannot offer."""

from collections.abc import Callable
from typing import Any

Number = Any


def bracketed_root(f: Callable[[Number], Number], low: Number, high: Number, tolerance: Number) -> Number:
    """The root of `f` between two points where its signs differ, to a relative tolerance.

    This is Chandrupatla's method: inverse quadratic steps where they are safe, and halving elsewhere.

    >>> round(bracketed_root(lambda z: z * z - 2, 0.0, 2.0, 1e-15), 12)
    1.414213562373
    """
    a, fa, b, fb = low, f(low), high, f(high)
    trial = (a + b) / 2
    for _ in range(20_000):
        if fa == 0 or fb == 0:
            break
        at_trial = f(trial)
        if (at_trial > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = trial, at_trial
        least = tolerance * max(abs(a), abs(b))
        if abs(b - a) <= 2 * least:
            break
        trial = (a + b) / 2
        position, level = (a - b) / (c - b), (fa - fb) / (fc - fb)
        if level * level < position and (1 - level) * (1 - level) < 1 - position:
            t = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            margin = least / abs(b - a)
            trial = a + min(max(t, margin), 1 - margin) * (b - a)
    return a if abs(fa) < abs(fb) else b
