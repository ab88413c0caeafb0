"""The stress in a short column under eccentric loads."""

from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE, LENGTH, MOMENT, RATIO, STRESS, Dimension
from strutlab.core.errors import InputError
from strutlab.core.special import Largest, Smallest, magnitude
from strutlab.core.steps import Amount, Table, at_most, below, eq, say, vanishing
from strutlab.core.values import Input, Value, read, read_optional
from strutlab.core.working import Working
from strutlab.sections.base import Section, describe
from strutlab.sections.described import FACES, Described
from strutlab.sections.figure import ZERO, Point
from strutlab.sections.hulls import outermost
from strutlab.sections.layout import Spot
from strutlab.sections.outline import SectionSubject
from strutlab.sections.plane import GRADIENT, linear_stress, resultants

MOST_LOADS = 100


@dataclass(frozen=True)
class Loading:
    """Each load as (P, ex, ey), further moments about x and y, and the allowable direct and bending stresses."""

    loads: tuple[tuple[Value, ...], ...]
    moments: tuple[Value, Value]
    allowable: tuple[Value, ...]

    @classmethod
    def read(cls, P: Input, ex: Input, ey: Input, Mx: Input, My: Input, direct: Input, bending: Input) -> "Loading":
        forces = _several(P, FORCE, "P")
        if not 1 <= len(forces) <= MOST_LOADS:
            raise InputError(f"P must hold from 1 to {MOST_LOADS} loads, not {len(forces)}.")
        columns = [forces]
        for name, raw in (("ex", ex), ("ey", ey)):
            offsets = _several(raw, LENGTH, name)
            offsets *= len(forces) if [each.number for each in offsets] == [0] else 1
            if len(offsets) != len(forces):
                raise InputError(f"{name} must hold one value for each load: {len(forces)}, not {len(offsets)}.")
            columns.append(offsets)
        if (direct is None) != (bending is None):
            raise InputError("The interaction check needs both allowable_direct and allowable_bending.")
        limits = (
            read_optional(direct, STRESS, "allowable_direct"),
            read_optional(bending, STRESS, "allowable_bending"),
        )
        moments = (read(Mx, MOMENT, "Mx", "any"), read(My, MOMENT, "My", "any"))
        return cls(tuple(zip(*columns, strict=True)), moments, tuple(filter(None, limits)))


def _several(raw: Input, kind: Dimension, name: str) -> list[Value]:
    many = isinstance(raw, list | tuple) or getattr(raw, "ndim", 0) == 1
    return [read(each, kind, name, "any") for each in (raw if many else [raw])]


def stress(section: Section, loading: Loading) -> Derivation:
    work = Working("", section, loading)
    found = describe(section, work)
    work.title = f"Stress in a short column: {found.sums.label}"
    area = found.area
    P, Mx, My, places = _resultant(found, loading)
    plane = _plane(found, P, Mx, My)
    if Mx == My == 0:
        most = work.let(S.sigma_max, P / area, "A central load spreads evenly", result="sigma_max")
        least = work.define(S.sigma_min, most, result="sigma_min")
        _outer_stresses(found, plane, shown=False)
    elif 0 in (Mx, My) and not found.is_skew:
        most, least = _one_way(found, plane, Mx + My, "x" if My == 0 else "y")
    else:
        most, least = _two_ways(found, plane, Mx, My)
    _neutral_axis(work, plane)
    tension = "There is tension. If the material cannot carry it, the section cracks and these stresses do not hold."
    work.remark(tension, when=below(least, 0))
    if loading.allowable:
        _interaction(found, loading, plane[0], most, least)
    return work.finish(SectionSubject.of(section, "stress", found, places, plane))


def _resultant(found: Described, loading: Loading) -> tuple[sp.Expr, sp.Expr, sp.Expr, tuple[Point, ...]]:
    """The thrust and the two moments at the centroid, and where each load stands."""
    work, several = found.work, len(loading.loads) > 1

    def named(usual: sp.Symbol, value: Value, index: int | str | None) -> sp.Expr:
        return ZERO if value.number == 0 and usual != S.P else work.given(usual, value, index)

    loads = [
        [named(usual, value, number if several else None) for usual, value in zip((S.P, S.ex, S.ey), load, strict=True)]
        for number, load in enumerate(loading.loads, 1)
    ]
    for offset in (each for load in loads for each in load[1:]):
        found.layout.draw_as(offset, 0.15)
    P = work.let(S.P, sp.Add(*(load[0] for load in loads)), "The loads add") if several else loads[0][0]
    moments, written = [], []
    for usual, applied, arm in zip((S.Mx, S.My), loading.moments, (2, 1), strict=True):
        moment = sp.Add(*(load[0] * load[arm] for load in loads))
        extra = named(usual, applied, None if moment == 0 else "a")
        if moment != 0:
            written.append(work.define(usual, moment + extra, result=usual.name))
        moments.append(extra if moment == 0 else written[-1])
    if written:
        work.show(f"Move the load{'s' * several} to the centroid and take moments", *written)
    return P, moments[0], moments[1], tuple((load[1], load[2]) for load in loads)


def _plane(found: Described, P: sp.Expr, Mx: sp.Expr, My: sp.Expr) -> tuple[sp.Expr, ...]:
    """Write the stress at any point, and return its three coefficients."""
    work = found.work
    if found.is_skew and (Mx, My) != (0, 0):
        moments = (found.area, found.about("x"), found.about("y"), found.product)
    else:
        ixx, iyy = (sp.S.One if moment == 0 else found.inertia(axis) for axis, moment in (("x", Mx), ("y", My)))
        moments = (found.area, ixx, iyy, ZERO)
    a, b, c = linear_stress(P, Mx, My, *moments)
    if moments[-1] != 0:
        b, c = (
            work.define(work.coin(f"gradient_{axis}", f"g_{axis}", f"rise in stress along {axis}", GRADIENT), slope)
            for axis, slope in (("x", b), ("y", c))
        )
        work.show("The principal axes are inclined, so each moment tilts the stress in both directions", b, c)
    x, y = work.symbol(S.x), work.symbol(S.y)
    for symbol, axis in ((x, "x"), (y, "y")):
        letter = axis if symbol.name == axis else f"{axis}'"
        work.describe(symbol, letter, f"distance from the centroid along {axis}", LENGTH)
    field = work.define(S.sigma, a + b * x + c * y, result="sigma")
    if (b, c) != (0, 0):
        residuals = [inner - outer for inner, outer in zip(resultants(a, b, c, *moments), (P, Mx, My), strict=True)]
        words = "Plane sections stay plane, so the stress varies linearly from its mean at the centroid"
        work.show(words, field, check=vanishing(*residuals))
    return a, b, c


def _one_way(found: Described, plane: tuple[sp.Expr, ...], moment: sp.Expr, axis: str) -> tuple[sp.Symbol, sp.Symbol]:
    work, (plus, minus), inertia = found.work, found.fibres(axis), found.inertia(axis)
    mean, slope = plane[0], plane[1] + plane[2]
    faces = [
        work.define(
            work.coin(f"sigma_{side}", rf"\sigma_{{{side}}}", f"stress at the {side} edge", STRESS),
            value,
            result=f"sigma_{side}",
        )
        for side, value in zip(FACES[axis], (mean + slope * plus, mean - slope * minus), strict=True)
    ]
    _outer_stresses(found, plane, shown=False)
    if plus == minus:
        size = _size(work, moment)
        return _extremes(work, "At the extreme fibres", mean + size * plus / inertia, mean - size * plus / inertia)
    work.show("At the extreme fibres", *faces)
    return _extremes(work, "The greatest and least stresses", Largest(*faces), Smallest(*faces))


def _two_ways(found: Described, plane: tuple[sp.Expr, ...], Mx: sp.Expr, My: sp.Expr) -> tuple[sp.Symbol, sp.Symbol]:
    work = found.work
    if found.is_round:
        moment = work.let(S.M, sp.sqrt(Mx**2 + My**2), "Every diameter is a principal axis, so the moments combine")
        bending = moment * found.fibres("x")[0] / found.inertia("x")
        return _extremes(work, "At the extreme fibres", plane[0] + bending, plane[0] - bending)
    highs, lows = _outer_stresses(found, plane, shown=True)
    if corner := _symmetric_corner(found):
        about_x, about_y = _size(work, Mx) / found.inertia("x"), _size(work, My) / found.inertia("y")
        bending = about_x * corner.y + about_y * corner.x
        return _extremes(
            work, "The bending stresses add at two opposite corners", plane[0] + bending, plane[0] - bending
        )
    words = "The greatest and least stresses are among these"
    if work.number(sp.Add(*highs)) is None:
        return _extremes(work, words, Largest(*highs), Smallest(*lows))
    return _extremes(work, words, found.layout.largest(highs), -found.layout.largest(-each for each in lows))


def _symmetric_corner(found: Described) -> Spot | None:
    """The top right-hand corner, if the outermost points form a rectangle about the principal axes."""
    hull = outermost(found, assuming=False) if found.figure.steady and not found.is_skew else None
    if hull is None or len(hull) != 4:
        return None
    x, y, _ = hull[2]
    return hull[2] if [spot[:2] for spot in hull] == [(-x, -y), (x, -y), (x, y), (-x, y)] else None


def _size(work: Working, expr: sp.Expr) -> sp.Expr:
    return expr if (work.number(expr) or 0) > 0 else magnitude(expr)


def _outer_stresses(found: Described, plane: tuple[sp.Expr, ...], *, shown: bool) -> tuple[list[sp.Expr], ...]:
    """The highest and the lowest stress at each outer corner or round edge."""
    if not shown and (found.figure.has_envelope or found.is_round):
        return [], []
    work, (a, b, c), highs, lows, rows = found.work, plane, [], [], []
    spots: list[Spot] = outermost(found, assuming=False) or found.spots
    for number, (x, y, radius) in enumerate(spots, 1):
        here = work.define(work.symbol(S.sigma, number), a + b * x + c * y, result=f"sigma_{number}")
        highs.append(here + radius * sp.sqrt(b**2 + c**2))
        lows.append(here - radius * sp.sqrt(b**2 + c**2))
        place = (
            say("{}", number)
            if radius == 0
            else say("{}, centre of a circle of radius {}", number, Amount(radius, LENGTH))
        )
        rows.append((place, Amount(x, LENGTH), Amount(y, LENGTH), Amount(work.definition(here), STRESS)))
    if shown:
        work.step(
            "Put in the outermost points, measured from the centroid",
            table=Table(("Point", S.x, S.y, S.sigma), tuple(rows)),
        )
    return highs, lows


def _extremes(work: Working, words: str, high: sp.Expr, low: sp.Expr) -> tuple[sp.Symbol, sp.Symbol]:
    most, least = work.define(S.sigma_max, high, result="sigma_max"), work.define(S.sigma_min, low, result="sigma_min")
    work.show(words, most, least)
    return most, least


def _neutral_axis(work: Working, plane: tuple[sp.Expr, ...]) -> None:
    mean, intercepts = plane[0], []
    for axis, slope in zip("xy", plane[1:], strict=True):
        if slope != 0 and work.number(slope) != 0:
            symbol = work.coin(f"{axis}_neutral", f"{axis}_n", f"where the neutral axis cuts the {axis} axis", LENGTH)
            intercepts.append(work.define(symbol, -mean / slope, result=f"{axis}_neutral"))
    if intercepts:
        words = say(
            "The neutral axis, {}, cuts the {} at", eq(S.sigma, 0), "axes" if intercepts[1:] else "line of the load"
        )
        work.show(words, *intercepts)


def _interaction(found: Described, loading: Loading, mean: sp.Expr, most: sp.Expr, least: sp.Expr) -> None:
    work = found.work
    direct, bending = (
        work.given(S.allowable_direct, loading.allowable[0]),
        work.given(S.allowable_bending, loading.allowable[1]),
    )
    greatest = found.layout.largest if work.number(most) is not None else lambda each: Largest(*each)
    flexure = work.coin("sigma_bending", r"\sigma_{bend}", "greatest bending stress", STRESS)
    work.let(flexure, greatest([most - mean, mean - least]), "The greatest bending stress")
    share = _size(work, mean) / direct + flexure / bending
    symbol = work.coin("interaction", "U", "sum of each stress over its allowable", RATIO)
    work.let(symbol, share, "Add the direct and the bending stress, each over its allowable", result="interaction")
    work.remark("The sum is at most 1, so the section passes the interaction check.", when=at_most(symbol, 1))
    work.remark("The sum is above 1, so the section fails the interaction check.", when=below(1, symbol))
