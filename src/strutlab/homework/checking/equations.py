"""Compare characteristic equations by their roots, which no rearrangement or non-zero factor can move."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp

from strutlab.homework.checking.numerics import agree, evaluate
from strutlab.homework.checking.vocabulary import Vocabulary

MISSES_ROOTS = "It gives the lowest critical load, but misses some of the higher ones."

_LOADS = {"k", "u", "z", "P", "T"}
_GRID = np.linspace(0.05, 13.3, 4000)
_MOST_ROOTS = 60


def residual(equation: sp.Basic) -> sp.Expr:
    """What the equation sets to zero. A bare expression is taken to equal zero."""
    return equation.lhs - equation.rhs if isinstance(equation, sp.Eq) else equation


def equation_fault(given: sp.Basic, expected: sp.Basic, vocabulary: Vocabulary) -> str | None:
    """Why two equations differ, or None if they do not."""
    theirs, ours = residual(given), residual(expected)
    points = vocabulary.points(given)
    with np.errstate(all="ignore"):
        ratio = evaluate(theirs, points) / evaluate(ours, points)
    if np.all(abs(evaluate(theirs, points)) < 1e-13):
        return "It is true for any values at all, so it picks out no load."
    if 1e-9 < abs(ratio[0]) < np.inf and agree(ratio / ratio[0], np.ones_like(ratio), 1e-8):
        return None
    tolerance = 2e-3 if theirs.has(sp.Float) else 1e-5
    unknowns = ["kL"] if vocabulary.needed & _LOADS else sorted(vocabulary.needed)
    faults = []
    for unknown in unknowns:
        for trial in range(3):
            wanted, found = (_roots(_along(each, unknown, trial, vocabulary)) for each in (ours, theirs))
            if wanted.size:
                faults.append(_difference(found, wanted, tolerance))
    return next(filter(None, faults), None) if faults else "It is not a multiple of the right equation."


def _difference(found: Any, wanted: Any, tolerance: float) -> str | None:
    close = np.isclose(found[:, None], wanted[None, :], rtol=tolerance, atol=0)
    if not close[:, 0].any():
        return "The lowest root of the right equation does not satisfy it. Look again at the end conditions."
    if not close.any(axis=1).all():
        return "It has roots that the right equation does not have."
    return None if close.any(axis=0).all() else MISSES_ROOTS


def _along(expr: sp.Expr, unknown: str, trial: int, vocabulary: Vocabulary) -> Callable[[Any], Any]:
    """The size of the residual as a function of one unknown, with all else held at one trial point."""
    moving = {unknown, *vocabulary.abbreviations, *([vocabulary.thrust] if unknown == "kL" else [])}
    held = {name: each[trial] for name, each in vocabulary.points(expr).items() if name not in moving}

    def size(values: Any) -> Any:
        return np.nan_to_num(abs(evaluate(expr, vocabulary.points(expr, **held, **{unknown: values}))), nan=np.inf)

    return size


def _roots(size: Callable[[Any], Any]) -> Any:
    """Narrow down every dip, and keep those that reach zero. Unlike a change of sign, this finds double roots."""
    sizes = size(_GRID)
    dips = np.flatnonzero((sizes[1:-1] < sizes[:-2]) & (sizes[1:-1] <= sizes[2:]))[:_MOST_ROOTS]
    best, step = _GRID[dips + 1], _GRID[1] - _GRID[0]
    for _ in range(5):
        trials = best[:, None] + step * np.linspace(-1, 1, 41)
        best, step = trials[np.arange(len(dips)), size(trials).argmin(axis=1)], step / 20
    beside = np.maximum(sizes[dips], sizes[dips + 2])
    return best[np.isfinite(beside) & (size(best) < 1e-4 * beside)]
