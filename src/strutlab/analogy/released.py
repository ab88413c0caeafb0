"""The released structure: the frame made statically determinate, and its moment `M_s`.

The forces behind a section have a clockwise moment `a + bx + cy` about the point `(x, y)`. Here `b` is their
upward resultant and `-c` their resultant to the right, so one plane holds all that statics needs.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import sympy as sp

from strutlab.analogy.curves import ONE
from strutlab.analogy.layout import Layout, Span
from strutlab.analogy.triples import NOTHING, SIDEWAYS, UPWARD, Triple, added, determinant, dot, times
from strutlab.core.errors import InputError
from strutlab.core.steps import Sentence, listed, say

_WAYS = {True: "horizontally", False: "vertically"}


@dataclass(frozen=True)
class Released:
    """`planes` holds the forces behind the start of each member, and lastly those behind the end of the chain.

    `first` is what acts on the first node from behind. `reactions` are those of a closed loop.
    """

    words: Sentence
    first: Triple
    planes: list[Triple]
    reactions: dict[str, Triple]


def force_at(layout: Layout, node: str, fx: sp.Expr, fy: sp.Expr) -> Triple:
    x, y = layout.points[node]
    return (fx * y - fy * x, fy, -fx)


def by_cramer(layout: Layout, rows: Sequence[Triple], right: Sequence[sp.Expr]) -> Triple:
    """Cramer's rule for up to three equations."""
    whole = determinant(rows)
    swapped = ([(*row[:n], b, *row[n + 1 :]) for row, b in zip(rows, right, strict=True)] for n in range(len(rows)))
    return tuple(layout.ledger.hold(determinant(each) / whole) for each in swapped)


def release(layout: Layout) -> Released:
    chain = layout.chain
    _check_hinges(layout)
    forces = {node: force_at(layout, node, fx.expr, fy.expr) for node, (fx, fy) in chain.forces}
    totals = [resultant(layout, span) for span in layout.spans]
    reactions = _loop_reactions(layout, [*totals, *forces.values()]) if chain.closed else {}
    at_nodes = [added(forces.get(node, NOTHING), reactions.get(node, NOTHING)) for node in chain.walk]
    planes = [at_nodes[0]]
    for total, at_node in zip(totals, at_nodes[1:], strict=True):
        planes.append(tuple(map(layout.ledger.hold, added(planes[-1], total, at_node))))

    pins = _pins(layout)
    rows = [layout.place(node) for node in pins]
    right = [-dot(planes[chain.walk.index(node)], layout.place(node)) for node in pins]
    level = len(pins) != 2 or layout.apart(pins[0], pins[1], 0)
    spare = {0: [layout.place(chain.walk[0]), UPWARD, SIDEWAYS], 1: [UPWARD, SIDEWAYS], 3: []}
    rows += spare.get(len(pins), [SIDEWAYS if level else UPWARD])
    first = by_cramer(layout, rows, right + [sp.S.Zero] * (3 - len(pins)))
    planes = [tuple(map(layout.ledger.hold, added(plane, first))) for plane in planes]
    return Released(_words(layout, pins, level), first, planes, reactions)


def _check_hinges(layout: Layout) -> None:
    hinges = layout.chain.hinges
    if len(hinges) == 3 and layout.in_line(*hinges):
        raise InputError(f"The hinges at {', '.join(hinges)} are in one line, so the frame is a mechanism. Remove one.")
    for pair in combinations(hinges, 2):
        if not (layout.apart(*pair, 0) or layout.apart(*pair, 1)):
            raise InputError(f"The hinges at {' and '.join(pair)} are at one place, so the frame is a mechanism.")


def resultant(layout: Layout, span: Span) -> Triple:
    """The plane of all the loads on a member."""
    end = span.line.end
    parts = [(each.about_origin.at(end), each.fy.at(end), -each.fx.at(end)) for each in span.actions]
    return tuple(map(layout.ledger.hold, added(NOTHING, *parts)))


def _pins(layout: Layout) -> list[str]:
    """The nodes at which `M_s` vanishes: every hinge, and the ends of an open chain as far as it stays stable."""
    chain = layout.chain
    pins = list(chain.hinges)
    for node in () if chain.closed else (chain.walk[0], chain.walk[-1]):
        if len(pins) < 2 and all(layout.apart(node, pin, 0) or layout.apart(node, pin, 1) for pin in pins):
            pins.append(node)
    return pins


def _words(layout: Layout, pins: list[str], level: bool) -> Sentence:
    chain = layout.chain
    start, added_pins = chain.walk[0], [node for node in pins if node not in chain.hinges]
    if len(pins) == 3 or (layout.straight and not added_pins):
        return say("With hinges at {} the structure is statically determinate", listed(pins))
    if len(pins) < 2:
        return say("Release the frame by cutting it just before {}" + ", so that no force crosses" * len(pins), start)
    pinned = say("putting {} at {}", "pins" if added_pins[1:] else "a pin", listed(added_pins or [""]))
    if layout.straight:
        return say("Release the beam by {}", pinned)
    slide = say("letting {} slide {}", f"a cut just before {start}" if chain.closed else start, _WAYS[level])
    return say("Release the frame by {}", say("{} and {}", pinned, slide) if added_pins else slide)


def _loop_reactions(layout: Layout, loads: list[Triple]) -> dict[str, Triple]:
    total = tuple(map(layout.ledger.hold, added(*loads)))
    held = {kind: node for node, kind in layout.chain.supports}
    if "roller" in held:
        pin, roller = held["pinned"], held["roller"]
        if not layout.apart(pin, roller, 0):
            raise InputError(f"The roller at {roller} is plumb with the pin at {pin}, so the frame is a mechanism.")
        lift = force_at(layout, roller, sp.S.Zero, sp.S.One)
        lift = times(lift, -dot(total, layout.place(pin)) / dot(lift, layout.place(pin)))
        return {pin: times(added(total, lift), -1), roller: lift}
    if "fixed" not in held:
        _check_balance(layout, loads, held.get("pinned"))
    return {node: times(total, -1) for node in held.values()}


def _check_balance(layout: Layout, loads: list[Triple], pin: str | None) -> None:
    measures = [layout.place(pin or layout.chain.walk[0]), times(UPWARD, layout.size), times(SIDEWAYS, layout.size)]
    parts = [[layout.ledger.generic(dot(load, measure)) for load in loads] for measure in measures]
    size = sum(abs(each) for part in parts for each in part)
    if any(abs(sum(part)) > 1e-11 * size for part in parts[: 1 if pin else 3]):
        raise InputError(
            "The loads on the closed loop do not balance, so it is a mechanism. "
            "Balance them, or give it a 'pinned' support and a 'roller'."
        )


def elastic_load(layout: Layout, span: Span, plane: Triple) -> Triple:
    """The integrals of `M_s`, `M_s x` and `M_s y` over one member's part of the column."""
    line, parts = span.line, [span.under(plane)]
    for action in span.actions:
        moment = action.moment(line).map(layout.ledger.hold)
        parts.append(tuple(span.widths.integral(moment * each, action.start) for each in (ONE, line.x, line.y)))
    return tuple(map(layout.ledger.hold, added(*parts)))
