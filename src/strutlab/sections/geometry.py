"""Plane geometry in floats: hulls, crossings and common areas."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple, TypeVar

from strutlab.sections.plane import load_for

XY = tuple[float, float]
T = TypeVar("T")

TOLERANCE = 1e-9


class Patch(NamedTuple):
    """A loop with its numbers put in."""

    points: tuple[XY, ...]
    radius: float = 0.0
    sign: int = 1

    @property
    def area(self) -> float:
        return self.sign * (math.pi * self.radius**2 if self.radius else area_of(self.points))

    def traced(self, sides: int) -> tuple[XY, ...]:
        """The corners, with a circle as a polygon of so many sides."""
        if not self.radius:
            return self.points
        (x, y), step = self.points[0], math.tau / sides
        return tuple((x + self.radius * math.cos(n * step), y + self.radius * math.sin(n * step)) for n in range(sides))


def edges(points: Sequence[T]) -> Iterator[tuple[T, T]]:
    return zip(points, [*points[1:], *points[:1]], strict=True)


def turn(a: XY, b: XY, c: XY) -> float:
    """Twice the area of a triangle, positive if it runs anticlockwise."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def area_of(points: Sequence[XY]) -> float:
    return sum(turn(points[0], a, b) for a, b in edges(points)) / 2


def size_of(points: Sequence[XY]) -> float:
    return max(max(point[n] for point in points) - min(point[n] for point in points) for n in (0, 1))


def hull(points: Sequence[XY]) -> list[int]:
    """Which points are corners of the convex hull, anticlockwise from the lowest one on the left."""
    size = size_of(points)
    keys = [(round(x / size, 11), round(y / size, 11)) for x, y in points]

    def chain(order: Sequence[int]) -> list[int]:
        kept: list[int] = []
        for n in order:
            while len(kept) > 1 and turn(points[kept[-2]], points[kept[-1]], points[n]) <= 1e-13 * size**2:
                kept.pop()
            kept.append(n)
        return kept[:-1]

    order = sorted(range(len(points)), key=keys.__getitem__)
    corners = chain(order) + chain(order[::-1])
    first = min(range(len(corners)), key=lambda n: keys[corners[n]][::-1])
    return corners[first:] + corners[:first]


def crossing(points: Sequence[XY]) -> tuple[int, int] | None:
    """The first two sides, counted from 1, that meet though they are not neighbours."""
    sides, flat = list(edges(points)), 1e-13 * size_of(points) ** 2

    def straddles(one: tuple[XY, XY], other: tuple[XY, XY]) -> bool:
        low, high = sorted(turn(*one, end) for end in other)
        return low <= flat and high >= -flat

    bounds = [_bounds(Patch(side)) for side in sides]
    for i, j in combinations(range(len(sides)), 2):
        near = 1 < j - i < len(sides) - 1 and not _apart(bounds[i], bounds[j])
        if near and straddles(sides[i], sides[j]) and straddles(sides[j], sides[i]):
            return i + 1, j + 1
    return None


def _bounds(patch: Patch) -> tuple[float, ...]:
    xs, ys = zip(*patch.points, strict=True)
    return min(xs) - patch.radius, min(ys) - patch.radius, max(xs) + patch.radius, max(ys) + patch.radius


def _apart(one: Sequence[float], other: Sequence[float]) -> bool:
    return one[0] > other[2] or other[0] > one[2] or one[1] > other[3] or other[1] > one[3]


def common_area(these: Sequence[Patch], those: Sequence[Patch]) -> float:
    """The area that two shapes share.

    >>> common_area([Patch(((0, 0), (2, 0), (2, 2), (0, 2)))], [Patch(((1, 1), (3, 1), (3, 3), (1, 3)))])
    1.0
    """
    return sum(one.sign * other.sign * _common(one, other) for one in these for other in those)


def _common(one: Patch, other: Patch) -> float:
    if _apart(_bounds(one), _bounds(other)):
        return 0.0
    if one.radius and other.radius:
        return _lens(one.radius, other.radius, math.dist(one.points[0], other.points[0]))
    if one.radius or other.radius:
        circle, polygon = (one, other) if one.radius else (other, one)
        centre = complex(*circle.points[0])
        return sum(_sector(complex(*a) - centre, complex(*b) - centre, circle.radius) for a, b in edges(polygon.points))
    return sum(_within(other.points, (one.points[0], a, b)) for a, b in edges(one.points))


def _within(points: Sequence[XY], triangle: tuple[XY, XY, XY]) -> float:
    """The area of a polygon inside a triangle, negative if the triangle runs clockwise."""
    sense = turn(*triangle)
    if sense == 0:
        return 0.0
    for a, b in edges(triangle if sense > 0 else triangle[::-1]):
        kept = []
        for p, q in edges(points):
            here, there = turn(a, b, p), turn(a, b, q)
            if here >= 0:
                kept.append(p)
            if here * there < 0:
                share = here / (here - there)
                kept.append((p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])))
        points = kept
    return area_of(points) * math.copysign(1, sense)


def _sector(a: complex, b: complex, radius: float) -> float:
    """The signed area that a circle about the origin shares with the triangle from the origin to a side."""
    if a == b:
        return 0.0
    nearest = -(a / (b - a)).real
    half = math.sqrt(max(radius**2 - abs(a + nearest * (b - a)) ** 2, 0)) / abs(b - a)
    enters, leaves = (a + min(max(share, 0), 1) * (b - a) for share in (nearest - half, nearest + half))
    outside = (a.conjugate() * enters, leaves.conjugate() * b)
    swept = sum(math.atan2(arc.imag, arc.real) for arc in outside if abs(arc) > radius**2 / 2)
    return (radius**2 * swept + (enters.conjugate() * leaves).imag) / 2


def _lens(one: float, other: float, apart: float) -> float:
    if apart >= one + other:
        return 0.0
    if apart <= abs(one - other):
        return math.pi * min(one, other) ** 2
    area = 0.0
    for near, far in ((one, other), (other, one)):
        angle = 2 * math.acos(max(-1, min(1, (apart**2 + near**2 - far**2) / (2 * apart * near))))
        area += near**2 * (angle - math.sin(angle)) / 2
    return area


def touches_material(point: XY, patches: Sequence[Patch]) -> bool:
    """Whether there is material at a point, or a hole has taken it all."""
    probe = 1e-5 * size_of([corner for patch in patches for corner in patch.traced(4)])
    return common_area([Patch((point,), probe)], patches) > 1e-4 * probe**2


def kern_of(points: Sequence[XY], area: float, ixx: float, iyy: float, ixy: float) -> tuple[XY, ...]:
    """The corners of the kern of a section whose outermost points, measured from its centroid, are among these."""
    return tuple(load_for(a, b, area, ixx, iyy, ixy) for a, b in edges([points[n] for n in hull(points)]))
