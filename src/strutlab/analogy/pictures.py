"""A frame and its moments as plain numbers, ready to be drawn."""

import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from strutlab.analogy.frame import Frame
from strutlab.analogy.layout import Span
from strutlab.analogy.loading import Placed
from strutlab.analogy.quadrature import t
from strutlab.analogy.solver import SolvedFrame
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError
from strutlab.core.evaluation import precise
from strutlab.core.evaluation.arrays import ArrayFormula
from strutlab.core.sampling import sample
from strutlab.core.values import Value, values_in
from strutlab.loads import Couple, LinearLoad, PointLoad, UniformLoad

Array = NDArray[np.float64]
XY = tuple[float, float]

_SAMPLES = 41
_GAP = 1e-9


@dataclass(frozen=True)
class LoadPicture:
    """A "point" load, a "couple" or a "spread" load. The first two have one row in each array.

    `sizes` is signed. A positive force acts along `directions`, and a positive couple is clockwise.
    `values` holds the sizes as they were given, for labels.
    """

    kind: str
    points: Array
    directions: Array
    sizes: Array
    values: tuple[Value, ...]


@dataclass(frozen=True)
class MemberPicture:
    """Samples along one member, with one on each side of every load and step.

    `normals` are unit vectors to the right-hand side, which a positive moment puts in tension. `widths` are in
    proportion to `1/EI`. The moments are None in a picture of `Frame.stiffness`.
    """

    name: str
    start: str
    end: str
    distances: Array
    points: Array
    normals: Array
    widths: Array
    moments: Array | None
    static_moments: Array | None
    loads: tuple[LoadPicture, ...]


@dataclass(frozen=True)
class Picture:
    """Numbers are in newtons and metres if the frame has units.

    `hinges` includes pinned ends. `forces` maps a node to its force, and `force_values` to that force as given.
    """

    nodes: Mapping[str, XY]
    members: tuple[MemberPicture, ...]
    supports: Mapping[str, str]
    hinges: tuple[str, ...]
    forces: Mapping[str, XY]
    force_values: Mapping[str, tuple[Value, Value]]
    centre: XY | None


def picture(source: Frame | Derivation) -> Picture:
    """The numbers for a drawing of a frame, or of a derivation that came from one."""
    derivation = source.analogy() if isinstance(source, Frame) else source
    subject = derivation._subject
    if not isinstance(subject, SolvedFrame):
        raise InputError(f"{derivation.title!r} is not about one frame, so there is no frame to draw.")
    layout, sampler = subject.layout, _Sampler(derivation, subject)
    forces = dict(layout.chain.forces) if subject.static else {}
    return Picture(
        nodes={node: sampler.pair(*point) for node, point in layout.points.items()},
        members=tuple(map(sampler.member, layout.spans)),
        supports=dict(layout.chain.supports),
        hinges=layout.chain.hinges,
        forces={node: sampler.pair(fx.expr, fy.expr) for node, (fx, fy) in forces.items()},
        force_values=forces,
        centre=sampler.pair(*subject.centre) if subject.centre else None,
    )


class _Sampler:
    def __init__(self, derivation: Derivation, subject: SolvedFrame) -> None:
        self.derivation, self.subject, self.scope = derivation, subject, derivation._scope
        self.known = self.scope.known | self._stand_ins()

    def _stand_ins(self) -> dict[sp.Symbol, sp.Expr]:
        """Numbers for the open symbols: the usual proportions of a frame, if they meet its requirements."""
        chain, scope = self.subject.layout.chain, self.scope
        widths = scope.open_in(*(x.expr for _, (x, _) in chain.nodes))
        heights = scope.open_in(*(y.expr for _, (_, y) in chain.nodes))
        typical = {v.dimension.powers: abs(v.number) for v in chain.values if v.number}
        numbers = {}
        for symbol in scope.open_in(*self.subject.layout.symbols):
            powers = scope.dimension(symbol).powers
            share = 1.0 if powers != (0, 1) or symbol in widths else 0.6 if symbol in heights else 0.3
            numbers[symbol] = share * typical.get(powers, 1.0)
        if not scope.defining(numbers).is_possible():
            numbers |= sample(scope, random.Random(0))
        return {symbol: sp.Float(number) for symbol, number in numbers.items() if symbol != S.s}

    def number(self, expr: sp.Expr) -> float:
        return precise.number(expr, self.known)

    def pair(self, first: sp.Expr, second: sp.Expr) -> XY:
        return self.number(first), self.number(second)

    def along(self, expr: sp.Expr, values: Array, variable: sp.Symbol = t) -> Array:
        return ArrayFormula(sp.S(expr), self.known)({variable: values}, len(values), thorough=False)

    def _geometry(self, span: Span, ts: Array) -> tuple[Array, Array]:
        line = span.line
        x, y, dx, dy = (self.along(curve.at(t), ts) for curve in (line.x, line.y, line.dx, line.dy))
        return np.column_stack([x, y]), np.column_stack([dy, -dx]) / np.hypot(dx, dy)[:, None]

    def member(self, span: Span) -> MemberPicture:
        line, end = span.line, self.number(span.line.end)
        breaks = [self.number(each.start) for each in span.actions]
        steps = [self.number(strip.start) for strip in span.widths.strips]
        beside = np.add.outer([*breaks, *steps[1:]], [-_GAP, _GAP]).ravel()
        ts = np.union1d(np.linspace(0, end, _SAMPLES), beside[(beside > _GAP) & (beside < end - _GAP)])
        widths = np.empty_like(ts)
        for start, strip in zip(steps, span.widths.strips, strict=True):
            widths[ts >= start] = self.along(strip.width, ts[ts >= start])
        distances, moments, static = ts * self.number(line.scale), None, None
        if self.subject.static:
            moments = self.along(self.derivation._symbol(f"M_{line.name}"), distances, S.s)
            static = self.along(self.subject.static[line.name], distances, S.s)
        points, normals = self._geometry(span, ts)
        loads = tuple(self._load(span, each) for each in span.loads)
        ends = span.member.start, span.member.end
        return MemberPicture(line.name, *ends, distances, points, normals, widths, moments, static, loads)

    def _load(self, span: Span, placed: Placed) -> LoadPicture:
        kind = {PointLoad: "point", Couple: "couple", UniformLoad: "spread", LinearLoad: "spread"}[type(placed.load)]
        values = tuple(_sizes(placed.load))
        ts = np.linspace(self.number(placed.start), self.number(placed.end), _SAMPLES if kind == "spread" else 1)
        points, normals = self._geometry(span, ts)
        reach = abs(points[:, 0] - points[0, 0]) if placed.way == "vertical" else ts - ts[0]
        sizes = np.interp(reach, [0, reach[-1] or 1], self.pair(values[0].expr, values[-1].expr))
        directions = normals if placed.way == "loads" else np.tile([0.0, -1.0], (len(ts), 1))
        return LoadPicture(kind, points, directions, sizes, values)


def _sizes(load: Any) -> Iterator[Value]:
    return (value for value in values_in(load) if value.dimension.force)
