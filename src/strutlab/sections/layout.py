"""Names the dimensions of a section on the board, and answers questions about their order."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import LENGTH
from strutlab.core.special import Largest
from strutlab.core.symbols.registry import with_index
from strutlab.core.values import Value
from strutlab.core.working import Working
from strutlab.sections.figure import DIRECTIONS, ZERO, Figure, joined
from strutlab.sections.geometry import touches_material
from strutlab.sections.in_numbers import Evaluate, Proportions, patches_of

if TYPE_CHECKING:
    from strutlab.sections.base import Section


class Spot(NamedTuple):
    """A corner, or the centre and radius of a round edge."""

    x: sp.Expr
    y: sp.Expr
    radius: sp.Expr


class Layout:
    """One section being set out. Equal parts of a built-up section share their symbols."""

    def __init__(self, work: Working, index: int | None = None) -> None:
        self.work, self.index = work, index
        self.missing: set[sp.Expr] = set()
        """The open symbols that stand for what a table did not give."""
        self.part: int | None = None
        self._parts = 0
        self._opening: list[Callable[[], None]] = []
        self._figures: dict[Section, Figure] = {}
        self._coordinates: dict[tuple[str, sp.Expr], sp.Expr] = {}
        self._typical: dict[sp.Symbol, float] = {}
        self._scale: float | None = None

    # Names

    def figure(self, section: "Section", *, numbered: bool = False) -> Figure:
        """The figure of a part. If it is one of several, its symbols are `numbered`."""
        if section not in self._figures:
            before = self.part
            if numbered or before is not None:
                self._parts += section._has_sizes
                self.part = self._parts
            self._figures[section] = section._figure(self)
            self.part = before
        return self._figures[section]

    def suffix(self, *more: int | str | None) -> str | None:
        return "_".join(str(each) for each in (self.index, *more) if each is not None) or None

    def size(self, usual: sp.Symbol, value: Value | None, typical: float | None = None) -> sp.Expr:
        """What stands for a dimension. `typical` is its size in a drawing of unit depth."""
        expr = self.work.given(usual, value, self.suffix(self.part))
        if value is None:
            self.missing.add(expr)
        if typical and value and value.number:
            self._scale = self._scale or value.number / typical
        elif typical and expr.is_Symbol:
            self.draw_as(expr, typical)
        return expr

    def draw_as(self, expr: sp.Expr, typical: float) -> None:
        """Say how large an open length is in a drawing of unit depth."""
        if expr.is_Symbol and expr not in self.work.scope.known:
            self._typical.setdefault(expr, typical)

    def derived(self, words: str, *sizes: tuple[sp.Symbol, sp.Expr], numbered: bool = True) -> list[sp.Symbol]:
        """Name dimensions that follow from the given ones."""
        suffix = self.suffix(self.part if numbered else None)
        symbols = [self.work.define(self.work.symbol(usual, suffix), expr) for usual, expr in sizes]
        self.open_with(lambda: self.work.show(words, *symbols))
        return symbols

    def open_with(self, write: Callable[[], None]) -> None:
        """Hold a step back until the first question is asked."""
        self._opening.append(write)

    def begin(self) -> None:
        while self._opening:
            self._opening.pop(0)()

    def coordinate(self, axis: str, value: Value, number: int | None = None) -> sp.Expr:
        """What stands for a position. Equal and opposite positions share a symbol, so that symmetry shows."""
        if not value.number:
            return value.expr
        if (axis, -value.expr) in self._coordinates:
            return -self._coordinates[axis, -value.expr]
        if (axis, value.expr) not in self._coordinates:
            suffix = self.suffix(number or 1 + sum(each == axis for each, _ in self._coordinates))
            symbol = self._coordinates[axis, value.expr] = self.work.given(getattr(S, axis), value, suffix)
            self.work.describe(symbol, with_index(axis, symbol.name[2:]), "position in the section", LENGTH)
        return self._coordinates[axis, value.expr]

    # Order

    def compare(self, one: Any, other: Any) -> int | None:
        """The sign of `one - other`, or None if it depends on an open symbol."""
        if one == other:
            return 0
        first, second = self.work.number(one), self.work.number(other)
        if first is not None and second is not None:
            return 0 if math.isclose(first, second, rel_tol=1e-12) else 1 if first > second else -1
        scope = self.work.scope
        difference = scope.expanded(sp.S(one - other))
        if sp.count_ops(difference) > 400:
            return None
        signed = {each: sp.Dummy(real=True) for each in difference.free_symbols if scope.is_signed(each)}
        above, under = (sp.expand(each) for each in difference.xreplace(signed).as_numer_denom())
        if above == 0:
            return 0
        return 1 if (above / under).is_positive else -1 if (above / under).is_negative else None

    def is_nothing(self, expr: sp.Expr, beside: sp.Expr) -> bool:
        """Whether `expr` vanishes, but for rounding in numbers of the size of `beside`."""
        number, scale = self.work.number(expr), self.work.number(beside)
        if number is not None:
            return abs(number) <= 1e-12 * abs(scale or 0)
        return self.compare(expr, 0) == 0

    def largest(self, candidates: Iterable[sp.Expr]) -> sp.Expr:
        """The greatest candidate, or `Largest` of those that might be."""
        kept: list[sp.Expr] = []
        for candidate in dict.fromkeys(candidates):
            orders = [self.compare(candidate, each) for each in kept]
            if all(order in (1, None) for order in orders):
                kept = [each for each, order in zip(kept, orders, strict=True) if order is None] + [candidate]
        return Largest(*kept)

    # Outlines

    def balanced(self, name: str, figures: Sequence[Figure]) -> Figure:
        """Several figures as one, with the centroid put exactly on any line about which they balance."""
        area = sp.Add(*(each.area for each in figures))
        centroid: dict[str, sp.Expr] = {}
        for axis in "xy":
            positions = [getattr(each, axis) for each in figures]
            moment = sp.Add(*(each.area * at for each, at in zip(figures, positions, strict=True)))
            if len(set(positions)) == 1:
                centroid[axis] = positions[0]
            elif self.is_nothing(moment, area * sp.sqrt(area)):
                centroid[axis] = ZERO
        return joined(name, figures, **centroid)

    def edge(self, figure: Figure, side: int) -> sp.Expr:
        """How far a figure reaches from the origin towards one of its `SIDES`."""
        if figure.boxes:
            return self.largest(box[side] for box in figure.boxes)
        across, up = DIRECTIONS[side]
        return self.largest(spot.x * across + spot.y * up + spot.radius for spot in self.spots(figure))

    def spots(self, figure: Figure) -> list[Spot]:
        """Every corner and round edge that could be an extreme fibre."""
        loops = [loop for loop in figure.loops if loop.sign > 0 or loop.radius == 0]
        spots = list(dict.fromkeys(Spot(x, y, loop.radius) for loop in loops for x, y in loop.points))
        if figure.boxes or all(loop.sign > 0 for loop in loops):
            return spots
        number = self.example()
        patches = patches_of(figure.loops, number)
        return [
            spot for spot in spots if spot.radius != 0 or touches_material((number(spot.x), number(spot.y)), patches)
        ]

    def is_known(self, *exprs: sp.Expr) -> bool:
        """Whether some expressions need nothing that a table left out."""
        return not self.work.scope.reached(*exprs) & self.missing

    def suggest(self, depth: sp.Expr) -> None:
        """Set the scale of a drawing, unless a dimension has done so."""
        self._scale = self._scale or self.work.number(depth)

    @property
    def proportions(self) -> "Proportions":
        return Proportions(tuple(self._typical.items()), self._scale or 1.0, frozenset(self.missing))

    def example(self) -> Evaluate:
        return self.proportions.example(self.work.scope)
