"""Lets a derivation use the numeric solver: its answers become SymPy functions of the layout's symbols."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import sympy as sp

from strutlab.columns.layout import Layout, cancelled
from strutlab.columns.numeric.counting import Spectrum, refuse_mechanism
from strutlab.core.special import numeric

if TYPE_CHECKING:
    from strutlab.columns.numeric.deflection import Bent


class Solved:
    """`solve(layout in floats, *arguments)`, done once for however many things are read from it."""

    def __init__(self, layout: Layout, solve: Callable[..., Any], *arguments: sp.Expr) -> None:
        varying = list(dict.fromkeys(e for e in layout.entries() if isinstance(e, sp.Expr) and e.free_symbols))
        self._arguments = [*arguments, *varying]

        @lru_cache(maxsize=64)
        def solution(*numbers: float) -> Any:
            values = dict(zip(varying, numbers[len(arguments) :], strict=False))
            floats = layout.map(lambda entry: values[entry] if entry in values else float(entry))
            refuse_mechanism(floats)
            # A load may be given a place at the very end of a piece.
            pieces = tuple(piece._replace(length=max(piece.length, 1e-30 * floats.length)) for piece in floats.pieces)
            return solve(replace(floats, pieces=pieces), *numbers[: len(arguments)])

        self._solution = solution

    def function(self, label: str, read: Callable[..., Any], *at: sp.Expr, shown: sp.Expr | None = None) -> sp.Expr:
        """The SymPy function whose value is `read(solution, *at)`."""

        def find(*numbers: float) -> float:
            return float(read(self._solution(*numbers[len(at) :]), *numbers[: len(at)]))

        return numeric(label, find, [*at, *self._arguments] or [sp.S.One], shown)


def counted_parameter(layout: Layout, mode: int = 1) -> sp.Expr:
    """`L sqrt(P_cr/EI)` with the rigidity of the lowest piece, by counting and refining the roots."""
    solved = Solved(layout.unloaded().in_own_units().map(cancelled), Spectrum)
    return solved.function("root", lambda spectrum: math.sqrt(spectrum.load(mode)))


def counted_load(layout: Layout, mode: int = 1) -> sp.Expr:
    return counted_parameter(layout, mode) ** 2 * layout.pieces[0].rigidity / layout.length**2


def bent(layout: Layout, thrust: sp.Expr) -> Solved:
    def solve(floats: Layout, load: float) -> "Bent":
        from strutlab.columns.numeric.deflection import bend

        return bend(floats, load)

    return Solved(layout, solve, thrust)


def mode_function(layout: Layout, mode: int, x: sp.Symbol) -> sp.Expr:
    def solve(floats: Layout) -> "Bent":
        from strutlab.columns.numeric.deflection import mode_shape

        return mode_shape(floats, mode)

    return Solved(layout, solve).function("mode", lambda shape, height: shape.y(height), x)
