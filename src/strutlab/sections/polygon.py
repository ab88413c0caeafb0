"""Any shape with straight sides, summed from triangles."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice, pairwise

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, Table, at_most, below
from strutlab.core.values import Input, Value, common_units, read, values_in
from strutlab.sections.base import Section
from strutlab.sections.figure import ZERO, Figure, Loop, Point, round_the_boundary
from strutlab.sections.geometry import Patch, crossing, edges
from strutlab.sections.in_numbers import measured, patches_of
from strutlab.sections.layout import Layout

MOST_CORNERS = 1000
MOST_TRIANGLES = 10
"""Beyond this, a table of triangles teaches nothing, and the outline must be in numbers."""


_IN_ORDER = "List the corners in order round the outline."


@dataclass(frozen=True, init=False, repr=False)
class Polygon(Section):
    """A shape from its corners (x, y), listed in order, either way round.

    >>> b, h = sp.symbols("b h")
    >>> Polygon([(0, 0), (b, 0), (0, h)]).properties()["Ixx"]
    b*h**3/36
    """

    points: tuple[tuple[Value, Value], ...]

    def __init__(self, points: Iterable[Sequence[Input]]) -> None:
        listed = _items(points, MOST_CORNERS + 1, "points must be a list of corners, such as [(0, 0), (4, 0), (0, 3)]")
        corners = [_corner(point, number) for number, point in enumerate(listed, 1)]
        common_units(values_in(corners))
        corners = [
            one for one, other in edges(corners) if any(a.expr != b.expr for a, b in zip(one, other, strict=True))
        ]
        if len(corners) < 3 or len(listed) > MOST_CORNERS:
            raise InputError(f"points must hold from 3 to {MOST_CORNERS} different corners.")
        if all(value.number is not None for value in values_in(corners)):
            sides = crossing([(float(x.expr), float(y.expr)) for x, y in corners])
            if sides:
                raise InputError(f"Sides {sides[0]} and {sides[1]} of the polygon cross or touch. {_IN_ORDER}")
        elif len(corners) > MOST_TRIANGLES + 2:
            raise InputError(f"A polygon with symbols may have at most {MOST_TRIANGLES + 2} corners. Give numbers.")
        self._settle(points=tuple(corners))

    def _figure(self, layout: Layout) -> Figure:
        corners = {
            n: (layout.coordinate("x", x, n), layout.coordinate("y", y, n)) for n, (x, y) in enumerate(self.points, 1)
        }
        rows = tuple((str(n), Amount(x, LENGTH), Amount(y, LENGTH)) for n, (x, y) in corners.items())
        others = list(corners)[1:]
        if patches_of([Loop(tuple(corners.values()))], layout.example())[0].area < 0:
            others.reverse()
        loops = (Loop(tuple(corners[n] for n in (1, *others))),)
        if len(others) > MOST_TRIANGLES + 1:
            return _in_numbers(layout, loops)
        layout.open_with(lambda: layout.work.step("Number the corners", table=Table(("Corner", S.x, S.y), rows)))
        triangles = [_triangle(f"triangle 1-{i}-{j}", corners[1], corners[i], corners[j]) for i, j in pairwise(others)]
        if any(value.number is None for value in values_in(self.points)):
            words = f"With these sizes, the sides of the polygon cross or touch. {_IN_ORDER}"
            layout.work.require(at_most(measured("crossed", _is_crossed, loops), 0), words)
        area = sp.Add(*(each.area for each in triangles))
        words = "The corners of the polygon lie on one line, or these sizes turn it inside out."
        if layout.compare(area, 0) == 0:
            raise InputError(words)
        layout.work.require(below(0, area), words)
        if len(triangles) == 1:
            return replace(triangles[0], name="triangle", loops=loops, steady=True)
        return replace(layout.balanced("polygon", triangles), loops=loops)


def _in_numbers(layout: Layout, loops: tuple[Loop, ...]) -> Figure:
    given = layout.work.scope.known
    exact = [Loop(tuple((x.xreplace(given), y.xreplace(given)) for x, y in loops[0].points))]
    about_origin = round_the_boundary(exact, ZERO, ZERO)
    area = about_origin["area"]
    x, y = about_origin["x"] / area, about_origin["y"] / area
    ixx, iyy = about_origin["ixx"] - area * y**2, about_origin["iyy"] - area * x**2
    totals = {S.A: area, S.Ixx: ixx, S.Iyy: iyy, S.Ixy: about_origin["ixy"] - area * x * y, S.x_c: x, S.y_c: y}
    words = f"Sum the triangles that the {len(exact[0].points)} sides of the polygon make with the origin"
    area, ixx, iyy, ixy, x, y = layout.derived(words, *totals.items())
    return Figure("polygon", area, ixx, iyy, ixy, x, y, loops)


def _items(raw: Input, most: int, complaint: str) -> list[Input]:
    try:
        if not isinstance(raw, str | Mapping | Set):
            return list(islice(raw, most))
    except TypeError:
        pass
    raise InputError(f"{complaint}, not {raw!r:.60}.")


def _corner(point: Input, number: int) -> tuple[Value, Value]:
    complaint = f"Corner {number} must be a pair (x, y)"
    pair = _items(point, 3, complaint)
    if len(pair) != 2:
        raise InputError(f"{complaint}, not {point!r:.60}.")
    return read(pair[0], LENGTH, f"x of corner {number}", "any"), read(pair[1], LENGTH, f"y of corner {number}", "any")


def _is_crossed(outline: Sequence[Patch]) -> float:
    return float(crossing(outline[0].points) is not None)


def _triangle(name: str, first: Point, second: Point, third: Point) -> Figure:
    """Its area is negative if it runs clockwise."""
    sides = [corner[n] - first[n] for corner in (second, third) for n in (0, 1)]
    letters, formulas = _any_triangle()
    area, ixx, iyy, ixy, x, y = formulas.xreplace(dict(zip(letters, sides, strict=True)))
    return Figure(name, area, ixx, iyy, ixy, first[0] + x, first[1] + y)


@cache
def _any_triangle() -> tuple[tuple[sp.Symbol, ...], sp.Tuple]:
    """The triangle (0, 0), (u, v), (p, q). The midpoints of its sides integrate any quadratic exactly."""
    u, v, p, q = letters = sp.symbols("u v p q", cls=sp.Dummy)
    area, x, y = (u * q - p * v) / 2, (u + p) / 3, (v + q) / 3
    middles = [(u / 2 - x, v / 2 - y), (p / 2 - x, q / 2 - y), ((u + p) / 2 - x, (v + q) / 2 - y)]
    ixx, iyy, ixy = (
        area * sp.factor_terms(sp.expand(sum(point[i] * point[j] for point in middles) / 3))
        for i, j in ((1, 1), (0, 0), (0, 1))
    )
    return letters, sp.Tuple(area, ixx, iyy, ixy, x, y)
