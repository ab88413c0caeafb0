"""Critical loads from exact member solutions. Counting the roots below a load means that none is skipped.

The part of the column below a cut has a symmetric 2 by 2 stiffness S against moving and turning there. It is
carried up the column as five numbers, `d * (1, S11, S12, S22, det S)`. In that form a rigid support is just
`d = 0`, each piece is a linear map with no poles, and a very short piece loses no digits. The changes of sign on
the way are the negative pivots that Wittrick and Williams count.
"""

import math
from collections.abc import Callable
from decimal import Decimal, localcontext
from typing import NamedTuple

from strutlab.columns.layout import Layout, Node, Number, Piece, is_rigid
from strutlab.core.errors import InputError
from strutlab.core.evaluation.roots import bracketed_root

_LONGEST_STEP = 3  # radians of kx; below 2 pi, a step with clamped ends has no buckling loads of its own
_CLUSTER = 1e-4  # roots closer than this cost floats their last digits, so they are redone in decimals
_BIG = 10**50


class _Trial(NamedTuple):
    """At one load: how many critical loads lie below it, and the determinant, as `value * _BIG**exponent`."""

    load: Number
    below: int
    value: Number
    exponent: int


def _trial(layout: Layout, load: Number) -> _Trial:
    one = load * 0 + 1
    big = one * _BIG
    d, a, b, c, g = one, 0 * one, 0 * one, 0 * one, 0 * one
    below = exponent = 0
    for node, piece in zip(layout.nodes, (*layout.pieces, None), strict=True):
        if node.hinge:
            below += c < 0
            d, a, b, c, g = abs(c), (g if c >= 0 else -g), 0 * one, 0 * one, 0 * one
        if node.lateral:
            d, a, b, c, g = _sprung(d, a, b, c, g, node.lateral)
        if node.rotational:
            d, c, b, a, g = _sprung(d, c, b, a, g, node.rotational)
        if piece is None:
            break
        thrust = load * piece.share
        steps = int(math.sqrt(thrust / piece.rigidity) * float(piece.length) / _LONGEST_STEP) + 1
        length = piece.length / steps
        cos, s, f, p, q, t = _step(length, piece.rigidity, thrust)
        for _ in range(steps):
            both_negative = t * c + q * d < 0
            d, a, b, c, g = (
                cos * d + f * c - 2 * p * b + q * a + t * g,
                cos * a + f * g,
                b - s * a - p * g,
                cos * c - thrust * s * d - 2 * s * b + s * length * a + q * g,
                cos * g - thrust * s * a,
            )
            if d < 0:
                below, d, a, b, c, g = below + 1, -d, -a, -b, -c, -g
            elif both_negative:
                below += 2
        size = d + abs(a) + abs(c) + abs(g)
        if size > big or 0 < size < 1 / big:
            scale, exponent = (1 / big, exponent + 1) if size > big else (big, exponent - 1)
            d, a, b, c, g = d * scale, a * scale, b * scale, c * scale, g * scale
    if g != g or abs(g) == math.inf:
        raise InputError("The stiffnesses in this column differ too much to be computed. Use math.inf for a rigid one.")
    below += 1 if g < 0 else 2 * (a + c < 0)
    return _Trial(load, below, -abs(g) if below % 2 else abs(g), exponent)


def _sprung(d: Number, a: Number, b: Number, c: Number, g: Number, spring: Number) -> tuple[Number, ...]:
    """Add a spring to S11. In the limit of a rigid one, only the terms that it multiplies remain."""
    if spring == math.inf:
        return 0 * d, d, 0 * d, 0 * d, c
    return d, a + spring * d, b, c, g + spring * c


def _step(length: Number, rigidity: Number, thrust: Number) -> tuple[Number, ...]:
    """Entries and minors of the transfer matrix, from series that do not cancel as the thrust tends to zero."""
    z = thrust * length * length / rigidity
    term = (z * 0 + 1) / 2
    c2, c3, order = term, term / 3, 2  # (1 - cos kl)/(kl)^2 and (kl - sin kl)/(kl)^3
    while c2 + (term := -term * z / ((order + 1) * (order + 2))) != c2:
        order += 2
        c2, c3 = c2 + term, c3 + term / (order + 1)
    cos, s = 1 - z * c2, length * (1 - z * c3)
    f, p, r = s / rigidity, length**2 * c2 / rigidity, length**3 * c3 / rigidity
    return cos, s, f, p, s * p - r * cos, p * p - r * f


def refuse_mechanism(layout: Layout) -> None:
    """Raise if the unloaded column can move without bending. No size matters to that, so symbols are welcome."""

    def unit(spring: Number) -> float:
        return math.inf if is_rigid(spring) else float(spring != 0)

    nodes = tuple(Node(0.0, unit(node.lateral), unit(node.rotational), node.hinge) for node in layout.nodes)
    pieces = (Piece(1.0, 1.0, 0.0),) * len(layout.pieces)
    if _trial(Layout(nodes, pieces), 0.0).value == 0:
        raise InputError(
            "This column is a mechanism: it can move without bending, so it carries no load. "
            "Fix an end, add a brace or a spring, or remove a hinge."
        )


class Spectrum:
    """The critical loads of a layout in floats."""

    def __init__(self, layout: Layout) -> None:
        self._unit = layout.pieces[0].rigidity / layout.length**2
        self._layout = layout.in_own_units()
        self._reach = sum(p.length * math.sqrt(p.share / p.rigidity) for p in self._layout.pieces)
        self._trials: list[_Trial] = []

    def count_below(self, load: float) -> int:
        return _trial(self._layout, load / self._unit).below

    def load(self, mode: int) -> float:
        """The critical load of a mode, counted from 1. It is infinite if nothing carries thrust."""
        if not self._reach:
            return math.inf
        low, high = self._bracket(mode)
        root = _narrowed(self._try, low, high, mode, _CLUSTER, 2e-16)
        low, high = (_trial(self._layout, root * (1 + side * _CLUSTER)) for side in (-1, 1))
        if (low.below, high.below) != (mode - 1, mode):
            with localcontext(prec=60):
                exact = self._layout.map(Decimal)
                low, high = (_trial(exact, Decimal(root * (1 + side * 2 * _CLUSTER))) for side in (-1, 1))
                root = _narrowed(lambda load: _trial(exact, load), low, high, mode, Decimal("1e-15"), Decimal("1e-17"))
        return float(root) * float(self._unit)

    def _try(self, load: float) -> _Trial:
        self._trials.append(_trial(self._layout, load))
        return self._trials[-1]

    def _bracket(self, mode: int) -> tuple[_Trial, _Trial]:
        if not self._trials:
            self._try(0.0)
        while not (above := [trial for trial in self._trials if trial.below >= mode]):
            self._try(max(2.7 * max(self._trials).load, 1.3 * (mode * math.pi / self._reach) ** 2))
        return max(trial for trial in self._trials if trial.below < mode), min(above)


def _narrowed(
    attempt: Callable[[Number], _Trial], low: _Trial, high: _Trial, mode: int, closest: Number, tolerance: Number
) -> Number:
    """Halve a bracket until it holds one root, and then close in on that."""
    while (low.below, high.below) != (mode - 1, mode):
        if high.load - low.load <= closest * high.load:
            return (low.load + high.load) / 2
        middle = attempt((low.load + high.load) / 2)
        low, high = (middle, high) if middle.below < mode else (low, middle)

    def determinant(load: Number) -> Number:
        trial = low if load == low.load else high if load == high.load else attempt(load)
        return trial.value * (load * 0 + _BIG) ** max(-3, min(3, trial.exponent - high.exponent))

    return bracketed_root(determinant, low.load, high.load, tolerance)
