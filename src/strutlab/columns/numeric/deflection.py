"""The bent shape of a layout in floats, from the exact solution of `EI y'''' + P y'' = w` in each piece.

Each piece is cut into stretches of at most one radian of kx. The unknowns are the state at the foot of every
stretch, and they are found together, so nothing overflows in a taut wire and a short piece loses no digits.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutlab.columns.layout import Layout
from strutlab.columns.numeric.counting import Spectrum
from strutlab.columns.numeric.curves import TERMS, Array, Curve
from strutlab.core.errors import InputError

_MOST_STRETCHES = 200_000
_LARGEST_DENSE = 160  # unknowns; beyond this a banded solver repays the time that SciPy takes to load
_POWERS = np.arange(TERMS)
_FACTORIALS = np.array([math.factorial(n) for n in range(TERMS)], dtype=float)


@dataclass(frozen=True)
class Bent:
    """A solved column. `piece` gives the piece to which each stretch of the curves belongs."""

    layout: Layout
    thrust: float
    piece: Array
    y: Curve
    M: Curve
    side_force: Array
    """The total side force on the column above the foot of each stretch."""

    @cached_property
    def slope(self) -> Curve:
        return self.y.derivative()

    @cached_property
    def V(self) -> Curve:
        return self.M.derivative()

    def reaction(self, node: int) -> float:
        """The side force from the support at a node, positive against a positive load."""
        layout, first = self.layout, np.searchsorted(self.piece, [node - 1, node])
        above = self.side_force[first[1]] if node < len(layout.pieces) else 0.0
        below = self.side_force[first[0]] - layout.pieces[node - 1].total_load if node else 0.0
        return float(above + layout.nodes[node].force - below)

    def stress(self, sign: int) -> float:
        """The greatest stress if `sign` is 1, and the least if it is -1. Compression is positive."""
        area, inertia, plus, minus = np.array(self.layout.fibres)[self.piece].T
        direct = self.thrust * np.array([piece.share for piece in self.layout.pieces])[self.piece] / area
        faces = (self.M.scaled(sign * fibre / inertia, sign * direct) for fibre in (plus, -minus))
        return sign * max(face.greatest()[0] for face in faces)


def bend(layout: Layout, thrust: float) -> Bent:
    """The response to the layout's loads under a thrust, which is negative for a pull."""
    stretches = _Stretches(layout, thrust)
    rows, columns, entries, loads = stretches.equations()
    states = _solve(rows, columns, entries, loads)
    # One round of refinement makes the answer good in every component, however the unknowns differ in size.
    states += _solve(rows, columns, entries, loads - np.bincount(rows, entries * states[columns]))
    return stretches.bent(states)


def mode_shape(layout: Layout, mode: int) -> Bent:
    """A buckled shape whose peak is 1. The modes of a repeated root come out independent."""
    spectrum = Spectrum(layout)
    load = spectrum.load(mode)
    stretches = _Stretches(layout, load * (1 - 2e-15))
    rows, columns, entries, loads = stretches.equations()
    shapes: list[Array] = []
    for attempt in range(mode - spectrum.count_below(load * (1 - 1e-12)) or 1):
        # At a critical load, any disturbance is swamped by the mode.
        states = _solve(rows, columns, entries, np.cos((1.1 + attempt) * np.arange(1, len(loads) + 1) ** 2))
        for shape in shapes:
            states -= shape * (shape @ states)
        shapes.append(states / np.linalg.norm(states))
    return stretches.bent(shapes[-1] / stretches.bent(shapes[-1]).y.peak()[0])


class _Stretches:
    """In each stretch the state is (v, v', EI v'', side force), where v is the deflection less the bow."""

    def __init__(self, layout: Layout, thrust: float) -> None:
        self.layout, self.thrust = layout, thrust
        length, rigidity, share, load_start, load_end = np.array(layout.pieces, dtype=float).T
        waves = np.sqrt(abs(thrust) * share / rigidity)
        radians = length * np.maximum(waves, math.pi / layout.length if layout.bow else 0)
        if not radians.sum() < _MOST_STRETCHES:
            raise InputError(f"kL is {radians.sum():.3g}, above the limit of {_MOST_STRETCHES:,}. Treat it as a cable.")
        counts = radians.astype(int) + 1
        self.first = np.concatenate([[0], np.cumsum(counts)])
        piece = self.piece = np.repeat(np.arange(len(counts)), counts)
        along = (np.arange(len(piece)) - self.first[piece]) / counts[piece]
        self.h, self.EI, self.N = (length / counts)[piece], rigidity[piece], thrust * share[piece]
        self.starts = np.array([node.at for node in layout.nodes], dtype=float)[piece] + along * length[piece]
        self.rise = ((load_end - load_start) / counts)[piece]
        self.load = load_start[piece] + along * (load_end - load_start)[piece]
        unit, stiffness = min(layout.length, 1 / (waves.max() or 1e-300)), rigidity.min()
        self.units = np.array([unit, 1, stiffness / unit, stiffness / unit**2])
        wave = math.pi / layout.length
        phases = wave * self.starts[:, None] + _POWERS * math.pi / 2
        self.bow = layout.bow * np.sin(phases) * (wave * self.h[:, None]) ** _POWERS / _FACTORIALS
        self.basis = self._basis()

    def _basis(self) -> Array:
        """For each stretch, the series of v for a unit of each part of the state, and then for the loads."""
        h, z = self.h, self.N * self.h**2 / self.EI
        series = np.zeros((len(h), 5, TERMS))
        series[:, 0, 0], series[:, 1, 1], series[:, 1, 3] = 1, h, -z * h / 6
        series[:, 2, 2], series[:, 3, 3] = h**2 / (2 * self.EI), -(h**3) / (6 * self.EI)
        series[:, 4, 3:] = -z[:, None] * self.bow[:, 1:-2] / (_POWERS[3:] * _POWERS[2:-1])
        series[:, 4, 4] += self.load * h**4 / (24 * self.EI)
        series[:, 4, 5] += self.rise * h**4 / (120 * self.EI)
        for power in range(4, TERMS):
            series[:, :, power] -= z[:, None] * series[:, :, power - 2] / (power * (power - 1))
        series[:, :4] *= self.units[:, None]
        return series

    def _at_heads(self) -> Array:
        """The state at the head of each stretch, in terms of the state at its foot and the loads."""
        heads = np.zeros((len(self.h), 4, 5))
        heads[:, 0] = self.basis.sum(axis=2)
        heads[:, 1] = self.basis @ _POWERS / self.h[:, None]
        heads[:, 2] = self.basis @ (_POWERS * (_POWERS - 1)) * (self.EI / self.h**2)[:, None]
        heads[:, 3, 3], heads[:, 3, 4] = self.units[3], -self.h * (self.load + self.rise / 2)
        return np.asarray(heads / self.units[:, None])

    def equations(self) -> tuple[Array, Array, Array, Array]:
        """Sparse rows that say: below @ (state under a joint) + above @ (state over it) = loads."""
        count = len(self.h)
        below = np.tile(np.eye(4), (count + 1, 1, 1))
        above, loads = -below, np.zeros((count + 1, 4))
        for joint, node in zip(self.first.tolist(), self.layout.nodes, strict=True):
            couple = node.couple + self.thrust * node.offset
            for row, moves, spring, load in ((3, 0, node.lateral, node.force), (2, 1, node.rotational, couple)):
                stiffness = spring * self.units[moves] / self.units[row]
                give, hold = (0.0, 1.0) if spring == math.inf else (1 / (1 + stiffness), stiffness / (1 + stiffness))
                below[joint, row, row], above[joint, row, row] = give, -give
                (below if joint else above)[joint, row, moves] = hold
                loads[joint, row] = give * load / self.units[row]
            if node.hinge:
                below[joint, 1], above[joint, 1] = 0, (0, 0, 1, 0)
        carried = below[1:] @ self._at_heads()
        loads[1:] -= carried[:, :, 4]
        # The base and the top have only the two equations of equilibrium.
        number = 4 * np.arange(count + 1)[:, None] + np.arange(4) - 2
        number[-1] -= 2
        kept = np.ones((count + 1, 4), dtype=bool)
        kept[[0, -1], :2] = False
        column = np.broadcast_to(4 * np.arange(count)[:, None, None] + np.arange(4), (count, 4, 4))
        rows = np.repeat(np.concatenate([number[:-1][kept[:-1]], number[1:][kept[1:]]]), 4)
        columns = np.concatenate([column[kept[:-1]], column[kept[1:]]]).ravel()
        entries = np.concatenate([above[:-1][kept[:-1]], carried[:, :, :4][kept[1:]]]).ravel()
        return rows, columns, entries, loads[kept]

    def bent(self, states: Array) -> Bent:
        states = states.reshape(-1, 4)
        v = Curve(self.starts, self.h, np.einsum("is,isp->ip", states, self.basis[:, :4]) + self.basis[:, 4])
        moment = v.derivative().derivative().scaled(-self.EI)
        y = replace(v, series=v.series + self.bow)
        return Bent(self.layout, self.thrust, self.piece, y, moment, states[:, 3] * self.units[3])


def _solve(rows: Array, columns: Array, entries: Array, loads: Array) -> Array:
    size = len(loads)
    try:
        if size <= _LARGEST_DENSE:
            matrix = np.zeros((size, size))
            matrix[rows, columns] = entries
            return np.linalg.solve(matrix, loads)
        from scipy.linalg import solve_banded

        bands = np.zeros((11, size))
        bands[5 + rows - columns, columns] = entries
        return solve_banded((5, 5), bands, loads)
    except np.linalg.LinAlgError:  # exactly at a critical load, which rounding usually prevents
        return _solve(rows, columns, entries * (1 + 1e-15 * np.cos(np.arange(len(entries)))) + 1e-300, loads)
