"""Everything that a table of sections lists, with the working."""

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.steps import say
from strutlab.core.symbols.registry import named
from strutlab.core.working import Words, Working
from strutlab.sections.base import Section, describe
from strutlab.sections.described import FACES, Described
from strutlab.sections.outline import SectionSubject


def properties(section: Section) -> Derivation:
    work = Working("", section)
    found = describe(section, work)
    work.title = f"Properties of {found.sums.label}"
    _publish(work, A=found.area)
    if found.is_partial:
        _about_one_axis(found)
    else:
        _publish(work, x_c=found.sums.centroid("x"), y_c=found.sums.centroid("y"))
        _about_every_axis(found)
        _moduli(found)
    return work.finish(SectionSubject.of(section, "properties", found))


def _publish(work: Working, **results: sp.Expr) -> None:
    """Publish some results without a step."""
    for name, expr in results.items():
        work.result(name, expr if expr.is_Symbol else work.define(named(name), expr))


def _show(work: Working, words: Words, **results: sp.Expr) -> None:
    """Publish some results in one step. Those that a table gave need no working."""
    given = {name: named(name) for name in results if named(name) in work.scope.givens}
    symbols = [work.define(named(name), expr, result=name) for name, expr in results.items() if name not in given]
    _publish(work, **given)
    if symbols:
        work.show(words, *symbols)


def _about_every_axis(found: Described) -> None:
    work, area = found.work, found.area
    if found.is_round:
        inertia = found.inertia("x")
        radius = work.let(S.r, sp.sqrt(inertia / area), "The radius of gyration")
        _publish(work, Ixx=inertia, Iyy=inertia, Ixy=found.product, I_min=inertia, I_max=inertia, theta_p=found.angle)
        _publish(work, rx=radius, ry=radius, r_min=radius, r_max=radius)
        return
    ixx, iyy = found.about("x"), found.about("y")
    _publish(work, Ixx=ixx, Iyy=iyy, Ixy=found.product)
    if not found.is_skew:
        work.step(say("The product of area {} is zero, so {} and {} are principal axes", S.Ixy, S.x, S.y))
    least, most = found.principal("minor", S.I_min), found.principal("major", S.I_max)
    _publish(work, I_min=least, I_max=most, theta_p=found.angle)
    inertias = {"rx": ixx, "ry": iyy, "r_min": least, "r_max": most}
    radii = {name: sp.sqrt(inertia / area) for name, inertia in inertias.items()}
    if found.is_skew:
        _show(work, "The radii of gyration", **radii)
    else:
        _show(work, "The radii of gyration", rx=radii["rx"], ry=radii["ry"])
        _publish(work, r_min=radii["r_min"], r_max=radii["r_max"])


def _moduli(found: Described) -> None:
    """The distances to the extreme fibres and the section moduli, as far as a table gave the sizes."""
    work, layout, moduli = found.work, found.layout, {}
    for axis, sides in FACES.items():
        reaches = [found.reach(side) for side in sides]
        if not layout.is_known(*reaches):
            continue
        if layout.compare(*reaches) != 0:
            reaches = list(found.distances(axis))
        _publish(work, **{f"c_{side}": reach for side, reach in zip(sides, reaches, strict=True)})
        moduli[f"Z{axis}"] = (found.inertia(axis) if found.is_round else found.about(axis)) / layout.largest(reaches)
    if found.is_round:
        _show(work, "The section modulus", Zx=moduli["Zx"])
        _publish(work, Zy=moduli["Zy"])
    elif moduli:
        _show(work, "The section modulus is the second moment over the distance to the farthest fibre", **moduli)
    if moduli and found.is_skew:
        work.remark(
            "The principal axes are inclined, so a moment over these moduli is not the stress, which stress() finds."
        )


def _about_one_axis(found: Described) -> None:
    """A table gave one second moment at most, so nothing is said of the least or the greatest."""
    work, axis = found.work, found.axis_name("minor")
    inertia = found.about(axis or "x")
    _publish(work, **{f"I{(axis or '') * 2}": inertia})
    _show(work, "The radius of gyration", **{f"r{axis or ''}": sp.sqrt(inertia / found.area)})
