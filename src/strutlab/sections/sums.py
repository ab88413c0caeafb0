"""Area, centroid and second moments on the board: by formula for one shape, and in a table for several."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import AREA, INERTIA, LENGTH, MODULUS, Dimension
from strutlab.core.steps import Amount, Check, Sentence, Table, eq, say
from strutlab.core.working import Words
from strutlab.sections.figure import ZERO, Figure, round_the_boundary
from strutlab.sections.layout import Layout

_SECOND_MOMENTS = {"ixx": ("y", "y"), "iyy": ("x", "x"), "ixy": ("x", "y")}


def _product(one: sp.Expr, other: sp.Expr) -> sp.Expr:
    """Opposite offsets give the same square, so that their terms gather."""
    return (-one) ** 2 if one == other and one.could_extract_minus_sign() else one * other


class Sums:
    """Each integral is written once, when it is first asked for."""

    def __init__(self, layout: Layout, figure: Figure) -> None:
        self.layout, self.figure, self.work = layout, figure, layout.work
        self._centroid: dict[str, sp.Expr] = {}

    def write(
        self, usual: sp.Symbol, expr: sp.Expr, words: Words, check: Check | None = None, table: Table | None = None
    ) -> sp.Expr:
        """Define a quantity of this section in one step. One that was given under this name needs none."""
        self.layout.begin()
        if self.is_given(usual, expr):
            return expr
        symbol = self.work.define(self.work.symbol(usual, self.layout.index), expr)
        self.work.step(words, eq(symbol, expr), check=check, table=table, worked=True)
        return symbol

    def is_given(self, usual: sp.Symbol, expr: sp.Expr) -> bool:
        return bool(expr.is_Symbol and expr.name == "_".join(filter(None, (usual.name, self.layout.suffix()))))

    @cached_property
    def label(self) -> str:
        index = self.layout.index
        return f"the {self.figure.name}" + ("" if index is None else f" of segment {index}")

    @cached_property
    def area(self) -> sp.Expr:
        parts, check = self.figure.parts, self._check("area")
        if not parts:
            return self.write(S.A, self.figure.area, f"The area of {self.label}", check)
        total = self._total("A", r"\Sigma A_i", "sum of the areas", AREA, [part.area for part in parts])
        cells = [(self._cell(p.area, AREA), Amount(p.x, LENGTH), Amount(p.y, LENGTH)) for p in parts]
        table = self._table(("Area", say("Centroid {}", S.x), say("Centroid {}", S.y)), cells)
        return self.write(S.A, total, f"Divide {self.label} into parts and add their areas", check, table)

    def centroid(self, axis: str) -> sp.Expr:
        """One coordinate of the centroid."""
        if axis not in self._centroid:
            self._centroid[axis] = self._find_centroid(axis)
        return self._centroid[axis]

    def _find_centroid(self, axis: str) -> sp.Expr:
        position, parts = getattr(self.figure, axis), self.figure.parts
        if position == 0 or not parts:
            return position
        area, moments = self.area, [part.area * getattr(part, axis) for part in parts]
        total = self._total(f"A{axis}", rf"\Sigma A_i {axis}_i", "first moment of area", MODULUS, moments)
        words = say("Take moments of the areas to find the centroid along {}", getattr(S, axis))
        return self.write(getattr(S, f"{axis}_c"), total / area, words, self._check(axis))

    def second_moment(self, which: str, usual: sp.Symbol, words: Sentence) -> sp.Expr:
        """Write "ixx", "iyy" or "ixy" under the name `usual`."""
        parts, check, axes = self.figure.parts, self._check(which), _SECOND_MOMENTS[which]
        if not parts:
            return self.write(usual, getattr(self.figure, which), words, check)
        _ = self.area  # its table introduces the parts
        arms = {axis: [getattr(part, axis) - self.centroid(axis) for part in parts] for axis in dict.fromkeys(axes)}
        own = [getattr(part, which) for part in parts]
        shifts = [part.area * _product(arms[axes[0]][n], arms[axes[1]][n]) for n, part in enumerate(parts)]
        h = {axis: self._arm(axis) for axis in arms}
        columns = [[self._cell(each, INERTIA) for each in own]]
        columns += [[Amount(each, LENGTH) for each in arm] for arm in arms.values()]
        columns += [[Amount(each, INERTIA) for each in shifts]]
        header = ("About its own centroid", *(say("Offset {}", each) for each in h.values()))
        table = self._table((*header, S.A * h[axes[0]] * h[axes[1]]), list(zip(*columns, strict=True)))
        product = "h_x h_y" if which == "ixy" else f"h_{axes[0]}^2"
        total = self._total(f"own_{which}", rf"\Sigma I_{{{which[1:]},i}}", "sum of the parts' own", INERTIA, own)
        total += self._total(f"shift_{which}", rf"\Sigma A {product}", "sum of parallel-axis terms", INERTIA, shifts)
        return self.write(usual, total, say("{}, by the parallel-axis theorem", words), check, table)

    def _arm(self, axis: str) -> sp.Symbol:
        symbol = sp.Symbol(f"offset_{axis}")
        self.work.describe(symbol, f"h_{axis}", "offset of a part from the centroid of the whole", LENGTH)
        return symbol

    def _total(self, name: str, letter: str, text: str, kind: Dimension, terms: Sequence[sp.Expr]) -> sp.Expr:
        """The sum in full, or one symbol for it where the table has the numbers."""
        total = sp.Add(*terms)
        if total == 0 or not self._in_numbers:
            return total
        return self.work.define(self.work.coin(f"sum_{name}", letter, text, kind), total)

    @cached_property
    def _in_numbers(self) -> bool:
        sizes = (size for part in self.figure.parts for size in (part.area, part.ixx, part.iyy, part.x, part.y))
        return not self.work.scope.open_in(*sizes)

    def _cell(self, expr: sp.Expr, kind: Dimension) -> Any:
        """A short formula with its number, or whichever of them there is room for."""
        if expr != 0 and sp.count_ops(expr) < 8 and self.work.number(expr) is not None:
            return say("{} = {}", expr, Amount(expr, kind))
        return Amount(expr, kind)

    def _table(self, header: tuple[Any, ...], cells: Sequence[tuple[Any, ...]]) -> Table:
        rows = tuple((part.name, *row) for part, row in zip(self.figure.parts, cells, strict=True))
        return Table(("Part", *header), rows)

    def _check(self, which: str) -> Check:
        figure = self.figure

        def residuals(equation: sp.Eq) -> list[sp.Expr]:
            if figure.has_envelope:
                return [equation.rhs - getattr(figure, which)]
            if which in ("x", "y"):
                integrals = round_the_boundary(figure.loops, ZERO, ZERO)
                return [equation.rhs - integrals[which] / integrals["area"]]
            return [equation.rhs - round_the_boundary(figure.loops, figure.x, figure.y)[which]]

        return Check(also=residuals)
