"""The geometry of a section as formulas, and how it changes when it is moved, turned, mirrored or joined."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import sympy as sp

from strutlab.core.algebra import integral

Point = tuple[sp.Expr, sp.Expr]
Box = tuple[sp.Expr, ...]
"""How far something reaches from the origin in each of `DIRECTIONS`."""

ZERO = sp.S.Zero
SIDES = ("right", "top", "left", "bottom")
DIRECTIONS = ((1, 0), (0, 1), (-1, 0), (0, -1))


@dataclass(frozen=True)
class Loop:
    """An anticlockwise polygon, or a circle about its one point. A hole has the sign -1.

    An `envelope` is only the rectangle that encloses a shape known from tables.
    """

    points: tuple[Point, ...]
    radius: sp.Expr = ZERO
    sign: int = 1
    envelope: bool = False


@dataclass(frozen=True)
class Figure:
    """Area, centroid, and second moments about the centroid. Those of a hole are negative.

    `parts` are the rows of the parallel-axis table. `boxes` together give the extreme fibres, where those are
    known without a search through the corners. A `steady` figure has the same outermost corners at any proportions.
    """

    name: str
    area: sp.Expr
    ixx: sp.Expr
    iyy: sp.Expr
    ixy: sp.Expr = ZERO
    x: sp.Expr = ZERO
    y: sp.Expr = ZERO
    loops: tuple[Loop, ...] = ()
    boxes: tuple[Box, ...] = ()
    parts: tuple["Figure", ...] = ()
    steady: bool = False

    @property
    def has_envelope(self) -> bool:
        return any(loop.envelope for loop in self.loops)

    def moved(self, dx: Any, dy: Any) -> "Figure":
        return replace(
            self._mapped(lambda x, y: (x + dx, y + dy)),
            boxes=tuple((right + dx, top + dy, left - dx, bottom - dy) for right, top, left, bottom in self.boxes),
            parts=tuple(part.moved(dx, dy) for part in self.parts),
        )

    def mirrored(self) -> "Figure":
        """The reflection in the y axis."""
        image = self._mapped(lambda x, y: (-x, y))
        return replace(
            image,
            ixy=-self.ixy,
            loops=tuple(replace(loop, points=loop.points[::-1]) for loop in image.loops),
            boxes=tuple((left, top, right, bottom) for right, top, left, bottom in self.boxes),
            parts=tuple(part.mirrored() for part in self.parts),
        )

    def turned(self, angle: sp.Expr) -> "Figure":
        """Turned anticlockwise about the origin."""
        cos, sin, quarters = sp.cos(angle), sp.sin(angle), 2 * angle / sp.pi
        cut = -int(quarters) % 4 if quarters.is_Integer else None
        return replace(
            self._mapped(lambda x, y: (x * cos - y * sin, x * sin + y * cos)),
            ixx=self.ixx * cos**2 + self.iyy * sin**2 + 2 * self.ixy * sin * cos,
            iyy=self.iyy * cos**2 + self.ixx * sin**2 - 2 * self.ixy * sin * cos,
            ixy=(self.iyy - self.ixx) * sin * cos + self.ixy * (cos**2 - sin**2),
            boxes=() if cut is None else tuple(box[cut:] + box[:cut] for box in self.boxes),
            parts=tuple(part.turned(angle) for part in self.parts),
        )

    def removed(self) -> "Figure":
        """The same shape as a hole."""
        loops = tuple(replace(loop, sign=-loop.sign) for loop in self.loops)
        parts = tuple(part.removed() for part in self.parts)
        return Figure("hole", -self.area, -self.ixx, -self.iyy, -self.ixy, self.x, self.y, loops, (), parts)

    def _mapped(self, move: Callable[[sp.Expr, sp.Expr], Point]) -> "Figure":
        x, y = move(self.x, self.y)
        loops = tuple(replace(loop, points=tuple(move(*point) for point in loop.points)) for loop in self.loops)
        return replace(self, x=x, y=y, loops=loops)


def _integral(integrand: sp.Expr, variable: sp.Symbol, low: Any, high: Any) -> sp.Expr:
    antiderivative = integral(integrand, variable)
    return antiderivative.xreplace({variable: high}) - antiderivative.xreplace({variable: low})


def box_loop(box: Box, *, envelope: bool = False) -> Loop:
    right, top, left, bottom = box
    return Loop(((-left, -bottom), (right, -bottom), (right, top), (-left, top)), envelope=envelope)


@cache
def _any_rectangle() -> sp.Lambda:
    """From the width and the depth to the second moment about the width, summed in strips."""
    z, b, d = sp.symbols("z b d", cls=sp.Dummy)
    return sp.Lambda((b, d), _integral(b * z**2, z, -d / 2, d / 2))


@cache
def _any_ring() -> sp.Lambda:
    """From the two diameters to the area and the second moment, which is half the polar one, summed in thin rings."""
    r, D, d = sp.symbols("r D d", cls=sp.Dummy)
    area, polar = (sp.factor_terms(_integral(2 * sp.pi * r**n, r, d / 2, D / 2)) for n in (1, 3))
    return sp.Lambda((D, d), (area, polar / 2))


def rectangle(name: str, width: sp.Expr, depth: sp.Expr, x: Any = 0, y: Any = 0) -> Figure:
    """A rectangle centred on (x, y)."""
    ixx, iyy = _any_rectangle()(width, depth), _any_rectangle()(depth, width)
    box = (width / 2, depth / 2, width / 2, depth / 2)
    return Figure(name, width * depth, ixx, iyy, loops=(box_loop(box),), boxes=(box,), steady=True).moved(x, y)


def ring(name: str, outer: sp.Expr, inner: sp.Expr = ZERO) -> Figure:
    """A circle or tube about the origin."""
    area, inertia = _any_ring()(outer, inner)
    centre = ((ZERO, ZERO),)
    loops = (Loop(centre, outer / 2), *([Loop(centre, inner / 2, -1)] if inner != 0 else []))
    return Figure(name, area, inertia, inertia, loops=loops, boxes=((outer / 2,) * 4,), steady=True)


def joined(name: str, figures: Sequence[Figure], x: sp.Expr | None = None, y: sp.Expr | None = None) -> Figure:
    """Several figures as one, by the parallel-axis theorem. Give `x` or `y` where symmetry fixes the centroid."""
    area = sp.Add(*(each.area for each in figures))
    x = sp.Add(*(each.area * each.x for each in figures)) / area if x is None else x
    y = sp.Add(*(each.area * each.y for each in figures)) / area if y is None else y
    return Figure(
        name,
        area,
        sp.Add(*(each.ixx + each.area * (each.y - y) ** 2 for each in figures)),
        sp.Add(*(each.iyy + each.area * (each.x - x) ** 2 for each in figures)),
        sp.Add(*(each.ixy + each.area * (each.x - x) * (each.y - y) for each in figures)),
        x,
        y,
        tuple(loop for each in figures for loop in each.loops),
        tuple(box for each in figures for box in each.boxes) if all(each.boxes for each in figures) else (),
        tuple(part for each in figures for part in each.parts or (each,)),
    )


def round_the_boundary(loops: Sequence[Loop], x: sp.Expr, y: sp.Expr) -> dict[str, sp.Expr]:
    """The integrals over a figure about (x, y) by Green's theorem: a check that owes nothing to its parts."""
    rows = []
    for loop in loops:
        points = [(px - x, py - y) for px, py in loop.points]
        if loop.radius != 0:
            (u, v), area, own = points[0], loop.sign * sp.pi * loop.radius**2, loop.radius**2 / 4
            rows.append([area * each for each in (1, u, v, own + v**2, own + u**2, u * v)])
            continue
        for (u, v), (p, q) in zip(points, points[1:] + points[:1], strict=True):
            area = loop.sign * (u * q - p * v) / 2
            seconds = (v**2 + v * q + q**2) / 6, (u**2 + u * p + p**2) / 6, (u * v + p * q + (u + p) * (v + q)) / 12
            rows.append([area * each for each in (1, (u + p) / 3, (v + q) / 3, *seconds)])
    names = ("area", "x", "y", "ixx", "iyy", "ixy")
    return {name: sp.Add(*column) for name, column in zip(names, zip(*rows, strict=True), strict=True)}
