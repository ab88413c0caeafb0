"""How far each junction opens for a unit pressure in it, or on a neighbouring face."""

from collections.abc import Sequence
from functools import cache

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.dimensions import dimension
from strutlab.core.steps import say, vanishing
from strutlab.core.symbols.registry import with_index
from strutlab.cylinders import lame
from strutlab.cylinders.elimination import Row
from strutlab.cylinders.lame import P_IN, P_OUT, R_IN, R_OUT
from strutlab.cylinders.wall import FEW, ZERO, Wall, joined_index

FLEXIBILITY = dimension(-1, 3)
_MEANINGS = Row(
    ("g", "closing of a junction for a unit pressure on the next face inwards"),
    ("f", "opening of a junction for a unit pressure in it"),
    ("h", "closing of a junction for a unit pressure on the next face outwards"),
)


@cache
def _strain(face: sp.Symbol, pressure: sp.Symbol, held: bool) -> sp.Expr:
    """The hoop strain at a face for a unit pressure, in a tube free to slide or one held to a given length."""
    axial = sp.solve(lame.AXIAL_STRAIN, S.axial)[0] if held else ZERO
    strain = sp.expand(lame.HOOP_STRAIN.subs(S.axial, axial) * S.E)
    radial = -1 if (face, pressure) in ((R_IN, P_IN), (R_OUT, P_OUT)) else 0
    hoop = sp.Mul(strain.coeff(lame.HOOP), lame.hoop_per_pressure(face, pressure))
    return (hoop + sp.factor(strain.coeff(lame.RADIAL)) * radial) / S.E


def flexibilities(wall: Wall, *, held: bool) -> list[Row]:
    """Define how each junction gives, between tubes that are free to slide or `held` to one length."""

    def strain(k: int, face: sp.Symbol, pressure: sp.Symbol, sign: int) -> sp.Expr:
        nu = ZERO if wall.one_material else wall.nu[k]  # in one material it cancels at every junction
        tube = {R_IN: wall.radii[k - 1], R_OUT: wall.radii[k], S.E: wall.E[k], S.nu: nu}
        return wall.put(_signed(_strain(face, pressure, held), sign), tube)

    rows = []
    for k in wall.junctions:
        own = wall.total(strain(k + 1, R_IN, P_IN, 1), strain(k, R_OUT, P_OUT, -1))
        strains = Row(strain(k, R_OUT, P_IN, 1), own, strain(k + 1, R_IN, P_OUT, -1))
        index, symbols = joined_index("w" if held else "", wall.junction_index(k)), []
        for (letter, text), each in zip(_MEANINGS, strains, strict=True):
            symbol = wall.work.coin(
                joined_index(f"flexibility_{letter}", index), with_index(letter, index), text, FLEXIBILITY
            )
            symbols.append(wall.work.define(symbol, wall.product(wall.radii[k], each)))
        rows.append(Row(*symbols))
    return rows


@cache
def _signed(expr: sp.Expr, sign: int) -> sp.Expr:
    """`sign` times an expression over E, with the sign taken inside its bracket."""
    return sign * (expr * S.E) / S.E


def show_rows(wall: Wall, rows: Sequence[Row], faces: Sequence[sp.Expr], *, held: bool) -> None:
    shown = wall.junctions if wall.count <= FEW else wall.junctions[:1]
    used = [f for k in shown for f, p in zip(rows[k - 1], faces[k - 1 : k + 2], strict=True) if p is not ZERO]
    again = bool(wall.shown.intersection(used))
    used = [f for f in used if f not in wall.shown]
    wall.shown.update(used)
    words = say(
        "A face moves out by {}{}. With Lamé's stresses in this, a unit pressure in a junction opens it by {}{}{}{}",
        S.radius * lame.HOOP_STRAIN.subs(S.axial, S.axial if held else 0),
        ", and the closed ends give every tube the same axial strain" if held else "",
        rows[0].own,
        ", and one on a neighbouring face closes it" if len(used) > len(shown) else "",
        say(". In one material, {} cancels", wall.nu[1]) if wall.one_material else "",
        ". The other junctions follow the first" if wall.count > FEW else "",
    )
    if again:
        words = say("In the same way, a unit pressure in the bore or on the outside closes the nearest junction by")
    pairs = [(k, n, f) for k in shown for n, f in enumerate(rows[k - 1]) if f in used]
    residuals = [f - _opening_afresh(wall, k, k - 1 + n, held) * (1 if n == 1 else -1) for k, n, f in pairs]
    if used:
        wall.work.show(words, *used, check=vanishing(*residuals))


def _opening_afresh(wall: Wall, k: int, loaded: int, held: bool) -> sp.Expr:
    """How far junction `k` opens for a unit pressure on one face, straight from the movement of the two tubes."""
    movement = lame.movement().subs(S.axial, lame.held_axial().subs(S.axial_strain, 0) if held else 0)
    movement = movement.xreplace(dict(zip((lame.a, lame.b), lame.constants(), strict=True)))

    def moved(tube: int) -> sp.Expr:
        loads = {P_IN: sp.S(int(loaded == tube - 1)), P_OUT: sp.S(int(loaded == tube))}
        sizes = {R_IN: wall.radii[tube - 1], R_OUT: wall.radii[tube], lame.r: wall.radii[k]}
        return movement.xreplace(loads | sizes | {S.E: wall.E[tube], S.nu: wall.nu[tube]})

    return moved(k + 1) - moved(k)
