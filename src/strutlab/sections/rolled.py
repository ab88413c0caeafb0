"""Structural shapes with square corners, each summed from rectangles. `width` and `depth` are overall sizes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH
from strutlab.core.errors import InputError
from strutlab.core.symbols.registry import indexed
from strutlab.core.values import Input, Value, read, read_optional
from strutlab.sections.base import Section
from strutlab.sections.figure import ZERO, Figure, Loop, Point, joined, rectangle
from strutlab.sections.layout import Layout
from strutlab.sections.shapes import require_less


def _outlined(figure: Figure, corners: Sequence[tuple[Any, Any]], *box: Any) -> Figure:
    """Give a sum of rectangles its one outline, and its reach to the right, top, left and bottom."""
    outline = Loop(tuple((sp.S(x), sp.S(y)) for x, y in corners))
    return replace(figure, loops=(outline,), boxes=(tuple(map(sp.S, box)),), steady=True)


def _both_halves(right: Sequence[tuple[Any, Any]]) -> list[Point]:
    return [*right, *((-x, y) for x, y in reversed(right))]


@dataclass(frozen=True, init=False, repr=False)
class _Flanged(Section):
    width: Value
    depth: Value
    flange: Value
    web: Value

    def __init__(self, width: Input = S.b, depth: Input = S.d, flange: Input = S.t_f, web: Input = S.t_w) -> None:
        sizes = {"width": width, "depth": depth, "flange": flange, "web": web}
        self._settle(**{name: read(raw, LENGTH, name) for name, raw in sizes.items()})

    def _sizes(self, layout: Layout, flanges: int, width: float) -> tuple[sp.Expr, ...]:
        b, d = layout.size(S.b, self.width, width), layout.size(S.d, self.depth, 1)
        t_f, t_w = layout.size(S.t_f, self.flange, 0.12), layout.size(S.t_w, self.web, 0.08)
        require_less(layout, t_f, d / flanges, "The flange thickness", "half the depth" if flanges > 1 else "the depth")
        require_less(layout, t_w, b, "The web thickness", "the width")
        return b, d, t_f, t_w


class ISection(_Flanged):
    """Two equal flanges and a web, centred on the origin. `flange` and `web` are thicknesses.

    >>> ISection(100, 200, flange=10, web=6).properties()["A"]
    3080
    """

    def _figure(self, layout: Layout) -> Figure:
        b, d, t_f, t_w = self._sizes(layout, 2, 0.6)
        top, bottom = (rectangle("flange", b, t_f, 0, side * (d - t_f) / 2) for side in (1, -1))
        figure = joined("I-section", [top, rectangle("web", t_w, d - 2 * t_f), bottom], ZERO, ZERO)
        upper = [(t_w / 2, d / 2 - t_f), (b / 2, d / 2 - t_f), (b / 2, d / 2)]
        right = [*((x, -y) for x, y in reversed(upper)), *upper]
        return _outlined(figure, _both_halves(right), b / 2, d / 2, b / 2, d / 2)


class Tee(_Flanged):
    """A flange on top of a web. The origin is at the foot of the web."""

    def _figure(self, layout: Layout) -> Figure:
        b, d, t_f, t_w = self._sizes(layout, 1, 0.8)
        parts = [rectangle("flange", b, t_f, 0, d - t_f / 2), rectangle("web", t_w, d - t_f, 0, (d - t_f) / 2)]
        right = [(t_w / 2, 0), (t_w / 2, d - t_f), (b / 2, d - t_f), (b / 2, d)]
        return _outlined(joined("tee", parts, x=ZERO), _both_halves(right), b / 2, d, b / 2, 0)


class Channel(_Flanged):
    """A web with two flanges that point to the right. The origin is at the middle of the back."""

    def _figure(self, layout: Layout) -> Figure:
        b, d, t_f, t_w = self._sizes(layout, 2, 0.4)
        top, bottom = (rectangle("flange", b, t_f, b / 2, side * (d - t_f) / 2) for side in (1, -1))
        figure = joined("channel", [top, rectangle("web", t_w, d - 2 * t_f, t_w / 2), bottom], y=ZERO)
        upper = [(t_w, d / 2 - t_f), (b, d / 2 - t_f), (b, d / 2), (0, d / 2)]
        return _outlined(figure, [*((x, -y) for x, y in reversed(upper)), *upper], b, d / 2, 0, d / 2)


@dataclass(frozen=True, init=False, repr=False)
class _Legged(Section):
    width: Value
    depth: Value
    thickness: Value

    def __init__(self, width: Input = S.b, depth: Input = S.d, thickness: Input = S.t) -> None:
        sizes = {"width": width, "depth": depth, "thickness": thickness}
        self._settle(**{name: read(raw, LENGTH, name) for name, raw in sizes.items()})

    def _sizes(self, layout: Layout) -> tuple[sp.Expr, ...]:
        b, d = layout.size(S.b, self.width, 0.75), layout.size(S.d, self.depth, 1)
        t = layout.size(S.t, self.thickness, 0.12)
        require_less(layout, t, b, "The thickness", "the width")
        require_less(layout, t, d, "The thickness", "the depth")
        return b, d, t


class Angle(_Legged):
    """An L with its heel at the origin: one leg runs `width` along x and the other `depth` along y."""

    def _figure(self, layout: Layout) -> Figure:
        b, d, t = self._sizes(layout)
        parts = [rectangle("leg", t, d, t / 2, d / 2), rectangle("other leg", b - t, t, (b + t) / 2, t / 2)]
        return _outlined(joined("angle", parts), [(0, 0), (b, 0), (b, t), (t, t), (t, d), (0, d)], b, d, 0, 0)


class Cruciform(_Legged):
    """A cross, centred on the origin."""

    def _figure(self, layout: Layout) -> Figure:
        b, d, t = self._sizes(layout)
        arms = [rectangle("arm", (b - t) / 2, t, side * (b + t) / 4) for side in (1, -1)]
        upper = [(b / 2, t / 2), (t / 2, t / 2), (t / 2, d / 2)]
        right = [*((x, -y) for x, y in reversed(upper)), *upper]
        figure = joined("cross", [rectangle("stem", t, d), *arms], ZERO, ZERO)
        return _outlined(figure, _both_halves(right), b / 2, d / 2, b / 2, d / 2)


@dataclass(frozen=True, init=False, repr=False)
class Box(Section):
    """A hollow rectangle centred on the origin, with one wall `thickness` or with both inner sizes.

    >>> Box(100, 200, 10).properties()["A"]
    5600
    """

    width: Value
    depth: Value
    thickness: Value | None
    inner_width: Value | None
    inner_depth: Value | None

    def __init__(
        self,
        width: Input = S.b,
        depth: Input = S.d,
        thickness: Input = None,
        *,
        inner_width: Input = None,
        inner_depth: Input = None,
    ) -> None:
        inner = [each for each in (inner_width, inner_depth) if each is not None]
        if len(inner) == 1 or (inner and thickness is not None):
            raise InputError("Give a box either its thickness, or both inner_width and inner_depth.")
        self._settle(
            width=read(width, LENGTH, "width"),
            depth=read(depth, LENGTH, "depth"),
            thickness=read_optional(S.t if thickness is None and not inner else thickness, LENGTH, "thickness"),
            inner_width=read_optional(inner_width, LENGTH, "inner_width"),
            inner_depth=read_optional(inner_depth, LENGTH, "inner_depth"),
        )

    def _figure(self, layout: Layout) -> Figure:
        b, d = layout.size(S.b, self.width, 0.6), layout.size(S.d, self.depth, 1)
        if self.thickness:
            t = layout.size(S.t, self.thickness, 0.08)
            require_less(layout, t, b / 2, "The thickness", "half the width")
            require_less(layout, t, d / 2, "The thickness", "half the depth")
            inside = (indexed(S.b, "i"), b - 2 * t), (indexed(S.d, "i"), d - 2 * t)
            across, up = layout.derived("Inside the walls", *inside)
        else:
            across = layout.size(indexed(S.b, "i"), self.inner_width, 0.44)
            up = layout.size(indexed(S.d, "i"), self.inner_depth, 0.84)
            require_less(layout, across, b, "The inner width", "the width")
            require_less(layout, up, d, "The inner depth", "the depth")
        outside = rectangle("whole", b, d)
        figure = joined("box", [outside, rectangle("hole", across, up).removed()], ZERO, ZERO)
        return replace(figure, boxes=outside.boxes, steady=True)
