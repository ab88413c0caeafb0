"""The outermost points of a section: what a string stretched round it would touch."""

import sympy as sp

from strutlab.core.steps import Order, at_most
from strutlab.sections.described import Described
from strutlab.sections.geometry import TOLERANCE, edges, hull, size_of
from strutlab.sections.layout import Spot


def outermost(section: Described, *, assuming: bool) -> list[Spot] | None:
    """The corners of the convex hull, anticlockwise, or the one circle round everything; otherwise None.

    With open symbols, the answer may hang on the proportions. Then it is None, unless `assuming` allows
    representative proportions to be taken and others to be refused.
    """
    spots, number = section.spots, section.layout.example()
    corners = [spot for spot in spots if spot.radius == 0]
    widest = max(spots, key=lambda spot: number(spot.radius))
    if section.is_round:
        return [widest]
    points = [(number(spot.x), number(spot.y)) for spot in corners]
    trials = [[corners[n] for n in hull(points)]] if corners else []
    if section.figure.steady:
        return trials[0]
    if not section.work.scope.open_in(*(each for spot in spots for each in spot)):
        rounded = [spot for spot in spots if spot.radius != 0]
        return _enclosing([*trials, [widest]], spots, rounded, section)
    found = _enclosing([*trials, [widest]], spots, spots, section)
    doubts = [c for c in _clearances(found, spots) if section.layout.compare(c.small, c.large) is None] if found else []
    if doubts and not assuming:
        return None
    for order in doubts:
        words = "These sizes change which corners are outermost. Give them to the section itself, and ask again."
        section.work.require(order, words)
    if doubts:
        section.work.remark("This holds for as long as the same corners are outermost.")
    return found


def _enclosing(
    trials: list[list[Spot]], spots: list[Spot], doubtful: list[Spot], section: Described
) -> list[Spot] | None:
    """The first trial outline that holds every spot. A hull of the corners can miss only the `doubtful` ones."""
    number = section.layout.example()
    size = size_of([(number(s.x) + side * number(s.radius), number(s.y)) for s in spots for side in (1, -1)])
    for trial in trials:
        orders = _clearances(trial, doubtful if len(trial) > 1 else spots)
        if all(number(order.small) - number(order.large) <= TOLERANCE * size for order in orders):
            return trial
    return None


def _clearances(outline: list[Spot], spots: list[Spot]) -> list[Order]:
    """The claims, each between two lengths, that some spots lie within an outline."""
    if len(outline) == 1:
        (circle,) = outline
        return [at_most(_apart(circle, spot) + spot.radius, circle.radius) for spot in spots if spot != circle]
    return [
        at_most(spot.radius, ((b.x - a.x) * (spot.y - a.y) - (b.y - a.y) * (spot.x - a.x)) / _apart(a, b))
        for a, b in edges(outline)
        for spot in spots
        if spot not in (a, b)
    ]


def _apart(one: Spot, other: Spot) -> sp.Expr:
    return sp.sqrt((one.x - other.x) ** 2 + (one.y - other.y) ** 2)
