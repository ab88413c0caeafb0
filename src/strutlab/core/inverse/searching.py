"""Find every physical value of one unknown for which two expressions agree."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import sympy as sp

from strutlab.core.evaluation.arrays import Array, subset
from strutlab.core.evaluation.functions import checkable, evaluate, holds
from strutlab.core.evaluation.roots import bracketed_root
from strutlab.core.scope import Scope
from strutlab.core.special import Numeric

_NOISE = 1e-12  # a relative difference that rounding alone could make
_DECADES = (-18, 18)  # wide enough for any consistent units


@dataclass(frozen=True)
class Search:
    """The equation `left = right`, with numbers for every open symbol but `unknown`."""

    left: sp.Expr
    right: sp.Expr
    unknown: sp.Symbol
    scope: Scope
    numbers: Mapping[sp.Symbol, float]

    def roots(self) -> list[float]:
        """The positive roots that meet the problem's requirements; failing those, others that the unknown may take."""
        costly = any(self.scope.known[s].has(Numeric) for s in self.scope.reached(self.left) & self.scope.known.keys())
        grid = np.logspace(*_DECADES, 1 + (_DECADES[1] - _DECADES[0]) * (4 if costly else 16))
        found = self._roots_on(grid)
        if not found and self.scope.sign(self.unknown) != "positive" and abs(self._gap(0.0)) < _NOISE:
            return [0.0]
        is_thrust = self.scope.thrust is not None and self.scope.thrust[0] == self.unknown
        if not found and self.scope.is_signed(self.unknown) and not is_thrust:
            return self._roots_on(-grid)
        return found

    def _roots_on(self, grid: Array) -> list[float]:
        allowed = self._allowed(grid)
        crossings = (grid[[i, i + 1] if allowed[i] else [i + 1, i]] for i in np.flatnonzero(np.diff(allowed)))
        edges = [self._edge(inside, outside, self._allowed) for inside, outside in crossings]
        near = [edge * (1 + np.outer((-1, 1), np.logspace(-9, -1, 17)).ravel()) for edge in edges]
        grid = np.unique(np.concatenate([grid, edges, *near]))
        gaps = self._gaps(grid)
        turns = self._turning_points(grid, gaps)
        points = sorted([*zip(grid, gaps, strict=True), *((turn, self._gap(turn)) for turn in turns)])
        # Differences lost in rounding, as where a curve only tends to the target, say nothing about the sign.
        clear = [(point, gap) for point, gap in points if not abs(gap) < _NOISE]
        brackets = [(a, b) for (a, gap_a), (b, gap_b) in pairwise(clear) if gap_a * gap_b < 0]
        roots = [float(bracketed_root(self._gap, a, b, 1e-15)) for a, b in brackets]
        roots = [root for root in roots if abs(self._gap(root)) < 1e-7 or self._is_steep(root)]
        return roots or [turn for turn in turns if abs(self._gap(turn)) < _NOISE] or self._corners(points)

    def _corners(self, points: list[tuple[float, float]]) -> list[float]:
        """Where a curve reaches the target and then stays there, as a load does once its brace is stiff enough."""
        found = []
        for pair in pairwise(points):
            (level, near), (sloping, far) = sorted(pair, key=lambda each: not abs(each[1]) < _NOISE)
            if abs(near) < _NOISE <= abs(far):
                corner = self._edge(level, sloping, lambda trials: abs(self._gaps(trials)) < _NOISE)
                if abs(self._gap(corner * (1 + 1e-3 * np.sign(sloping / level - 1)))) > 1e-7:  # and not an asymptote
                    found.append(float(corner))
        return found

    def is_level_beside(self, root: float) -> bool:
        """Whether the values on one side of a root meet the target too."""
        return bool(root and np.any(abs(self._gaps(root * np.array([0.99, 1.01]))) < _NOISE))

    def _turning_points(self, grid: Array, gaps: Array) -> list[float]:
        """Where the curve turns back towards the target between samples, it may hide a pair of roots."""
        size = abs(gaps)
        dips = (size[1:-1] < np.minimum(size[:-2], size[2:]) - 1e-9) & (gaps[:-2] * gaps[2:] > 0)
        return [self._nearest(grid[i], grid[i + 2], gaps[i]) for i in np.flatnonzero(dips)[:8]]

    def _nearest(self, low: float, high: float, side: float) -> float:
        for _ in range(8):
            trials = np.linspace(low, high, 17)
            best = int(np.argmin(np.nan_to_num(side * self._gaps(trials), nan=np.inf)))
            low, high = trials[max(best - 1, 0)], trials[min(best + 1, 16)]
        return float(trials[best])

    def _is_steep(self, root: float) -> bool:
        """Tell a root, where the difference shrinks on approach, from a pole or a jump."""
        near, far = (abs(np.subtract(*self._sides(np.array([root * (1 + step)]))))[0] for step in (1e-12, 1e-9))
        return bool(near < far / 10)

    @staticmethod
    def _edge(inside: float, outside: float, is_inside: Callable[[Array], Array]) -> float:
        for _ in range(44):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if is_inside(np.array([middle]))[0] else (inside, middle)
        return inside

    def _arguments(self, trials: Array) -> dict[sp.Symbol, Array]:
        return {
            **{symbol: np.asarray(n, dtype=float)[()] for symbol, n in self.numbers.items()},
            self.unknown: trials,
        }

    def _allowed(self, trials: Array) -> Array:
        arguments, allowed = self._arguments(trials), np.ones(len(trials), dtype=bool)
        for requirement in checkable(self.scope, arguments):
            allowed[allowed] = holds(requirement.order, self.scope, subset(arguments, allowed), int(allowed.sum()))
        return allowed

    def _sides(self, trials: Array) -> tuple[Array, Array]:
        allowed = self._allowed(trials)
        arguments, sides = subset(self._arguments(trials), allowed), np.full((2, len(trials)), np.nan)
        for side, expr in zip(sides, (self.left, self.right), strict=True):
            side[allowed] = evaluate(expr, self.scope, arguments, int(allowed.sum()))
        return sides[0], sides[1]

    def _gaps(self, trials: Array) -> Array:
        """The difference between the sides relative to their size, or nan outside the requirements."""
        left, right = self._sides(trials)
        with np.errstate(all="ignore"):
            return np.where(left == right, 0.0, (left - right) / (abs(left) + abs(right)))

    def _gap(self, trial: float) -> float:
        return float(self._gaps(np.array([trial]))[0])
