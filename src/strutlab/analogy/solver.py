"""The column analogy from start to finish, in the order in which it is taught."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from strutlab.analogy.chain import Chain
from strutlab.analogy.column import AnalogousColumn
from strutlab.analogy.ends import write_stiffness
from strutlab.analogy.layout import Layout
from strutlab.analogy.moments import member_moments, static_curves, static_moments, total_moments
from strutlab.analogy.movement import write_movements
from strutlab.analogy.reactions import write_reactions
from strutlab.analogy.released import elastic_load, release
from strutlab.analogy.shapes import Point
from strutlab.analogy.triples import NOTHING, added
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import SPAN
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.steps import Amount, listed, say

_CLOCKWISE = {"sagging": False, "moment-distribution": True}


@dataclass(frozen=True)
class SolvedFrame:
    """What a drawing needs. `pictures.picture` turns it into numbers.

    `static` maps each member's name to its `M_s`. It is empty if the question was about stiffness.
    """

    layout: Layout
    centre: Point | None
    static: Mapping[str, sp.Expr]


def analogy(chain: Chain) -> Derivation:
    layout = Layout("Bending moments by the column analogy", chain)
    released = release(layout)
    loads = [elastic_load(layout, span, plane) for span, plane in zip(layout.spans, released.planes, strict=False)]
    _introduce(layout)
    stations = static_moments(layout, released)
    static = static_curves(layout, released)
    column = AnalogousColumn(layout) if len(chain.hinges) < (2 if layout.straight else 3) else None
    stress = column.carry(loads) if column else NOTHING
    total_moments(layout, column, stations, stress)
    member_moments(layout, [added(plane, stress) for plane in released.planes])
    write_reactions(layout, released, stress)
    write_movements(layout, [added(load, span.under(stress)) for span, load in zip(layout.spans, loads, strict=True)])
    if column and _has_fixed_ends(chain):
        write_stiffness(column, shown=False)
    return _finish(layout, column, static)


def stiffness(chain: Chain, convention: str) -> Derivation:
    if str(convention).casefold() not in _CLOCKWISE:
        raise unknown_name("convention", convention, _CLOCKWISE)
    if not _has_fixed_ends(chain):
        raise InputError("Stiffness and carry-over need a chain with both ends 'fixed' and no hinges.")
    layout = Layout("Stiffness and carry-over by the column analogy", chain, loaded=False)
    _introduce(layout)
    column = AnalogousColumn(layout)
    write_stiffness(column, clockwise=_CLOCKWISE[convention.casefold()])
    return _finish(layout, column, {})


def _has_fixed_ends(chain: Chain) -> bool:
    return not chain.closed and not chain.hinges


def _introduce(layout: Layout) -> None:
    """State the frame, and the abbreviations that the working will use."""
    chain = layout.chain
    if len(layout.points) <= 12:
        places = [
            say("{} ({}, {})", node, *(Amount(c, SPAN) for c in layout.points[node]))
            for node in dict.fromkeys(chain.walk)
        ]
        held = [f"{kind if kind != 'roller' else 'on a roller'} at {node}" for node, kind in chain.supports]
        supports = say(". It is {}", listed(held)) if held else ""
        layout.work.step(say("The {} runs through {}{}", _noun(layout), listed(places), supports))
    if layout.surveyor.lengths:
        layout.ledger.show("Write the lengths as", layout.surveyor.lengths.values())
    if integrals := [symbol for span in layout.spans for symbol in span.widths.quadratures]:
        words = "The width varies, so its integrals along a member, such as {}, are found by quadrature."
        layout.work.remark(say(words, integrals[0]))


def _noun(layout: Layout) -> str:
    return "closed frame" if layout.chain.closed else "beam" if layout.straight else "frame"


def _finish(layout: Layout, column: AnalogousColumn | None, static: Mapping[str, sp.Expr]) -> Derivation:
    if not layout.straight:
        layout.work.remark("Only bending deforms the members: their shortening and shear are neglected.")
    if layout.has_units and layout.symbols:
        layout.work.remark("The bare numbers in these formulas are in newtons and metres.")
    return layout.work.finish(SolvedFrame(layout, _centre(layout, column), static))


def _centre(layout: Layout, column: AnalogousColumn | None) -> Point | None:
    """The elastic centre in the frame's own coordinates. Two hinges leave it anywhere on their line."""
    hinges = layout.chain.hinges
    if hinges or column is None:
        return layout.points[hinges[0]] if len(hinges) == 1 else None
    if not layout.straight:
        return column.centre["x"], column.centre["y"]
    x, y = layout.points[layout.chain.walk[0]]
    _, along_x, along_y = column.planes["x"]
    return x + column.centre["x"] * along_x, y + column.centre["x"] * along_y
