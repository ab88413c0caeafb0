"""The analogous column: its section, its load and its stress."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from strutlab.analogy.layout import Layout, label
from strutlab.analogy.sizes import square_root
from strutlab.analogy.triples import NOTHING, SIDEWAYS, UNIT, UPWARD, Triple, added, dot, times
from strutlab.core import dimensions as dim
from strutlab.core import symbols as S
from strutlab.core.steps import Amount, Check, Sentence, Table, eq, listed, say
from strutlab.sections.plane import linear_stress

COORDINATES = {"x": S.x_frame, "y": S.y_frame}
_SECOND_MOMENTS = {"xx": ("y", "y"), "yy": ("x", "x"), "xy": ("x", "y")}


@dataclass(frozen=True)
class Axes:
    """The coordinates that the column bends along, as planes, and the words that set them up."""

    planes: dict[str, Triple]
    words: Sentence


def axes_of(layout: Layout) -> Axes:
    """A hinge draws the centroid to itself, two hinges fix an axis, and a straight beam has only one axis."""
    hinges, walk, points = layout.chain.hinges, layout.chain.walk, layout.points
    x, y = points[hinges[0]] if hinges else points[walk[0]] if layout.straight else (sp.S.Zero, sp.S.Zero)
    across, up = added(UPWARD, times(UNIT, -x)), added(SIDEWAYS, times(UNIT, -y))
    wide = say("The hinge at {} is infinitely wide, so the centroid lies there. ", hinges[0]) if hinges else ""
    if layout.straight:
        dx, dy = (b - a for a, b in zip(points[walk[0]], points[walk[-1]], strict=True))
        along = times(added(times(across, dx), times(up, dy)), 1 / square_root(dx**2 + dy**2))
        along = across if dy == 0 and layout.surveyor.level == 1 else along
        return Axes({"x": along}, say("{}Measure {} along the beam from {}", wide, S.x_frame, (*hinges, walk[0])[0]))
    if len(hinges) < 2:
        origin = "it" if hinges else "the origin"
        return Axes({"x": across, "y": up}, say("{}Measure {} and {} from {}", wide, S.x_frame, S.y_frame, origin))
    dx, dy = (b - a for a, b in zip(points[hinges[0]], points[hinges[1]], strict=True))
    words = say("The hinges at {} are infinitely wide, so the column can only turn about their line", listed(hinges))
    if layout.apart(hinges[0], hinges[1], 0):
        return Axes({"y": added(up, times(across, -dy / dx))}, say("{}. Measure {} up from it", words, S.y_frame))
    return Axes({"x": across}, say("{}. Measure {} across from it", words, S.x_frame))


class AnalogousColumn:
    """Writes the table of the section as it is made. With a hinge it has no `area`, which would be infinite."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.ledger, self.work = layout, layout.ledger, layout.work
        self.axes = axes_of(layout)
        self.planes = self.axes.planes
        self.area: sp.Symbol | None = None
        self.centre: dict[str, sp.Expr] = dict.fromkeys(self.planes, sp.S.Zero)
        self.inertia: dict[str, sp.Symbol] = {}
        self._section()

    def _sum(self, name: str, letter: str, text: str, kind: dim.Dimension, parts: Sequence[sp.Expr]) -> sp.Symbol:
        return self.ledger.put(self.work.coin(name, letter, text, kind), sp.Add(*parts), shown=False)

    def _section(self) -> None:
        """Write the table, with a row for each member or step, and add it up."""
        layout, planes = self.layout, self.planes
        rows = {
            label(span.line.name) + f", part {number}" * (len(span.parts) > 1): part
            for span in layout.spans
            for number, part in enumerate(span.parts, 1)
        }
        areas = [part[0][0] for part in rows.values()]
        firsts = {name: [dot(part[0], plane) for part in rows.values()] for name, plane in planes.items()}
        seconds = {
            axis: [dot(tuple(dot(row, planes[first]) for row in part), planes[second]) for part in rows.values()]
            for axis, (first, second) in _SECOND_MOMENTS.items()
            if {first, second} <= planes.keys()
        }
        columns = [(S.strip_area, areas, layout.kind(0, 1))]
        for name, parts in firsts.items():
            columns.append((COORDINATES[name], [q / a for q, a in zip(parts, areas, strict=True)], dim.SPAN))
        for axis, parts in seconds.items():
            columns.append((_over_area(*map(COORDINATES.get, _SECOND_MOMENTS[axis])), parts, layout.kind(0, 3)))
        words = "{}. {}. Each part has an area, a centroid and " + (
            "second moments" if planes.keys() > {"x"} else "a second moment"
        )
        self.work.step(say(words, self._width(), self.axes.words), table=self._table(list(rows), columns))
        if not layout.chain.hinges:
            self._centroid(areas, firsts)
        self._second_moments(seconds)

    def _centroid(self, areas: list[sp.Expr], firsts: dict[str, list[sp.Expr]]) -> None:
        self.area = self._sum("A", "A", "area of the analogous column", self.layout.kind(0, 1), areas)
        self.work.result("area", self.area)
        for name, parts in firsts.items():
            symbol = self.work.coin(f"{name}_centre", rf"\bar{{{name}}}", "elastic centre", dim.SPAN)
            self.centre[name] = self.ledger.put(
                symbol, sp.Add(*parts) / self.area, result=f"{name}_centre", shown=False
            )
        words = "Moments of the areas give the centroid of the column, which is the elastic centre"
        self.ledger.show(words, [self.area, *self.centre.values()])

    def _second_moments(self, seconds: dict[str, list[sp.Expr]]) -> None:
        kind = self.layout.kind(0, 3)
        for axis, parts in seconds.items():
            formula = sp.Add(*parts)
            if self.area:
                total = self._sum(f"sum_{axis}", f"S_{{{axis}}}", "total second moment in the table", kind, parts)
                formula = total - self.area * sp.Mul(*(self.centre[name] for name in _SECOND_MOMENTS[axis]))
            symbol = self.work.coin(f"I{axis}", f"I_{{{axis}}}", "second moment of the analogous column", kind)
            self.inertia[axis] = self.ledger.put(symbol, formula, result=f"I{axis}", shown=bool(self.area))
        moved = say("Move each total second moment {} to the centroid", S.table_sum)
        self.ledger.show(moved if self.area else "These axes pass through the centroid, so", self.inertia.values())

    def _width(self) -> Sentence:
        layout, words = self.layout, "The analogous column follows the centre line and has width {}"
        if layout.chain.relative:
            return say(
                words + ", where {} is a member's rigidity over {}", 1 / S.rigidity_ratio, S.rigidity_ratio, S.EI
            )
        if layout.has_units:
            return say(words + ", scaled so that a rigidity of {} has unit width", 1 / S.EI, layout.reference)
        return say(words, 1 / S.EI)

    def _table(self, names: list[str], columns: Sequence[tuple[Any, Sequence[sp.Expr], dim.Dimension]]) -> Table:
        amount = self.ledger.amount
        rows = [(name, *(amount(cells[n], kind) for _, cells, kind in columns)) for n, name in enumerate(names)]
        if len(rows) > 1 and not self.layout.symbols:
            totals = ("" if kind == dim.SPAN else amount(sp.Add(*cells), kind) for _, cells, kind in columns)
            rows.append(("Total", *totals))
        return Table(("Member", *(heading for heading, _, _ in columns)), tuple(rows))

    def arm(self, name: str, place: Triple) -> sp.Expr:
        """The distance of a point from the centroid."""
        return dot(self.planes[name], place) - self.centre[name]

    def stresses(self, load: sp.Expr, moments: dict[str, sp.Expr]) -> dict[str, sp.Expr]:
        """The stress at the centroid, under "", and its gradients. `moments` holds the load times each arm.

        An axis that the column lacks is uncoupled from the other and carries no moment, so any size will do for it.
        """
        zero, one = sp.S.Zero, sp.S.One
        skew = self.inertia.get("xy", zero)
        sizes = (
            self.inertia.get("xx", one),
            self.inertia.get("yy", one),
            skew if self.work.definition(skew) != 0 else zero,
        )
        a, b, c = linear_stress(load, moments.get("y", zero), moments.get("x", zero), self.area or one, *sizes)
        return ({"": a} if self.area else {}) | {name: {"x": b, "y": c}[name] for name in self.planes}

    def carry(self, loads: Sequence[Triple]) -> Triple:
        """Load the column with minus these integrals of `M_s`, and return the plane of its stress `M_i`."""
        load, moments = self._load([times(each, -1) for each in loads])
        found = {}
        for name, formula in self.stresses(load, moments).items():
            text, kind = ("gradient of the stress", dim.FORCE) if name else ("stress at the centroid", dim.MOMENT)
            found[name] = self.ledger.put(self.work.coin(f"m_{name or 0}", f"m_{name or 0}", text, kind), formula)
        centred = {name: added(plane, times(UNIT, -self.centre[name])) for name, plane in self.planes.items()}
        centred |= {"": UNIT} if self.area else {}
        plane = tuple(map(self.ledger.hold, added(NOTHING, *(times(centred[n], m) for n, m in found.items()))))
        stress = sp.Add(*(m * (COORDINATES[n] - self.centre[n] if n else 1) for n, m in found.items()))
        parts = [*loads, *(span.under(plane) for span in self.layout.spans)]
        gaps = [sp.Add(*(dot(part, each) for part in parts), evaluate=False) for each in centred.values()]
        words = "The indeterminate moment is the stress in the column, as in any eccentrically loaded section"
        self.work.step(words, eq(S.M_indeterminate, stress), check=Check({S.M_indeterminate: stress}))
        self.ledger.show("The stress formula gives", found.values(), *gaps)
        return plane

    def _load(self, loads: Sequence[Triple]) -> tuple[sp.Expr, dict[str, sp.Expr]]:
        layout, ledger = self.layout, self.ledger
        forces = [each[0] for each in loads]
        turning = {name: [dot(each, plane) for each in loads] for name, plane in self.planes.items()}
        columns = [(-_over_area(S.M_static), forces, layout.kind(1, 2))] * bool(self.area)
        columns += [(-_over_area(S.M_static, COORDINATES[n]), parts, layout.kind(1, 3)) for n, parts in turning.items()]
        words = say("Load the column with a pressure {}. Each member gives", -S.M_static)
        self.work.step(words, table=self._table([label(span.line.name) for span in layout.spans], columns))
        load = self._sum("N", "N", "load on the analogous column", layout.kind(1, 2), forces) if self.area else 0
        moments = {}
        for name, parts in turning.items():
            axis, text = {"x": "y", "y": "x"}[name], "moment of the load on the analogous column"
            about_centre = [*parts, -load * self.centre[name]]
            moments[name] = self._sum(f"M{axis}{axis}", f"M_{{{axis}{axis}}}", text, layout.kind(1, 3), about_centre)
        words = say("The whole load and its moment{} about the centroid are", "s" * (len(moments) > 1))
        ledger.show(
            words if self.area else "About the hinge" + "s" * (len(layout.chain.hinges) > 1) + ", these add up to",
            [*([load] if self.area else []), *moments.values()],
        )
        return sp.S(load), moments

    def coordinates(self, place: Triple) -> list[Amount]:
        """A point's distances from the centroid, for a table."""
        return [self.ledger.amount(self.arm(name, place), dim.SPAN) for name in self.planes]


def _over_area(*factors: sp.Expr) -> sp.Expr:
    return sp.Integral(sp.Mul(*factors), S.column_area)
