"""The forces that the supports put on the frame."""

import sympy as sp

from strutlab.analogy.layout import Layout
from strutlab.analogy.released import Released, force_at, resultant
from strutlab.analogy.triples import NOTHING, Triple, added, dot, times
from strutlab.core.dimensions import FORCE, MOMENT
from strutlab.core.steps import say
from strutlab.core.symbols.registry import with_index


def write_reactions(layout: Layout, released: Released, stress: Triple) -> None:
    """`H` is positive to the right and `V` upwards. The step checks the balance of the whole frame."""
    chain, ledger, work = layout.chain, layout.ledger, layout.work
    planes = released.reactions
    if not chain.closed:
        extra = added(stress, _axial_share(layout, released, stress)) if layout.straight else stress
        planes = {
            chain.walk[0]: added(released.first, extra),
            chain.walk[-1]: times(added(released.planes[-1], extra), -1),
        }
    symbols, balance = [], [resultant(layout, span) for span in layout.spans]
    balance += [force_at(layout, node, fx.expr, fy.expr) for node, (fx, fy) in chain.forces]
    for node, plane in planes.items():
        forces = []
        for letter, way, value in (("H", "horizontal", -plane[2]), ("V", "vertical", plane[1])):
            symbol = work.coin(f"{letter}_{node}", with_index(letter, node), f"{way} reaction at {node}", FORCE)
            forces.append(ledger.put(symbol, value, result=f"{letter}_{node}", shown=False))
        symbols += forces
        couple = dot(plane, layout.place(node)) if dict(chain.supports)[node] == "fixed" else sp.S.Zero
        if chain.closed and couple != 0:
            symbol = work.coin(f"couple_{node}", with_index("C", node), f"clockwise reaction at {node}", MOMENT)
            symbols.append(ledger.put(symbol, couple, result=f"couple_{node}", shown=False))
        balance += [force_at(layout, node, *forces), (couple, *NOTHING[1:])]
    if symbols:
        residuals = [sp.Add(*parts, evaluate=False) for parts in zip(*balance, strict=True)]
        ledger.show("Statics gives the reactions, positive to the right and upwards", symbols, *residuals)


def _axial_share(layout: Layout, released: Released, stress: Triple) -> Triple:
    """Bending leaves the thrust in a straight beam open. Take the one under which a uniform bar keeps its length."""
    walk = layout.chain.walk
    dx, dy = (b - a for a, b in zip(layout.points[walk[0]], layout.points[walk[-1]], strict=True))
    own, total = [], []
    for span, plane in zip(layout.spans, released.planes, strict=False):
        line, behind = span.line, added(plane, stress)
        total.append(behind[1] * line.dy.at(line.end) - behind[2] * line.dx.at(line.end))
        for action in span.actions:
            along = (action.fx * line.dx + action.fy * line.dy).integral()
            own.append(along.at(line.end) - along.at(action.start))
    pushes = [*own, *(fx.expr * dx + fy.expr * dy for _, (fx, fy) in layout.chain.forces)]
    if any(layout.ledger.closed(each) != 0 for each in pushes):
        layout.work.remark(say("The ends share the load along the beam as they would for a bar of uniform area."))
    share = layout.ledger.hold(-sp.Add(*own, *total) / (dx**2 + dy**2))
    return force_at(layout, walk[0], share * dx, share * dy)
