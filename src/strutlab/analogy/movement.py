"""How far each node moves and turns, from the curvature of the members behind it.

The integrals of `M/EI` times 1, `x` and `y` make a triple `(a, b, c)`. A point `(x, y)` beyond them turns
anticlockwise by `a`, and moves by `c - ay` to the right and `ax - b` upwards.
"""

from collections.abc import Sequence

from strutlab.analogy.layout import Layout
from strutlab.analogy.released import by_cramer
from strutlab.analogy.triples import NOTHING, SIDEWAYS, UNIT, UPWARD, Triple, added, dot, times
from strutlab.core.dimensions import ANGLE, LENGTH, RATIO
from strutlab.core.steps import Amount, Table, say
from strutlab.core.symbols import dx, dy, rotation
from strutlab.core.symbols.registry import with_index

_KINDS = (
    ("dx", r"\delta_x", "movement to the right", LENGTH),
    ("dy", r"\delta_y", "upward movement", LENGTH),
    ("rotation", r"\theta", "clockwise rotation", ANGLE),
)


def _measures(layout: Layout, node: str) -> list[Triple]:
    """What turns a triple into a node's movement to the right, its movement upwards and its clockwise turn."""
    x, y = layout.points[node]
    return [added(SIDEWAYS, times(UNIT, -y)), added(times(UNIT, x), times(UPWARD, -1)), times(UNIT, -1)]


def write_movements(layout: Layout, bends: Sequence[Triple]) -> None:
    """`bends` holds the triple of each member. The two sides of an inner hinge turn apart, so it has no rotation."""
    chain, ledger, work = layout.chain, layout.ledger, layout.work
    walk = chain.walk[:-1] if chain.closed else chain.walk
    bends = [tuple(map(ledger.stash, bend)) for bend in bends]
    kinks = _kinks(layout, tuple(map(ledger.stash, added(*bends))))
    behind, running = {}, NOTHING
    for node, bend in zip(walk, [*bends, NOTHING], strict=False):
        last = node == chain.walk[-1] and not chain.closed
        running = running if last else added(running, kinks.get(node, NOTHING))
        behind[node] = running = tuple(map(ledger.stash, running))
        running = added(running, bend)
    rigid = _rigid_movement(layout, behind) if chain.closed else NOTHING
    rows = []
    for node, triple in behind.items():
        row: list[object] = [node]
        inner_hinge = node in chain.hinges and (chain.closed or node not in (walk[0], walk[-1]))
        for (stem, letter, text, kind), measure in zip(_KINDS, _measures(layout, node), strict=True):
            if kind == ANGLE and inner_hinge:
                row.append("hinge")
                continue
            symbol = work.coin(f"{stem}_{node}", with_index(letter, node), f"{text} of {node}", kind)
            value = dot(added(triple, rigid), measure) / layout.reference
            symbol = ledger.put(symbol, value, result=f"{stem}_{node}", shown=False)
            row.append(Amount(symbol, RATIO if kind == ANGLE else kind))
        rows.append(tuple(row))
    if chain.relative:
        work.remark(say("The rigidities are ratios, so the movements are in terms of {}.", layout.reference))
    elif not layout.symbols and any(isinstance(c, Amount) and work.definition(c.expr) != 0 for r in rows for c in r):
        words = "Integrate the curvature along the walk to find how the nodes move: right, up, and clockwise in radians"
        work.step(words, table=Table(("Node", dx, dy, rotation), tuple(rows)))


def _kinks(layout: Layout, gap: Triple) -> dict[str, Triple]:
    """The turns at the hinges that close the gap which bending leaves."""
    hinges = layout.chain.hinges
    tests = [UNIT, UPWARD, SIDEWAYS][: len(hinges)]
    if len(hinges) == 2 and not layout.apart(hinges[0], hinges[1], 0):
        tests = [UNIT, SIDEWAYS]
    rows = [tuple(dot(test, layout.place(node)) for node in hinges) for test in tests]
    turns = by_cramer(layout, rows, [-dot(test, gap) for test in tests])
    return {node: times(layout.place(node), turn) for node, turn in zip(hinges, turns, strict=True)}


def _rigid_movement(layout: Layout, behind: dict[str, Triple]) -> Triple:
    """Put a closed loop back on its supports. Where they do not hold it, one node is kept from moving or turning."""
    held = {kind: node for node, kind in layout.chain.supports}
    anchor = held.get("fixed") or held.get("pinned") or layout.chain.walk[0]
    conditions = [(anchor, measure) for measure in _measures(layout, anchor)]
    if "roller" in held:
        conditions[2] = held["roller"], _measures(layout, held["roller"])[1]
    elif "fixed" not in held:
        layout.work.remark(say("Movements are measured from the position and direction of the frame at {}.", anchor))
    return by_cramer(layout, [row for _, row in conditions], [-dot(row, behind[node]) for node, row in conditions])
