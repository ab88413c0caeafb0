"""Put numbers into a formula in floating point, where nothing that a student types can take long."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np
import sympy as sp

from strutlab.core.errors import InputError
from strutlab.core.evaluation import precise

Points = Mapping[str, Any]
"""An array of trial values for each symbol, by its name."""

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "sign")},
    **{"a" + name: getattr(np, "arc" + name) for name in ("sin", "cos", "tan")},
    "sec": lambda z: 1 / np.cos(z),
    "csc": lambda z: 1 / np.sin(z),
    "cot": lambda z: 1 / np.tan(z),
    "sech": lambda z: 1 / np.cosh(z),
    "csch": lambda z: 1 / np.sinh(z),
    "coth": lambda z: 1 / np.tanh(z),
    "asec": lambda z: np.arccos(1 / z),
    "Abs": np.abs,
    "Pow": np.power,
    "Add": lambda *terms: reduce(np.add, terms),
    "Mul": lambda *factors: reduce(np.multiply, factors),
    **dict.fromkeys(("Largest", "Max"), lambda *args: reduce(np.maximum, args)),
    **dict.fromkeys(("Smallest", "Min"), lambda *args: reduce(np.minimum, args)),
}


def evaluate(expr: sp.Expr, points: Points) -> Any:
    """The formula at every point, with nan where it has no finite real value."""
    done: dict[sp.Basic, Any] = {}

    def value(node: sp.Expr) -> Any:
        if node.is_Symbol:
            return points[node.name]
        if node not in done:
            function = _FUNCTIONS.get(type(node).__name__)
            done[node] = function(*map(value, node.args)) if function else _one_by_one(node, points)
        return done[node]

    with np.errstate(all="ignore"):
        found = value(expr) + np.zeros(np.broadcast_shapes(*map(np.shape, points.values())))
    return np.where(np.isfinite(found), found, np.nan)


def _one_by_one(node: sp.Expr, points: Points) -> Any:
    """Numbers, and what only the toolkit writes: roots, searches and formulas in pieces."""
    symbols = list(node.free_symbols)

    def number(*values: float) -> float:
        try:
            return precise.number(node, {}, dict(zip(symbols, values, strict=True))) if symbols else float(node)
        except (InputError, TypeError, ValueError, AttributeError, ArithmeticError):
            return np.nan

    if not symbols:
        return np.float64(number())
    return np.vectorize(number, otypes=[float])(*(points[symbol.name] for symbol in symbols))


def agree(given: Any, wanted: Any, tolerance: float) -> bool:
    """Whether two sets of values match wherever the wanted one exists."""
    known = np.isfinite(wanted)
    size = abs(wanted)[known]
    with np.errstate(all="ignore"):
        return bool(size.size and np.all(abs(given - wanted)[known] <= tolerance * size + 1e-11 * (size.min() or 1)))
