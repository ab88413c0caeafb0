"""Sections made by moving, turning, mirroring, pairing or stacking others."""

import math
from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import ANGLE, LENGTH
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, at_most, say
from strutlab.core.symbols.registry import indexed, with_index
from strutlab.core.values import Input, Value, read, read_optional
from strutlab.sections.base import Section
from strutlab.sections.figure import SIDES, ZERO, Figure, joined, rectangle
from strutlab.sections.layout import Layout

BUILT_UP = "built-up section"
_TOP, _LEFT, _BOTTOM = (SIDES.index(side) for side in ("top", "left", "bottom"))


class Arrangement(Section):
    """A section with no dimensions of its own to number."""

    _has_sizes = False


@dataclass(frozen=True, init=False, repr=False)
class Moved(Arrangement):
    section: Section
    x: Value
    y: Value

    def __init__(self, section: Section, x: Input, y: Input) -> None:
        self._settle(section=section, x=read(x, LENGTH, "x", "any"), y=read(y, LENGTH, "y", "any"))

    def _figure(self, layout: Layout) -> Figure:
        figure = layout.figure(self.section)
        return figure.moved(layout.coordinate("x", self.x) - figure.x, layout.coordinate("y", self.y) - figure.y)


@dataclass(frozen=True, init=False, repr=False)
class Turned(Arrangement):
    section: Section
    angle: Value

    def __init__(self, section: Section, angle: Input) -> None:
        value = read(angle, ANGLE, "angle", "any")
        if value.number and value.unit is None and not value.expr.has(sp.pi):
            raise InputError(f"angle = {value!r} could be degrees or radians. Give its unit, as in '{value!r} deg'.")
        self._settle(section=section, angle=value)

    def _figure(self, layout: Layout) -> Figure:
        figure = layout.figure(self.section, numbered=True)
        twelfths = None if self.angle.number is None else 12 * self.angle.number / math.pi
        if twelfths is not None and abs(twelfths - round(twelfths)) < 1e-12 and math.gcd(round(twelfths), 12) > 1:
            angle = round(twelfths) * sp.pi / 12  # multiples of 30 and 45 degrees stay exact
        else:
            angle = layout.work.given(S.theta, self.angle, layout.suffix())
            if self.angle.number is not None:
                letter = with_index(r"\theta", angle.name.removeprefix("theta")[1:])
                layout.work.describe(angle, letter, "angle through which a part is turned", ANGLE)
        return figure.moved(-figure.x, -figure.y).turned(angle).moved(figure.x, figure.y)


@dataclass(frozen=True, init=False, repr=False)
class Mirrored(Arrangement):
    section: Section

    def __init__(self, section: Section) -> None:
        self._settle(section=section)

    def _figure(self, layout: Layout) -> Figure:
        figure = layout.figure(self.section, numbered=True)
        return figure.mirrored().moved(2 * figure.x, 0)


@dataclass(frozen=True, init=False, repr=False)
class Pair(Arrangement):
    section: Section
    gap: Value | None
    spacing: Value | None

    def __init__(self, section: Section, gap: Input, spacing: Input) -> None:
        if gap is not None and spacing is not None:
            raise InputError("Give a pair either its clear gap or its centroid spacing, not both.")
        self._settle(
            section=section,
            gap=read_optional(S.gap if gap is None and spacing is None else gap, LENGTH, "gap", "non-negative"),
            spacing=read_optional(spacing, LENGTH, "spacing"),
        )

    def _figure(self, layout: Layout) -> Figure:
        work, one = layout.work, layout.figure(self.section, numbered=True)
        back = layout.edge(one, _LEFT) + one.x
        if self.gap:
            gap = ZERO if self.gap.number == 0 else work.given(S.gap, self.gap, layout.index)
            layout.draw_as(gap, 0.4)
            (spacing,) = layout.derived(
                "The distance between the centroids of the pair", (S.spacing, gap + 2 * back), numbered=False
            )
        else:
            spacing = work.given(S.spacing, self.spacing, layout.index)
            layout.draw_as(spacing, 1)
            if layout.is_known(back):
                work.define(work.symbol(S.gap, layout.index), spacing - 2 * back)
                words = "The two parts overlap: spacing, {}, must be at least {}."
                work.require(at_most(2 * back, spacing), say(words, Amount(spacing, LENGTH), Amount(2 * back, LENGTH)))
        right = one.moved(spacing / 2 - one.x, 0)
        return joined(BUILT_UP, [right.mirrored(), right], ZERO, one.y)


def _above(layout: Layout, figure: Figure, support: Figure) -> Figure:
    return figure.moved(support.x - figure.x, layout.edge(support, _TOP) + layout.edge(figure, _BOTTOM))


@dataclass(frozen=True, init=False, repr=False)
class Plated(Section):
    section: Section
    width: Value
    thickness: Value

    def __init__(self, section: Section, width: Input, thickness: Input) -> None:
        self._settle(
            section=section, width=read(width, LENGTH, "width"), thickness=read(thickness, LENGTH, "thickness")
        )

    def _figure(self, layout: Layout) -> Figure:
        core = layout.figure(self.section, numbered=True)
        width, thickness = (
            layout.size(indexed(S.b, "p"), self.width, 1.4),
            layout.size(indexed(S.t, "p"), self.thickness, 0.07),
        )
        plate = rectangle("plate", width, thickness)
        under = plate.moved(core.x, -layout.edge(core, _BOTTOM) - thickness / 2)
        return layout.balanced(BUILT_UP, [_above(layout, plate, core), core, under])


@dataclass(frozen=True, init=False, repr=False)
class Stacked(Arrangement):
    parts: tuple[Section, ...]

    def __init__(self, parts: tuple[Section, ...]) -> None:
        self._settle(parts=parts)

    def _figure(self, layout: Layout) -> Figure:
        first, *others = (layout.figure(part, numbered=True) for part in self.parts)
        pile = [first.moved(-first.x, layout.edge(first, _BOTTOM))]
        for figure in others:
            pile.append(_above(layout, figure, pile[-1]))
        return layout.balanced(BUILT_UP, pile)
