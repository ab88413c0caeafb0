"""Rectangles, circles and tubes. Each is centred on the origin."""

from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, below, say
from strutlab.core.symbols.registry import with_index
from strutlab.core.values import Input, Value, read, read_optional
from strutlab.sections.base import Section
from strutlab.sections.figure import ZERO, Figure, rectangle, ring
from strutlab.sections.layout import Layout


def require_less(layout: Layout, small: sp.Expr, large: sp.Expr, what: str, than: str) -> None:
    """Refuse a length that leaves no room for the rest of the shape."""
    words = say("{}, {}, must be less than {}, {}.", what, Amount(small, LENGTH), than, Amount(large, LENGTH))
    if layout.compare(small, large) in (0, 1) and layout.work.number(small - large) is None:
        raise InputError(f"{what}, {small}, must be less than {than}, {large}.")
    layout.work.require(below(small, large), words)


@dataclass(frozen=True, init=False, repr=False)
class Rectangle(Section):
    """A solid rectangle, `width` along x and `depth` along y.

    >>> Rectangle().properties()["Ixx"]
    b*d**3/12
    """

    width: Value
    depth: Value

    def __init__(self, width: Input = S.b, depth: Input = S.d) -> None:
        self._settle(width=read(width, LENGTH, "width"), depth=read(depth, LENGTH, "depth"))

    def _figure(self, layout: Layout) -> Figure:
        width = layout.size(S.b, self.width, 0.6)
        return rectangle("rectangle", width, width if self.depth == self.width else layout.size(S.d, self.depth, 1))


@dataclass(frozen=True, init=False, repr=False)
class Circle(Section):
    """A solid circle.

    >>> Circle().kern()["radius"]
    D/8
    """

    diameter: Value

    def __init__(self, diameter: Input = S.D) -> None:
        self._settle(diameter=read(diameter, LENGTH, "diameter"))

    def _figure(self, layout: Layout) -> Figure:
        return ring("circle", layout.size(S.D, self.diameter, 1))


@dataclass(frozen=True, init=False, repr=False)
class Tube(Section):
    """A round tube, from any two of its `outer` diameter, `inner` diameter and wall `thickness`.

    >>> Tube(100, thickness=10).properties()["A"]
    900*pi
    """

    outer: Value | None
    inner: Value | None
    thickness: Value | None

    def __init__(self, outer: Input = None, inner: Input = None, *, thickness: Input = None) -> None:
        if all(each is not None for each in (outer, inner, thickness)):
            raise InputError("Give a tube two of outer, inner and thickness, not all three.")
        if outer is None and (inner is None or thickness is None):
            outer = S.D
        if inner is None and thickness is None:
            inner = S.d
        self._settle(
            outer=read_optional(outer, LENGTH, "outer"),
            inner=read_optional(inner, LENGTH, "inner", "non-negative"),
            thickness=read_optional(thickness, LENGTH, "thickness"),
        )

    def _figure(self, layout: Layout) -> Figure:
        outer = layout.size(S.D, self.outer, 1) if self.outer else None
        inner = layout.size(S.d, self.inner, 0.75) if self.inner else None
        wall = layout.size(S.t, self.thickness, 0.125) if self.thickness else ZERO
        if outer is not None and inner is not None:
            require_less(layout, inner, outer, "The inner diameter", "the outer")
        elif outer is not None:
            require_less(layout, wall, outer / 2, "The thickness", "the outer radius")
            (inner,) = layout.derived("The inner diameter", (S.d, outer - 2 * wall))
        else:
            (outer,) = layout.derived("The outer diameter", (S.D, inner + 2 * wall))
        if isinstance(inner, sp.Symbol) and inner.name.partition("_")[0] == "d":
            layout.work.describe(inner, with_index("d", inner.name[2:]), "inner diameter", LENGTH, signed=False)
        return ring("tube", outer, inner)
