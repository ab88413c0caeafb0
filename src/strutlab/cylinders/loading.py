"""Lamé's constants in every tube: from the fit, from the working pressure, and from both."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.steps import Check, eq, say, vanishing
from strutlab.cylinders import junctions, lame
from strutlab.cylinders.elimination import Row
from strutlab.cylinders.wall import FEW, ZERO, Field, Wall

_UNLOADED = Field(ZERO, ZERO)


@dataclass(frozen=True)
class Loading:
    """The pressure on each face, and the constants and axial stress of each tube, from the bore outwards."""

    pressures: Sequence[sp.Expr]
    fields: Sequence[Field]
    axial: Sequence[sp.Expr]

    @property
    def acts(self) -> bool:
        return any(field != _UNLOADED for field in self.fields)


def no_load(wall: Wall) -> Loading:
    return Loading([ZERO] * (wall.count + 1), [_UNLOADED] * wall.count, [ZERO] * wall.count)


def from_fit(wall: Wall, rows: Sequence[Row]) -> Loading:
    """The tubes slide as they are fitted, so the fit leaves no axial stress."""
    if wall.count == 1:
        return no_load(wall)
    faces, misfits = junctions.fit_pressures(wall, rows)
    for k, misfit in enumerate(misfits, 1):
        wall.define(S.p_contact, f"j{k}", faces[k], f"contact_{k}")
        wall.define(S.interference, f"j{k}", misfit, f"interference_{k}")
    return Loading(faces, _tube_by_tube(wall, faces, "f", "the fit alone"), [ZERO] * wall.count)


def from_pressure(wall: Wall, rows: Sequence[Row]) -> Loading:
    if wall.inner is ZERO and wall.outer is ZERO:
        return no_load(wall)
    return _as_one_wall(wall) if wall.one_material else _by_stiffness(wall, rows)


def combined(wall: Wall, fit: Loading, working: Loading) -> Loading:
    """The sum of the two loadings, provided that it keeps every junction shut."""
    total = fit if fit.acts else working
    if fit.acts and working.acts:
        pairs = enumerate(zip(fit.fields, working.fields, strict=True), 1)
        fields = [wall.name_field(Field(*map(wall.total, *pair)), str(k)) for k, pair in pairs]
        total = Loading([*map(wall.total, fit.pressures, working.pressures)], fields, working.axial)
        if wall.count <= FEW:
            named = [each for field in fields for each in field if each is not ZERO]
            wall.work.show("Add the two loadings", *named, check=_faces_check(wall, total.pressures, fields))
    if working.acts:
        remedy = "Tighten the fit, or reduce the suction"
        junctions.require_contact(wall, total.pressures, "under the working pressure", remedy)
    return total


def _as_one_wall(wall: Wall) -> Loading:
    work, r, radial = wall.work, wall.radii, lame.solution().radial
    field = wall.field(0, wall.count, wall.inner, wall.outer, "w" if wall.count > 1 else "")
    ends = [(r[0], wall.inner), (r[-1], wall.outer)][r[0] is ZERO :]
    conditions = [eq(wall.stress(radial, field, radius), -pressure) for radius, pressure in ends]
    words = "At each face the radial stress is minus the pressure"
    if r[0] is ZERO:
        words = "The stress is finite on the axis, so it is uniform. At the outside it is minus the pressure"
    if wall.count > 1:
        words = f"Tubes of one material bear the working pressure as one wall. {words}"
    work.step(words, *conditions)
    work.show("Solve for the constants", *(each for each in field if each is not ZERO))
    between = [wall.stress(-radial, field, r[k]) for k in wall.junctions]
    axial = ZERO
    if wall.closed:
        end_load = wall.inner * r[0] ** 2 - wall.outer * r[-1] ** 2
        words = "The wall carries the pressure on the closed ends, spread evenly over its section"
        axial = work.let(S.axial, end_load / (r[-1] ** 2 - r[0] ** 2), words, check=vanishing(S.axial - field.a))
    return Loading([wall.inner, *between, wall.outer], [field] * wall.count, [axial] * wall.count)


def _by_stiffness(wall: Wall, rows: Sequence[Row]) -> Loading:
    faces, strain = junctions.shared_pressures(wall, rows)
    fields = _tube_by_tube(wall, faces, "w", "the working pressure alone")
    if not wall.closed:
        return Loading(faces, fields, [ZERO] * wall.count)
    r, axial = wall.radii, []
    for k, field in enumerate(fields, 1):
        tube = {lame.a: field.a, S.E: wall.E[k], S.nu: wall.nu[k], S.axial_strain: strain}
        axial.append(wall.define(S.axial, k, wall.put(lame.held_axial(), tube)))
    force = S.axial * (lame.R_OUT**2 - lame.R_IN**2)
    carried = [wall.put(force, {S.axial: axial[k - 1], lame.R_IN: r[k - 1], lame.R_OUT: r[k]}) for k in wall.tubes]
    balance = vanishing(wall.total(*carried, wall.outer * r[-1] ** 2 - wall.inner * r[0] ** 2))
    words = "The axial stresses follow" + (", such as" if wall.count > FEW else "")
    wall.work.show(words, *axial[: FEW if wall.count <= FEW else 1], check=balance)
    return Loading(faces, fields, axial)


def _tube_by_tube(wall: Wall, faces: Sequence[sp.Expr], tag: str, cause: str) -> list[Field]:
    fields = [wall.field(k - 1, k, faces[k - 1], faces[k], f"{tag}_{k}") for k in wall.tubes]
    loaded = [k for k in wall.tubes if fields[k - 1] != _UNLOADED]
    for k in loaded if wall.count <= FEW else loaded[:1]:
        words = say("Under {}, tube {} has {} inside and {} outside", cause, k, *map(_pressure, faces[k - 1 : k + 1]))
        if wall.radii[k - 1] is ZERO:
            words = say("The solid shaft under {} has a uniform stress, set by {} on its surface", cause, faces[k])
        if k == loaded[0]:
            words = say("{}. At each face the radial stress is minus the pressure", words)
        if wall.count > FEW:
            words = say("{}, and the other tubes follow in the same way", words)
        named = (each for each in fields[k - 1] if each is not ZERO)
        wall.work.show(words, *named, check=_faces_check(wall, faces, fields, [k] if wall.count <= FEW else loaded))
    return fields


def _pressure(pressure: sp.Expr) -> sp.Expr | str:
    return "no pressure" if pressure is ZERO else pressure


def _faces_check(
    wall: Wall, faces: Sequence[sp.Expr], fields: Sequence[Field], tubes: Sequence[int] | None = None
) -> Check:
    """The radial stress at both faces of some tubes is minus the pressure there."""

    def residuals(_: sp.Eq) -> Sequence[sp.Expr]:
        places = [(k, face) for k in tubes or wall.tubes for face in (k - 1, k) if wall.radii[face] is not ZERO]
        radial = lame.solution().radial
        return wall.batched(
            [wall.total(wall.stress(radial, fields[k - 1], wall.radii[face]), faces[face]) for k, face in places]
        )

    return Check(also=residuals)
