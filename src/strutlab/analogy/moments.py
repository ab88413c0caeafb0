"""Bending moments at the nodes, under the point loads and along the members."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate, pairwise

import sympy as sp

from strutlab.analogy.column import COORDINATES, AnalogousColumn
from strutlab.analogy.curves import Curve
from strutlab.analogy.layout import Layout, Span, label
from strutlab.analogy.released import Released
from strutlab.analogy.sizes import generic, sign_of
from strutlab.analogy.triples import Triple, dot
from strutlab.core import symbols as S
from strutlab.core.dimensions import MOMENT
from strutlab.core.steps import Amount, Check, Table, at_most, eq, say
from strutlab.core.symbols.registry import with_index
from strutlab.loads import PointLoad

_MOST_LISTED = 12
_MOST_LOADS = 20  # on a member with more, the points under the loads are not listed


@dataclass(frozen=True)
class Station:
    """A point at which the moments are listed, with the symbol of its static moment."""

    name: str
    place: Triple
    static: sp.Symbol


def _moment(layout: Layout, stem: str, letter: str, name: str, text: str) -> sp.Symbol:
    return layout.work.coin(f"{stem}_{name}", with_index(letter, name), f"{text} at {name}", MOMENT)


def static_moments(layout: Layout, released: Released) -> list[Station]:
    """Release the frame, and write `M_s` at each node and at the telling points between."""
    found = {}
    for span, plane in zip(layout.spans, released.planes, strict=False):
        line, start = span.line, layout.place(span.member.start)
        found[span.member.start] = start, dot(plane, start)
        for suffix, t in _inner_points(span).items():
            place = (sp.S.One, line.x.at(t), line.y.at(t))
            behind = [_beyond(t, each.start, line.end, each.moment(line).at(t)) for each in span.actions]
            found[f"{line.name}_{suffix}"] = place, dot(plane, place) + sp.Add(*behind)
    end = layout.place(layout.chain.walk[-1])
    found.setdefault(layout.chain.walk[-1], (end, dot(released.planes[-1], end)))
    stations = [
        Station(name, place, layout.ledger.put(_moment(layout, "Ms", "M_s", name, "static moment"), value, shown=False))
        for name, (place, value) in found.items()
    ]
    layout.work.step(released.words)
    _show_static(layout, stations)
    return stations


def _inner_points(span: Span) -> dict[str, sp.Expr]:
    """The `t` of each point load, numbered from 1, and of the middle of a member under spread load."""
    if len(span.loads) > _MOST_LOADS:
        return {}
    under = [each.start for each in span.loads if isinstance(each.load, PointLoad)]
    middle = {"mid": span.line.end / 2} if any(each.start != each.end for each in span.loads) else {}
    return {str(number): t for number, t in enumerate(under, 1)} | middle


def _show_static(layout: Layout, stations: list[Station]) -> None:
    words = say("Statics gives the moment {}, positive for tension on the right-hand side of the walk", S.M_static)
    inner = [each.name for each in stations if each.name not in layout.points]
    if loads := [label(name) for name in inner if not name.endswith("_mid")]:
        which = "Points such as {} lie under the point loads" if loads[1:] else "The point {} lies under the point load"
        words = say("{}. " + which, words, loads[0])
    nonzero = [each.static for each in stations if layout.work.definition(each.static) != 0]
    if 0 < len(nonzero) <= _MOST_LISTED:
        rest = ". At nodes not listed, the moment is zero" * (len(nonzero) < len(stations))
        layout.ledger.show(say("{}{}", words, rest), nonzero)
    else:
        layout.work.step(words if nonzero else say("{}. It is zero at every node", words))


def static_curves(layout: Layout, released: Released) -> dict[str, sp.Expr]:
    """`M_s` along each member. It is written out where the nodes do not tell it: under spread load, or on a curve."""
    curves, written = {}, []
    for span, plane in zip(layout.spans, released.planes, strict=False):
        name = span.line.name
        curves[name] = _along(layout, span, plane)
        if any(each.start != each.end for each in span.loads) or span.line.shape != "straight":
            written.append(span.line)
    if 0 < len(written) <= _MOST_LISTED and not layout.has_units:
        symbols = [
            layout.work.define(_moment(layout, "Ms", "M_s", w.name, "static moment"), curves[w.name]) for w in written
        ]
        level = ", measured horizontally on a parabola" * any(line.shape == "parabola" for line in written)
        layout.work.show(say("At a distance {} from the start of a member{}", S.s, level), *symbols)
    return curves


def _beyond(t: sp.Expr, start: sp.Expr, end: sp.Expr, value: sp.Expr) -> sp.Expr:
    """`value` if `t` is past `start`, and otherwise zero."""
    sign = 1 if start == 0 else -1 if start == end else sign_of(t - start)
    if sign is None:
        return sp.Piecewise((value, t > start), (0, True))
    return value if sign > 0 else sp.S.Zero


def total_moments(layout: Layout, column: AnalogousColumn | None, stations: list[Station], stress: Triple) -> None:
    """Write `M = M_s + M_i`: as a table of numbers, or as one equation for each point."""
    ledger, work, rows, totals, parts = layout.ledger, layout.work, [], [], []
    for station in stations:
        name = station.name
        part = ledger.put(
            _moment(layout, "Mi", "M_i", name, "indeterminate moment"), dot(stress, station.place), shown=False
        )
        total = ledger.put(_moment(layout, "M", "M", name, "bending moment"), station.static + part, result=f"M_{name}")
        arms = column.coordinates(station.place) if column and not layout.symbols else []
        rows.append((label(name), *arms, *(Amount(each, MOMENT) for each in (station.static, part, total))))
        parts.append(part)
        totals.append(total)
    at_hinges = [total for station, total in zip(stations, totals, strict=True) if station.name in layout.chain.hinges]
    if layout.symbols:
        if column:
            ledger.show("Put in the coordinates of each point", parts)
        ledger.show("Add the static and the indeterminate moments", totals, *at_hinges)
        return
    arms = [COORDINATES[name] - column.centre[name] for name in column.planes] if column else []
    sums = [total - each.static - part for each, part, total in zip(stations, parts, totals, strict=True)]
    both = S.M_static + S.M_indeterminate
    table = Table(("Point", *arms, S.M_static, S.M_indeterminate, S.M), tuple(rows))
    check = Check({S.M: both}, lambda _: sums + at_hinges)
    work.step("Add the static and the indeterminate moments", eq(S.M, both), check=check)
    work.step("At each point this gives", table=table)


def member_moments(layout: Layout, planes: list[Triple]) -> None:
    """Publish the moment along each member as a function of `s`. Off the member it is nan."""
    for span, plane in zip(layout.spans, planes, strict=False):
        name = span.line.name
        symbol = _moment(layout, "M", "M", name, "bending moment")
        layout.work.define(symbol, _along(layout, span, plane), result=f"M_{name}")
        layout.work.fall_back(symbol, (at_most(0, S.s), at_most(S.s, span.line.length)), sp.nan)
        length = layout.work.symbol(S.L, name) if span.line.length not in layout.surveyor.lengths.values() else None
        layout.work.result(f"L_{name}", layout.work.define(length, span.line.length) if length else span.line.length)


def _along(layout: Layout, span: Span, plane: Triple) -> sp.Expr:
    line = span.line

    def written(curve: Curve) -> sp.Expr:
        angle = S.s / line.scale
        return sp.Add(
            *(
                layout.ledger.closed(c / line.scale**k) * S.s**k * sp.cos(angle) ** m * sp.sin(angle) ** n
                for (k, m, n), c in curve.terms.items()
            )
        )

    base, later = line.x * plane[1] + line.y * plane[2] + plane[0], defaultdict[sp.Expr, Curve](Curve)
    for action in span.actions:
        if action.start == 0:
            base += action.moment(line)
        elif action.start != line.end:
            later[action.start * line.scale] += action.moment(line)
    if not later:
        return written(base)
    if starts := _in_order(list(later)):
        curves = accumulate((later[start] for start in starts), initial=base)
        tests = [*(sp.Le(S.s, start, evaluate=False) for start in starts), True]
        return sp.Piecewise(*zip(map(written, curves), tests, strict=True), evaluate=False)
    cases = [(written(curve), sp.Gt(S.s, start, evaluate=False)) for start, curve in later.items()]
    return sp.Add(written(base), *(sp.Piecewise(case, (0, True), evaluate=False) for case in cases))


def _in_order(distances: list[sp.Expr]) -> list[sp.Expr] | None:
    """A few distances from least to greatest, if their order is known."""
    if len(distances) > _MOST_LOADS:
        return None
    ordered = sorted(distances, key=lambda distance: generic(distance).real)
    return ordered if all(sign_of(far - near) == 1 for near, far in pairwise(ordered)) else None
