"""Find out whether a peak stays at one point for every thrust, so that it has a closed form.

Each load is tried alone, from no thrust up to the critical load and then in tension. If they all peak at one
point with one sign, then so does any positive mixture of them, because side loads superpose.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import sympy as sp

from strutlab.columns.layout import Layout, Node, Piece, cancelled
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.numeric.curves import Curve
from strutlab.columns.numeric.deflection import Bent, bend
from strutlab.core.steps import Order, at_most
from strutlab.core.working import Working

_PUSHES = (0.002, 0.2, 0.5, 0.8, 0.98, 0.9999)  # of the critical load
_PULLS = (-0.02, -0.5, -5.0, -30.0)
_NOTHING = 1e-11


class FixedPeak(NamedTuple):
    """The peak is in piece `piece` at height `at`, and has the sign `sign`, as long as `conditions` hold."""

    piece: int
    at: sp.Expr
    sign: int
    conditions: tuple[Order, ...]
    is_for_any_sign: bool
    """Whether only the sign changes when the conditions fail, as with one load whose peak stays put in tension."""


class Probe:
    def __init__(self, work: Working, layout: Layout, thrust: sp.Expr) -> None:
        self.layout, self.thrust = layout, thrust
        self._unit = layout.in_own_units().map(cancelled)
        self._patterns, self._conditions = self._separate(work)

    def _separate(self, work: Working) -> tuple[list[Layout] | None, list[Order]]:
        """One layout of pure numbers for each independent load, and the sign that each load must keep."""
        unit = self._unit
        bare = Layout(tuple(map(Node.unloaded, unit.nodes)), tuple(map(Piece.unloaded, unit.pieces)))
        if any(sp.S(entry).free_symbols for entry in bare.entries()):
            return None, []
        amounts: defaultdict[sp.Expr, dict[sp.Expr, sp.Expr]] = defaultdict(lambda: defaultdict(int))
        for entry in {entry for entry in unit.entries() if entry.free_symbols}:
            for term in sp.Add.make_args(entry.expand()):
                number, amplitude = term.as_independent(*term.free_symbols, as_Add=False)
                amounts[amplitude][entry] += number
        size = (self.layout.length * self.layout.pieces[0].rigidity).free_symbols
        patterns, conditions = [], []
        for amplitude, numbers in amounts.items():
            load = sp.Mul(*(f for f in sp.Mul.make_args(amplitude) if not f.free_symbols <= size))
            sign = -1 if (work.number(load) or 0) < 0 else 1
            conditions.append(at_most(0, sign * load))
            patterns.append(_pattern(unit, numbers, sign))
        return patterns, conditions

    def _curves(self, name: str, fractions: tuple[float, ...]) -> list[tuple[Curve, float]]:
        return [each for pattern in self._patterns or () for each in _with_peaks(pattern, fractions, name)]

    @property
    def _is_pull(self) -> bool:
        return bool(self.thrust.could_extract_minus_sign())

    def fixed_peak(self, name: str, *, one_signed: bool = False) -> FixedPeak | None:
        """Where the curve called `name` peaks. With `one_signed`, it must also never change sign."""
        if self._patterns is None:
            return None
        own, opposite = ((0.0,), ()) if self.thrust == 0 else (_PULLS, _PUSHES) if self._is_pull else (_PUSHES, _PULLS)
        given = self._curves(name, own)
        for piece, at, fraction, side in self._candidates():
            for sign in (1, -1):
                is_peak = _test(fraction, side, sign, one_signed)
                if all(is_peak(*each) for each in given):
                    both_ways = all(is_peak(*each) for each in self._curves(name, opposite))
                    keeps_sign = [] if both_ways else [at_most(0, -self.thrust if self._is_pull else self.thrust)]
                    is_alone = both_ways and len(self._conditions) == 1
                    return FixedPeak(piece, at, sign, (*self._conditions, *keeps_sign), is_alone)
        return None

    def _candidates(self) -> list[tuple[int, sp.Expr, float, str]]:
        """Mid-height, and then both ends of each piece."""
        fractions = [float(node.at) for node in self._unit.nodes]
        middle = next(index for index, fraction in enumerate(fractions[1:]) if fraction >= 0.5)
        found = [(middle, self.layout.length / 2, 0.5, "left")]
        for index in range(len(self.layout.pieces)):
            found += [
                (index, self.layout.nodes[n].at, fractions[n], s) for n, s in ((index, "right"), (index + 1, "left"))
            ]
        return found


def _pattern(unit: Layout, amounts: dict[sp.Expr, sp.Expr], sign: int) -> Layout:
    return unit.map(lambda entry: float(sign * amounts.get(entry, 0) if entry.free_symbols else entry))


@lru_cache(maxsize=64)
def _solutions(pattern: Layout, fractions: tuple[float, ...]) -> list[Bent]:
    """A pattern is in its own units, so that one serves every column of the same shape."""
    critical = min(Spectrum(pattern.unloaded()).load(1), 1e6)
    return [bend(pattern, fraction * critical) for fraction in fractions]


@lru_cache(maxsize=128)
def _with_peaks(pattern: Layout, fractions: tuple[float, ...], name: str) -> list[tuple[Curve, float]]:
    curves = [getattr(solution, name) for solution in _solutions(pattern, fractions)]
    return [(curve, abs(curve.peak()[0])) for curve in curves if curve.rough_size() > _NOTHING]


def _test(fraction: float, side: str, sign: int, one_signed: bool) -> Callable[[Curve, float], bool]:
    def is_peak(curve: Curve, peak: float) -> bool:
        if sign * curve(fraction, side) < peak * (1 - 1e-10):
            return False
        return not one_signed or curve.scaled(-float(sign)).greatest()[0] <= 1e-10 * peak

    return is_peak
