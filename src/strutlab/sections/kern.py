"""The kern: where a thrust may stand without causing tension anywhere in the section."""

from collections.abc import Sequence

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import AREA, LENGTH, PER_LENGTH
from strutlab.core.special import numeric
from strutlab.core.steps import Amount, Check, Table, eq, say, vanishing
from strutlab.core.working import Working
from strutlab.sections.base import Section, describe
from strutlab.sections.described import FACES, Described
from strutlab.sections.figure import Point
from strutlab.sections.geometry import Patch, area_of, edges, kern_of
from strutlab.sections.hulls import outermost
from strutlab.sections.layout import Spot
from strutlab.sections.outline import SectionSubject
from strutlab.sections.plane import linear_stress, load_for, resultants

_SIDES_OF_A_CIRCLE = 4096


def kern(section: Section) -> Derivation:
    work = Working("", section)
    found = describe(section, work)
    work.title = f"The kern of {found.sums.label}"
    area, hull = found.area, outermost(found, assuming=True)
    if hull and len(hull) == 1 and _is_concentric(found, hull[0]):
        _circle(found, hull[0].radius)
    else:
        moments = (area, found.about("x"), found.about("y"), found.product)
        if not found.is_skew:
            _limits_on_the_axes(found)
        if hull and len(hull) > 1:
            _polygon(found, hull, moments)
        else:
            _curve(found, moments)
    return work.finish(SectionSubject.of(section, "kern", found))


def _is_concentric(found: Described, circle: Spot) -> bool:
    return found.has_one_inertia and all(found.layout.is_nothing(each, circle.radius) for each in circle[:2])


def _tidy(found: Described, expr: sp.Expr) -> sp.Expr:
    """For a simple shape, the same in terms of its dimensions alone."""
    if found.figure.parts or found.figure.has_envelope or not found.figure.steady:
        return expr
    scope = found.work.scope
    short = scope.expanded(expr, keep=scope.givens)
    return sp.factor(short) if sp.count_ops(short) < 150 and short.is_rational_function() else expr


def _limit(found: Described, symbol: sp.Symbol, name: str, inertia: sp.Expr, fibre: sp.Expr, edge: str) -> sp.Symbol:
    """The eccentricity at which the stress vanishes at `fibre`, a signed distance on the line of the load."""
    mean, _, slope = linear_stress(S.P, S.P * symbol, 0, found.area, inertia, inertia, 0)
    stress = mean + slope * fibre
    root = -mean / (slope * fibre / symbol)
    found.work.define(symbol, _tidy(found, root), result=name)
    found.work.show(say("Tension begins at the {} edge when {}", edge, eq(stress, 0)), symbol, check=vanishing(stress))
    return symbol


def _circle(found: Described, outer: sp.Expr) -> None:
    work = found.work
    symbol = work.coin("kern_radius", "e_k", "radius of the kern", LENGTH)
    radius = _limit(found, symbol, "radius", found.inertia("x"), -outer, "far")
    diameter = work.define(
        work.coin("kern_diameter", "d_k", "diameter of the kern", LENGTH), _tidy(found, 2 * radius), result="diameter"
    )
    area = work.define(_area(work), _tidy(found, sp.pi * radius**2), result="area")
    work.show("The same holds in every direction, so the kern is a circle", diameter, area)


def _area(work: Working) -> sp.Symbol:
    return work.coin("kern_area", "A_k", "area of the kern", AREA)


def _limits_on_the_axes(found: Described) -> None:
    work = found.work
    for along, axis in (("x", "y"), ("y", "x")):
        (near, far), reaches = FACES[axis], [found.reach(side) for side in FACES[axis]]
        alike = found.layout.compare(*reaches) == 0
        plus, minus = reaches if alike else found.distances(axis)
        most, least = (
            work.coin(f"e{along}_{end}", rf"e_{{{along},\{end}}}", f"limit of the kern on the {along} axis", LENGTH)
            for end in ("max", "min")
        )
        _limit(found, most, f"e{along}_max", found.about(axis), -minus, far)
        if alike:
            work.define(least, -most, result=f"e{along}_min")
        else:
            _limit(found, least, f"e{along}_min", found.about(axis), plus, near)


def _polygon(found: Described, hull: Sequence[Spot], moments: tuple[sp.Expr, ...]) -> None:
    work, corners, stresses = found.work, [], []
    sides = list(edges([(spot.x, spot.y) for spot in hull]))
    for number, side in enumerate(sides, 1):
        ex, ey = (
            work.define(work.symbol(usual, number), _tidy(found, each), result=f"{usual}_{number}")
            for usual, each in zip((S.ex, S.ey), load_for(*side, *moments), strict=True)
        )
        a, b, c = linear_stress(S.P, S.P * ey, S.P * ex, *moments)
        stresses += [a + b * x + c * y for x, y in side]
        corners.append((ex, ey))
    _show_corners(found, sides, corners, moments)
    enclosed = sp.Add(*(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in edges(corners))) / 2
    formula = _tidy(found, enclosed)
    if formula == enclosed:
        letter = r"\Sigma (e_{x,i}\,e_{y,i+1} - e_{x,i+1}\,e_{y,i})"
        formula = work.define(work.coin("kern_sum", letter, "twice the area of the kern", AREA), 2 * enclosed) / 2
    words = (
        "As the neutral axis turns about a corner, the load moves in a straight line. The kern is a polygon, of area"
    )
    check = Check(also=lambda equation: [equation.rhs - enclosed, *stresses])
    work.let(_area(work), formula, words, check=check, result="area")


def _show_corners(
    found: Described, sides: Sequence[tuple[Point, Point]], corners: Sequence[Point], moments: tuple[sp.Expr, ...]
) -> None:
    work = found.work
    u, v = (work.coin(f"line_{each}", each, "coefficient of the neutral axis", PER_LENGTH) for each in "uv")
    P, Mx, My = resultants(1, -u, -v, *moments)
    words = say(
        "The neutral axis {} belongs to a load at {}, {}. Lay it along each side of a taut string round the section",
        eq(u * S.x + v * S.y, 1),
        eq(S.ex, My / P),
        eq(S.ey, Mx / P),
    )
    header = ("Corner of the kern", "Neutral axis from", "to")
    rows = [(str(number), _point(found, one), _point(found, other)) for number, (one, other) in enumerate(sides, 1)]
    formulas = [[work.definition(each) for each in corner] for corner in corners]
    if all(work.number(each) is not None or sp.count_ops(each) < 8 for pair in formulas for each in pair):
        cells = [tuple(Amount(each, LENGTH) for each in pair) for pair in formulas]
        work.step(words, table=Table((*header, S.ex, S.ey), tuple(a + b for a, b in zip(rows, cells, strict=True))))
    else:
        work.step(words, table=Table(header, tuple(rows)))
        work.show("The corners of the kern", *(each for corner in corners for each in corner))


def _point(found: Described, point: Point) -> object:
    return say("({}, {})", *(Amount(_tidy(found, each), LENGTH) for each in point))


def _curve(found: Described, moments: tuple[sp.Expr, ...]) -> None:
    """Part of the outline is round, so the kern is traced point by point."""

    def enclosed(*numbers: float) -> float:
        spots = zip(numbers[4::3], numbers[5::3], numbers[6::3], strict=True)
        points = [point for x, y, radius in spots for point in Patch(((x, y),), radius).traced(_SIDES_OF_A_CIRCLE)]
        return area_of(kern_of(points, *numbers[:4]))

    work, arguments = found.work, [*moments, *(each for spot in found.spots for each in spot)]
    traced = work.coin("kern_traced", r"\oint e_x\,de_y", "area inside the path of the load", AREA)
    work.define(traced, numeric("kern", enclosed, arguments))
    words = "Roll the neutral axis round the section. The load traces a curve, whose area is summed numerically"
    work.let(_area(work), traced, words, result="area")
