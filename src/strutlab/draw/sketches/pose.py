"""The shape in which a column is drawn. Where the problem has open symbols, representative numbers stand in."""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import sympy as sp

from strutlab.columns.layout import Layout, Node, Piece, cancelled, is_rigid
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.numeric.deflection import Bent, bend, mode_shape
from strutlab.core.errors import InputError
from strutlab.core.evaluation import precise
from strutlab.core.scope import Scope
from strutlab.draw.sketches.paper import Points

_SAMPLES = 241
_BOW = 0.45  # the height of an initial bow, against the greatest sway


@dataclass(frozen=True)
class Pose:
    """`layout` is in the problem's symbols, and `numbers` is the same for a column of unit length and rigidity.

    `thrust` is None for buckling. `bent` is None if the column stays straight. If `exact`, nothing stands in.
    """

    layout: Layout
    numbers: Layout
    thrust: sp.Expr | None
    bent: Bent | None
    exact: bool

    @cached_property
    def heights(self) -> Points:
        return np.array([node.at for node in self.numbers.nodes])

    @cached_property
    def samples(self) -> Points:
        waves = math.sqrt(max(self.bent.thrust, 0)) if self.bent else 0
        return np.union1d(np.linspace(0, 1, _SAMPLES + 4 * int(min(waves, 700))), self.heights)

    def bow(self, at: Points | float) -> Points:
        return np.asarray(np.sign(self.numbers.bow) * _BOW * np.sin(np.pi * at))

    def sway(self, at: Points | float) -> Points:
        """The deflection, exaggerated so that its peak is about 1. An initial bow is always large enough to see."""
        return self.bow(at) + self._movement(at) * self._exaggeration

    def _movement(self, at: Points | float) -> Points:
        return np.asarray(self.bent.y(at) - self.numbers.bow * np.sin(np.pi * at) if self.bent else 0 * at)

    @cached_property
    def _exaggeration(self) -> float:
        peak, bow = float(abs(self._movement(self.samples)).max()) or 1, abs(self.numbers.bow)
        # Magnified more than the bow, the straightening of a tie would carry it past the axis.
        return float(min(0.65 / peak, _BOW / bow) if bow else 1 / peak)

    @cached_property
    def inflexions(self) -> list[float]:
        """The heights at which a buckled column has no moment."""
        if self.bent is None or self.thrust is not None:
            return []
        at, moment = self.samples, self.bent.M(self.samples)
        if abs(moment).max() < 1e-7 * self.bent.thrust:  # it tips over without bending
            return []
        moment[abs(moment) < 1e-7 * abs(moment).max()] = 0
        crossings = np.flatnonzero(moment[:-1] * moment[1:] < 0)
        found = at[crossings] - moment[crossings] * np.diff(at)[crossings] / np.diff(moment)[crossings]
        sharp = abs(self.bent.M(found)) < 1e-3 * abs(moment).max()  # and not a jump at a rotational restraint
        beside = np.pad(moment != 0, 1, constant_values=True)
        return sorted([*found[sharp].tolist(), *at[(moment == 0) & beside[:-2] & beside[2:]].tolist()])

    @cached_property
    def half_wave(self) -> tuple[float, float] | None:
        """Two neighbouring inflexion points that are one effective length apart, if the column has such a pair."""
        if self.bent is None or len({piece.kind for piece in self.numbers.pieces}) > 1:
            return None
        K = math.pi / math.sqrt(self.bent.thrust * self.numbers.pieces[0].share) if self.inflexions else 0
        pairs = zip(self.inflexions, self.inflexions[1:], strict=False)
        return next(((low, high) for low, high in pairs if abs(high - low - K) < 1e-4), None)


def posed(layout: Layout, scope: Scope, thrust: sp.Expr | None = None, mode: int = 1) -> Pose:
    layout = layout.without_fibres()
    entries = [entry for entry in layout.entries() if not entry.is_number]
    if not scope.open_in(*entries, sp.S(thrust or 0)):
        real = layout.map(lambda entry: float(entry) if entry.is_number else scope.number(entry))
        numbers, exact = real.in_own_units(), True
        load = (scope.number(sp.S(thrust or 0)) or 0.0) * real.length**2 / real.pieces[0].rigidity
    else:
        stand_ins = _StandIns(layout, scope)
        numbers, exact = stand_ins.layout(), stand_ins.exact
        load = 0.0 if thrust is None else stand_ins.thrust(thrust, numbers)
    return Pose(layout, numbers, thrust, _buckled(numbers, mode) if thrust is None else _bent(numbers, load), exact)


def _buckled(numbers: Layout, mode: int) -> Bent | None:
    return mode_shape(numbers, mode) if numbers.carries_thrust else None


def _bent(numbers: Layout, thrust: float) -> Bent | None:
    bent = bend(numbers, thrust)
    sizes = [size for node in numbers.nodes for size in (node.force, node.couple, thrust * node.offset)]
    sizes += [thrust * numbers.bow, *(size for piece in numbers.pieces for size in piece.loads)]
    noise = 1e-12 * max(map(abs, sizes)) / (1 + abs(thrust)) + 1e-14 * abs(numbers.bow)
    at = np.linspace(0, 1, _SAMPLES)
    return bent if abs(bent.y(at) - numbers.bow * np.sin(np.pi * at)).max() > noise else None


class _StandIns:
    """Keeps every proportion that the problem fixes, and gives the others their textbook look."""

    def __init__(self, layout: Layout, scope: Scope) -> None:
        self._layout, self._scope = layout, scope
        self._ones = dict.fromkeys(scope.open_in(*layout.entries()), sp.S.One)
        self._known = scope.known | self._ones | self._lengths()
        self.exact = all(self._pure(node.at / layout.length) is not None for node in layout.nodes)

    def _lengths(self) -> dict[sp.Symbol, sp.Expr]:
        """Numbers that keep the nodes in order and well apart."""
        scope, heights, dice = self._scope, [node.at for node in self._layout.nodes], random.Random(0)
        whole, symbols = scope.open_in(heights[-1]), sorted(scope.open_in(*heights), key=str)
        fixed = [scope.number(each) for each in scope.reached(*heights) if scope.dimension(each).powers == (0, 1)]
        size = max(filter(None, fixed), default=1.0)
        best: tuple[float, dict[sp.Symbol, sp.Expr]] = (0.0, {})
        for attempt in range(300):
            trial = {}
            for rank, symbol in enumerate(symbols):
                share = (0.83**rank if symbol in whole else 0.4) if attempt == 0 else 10 ** dice.uniform(-1, 0.5)
                trial[symbol] = sp.Float(share * (size if scope.dimension(symbol).has_unit else 1))
            at = np.array([precise.number(height, scope.known | trial) for height in heights])
            evenness = np.diff(at).min() * (len(at) - 1) / (abs(at[-1]) or 1)
            best = (evenness, trial) if evenness > best[0] else best
            if evenness > 0.55 or not symbols:
                break
        if symbols and not best[1]:
            raise InputError(f"To draw this column, give numbers for: {', '.join(map(str, symbols))}.")
        return best[1]

    def _number(self, expr: sp.Expr) -> float:
        number = precise.number(expr, self._known | dict.fromkeys(self._unset(expr), sp.S.One))
        return number if math.isfinite(number) else 1.0

    def _unset(self, expr: sp.Expr) -> frozenset[sp.Symbol]:
        return self._scope.open_in(expr).difference(self._known)

    def _pure(self, expr: sp.Expr) -> float | None:
        ratio = cancelled(self._scope.expanded(expr)) if self._scope.open_in(expr) else expr
        return self._scope.number(ratio)

    def _or(self, ratio: sp.Expr, usual: float) -> float:
        number = self._pure(ratio)
        self.exact &= number is not None
        return usual if number is None else number

    def _spring(self, stiffness: sp.Expr, power: int, usual: float) -> float:
        if is_rigid(stiffness):
            return math.inf
        return self._or(stiffness * self._layout.length**power / self._layout.pieces[0].rigidity, usual)

    def _scaled(self, loads: Sequence[sp.Expr], greatest: float) -> list[float]:
        numbers = [self._number(load) for load in loads]
        return [greatest * number / (max(map(abs, numbers)) or 1) for number in numbers]

    def layout(self) -> Layout:
        nodes, pieces = self._layout.nodes, self._layout.pieces
        at = self._scaled([node.at for node in nodes], 1)
        kinds = list(dict.fromkeys(piece.rigidity for piece in pieces))
        ratios = {each: self._or(each / kinds[0], 0.3 ** (n / (len(kinds) - 1 or 1))) for n, each in enumerate(kinds)}
        w = self._scaled([load for piece in pieces for load in piece.loads], 2)
        greatest = {"force": 1, "couple": 0.25, "offset": 0.15}
        loads = (self._scaled([getattr(node, name) for node in nodes], size) for name, size in greatest.items())
        return Layout(
            tuple(
                Node(
                    height,
                    self._spring(node.lateral, 3, 60 if 0 < height < 1 else 14),
                    self._spring(node.rotational, 1, 5),
                    node.hinge,
                    *sizes,
                )
                for node, height, *sizes in zip(nodes, at, *loads, strict=True)
            ),
            tuple(
                Piece(at[n + 1] - at[n], ratios[piece.rigidity], self._or(piece.share, 1), *w[2 * n : 2 * n + 2])
                for n, piece in enumerate(pieces)
            ),
            self._scaled([self._layout.bow], 0.05)[0],
        )

    def thrust(self, thrust: sp.Expr, numbers: Layout) -> float:
        critical = Spectrum(replace(numbers, bow=0).unloaded()).load(1)
        return float(np.sign(self._number(thrust))) * (0.55 * critical if math.isfinite(critical) else 1)
